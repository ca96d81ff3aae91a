//! How `build.rs` stores the font: four lists of numbers, each in zigzag LEB128.
//!
//! | list | holds |
//! |---|---|
//! | `glyphs` | For each character in order, after that which stands for missing ones: the step from the last code, the advance, and a count of contours. For each of those, its number (-1 for the next new one) and its start |
//! | `verbs` | For each contour: a count of segments, and the verb of each |
//! | `xs`, `ys` | For each point of each segment: the step from the last |

/// The size of the font, in pixels.
pub(crate) const FONT_SIZE: f32 = 14.0;

/// The parts of a pixel in which points are counted, and advances.
pub(super) const UNITS: f32 = 64.0;
pub(super) const ADVANCE_UNITS: f32 = 65_536.0;

/// Its one point is its end.
pub(super) const LINE: i32 = 0;
/// Its points are its control and its end.
pub(super) const QUAD: i32 = 1;
/// Its one point is its control. It ends halfway from there to the next.
pub(super) const SMOOTH_QUAD: i32 = 2;

pub(super) fn midpoint(a: [i32; 2], b: [i32; 2]) -> [i32; 2] {
    [0, 1].map(|axis| (a[axis] + b[axis]) / 2)
}
