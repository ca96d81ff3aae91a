//! The display list.

use std::collections::TryReserveError;
use std::hint::black_box;

use crate::area::Area;
use crate::{Canvas, Colour, Shape, Size, mark, png, svg, visible};

/// The most shapes that a picture holds: enough to paint the largest canvas pixel by pixel.
pub const MAX_SHAPES: usize = 20_000_000;

/// The memory to leave free as a picture grows. The most is enough to paint the largest canvas.
const LEAST_SPARE: usize = 64 << 20;
const MOST_SPARE: usize = 256 << 20;
const SPARE_CHECKED_EVERY: usize = 16 << 20;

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

    /// Makes sure of the memory for one more shape, with some to spare. It fails where `push` could
    /// abort the process, because the system has no more to give.
    #[doc(hidden)]
    #[inline]
    pub fn make_room(&mut self, shape: &Shape) -> Result<(), TryReserveError> {
        let count = self.shapes.len();
        if count == self.shapes.capacity() {
            self.shapes.try_reserve_exact((count / 2 + 16).min(MAX_SHAPES - count))?;
        }
        // A text is allocated by whoever draws it, and the painting is still to come.
        if self.bytes / SPARE_CHECKED_EVERY != (self.bytes + shape.bytes()) / SPARE_CHECKED_EVERY {
            black_box(&mut Vec::<u8>::new())
                .try_reserve_exact(self.bytes.clamp(LEAST_SPARE, MOST_SPARE))?;
        }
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
    #[doc(hidden)]
    #[inline]
    pub fn bytes(&self) -> usize {
        self.bytes
    }

    /// Whether something was drawn, yet all of it in the colour `background`.
    #[doc(hidden)]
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
        self.to_png_while(canvas, || true)
    }

    /// [`to_png`](Self::to_png), for a caller whose time is limited: millions of large shapes take
    /// hours to paint. `goes_on` is asked before each shape, and once it says no the rest are left out.
    pub fn to_png_while(&self, canvas: &Canvas, goes_on: impl FnMut() -> bool) -> Vec<u8> {
        self.to_png_in_stages(canvas, || true, goes_on)
    }

    /// [`to_png_while`](Self::to_png_while), which first looks for hidden shapes while `searches`.
    #[doc(hidden)]
    pub fn to_png_in_stages(
        &self,
        canvas: &Canvas,
        searches: impl FnMut() -> bool,
        mut goes_on: impl FnMut() -> bool,
    ) -> Vec<u8> {
        let size = self.size(canvas);
        let marks =
            visible::marks(&self.shapes, Area::of(size), searches).take_while(|_| goes_on());
        png::render(marks, size, canvas.background)
    }

    /// The picture as an SVG file.
    pub fn to_svg(&self, canvas: &Canvas) -> String {
        self.to_svg_while(canvas, || true)
    }

    /// [`to_svg`](Self::to_svg), cut short as [`to_png_while`](Self::to_png_while) is.
    pub fn to_svg_while(&self, canvas: &Canvas, goes_on: impl FnMut() -> bool) -> String {
        self.to_svg_in_stages(canvas, || true, goes_on)
    }

    /// [`to_svg_while`](Self::to_svg_while), which first looks for hidden shapes while `searches`.
    #[doc(hidden)]
    pub fn to_svg_in_stages(
        &self,
        canvas: &Canvas,
        searches: impl FnMut() -> bool,
        mut goes_on: impl FnMut() -> bool,
    ) -> String {
        let size = self.size(canvas);
        let marks =
            visible::marks(&self.shapes, Area::of(size), searches).take_while(|_| goes_on());
        svg::render(marks, size, canvas.background)
    }

    /// The shapes that paint something.
    fn inked(&self) -> impl Iterator<Item = &Shape> {
        self.shapes.iter().filter(|shape| !shape.is_blank())
    }
}

/// The picture already holds [`MAX_SHAPES`].
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[error("a picture holds at most {MAX_SHAPES} shapes")]
#[non_exhaustive]
pub struct TooManyShapes;
