//! The grammar and rules of Omedetou.

// mod rules;
// pub use rules::RULES;
