//! Renames a name everywhere, unless that would change what any program means.
//!
//! No rule of scoping is repeated here. The new name is tried out: each program that it touches is
//! checked again, and every token must mean what it did before.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;
use std::path::{Path, PathBuf};

use dasm_syntax::lexer::{TokenKind, lex};
use draco_diagnostics::{Source, Sources, Span, finalise};
use draco_syntax::scanner::scan;
use draco_syntax::token::Kind;

use crate::document::{Document, Token};
use crate::lines::{Point, Region, Replacement};
use crate::names::{DefinitionId, Meaning};
use crate::problems::Refusal;
use crate::program::Program;
use crate::project::counterpart;
use crate::vocabulary::Vocabulary;
use crate::workspace::{View, Workspace};

/// For each file, the start and the end of each name to replace.
type Places<'a> = BTreeMap<&'a Path, BTreeSet<(usize, usize)>>;

impl Workspace {
    /// The name that a rename here would change, and its place.
    pub fn prepare_rename(&self, path: &Path, point: Point) -> Result<(Region, String), Refusal> {
        let (view, token, _) = self.renamed(path, point)?;
        let (lines, range) = (&view.document.lines, bare_name(view.document, token.span));
        Ok((lines.region(range.clone()), lines.text()[range].to_owned()))
    }

    /// The changes to each file, open or not.
    pub fn rename(
        &self,
        path: &Path,
        point: Point,
        new_name: &str,
    ) -> Result<BTreeMap<PathBuf, Vec<Replacement>>, Refusal> {
        let (view, _, id) = self.renamed(path, point)?;
        let name = valid_name(new_name, &view.program.names.vocabulary, self.settings.strict)?;
        let candidates = self.candidates(view, id);
        if !candidates.is_complete {
            return Err(Refusal::ProjectTooLarge);
        }
        let language = view.program.language;
        let programs: Vec<_> =
            candidates.paths.iter().map(|it| self.check(it, language, &[])).collect();

        let (mut places, mut changes) = (Places::new(), BTreeMap::new());
        for program in &programs {
            let Some(id) = counterpart(view.program, id, program) else { continue };
            refuse_if_taken(program, id, name)?;
            for document in &program.documents {
                for range in document.mentions(id).map(|token| bare_name(document, token.span)) {
                    if places.entry(&document.path).or_default().insert((range.start, range.end)) {
                        let region = document.lines.region(range);
                        let own: &mut Vec<_> = changes.entry(document.path.clone()).or_default();
                        own.push(Replacement { region, text: name.to_owned() });
                    }
                }
            }
        }
        programs.iter().try_for_each(|program| self.try_out(program, &places, name))?;
        Ok(changes)
    }

    fn renamed(
        &self,
        path: &Path,
        point: Point,
    ) -> Result<(View<'_>, Token, DefinitionId), Refusal> {
        let (view, offset) = self.cursor(path, point).ok_or(Refusal::NoName)?;
        let token = *view.document.word_at(offset).ok_or(Refusal::NoName)?;
        let written = || view.document.slice(token.span).to_owned();
        match token.meaning.ok_or(Refusal::NoName)? {
            Meaning::Word(_) => Err(Refusal::Reserved(written())),
            _ if token.definition() == view.program.entry() => Err(Refusal::Entry(written())),
            Meaning::Declares(id) | Meaning::Uses(id) => match &view.program.names[id] {
                // Its uses above it, and in other files, are not known.
                it if it.is_guess && it.is_shared() => Err(Refusal::BrokenDeclaration(written())),
                _ => Ok((view, token, id)),
            },
        }
    }

    fn try_out(&self, before: &Program, places: &Places<'_>, name: &str) -> Result<(), Refusal> {
        let changed = before.documents.iter().filter_map(|document| {
            Some((
                document,
                respell(document.lines.text(), places.get(document.path.as_path())?, name),
            ))
        });
        let changed: Vec<_> = changed.collect();
        if changed.is_empty() {
            return Ok(());
        }
        let after = self.check(&before.path, before.language, &changed);
        if after.entry() != before.entry() {
            return Err(Refusal::Entry(name.to_owned()));
        }
        let errors =
            |program: &Program| program.diagnostics().iter().filter(|it| it.is_error()).count();
        if errors(&after) > errors(before) || !meanings(before).eq(meanings(&after)) {
            let file = before.documents[0].file_name();
            return Err(Refusal::Captures { name: name.to_owned(), file });
        }
        Ok(())
    }
}

/// DASM's `$` is optional, and stays as it was written in each place.
fn bare_name(document: &Document, span: Span) -> Range<usize> {
    span.start() + usize::from(document.slice(span).starts_with('$'))..span.end()
}

/// The name without any `$`, if the language reads it as one name of the program's own.
fn valid_name<'a>(
    written: &'a str,
    vocabulary: &Vocabulary,
    strict: bool,
) -> Result<&'a str, Refusal> {
    let mut sources = Sources::new();
    let file = sources.add(Source::new("", written));
    let whole = Span::new(file, 0..written.len());
    let is_name = match vocabulary.lexicon {
        Some(lexicon) => {
            let mut faults = Vec::new();
            let first = scan(&sources, file, lexicon, &mut faults).list[0];
            finalise(&mut faults, strict);
            first.kind == Kind::Name
                && first.span == whole
                && !faults.iter().any(|it| it.is_error())
        }
        None => matches!(lex(written, file).tokens[..], [only]
            if only.span == whole && matches!(only.kind, TokenKind::Name | TokenKind::Word)),
    };
    if vocabulary.is_reserved(written) {
        return Err(Refusal::Reserved(written.to_owned()));
    }
    let name = is_name.then(|| written.trim_start_matches('$'));
    name.ok_or_else(|| Refusal::InvalidName(written.to_owned()))
}

/// Another function's name is refused too, although the two might live on as overloads.
fn refuse_if_taken(program: &Program, id: DefinitionId, name: &str) -> Result<(), Refusal> {
    let (names, renamed) = (&program.names, &program.names[id]);
    let namesakes = names.named(renamed.owner, name);
    let rival = namesakes.iter().map(|&other| &names[other]).find(|other| {
        other.kind.name_space() == renamed.kind.name_space()
            && other.extent.map(Span::after) == renamed.extent.map(Span::after)
    });
    rival.filter(|_| !namesakes.contains(&id)).map_or(Ok(()), |rival| {
        let document = program.document_of(rival.span);
        let line = document.region(rival.span).start.line + 1;
        Err(Refusal::Taken { name: rival.name.clone(), file: document.file_name(), line })
    })
}

fn meanings(program: &Program) -> impl Iterator<Item = Option<Meaning>> {
    program.documents.iter().flat_map(|document| &document.tokens).map(|token| token.meaning)
}

fn respell(text: &str, places: &BTreeSet<(usize, usize)>, name: &str) -> String {
    let starts = [0].into_iter().chain(places.iter().map(|&(_, end)| end));
    let ends = places.iter().map(|&(start, _)| start).chain([text.len()]);
    starts.zip(ends).map(|(start, end)| &text[start..end]).collect::<Vec<_>>().join(name)
}
