//! The Draco canvas: shapes, the display list, PNG and SVG.
