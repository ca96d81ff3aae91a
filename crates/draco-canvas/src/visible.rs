//! Leaves out the shapes that later ones hide.
//!
//! A program that draws in an endless loop piles up millions of shapes, mostly on top of one
//! another. Painting them all could take hours.

use std::collections::HashSet;

use foldhash::fast::RandomState;

use crate::area::Area;
use crate::mark::Mark;
use crate::{Colour, Shape};

/// How many different marks are remembered. Past that, hidden shapes are painted for nothing.
const MARKS_REMEMBERED: usize = 200_000;

/// The search asks whether to go on once in so many shapes.
const SHAPES_PER_QUESTION: usize = 1 << 14;

/// The marks to paint on `canvas`, in order. Once `searches` says no, the shapes that have not been
/// looked at count as shown.
pub(crate) fn marks(
    shapes: &[Shape],
    canvas: Area,
    searches: impl FnMut() -> bool,
) -> impl Iterator<Item = (Mark<'_>, Colour)> {
    let shown = shown(shapes, canvas, searches);
    shapes
        .iter()
        .zip(shown)
        .filter(|&(_, shown)| shown)
        .filter_map(move |(shape, _)| Some((Mark::of(shape, canvas)?, shape.colour())))
}

/// For each shape, whether no later one has the very same mark or fills the canvas.
fn shown(shapes: &[Shape], canvas: Area, mut searches: impl FnMut() -> bool) -> Vec<bool> {
    let mut shown = vec![false; shapes.len()];
    let mut later_marks = HashSet::with_hasher(RandomState::default());
    let mut later_pixels = vec![false; (canvas.width() * canvas.height()) as usize];
    for (index, shape) in shapes.iter().enumerate().rev() {
        if (index + 1) % SHAPES_PER_QUESTION == 0 && !searches() {
            shown[..=index].fill(true);
            break;
        }
        let Some(mark) = Mark::of(shape, canvas) else { continue };
        shown[index] = match mark {
            Mark::Block(area) if area.is_one_pixel() => {
                let pixel = area.row_in(canvas, area.top).start;
                !std::mem::replace(&mut later_pixels[pixel], true)
            }
            _ if later_marks.len() < MARKS_REMEMBERED => later_marks.insert(mark),
            _ => !later_marks.contains(&mark),
        };
        if mark == Mark::Block(canvas) {
            break;
        }
    }
    shown
}
