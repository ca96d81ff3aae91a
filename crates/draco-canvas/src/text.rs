//! Lays text out in the embedded font.

use std::sync::LazyLock;

use skrifa::charmap::Charmap;
use skrifa::instance::{LocationRef, Size};
use skrifa::metrics::GlyphMetrics;
use skrifa::outline::{DrawSettings, OutlinePen};
use skrifa::{FontRef, GlyphId, MetadataProvider, OutlineGlyphCollection};
use tiny_skia::{Path, PathBuilder};

use crate::MAX_CANVAS_SIDE;
use crate::area::Area;

/// The size of the font, in pixels.
pub(crate) const FONT_SIZE: f32 = 14.0;
const LINE_HEIGHT: i64 = 16;
/// From the top of a line to its baseline: room for an accent over a capital.
const ASCENT: i64 = 13;
/// No glyph's ink is farther than this from where the glyph starts.
const OVERHANG: i64 = 32;

/// The part of one line of text that can be seen.
pub(crate) struct Run<'a> {
    pub(crate) left: f64,
    pub(crate) baseline: i64,
    pub(crate) width: f64,
    text: &'a str,
}

impl Run<'_> {
    /// The characters as they are shown.
    pub(crate) fn characters(&self) -> impl Iterator<Item = char> {
        self.text.chars().map(shown)
    }

    /// Each glyph, and where it starts.
    pub(crate) fn glyphs(&self) -> impl Iterator<Item = (GlyphId, f64)> {
        place(self.left, self.text).map(|placed| (placed.glyph, placed.left))
    }
}

/// What can be seen in `canvas` of a text whose top left corner is (`x`, `y`).
pub(crate) fn runs(x: i32, y: i32, text: &str, canvas: Area) -> impl Iterator<Item = Run<'_>> {
    let window = canvas.widened(OVERHANG);
    lines(y, text, window.bottom).filter(move |&(top, _)| top >= window.top).filter_map(
        move |(top, line)| {
            let mut seen = place(x.into(), line)
                .take_while(|placed| placed.left < window.right as f64)
                .skip_while(|placed| placed.left < window.left as f64);
            let first = seen.next()?;
            let last = seen.last().unwrap_or(first);
            let (width, text) = (last.right - first.left, &line[first.start..last.end]);
            Some(Run { left: first.left, baseline: top + ASCENT, width, text })
        },
    )
}

/// How far right and down a text goes. Measuring stops where no canvas could follow.
pub(crate) fn reach(x: i32, y: i32, text: &str) -> [i64; 2] {
    let limit = i64::from(MAX_CANVAS_SIDE);
    let text = text.trim_end();
    let right = lines(y, text, limit)
        .flat_map(|(_, line)| {
            place(x.into(), line.trim_end()).take_while(|placed| placed.left < limit as f64)
        })
        .fold(f64::from(x), |right, placed| right.max(placed.right));
    [right.ceil() as i64, i64::from(y) + LINE_HEIGHT * text.lines().count() as i64]
}

/// The lines that start above `bottom`, each with its top.
fn lines(y: i32, text: &str, bottom: i64) -> impl Iterator<Item = (i64, &str)> {
    (i64::from(y)..bottom).step_by(LINE_HEIGHT as usize).zip(text.lines())
}

/// One character: its bytes in the line, and its place on the canvas.
#[derive(Clone, Copy)]
struct Placed {
    start: usize,
    end: usize,
    glyph: GlyphId,
    left: f64,
    right: f64,
}

fn place(mut pen: f64, line: &str) -> impl Iterator<Item = Placed> {
    let font = &*FONT;
    line.char_indices().map(move |(start, character)| {
        let known = font.latin.get(character as usize).copied();
        let (glyph, advance) = known.unwrap_or_else(|| font.look_up(character));
        let left = pen;
        pen += advance;
        Placed { start, end: start + character.len_utf8(), glyph, left, right: pen }
    })
}

/// Control characters have no glyph, and XML cannot hold most of them.
fn shown(character: char) -> char {
    match character {
        '\t' | '\r' => ' ',
        _ if character.is_control() => char::REPLACEMENT_CHARACTER,
        _ => character,
    }
}

struct Font {
    characters: Charmap<'static>,
    metrics: GlyphMetrics<'static>,
    outlines: OutlineGlyphCollection<'static>,
    /// The first 256 characters, looked up beforehand: a picture may hold a billion of them.
    latin: Vec<(GlyphId, f64)>,
}

impl Font {
    /// The glyph of a character, and how far it moves the pen.
    fn look_up(&self, character: char) -> (GlyphId, f64) {
        let glyph = self.characters.map(shown(character)).unwrap_or(GlyphId::NOTDEF);
        (glyph, self.metrics.advance_width(glyph).unwrap_or(0.0).into())
    }
}

/// DejaVu Sans, as `build.rs` has trimmed it.
const FONT_FILE: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/font.ttf"));

static FONT: LazyLock<Font> = LazyLock::new(|| {
    let font = FontRef::new(FONT_FILE).expect("the embedded font is well formed");
    let metrics = font.glyph_metrics(Size::new(FONT_SIZE), LocationRef::default());
    let (characters, outlines) = (font.charmap(), font.outline_glyphs());
    let font = Font { characters, metrics, outlines, latin: Vec::new() };
    Font { latin: ('\0'..='\u{FF}').map(|it| font.look_up(it)).collect(), ..font }
});

/// The outline of a glyph that starts at the origin, on the baseline. A space has none.
pub(crate) fn outline(glyph: GlyphId) -> Option<Path> {
    let mut pen = Pen(PathBuilder::new());
    let settings = DrawSettings::unhinted(Size::new(FONT_SIZE), LocationRef::default());
    FONT.outlines.get(glyph)?.draw(settings, &mut pen).ok()?;
    pen.0.finish()
}

/// In a font y grows upwards; on the canvas, downwards.
struct Pen(PathBuilder);

impl OutlinePen for Pen {
    fn move_to(&mut self, x: f32, y: f32) {
        self.0.move_to(x, -y);
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.0.line_to(x, -y);
    }

    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        self.0.quad_to(x1, -y1, x, -y);
    }

    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        self.0.cubic_to(x1, -y1, x2, -y2, x, -y);
    }

    fn close(&mut self) {
        self.0.close();
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn trimming_the_font_changes_no_character() {
        let whole = FontRef::new(dejavu::sans::regular()).unwrap();
        let (size, location) = (Size::new(FONT_SIZE), LocationRef::default());
        let (metrics, outlines) = (whole.glyph_metrics(size, location), whole.outline_glyphs());
        let characters: Vec<_> = whole.charmap().mappings().collect();
        assert!(characters.len() > 5_000);
        for (character, glyph) in characters {
            let mut pen = Pen(PathBuilder::new());
            let settings = DrawSettings::unhinted(size, location);
            outlines.get(glyph).unwrap().draw(settings, &mut pen).unwrap();
            assert_eq!(outline(glyph), pen.0.finish(), "{character:x}");
            assert_eq!(FONT.metrics.advance_width(glyph), metrics.advance_width(glyph));
            assert_eq!(FONT.characters.map(character), Some(glyph));
        }
    }
}
