//! A value as one line of text, written as its language would print it.

use std::fmt::Write;
use std::ops::Range;

use dasm_vm::arithmetic::UNSET;
use dasm_vm::cell::Cell;
use dasm_vm::number;
use draco_sema::layout::{FILE_POSITION, FILE_TEXT};
use draco_sema::rules::Structures;
use draco_sema::types::{Primitive, Type};

use super::{Part, Reader};

/// A text is shown up to this many characters.
const LONGEST_TEXT: usize = 10_000;

/// An array or a structure shows no more parts once its value is this many bytes long.
const LONGEST_PREVIEW: usize = 120;

/// How deep a value shows what is inside it. That is also what ends a cycle.
const PREVIEW_DEPTH: usize = 3;

/// Stands for an element that has not been given a value, where reading one is an error.
const NEVER_SET: &str = "?";

impl Reader<'_> {
    pub fn value(self, part: &Part) -> String {
        let mut value = String::new();
        self.write(&mut value, part, 0);
        value
    }

    fn write(self, out: &mut String, part: &Part, depth: usize) {
        let part = &self.unboxed(part);
        let (words, cell) = (&self.names.rules.words, self.cell(part));
        match part.ty.primitive() {
            _ if self.names.rules.features.elements_start_unset && cell.to_f64() == UNSET => {
                out.push_str(NEVER_SET)
            }
            _ if self.is_null(part) => out.push_str(words.null),
            Some(Primitive::Bool) => {
                out.push_str(if cell.is_zero() { words.false_ } else { words.true_ })
            }
            Some(Primitive::Float) => number::write_decimal(out, cell.to_f64()),
            Some(Primitive::Char) => write_character(out, character(cell)),
            Some(Primitive::Text) => self.write_codes(out, self.addresses(part), depth),
            Some(_) => number::write_plain(out, cell.to_f64()),
            None if part.ty == Type::FILE => self.write_file(out, part, depth),
            None => self.write_parts(out, part, depth),
        }
    }

    fn write_codes(self, out: &mut String, codes: Range<usize>, depth: usize) {
        let longest = if depth == 0 { LONGEST_TEXT } else { LONGEST_PREVIEW };
        write_quoted(out, '"', codes.map(|at| character(self.heap(at))), longest);
    }

    /// An open file shows what is left to read.
    fn write_file(self, out: &mut String, file: &Part, depth: usize) {
        let _ = write!(out, "{}(", self.names.rules.words.file);
        if let Some(text) = self.field(file, FILE_TEXT, Type::TEXT).filter(|it| !self.is_null(it)) {
            let position = self.field(file, FILE_POSITION, Type::INT);
            let read = position.and_then(|it| self.cell(&it).natural()).unwrap_or_default();
            let codes = self.addresses(&text);
            self.write_codes(out, codes.start + read..codes.end, depth + 1);
        }
        out.push(')');
    }

    /// Lists, objects and structures that are made by a call look as they print.
    fn write_parts(self, out: &mut String, whole: &Part, depth: usize) {
        let is_structure = whole.ty.structure().is_some();
        let names_members =
            is_structure && self.names.rules.features.structures == Structures::Declared;
        let [open, comma, close] = if whole.ty.is_list() {
            ["[", ",", "]"]
        } else if is_structure && !names_members {
            out.push_str(&self.names.element_name(whole.ty));
            ["(", ", ", ")"]
        } else {
            ["{", ", ", "}"]
        };
        out.push_str(open);
        for (index, part) in self.parts(whole).enumerate() {
            out.push_str(if index == 0 { "" } else { comma });
            if depth == PREVIEW_DEPTH || out.len() > LONGEST_PREVIEW {
                out.push('…');
                break;
            }
            if names_members {
                let _ = write!(out, "{} = ", part.name);
            }
            self.write(out, &part, depth + 1);
        }
        out.push_str(close);
    }
}

pub(crate) fn write_text(out: &mut String, text: &str) {
    write_quoted(out, '"', text.chars(), LONGEST_TEXT);
}

pub(crate) fn write_character(out: &mut String, character: char) {
    write_quoted(out, '\'', [character].into_iter(), 1);
}

/// Escapes whatever would break the line, or act on a terminal.
fn write_quoted(out: &mut String, quote: char, mut text: impl Iterator<Item = char>, most: usize) {
    out.push(quote);
    for character in text.by_ref().take(most) {
        if character.is_control() || character == quote || character == '\\' {
            out.extend(character.escape_debug());
        } else {
            out.push(character);
        }
    }
    out.push(quote);
    out.extend(text.next().map(|_| '…'));
}

fn character(code: Cell) -> char {
    let character = code.natural().and_then(|code| char::from_u32(code as u32));
    character.unwrap_or(char::REPLACEMENT_CHARACTER)
}
