//! Fills a program's documents and names from what each kind of front end has learnt.

mod alive;
pub(crate) mod checked;
pub(crate) mod dasm;
pub(crate) mod guess;
pub(crate) mod tokens;
