//! Leaves out the shapes that later ones hide.
//!
//! A program that draws in an endless loop piles up millions of shapes, mostly on top of one
//! another. Painting them all could take hours.

use std::collections::HashSet;

use crate::area::Area;
use crate::mark::Mark;
use crate::{Colour, Shape};

/// How many different marks are remembered. Past that, hidden shapes are painted for nothing.
const MARKS_REMEMBERED: usize = 200_000;

/// The marks to paint on `canvas`, in order.
pub(crate) fn marks(shapes: &[Shape], canvas: Area) -> impl Iterator<Item = (Mark<'_>, Colour)> {
    let shown = shown(shapes, canvas);
    shapes
        .iter()
        .zip(shown)
        .filter(|&(_, shown)| shown)
        .filter_map(move |(shape, _)| Some((Mark::of(shape, canvas)?, shape.colour())))
}

/// For each shape, whether no later one has the very same mark or fills the canvas.
fn shown(shapes: &[Shape], canvas: Area) -> Vec<bool> {
    let mut shown = vec![false; shapes.len()];
    let mut later_marks = HashSet::new();
    let mut later_pixels = vec![false; (canvas.width() * canvas.height()) as usize];
    for (shape, shown) in shapes.iter().zip(&mut shown).rev() {
        let Some(mark) = Mark::of(shape, canvas) else { continue };
        *shown = match mark {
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
