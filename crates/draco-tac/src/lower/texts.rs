//! Texts: literals, joining and printing.

use draco_diagnostics::Span;
use draco_sema::rules::Operation;
use draco_sema::typed::{Expr, ExprKind, StmtKind};
use draco_sema::types::Type;

use super::Lowering;
use crate::ir::{Instruction, Intrinsic, Op, Operand, Value};

impl<'a> Lowering<'a, '_> {
    pub(super) fn literal(&mut self, text: &'a str) -> Operand {
        Operand::new(Value::Text(self.texts.insert_full(text).0), Type::TEXT)
    }

    pub(super) fn join(&mut self, parts: &'a [Expr], span: Span) -> Operand {
        let mut parts = self.values(&Vec::from_iter(parts));
        if parts.len() < 2 {
            parts.insert(0, self.literal(""));
        }
        let mut text = parts[0];
        for (index, &part) in parts[1..].iter().enumerate() {
            text = self.compute(Op::Concat { extends: index > 0 }, &[text, part], Type::TEXT, span);
        }
        text
    }

    /// The parts of a join are printed one by one, once all are known, so that no text is made.
    pub(super) fn print(&mut self, value: &'a Expr, ends_line: bool, span: Span) {
        let start = self.body.instructions.len();
        let parts = match &value.kind {
            ExprKind::Join(parts) => Vec::from_iter(parts),
            _ => vec![value],
        };
        for part in self.values(&parts) {
            self.emit(Op::Builtin(Operation::Print), &[part], None, span);
        }
        if ends_line && self.ends_lines {
            self.emit(Op::EndLine, &[], None, span);
        }
        self.release_texts_since(start, span);
    }

    /// Gives back the memory of texts that were made only to be printed, such as that of a list.
    fn release_texts_since(&mut self, start: usize, span: Span) {
        let code = &self.body.instructions[start..];
        if code.iter().any(makes_text) && !code.iter().any(|it| self.may_keep_something(it)) {
            let mark = self.compute(Op::Intrinsic(Intrinsic::Mark), &[], Type::INT, span);
            self.body.instructions[start..].rotate_right(1);
            self.emit(Op::Intrinsic(Intrinsic::Release), &[mark], None, span);
        }
    }

    /// Whether it may leave the address of something new in a cell that outlives the statement.
    fn may_keep_something(&self, instruction: &Instruction) -> bool {
        match (instruction.op, instruction.result) {
            // The checker's functions that give a text call none of the program's, and store nothing.
            (Op::Call(id), _) => {
                let function = &self.program.functions[id.0 as usize];
                let last = function.body.last().map(|statement| &statement.kind);
                let gives_text =
                    matches!(last, Some(StmtKind::Return(Some(it))) if it.ty == Type::TEXT);
                !(function.is_support && gives_text)
            }
            (Op::Copy, Some(target)) if target.ty.is_reference() => {
                target.is_indirect || !matches!(target.value, Value::Temporary(_))
            }
            (op, _) => matches!(op, Op::Put | Op::CopyElements),
        }
    }
}

fn makes_text(instruction: &Instruction) -> bool {
    matches!(instruction.op, Op::Concat { .. } | Op::Call(_) | Op::Builtin(_))
        && instruction.result_type() == Type::TEXT
}
