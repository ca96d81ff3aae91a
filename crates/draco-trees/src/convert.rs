//! From the parsers' trees to the plain one.

mod builder;
mod declarations;
mod expressions;
mod script;
mod statements;

use draco_diagnostics::{Diagnostic, Span};
use draco_pipeline::stages::syntax::{Parsed, Root};

use self::builder::Builder;
use crate::kind::Kind;
use crate::problems;
use crate::tree::Tree;
use draco_diagnostics::spelling::one_line;

pub(crate) fn convert(parsed: Parsed<'_>) -> Result<Tree, Diagnostic> {
    let Parsed { sources, file, language, tree } = parsed;
    let (root, lexicon) = tree.ok_or_else(problems::no_tree)?;
    let source = &sources[file];
    let mut builder = Builder::new(source.text(), lexicon);
    let whole = Span::new(file, 0..source.text().len());
    builder.node(Kind::Program, one_line(source.name()), whole, |builder| match root {
        Root::Compiled(file) => declarations::items(builder, file, language),
        Root::Script(script) => script::statements(builder, &script.statements),
    });
    Ok(Tree { nodes: builder.finish(), sources: sources.clone(), language })
}
