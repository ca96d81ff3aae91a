//! Texts: their sums, and whether two are equal.
//!
//! Only cells inside a [`Shape`] are read. Whatever has no characters is left to the machine.

use cranelift_codegen::ir::InstBuilder;
use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::I64;
use dasm_vm::cell::Cell;
use dasm_vm::heap::CODE_BITS;
use dasm_vm::{Handover, Recorder};

use super::Translator;
use super::arrays::Shape;
use super::body::At;
use super::memory::Region;
use super::value::{Form, Operand};

impl Translator<'_> {
    /// Inline code for `$text_sum`.
    pub(super) fn text_sum(&mut self, at: At, text: Operand) -> Option<Form> {
        if let Some(address) = text.as_constant() {
            let mut machine = Handover(&mut self.context.machine);
            let sum = machine.perform(at.pc, &[Cell::number(address)], &mut Recorder::default());
            return sum.ok().map(|sum| Form::Constant(sum.to_f64()));
        }
        let Shape { first, sizes, .. } = self.shape(at, text, 1, &[text]);
        let [adding, empty, done] = [(); 3].map(|()| self.builder.create_block());
        let [pointer, sum, total] =
            [adding, adding, done].map(|block| self.builder.append_block_param(block, I64));
        let (start, zero, past) =
            (self.pointer_to(first), self.word(0), self.ins().iadd(first, sizes[0]));
        let end = self.pointer_to(past);
        self.ins().brif(sizes[0], adding, &[start.into(), zero.into()], empty, &[]);

        // The machine tells an empty text from what is no text at all.
        self.builder.switch_to_block(empty);
        self.mark_cold();
        self.perform(at, &[text]);
        self.ins().jump(done, &[zero.into()]);

        self.builder.switch_to_block(adding);
        let flags = self.flags(Region::Computed);
        let code = self.ins().load(I64, flags, pointer, 0);
        let code = self.ins().band_imm_u(code, CODE_BITS as i64);
        let (sum, next) = (self.ins().iadd(sum, code), self.ins().iadd_imm_s(pointer, 8));
        let goes_on = self.ins().icmp(IntCC::NotEqual, next, end);
        self.ins().brif(goes_on, adding, &[next.into(), sum.into()], done, &[sum.into()]);
        self.builder.switch_to_block(done);
        Some(Form::Int(total))
    }

    /// Inline code for `$text_equal`. It starts at the end, since names and keys often begin alike.
    pub(super) fn text_equal(&mut self, at: At, operands: &[Operand]) -> Option<Form> {
        // A fraction is no text, but comparing it with null is no error either.
        if !operands.iter().all(|text| text.is_int() || text.range.is_whole) {
            return None;
        }
        let [a, b] = [0, 1].map(|side| self.shape(at, operands[side], 1, operands));
        let [sized, comparing, same, different, done] =
            [(); 5].map(|()| self.builder.create_block());
        let unusual = self.cold_block();
        let [left, answer] =
            [comparing, done].map(|block| self.builder.append_block_param(block, I64));
        let (no, yes) = (self.word(0), self.word(1));
        let starts = [a.first, b.first].map(|first| self.pointer_to(first));
        let shorter = self.ins().umin(a.sizes[0], b.sizes[0]);
        self.ins().brif(shorter, sized, &[], unusual, &[]);

        self.builder.switch_to_block(sized);
        let are_as_long = self.ins().icmp(IntCC::Equal, a.sizes[0], b.sizes[0]);
        self.ins().brif(are_as_long, comparing, &[shorter.into()], done, &[no.into()]);

        self.builder.switch_to_block(comparing);
        let (index, flags) = (self.ins().iadd_imm_s(left, -1), self.flags(Region::Computed));
        let bytes = self.ins().ishl_imm_u(index, 3);
        let [a, b] = starts.map(|start| {
            let pointer = self.ins().iadd(start, bytes);
            self.ins().load(I64, flags, pointer, 0)
        });
        let are_same = self.ins().icmp(IntCC::Equal, a, b);
        self.ins().brif(are_same, same, &[], different, &[]);

        self.builder.switch_to_block(same);
        self.ins().brif(index, comparing, &[index.into()], done, &[yes.into()]);

        // Cells with other bits can still hold one number, unless both are stored as integers.
        self.builder.switch_to_block(different);
        let both = self.ins().bor(a, b);
        let are_codes =
            self.ins().icmp_imm_u(IntCC::UnsignedLessThanOrEqual, both, CODE_BITS as i64);
        self.ins().brif(are_codes, done, &[no.into()], unusual, &[]);

        self.builder.switch_to_block(unusual);
        let verdict = self.perform(at, operands);
        self.ins().jump(done, &[verdict.into()]);
        self.builder.switch_to_block(done);
        Some(Form::Int(answer))
    }
}
