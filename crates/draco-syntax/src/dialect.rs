//! What the shared slips and the shared parts of a grammar must know of a language.

use draco_diagnostics::Text;

use crate::problems::statements::Nested;
use crate::scanner::Lexicon;
use crate::token::{Kind, Token};
use crate::tree::{Literal, Primitive};

/// A test of the tokens from some point to the end of the file.
pub type Lookahead = fn(&[Token<'_>]) -> bool;

#[derive(Debug)]
pub struct Dialect {
    /// As people write it.
    pub name: &'static str,
    pub lexicon: &'static Lexicon,
    /// Words and signs of other languages, each with this one's own.
    pub foreign: &'static [(&'static str, &'static str)],
    pub primitives: &'static [(&'static str, Primitive)],
    /// The keywords that are values.
    pub constants: &'static [(&'static str, Literal)],
    pub if_: &'static str,
    pub else_: &'static str,
    pub switch: Option<Switch>,
    /// The brackets around a condition, around arguments and around parameters.
    pub brackets: [&'static str; 2],
    /// Whether a body of one statement needs braces too.
    pub needs_braces: bool,
    pub terminator: Terminator,
    /// Whether an expression starts with something other than a name, a constant, `(` or `-`.
    pub starts_own_expression: Lookahead,
    pub starts_declaration: Lookahead,
    /// What the tokens start with, if it is something that no block may hold.
    pub nested_item: fn(&[Token<'_>]) -> Option<Nested>,
    /// What to do in place of calling a type as a function; `None` where that is right.
    pub instead_of_conversion: fn(Primitive) -> Option<Text>,
    pub instead_of_array: InsteadOfArray,
}

/// What to write in place of a declaration; `None` where it is right, or the grammar explains it.
pub type InsteadOfArray = fn(&ArrayDeclaration<'_>) -> Option<Text>;

/// An array declared as in C, `int v[5]`, or as in Java, `int[] v`.
#[derive(Debug)]
pub struct ArrayDeclaration<'src> {
    pub item: &'src str,
    pub name: &'src str,
    pub is_java: bool,
}

/// The statement that chooses among cases.
#[derive(Debug)]
pub struct Switch {
    pub word: &'static str,
    pub case: &'static str,
    pub starts: Lookahead,
    pub starts_label: Lookahead,
}

/// What ends a statement.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Terminator {
    Semicolon,
    Line,
}

impl Dialect {
    /// The type that a keyword names.
    pub fn primitive(&self, token: &Token<'_>) -> Option<Primitive> {
        self.primitives.iter().find(|(word, _)| token.is(word)).map(|&(_, primitive)| primitive)
    }

    pub(crate) fn constant(&self, word: &str) -> Option<&'static Literal> {
        self.constants.iter().find(|(known, _)| *known == word).map(|(_, value)| value)
    }

    pub fn starts_expression(&self, rest: &[Token<'_>]) -> bool {
        match rest[0].kind {
            Kind::Name | Kind::Integer | Kind::Decimal => true,
            Kind::DoubleQuoted | Kind::SingleQuoted => true,
            _ if matches!(rest[0].text, "(" | "-") => true,
            _ => self.constant(rest[0].text).is_some() || (self.starts_own_expression)(rest),
        }
    }

    pub(crate) fn starts_label(&self, rest: &[Token<'_>]) -> bool {
        self.switch.as_ref().is_some_and(|switch| (switch.starts_label)(rest))
    }
}
