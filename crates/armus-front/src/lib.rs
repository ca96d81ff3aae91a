//! The grammar and rules of Armus.

// mod rules;
// pub use rules::RULES;
