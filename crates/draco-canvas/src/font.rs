//! The embedded font, DejaVu Sans: the advance and the outline of each character.

mod format;

use std::ops::Range;
use std::sync::LazyLock;

use tiny_skia::{Path, PathBuilder};

pub(crate) use self::format::FONT_SIZE;
use self::format::{ADVANCE_UNITS, LINE, QUAD, SMOOTH_QUAD, UNITS, midpoint};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct GlyphId(u16);

#[derive(Default)]
pub(crate) struct Font {
    /// In the order of their characters. The first stands for any that is missing.
    glyphs: Vec<Glyph>,
    /// A contour's number, and where it starts.
    placements: Vec<(usize, [i32; 2])>,
    /// The verbs of each contour, and its first point.
    contours: Vec<(Range<usize>, usize)>,
    verbs: Vec<i32>,
    xs: Vec<i32>,
    ys: Vec<i32>,
}

struct Glyph {
    character: u32,
    advance: f32,
    placements: Range<usize>,
}

macro_rules! list {
    ($name:literal) => {
        numbers(include_bytes!(concat!(env!("OUT_DIR"), "/", $name)))
    };
}

pub(crate) static FONT: LazyLock<Font> = LazyLock::new(|| {
    let mut font =
        Font { verbs: list!("verbs"), xs: list!("xs"), ys: list!("ys"), ..Font::default() };
    let (mut at, mut point) = (0, 0);
    while let Some(&count) = font.verbs.get(at) {
        let verbs = at + 1..at + 1 + count as usize;
        let quads = font.verbs[verbs.clone()].iter().filter(|&&verb| verb == QUAD).count();
        font.contours.push((verbs.clone(), point));
        (at, point) = (verbs.end, point + verbs.len() + quads);
    }
    let (glyphs, mut character, mut fresh) = (list!("glyphs"), 0, 0..);
    let mut rest = &glyphs[..];
    while let [step, advance, count, after @ ..] = rest {
        let (placements, first) = (&after[..3 * *count as usize], font.placements.len());
        font.placements.extend(placements.as_chunks().0.iter().map(|&[number, x, y]| {
            (usize::try_from(number).ok().or_else(|| fresh.next()).unwrap_or_default(), [x, y])
        }));
        (character, rest) = (character + *step as u32, &after[placements.len()..]);
        let (advance, placements) = (*advance as f32 / ADVANCE_UNITS, first..font.placements.len());
        font.glyphs.push(Glyph { character, advance, placements });
    }
    font
});

impl Font {
    /// The glyph of a character, and how far it moves the pen.
    pub(crate) fn look_up(&self, character: char) -> (GlyphId, f64) {
        let found = self.glyphs[1..].binary_search_by_key(&character.into(), |it| it.character);
        let index = found.map_or(0, |index| index + 1);
        (GlyphId(index as u16), self.glyphs[index].advance.into())
    }

    /// The outline of a glyph that starts at the origin, on the baseline. A space has none.
    pub(crate) fn outline(&self, GlyphId(glyph): GlyphId) -> Option<Path> {
        // In a font y grows upwards; on the canvas, downwards.
        let pixels = |[x, y]: [i32; 2]| (x as f32 / UNITS, -(y as f32 / UNITS));
        let mut path = PathBuilder::new();
        for &(contour, start) in
            &self.placements[self.glyphs[usize::from(glyph)].placements.clone()]
        {
            let (verbs, first) = self.contours[contour].clone();
            let steps = self.xs[first..].iter().zip(&self.ys[first..]);
            let points = steps.scan(start, |pen, (x, y)| {
                *pen = [pen[0] + x, pen[1] + y];
                Some(*pen)
            });
            let (mut points, (x, y)) = (points.peekable(), pixels(start));
            path.move_to(x, y);
            for &verb in &self.verbs[verbs] {
                let point = points.next()?;
                let ((x, y), (end_x, end_y)) = match verb {
                    SMOOTH_QUAD => (pixels(point), pixels(midpoint(point, *points.peek()?))),
                    QUAD => (pixels(point), pixels(points.next()?)),
                    _ => (pixels(point), pixels(point)),
                };
                if verb == LINE { path.line_to(x, y) } else { path.quad_to(x, y, end_x, end_y) }
            }
            path.close();
        }
        path.finish()
    }
}

fn numbers(bytes: &[u8]) -> Vec<i32> {
    let each = bytes.split_inclusive(|&byte| byte < 0x80);
    let zigzags = each.map(|it| it.iter().rfold(0, |sum, &byte| sum << 7 | i32::from(byte & 0x7F)));
    zigzags.map(|zigzag| (zigzag >> 1) ^ -(zigzag & 1)).collect()
}

#[cfg(test)]
mod tests {
    use skrifa::instance::{LocationRef, Size};
    use skrifa::outline::DrawSettings;
    use skrifa::outline::pen::PathElement::*;
    use skrifa::{FontRef, MetadataProvider};

    use super::*;

    #[test]
    fn every_character_is_as_the_font_s_own_file_has_it() {
        let file = FontRef::new(dejavu::sans::regular()).unwrap();
        let (size, location) = (Size::new(FONT_SIZE), LocationRef::default());
        let (metrics, outlines) = (file.glyph_metrics(size, location), file.outline_glyphs());
        let mut characters: Vec<_> = file.charmap().mappings().collect();
        assert!(characters.len() > 5_000);
        characters.push(('中'.into(), skrifa::GlyphId::NOTDEF));
        for (code, glyph) in characters {
            let (mut elements, mut path) = (Vec::new(), PathBuilder::new());
            let settings = DrawSettings::unhinted(size, location);
            outlines.get(glyph).unwrap().draw(settings, &mut elements).unwrap();
            elements.into_iter().for_each(|element| match element {
                MoveTo { x, y } => path.move_to(x, -y),
                LineTo { x, y } => path.line_to(x, -y),
                QuadTo { cx0, cy0, x, y } => path.quad_to(cx0, -cy0, x, -y),
                CurveTo { .. } | Close => path.close(),
            });
            let (ours, advance) = FONT.look_up(char::from_u32(code).unwrap());
            assert_eq!(FONT.outline(ours), path.finish(), "{code:x}");
            assert_eq!(advance, f64::from(metrics.advance_width(glyph).unwrap()), "{code:x}");
        }
    }
}
