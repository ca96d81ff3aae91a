//! Passes that read a likely mistake as what was meant, so that the grammar meets only the latter.

mod arrays;
mod conversions;
mod names;
mod signs;
mod spelling;
mod updates;

use draco_diagnostics::Diagnostic;

pub use self::arrays::explain_arrays;
pub use self::names::join_spaced_names;
pub use self::signs::{
    compare, compare_in_conditions, double_quotes, drop_semicolons, explain_operators,
};
pub use self::spelling::respell;
use crate::dialect::Dialect;
use crate::token::{Token, Tokens};

/// The slips that any language with types can have. Expects balanced brackets. `elsewhere` holds the
/// names that the program's other files declare.
pub fn explain_common(
    file: &mut Tokens<'_>,
    dialect: &Dialect,
    elsewhere: &[&str],
    diagnostics: &mut Vec<Diagnostic>,
) {
    let is_type = |token: &Token<'_>| dialect.primitive(token).is_some();
    join_spaced_names(file, is_type, elsewhere, diagnostics);
    explain_arrays(&mut file.list, dialect.name, is_type, dialect.instead_of_array, diagnostics);
    conversions::explain(&mut file.list, dialect, diagnostics);
    updates::explain(file, dialect.name, diagnostics);
}
