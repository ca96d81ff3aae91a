//! What can be typed at the cursor.

use std::cmp::Reverse;
use std::collections::HashSet;
use std::path::Path;

use dasm_syntax::instruction::Mnemonic;
use draco_pipeline::inspect::FrontEnd;
use draco_syntax::scanner::is_word_part;

use crate::lines::{Point, Region};
use crate::names::{Definition, Meaning};
use crate::scope::{Receiver, Scope};
use crate::vocabulary::{NameKind, Word};
use crate::workspace::Workspace;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Completion {
    /// What is shown, and inserted.
    pub label: String,
    /// What the typed text is to be matched against: the label, less a `$` that was not typed.
    pub filter: String,
    pub kind: NameKind,
    /// The declaration, or a function's first signature.
    pub detail: String,
    /// Markdown, for the language's own words.
    pub reference: &'static str,
    /// What has been typed of it.
    pub region: Region,
}

/// The program's names, the nearest first, and then the language's words.
type Candidates<'a> = (Vec<&'a Definition>, Vec<&'a Word>);

impl Workspace {
    /// The most relevant come first. The editor filters them by what has been typed.
    pub fn completions(&self, path: &Path, point: Point) -> Vec<Completion> {
        let Some((view, offset)) = self.cursor(path, point) else { return Vec::new() };
        let (scope, document) = (view.scope(), view.document);
        let is_dasm = matches!(view.program.language.front_end(), FrontEnd::Dasm);
        let before = &document.lines.text()[..offset];
        let is_part = |it| is_word_part(it) || is_dasm && matches!(it, '$' | '.' | '#');
        let start = before.trim_end_matches(is_part).len();
        let typed = &before[start..];
        let is_number = typed.starts_with(|it: char| it.is_ascii_digit() || it == '#');
        let interpolates = scope.names.vocabulary.lexicon.is_some_and(|it| it.interpolates);
        // An editor asks after each `$`, which in a page starts a comment.
        let is_comment_sign = before[..start].ends_with('$') && !interpolates;
        if is_number
            || is_comment_sign
            || document.is_in_comment(offset)
            || (document.is_in_quotes(offset) && !(interpolates && before.ends_with('$')))
        {
            return Vec::new();
        }

        let (definitions, words) =
            if is_dasm { in_dasm(scope, start) } else { in_source(scope, start) };
        let own = definitions.into_iter().map(|it| (&*it.name, it.kind, it.detail.as_str(), ""));
        let given = words.into_iter().map(|it| {
            let detail = it.signatures.first().map_or("", |first| &first.label);
            (it.label(), it.kind, detail, it.reference)
        });
        let mut seen = HashSet::new();
        let region = document.lines.region(start..offset);
        own.chain(given)
            .filter(|(name, kind, ..)| {
                seen.insert((scope.names.vocabulary.key(name), kind.name_space()))
            })
            .map(|(name, kind, detail, reference)| {
                let filter =
                    if typed.starts_with('$') { name } else { name.trim_start_matches('$') };
                let (label, filter, detail) =
                    (name.to_owned(), filter.to_owned(), detail.to_owned());
                Completion { label, filter, kind, detail, reference, region }
            })
            .collect()
    }
}

fn in_source(scope: Scope<'_>, start: usize) -> Candidates<'_> {
    let document = scope.document;
    let count = document.count_before(start);
    let sign = document.text_before(count);
    let receiver = matches!(sign, "." | ":").then(|| scope.receiver(count - 1)).flatten();
    let methods = words(scope, |word| receiver.is_some_and(|receiver| receiver.has(word)));
    if sign == "." || !methods.is_empty() {
        let members = match receiver {
            Some(Receiver::Structure(id)) => {
                let is_inside = scope.owners(start).any(|owner| owner == Some(id));
                definitions(scope, |it| it.owner == Some(id) && (is_inside || !it.is_private))
            }
            Some(Receiver::Globals) => {
                definitions(scope, |it| it.is_top_level() && it.kind == NameKind::Variable)
            }
            _ => Vec::new(),
        };
        return (members, methods);
    }
    if is_new_name(scope, count, start) {
        return Candidates::default();
    }
    let mut visible = definitions(scope, scope.visibility(count));
    visible.sort_by_key(|definition| Reverse(definition.extent));
    (visible, words(scope, Word::stands_alone))
}

/// Whether a name is being made up, so that none of the existing ones is of any use.
fn is_new_name(scope: Scope<'_>, count: usize, start: usize) -> bool {
    let document = scope.document;
    let Some(previous) = count.checked_sub(1) else { return false };
    let is_declared = document.word_at(start).is_some_and(|word| word.declares());
    document.is_one_line(document.tokens[previous].span.end(), start)
        && (is_declared || scope.type_named_by(previous).is_some())
}

fn in_dasm(scope: Scope<'_>, start: usize) -> Candidates<'_> {
    let document = scope.document;
    let previous = document.tokens[..document.count_before(start)].last();
    let mnemonic = previous.and_then(|token| match token.meaning? {
        Meaning::Word(id) => Mnemonic::named(&scope.names.vocabulary[id].spelling),
        Meaning::Declares(_) | Meaning::Uses(_) => None,
    });
    let (kind, owner) = match mnemonic {
        Some(Mnemonic::Br | Mnemonic::BrIf) => (NameKind::Label, document.item_at(start)),
        Some(Mnemonic::Call) => (NameKind::Function, None),
        Some(Mnemonic::Get(_) | Mnemonic::Set(_) | Mnemonic::Tee(_)) => (NameKind::Register, None),
        Some(Mnemonic::Function) => return Candidates::default(),
        Some(Mnemonic::Operation(_) | Mnemonic::End) | None => (NameKind::Instruction, None),
    };
    let own = definitions(scope, |it| it.kind == kind && it.owner == owner);
    (own, words(scope, |it| it.kind == kind))
}

fn definitions(scope: Scope<'_>, wanted: impl Fn(&Definition) -> bool) -> Vec<&Definition> {
    scope.names.iter().map(|(_, definition)| definition).filter(|it| wanted(it)).collect()
}

fn words(scope: Scope<'_>, wanted: impl Fn(&Word) -> bool) -> Vec<&Word> {
    scope.names.vocabulary.iter().filter(|word| word.is_offered && wanted(word)).collect()
}
