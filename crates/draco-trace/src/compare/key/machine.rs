//! The ways in which a student may write the operand stack, and the cell that was written.

use dasm_syntax::instruction::Format;

use crate::compare::headings::folded;
use crate::compare::values::{self, Truths};

/// The table's name for each place, and what else students call it.
const PLACES: [(&str, &[&str]); 4] = [
    ("stack", &["pila", "local"]),
    ("heap", &["monticulo", "global"]),
    ("arg", &["argument", "argumento"]),
    ("$ret", &["ret"]),
];

/// A format may be written as it is in the code.
pub(super) fn is_same_stack(expected: &str, given: &str, truths: Truths) -> bool {
    let with_code = |text: String, format: Format| {
        text.replace(&format!("%{}", format as u8 as char), &(format as u8).to_string())
    };
    let given = given.to_lowercase().replace(['"', '\'', '“', '”'], "");
    values::agree(expected, &Format::ALL.into_iter().fold(given, with_code), truths)
}

pub(super) fn is_same_store(expected: &str, given: &str, truths: Truths) -> bool {
    let stores = expected.split_once(" = ").zip(given.split_once('='));
    stores.is_some_and(|((cell, value), (given_cell, given_value))| {
        let given_cell: String = folded(given_cell).split_whitespace().collect();
        let (place, index) = given_cell.split_at(given_cell.find('[').unwrap_or(given_cell.len()));
        let known = PLACES.iter().find(|(_, others)| others.contains(&place));
        cell.strip_suffix(index) == Some(known.map_or(place, |(name, _)| name))
            && values::agree(value, given_value, truths)
    })
}
