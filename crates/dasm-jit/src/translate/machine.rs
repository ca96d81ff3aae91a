//! Calls from machine code back to the machine: checks, built-ins, stops and the collector's roots.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::{F64, I64};
use cranelift_codegen::ir::{
    AbiParam, Block, Inst, InstBuilder, MemFlagsData, TrapCode, Type, Value,
};
use cranelift_module::Module;
use dasm_vm::Handover;

use super::Translator;
use super::body::{At, Body};
use super::frame::Frame;
use super::value::Operand;
use crate::analysis::Range;
use crate::context::{self, Context};
use crate::sites::SiteId;

/// Where the checks of an instruction go when they do not pass.
pub(super) struct Failure {
    at: At,
    /// How many instructions had been translated, which tells two copies of one apart.
    translated: usize,
    block: Block,
    operands: Vec<Operand>,
}

impl Translator<'_> {
    pub(super) fn site(&mut self, at: At) -> SiteId {
        self.context.sites.add(at.pc, at.inlined_at)
    }

    /// Goes on only if `passes`. Otherwise the instruction fails with these `operands`.
    pub(super) fn check(&mut self, at: At, passes: Value, operands: &[Operand]) {
        self.settle_decimals();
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
        let passed = self.builder.create_block();
        self.ins().brif(passes, passed, &[], failed, &[]);
        self.builder.switch_to_block(passed);
    }

    pub(super) fn emit_failures(&mut self) {
        for Failure { at, block, operands, .. } in std::mem::take(&mut self.failures) {
            self.builder.switch_to_block(block);
            let arguments = self.arguments_for(at, &operands);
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
        let flag = Handover(&mut self.context.machine).stop().flag().as_ptr() as usize;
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
        let mut arguments = self.arguments_for(at, operands);
        arguments.push(self.ins().get_stack_pointer(I64));
        let call = self.call_rust(context::perform as *const (), &arguments, Some(I64));
        self.builder.inst_results(call)[0]
    }

    /// Calls an `extern "C"` function from floats to a float.
    pub(super) fn call_maths(&mut self, function: *const (), operands: &[Operand]) -> Value {
        let arguments: Vec<_> = operands.iter().map(|&operand| self.float(operand)).collect();
        let call = self.call_rust(function, &arguments, Some(F64));
        self.builder.inst_results(call)[0]
    }

    /// The values of the frame, and of those it is inlined into, that may be addresses of blocks.
    pub(super) fn roots_of(&self, body: &Body, frame: &Frame) -> Vec<Operand> {
        let addresses = &self.program.addresses;
        let addresses = Range::whole(addresses.start as f64, addresses.end as f64);
        let own = frame.variables.values().chain(&frame.operands).chain(&frame.staged);
        let may_be_address = |operand: &&Operand| operand.range.intersection(addresses).is_some();
        own.filter(may_be_address).chain(&body.outer_roots).copied().collect()
    }

    /// Stores `roots` in the native frame, which is where the collector looks.
    pub(super) fn keep(&mut self, roots: &[Operand]) {
        let slot = self.roots;
        let size = &mut self.builder.func.sized_stack_slots[slot].size;
        *size = (*size).max(roots.len() as u32 * 8);
        for (&root, index) in roots.iter().zip(0..) {
            let cell = self.encode(root);
            self.ins().stack_store(I64, cell, slot, index * 8);
        }
    }

    /// Leaves `operands` in the context, and gives the arguments that `perform` and `fail` share.
    fn arguments_for(&mut self, at: At, operands: &[Operand]) -> Vec<Value> {
        let buffer = self.context.operands[..operands.len()].as_mut_ptr() as usize;
        let buffer = self.word(buffer);
        for (&operand, index) in operands.iter().zip(0..) {
            let cell = self.encode(operand);
            self.ins().store(MemFlagsData::trusted(), cell, buffer, index * 8);
        }
        let (context, site) = (std::ptr::from_mut::<Context>(self.context) as usize, self.site(at));
        vec![
            self.word(context),
            self.word(site.0),
            self.word(operands.len()),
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
