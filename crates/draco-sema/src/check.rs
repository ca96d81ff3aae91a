//! The checker's passes, in their order.
//!
//! The first pass declares every top-level name, so that each can be used above its declaration.
//! The later ones check the code: member initialisers, the top level, function bodies.
//! Then the checker writes the support functions that all of it calls.
//! The last one looks for likely mistakes.

mod advice;
mod arrays;
mod assignments;
mod builtins;
mod calls;
mod candidates;
mod checker;
mod console;
mod constants;
mod conversions;
mod discards;
mod entry;
mod expressions;
mod flow;
mod functions;
mod globals;
mod lists;
mod loops;
mod methods;
mod names;
mod operators;
mod scopes;
mod shown;
mod statements;
mod structures;
mod support;
mod survey;
mod type_names;
mod untyped;
mod variables;
mod warnings;

use draco_diagnostics::{Diagnostic, Sources};
use draco_syntax::tree::{self, Item};

use self::checker::Checker;
pub use self::functions::MAX_OVERLOADS;
pub use self::type_names::MAX_DIMENSIONS;
use crate::rules::Rules;
use crate::symbols::SymbolTable;
use crate::typed::Program;

/// One file of a program.
#[derive(Debug, Clone)]
pub struct Input {
    /// Its syntax tree.
    pub tree: tree::File,
    /// For each of its imports, in order, that file's index among the inputs, or `None` if it could
    /// not be read. After a failed import no name is reported as unknown.
    pub imports: Vec<Option<usize>>,
}

/// All that the checker learns of a program.
#[derive(Debug, Clone)]
pub struct Checked {
    /// Fit for compiling only if neither this stage nor an earlier one found an error.
    pub program: Program,
    /// Complete as far as the source could be understood.
    pub symbols: SymbolTable,
    /// In no order, and not yet finalised.
    pub diagnostics: Vec<Diagnostic>,
}

/// Resolves the names and checks the types of a program: its main file first, then every file that
/// it imports, directly or not, once each and in any order.
pub fn check(files: &[Input], sources: &Sources, rules: &'static Rules) -> Checked {
    let mut checker = Checker::new(sources, rules);
    checker.import_failed = files.iter().any(|file| file.imports.contains(&None));

    let order = initialisation_order(files);
    let items: Vec<_> = order.iter().flat_map(|&file| &files[file].tree.items).collect();
    for item in &items {
        match item {
            Item::Structure(structure) => checker.declare_structure(structure),
            Item::Error(skipped) => {
                checker.warning_facts.has_gaps = true;
                checker.unreadable.extend(skipped.names.iter().map(|name| name.text.as_str()));
            }
            Item::Import(_) | Item::Function(_) | Item::Variables(_) | Item::Statement(_) => {}
        }
    }
    checker.declare_members();
    for item in &items {
        if let Item::Variables(declaration) = item {
            checker.declare_globals(declaration);
        }
    }
    // The main file comes last, so its entry is the one that is kept.
    let mut entry = None;
    for &file in &order {
        entry = checker.declare_functions(&files[file].tree, file == 0);
    }
    checker.declare_methods();

    checker.constructors();
    let mut start = Vec::new();
    if let Some(main) = files.first() {
        start = checker.top_level(&items, main.tree.span);
        entry = entry.or_else(|| checker.implied_entry(&main.tree, &mut start));
    }
    let start_locals = checker.frame.locals.len() as u32;
    let mut functions = checker.function_bodies();
    checker.write_routines();
    functions.append(&mut checker.written);

    let program = Program {
        files: files.iter().map(|file| file.tree.span.file()).collect(),
        globals: checker.globals.variables.len() as u32 + checker.nameless_globals,
        start,
        start_locals,
        functions,
        entry,
        has_null_texts: checker.has_null_texts,
        has_unset_elements: rules.features.elements_start_unset,
        boxed: checker.boxed.iter().copied().collect(),
        words: &rules.words,
        ranges: &rules.ranges,
    };
    checker.symbols.sort();
    let is_library = entry.is_none() || files.iter().any(|file| file.imports.contains(&Some(0)));
    checker.warn(files, &program, is_library);
    Checked { program, symbols: checker.symbols, diagnostics: checker.diagnostics }
}

/// Each file after those that it imports, as far as cycles allow. The main file is the last.
fn initialisation_order(files: &[Input]) -> Vec<usize> {
    let mut order = Vec::with_capacity(files.len());
    let mut is_seen = vec![false; files.len()];
    let mut path = Vec::from_iter(files.first().map(|main| (0, main.imports.iter().flatten())));
    while let Some((file, imports)) = path.last_mut() {
        is_seen[*file] = true;
        match imports.find(|&&import| is_seen.get(import) == Some(&false)) {
            Some(&import) => path.push((import, files[import].imports.iter().flatten())),
            None => {
                order.push(*file);
                path.pop();
            }
        }
    }
    order
}
