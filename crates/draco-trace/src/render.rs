//! The forms in which a desk check is printed.

mod csv;
mod html;
mod json;
mod terminal;

use crate::sheet::Cell;

/// Stands for an empty cell in a mistake.
const NOTHING: &str = "∅";

/// What was written and what was expected, if a cell is a mistake.
fn mistake(cell: &Cell) -> Option<[&str; 2]> {
    let sides = [cell.text.as_str(), cell.expected.as_deref().unwrap_or_default()];
    cell.is_mistake().then(|| sides.map(|side| if side.is_empty() { NOTHING } else { side }))
}

/// A cell with its mark, where there is nothing but text to show it with.
fn marked_text(cell: &Cell) -> String {
    match mistake(cell) {
        Some([given, expected]) => format!("✗ {given} → {expected}"),
        None => cell.text.clone(),
    }
}
