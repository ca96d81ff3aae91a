//! Whatever the layout of a program, formatting keeps its meaning and has nothing left to do after.
#![expect(clippy::disallowed_methods, reason = "the test's own data")]

use std::fs;
use std::path::{Path, PathBuf};

use draco_diagnostics::{Source, decode};
use draco_format::Syntax;
use draco_pipeline::{Language, MemoryFiles, Options, compile};

use crate::soundness::{assert_sound, format, pieces};
use crate::style::SAMPLES;

/// What goes between two tokens. `L` stands for a line comment, and `B` for a block comment.
const FILLERS: [&str; 12] = [
    " ",
    "\t \u{A0}",
    "\n",
    "\n\n\n  ",
    " B",
    " B B ",
    " L\n",
    "\nL\n\n",
    "\nB",
    "\n\nB\nB L\n",
    " B\n",
    " M",
];

/// Every program of the project that has no syntax error, and the DASM of each that compiles.
fn corpus() -> Vec<(String, Language)> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let mut paths: Vec<PathBuf> = ["testdata", "examples"].map(|name| root.join(name)).into();
    let mut programs: Vec<_> =
        SAMPLES.map(|(text, language)| (text.to_owned(), language.into())).into();
    while let Some(path) = paths.pop() {
        if path.is_dir() {
            paths.extend(fs::read_dir(path).unwrap().map(|entry| entry.unwrap().path()));
            continue;
        }
        let Some(language) = Language::of(&path) else { continue };
        if let Ok((text, _)) = decode(&fs::read(path).unwrap()) {
            programs.push((Source::new("a", text).text().to_owned(), language));
        }
    }
    programs.retain(|(text, language)| format(text, *language).is_ok());
    assert!(programs.len() > 2 * SAMPLES.len());
    programs
}

/// `text` with one of the fillers before each token.
fn stuffed(text: &str, language: Language, mut pick: impl FnMut() -> usize) -> String {
    let line = language.line_comment();
    let (open, close) = language.lexicon().and_then(|it| it.block_comment).unwrap_or(("/*", "*/"));
    let fillers = FILLERS.map(|filler| {
        (filler.replace('L', &format!("{line} a; {{")))
            .replace('B', &format!("{open} b {close}"))
            .replace('M', &format!("{open} c\n  d {close}"))
    });
    let (mut stuffed, mut copied) = (String::new(), 0);
    for token in &pieces(text, language)[0] {
        stuffed.extend([&text[copied..token.start], &fillers[pick() % FILLERS.len()]]);
        copied = token.start;
    }
    stuffed + &text[copied..]
}

#[test]
fn every_program_keeps_its_tokens_and_needs_formatting_once() {
    for (source, language) in corpus() {
        assert_sound(&source, &format(&source, language).unwrap(), language);
    }
}

#[test]
fn so_it_does_with_comments_and_blanks_between_all_its_tokens() {
    let mut state = 1_u64;
    let mut random = move || {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (state >> 33) as usize
    };
    let (mut tried, mut refused) = (0, 0);
    // Where there are no block comments, as in Omedetou, a line end may be part of the program.
    let is_free = |it: Language| it.lexicon().is_none_or(|it| it.block_comment.is_some());
    for (source, language) in corpus().into_iter().filter(|it| is_free(it.1)) {
        for round in 0..FILLERS.len() + 4 {
            let source =
                stuffed(&source, language, || if round < FILLERS.len() { round } else { random() });
            tried += 1;
            // A line end between `Call` and a name such as `add` makes an instruction of the name.
            match format(&source, language) {
                Ok(formatted) => assert_sound(&source, &formatted, language),
                Err(_) => refused += 1,
            }
        }
    }
    assert!(refused * 10 < tried, "{refused} of {tried} were refused");
}

/// The DASM of a program in one file, if it has no errors.
fn compiled(source: &str) -> Option<String> {
    compile(&MemoryFiles::new().with("a.dpp", source), "a.dpp", &Options::default()).0?.to_dasm()
}

#[test]
fn compiled_code_is_formatted_already_and_its_source_map_survives() {
    let sources = corpus().into_iter().filter(|&(_, language)| language == Syntax::Dpp.into());
    let listings: Vec<_> = sources.filter_map(|(source, _)| compiled(&source)).collect();
    assert!(!listings.is_empty());
    for listing in listings {
        assert_eq!(format(&listing, Syntax::Dasm).unwrap(), listing);
        let flat: String = listing.lines().map(|line| format!("{}\n", line.trim_start())).collect();
        assert_eq!(format(&flat, Syntax::Dasm).unwrap(), listing);
    }
}
