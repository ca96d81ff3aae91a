//! The values that the collector must find while a native call is in progress.
//!
//! They are stored in the native frame only around a call that can collect. The call's site says how
//! many there are, and of what kinds.

use cranelift_codegen::ir::InstBuilder;
use cranelift_codegen::ir::types::I64;
use dasm_flow::{FrameKinds, KindId, Range};
use dasm_syntax::instruction::{Callee, Instruction, Pc};

use super::Translator;
use super::body::{At, Body};
use super::frame::Frame;
use super::value::Operand;
use crate::sites::SiteId;

#[derive(Clone, Copy)]
pub(super) struct Root {
    value: Operand,
    kind: KindId,
}

impl Translator<'_> {
    /// The values that may be addresses at the call at `pc`: of the frame, of the call's `operands`
    /// and of the frames that it is inlined into.
    pub(super) fn roots_of(
        &self,
        body: &Body,
        frame: &Frame,
        pc: Pc,
        operands: &[Operand],
    ) -> Vec<Root> {
        let kinds = self.kinds_at(pc);
        let variables = frame.variables.iter().map(|(it, value)| (value, kinds.variables.get(it)));
        let stacked = frame.operands.iter().chain(operands).zip(0..);
        let stacked = stacked.map(|(value, depth)| (value, kinds.operands.get(depth)));
        let staged = frame.staged.iter().zip(0..).map(|(value, at)| (value, kinds.staged.get(at)));
        let all = variables.chain(stacked).chain(staged);
        let all = all.map(|(&value, kind)| Root { value, kind: kind.copied().unwrap_or_default() });

        let addresses = &self.facts.addresses;
        let addresses = Range::whole(addresses.start as f64, addresses.end as f64);
        let may_be_address = |root: &Root| {
            (self.program.kinds.is_none() || root.kind != KindId::NUMBER)
                && root.value.range.intersection(addresses).is_some()
        };
        all.filter(may_be_address).chain(body.outer_roots.iter().copied()).collect()
    }

    fn kinds_at(&self, pc: Pc) -> FrameKinds {
        let Some(kinds) = &self.program.kinds else { return FrameKinds::default() };
        if !matches!(self.program.module.code()[pc], Instruction::Call(Callee::Function(_))) {
            return kinds.before(self.program, pc);
        }
        let (variables, operands) = kinds.waiting_at(self.program, pc);
        FrameKinds { variables: variables.collect(), operands: operands.into(), staged: Vec::new() }
    }

    /// Stores `roots` in the native frame, and gives the site of the call that they are kept for.
    pub(super) fn site_keeping(&mut self, at: At, operands: usize, roots: &[Root]) -> SiteId {
        let slot = self.roots;
        let size = &mut self.builder.func.sized_stack_slots[slot].size;
        *size = (*size).max(roots.len() as u32 * 8);
        for (root, index) in roots.iter().zip(0..) {
            let cell = self.encode(root.value);
            self.ins().stack_store(I64, cell, slot, index * 8);
        }
        self.context.sites.add(
            at.pc,
            at.inlined_at,
            operands,
            roots.iter().map(|root| root.kind).collect(),
        )
    }
}
