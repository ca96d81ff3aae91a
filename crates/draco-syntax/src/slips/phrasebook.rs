//! How one language writes what pseudocode and other languages write their own way.

use draco_diagnostics::{Diagnostic, Span};

use crate::scanner::Lexicon;
use crate::tree::Primitive;

/// In a template, `$0`, `$1`… stand for the parts of the statement. `None` is what the language
/// lacks.
#[derive(Debug)]
pub struct Phrasebook {
    /// As people write it.
    pub language: &'static str,
    pub lexicon: &'static Lexicon,
    pub primitives: &'static [(&'static str, Primitive)],
    /// The error for a word or a sign: where it is, what it is, what it should be, and whether
    /// that is certain.
    pub misspelt: fn(Span, &str, &str, bool) -> Diagnostic,
    /// Other languages' words that start a statement, each with this one's own.
    pub keywords: &'static [(&'static str, &'static str)],
    pub signs: Signs,

    /// What ends a statement. Without it, the line does.
    pub end: &'static str,
    /// What goes before and after the statements of a program.
    pub program: [&'static str; 2],
    /// Takes a type and its names: one name, if statements end with their line.
    pub declare: &'static str,
    /// Examples of how to declare an array and a function.
    pub array: Option<&'static str>,
    pub function: Option<&'static str>,
    pub print_line: &'static str,
    pub print: Option<&'static str>,
    /// The statement that reads a variable of a type.
    pub read: fn(Primitive) -> Option<&'static str>,

    pub if_: &'static str,
    pub else_: &'static str,
    pub else_if: &'static str,
    pub while_: &'static str,
    /// The brackets around a condition, with any space before the first.
    pub brackets: [&'static str; 2],
    /// The word of the loop that counts, and the sign between the three parts of its header.
    pub count: Option<[&'static str; 2]>,
    /// The start of a loop that tests last, and its ends: until a condition holds, and while it does.
    pub repeat: Option<[&'static str; 3]>,
    pub switch: Option<Cases>,
    pub return_: &'static str,
}

#[derive(Debug)]
pub struct Signs {
    pub assign: &'static str,
    pub and: &'static str,
    pub or: &'static str,
    pub unequal: &'static str,
    /// What goes between two values that are printed together.
    pub join: &'static str,
    /// How to divide `a` by `b` and drop the fraction.
    pub quotient: &'static str,
    /// The grammar knows `%` only to explain that the language lacks it.
    pub explains_remainder: bool,
    /// The mark of a parameter by reference.
    pub reference: Option<&'static str>,
}

impl Signs {
    pub const USUAL: Self = Self {
        assign: "=",
        and: "&&",
        or: "||",
        unequal: "!=",
        join: "+",
        quotient: "a / b",
        explains_remainder: false,
        reference: None,
    };
}

/// The words of the statement that chooses among cases.
#[derive(Debug)]
pub struct Cases {
    pub switch: &'static str,
    pub case: &'static str,
    pub default: &'static str,
    /// What keeps a case from going on into the next, if it would.
    pub break_: Option<&'static str>,
}

impl Phrasebook {
    pub(super) fn has_sign(&self, sign: &str) -> bool {
        self.lexicon.symbols.contains(&sign)
    }

    pub(super) fn type_word(&self, ty: Primitive) -> &'static str {
        self.primitives.iter().find(|&&(_, known)| known == ty).map_or("", |&(word, _)| word)
    }

    pub(super) fn primitive(&self, word: &str) -> Option<Primitive> {
        self.primitives.iter().find(|&&(known, _)| known == word).map(|&(_, ty)| ty)
    }
}
