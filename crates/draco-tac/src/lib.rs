//! Three-address code for Draco's compiled languages, as C and as quadruples.

mod codes;

#[doc(hidden)]
pub use codes::{CODES, EXPLANATIONS};
