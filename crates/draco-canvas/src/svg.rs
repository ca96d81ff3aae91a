//! Writes a picture as SVG.

use std::fmt::{self, Write};

use draco_diagnostics::html::escape;

use crate::area::Area;
use crate::font::FONT_SIZE;
use crate::mark::Mark;
use crate::polygon::{self, Vertex};
use crate::text::{self, Run};
use crate::{Colour, MAX_CANVAS_SIDE, Size};

/// Viewers lose precision on larger ellipses, so those are cut down to polygons.
const LARGEST_ELLIPSE: i64 = 2 * MAX_CANVAS_SIDE as i64;

pub(crate) fn render<'a>(
    marks: impl Iterator<Item = (Mark<'a>, Colour)>,
    size: Size,
    background: Colour,
) -> String {
    let mut svg = String::new();
    document(&mut svg, marks, Area::of(size), background).expect("a string takes any text");
    svg
}

fn document<'a>(
    svg: &mut String,
    marks: impl Iterator<Item = (Mark<'a>, Colour)>,
    canvas: Area,
    background: Colour,
) -> fmt::Result {
    let (width, height) = (canvas.width(), canvas.height());
    writeln!(
        svg,
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"0 0 {width} {height}\" font-family=\"DejaVu Sans, Verdana, sans-serif\" \
         font-size=\"{FONT_SIZE}\">\n\
         <style>rect {{ shape-rendering: crispEdges }} text {{ font-kerning: none; \
         font-variant-ligatures: none; text-rendering: geometricPrecision }}</style>"
    )?;
    element(svg, Mark::Block(canvas), background, canvas)?;
    for (mark, colour) in marks {
        element(svg, mark, colour, canvas)?;
    }
    writeln!(svg, "</svg>")
}

fn element(svg: &mut String, mark: Mark<'_>, colour: Colour, canvas: Area) -> fmt::Result {
    let window = canvas.widened(1);
    match mark {
        Mark::Block(area) => {
            let (x, y, width, height) = (area.left, area.top, area.width(), area.height());
            writeln!(
                svg,
                r#"<rect x="{x}" y="{y}" width="{width}" height="{height}" fill="{colour}"/>"#
            )
        }
        Mark::Oval(area) if area.width().max(area.height()) <= LARGEST_ELLIPSE => {
            let ([x, y], [rx, ry]) = (area.centre(), area.radii());
            writeln!(svg, r#"<ellipse cx="{x}" cy="{y}" rx="{rx}" ry="{ry}" fill="{colour}"/>"#)
        }
        Mark::Oval(area) => polygon(svg, &polygon::oval(area, window), colour),
        Mark::Slant(slant) => polygon(svg, &polygon::slant(slant, window), colour),
        Mark::Text { x, y, text } => {
            text::runs(x, y, text, canvas).try_for_each(|run| line_of_text(svg, &run, colour))
        }
    }
}

fn polygon(svg: &mut String, vertices: &[Vertex], colour: Colour) -> fmt::Result {
    if vertices.is_empty() {
        return Ok(());
    }
    let points: Vec<_> =
        vertices.iter().map(|&[x, y]| format!("{},{}", rounded(x), rounded(y))).collect();
    writeln!(svg, r#"<polygon points="{}" fill="{colour}"/>"#, points.join(" "))
}

/// `textLength` keeps the width where the viewer has to use another font.
fn line_of_text(svg: &mut String, run: &Run<'_>, colour: Colour) -> fmt::Result {
    let (x, y, width) = (rounded(run.left), run.baseline, rounded(run.width));
    let text = escape(&run.characters().collect::<String>());
    writeln!(
        svg,
        r#"<text x="{x}" y="{y}" textLength="{width}" fill="{colour}" xml:space="preserve">{text}</text>"#
    )
}

/// To a hundredth of a pixel.
fn rounded(length: f64) -> f64 {
    (length * 100.0).round() / 100.0
}
