//! The syntax tree.

use std::path::Path;

use draco_diagnostics::{Diagnostic, FileId, Kind, Sources, finalise};
use draco_syntax::scanner::Lexicon;
use dracoscript::analysis::{LEXICON, analyse};

use crate::commands::with_main;
use crate::files::Files;
use crate::front::{Unit, with_room};
use crate::imports::parse_program;
use crate::language::{FrontEnd, Language};
use crate::options::Options;
use crate::outcome::Outcome;

/// One file, as its parser understood it.
#[derive(Clone, Copy)]
pub struct Parsed<'a> {
    pub sources: &'a Sources,
    pub file: FileId,
    pub language: Language,
    /// DASM has none.
    pub tree: Option<(Root<'a>, &'static Lexicon)>,
}

#[derive(Clone, Copy)]
pub enum Root<'a> {
    Compiled(&'a draco_syntax::tree::File),
    Script(&'a dracoscript::tree::Block),
}

/// Lends the tree of a program's main file to `work`. The outcome is that of a check, unless `work`
/// refuses the file.
pub fn of_file<T>(
    files: &dyn Files,
    path: &Path,
    options: &Options,
    work: impl FnOnce(Parsed<'_>) -> Result<T, Diagnostic>,
) -> (Option<T>, Outcome) {
    with_main(files, path, options, |loader, main| {
        let (file, language) = (main.file, main.language);
        let made = match language.front_end() {
            // What the imported files declare bears on how the main one is read.
            FrontEnd::Compiled(compiler) => {
                let inputs = parse_program(loader, &main, compiler, &mut Vec::new());
                let tree = Some((Root::Compiled(&inputs[0].tree), compiler.lexicon));
                work(Parsed { sources: &loader.store.sources, file, language, tree })
            }
            _ => lend(&loader.store.sources, file, language, work).0,
        };
        Ok((Some(made?), Unit::analyse(loader, &main).diagnostics))
    })
}

/// Lends the tree of a source to `work`. Nothing is imported, and the diagnostics are only the
/// lexical and syntactic ones.
pub fn of_source<T>(
    sources: &Sources,
    file: FileId,
    language: Language,
    strict: bool,
    work: impl FnOnce(Parsed<'_>) -> T,
) -> (T, Vec<Diagnostic>) {
    let (made, mut diagnostics) = lend(sources, file, language, work);
    diagnostics.retain(|problem| matches!(problem.kind(), Kind::Lexical | Kind::Syntax));
    finalise(&mut diagnostics, strict);
    (made, diagnostics)
}

/// The same, with every diagnostic as the parser left it.
pub(crate) fn lend<T>(
    sources: &Sources,
    file: FileId,
    language: Language,
    work: impl FnOnce(Parsed<'_>) -> T,
) -> (T, Vec<Diagnostic>) {
    let bare = Parsed { sources, file, language, tree: None };
    with_room(|| match language.front_end() {
        FrontEnd::Compiled(compiler) => {
            let (tree, diagnostics) = compiler.parse(sources, file, &[]);
            let tree = Some((Root::Compiled(&tree), compiler.lexicon));
            (work(Parsed { tree, ..bare }), diagnostics)
        }
        FrontEnd::Script => {
            let (analysis, diagnostics) = analyse(sources, file);
            let tree = Some((Root::Script(&analysis.tree), &LEXICON));
            (work(Parsed { tree, ..bare }), diagnostics)
        }
        FrontEnd::Dasm => (work(bare), dasm_syntax::parse(sources, file).1),
    })
}
