//! The DASM of a compiled program, tied to its source statement by statement.
#![allow(missing_docs)]

use std::collections::HashMap;
use std::ops::Range;
use std::path::PathBuf;
use std::sync::Arc;

use draco_diagnostics::Position;
use draco_pipeline::front::Code;
use draco_pipeline::loader::Loader;
use draco_pipeline::{Files, Options, Program};

use crate::compiled::Kind;
use crate::debug_info::DebugInfo;
use crate::view::Document;

#[derive(Debug, Clone)]
pub struct Listing {
    /// The same as [`Program::to_dasm`], and as the debugger's `Document::Listing`.
    pub text: String,
    /// In the order of the text, so that revealing them one by one writes it from the top down.
    pub statements: Vec<Statement>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Statement {
    /// Canonical.
    pub path: PathBuf,
    pub start: Position,
    /// Just past its end or, if it has statements inside, past its condition.
    pub end: Position,
    /// The lines made for it, from the comment that quotes it to its last instruction.
    pub dasm: Range<usize>,
}

impl Listing {
    /// `None` unless the program is in a compiled language.
    pub fn of(program: &Program, files: &dyn Files, options: &Options) -> Option<Self> {
        let (Code::Module(module), main) = (&program.code, &program.main) else { return None };
        let source = Some(main).filter(|main| main.language.is_compiled())?;
        let mut loader = Loader { files, options, store: &mut program.store.clone() };
        let info = DebugInfo::new(&mut loader, Arc::clone(module), main, Some(source));
        let sources = &loader.store.sources;
        let path = |(Document::File(path) | Document::Listing(path), file): &(Document, _)| {
            (*file, path.clone())
        };
        let paths: HashMap<_, _> = info.documents.iter().map(path).collect();

        let all = &info.compiled.as_ref()?.statements;
        let line = |pc| info.dasm_position(pc).map(|position| position.line);
        let mut statements = Vec::new();
        let mut groups = all.chunk_by(|one, other| one.pc == other.pc).peekable();
        while let Some(group) = groups.next() {
            let (pc, end) = (group[0].pc, groups.peek().map_or(module.code().len(), |it| it[0].pc));
            let (Some(first), Some(last)) = (line(pc), (pc..end).rev().find_map(line)) else {
                continue;
            };
            // Each statement has a comment above the instruction, and the last one has the code.
            let written = group.iter().filter(|it| it.kind == Kind::Written);
            let comments = first - written.clone().count()..;
            for (comment, statement) in comments.zip(written) {
                let head = statement.head;
                statements.push(Statement {
                    path: paths.get(&head.file())?.clone(),
                    start: sources.position(head),
                    end: sources.position(head.after()),
                    dasm: comment..if comment + 1 == first { last + 1 } else { comment + 1 },
                });
            }
        }
        Some(Self { text: sources[info.documents[0].1].text().to_owned(), statements })
    }
}
