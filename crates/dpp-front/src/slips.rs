//! Reads the habits of Java and C as the D++ that was meant, and says what to write instead.
//!
//! This works on tokens, so that the grammar holds D++ alone and nothing follows from a slip.

mod declared;
mod entry;
mod methods;
mod new;
mod operand;
mod place;
pub(crate) mod preamble;
mod printf;
pub(crate) mod pseudocode;
pub(crate) mod semicolons;
pub(crate) mod signs;
mod vocabulary;
pub(crate) mod words;
