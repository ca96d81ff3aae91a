//! Calls from machine code back to the machine: checks, built-ins, stops and the collector's roots.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::{F64, I32, I64};
use cranelift_codegen::ir::{
    AbiParam, Block, Inst, InstBuilder, MemFlagsData, TrapCode, Type, Value,
};
use cranelift_module::Module;

use super::Translator;
use super::body::At;
use super::roots::Root;
use super::value::Operand;
use crate::context::{self, Context};

/// Where the checks of an instruction go when they do not pass.
pub(super) struct Failure {
    at: At,
    /// How many instructions had been translated, which tells two copies of one apart.
    translated: usize,
    block: Block,
    operands: Vec<Operand>,
}

impl Translator<'_> {
    /// Goes on only if `passes`. Otherwise the instruction fails with these `operands`.
    pub(super) fn check(&mut self, at: At, passes: Value, operands: &[Operand]) {
        self.make_deferred_checks();
        let failed = match self.failures.last() {
            Some(failure) if failure.at == at && failure.translated == self.translated => {
                failure.block
            }
            _ => {
                let block = self.cold_block();
                self.failures.push(Failure {
                    at,
                    translated: self.translated,
                    block,
                    operands: operands.to_vec(),
                });
                block
            }
        };
        self.go_on_if(passes, failed);
    }

    /// Goes on in a new block if `passes` is not 0, and otherwise goes to `failed`.
    pub(super) fn go_on_if(&mut self, passes: Value, failed: Block) {
        let passed = self.builder.create_block();
        self.ins().brif(passes, passed, &[], failed, &[]);
        self.builder.switch_to_block(passed);
    }

    pub(super) fn emit_failures(&mut self) {
        for Failure { at, block, operands, .. } in std::mem::take(&mut self.failures) {
            self.builder.switch_to_block(block);
            let arguments = self.arguments_for(at, &operands, &[]);
            self.call_rust(context::fail as *const (), &arguments, None);
            self.unreachable();
        }
    }

    /// Ends a block that no run can reach the end of.
    pub(super) fn unreachable(&mut self) {
        self.ins().trap(TrapCode::unwrap_user(1));
    }

    /// The stop flag's present value; see [`dasm_vm::Stop::flag`].
    pub(super) fn stop_flag(&mut self) -> Value {
        let flag = self.context.machine.stop().flag().as_ptr() as usize;
        let flag = self.word(flag);
        self.ins().atomic_load(I64, MemFlagsData::trusted(), flag)
    }

    /// Ends the run here if it has been asked to stop.
    pub(super) fn poll(&mut self, at: At) {
        let flag = self.stop_flag();
        let goes_on = self.ins().icmp_imm_s(IntCC::Equal, flag, 0);
        self.check(at, goes_on, &[]);
    }

    /// Has the machine run the instruction, and gives the result as a stored cell.
    pub(super) fn perform(&mut self, at: At, operands: &[Operand]) -> Value {
        self.perform_keeping(at, operands, &[])
    }

    /// The same for an instruction that may collect.
    pub(super) fn perform_keeping(
        &mut self,
        at: At,
        operands: &[Operand],
        roots: &[Root],
    ) -> Value {
        let arguments = self.arguments_for(at, operands, roots);
        let call = self.call_rust(context::perform as *const (), &arguments, Some(I64));
        self.builder.inst_results(call)[0]
    }

    /// The integer that `quick` works out or, if that goes to the block which it is given, the one
    /// that the machine gives.
    pub(super) fn or_else_perform(
        &mut self,
        at: At,
        operands: &[Operand],
        roots: &[Root],
        quick: impl FnOnce(&mut Self, Block) -> Value,
    ) -> Value {
        self.make_deferred_checks();
        let (slow, done) = (self.cold_block(), self.builder.create_block());
        let value = quick(self, slow);
        self.ins().jump(done, &[value.into()]);
        self.builder.switch_to_block(slow);
        let value = self.perform_keeping(at, operands, roots);
        self.ins().jump(done, &[value.into()]);
        let result = self.builder.append_block_param(done, I64);
        self.builder.switch_to_block(done);
        result
    }

    /// Gives something other than 0 if `run` has blocks again.
    pub(super) fn refill(&mut self, run: Value) -> Value {
        let context = std::ptr::from_mut::<Context>(self.context) as usize;
        let arguments = [self.word(context), run];
        let call = self.call_rust(context::refill as *const (), &arguments, Some(I64));
        self.builder.inst_results(call)[0]
    }

    /// Calls an `extern "C"` function from floats to a float.
    pub(super) fn call_maths(&mut self, function: *const (), operands: &[Operand]) -> Value {
        let arguments: Vec<_> = operands.iter().map(|&operand| self.float(operand)).collect();
        let call = self.call_rust(function, &arguments, Some(F64));
        self.builder.inst_results(call)[0]
    }

    /// Leaves `operands` in the context, and gives the arguments that `perform` and `fail` share.
    fn arguments_for(&mut self, at: At, operands: &[Operand], roots: &[Root]) -> Vec<Value> {
        let site = self.site_keeping(at, operands.len(), roots);
        let buffer = self.context.operands[..operands.len()].as_mut_ptr() as usize;
        let buffer = self.word(buffer);
        for (&operand, index) in operands.iter().zip(0..) {
            let cell = self.encode(operand);
            self.ins().store(MemFlagsData::trusted(), cell, buffer, index * 8);
        }
        let context = std::ptr::from_mut::<Context>(self.context) as usize;
        vec![
            self.word(context),
            self.ins().iconst(I32, i64::from(site.0)),
            self.ins().get_frame_pointer(I64),
        ]
    }

    fn call_rust(
        &mut self,
        function: *const (),
        arguments: &[Value],
        result: Option<Type>,
    ) -> Inst {
        let mut signature = self.jit.make_signature();
        let type_of = |&value| AbiParam::new(self.builder.func.dfg.value_type(value));
        signature.params.extend(arguments.iter().map(type_of));
        signature.returns.extend(result.map(AbiParam::new));
        let import = |signature: &_| self.builder.import_signature(Clone::clone(signature));
        let signature = *self.signatures.entry(signature).or_insert_with_key(import);
        let address = self.word(function as usize);
        self.ins().call_indirect(signature, address, arguments)
    }
}
