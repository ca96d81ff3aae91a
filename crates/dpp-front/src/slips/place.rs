//! Follows the blocks and statements of tokens whose brackets have not been paired yet.

use draco_diagnostics::Span;
use draco_syntax::token::{Kind, Token};

/// Where the next token lies.
#[derive(Default)]
pub(super) struct Place<'src> {
    /// For each open block, whether it is that of a structure.
    blocks: Vec<bool>,
    /// How many other brackets are open.
    groups: usize,
    /// The first token of the statement, if there has been one.
    first: Option<Token<'src>>,
    previous: Option<Token<'src>>,
    /// The statement chooses or repeats, or another may have started inside it.
    is_involved: bool,
    is_structure: bool,
}

impl<'src> Place<'src> {
    /// Moves past a token, whose word has been translated.
    pub(super) fn pass(&mut self, token: Token<'src>) {
        let previous = self.previous.replace(token);
        let first = *self.first.get_or_insert(token);
        let is_list = previous.is_some_and(|it| it.precedes_list());
        let mut ends = false;
        match token.text {
            "si" | "sino" | "mientras" | "para" | "selecciona" | "do" => self.is_involved = true,
            "estructura" => self.is_structure = true,
            "{" if self.groups == 0 && !is_list => {
                self.blocks.push(self.is_structure);
                ends = true;
            }
            "}" if self.groups == 0 => ends = self.blocks.pop().is_some(),
            "(" | "[" | "{" => self.groups += 1,
            ")" | "]" | "}" => self.groups = self.groups.saturating_sub(1),
            ";" => ends = self.groups == 0,
            ":" => ends = self.groups == 0 && matches!(first.text, "caso" | "defecto"),
            _ if token.starts_line && token != first => {
                let goes_on = |it: Token<'_>| matches!(it.kind, Kind::Symbol | Kind::Open);
                self.is_involved |= !previous.is_some_and(goes_on);
            }
            _ => {}
        }
        if ends {
            (self.first, self.is_involved, self.is_structure) = (None, false, false);
        }
    }

    pub(super) fn is_top_level(&self) -> bool {
        self.blocks.is_empty()
    }

    /// The start of the statement, if it lies in a function and runs once whenever it is reached.
    pub(super) fn plain_statement(&self) -> Option<Span> {
        let is_plain = self.blocks.last() == Some(&false) && !self.is_involved;
        self.first.filter(|_| is_plain).map(|first| first.span.before())
    }
}
