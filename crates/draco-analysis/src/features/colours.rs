//! What each piece of a file is, for the editor to colour it by.

use std::path::Path;

use draco_syntax::token::Kind;

use crate::document::Token;
use crate::lines::Region;
use crate::names::Meaning;
use crate::vocabulary::NameKind;
use crate::workspace::{View, Workspace};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Coloured {
    /// Never empty, and never more than one line.
    pub region: Region,
    pub colour: Colour,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Colour {
    /// A word of the language.
    Word(NameKind),
    Declaration(NameKind),
    Use(NameKind),
    Comment,
    Text,
    Number,
    Operator,
}

impl Workspace {
    /// In source order. Punctuation and unknown names are left out.
    pub fn colours(&self, path: &Path) -> Vec<Coloured> {
        let Some(view) = self.view(path) else { return Vec::new() };
        let document = view.document;
        let tokens = document.tokens.iter().filter_map(|it| Some((it.span, colour(view, it)?)));
        let comments = document.comments.iter().map(|comment| (comment.span, Colour::Comment));
        let mut pieces: Vec<_> = tokens.chain(comments).collect();
        pieces.sort_by_key(|&(span, _)| span);

        let mut coloured = Vec::with_capacity(pieces.len());
        for (span, colour) in pieces {
            let mut start = span.start();
            for line in document.slice(span).split('\n') {
                if !line.is_empty() {
                    let region = document.lines.region(start..start + line.len());
                    coloured.push(Coloured { region, colour });
                }
                start += line.len() + 1;
            }
        }
        coloured
    }
}

fn colour(view: View<'_>, token: &Token) -> Option<Colour> {
    if let Some(meaning) = token.meaning {
        let kind = view.program.names.kind(meaning);
        return Some(match meaning {
            Meaning::Word(_) => Colour::Word(kind),
            Meaning::Declares(_) => Colour::Declaration(kind),
            Meaning::Uses(_) => Colour::Use(kind),
        });
    }
    match token.kind {
        Kind::Integer | Kind::Decimal => Some(Colour::Number),
        Kind::Symbol if matches!(view.document.slice(token.span), ";" | "," | "." | ":") => None,
        Kind::Symbol => Some(Colour::Operator),
        _ => view.document.is_quoted(token).then_some(Colour::Text),
    }
}
