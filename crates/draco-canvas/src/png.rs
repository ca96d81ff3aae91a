//! Paints a picture's pixels, and packs them as PNG.

use std::collections::HashMap;

use image::codecs::png::{CompressionType, FilterType, PngEncoder};
use image::{ExtendedColorType, ImageEncoder};
use tiny_skia::{FillRule, Paint, Path, PathBuilder, Pixmap, Transform};

use crate::area::Area;
use crate::font::{FONT, GlyphId};
use crate::mark::Mark;
use crate::polygon::{self, Vertex};
use crate::stamp::Stamp;
use crate::{Colour, Size, text};

/// Ovals up to this wide and high are printed from stamps.
const LARGEST_STAMP: i64 = 48;
/// A glyph may start at this many places within a pixel.
const GLYPH_PHASES: i64 = 4;

pub(crate) fn render<'a>(
    marks: impl Iterator<Item = (Mark<'a>, Colour)>,
    size: Size,
    background: Colour,
) -> Vec<u8> {
    let canvas = Area::of(size);
    let pixmap = Pixmap::new(size.width(), size.height()).expect("a `Size` is never empty or huge");
    let mut painter = Painter { pixmap, canvas, stamps: HashMap::new() };
    painter.block(canvas, background);
    for (mark, colour) in marks {
        painter.paint(mark, colour);
    }
    encode(painter.pixmap.take(), size)
}

struct Painter {
    pixmap: Pixmap,
    canvas: Area,
    stamps: HashMap<Motif, Option<Stamp>>,
}

/// What a stamp shows.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Motif {
    Oval { width: u8, height: u8 },
    Glyph { glyph: GlyphId, phase: u8 },
}

impl Painter {
    fn paint(&mut self, mark: Mark<'_>, colour: Colour) {
        let window = self.canvas.widened(1);
        match mark {
            Mark::Block(area) => self.block(area, colour),
            Mark::Oval(area) if area.width().max(area.height()) <= LARGEST_STAMP => {
                let motif = Motif::Oval { width: area.width() as u8, height: area.height() as u8 };
                self.stamp(motif, [area.left, area.top], colour);
            }
            Mark::Oval(area) => self.polygon(&polygon::oval(area, window), colour),
            Mark::Slant(slant) => self.polygon(&polygon::slant(slant, window), colour),
            Mark::Text { x, y, text } => {
                for run in text::runs(x, y, text, self.canvas) {
                    run.glyphs().for_each(|(glyph, x)| self.glyph(glyph, x, run.baseline, colour));
                }
            }
        }
    }

    fn block(&mut self, area: Area, colour: Colour) {
        let (pixels, _) = self.pixmap.data_mut().as_chunks_mut();
        for row in area.top..area.bottom {
            pixels[area.row_in(self.canvas, row)].fill(colour.rgba());
        }
    }

    fn polygon(&mut self, vertices: &[Vertex], colour: Colour) {
        let Some(path) = path(vertices) else { return };
        let [red, green, blue, alpha] = colour.rgba();
        let mut paint = Paint::default();
        paint.set_color_rgba8(red, green, blue, alpha);
        self.pixmap.fill_path(&path, &paint, FillRule::Winding, Transform::identity(), None);
    }

    fn glyph(&mut self, glyph: GlyphId, x: f64, baseline: i64, colour: Colour) {
        let steps = (x * GLYPH_PHASES as f64).round() as i64;
        let motif = Motif::Glyph { glyph, phase: steps.rem_euclid(GLYPH_PHASES) as u8 };
        self.stamp(motif, [steps.div_euclid(GLYPH_PHASES), baseline], colour);
    }

    fn stamp(&mut self, motif: Motif, origin: [i64; 2], colour: Colour) {
        if let Some(stamp) = self.stamps.entry(motif).or_insert_with(|| carve(motif)) {
            let (pixels, _) = self.pixmap.data_mut().as_chunks_mut();
            stamp.print(origin, colour.rgba(), pixels, self.canvas);
        }
    }
}

fn carve(motif: Motif) -> Option<Stamp> {
    match motif {
        Motif::Oval { width, height } => {
            let area = Area::new(0, 0, width.into(), height.into());
            Stamp::new(&path(&polygon::oval(area, area))?, 0.0)
        }
        Motif::Glyph { glyph, phase } => {
            Stamp::new(&FONT.outline(glyph)?, f32::from(phase) / GLYPH_PHASES as f32)
        }
    }
}

fn path(vertices: &[Vertex]) -> Option<Path> {
    let (&[x, y], rest) = vertices.split_first()?;
    let mut path = PathBuilder::with_capacity(vertices.len() + 1, vertices.len());
    path.move_to(x as f32, y as f32);
    for &[x, y] in rest {
        path.line_to(x as f32, y as f32);
    }
    path.close();
    path.finish()
}

fn encode(mut pixels: Vec<u8>, size: Size) -> Vec<u8> {
    // Every pixel is opaque, so the fourth byte of each is squeezed out.
    let count = pixels.len() / 4;
    for pixel in 0..count {
        pixels.copy_within(4 * pixel..4 * pixel + 3, 3 * pixel);
    }
    let mut file = Vec::new();
    PngEncoder::new_with_quality(&mut file, CompressionType::Fast, FilterType::Adaptive)
        .write_image(&pixels[..3 * count], size.width(), size.height(), ExtendedColorType::Rgb8)
        .expect("writing to memory does not fail");
    file
}
