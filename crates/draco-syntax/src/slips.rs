//! Passes that read a likely mistake as what was meant, so that the grammar meets only the latter.

mod arrays;
mod conversions;
mod draft;
mod names;
mod notation;
mod own_names;
mod phrasebook;
mod points;
mod pseudocode;
mod separators;
mod signs;
mod spelling;
mod updates;

use draco_diagnostics::Diagnostic;

pub use self::arrays::explain_arrays;
pub use self::draft::{Draft, Splices};
pub use self::names::join_spaced_names;
pub use self::notation::read_notation;
pub(crate) use self::own_names::names_structure;
pub use self::phrasebook::{Cases, Phrasebook, Signs};
pub use self::pseudocode::read_pseudocode;
pub use self::signs::{
    compare, compare_in_conditions, double_quotes, drop_semicolons, explain_operators,
};
pub use self::spelling::respell;
use crate::dialect::Dialect;
use crate::token::{Kind, Token, Tokens};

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

/// A word in lower case and without accents, as pseudocode does not tell its spellings apart.
pub fn folded(word: &str) -> String {
    let letters = word.chars().flat_map(char::to_lowercase);
    let plain = letters.filter(|letter| !('\u{300}'..='\u{36F}').contains(letter));
    plain
        .map(|letter| match letter {
            'á' => 'a',
            'é' => 'e',
            'í' => 'i',
            'ó' => 'o',
            'ú' => 'u',
            'ñ' => 'n',
            other => other,
        })
        .collect()
}

fn is_operand(token: &Token<'_>) -> bool {
    use Kind::{Decimal, DoubleQuoted, Integer, Name, SingleQuoted};
    matches!(token.kind, Name | Integer | Decimal | DoubleQuoted | SingleQuoted)
        || matches!(
            token.text,
            "verdadero" | "falso" | "nulo" | "true" | "false" | "null" | "True" | "False"
        )
}

pub(crate) fn starts_value(token: &Token<'_>) -> bool {
    is_operand(token) || matches!(token.text, "(" | "!")
}

pub(crate) fn ends_value(token: &Token<'_>) -> bool {
    is_operand(token) || matches!(token.text, ")" | "]")
}
