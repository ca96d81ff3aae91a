//! From a flat list of items to a module: finds the functions and resolves every name.

use std::borrow::Cow;
use std::collections::hash_map::{Entry, HashMap};

use draco_diagnostics::{Diagnostic, FileId, Sources, Span, closest};

use crate::builder::Builder;
use crate::builtin::{self, Builtin, Drawing};
use crate::comments::{self, Annotation, FORMAT_VERSION};
use crate::grammar::{self, Item, ItemKind};
use crate::instruction::{Callee, FunctionId, Instruction, LabelId, Mnemonic};
use crate::lexer::{Token, lex};
use crate::module::Module;
use crate::problem::{Problem, is_flooded};

/// Looking for a similar name takes a pass over all names, so only the first errors get one.
const MAX_SUGGESTIONS: usize = 100;

/// Reads a DASM file. There is a module unless one of the diagnostics is an error.
pub fn parse(sources: &Sources, file: FileId) -> (Option<Module>, Vec<Diagnostic>) {
    let source = sources[file].text();
    let lexed = lex(source, file);
    let items = grammar::items(source, &lexed.tokens);
    let mut linker = Linker {
        source,
        builder: Builder::new(),
        functions: HashMap::new(),
        unsigned: HashMap::new(),
        labels: HashMap::new(),
        suggestions_left: MAX_SUGGESTIONS,
        diagnostics: lexed.diagnostics,
    };
    let owners = linker.declare(&items, &lexed.tokens);
    if let Err(newer) = linker.emit(&items, &owners, &lexed.comments) {
        return (None, vec![newer]);
    }
    let Linker { builder, diagnostics, .. } = linker;
    if is_flooded(&diagnostics)
        && let Some(first) = diagnostics.iter().filter_map(Diagnostic::span).min()
    {
        return (None, vec![Problem::TooManyErrors.at(source, first)]);
    }
    let is_sound = !diagnostics.iter().any(Diagnostic::is_error);
    (is_sound.then(|| builder.finish()), diagnostics)
}

/// A name without its first `$`, in lower case.
type Key<'a> = Cow<'a, str>;

struct Linker<'a> {
    source: &'a str,
    builder: Builder,
    functions: HashMap<Key<'a>, (FunctionId, Span)>,
    /// The functions again, without any `$` in front. A call may have more of them, or fewer.
    unsigned: HashMap<String, FunctionId>,
    labels: HashMap<(FunctionId, Key<'a>), (LabelId, Span)>,
    suggestions_left: usize,
    diagnostics: Vec<Diagnostic>,
}

impl<'a> Linker<'a> {
    /// Declares every function and label, and returns the function that each item belongs to.
    fn declare(&mut self, items: &[Item], tokens: &[Token]) -> Vec<FunctionId> {
        let mut open: Option<(FunctionId, Span)> = None;
        let mut owners = Vec::with_capacity(items.len());
        for item in items {
            let owner = open.map_or(FunctionId::TOP_LEVEL, |(function, _)| function);
            owners.push(owner);
            let opened = match item.kind {
                ItemKind::Function(name) => self.declare_function(name),
                // A header that is wrong still opens a function, or its `End` would be blamed too.
                ItemKind::MissingOperand(Mnemonic::Function) => self.builder.declare_function("?"),
                ItemKind::UnknownWord(word) if self.meant(word) == Some(Mnemonic::Function) => {
                    // It has its name too, or every call to it would be blamed.
                    let next = tokens.get(tokens.partition_point(|token| token.span <= word));
                    match next.filter(|next| grammar::is_leftover(next)) {
                        Some(name) => self.declare_function(name.span),
                        None => self.builder.declare_function("?"),
                    }
                }
                ItemKind::UnknownWord(word) if self.meant(word) == Some(Mnemonic::End) => {
                    open = None;
                    continue;
                }
                ItemKind::End => {
                    if open.take().is_none() {
                        self.report(Problem::StrayEnd, item.span);
                    }
                    continue;
                }
                ItemKind::Label(name) => {
                    self.declare_label(owner, name);
                    continue;
                }
                _ => continue,
            };
            if let Some((_, header)) = open.replace((opened, item.span)) {
                self.report(Problem::UnclosedFunction { next: Some(item.span) }, header);
            }
        }
        if let Some((_, header)) = open {
            self.report(Problem::UnclosedFunction { next: None }, header);
        }
        owners
    }

    fn declare_function(&mut self, name: Span) -> FunctionId {
        let function = self.builder.declare_function(self.name(name));
        let (first, at) = *self.functions.entry(self.key(name)).or_insert((function, name));
        self.unsigned.entry(self.key(name).trim_start_matches('$').to_owned()).or_insert(function);
        if first != function {
            self.report(Problem::DuplicateFunction { first: at }, name);
        }
        function
    }

    fn declare_label(&mut self, owner: FunctionId, name: Span) {
        let written = self.name(name);
        self.builder.switch_to(owner);
        match self.labels.entry((owner, self.key(name))) {
            Entry::Vacant(entry) => drop(entry.insert((self.builder.new_label(written), name))),
            Entry::Occupied(entry) => {
                let first = entry.get().1;
                self.report(Problem::DuplicateLabel { first }, name);
            }
        }
    }

