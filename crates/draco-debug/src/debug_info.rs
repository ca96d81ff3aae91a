//! From a module's instructions to the lines of its DASM and of its source.

use std::collections::HashSet;
use std::path::Path;
use std::sync::Arc;

use dasm_syntax::Module;
use dasm_syntax::grammar::{self, ItemKind};
use dasm_syntax::instruction::{Instruction, Pc};
use dasm_syntax::lexer::lex;
use draco_diagnostics::{FileId, Source, Sources};
use draco_pipeline::loader::{Loader, Opened};
use draco_pipeline::locate::Place;

use crate::compiled::{Compiled, Kind, Statement};
use crate::line_table::{FilePosition, LineTable, Node};
use crate::view::Document;

#[derive(Debug)]
pub(crate) struct DebugInfo {
    pub(crate) module: Arc<Module>,
    /// The file that it was parsed or compiled from.
    pub(crate) place: Place,
    /// The DASM, and then the sources.
    pub(crate) documents: Vec<(Document, FileId)>,
    /// For each instruction. A run is never seen at one without: the top level's implied call and
    /// end, and a compiled program's preamble.
    dasm_positions: Vec<Option<FilePosition>>,
    pub(crate) dasm_lines: LineTable,
    /// If the source is at hand.
    pub(crate) compiled: Option<Compiled>,
    pub(crate) source_lines: LineTable,
    /// The instructions that are jumped to.
    targets: HashSet<Pc>,
}

impl DebugInfo {
    /// `opened` is the file that `module` was parsed or compiled from, and `source` is the file in a
    /// compiled language that may be behind it.
    pub(crate) fn new(
        loader: &mut Loader<'_>,
        module: Arc<Module>,
        opened: &Opened,
        source: Option<&Opened>,
    ) -> Self {
        let compiled = source.and_then(|source| Compiled::of(loader, source, &module));
        let (store, path) = (&mut loader.store, opened.place.real.clone());
        let dasm = if opened.language.is_compiled() {
            let name = Path::new(&opened.place.name).with_extension("dasm");
            let listing = Source::new(name.to_string_lossy(), module.to_string());
            (Document::Listing(path), store.sources.add(listing))
        } else {
            (Document::File(path), opened.file)
        };
        let mut dasm_positions = dasm_positions(&module, &store.sources, dasm.1);
        for (pc, position) in dasm_positions.iter_mut().enumerate() {
            position.take_if(|_| compiled.as_ref().is_some_and(|it| it.is_preamble(&module, pc)));
        }
        let files: HashSet<_> = compiled.iter().flat_map(|it| &it.files).collect();
        let sources = store.ids.iter().filter(|(_, file)| files.contains(file));
        let mut documents = vec![dasm];
        documents.extend(sources.map(|(path, &file)| (Document::File(path.clone()), file)));
        documents[1..].sort_by_key(|&(_, file)| file);

        let targets = (0..module.code().len()).filter_map(|pc| module.jump_target(pc)).collect();
        let dasm_lines = lines(&module, |pc| (dasm_positions[pc], true));
        let source_lines = compiled.as_ref().map_or_else(LineTable::default, |compiled| {
            lines(&module, |pc| {
                if let Some(counted) = compiled.counted_loop_closed_at(&module, pc) {
                    return (Some(FilePosition::of(counted.head, &store.sources)), true);
                }
                let statement = compiled.statement_before(pc).filter(|it| {
                    dasm_positions[pc].is_some()
                        && !matches!(it.kind, Kind::Prologue | Kind::Support)
                });
                let starts = statement.is_some_and(|it| it.pc == pc && it.kind != Kind::PassedEnd);
                (statement.map(|it| FilePosition::of(it.head, &store.sources)), starts)
            })
        });
        let place = opened.place.clone();
        Self {
            module,
            place,
            documents,
            dasm_positions,
            dasm_lines,
            compiled,
            source_lines,
            targets,
        }
    }

    /// The lines that a step goes by.
    pub(crate) fn lines(&self) -> &LineTable {
        if self.compiled.is_some() { &self.source_lines } else { &self.dasm_lines }
    }

    pub(crate) fn dasm_position(&self, pc: Pc) -> Option<FilePosition> {
        self.dasm_positions[pc]
    }

    /// Whether an instruction is in a function that the checker wrote for the program to call.
    pub(crate) fn is_support(&self, pc: Pc) -> bool {
        let statement = self.compiled.as_ref().and_then(|it| it.statement_before(pc));
        self.dasm_positions[pc].is_some() && statement.is_some_and(|it| it.kind == Kind::Support)
    }

    /// The statement to show for an instruction.
    ///
    /// The jump that closes a loop or a branch lies after the last statement inside, which may not
    /// have run. It is shown where it leads.
    pub(crate) fn statement(&self, mut pc: Pc) -> Option<&Statement> {
        loop {
            self.dasm_positions[pc]?;
            let statement = self.compiled.as_ref()?.statement_before(pc)?;
            let is_closing =
                statement.pc != pc && matches!(self.module.code()[pc], Instruction::Br(_));
            match self.module.jump_target(pc) {
                Some(to) if is_closing && (to < pc || self.targets.contains(&pc)) => pc = to,
                _ => return Some(statement),
            }
        }
    }
}

/// `place` gives an instruction's position, and whether a statement starts there.
fn lines(module: &Module, place: impl Fn(Pc) -> (Option<FilePosition>, bool)) -> LineTable {
    let node = |(pc, instruction): (Pc, &Instruction)| {
        let (position, starts_statement) = place(pc);
        let falls_through = !matches!(instruction, Instruction::Br(_) | Instruction::End);
        Node { position, starts_statement, falls_through, target: module.jump_target(pc) }
    };
    LineTable::of(&module.code().iter().enumerate().map(node).collect::<Vec<_>>())
}

/// Where each instruction of `module` stands in its text, which has no errors.
fn dasm_positions(module: &Module, sources: &Sources, file: FileId) -> Vec<Option<FilePosition>> {
    let text = sources[file].text();
    let mut positions = vec![None; module.code().len()];
    let mut functions = module.functions().iter().map(|function| function.code.clone());
    let (mut top_level, mut open) = (functions.next().unwrap_or_default(), None);
    for item in grammar::items(text, &lex(text, file).tokens) {
        match item.kind {
            ItemKind::Function(_) => open = functions.next(),
            ItemKind::Label(_) => {}
            _ => {
                if let Some(pc) = open.as_mut().unwrap_or(&mut top_level).next() {
                    positions[pc] = Some(FilePosition::of(item.span, sources));
                }
                open.take_if(|_| item.kind == ItemKind::End);
            }
        }
    }
    positions
}
