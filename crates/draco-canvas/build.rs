//! Writes the embedded font, less what the canvas never reads: hints, kerning and glyph names.
//! That halves it, and the static site sends it to phones.

// A build script is all about files and the environment.
#![allow(clippy::disallowed_methods)]

use std::collections::BTreeMap;
use std::path::Path;
use std::{env, fs, io};

const TABLES: [&[u8]; 7] = [b"cmap", b"glyf", b"head", b"hhea", b"hmtx", b"loca", b"maxp"];

/// The bytes before a TrueType file's table records, and those of one record.
const HEADER: usize = 12;
const RECORD: usize = 16;

fn main() -> io::Result<()> {
    let font = dejavu::sans::regular();
    let records = font[HEADER..].chunks(RECORD).take(number(&font[4..6]));
    let table = |record: &[u8]| font[number(&record[8..12])..][..number(&record[12..])].to_vec();
    let mut tables: BTreeMap<_, _> = records.map(|it| (&it[..4], table(it))).collect();
    tables.retain(|tag, _| TABLES.contains(tag));

    // This font's offsets have 32 bits.
    let offsets: Vec<_> = tables[&b"loca"[..]].chunks(4).map(number).collect();
    let (mut glyphs, mut locations) = (Vec::new(), vec![0; 4]);
    for ends in offsets.windows(2) {
        glyphs.extend(unhinted(&tables[&b"glyf"[..]][ends[0]..ends[1]]));
        locations.extend(long(glyphs.len()));
    }
    tables.extend([(&b"glyf"[..], glyphs), (b"loca", locations)]);

    let mut file = [&font[..4], &[0, TABLES.len() as u8], &[0; 6]].concat();
    let mut offset = HEADER + RECORD * tables.len();
    for (tag, table) in &tables {
        file.extend([tag, &[0; 4][..], &long(offset), &long(table.len())].concat());
        offset += table.len();
    }
    file.extend(tables.into_values().flatten());
    println!("cargo::rerun-if-changed=build.rs");
    fs::write(Path::new(&env::var_os("OUT_DIR").expect("cargo sets it")).join("font.ttf"), file)
}

/// A simple glyph has its instructions after the ends of its contours. Others are kept whole.
fn unhinted(glyph: &[u8]) -> Vec<u8> {
    let Some(contours @ 1..0x8000) = glyph.get(..2).map(number) else { return glyph.to_vec() };
    let (head, rest) = glyph.split_at(10 + 2 * contours);
    [head, &[0, 0], &rest[2 + number(&rest[..2])..]].concat()
}

fn number(bytes: &[u8]) -> usize {
    bytes.iter().fold(0, |number, &byte| number << 8 | usize::from(byte))
}

fn long(number: usize) -> [u8; 4] {
    (number as u32).to_be_bytes()
}
