//! The doors between the interpreter and machine code.
//!
//! A call's state crosses as an array of cells: `$ret`, the frame, the operands, the staged
//! arguments. Only what is live is read or written.

use cranelift_codegen::ir::types::I64;
use cranelift_codegen::ir::{AbiParam, InstBuilder, MemFlagsData, Signature, Value};
use cranelift_jit::JITModule;
use cranelift_module::Module;
use dasm_flow::BlockId;
use dasm_syntax::instruction::Pc;

use super::Translator;
use super::body::Body;
use super::value::Operand;
use crate::fallback::Fallback;

/// The signature of [`Entry::code`](crate::compiler::Entry::code).
pub(crate) fn entry_signature(jit: &JITModule) -> Signature {
    let mut signature = jit.make_signature();
    signature.params.extend([AbiParam::new(I64); 2]);
    signature.returns.push(AbiParam::new(I64));
    signature
}

impl Translator<'_> {
    /// Translates the function that starts at `pc` or, if none does, the loop.
    pub(super) fn entry(&mut self, pc: Pc, cells: Value, room: Value) -> Result<(), Fallback> {
        let block = self.program.blocks.at(pc);
        let function = self.program.blocks[block].function;
        let mut state = Vec::new();
        for (offset, &range) in self.offsets(block).into_iter().zip(self.ranges_at(block)) {
            let cell = self.ins().load(I64, MemFlagsData::trusted(), cells, offset);
            state.push(self.decode(cell, range));
        }

        if block == self.program.first_block(function) {
            if let Some(state) = self.call_native(function, room, &state, None)? {
                self.leave(self.program.last_block(function), &state, cells);
            }
            return Ok(());
        }
        let body =
            Body { code: self.program.blocks.loop_code(block), ..self.whole_body(function, room) };
        for (exit, arrival) in self.body(&body, &self.frame_at(block, state))? {
            self.builder.switch_to_block(arrival.native);
            self.leave(exit, &arrival.state, cells);
        }
        Ok(())
    }

    /// Hands the call back to the interpreter, at `block`.
    fn leave(&mut self, block: BlockId, state: &[Operand], cells: Value) {
        for (offset, &operand) in self.offsets(block).into_iter().zip(state) {
            let cell = self.encode(operand);
            self.ins().store(MemFlagsData::trusted(), cell, cells, offset);
        }
        let pc = self.word(self.program.blocks[block].code.start);
        self.ins().return_(&[pc]);
    }

    /// For each part of the state at `block`, its offset in bytes in the array.
    fn offsets(&self, block: BlockId) -> Vec<i32> {
        let past_frame = 1 + self.program.frame_sizes[self.program.blocks[block].function.index()];
        let positions =
            self.program.live[block].iter().map(|variable| variable.0).chain(past_frame..);
        positions.take(self.ranges_at(block).len()).map(|position| position as i32 * 8).collect()
    }
}
