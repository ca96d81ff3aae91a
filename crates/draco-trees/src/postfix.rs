//! Expressions with each operator after its operands, which needs no parentheses.

use std::borrow::Cow;
use std::fmt::Write;

use draco_diagnostics::{Locale, Span};
use serde::Serialize;
use unicode_width::UnicodeWidthStr;

use crate::kind::Kind;
use crate::tree::{Node, Tree};
use draco_diagnostics::spelling::one_line;

/// A longer expression does not widen the table's column for all the others.
const WIDEST_COLUMN: usize = 48;

/// One whole expression.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
pub struct Row {
    #[serde(skip)]
    pub span: Span,
    pub line: usize,
    pub column: usize,
    pub source: String,
    pub postfix: String,
}

/// Every expression and assignment that is no part of another, but for the lone names and
/// constants of a program.
pub fn rows(tree: &Tree) -> Vec<Row> {
    let mut rows = Vec::new();
    let mut at = 0;
    while let Some(&Node { kind, span, .. }) = tree.nodes.get(at) {
        if !kind.is_operation() && (at > 0 || kind == Kind::Program) {
            at += 1;
            continue;
        }
        let (nodes, start) = (tree.subtree(at), tree.sources.position(span));
        let (source, postfix) = (one_line(tree.sources.slice(span)), form(nodes));
        rows.push(Row { span, line: start.line, column: start.column, source, postfix });
        at += nodes.len();
    }
    rows
}

/// The postfix form of the nodes of one expression, which come in preorder.
pub fn form(nodes: &[Node]) -> String {
    let mut words = Vec::with_capacity(nodes.len());
    let mut waiting: Vec<&Node> = Vec::new();
    for node in nodes {
        while let Some(complete) = waiting.pop_if(|last| last.depth >= node.depth) {
            words.push(word(complete));
        }
        waiting.push(node);
    }
    words.extend(waiting.into_iter().rev().map(word));
    words.join(" ")
}

/// Each word tells how many operands it takes, so that the form can be read in one way only.
fn word(node: &Node) -> Cow<'_, str> {
    let (text, count) = (node.text.as_str(), node.children.len());
    match node.kind {
        Kind::Prefix if matches!(text, "-" | "+" | "++" | "--") => format!("({text})").into(),
        Kind::Call | Kind::Read | Kind::Input => format!("{text}/{count}").into(),
        Kind::MethodCall => format!(".{text}/{count}").into(),
        Kind::List => format!("[…]/{count}").into(),
        Kind::Interpolation => format!("$/{count}").into(),
        Kind::Member => format!(".{text}").into(),
        Kind::Index => "[]".into(),
        Kind::Slice => "[:]".into(),
        Kind::Conditional => "?:".into(),
        Kind::Error => "<error>".into(),
        _ => text.into(),
    }
}

pub fn to_text(tree: &Tree, locale: Locale) -> String {
    let rows = rows(tree);
    let header = locale.pick(["Line", "Expression", "Postfix"], ["Línea", "Expresión", "Postfija"]);
    let lines = rows.iter().map(|row| row.line.to_string().len());
    let first = lines.fold(header[0].width(), usize::max);
    let sources = rows.iter().map(|row| row.source.width());
    let second = sources.filter(|&it| it <= WIDEST_COLUMN).fold(header[1].width(), usize::max);

    let mut table = String::new();
    let mut push = |[line, source, postfix]: [&str; 3]| {
        let gap = match second.checked_sub(source.width()) {
            Some(spare) => " ".repeat(spare),
            None => format!("\n{}", " ".repeat(first + 2 + second)),
        };
        let _ = writeln!(table, "{line:>first$}  {source}{gap}  {postfix}");
    };
    push(header);
    rows.iter().for_each(|row| push([&row.line.to_string(), &row.source, &row.postfix]));
    table
}

pub fn to_json(tree: &Tree, generated_at: &str) -> String {
    #[derive(Serialize)]
    struct Document<'a> {
        generated_at: &'a str,
        file: &'a str,
        language: &'a str,
        expressions: Vec<Row>,
    }
    let (file, language) = (tree.source().name(), tree.language.name());
    let document = Document { generated_at, file, language, expressions: rows(tree) };
    serde_json::to_string_pretty(&document).expect("strings and numbers always serialise") + "\n"
}
