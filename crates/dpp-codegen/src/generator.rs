//! The generator's state, with its instructions, labels and temporary cells. The sibling modules
//! each add the code for one kind of construct.

use std::collections::BTreeMap;

use dasm_syntax::builder::Builder;
use dasm_syntax::builtin::Builtin;
use dasm_syntax::instruction::{Area, FunctionId, Instruction, LabelId, Operation, Slot};
use draco_diagnostics::{Sources, Span};
use draco_sema::typed::{Indirect, Program};
use draco_sema::types::Type;
use indexmap::IndexSet;

use crate::outline::Outline;

/// How a program is compiled.
#[derive(Debug, Clone, Copy, Default)]
pub struct Options {
    /// Printing does not end the line.
    pub no_newline: bool,
}

pub(crate) struct Generator<'a> {
    pub(crate) program: &'a Program,
    pub(crate) sources: &'a Sources,
    pub(crate) options: Options,
    pub(crate) builder: Builder,
    /// The module's function for each of the program's.
    pub(crate) function_ids: Vec<FunctionId>,
    /// Each has the heap cell at its index, counting from the end of the globals.
    pub(crate) literals: IndexSet<&'a str>,
    pub(crate) frame: Frame,
}

/// The function being compiled.
#[derive(Default)]
pub(crate) struct Frame {
    /// Its variables, and the temporary cells made so far.
    pub(crate) cells: u32,
    /// The variables whose cell holds their address.
    pub(crate) indirect: BTreeMap<u32, Indirect>,
    /// No source stands behind the function.
    pub(crate) is_support: bool,
    /// The temporary cells that are not in use: those for whole numbers, and those for floats.
    free: [Vec<Temporary>; 2],
    labels: Vec<PlannedLabel>,
    /// How many constructs have numbered their labels.
    constructs: u32,
    /// Whether control cannot get to the next instruction.
    pub(crate) is_unreachable: bool,
    pub(crate) exits: Exits,
    /// Where the value of `ExprKind::Current` is.
    pub(crate) current: Option<Location>,
    pub(crate) outline: Outline,
}

impl Frame {
    pub(crate) fn new(locals: u32) -> Self {
        Self { cells: locals, ..Self::default() }
    }
}

/// Where each kind of jump goes.
#[derive(Clone, Copy, Default)]
pub(crate) struct Exits {
    pub(crate) on_break: Option<Label>,
    pub(crate) on_continue: Option<Label>,
    pub(crate) on_return: Option<Label>,
}

/// A cell that can be read again without evaluating anything.
#[derive(Clone, Copy)]
pub(crate) enum Location {
    Local(u32),
    Global(u32),
    /// The heap cell whose address is in this cell of the frame.
    Indirect(u32),
}

#[derive(Clone, Copy)]
pub(crate) struct Temporary {
    pub(crate) cell: u32,
    /// Native code keeps a cell in an integer register only if it never holds a fraction, so a
    /// temporary cell is used again only for its own kind of number.
    is_float: bool,
}

#[derive(Clone, Copy)]
pub(crate) struct Label(usize);

/// A label enters the module with the first jump to it, so that the output has no idle ones.
struct PlannedLabel {
    words: [&'static str; 2],
    number: u32,
    id: Option<LabelId>,
}

impl<'a> Generator<'a> {
    pub(crate) fn new(program: &'a Program, sources: &'a Sources, options: &Options) -> Self {
        Self {
            program,
            sources,
            options: *options,
            builder: Builder::new(),
            function_ids: Vec::new(),
            literals: IndexSet::new(),
            frame: Frame::default(),
        }
    }

    pub(crate) fn emit(&mut self, instruction: Instruction) {
        self.builder.emit(instruction);
    }

    /// Emits an instruction that can fail or call, with the expression to blame.
    pub(crate) fn emit_at(&mut self, instruction: Instruction, span: Span) {
        if self.frame.is_support {
            self.emit(instruction);
        } else {
            self.builder.emit_at(instruction, self.sources, span);
        }
    }

    pub(crate) fn push(&mut self, number: impl Into<f64>) {
        self.emit(Instruction::number(number));
    }

    pub(crate) fn operate(&mut self, operation: Operation) {
        self.emit(Instruction::Operate(operation));
    }

    pub(crate) fn call_builtin(&mut self, builtin: Builtin, span: Span) {
        self.emit_at(Instruction::builtin(builtin), span);
    }

    /// Calls a built-in whose last operand says how many others there are.
    pub(crate) fn call_counted(&mut self, builtin: Builtin, count: usize, span: Span) {
        self.push(count as f64);
        self.call_builtin(builtin, span);
    }

