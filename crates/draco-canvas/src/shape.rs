//! The five things that a program can draw.

use crate::Colour;

/// One filled figure. Coordinates are pixels, from the top left corner of the canvas.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Shape(pub(crate) Figure);

/// The colour is repeated in each variant, where it shares a word with the tag: a picture may hold
/// millions of these. For the same reason a text sits behind a thin pointer.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum Figure {
    Rectangle { colour: Colour, x: i32, y: i32, width: u32, height: u32 },
    Oval { colour: Colour, x: i32, y: i32, width: u32, height: u32 },
    Line { colour: Colour, from: [i32; 2], to: [i32; 2], thickness: u32 },
    Text { colour: Colour, x: i32, y: i32, text: Box<Box<str>> },
}

impl Shape {
    /// A disc centred on (`x`, `y`).
    #[inline]
    pub fn point(x: i32, y: i32, colour: Colour, diameter: i32) -> Result<Self, NegativeSize> {
        Self::oval(x, y, colour, diameter, diameter)
    }

    /// A rectangle whose top left corner is (`x`, `y`).
    #[inline]
    pub fn rectangle(
        x: i32,
        y: i32,
        colour: Colour,
        width: i32,
        height: i32,
    ) -> Result<Self, NegativeSize> {
        Ok(Self(Figure::Rectangle { colour, x, y, width: size(width)?, height: size(height)? }))
    }

    /// An ellipse centred on (`x`, `y`).
    #[inline]
    pub fn oval(
        x: i32,
        y: i32,
        colour: Colour,
        width: i32,
        height: i32,
    ) -> Result<Self, NegativeSize> {
        Ok(Self(Figure::Oval { colour, x, y, width: size(width)?, height: size(height)? }))
    }

    /// A straight line that covers both of its ends.
    #[inline]
    pub fn line(
        x1: i32,
        y1: i32,
        x2: i32,
        y2: i32,
        colour: Colour,
        thickness: i32,
    ) -> Result<Self, NegativeSize> {
        Ok(Self(Figure::Line { colour, from: [x1, y1], to: [x2, y2], thickness: size(thickness)? }))
    }

    /// Text whose top left corner is (`x`, `y`). A `\n` starts a new line.
    pub fn text(x: i32, y: i32, colour: Colour, text: String) -> Self {
        Self(Figure::Text { colour, x, y, text: Box::new(text.into()) })
    }

    /// The colour that fills the shape.
    #[inline]
    pub fn colour(&self) -> Colour {
        let (Figure::Rectangle { colour, .. }
        | Figure::Oval { colour, .. }
        | Figure::Line { colour, .. }
        | Figure::Text { colour, .. }) = self.0;
        colour
    }

    /// Whether it would leave no mark on any canvas.
    pub(crate) fn is_blank(&self) -> bool {
        match &self.0 {
            Figure::Rectangle { width, height, .. } | Figure::Oval { width, height, .. } => {
                *width == 0 || *height == 0
            }
            Figure::Line { thickness, .. } => *thickness == 0,
            Figure::Text { text, .. } => text.trim_start().is_empty(),
        }
    }

    /// The memory that it takes.
    #[inline]
    pub(crate) fn bytes(&self) -> usize {
        size_of::<Self>()
            + match &self.0 {
                Figure::Text { text, .. } => size_of::<Box<str>>() + text.len(),
                _ => 0,
            }
    }
}

#[inline]
fn size(size: i32) -> Result<u32, NegativeSize> {
    u32::try_from(size).map_err(|_| NegativeSize(size))
}

/// A width, height, diameter or thickness below zero.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[error("a shape cannot have the negative size {0}")]
pub struct NegativeSize(i32);

impl NegativeSize {
    /// The size that was asked for.
    pub fn size(self) -> i32 {
        self.0
    }
}
