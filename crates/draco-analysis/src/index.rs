//! Fills a program's documents and names from what each kind of front end has learnt.

pub(crate) mod checked;
pub(crate) mod dasm;
pub(crate) mod guess;
mod in_scope;
pub(crate) mod tokens;
