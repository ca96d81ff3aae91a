//! The tree of a file, or of a lone expression.

use std::path::Path;

use draco_diagnostics::{Diagnostic, Locale, Source, Sources, Span};
use draco_pipeline::stages::syntax;
use draco_pipeline::{Files, Language, Options, Outcome};

use crate::convert::convert;
use crate::kind::Family;
use crate::problems;
use crate::tree::{Node, Tree};

/// The tree of a file, and what a check finds in it. A file with errors has a tree too; one that
/// cannot be read, or is DASM, has none.
pub fn file(files: &dyn Files, path: &Path, options: &Options) -> (Option<Tree>, Outcome) {
    syntax::of_file(files, path, options, convert)
}

/// A lone expression or assignment, whose names need no declaring.
#[derive(Debug)]
pub struct Lone {
    /// If it has errors, there may be none.
    pub tree: Option<Tree>,
    pub sources: Sources,
    pub diagnostics: Vec<Diagnostic>,
}

/// Reads `text` as an expression, which messages call `name`. Fails if the language has none.
pub fn expression(
    name: &str,
    text: &str,
    language: Language,
    strict: bool,
) -> Result<Lone, Diagnostic> {
    let mut sources = Sources::new();
    let file = sources.add(Source::new(name, text.trim().trim_end_matches(';')));
    let whole = Span::new(file, 0..sources[file].text().len());
    let read = |[before, after]: [&str; 2]| {
        Framed { sources: &sources, whole, before, after }.read(language, strict)
    };
    let first = read(language.definition().frame)?;
    let second = language.definition().second_frame.filter(|_| first.has_errors());
    Ok(second.map(read).transpose()?.filter(|it| !it.has_errors()).unwrap_or(first))
}

impl Lone {
    pub fn has_errors(&self) -> bool {
        self.diagnostics.iter().any(Diagnostic::is_error)
    }
}

/// An expression inside a program, of which the student is to see nothing.
struct Framed<'a> {
    /// They hold the expression alone, at `whole`.
    sources: &'a Sources,
    whole: Span,
    before: &'a str,
    after: &'a str,
}

impl Framed<'_> {
    fn read(&self, language: Language, strict: bool) -> Result<Lone, Diagnostic> {
        let text = [self.before, self.sources.slice(self.whole), self.after].concat();
        let mut program = Sources::new();
        let file = program.add(Source::new("", text));
        let (tree, found) = syntax::of_source(&program, file, language, strict, convert);
        let tree = self.cut_out(&tree?);
        let diagnostics = found.iter().map(|problem| self.moved(problem)).collect();
        let mut lone = Lone { tree, sources: self.sources.clone(), diagnostics };
        if lone.tree.is_none() && (!lone.has_errors() || self.whole.range().is_empty()) {
            lone.diagnostics = vec![problems::not_an_expression(self.whole)];
        }
        Ok(lone)
    }

    /// The part of the program's tree that the student wrote, if that is one expression.
    fn cut_out(&self, program: &Tree) -> Option<Tree> {
        let written = self.before.len()..self.before.len() + self.whole.end();
        let is_written = |node: &Node| node.depth > 0 && written.contains(&node.span.start());
        let first = program.nodes.iter().position(is_written)?;
        let (root, subtree) = (&program.nodes[first], program.subtree(first));
        let is_expression = root.kind.is_operation() || root.kind.family() == Family::Value;
        let is_alone = !program.nodes[first + subtree.len()..].iter().any(is_written);
        let moved = |node: &Node| Node {
            role: node.role.filter(|_| node.depth > root.depth),
            span: self.span(node.span),
            depth: node.depth - root.depth,
            children: node.children.iter().map(|child| child - first).collect(),
            ..node.clone()
        };
        (is_expression && is_alone).then(|| Tree {
            nodes: subtree.iter().map(moved).collect(),
            sources: self.sources.clone(),
            language: program.language,
        })
    }

    fn moved(&self, problem: &Diagnostic) -> Diagnostic {
        if let Some(span) = problem.span().filter(|_| self.speaks_of_frame(problem)) {
            return problems::not_an_expression(self.span(span));
        }
        let start = if problem.is_error() { Diagnostic::error } else { Diagnostic::warning };
        let moved = start(problem.code(), problem.message().clone());
        let moved = problem
            .labels()
            .iter()
            .fold(moved, |moved, label| moved.at(self.span(label.span()), label.message().clone()));
        let moved = problem.notes().iter().cloned().fold(moved, Diagnostic::with_note);
        problem.help().cloned().into_iter().fold(moved, Diagnostic::with_help)
    }

    /// Whether a message quotes a sign that ends the frame, and that the student has not written.
    fn speaks_of_frame(&self, problem: &Diagnostic) -> bool {
        let (message, written) =
            (problem.message().get(Locale::English), self.sources.slice(self.whole));
        let mut signs = self.after.matches([';', '}']).filter(|sign| !written.contains(sign));
        signs.any(|sign| message.contains(&format!("`{sign}`")))
    }

    /// The part of the expression that is nearest to a span of the program.
    fn span(&self, span: Span) -> Span {
        let offset = |at: usize| at.saturating_sub(self.before.len()).min(self.whole.end());
        Span::new(self.whole.file(), offset(span.start())..offset(span.end()))
    }
}
