//! The symbols of each kind of front end.

use dasm_syntax::grammar::{self, ItemKind};
use dasm_syntax::lexer::lex;
use dasm_syntax::{Addressing, Module};
use draco_diagnostics::{FileId, Position, Sources, Span, text};
use draco_sema::{Role, SymbolTable};
use dracoscript::analysis::Variables;

use super::{Row, Symbol};

const GLOBAL: &str = "global";

/// A global name that has no type and takes no cells.
fn bare(sources: &Sources, name: &str, role: Role, span: Span) -> Row {
    let Position { line, column } = sources.position(span);
    Row {
        name: name.to_owned(),
        type_name: String::new(),
        role: role.key(),
        role_title: role.title(),
        scope: GLOBAL.to_owned(),
        position: None,
        size: 0,
        file: sources[span.file()].name().to_owned(),
        line,
        column,
        span,
    }
}

pub(crate) fn of_program(sources: &Sources, table: &SymbolTable) -> Vec<Symbol> {
    let convert = |symbol: &draco_sema::Symbol| Row {
        type_name: symbol.type_name.to_owned(),
        scope: symbol.scope().to_owned(),
        position: symbol.position,
        size: symbol.size,
        ..bare(sources, &symbol.name, symbol.role, symbol.span)
    };
    table.iter().map(convert).map(Symbol).collect()
}

pub(crate) fn of_page(sources: &Sources, variables: &Variables) -> Vec<Symbol> {
    let symbols = variables.iter().enumerate().map(|(index, variable)| Row {
        type_name: "var".to_owned(),
        position: Some(index),
        size: 1,
        ..bare(sources, &variable.name, Role::Variable, variable.declarations[0])
    });
    symbols.map(Symbol).collect()
}

/// Functions and labels. Frames are measured only if the file made a module.
pub(crate) fn of_dasm(sources: &Sources, file: FileId, module: Option<&Module>) -> Vec<Symbol> {
    let text = sources[file].text();
    let framed = module.filter(|module| module.addressing() == Addressing::Framed);
    let mut frame_sizes = framed.into_iter().flat_map(|module| {
        let after_top_level = &module.functions()[1..];
        after_top_level.iter().map(|function| module.frame_size(function))
    });
    let mut scope = GLOBAL;
    let mut symbols = Vec::new();
    for item in grammar::items(text, &lex(text, file).tokens) {
        match item.kind {
            ItemKind::Function(name) => {
                scope = sources.slice(name);
                let size = frame_sizes.next().unwrap_or(0);
                symbols.push(Row { size, ..bare(sources, scope, Role::Function, name) });
            }
            ItemKind::Label(name) => symbols.push(Row {
                role: "label",
                role_title: text!("label", "etiqueta"),
                scope: scope.to_owned(),
                ..bare(sources, sources.slice(name), Role::Variable, name)
            }),
            ItemKind::End => scope = GLOBAL,
            _ => {}
        }
    }
    symbols.into_iter().map(Symbol).collect()
}
