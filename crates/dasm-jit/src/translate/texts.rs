//! Texts: their sums, and whether two are equal. Without kinds, both are left to the machine.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::I64;
use cranelift_codegen::ir::{InstBuilder, MemFlagsData, Value};
use dasm_vm::Recorder;
use dasm_vm::cell::Cell;

use super::Translator;
use super::body::At;
use super::value::{Form, Operand};

impl Translator<'_> {
    /// Inline code for `$text_sum`.
    pub(super) fn text_sum(&mut self, at: At, text: Operand) -> Option<Form> {
        self.program.kinds.as_ref()?;
        if let Some(address) = text.as_constant() {
            let operands = [Cell::number(address)];
            let sum = self.context.machine.perform(at.pc, &operands, &mut Recorder::default());
            return sum.ok().map(|sum| Form::Constant(sum.to_f64()));
        }
        self.check_not_null(at, text, &[text]);
        let (start, length) = self.characters(text);
        let [adding, done] = [(); 2].map(|()| self.builder.create_block());
        let [left, sum, total] =
            [adding, adding, done].map(|block| self.builder.append_block_param(block, I64));
        let zero = self.word(0);
        self.ins().brif(length, adding, &[length.into(), zero.into()], done, &[zero.into()]);

        self.builder.switch_to_block(adding);
        let index = self.ins().iadd_imm_s(left, -1);
        let code = self.character(start, index);
        let sum = self.ins().iadd(sum, code);
        self.ins().brif(index, adding, &[index.into(), sum.into()], done, &[sum.into()]);
        self.builder.switch_to_block(done);
        Some(Form::Int(total))
    }

    /// Inline code for `$text_equal`. It starts at the end, since names and keys often begin alike.
    pub(super) fn text_equal(&mut self, operands: &[Operand]) -> Option<Form> {
        self.program
            .kinds
            .as_ref()
            .filter(|_| operands.iter().all(|text| text.range.low >= 0.0))?;
        let [unequal, comparing, done] = [(); 3].map(|()| self.builder.create_block());
        let [left, answer] =
            [comparing, done].map(|block| self.builder.append_block_param(block, I64));
        let (no, yes) = (self.word(0), self.word(1));
        let [a, b] = [0, 1].map(|side| self.int(operands[side]));
        let are_two = self.ins().icmp(IntCC::NotEqual, a, b);
        let two = self.builder.create_block();
        self.ins().brif(are_two, two, &[], done, &[yes.into()]);

        self.builder.switch_to_block(two);
        self.go_on_if(a, unequal);
        self.go_on_if(b, unequal);
        let [(a, length), (b, other_length)] = [0, 1].map(|side| self.characters(operands[side]));
        let are_as_long = self.ins().icmp(IntCC::Equal, length, other_length);
        self.go_on_if(are_as_long, unequal);
        self.ins().brif(length, comparing, &[length.into()], done, &[yes.into()]);

        self.builder.switch_to_block(comparing);
        let index = self.ins().iadd_imm_s(left, -1);
        let [a, b] = [a, b].map(|start| self.character(start, index));
        let are_same = self.ins().icmp(IntCC::Equal, a, b);
        self.go_on_if(are_same, unequal);
        self.ins().brif(index, comparing, &[index.into()], done, &[yes.into()]);

        self.builder.switch_to_block(unequal);
        self.ins().jump(done, &[no.into()]);
        self.builder.switch_to_block(done);
        Some(Form::Int(answer))
    }

    /// The pointer to the first character of a text that is not null, and its length.
    pub(super) fn characters(&mut self, text: Operand) -> (Value, Value) {
        let (first, length) = (self.trusted_first(text), self.trusted_size(text, 0));
        (self.pointer_to(first), self.int(length))
    }

    pub(super) fn character(&mut self, start: Value, index: Value) -> Value {
        let bytes = self.ins().ishl_imm_u(index, 3);
        let pointer = self.ins().iadd(start, bytes);
        self.ins().load(I64, MemFlagsData::trusted(), pointer, 0)
    }
}
