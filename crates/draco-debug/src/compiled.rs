//! What ties a compiled module to its source.
//!
//! A module carries too little for a debugger, so the source is compiled again. That it gives the
//! same code proves that the source is the right one.

use std::collections::HashSet;

use dasm_syntax::Module;
use dasm_syntax::instruction::{Instruction, Pc};
use dasm_syntax::module::ENTRY;
use dpp_codegen::{Outline, generate_outlined};
use draco_diagnostics::{Diagnostic, FileId, Span};
use draco_pipeline::front::{Form, Unit, with_room};
use draco_pipeline::inspect::FrontEnd;
use draco_pipeline::loader::{Loader, Opened};
use draco_sema::Checked;
use draco_sema::types::Type;

use crate::names::Names;

#[derive(Debug)]
pub(crate) struct Compiled {
    /// The main file comes first.
    pub(crate) files: Vec<FileId>,
    /// In the order of their code.
    pub(crate) statements: Vec<Statement>,
    pub(crate) names: Names,
}

/// A statement, the brace that closes a function, or code that is neither.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Statement {
    /// Its first instruction. One that needs no code shares it with the next.
    pub(crate) pc: Pc,
    pub(crate) head: Span,
    /// The place in the source whose variables it sees.
    pub(crate) viewpoint: usize,
    pub(crate) kind: Kind,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Kind {
    Written,
    /// The code that the checker has put before a function's first statement.
    Prologue,
    /// The whole of a function that the checker wrote.
    Support,
    /// The end of a function that runs into it. It is a last chance to see the variables.
    ReachedEnd,
    /// The end of a function that leaves by a return, and has been seen to leave there.
    PassedEnd,
}

impl Compiled {
    /// `None` unless `source`, with all that it imports, is what `module` was compiled from.
    pub(crate) fn of(loader: &mut Loader<'_>, source: &Opened, module: &Module) -> Option<Self> {
        let FrontEnd::Compiled(compiler) = source.language.front_end() else { return None };
        with_room(|| {
            let checked = checked(loader, source)?;
            let outlines = [false, true].into_iter().find_map(|no_newline| {
                let options = dpp_codegen::Options { no_newline };
                let (again, outlines) =
                    generate_outlined(&checked.program, &loader.store.sources, &options);
                is_same(module, &again).then_some(outlines)
            })?;
            Some(Self {
                files: checked.program.files.clone(),
                statements: statements(module, &outlines, &checked),
                names: Names::new(&checked.program, checked.symbols, compiler.rules),
            })
        })
    }

    /// Whether an instruction only leads up to the program: it comes before the first top-level
    /// statement, or is in an entry that nobody wrote.
    pub(crate) fn is_preamble(&self, module: &Module, pc: Pc) -> bool {
        let function = module.function_at(pc).index();
        match self.statement_before(pc) {
            None => true,
            Some(_) if module.functions()[function].name != ENTRY || function == 0 => false,
            Some(it) => it.kind == Kind::Support || it.pc < module.functions()[function].code.start,
        }
    }

    /// The loop that an instruction jumps back to, if that starts by working out its count. The jump
    /// is then the stop of each later turn, since one at the test would come twice on the first.
    pub(crate) fn counted_loop_closed_at(&self, module: &Module, pc: Pc) -> Option<&Statement> {
        let Instruction::Br(label) = module.code()[pc] else { return None };
        let top = Some(module.target(label)).filter(|&top| top <= pc)?;
        let first = self.statements.partition_point(|it| it.pc < top);
        let [count, cycle] = self.statements.get(first.checked_sub(1)?..)?.first_chunk()?;
        let is_count = count.head.file() == cycle.head.file()
            && count.head.range() == (cycle.viewpoint..cycle.head.end());
        (is_count && cycle.pc == top && cycle.kind == Kind::Written).then_some(cycle)
    }

    /// The statement that the instruction at `pc` follows the start of.
    pub(crate) fn statement_before(&self, pc: Pc) -> Option<&Statement> {
        self.statements[..self.statements.partition_point(|it| it.pc <= pc)].last()
    }
}

/// The typed tree of `source`, unless it has errors. It must be called [`with_room`].
pub(crate) fn checked(loader: &mut Loader<'_>, source: &Opened) -> Option<Checked> {
    let Unit { form, diagnostics, .. } = Unit::analyse(loader, source);
    let Form::Compiled(checked) = form else { return None };
    (!diagnostics.iter().any(Diagnostic::is_error)).then_some(checked)
}

fn is_same(module: &Module, other: &Module) -> bool {
    let fingerprints = |it: &Module| -> HashSet<_> {
        it.source_map().files.iter().map(|file| file.fingerprint).collect()
    };
    // Parsing numbers the labels in another order than compiling.
    let is_same_at = |pc: Pc| match (module.code()[pc], other.code()[pc]) {
        (Instruction::Br(_), Instruction::Br(_)) | (Instruction::BrIf(_), Instruction::BrIf(_)) => {
            module.jump_target(pc) == other.jump_target(pc)
        }
        (one, two) => one == two,
    };
    fingerprints(module) == fingerprints(other)
        && module.code().len() == other.code().len()
        && (0..module.code().len()).all(is_same_at)
}

fn statements(module: &Module, outlines: &[Outline], checked: &Checked) -> Vec<Statement> {
    let sources = [None].into_iter().chain(checked.program.functions.iter().map(Some));
    let mut statements = Vec::new();
    for ((function, outline), source) in module.functions().iter().zip(outlines).zip(sources) {
        if let Some(source) = source {
            let (pc, head) = (function.code.start, source.span.before());
            let opening = |kind| Statement { pc, head, viewpoint: head.start(), kind };
            if source.is_support {
                statements.push(opening(Kind::Support));
                continue;
            }
            if outline.statements.first().is_none_or(|first| first.offset > 0) {
                statements.push(opening(Kind::Prologue));
            }
        }
        statements.extend(outline.statements.iter().map(|mark| Statement {
            pc: function.code.start + mark.offset,
            head: mark.head,
            viewpoint: mark.viewpoint,
            kind: Kind::Written,
        }));
        let Some(source) = source else { continue };
        let brace = source.span.end().saturating_sub(1);
        let is_void = source.symbol.is_some_and(|id| checked.symbols[id].ty == Type::VOID);
        statements.push(Statement {
            pc: function.code.end - 1,
            head: Span::new(source.span.file(), brace..brace + 1),
            // After an early return, only the parameters are sure to have been declared.
            viewpoint: match outline.statements.first() {
                Some(first) if outline.returns_early => first.head.start(),
                _ => brace,
            },
            kind: if is_void && !outline.returns_early {
                Kind::ReachedEnd
            } else {
                Kind::PassedEnd
            },
        });
    }
    statements
}
