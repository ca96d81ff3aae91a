//! Lays text out in the embedded font.

use std::sync::LazyLock;

use crate::MAX_CANVAS_SIDE;
use crate::area::Area;
use crate::font::{FONT, GlyphId};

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
    let latin = &*LATIN;
    line.char_indices().map(move |(start, character)| {
        let known = latin.get(character as usize).copied();
        let (glyph, advance) = known.unwrap_or_else(|| FONT.look_up(shown(character)));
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

/// The first 256 characters, looked up beforehand: a picture may hold a billion of them.
static LATIN: LazyLock<Vec<(GlyphId, f64)>> =
    LazyLock::new(|| ('\0'..='\u{FF}').map(|it| FONT.look_up(shown(it))).collect());
