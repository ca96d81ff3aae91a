//! The forms in which a tree is written. Each is a method of [`Tree`](crate::tree::Tree).

mod dot;
mod json;
mod svg;
mod text;

use crate::kind::Family;

/// Deeper levels are indented no further, or a long chain of operators would take quadratic room.
const MAX_INDENTED_LEVELS: usize = 40;

const EDGE_COLOUR: &str = "#8a94a3";

/// The fill and the border of a box.
fn colours(family: Family) -> [&'static str; 2] {
    match family {
        Family::Declaration => ["#ece6fb", "#8467d0"],
        Family::Statement => ["#e0edfc", "#4a86cf"],
        Family::Operator => ["#fdf0d5", "#c98f1c"],
        Family::Value => ["#e2f5e6", "#4a9d5f"],
        Family::Error => ["#fde0e0", "#d03b3b"],
    }
}