    /// Fails if the file's format is too new, which makes every other error beside the point.
    fn emit(
        &mut self,
        items: &[Item],
        owners: &[FunctionId],
        comments: &[Span],
    ) -> Result<(), Diagnostic> {
        let mut reader = comments::Reader::default();
        let mut comments = comments.iter().peekable();
        for index in 0..=items.len() {
            let owner = owners.get(index).copied().unwrap_or(FunctionId::TOP_LEVEL);
            let start = items.get(index).map_or(usize::MAX, |item| item.span.start());
            self.builder.switch_to(owner);
            while let Some(&comment) = comments.next_if(|comment| comment.start() < start) {
                match reader.read(&self.source[comment.range()]) {
                    Some(Annotation::Version(version)) if version > FORMAT_VERSION => {
                        return Err(Problem::NewerFormat(version).at(self.source, comment));
                    }
                    Some(Annotation::Statement(origin)) => self.builder.mark_statement(origin),
                    Some(Annotation::Expression(origin)) => self.builder.mark_expression(origin),
                    Some(Annotation::Version(_)) | None => {}
                }
            }
            if let Some(item) = items.get(index)
                && let Some(instruction) = self.resolve(item, owner)
            {
                self.builder.emit_parsed(instruction, item.span);
            }
        }
        self.builder.set_source_files(reader.files);
        Ok(())
    }

    fn resolve(&mut self, item: &Item, owner: FunctionId) -> Option<Instruction> {
        match item.kind {
            ItemKind::Plain(instruction) => return Some(instruction),
            ItemKind::Br(name) => return self.label(owner, name).map(Instruction::Br),
            ItemKind::BrIf(name) => return self.label(owner, name).map(Instruction::BrIf),
            ItemKind::Call(name) => return self.callee(name).map(Instruction::Call),
            ItemKind::Label(name) => {
                let label = self.label(owner, name)?;
                self.builder.place_parsed(label, item.span);
            }
            ItemKind::End => self.builder.end_parsed(item.span),
            ItemKind::MissingOperand(mnemonic) => {
                self.report(Problem::MissingOperand(mnemonic), item.span);
            }
            ItemKind::UnknownWord(word) => {
                let similar = self.meant(word).map(Mnemonic::name);
                self.report(Problem::UnknownInstruction { similar }, word);
            }
            ItemKind::Function(_) | ItemKind::Broken => {}
        }
        None
    }

    fn label(&mut self, owner: FunctionId, name: Span) -> Option<LabelId> {
        let key = (owner, self.key(name));
        if let Some(&(label, _)) = self.labels.get(&key) {
            return Some(label);
        }
        let (mut similar, mut is_elsewhere) = (None, false);
        if self.may_suggest() {
            let own = self.labels.iter().filter(|((function, _), _)| *function == owner);
            similar = self.similar(name, own.map(|(_, &(_, span))| span), []);
            is_elsewhere = self.labels.keys().any(|(_, other)| *other == key.1);
        }
        self.report(Problem::UnknownLabel { similar, is_elsewhere }, name);
        None
    }

    fn callee(&mut self, name: Span) -> Option<Callee> {
        let key = self.key(name);
        let unsigned = key.trim_start_matches('$');
        let callee = (self.functions.get(&key).map(|&(function, _)| Callee::Function(function)))
            .or_else(|| provided(&key))
            .or_else(|| self.unsigned.get(unsigned).copied().map(Callee::Function))
            .or_else(|| provided(unsigned));
        if callee.is_none() {
            let mut similar = None;
            if self.may_suggest() {
                let own = self.functions.values().map(|&(_, span)| span);
                similar = self.similar(name, own, builtin::names());
            }
            self.report(Problem::UnknownFunction { similar }, name);
        }
        callee
    }

    fn may_suggest(&mut self) -> bool {
        self.suggestions_left.checked_sub(1).map(|left| self.suggestions_left = left).is_some()
    }

    /// The name closest to `name`; among equals, the one that is declared first.
    fn similar(
        &self,
        name: Span,
        declared: impl Iterator<Item = Span>,
        provided: impl IntoIterator<Item = &'static str>,
    ) -> Option<&'a str> {
        let mut declared: Vec<_> = declared.collect();
        declared.sort_unstable();
        let mut candidates: Vec<_> = declared.into_iter().map(|span| self.name(span)).collect();
        for name in provided {
            candidates.push(name);
        }
        closest(self.name(name), candidates)
    }

    /// The mnemonic that an unknown word is probably a slip for.
    fn meant(&self, word: Span) -> Option<Mnemonic> {
        closest(self.name(word), Mnemonic::all().map(Mnemonic::name)).and_then(Mnemonic::named)
    }

    fn name(&self, span: Span) -> &'a str {
        let written = &self.source[span.range()];
        written.strip_prefix('$').unwrap_or(written)
    }

    fn key(&self, span: Span) -> Key<'a> {
        let name = self.name(span);
        if name.contains(char::is_uppercase) { name.to_lowercase().into() } else { name.into() }
    }

    fn report(&mut self, problem: Problem<'_>, span: Span) {
        problem.report(self.source, span, &mut self.diagnostics);
    }
}

fn provided(name: &str) -> Option<Callee> {
    Builtin::named(name).map(Callee::Builtin).or_else(|| Drawing::named(name).map(Callee::Drawing))
}
