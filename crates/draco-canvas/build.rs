//! Writes the font as the canvas uses it: unhinted outlines of one size. That takes half the bytes of
//! the font's file and its reader, and the static site sends it to phones. `src/font.rs` reads it.

// A build script is all about files and the environment.
#![allow(clippy::disallowed_methods)]

#[path = "src/font/format.rs"]
mod format;

use std::collections::HashMap;
use std::path::Path;
use std::{env, fs, io};

use format::{ADVANCE_UNITS, FONT_SIZE, LINE, QUAD, SMOOTH_QUAD, UNITS, midpoint};
use skrifa::instance::{LocationRef, Size};
use skrifa::outline::DrawSettings;
use skrifa::outline::pen::PathElement;
use skrifa::{FontRef, GlyphId, MetadataProvider};

/// Where a contour starts, and then each verb with its points.
type Contour = ([i32; 2], Vec<(i32, Vec<[i32; 2]>)>);

fn main() -> io::Result<()> {
    let font = FontRef::new(dejavu::sans::regular()).expect("the font is well formed");
    let (size, location) = (Size::new(FONT_SIZE), LocationRef::default());
    let (metrics, outlines) = (font.glyph_metrics(size, location), font.outline_glyphs());
    let [mut glyphs, mut verbs, mut xs, mut ys] = [(); 4].map(|()| Vec::new());
    let (mut known, mut previous) = (HashMap::new(), 0);
    for (character, glyph) in [(0, GlyphId::NOTDEF)].into_iter().chain(font.charmap().mappings()) {
        let mut path = Vec::new();
        let outline = outlines.get(glyph).expect("every glyph has an outline");
        outline.draw(DrawSettings::unhinted(size, location), &mut path).expect("and it is sound");
        let (contours, advance) = (contours(&path), metrics.advance_width(glyph).unwrap_or(0.0));
        let step = character as i32 - std::mem::replace(&mut previous, character as i32);
        glyphs.extend([step, (advance * ADVANCE_UNITS) as i32, contours.len() as i32]);
        for (start, segments) in contours {
            let count = known.len() as i32;
            let number = *known.entry(segments).or_insert_with_key(|segments| {
                verbs.push(segments.len() as i32);
                verbs.extend(segments.iter().map(|(verb, _)| verb));
                let mut pen = [0, 0];
                for &[x, y] in segments.iter().flat_map(|(_, points)| points) {
                    xs.push(x - pen[0]);
                    ys.push(y - pen[1]);
                    pen = [x, y];
                }
                count
            });
            glyphs.extend([if number == count { -1 } else { number }, start[0], start[1]]);
        }
    }
    println!("cargo::rerun-if-changed=src/font/format.rs");
    let out = env::var_os("OUT_DIR").expect("cargo sets it");
    [("glyphs", glyphs), ("verbs", verbs), ("xs", xs), ("ys", ys)]
        .into_iter()
        .try_for_each(|(name, numbers)| fs::write(Path::new(&out).join(name), bytes(&numbers)))
}

/// Their points count from their starts, so that an accent is the same contour wherever it stands.
fn contours(path: &[PathElement]) -> Vec<Contour> {
    let point = |x: f32, y: f32| [x, y].map(|it| (it * UNITS) as i32);
    let mut contours: Vec<Contour> = Vec::new();
    for (index, &element) in path.iter().enumerate() {
        let segment = match (element, path.get(index + 1)) {
            (PathElement::MoveTo { x, y }, _) => {
                contours.push((point(x, y), Vec::new()));
                continue;
            }
            (PathElement::LineTo { x, y }, _) => (LINE, vec![point(x, y)]),
            (
                PathElement::QuadTo { cx0, cy0, x, y },
                Some(&PathElement::QuadTo { cx0: next_x, cy0: next_y, .. }),
            ) if midpoint(point(cx0, cy0), point(next_x, next_y)) == point(x, y) => {
                (SMOOTH_QUAD, vec![point(cx0, cy0)])
            }
            (PathElement::QuadTo { cx0, cy0, x, y }, _) => {
                (QUAD, vec![point(cx0, cy0), point(x, y)])
            }
            (PathElement::Close, _) => continue,
            (PathElement::CurveTo { .. }, _) => unreachable!("TrueType has no cubic curves"),
        };
        let ([left, top], segments) = contours.last_mut().expect("a contour starts with a move");
        segments.push((segment.0, segment.1.iter().map(|[x, y]| [x - *left, y - *top]).collect()));
    }
    contours
}

fn bytes(numbers: &[i32]) -> Vec<u8> {
    let mut bytes = Vec::new();
    for &number in numbers {
        let mut rest = ((number << 1) ^ (number >> 31)) as u32;
        while rest >= 0x80 {
            bytes.push(rest as u8 | 0x80);
            rest >>= 7;
        }
        bytes.push(rest as u8);
    }
    bytes
}
