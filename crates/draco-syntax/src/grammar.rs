//! The parts of a grammar that the compiled languages have in common.
//!
//! A language describes its spelling in a [`Dialect`], builds its expressions from the pieces in
//! [`expressions`], and hands its own kinds of statement to [`Parts::new`].

mod control;
pub mod declarations;
mod dialect;
pub mod expressions;
mod items;
mod statements;

use chumsky::prelude::*;
use draco_diagnostics::{Diagnostic, Span};

pub use self::dialect::{Dialect, Lookahead, Switch, Terminator};
pub use self::items::{Member, Signature, import, items};
pub use self::statements::{Kinds, Parts, assignment, located, spare_semicolon};
use crate::parsing::{self, Extra, Input, Piece};
use crate::token::Tokens;
use crate::tree::{File, Item};

/// A part of a grammar whose type does not say how it is made, which keeps compile times low.
pub type Rule<'a, O> = Boxed<'a, 'a, Input<'a>, O, Extra<'a>>;

/// Runs the grammar of a whole file.
pub fn file<'a>(
    items: impl Piece<'a, Vec<Item>>,
    tokens: &'a Tokens<'a>,
    diagnostics: &mut Vec<Diagnostic>,
) -> File {
    let mut items = parsing::run(items, tokens, diagnostics).unwrap_or_default();
    items.extend(parsing::lost_names(tokens).map(Item::Error));
    let file = tokens.list[0].span.file();
    File { items, span: Span::new(file, 0..tokens.source.len()) }
}
