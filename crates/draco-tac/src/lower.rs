//! From the typed tree to the intermediate code. It never asks which language a tree came from.
//!
//! This module holds the state. Each of the others adds the code for one kind of construct.

mod collections;
mod expressions;
mod places;
mod program;
mod statements;
mod texts;

use std::collections::BTreeMap;

use draco_diagnostics::Span;
use draco_sema::typed::{Indirect, Program};
use draco_sema::types::Type;
use indexmap::IndexSet;

pub(crate) use self::program::lower;
use crate::ir::{Body, Instruction, Label, Op, Operand, Value};

/// The lowering of one function.
struct Lowering<'a, 'b> {
    program: &'a Program,
    ends_lines: bool,
    texts: &'b mut IndexSet<&'a str>,
    /// The locals whose cell holds their address.
    indirect: &'b BTreeMap<u32, Indirect>,
    has_source: bool,
    body: Body,
    /// How many jumps lead to each label.
    jumps: Vec<u32>,
    is_reachable: bool,
    exits: Exits,
    /// What `ExprKind::Current` stands for.
    current: Option<Operand>,
}

#[derive(Clone, Copy, Default)]
struct Exits {
    on_break: Option<Label>,
    on_continue: Option<Label>,
    /// Only the top-level code has one, since the entry runs after it.
    on_return: Option<Label>,
}

impl Lowering<'_, '_> {
    fn emit(&mut self, op: Op, operands: &[Operand], result: Option<Operand>, span: Span) {
        if self.is_reachable {
            let (operands, span) = (operands.to_vec(), self.has_source.then_some(span));
            self.body.instructions.push(Instruction { op, operands, result, span });
        }
    }

    /// Gives the result in a new temporary of type `ty`.
    fn compute(&mut self, op: Op, operands: &[Operand], ty: Type, span: Span) -> Operand {
        let result = self.temporary(ty);
        self.emit(op, operands, (ty != Type::VOID).then_some(result), span);
        result
    }

    fn copy(&mut self, value: Operand, target: Operand, span: Span) {
        self.emit(Op::Copy, &[value], Some(target), span);
    }

    /// The value that an operand has now, whatever is assigned later.
    fn snapshot(&mut self, operand: Operand, span: Span) -> Operand {
        if operand.is_indirect || matches!(operand.value, Value::Global(_) | Value::Local(_)) {
            self.compute(Op::Copy, &[operand], operand.ty, span)
        } else {
            operand
        }
    }

    fn temporary(&mut self, ty: Type) -> Operand {
        self.body.temporaries += 1;
        Operand::new(Value::Temporary(self.body.temporaries - 1), ty)
    }

    fn label(&mut self) -> Label {
        self.jumps.push(0);
        Label(self.jumps.len() as u32 - 1)
    }

    fn place(&mut self, label: Label, span: Span) {
        let jumps = &mut self.jumps[label.0 as usize];
        self.is_reachable |= *jumps > 0;
        if self.body.instructions.pop_if(|last| last.op == Op::Jump(label)).is_some() {
            *jumps -= 1;
        }
        self.emit(Op::Label(label), &[], None, span);
    }

    fn jump(&mut self, label: Label, span: Span) {
        self.jumps[label.0 as usize] += u32::from(self.is_reachable);
        self.emit(Op::Jump(label), &[], None, span);
        self.is_reachable = false;
    }

    fn jump_if(&mut self, condition: Operand, outcome: bool, label: Label, span: Span) {
        self.jumps[label.0 as usize] += u32::from(self.is_reachable);
        self.emit(Op::JumpIf(outcome, label), &[condition], None, span);
    }

    fn finish(mut self) -> Body {
        let is_idle = |op| matches!(op, Op::Label(label) if self.jumps[label.0 as usize] == 0);
        self.body.instructions.retain(|instruction| !is_idle(instruction.op));
        Body { labels: self.jumps.len() as u32, ..self.body }
    }
}
