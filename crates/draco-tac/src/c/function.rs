//! Whole functions, their jumps and their calls.

use draco_sema::rules::Operation;
use draco_sema::typed::FunctionId;

use super::frame::{self, RESULT};
use super::literals::SETUP;
use super::translator::Translator;
use super::writer::{Atom, H, P, comment};
use crate::excerpt;
use crate::ir::{Instruction, Intrinsic, Op, Value, arithmetic_sign, comparison_sign};
use crate::names::function_name;

const FALSE: Atom = Atom::Number(0.0);
const TRUE: Atom = Atom::Number(1.0);

impl Translator<'_, '_> {
    /// Gives the size of the frame, as does [`Self::main`].
    pub(super) fn function(mut self, id: FunctionId) -> usize {
        let typed = self.context.typed;
        let function = &typed.program.functions[id.0 as usize];
        self.out.origin = (!function.is_support).then(|| function.span.before());
        let about = self.quotation().unwrap_or_else(|| function_name(typed, id));
        self.out.open(self.context.callees.name(id), &[about]);
        if self.context.callees.is_recursive(id) {
            self.out.called.insert("check_depth".to_owned());
            self.out.statement("check_depth()");
        }
        self.instructions();
        if self.body.instructions.last().is_none_or(|last| last.op != Op::Return) {
            self.out.statement("return");
        }
        self.out.close();
        self.out.frame
    }

    pub(super) fn main(mut self) -> usize {
        self.out.line("");
        if self.context.code.instructions().any(|it| it.op == Op::Builtin(Operation::Argument)) {
            self.out.line("int main(int argc, char **argv) {");
            self.out.assign("argument_count", "argc");
            self.out.assign("arguments", "argv");
        } else {
            self.out.line("int main() {");
        }
        self.out.statement(format_args!("{SETUP}()"));
        self.out.assign(P, self.context.typed.program.globals);
        self.instructions();
        self.out.statement("return 0");
        self.out.close();
        self.out.frame
    }

    fn instructions(&mut self) {
        self.free_temporaries(0);
        for cell in frame::unassigned(self.body) {
            self.out.store_frame(frame::local(cell), FALSE);
        }
        let sources = self.context.typed.sources;
        let mut quoted = None;
        let mut rest = self.body.instructions.iter().enumerate().peekable();
        while let Some((at, instruction)) = rest.next() {
            self.free_temporaries(at);
            self.out.origin = instruction.span;
            let line = instruction.span.map(|span| (span.file(), sources.position(span).line));
            if line != quoted
                && !matches!(instruction.op, Op::Label(_))
                && let Some(quotation) = self.quotation()
            {
                self.out.line(format_args!("    {}", comment(&quotation)));
                quoted = line;
            }
            if rest.peek().is_some_and(|&(at, next)| self.branch(instruction, next, at)) {
                rest.next();
            } else if let (Some(value), Some(result)) =
                (self.instruction(instruction), instruction.result)
            {
                self.write(result, value);
            }
        }
        self.out.origin = None;
    }

    /// The source line of what is being written, after its number.
    fn quotation(&self) -> Option<String> {
        let (sources, span) = (self.context.typed.sources, self.out.origin?);
        Some(format!("{}: {}", excerpt::place(sources, span), excerpt::line(sources, span)))
    }

    /// Writes a comparison and the jump at `at` as one statement, if nothing else needs the result.
    fn branch(&mut self, test: &Instruction, jump: &Instruction, at: usize) -> bool {
        let (Op::Compare(comparison), Op::JumpIf(outcome, label)) = (test.op, jump.op) else {
            return false;
        };
        let condition = jump.operands[0];
        let ends_here = matches!(condition.value, Value::Temporary(it) if self.lifetimes[it as usize].last == at);
        if !ends_here || test.result != Some(condition) {
            return false;
        }
        let (sides, label) = (self.read_all(&test.operands), self.label(label));
        let sign = comparison_sign(if outcome { comparison } else { comparison.opposite() });
        self.out.jump_if((sides[0], sign, sides[1]), label);
        true
    }

