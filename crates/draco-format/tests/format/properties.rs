//! Whatever the layout of a program, formatting keeps its meaning and has nothing left to do after.
#![expect(clippy::disallowed_methods, reason = "the test's own data")]

use std::fs;
use std::path::{Path, PathBuf};

use draco_diagnostics::{Diagnostic, Source, decode};
use draco_format::Syntax;
use draco_sema::Input;

use crate::soundness::{assert_sound, format, load, pieces};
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
fn corpus() -> Vec<(String, Syntax)> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let mut paths: Vec<PathBuf> = ["testdata", "examples"].map(|name| root.join(name)).into();
    let mut programs: Vec<_> = SAMPLES.map(|(text, syntax)| (text.to_owned(), syntax)).into();
    while let Some(path) = paths.pop() {
        if path.is_dir() {
            paths.extend(fs::read_dir(path).unwrap().map(|entry| entry.unwrap().path()));
            continue;
        }
        let syntax = match path.extension().and_then(|extension| extension.to_str()) {
            Some("dpp") => Syntax::Dpp,
            Some("djs" | "ds") => Syntax::DracoScript,
            Some("dasm") => Syntax::Dasm,
            Some("qz") => Syntax::Quetzal,
            Some("acl") => Syntax::Armus,
            Some("ome") => Syntax::Omedetou,
            Some("td") => Syntax::TestDesk,
            _ => continue,
        };
        if let Ok((text, _)) = decode(&fs::read(path).unwrap()) {
            programs.push((Source::new("a", text).text().to_owned(), syntax));
        }
    }
    programs.retain(|(text, syntax)| format(text, *syntax).is_ok());
    assert!(programs.len() > 2 * SAMPLES.len());
    programs
}

/// `text` with one of the fillers before each token.
fn stuffed(text: &str, syntax: Syntax, mut pick: impl FnMut() -> usize) -> String {
    let (line, open, close) =
        if syntax == Syntax::DracoScript { ("$$", "$*", "*$") } else { ("//", "/*", "*/") };
    let fillers = FILLERS.map(|filler| {
        (filler.replace('L', &format!("{line} a; {{")))
            .replace('B', &format!("{open} b {close}"))
            .replace('M', &format!("{open} c\n  d {close}"))
    });
    let (mut stuffed, mut copied) = (String::new(), 0);
    for token in &pieces(text, syntax)[0] {
        stuffed.extend([&text[copied..token.start], &fillers[pick() % FILLERS.len()]]);
        copied = token.start;
    }
    stuffed + &text[copied..]
}

#[test]
fn every_program_keeps_its_tokens_and_settles_at_once() {
    for (source, syntax) in corpus() {
        assert_sound(&source, &format(&source, syntax).unwrap(), syntax);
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
    // In Omedetou a line end is part of the program, and there are no block comments.
    for (source, syntax) in corpus().into_iter().filter(|it| it.1 != Syntax::Omedetou) {
        for round in 0..FILLERS.len() + 4 {
            let source =
                stuffed(&source, syntax, || if round < FILLERS.len() { round } else { random() });
            tried += 1;
            // A line end between `Call` and a name such as `add` makes an instruction of the name.
            match format(&source, syntax) {
                Ok(formatted) => assert_sound(&source, &formatted, syntax),
                Err(_) => refused += 1,
            }
        }
    }
    assert!(refused * 10 < tried, "{refused} of {tried} were refused");
}

/// The DASM of a program in one file, if it has no errors.
fn compiled(source: &str) -> Option<String> {
    let (sources, file) = load(source);
    let input = Input { tree: dpp_front::parse(&sources, file).0, imports: Vec::new() };
    let checked = draco_sema::check(&[input], &sources, &dpp_front::RULES);
    let options = dpp_codegen::Options::default();
    (!checked.diagnostics.iter().any(Diagnostic::is_error))
        .then(|| dpp_codegen::generate(&checked.program, &sources, &options).to_string())
}

#[test]
fn compiled_code_is_formatted_already_and_its_source_map_survives() {
    let sources = corpus().into_iter().filter(|&(_, syntax)| syntax == Syntax::Dpp);
    let listings: Vec<_> = sources.filter_map(|(source, _)| compiled(&source)).collect();
    assert!(!listings.is_empty());
    for listing in listings {
        assert_eq!(format(&listing, Syntax::Dasm).unwrap(), listing);
        let flat: String = listing.lines().map(|line| format!("{}\n", line.trim_start())).collect();
        assert_eq!(format(&flat, Syntax::Dasm).unwrap(), listing);
    }
}
