//! The faults that a pass has found, and the tokens it wants to add.

use draco_diagnostics::Diagnostic;

use crate::limits::MAX_ERRORS;
use crate::token::{Kind, Token};

/// Insertions wait until the pass ends, so that indices hold still and the cost stays linear.
#[derive(Default)]
pub(super) struct Repairs<'src> {
    faults: Vec<Diagnostic>,
    insertions: Vec<(usize, Token<'src>)>,
}

impl<'src> Repairs<'src> {
    /// One fault past [`MAX_ERRORS`] is enough for the file to be refused.
    pub(super) fn report(&mut self, fault: Diagnostic) {
        if self.faults.len() <= MAX_ERRORS {
            self.faults.push(fault);
        }
    }

    /// Adds a bracket, or with no text an invalid token, between `tokens[at - 1]` and `tokens[at]`.
    pub(super) fn insert(&mut self, tokens: &[Token<'src>], at: usize, text: &'static str) {
        let kind = match text {
            "" => Kind::Invalid,
            "{" => Kind::Open,
            _ => Kind::Close,
        };
        let span = tokens[at - 1].span.after();
        self.insertions.push((at, Token { kind, text, ..Token::invalid(span) }));
    }

    pub(super) fn apply(mut self, tokens: &mut Vec<Token<'src>>) -> Vec<Diagnostic> {
        if !self.insertions.is_empty() {
            self.insertions.sort_by_key(|&(at, _)| at);
            let mut insertions = self.insertions.into_iter().peekable();
            for (index, token) in std::mem::take(tokens).into_iter().enumerate() {
                while let Some((_, inserted)) = insertions.next_if(|&(at, _)| at == index) {
                    tokens.push(inserted);
                }
                tokens.push(token);
            }
        }
        self.faults
    }
}
