//! The surface on which a picture is shown.

use crate::Colour;

/// The greatest width or height of a canvas, in pixels.
pub const MAX_CANVAS_SIDE: u32 = 4096;

/// The width and height of a canvas: each from 1 to [`MAX_CANVAS_SIDE`] pixels.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Size {
    width: u32,
    height: u32,
}

impl Size {
    /// A size, if both sides are in range.
    pub fn new(width: u32, height: u32) -> Result<Self, SizeOutOfRange> {
        let fits = |side| (1..=MAX_CANVAS_SIDE).contains(&side);
        if fits(width) && fits(height) { Ok(Self { width, height }) } else { Err(SizeOutOfRange) }
    }

    /// The smallest canvas, from 500 by 500 up in hundreds, that reaches `right` and `bottom`.
    pub(crate) fn holding([right, bottom]: [i64; 2]) -> Self {
        let side = |reach: i64| {
            let reach = reach.clamp(500, MAX_CANVAS_SIDE.into()) as u32;
            reach.next_multiple_of(100).min(MAX_CANVAS_SIDE)
        };
        Self { width: side(right), height: side(bottom) }
    }

    /// The width in pixels.
    pub fn width(self) -> u32 {
        self.width
    }

    /// The height in pixels.
    pub fn height(self) -> u32 {
        self.height
    }
}

/// A side of a canvas that is zero, or longer than [`MAX_CANVAS_SIDE`].
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[error("each side of the canvas must be from 1 to {MAX_CANVAS_SIDE} pixels")]
#[non_exhaustive]
pub struct SizeOutOfRange;

/// How a picture is shown. The default is white, and grows to hold what was drawn.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Canvas {
    /// A fixed size, which cuts off whatever lies beyond it.
    pub size: Option<Size>,
    /// The colour behind the shapes.
    pub background: Colour,
}

impl Default for Canvas {
    fn default() -> Self {
        Self { size: None, background: Colour::WHITE }
    }
}
