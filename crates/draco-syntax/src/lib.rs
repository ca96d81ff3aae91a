//! The syntax tree and the parsing pieces that Draco's languages share.