    /// Tells native code that the value on top is whole. The check cannot fail.
    pub(crate) fn declare_whole(&mut self) {
        self.emit(Instruction::builtin(Builtin::Int));
    }

    /// The built-in that lets through just the values of `ty`.
    pub(crate) fn range_check(&self, ty: Type) -> Builtin {
        let ranges = self.program.ranges;
        match ty {
            Type::INT if *ranges.int.end() > i32::MAX.into() => Builtin::Long,
            Type::FLOAT if *ranges.float.end() == f64::MAX => Builtin::Finite,
            Type::FLOAT => Builtin::Decimal,
            _ => Builtin::Int,
        }
    }

    pub(crate) fn get_local(&mut self, cell: u32) {
        self.emit(Instruction::Get(Area::Local, Slot::Cell(cell)));
    }

    pub(crate) fn set_local(&mut self, cell: u32) {
        self.emit(Instruction::Set(Area::Local, Slot::Cell(cell)));
    }

    /// Moves the value on top, of type `ty`, into a temporary cell.
    pub(crate) fn set_aside(&mut self, ty: Type) -> Temporary {
        let temporary = self.temporary(ty);
        self.set_local(temporary.cell);
        temporary
    }

    /// Copies the value on top, of type `ty`, into a temporary cell.
    pub(crate) fn copy_aside(&mut self, ty: Type) -> Temporary {
        let temporary = self.temporary(ty);
        self.emit(Instruction::Tee(Area::Local, Slot::Cell(temporary.cell)));
        temporary
    }

    /// Pushes a temporary cell's value for the last time.
    pub(crate) fn take_back(&mut self, temporary: Temporary) {
        self.get_local(temporary.cell);
        self.release(temporary);
    }

    fn temporary(&mut self, ty: Type) -> Temporary {
        let is_float = ty == Type::FLOAT;
        self.frame.free[usize::from(is_float)].pop().unwrap_or_else(|| {
            self.frame.cells += 1;
            Temporary { cell: self.frame.cells - 1, is_float }
        })
    }

    pub(crate) fn release(&mut self, temporary: Temporary) {
        self.frame.free[usize::from(temporary.is_float)].push(temporary);
    }

    /// The labels of one construct, such as `$mientras_3` and `$fin_mientras_3`. Each is named by
    /// two words, of which the second may be empty.
    pub(crate) fn labels<const N: usize>(&mut self, names: [[&'static str; 2]; N]) -> [Label; N] {
        self.frame.constructs += 1;
        names.map(|words| self.plan_label(words, self.frame.constructs))
    }

    pub(crate) fn label(&mut self, word: &'static str) -> Label {
        self.labels([[word, ""]])[0]
    }

    /// The label at the end of the function, which needs no number.
    pub(crate) fn end_label(&mut self) -> Label {
        self.plan_label([self.program.words.end, ""], 0)
    }

    fn plan_label(&mut self, words: [&'static str; 2], number: u32) -> Label {
        self.frame.labels.push(PlannedLabel { words, number, id: None });
        Label(self.frame.labels.len() - 1)
    }

    fn label_id(&mut self, label: Label) -> LabelId {
        let PlannedLabel { words, number, id } = &mut self.frame.labels[label.0];
        *id.get_or_insert_with(|| {
            self.builder.new_label(match (*words, *number) {
                ([word, _], 0) => word.to_owned(),
                ([word, ""], _) => format!("{word}_{number}"),
                ([first, second], _) => format!("{first}_{second}_{number}"),
            })
        })
    }

    pub(crate) fn is_jumped_to(&self, label: Label) -> bool {
        self.frame.labels[label.0].id.is_some()
    }

    /// Places a label after every jump to it.
    pub(crate) fn place_label(&mut self, label: Label) {
        if let Some(id) = self.frame.labels[label.0].id {
            self.builder.place(id);
            self.frame.is_unreachable = false;
        }
    }

    /// Places a label that later code jumps back to.
    pub(crate) fn place_loop_start(&mut self, label: Label) {
        self.label_id(label);
        self.place_label(label);
    }

    pub(crate) fn jump(&mut self, label: Label) {
        if !self.frame.is_unreachable {
            let id = self.label_id(label);
            self.emit(Instruction::Br(id));
            self.frame.is_unreachable = true;
        }
    }

    pub(crate) fn jump_if_zero(&mut self, label: Label) {
        let id = self.label_id(label);
        self.emit(Instruction::BrIf(id));
    }
}
