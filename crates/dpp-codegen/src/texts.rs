//! Texts: literals, joining, printing and comparing.

use dasm_syntax::builtin::Builtin;
use dasm_syntax::instruction::{Area, Format, Instruction, Literal, Operation, Slot};
use draco_diagnostics::Span;
use draco_sema::typed::{Expr, ExprKind};
use draco_sema::types::Type;

use crate::generator::Generator;
use crate::places::Operand;

impl<'a> Generator<'a> {
    pub(crate) fn literal(&mut self, text: &'a str) {
        let (index, _) = self.literals.insert_full(text);
        self.load(self.literal_cell(index), Type::TEXT);
    }

    /// Makes each literal that the program uses, once. Texts never change, so all its uses share it.
    pub(crate) fn build_literals(&mut self) {
        for index in 0..self.literals.len() {
            let text = self.literals[index];
            text.chars().for_each(|character| self.push(u32::from(character)));
            self.push(text.chars().count() as f64);
            self.emit(Instruction::builtin(Builtin::Text));
            self.store(self.literal_cell(index));
        }
    }

    fn literal_cell(&self, index: usize) -> Operand {
        (Area::Global, Slot::Cell(self.program.globals + index as u32))
    }

    pub(crate) fn join(&mut self, parts: &'a [Expr], span: Span) {
        for part in parts {
            if let Some(format) = format(part.ty) {
                self.formatted(format, part);
            } else {
                self.push(0);
                self.words_for(part);
            }
        }
        self.call_counted(Builtin::Concat, parts.len(), span);
    }

    pub(crate) fn print_line(&mut self, value: &'a Expr, span: Span) {
        self.print(value, span);
        if !self.options.no_newline {
            self.call_builtin(Builtin::EndLine, span);
        }
    }

    pub(crate) fn print(&mut self, value: &'a Expr, span: Span) {
        if let Some(format) = format(value.ty) {
            self.formatted(format, value);
            self.emit_at(Instruction::Operate(Operation::Print), span);
        } else {
            self.words_for(value);
            self.call_builtin(Builtin::PrintText, span);
        }
    }

    fn formatted(&mut self, format: Format, number: &'a Expr) {
        self.emit(Instruction::Push(Literal::Format(format)));
        self.value(number);
    }

    /// Pushes the text that a boolean or a text shows as. The machine knows no language's words.
    fn words_for(&mut self, value: &'a Expr) {
        let words = self.program.words;
        if value.ty == Type::BOOL {
            self.choose(value, |this| this.literal(words.true_), |this| this.literal(words.false_));
        } else {
            self.unless_null(value, |_| {}, |this| this.literal(words.null));
        }
    }

    pub(crate) fn code_sum(&mut self, text: &'a Expr) {
        let sum = |this: &mut Self| this.call_builtin(Builtin::TextSum, text.span);
        self.unless_null(text, sum, |this| this.push(-1));
    }

    /// Pushes a text and goes on with `then`, or if it is null does only `instead`.
    fn unless_null(
        &mut self,
        text: &'a Expr,
        then: impl FnOnce(&mut Self),
        instead: impl FnOnce(&mut Self),
    ) {
        self.value(text);
        if !self.program.has_null_texts
            || matches!(text.kind, ExprKind::Text(_) | ExprKind::Join(_))
        {
            return then(self);
        }
        let words = self.program.words;
        let [null, end] = self.labels([[words.null, ""], [words.end, words.null]]);
        let text = self.copy_aside(Type::TEXT);
        self.jump_if_zero(null);
        self.take_back(text);
        then(self);
        self.jump(end);
        self.place_label(null);
        instead(self);
        self.place_label(end);
    }
}

/// How the machine writes a value of this type, if it can by itself.
fn format(ty: Type) -> Option<Format> {
    match ty {
        Type::INT | Type::BYTE => Some(Format::Whole),
        Type::FLOAT => Some(Format::Decimal),
        Type::CHAR => Some(Format::Character),
        _ => None,
    }
}
