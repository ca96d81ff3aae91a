//! The grammar and rules of D++.
