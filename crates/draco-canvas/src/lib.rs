//! The Draco canvas: shapes, the display list, PNG and SVG.
//!
//! A program pushes [`Shape`]s onto a [`Picture`]. Nothing is painted until the picture is asked for
//! on some [`Canvas`], so the canvas can grow to hold what was drawn.
//!
//! ```
//! use draco_canvas::{Canvas, Colour, Picture, Shape};
//!
//! let mut picture = Picture::new();
//! picture.push(Shape::point(250, 500, Colour::from_rgb(0xF44000), 100)?)?;
//! picture.push(Shape::text(10, 10, Colour::from_rgb(0), "Año 1".into()))?;
//!
//! let canvas = Canvas::default();
//! assert_eq!(picture.size(&canvas).height(), 600);
//! assert!(picture.to_png(&canvas).starts_with(b"\x89PNG"));
//! assert!(picture.to_svg(&canvas).contains(">Año 1</text>"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod area;
mod canvas;
mod colour;
mod font;
mod mark;
mod picture;
mod png;
mod polygon;
mod shape;
mod stamp;
mod svg;
mod text;
mod visible;

pub use canvas::{Canvas, MAX_CANVAS_SIDE, Size, SizeOutOfRange};
pub use colour::Colour;
#[doc(hidden)]
pub use colour::Spelling;
pub use picture::{MAX_SHAPES, Picture, TooManyShapes};
pub use shape::{NegativeSize, Shape};
