//! All that the rest of Draco knows of DASM.

use dasm_syntax::{CODES, EXPLANATIONS};
use draco_diagnostics::explanation::Catalogue;
use draco_language::definition::{Definition, FrontEnd, Scanner};

use crate::layout::lay_out;
use crate::reference::REFERENCE;

/// DASM, for the list of languages.
pub static DEFINITION: Definition = Definition {
    name: "dasm",
    title: "DASM",
    extensions: &["dasm"],
    scanner: Scanner::Own { line_comment: "//", block_words: [&["function"], &["end"]] },
    front_end: FrontEnd::Dasm,
    catalogue: Catalogue { codes: CODES, pages: EXPLANATIONS },
    lay_out: |sources, file| lay_out(sources[file].text(), file),
    reference: REFERENCE,
    ebnf: include_str!("grammar.ebnf"),
    skeletons: include_str!("skeletons.txt"),
    frame: ["", ""],
    second_frame: None,
};
