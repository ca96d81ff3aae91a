//! The texts that a program starts with, at the foot of the heap.
//!
//! A text is laid out as an array of one dimension: the address of its first character, and its
//! length. Each literal is made once, and the code names it by its address.

use draco_diagnostics::spelling;
use indexmap::IndexMap;

use super::writer::{Atom, H, Writer};
use crate::excerpt::shortened;

/// The function that puts them in place.
pub(super) const SETUP: &str = "load_texts";

const HEADER: usize = 2;

/// Room for the longest decimal number, as a text.
const DIGIT_CELLS: usize = 400;

pub(super) struct Literals<'a> {
    addresses: IndexMap<&'a str, usize>,
    next: usize,
}

impl<'a> Literals<'a> {
    /// Address 0 is null. Two buffers follow, in which numbers become texts without any garbage.
    pub(super) fn new() -> Self {
        Self { addresses: IndexMap::new(), next: 1 + 2 * DIGIT_CELLS }
    }

    pub(super) fn buffer(side: usize) -> Atom {
        (1 + side * DIGIT_CELLS).into()
    }

    pub(super) fn address(&mut self, text: &'a str) -> Atom {
        let address = *self.addresses.entry(text).or_insert_with(|| {
            let address = self.next;
            self.next += HEADER + text.chars().count();
            address
        });
        address.into()
    }

    /// The first free cell. One is left at 0 before it, as after every text that is made later.
    pub(super) fn end(&self) -> usize {
        self.next + 1
    }

    pub(super) fn write(&self, out: &mut Writer<'_>) {
        let about = out.locale.pick(
            "Puts each text in the heap: where it starts, its length and its characters.",
            "Pone cada texto en el heap: dónde empieza, su longitud y sus caracteres.",
        );
        out.open(SETUP, &[about.to_owned()]);
        for (text, &address) in &self.addresses {
            out.remark(quoted(text));
            let header = [address + HEADER, text.chars().count()];
            let cells = header.into_iter().chain(text.chars().map(|character| character as usize));
            for (offset, value) in cells.enumerate() {
                let cell = out.heap(address.into(), offset);
                out.assign(cell, value);
            }
        }
        out.assign(H, self.end());
        out.statement("return");
        out.close();
    }
}

/// A text for a comment.
pub(super) fn quoted(text: &str) -> String {
    shortened(&spelling::quoted(text, '"'))
}
