//! New contents for a source file: mended, or formatted. Writing them is up to the caller.

use std::collections::BTreeMap;
use std::path::Path;

use dasm_syntax::NEWER_FORMAT;
use draco_diagnostics::{Diagnostic, Edit, FileId, Fix, Kind, Sources, Text, finalise};

use crate::commands::with_main;
use crate::files::Files;
use crate::front::{Unit, with_room};
use crate::imports::parse_program;
use crate::language::{FrontEnd, Language};
use crate::loader::{Loader, Opened, Store};
use crate::options::Options;
use crate::outcome::Outcome;
use crate::stages::syntax::lend;

/// The most times that a file is checked and mended. One fix can uncover the next.
pub const MAX_FIX_ROUNDS: usize = 64;

pub struct Mended {
    /// In the encoding of the file, and with its line ends.
    pub bytes: Vec<u8>,
    /// The message of each problem that was mended.
    pub problems: Vec<Text>,
    /// The rounds ran out before the fixes did.
    pub is_unfinished: bool,
}

pub struct Formatted {
    /// In the encoding of the file, and with its line ends.
    pub bytes: Vec<u8>,
    pub is_changed: bool,
}

/// Applies each certain fix to one file, and checks it again, until there is none. The files that it
/// imports are only read.
///
/// `None` if there is nothing to mend or the file cannot be read, which a check will report.
pub fn fix(files: &dyn Files, path: &Path, options: &Options) -> Option<Mended> {
    let mut loader = Loader { files, options, store: &mut Store::default() };
    let original = loader.open_main(path).ok()?;
    let untouched = loader.store.clone();
    let (mut main, mut problems) = (original.clone(), Vec::new());
    let mut rounds = 0;
    let is_unfinished = loop {
        let diagnostics = with_room(|| Unit::analyse(&mut loader, &main).diagnostics);
        let (mended, edits) = choose(&diagnostics, main.file);
        if edits.is_empty() || rounds == MAX_FIX_ROUNDS {
            break !edits.is_empty();
        }
        rounds += 1;
        problems.extend(mended);
        let text = apply(loader.store.sources[main.file].text(), &edits);
        *loader.store = untouched.clone();
        main = loader.replace(&original, text);
    };
    let bytes = loader.encode(original.file, loader.store.sources[main.file].text())?;
    (rounds > 0).then_some(Mended { bytes, problems, is_unfinished })
}

/// The messages of the problems to mend in this round, and their edits in source order. A fix that
/// overlaps or touches an earlier one waits for the next round.
fn choose(diagnostics: &[Diagnostic], file: FileId) -> (Vec<Text>, Vec<&Edit>) {
    let mut messages = Vec::new();
    let mut chosen: BTreeMap<(usize, usize), &Edit> = BTreeMap::new();
    for diagnostic in diagnostics {
        let Some(edits) = diagnostic.fix().filter(|fix| fix.is_certain()).map(Fix::edits) else {
            continue;
        };
        let is_free = |edit: &Edit| {
            let span = edit.span();
            let nearest = chosen.range(..=(span.end(), usize::MAX)).next_back();
            span.file() == file && nearest.is_none_or(|(&(_, end), _)| end < span.start())
        };
        if edits.iter().all(is_free) {
            chosen.extend(edits.iter().map(|it| ((it.span().start(), it.span().end()), it)));
            messages.push(diagnostic.message().clone());
        }
    }
    (messages, chosen.into_values().collect())
}

fn apply(text: &str, edits: &[&Edit]) -> String {
    let (mut edited, mut copied) = (String::with_capacity(text.len()), 0);
    for edit in edits {
        edited.extend([&text[copied..edit.span().start()], edit.replacement()]);
        copied = edit.span().end();
    }
    edited + &text[copied..]
}

/// Formats one file, unless it cannot be read or has lexical or syntax errors.
pub fn format(files: &dyn Files, path: &Path, options: &Options) -> (Option<Formatted>, Outcome) {
    with_main(files, path, options, |loader, main| {
        let (sources, language) = (loader.store.sources.clone(), main.language);
        let text = match format_source(&sources, main.file, language) {
            Ok(text) => text,
            Err(_) if parses_with_its_imports(loader, &main) => {
                (language.definition().lay_out)(&sources, main.file)
            }
            Err(errors) => return Ok((None, errors)),
        };
        let is_changed = text != sources[main.file].text();
        Ok((
            loader.encode(main.file, &text).map(|bytes| Formatted { bytes, is_changed }),
            Vec::new(),
        ))
    })
}

/// The formatted text of a source that stands alone, or else its lexical and syntax errors.
pub fn format_source(
    sources: &Sources,
    file: FileId,
    language: Language,
) -> Result<String, Vec<Diagnostic>> {
    let mut errors = lend(sources, file, language, |_| ()).1;
    // The syntax of a file in a newer format has not been judged.
    errors.retain(|it| it.is_error() && (it.kind() != Kind::Semantic || it.code() == NEWER_FORMAT));
    finalise(&mut errors, false);
    if errors.is_empty() { Ok((language.definition().lay_out)(sources, file)) } else { Err(errors) }
}

/// What looks like a slip from another language may be a name that an imported file declares.
fn parses_with_its_imports(loader: &mut Loader<'_>, main: &Opened) -> bool {
    let FrontEnd::Compiled(compiler) = main.language.front_end() else { return false };
    let mut problems = Vec::new();
    parse_program(loader, main, compiler, &mut problems);
    problems.retain(|problem| problem.is_error() && problem.kind() != Kind::Semantic);
    !problems.iter().filter_map(Diagnostic::span).any(|span| span.file() == main.file)
}
