//! `draco ast` and `draco grammar`