    /// Gives the value that goes to the instruction's result.
    fn instruction(&mut self, instruction: &Instruction) -> Option<Atom> {
        let Instruction { op, operands, result, .. } = instruction;
        if let Op::Builtin(Operation::Print) = op {
            self.print(operands[0]);
            return None;
        }
        let values = self.read_all(operands);
        match *op {
            Op::Label(label) => {
                let label = self.label(label);
                self.out.place(label);
            }
            Op::Jump(label) => {
                let label = self.label(label);
                self.out.jump(label);
            }
            Op::JumpIf(outcome, label) => {
                let label = self.label(label);
                self.out.jump_if((values[0], if outcome { "!=" } else { "==" }, FALSE), label);
            }
            Op::Call(function) => {
                self.call(function, &values);
                return result.map(|_| self.out.load_frame(self.out.frame + RESULT));
            }
            Op::Return => {
                values.iter().for_each(|&value| self.out.store_frame(RESULT, value));
                self.out.statement("return");
            }
            Op::Verify => self.verify(&values, operands),
            Op::Put => self.put(values[0], values[1], (*result)?),
            Op::CopyElements => self.copy_elements(values[0], (*result)?),
            Op::EndLine => self.out.print("c", usize::from(b'\n').into()),
            Op::Intrinsic(Intrinsic::Mark) => return Some(H),
            Op::Intrinsic(Intrinsic::Release) => self.out.assign(H, values[0]),
            Op::Intrinsic(Intrinsic::Unset) => self.unset_all(values[0], operands[0].ty),
            Op::Intrinsic(Intrinsic::RequireSet) => self.require_set(values[0]),
            Op::Intrinsic(Intrinsic::RequireArray) => self.require_address(values[0]),
            Op::Builtin(operation) => return self.builtin(operation, &values, instruction),
            _ => return Some(self.value(instruction, &values)),
        }
        None
    }

    /// The instructions that do nothing but give a value.
    fn value(&mut self, instruction: &Instruction, values: &[Atom]) -> Atom {
        let operands = &instruction.operands;
        match instruction.op {
            Op::Arithmetic(arithmetic) => self.arithmetic(arithmetic, values, instruction),
            Op::Offset(arithmetic) => {
                self.out.operate(values[0], arithmetic_sign(arithmetic), values[1])
            }
            Op::Compare(comparison) => {
                self.out.choose((values[0], comparison_sign(comparison), values[1]), TRUE, FALSE)
            }
            Op::Not => self.out.choose((values[0], "==", FALSE), TRUE, FALSE),
            Op::NewRecord => self.new_record(values[0]),
            Op::NewList => self.new_list(values[0]),
            Op::NewArray => self.new_array(values),
            Op::Member => self.member(values[0], operands[1].as_index()),
            Op::Element => self.element(values[0], values[1], operands[0].ty),
            Op::Size => self.out.load_heap(values[0], operands[1].as_index()),
            Op::Count => self.ask_of_array("array_count", values, operands[0].ty),
            Op::Row => self.ask_of_array("array_row", values, operands[0].ty),
            Op::CloneArray => self.ask_of_array("array_clone", values, operands[0].ty),
            Op::Concat { extends } => self.concat(values, operands, extends),
            Op::CodeSum => self.out.ask("text_sum", values),
            Op::Copy => values[0],
            op => unreachable!("{op:?} is a statement, or draws"),
        }
    }

    /// What fails in a function without source is blamed on its caller's line, which a function of
    /// the program overwrites.
    fn call(&mut self, function: FunctionId, arguments: &[Atom]) {
        let context = &*self.context;
        let has_source = !context.typed.program.functions[function.0 as usize].is_support;
        if !has_source || context.callees.is_recursive(function) {
            self.out.note_place();
        }
        let cells = self.saved_place.filter(|_| has_source).into_iter().flat_map(|first| first..);
        let saved = Vec::from_iter(self.out.place_registers().iter().zip(cells));
        saved.iter().for_each(|&(&register, cell)| self.out.store_frame(cell, register));
        self.out.call(context.callees.name(function), arguments);
        for (register, cell) in saved {
            let cell = self.out.stack(P, cell);
            self.out.assign(register, cell);
        }
        if has_source {
            self.out.forget_place();
        }
    }
}
