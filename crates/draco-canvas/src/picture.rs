//! The display list.

use std::{error, fmt};

use crate::{Canvas, Colour, Shape, Size, mark, png, svg};

/// The most shapes that a picture holds: enough to paint the largest canvas pixel by pixel.
pub const MAX_SHAPES: usize = 20_000_000;

/// The shapes that a program drew, in order. Later ones cover earlier ones.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Picture {
    shapes: Vec<Shape>,
    bytes: usize,
}

impl Picture {
    /// A picture with nothing in it.
    pub fn new() -> Self {
        Self::default()
    }

    /// Draws a shape, unless the picture already has [`MAX_SHAPES`].
    #[inline]
    pub fn push(&mut self, shape: Shape) -> Result<(), TooManyShapes> {
        if self.shapes.len() == MAX_SHAPES {
            return Err(TooManyShapes);
        }
        self.bytes += shape.bytes();
        self.shapes.push(shape);
        Ok(())
    }

    /// Takes back all but the first `count` shapes.
    #[doc(hidden)]
    pub fn truncate(&mut self, count: usize) {
        let undone = self.shapes.drain(count.min(self.shapes.len())..);
        self.bytes -= undone.map(|shape| shape.bytes()).sum::<usize>();
    }

    /// What was drawn, from first to last.
    pub fn shapes(&self) -> &[Shape] {
        &self.shapes
    }

    /// How many shapes were drawn.
    pub fn len(&self) -> usize {
        self.shapes.len()
    }

    /// Whether nothing was drawn.
    pub fn is_empty(&self) -> bool {
        self.shapes.is_empty()
    }

    /// About how much memory the shapes take.
    #[inline]
    pub fn bytes(&self) -> usize {
        self.bytes
    }

    /// Whether something was drawn, yet all of it in the colour `background`.
    pub fn is_invisible_on(&self, background: Colour) -> bool {
        let mut colours = self.inked().map(Shape::colour).peekable();
        colours.peek().is_some() && colours.all(|colour| colour == background)
    }

    /// The size of the picture on `canvas`: the fixed one, or else one grown to hold the shapes.
    pub fn size(&self, canvas: &Canvas) -> Size {
        let farthest = |[x1, y1]: [i64; 2], [x2, y2]: [i64; 2]| [x1.max(x2), y1.max(y2)];
        let grown = || Size::holding(self.inked().map(mark::reach).fold([0, 0], farthest));
        canvas.size.unwrap_or_else(grown)
    }

    /// The picture as a PNG file, with the same bytes on every machine.
    pub fn to_png(&self, canvas: &Canvas) -> Vec<u8> {
        png::render(&self.shapes, self.size(canvas), canvas.background)
    }

    /// The picture as an SVG file.
    pub fn to_svg(&self, canvas: &Canvas) -> String {
        svg::render(&self.shapes, self.size(canvas), canvas.background)
    }

    /// The shapes that paint something.
    fn inked(&self) -> impl Iterator<Item = &Shape> {
        self.shapes.iter().filter(|shape| !shape.is_blank())
    }
}

/// The picture already holds [`MAX_SHAPES`].
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct TooManyShapes;

impl fmt::Display for TooManyShapes {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "a picture holds at most {MAX_SHAPES} shapes")
    }
}

impl error::Error for TooManyShapes {}
