//! The syntax tree and the parsing pieces that Draco's languages share.

#[doc(hidden)]
#[allow(missing_docs)]
pub mod tree;
