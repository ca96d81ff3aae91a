//! The grammar and rules of TestDesk.

// mod rules;
// pub use rules::RULES;
