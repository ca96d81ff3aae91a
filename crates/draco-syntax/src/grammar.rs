//! The parts of a grammar that the compiled languages have in common.
//!
//! A language describes its spelling in a [`Dialect`](crate::dialect::Dialect), builds its expressions from the pieces in
//! [`expressions`], and hands its own kinds of statement to [`Parts::new`].

mod control;
pub mod declarations;
pub mod expressions;
mod items;
mod statements;

use chumsky::prelude::*;

pub use self::items::{Member, Signature, import, items};
pub use self::statements::{Kinds, Parts, assignment, located};
use crate::parsing::{Extra, Input};

/// A part of a grammar whose type does not say how it is made, which keeps compile times low.
pub type Rule<'a, O> = Boxed<'a, 'a, Input<'a>, O, Extra<'a>>;
