//! The Draco canvas: shapes, the display list, PNG and SVG.

mod canvas;
mod colour;
mod picture;
mod shape;

pub use canvas::{Canvas, MAX_CANVAS_SIDE, Size, SizeOutOfRange};
pub use colour::{Colour, Spelling};
pub use picture::{MAX_SHAPES, Picture, TooManyShapes};
pub use shape::{NegativeSize, Shape};
