//! The grammar and rules of Quetzal.

// mod rules;
// pub use rules::RULES;
