//! Blocks and the jumps between them.
//!
//! A block with one way in simply goes on with the values that it is reached with. A block with
//! several takes its state as parameters, each in the type that the analysis found for it.

use std::collections::{BTreeMap, HashMap};
use std::ops::Range;

use cranelift_codegen::ir::{Block, BlockArg, InstBuilder, Value};
use dasm_syntax::instruction::{Callee, FunctionId, Instruction, Pc};

use super::Translator;
use super::frame::{Frame, Known};
use super::machine::At;
use super::value::{Operand, passed_as, received};
use crate::analysis::{self, BlockId};
use crate::fallback::Fallback;
use crate::sites::SiteId;

/// One copy of a function's code, or of a part of it.
pub(super) struct Body {
    /// The instructions to translate. A jump to any other leaves the body.
    pub(super) code: Range<Pc>,
    /// The cells that are left for calls, not counting this body's operands.
    pub(super) room: Value,
    /// The function, after those that it is inlined into.
    pub(super) nesting: Vec<FunctionId>,
    pub(super) inlined_at: Option<SiteId>,
    /// What the functions that it is inlined into need to have kept from the collector.
    pub(super) outer_roots: Vec<Operand>,
}

impl Body {
    pub(super) fn at(&self, pc: Pc) -> At {
        At { pc, inlined_at: self.inlined_at }
    }
}

/// A block that has been reached, with its state. The native block is still empty.
pub(super) struct Arrival {
    pub(super) native: Block,
    pub(super) state: Vec<Operand>,
    known: Vec<Known>,
}

#[derive(Default)]
struct Arrivals {
    pending: BTreeMap<BlockId, Arrival>,
    /// The native block of each block with several ways in.
    merges: HashMap<BlockId, Block>,
}

impl<'a> Translator<'a> {
    /// Translates `body` from its first instruction, and returns the blocks outside it that it
    /// reaches. A function's `End` is never inside.
    pub(super) fn body(
        &mut self,
        body: &Body,
        start: &Frame,
    ) -> Result<Vec<(BlockId, Arrival)>, Fallback> {
        let (mut arrivals, mut exits) = (Arrivals::default(), Vec::new());
        let first = self.program.blocks.at(body.code.start);
        let (native, arguments) = self.edge(body, &mut arrivals, start, first);
        self.ins().jump(native, &arguments);
        while let Some((block, arrival)) = arrivals.pending.pop_first() {
            if body.code.contains(&self.program.blocks[block].code.start) {
                self.builder.switch_to_block(arrival.native);
                let frame = Frame { known: arrival.known, ..self.frame_at(block, arrival.state) };
                self.block(body, &mut arrivals, frame, block)?;
            } else {
                exits.push((block, arrival));
            }
        }
        Ok(exits)
    }

    fn block(
        &mut self,
        body: &Body,
        arrivals: &mut Arrivals,
        mut frame: Frame,
        block: BlockId,
    ) -> Result<(), Fallback> {
        let program = self.program;
        let mut next = block + 1;
        for pc in program.blocks[block].code.clone() {
            match program.module.code()[pc] {
                Instruction::Br(label) => {
                    next = program.blocks.at(program.module.target(label));
                    if next <= block {
                        self.poll(body.at(pc));
                    }
                }
                Instruction::BrIf(label) => {
                    let target = program.blocks.at(program.module.target(label));
                    let (outcome, holds) = self.truth(frame.pop());
                    if target <= block {
                        self.poll(body.at(pc));
                    }
                    let falls = self.edge(body, arrivals, &frame, next);
                    let jumps = self.edge(body, arrivals, &frame, target);
                    let (yes, no) = if holds { (falls, jumps) } else { (jumps, falls) };
                    self.ins().brif(outcome, yes.0, &yes.1, no.0, &no.1);
                    return Ok(());
                }
                Instruction::Call(Callee::Function(callee)) => {
                    if !self.call(body, &mut frame, pc, callee)? {
                        return Ok(());
                    }
                }
                _ => self.instruction(body, &mut frame, pc)?,
            }
        }
        let (native, arguments) = self.edge(body, arrivals, &frame, next);
        self.ins().jump(native, &arguments);
        Ok(())
    }

    /// The native block and arguments with which to go to `block`.
    fn edge(
        &mut self,
        body: &Body,
        arrivals: &mut Arrivals,
        frame: &Frame,
        block: BlockId,
    ) -> (Block, Vec<BlockArg>) {
        let ranges = self.ranges_at(block);
        let mut state = frame.pack(&self.facts.live[block]);
        let is_start = self.program.blocks[block].code.start == body.code.start;
        if self.program.blocks[block].predecessors.len() + usize::from(is_start) == 1 {
            for (operand, &range) in state.iter_mut().zip(ranges) {
                *operand = Operand::new(
                    operand.form,
                    operand.range.intersection(range).unwrap_or(operand.range),
                );
            }
            let native = self.builder.create_block();
            arrivals.pending.insert(block, Arrival { native, state, known: frame.known.clone() });
            return (native, Vec::new());
        }

        let native = *arrivals.merges.entry(block).or_insert_with(|| {
            let native = self.builder.create_block();
            for kind in ranges.iter().copied().filter_map(passed_as) {
                self.builder.append_block_param(native, kind);
            }
            let state = received(ranges, self.builder.block_params(native));
            arrivals.pending.insert(block, Arrival { native, state, known: Vec::new() });
            native
        });
        (native, self.passed(&state, ranges).into_iter().map(BlockArg::from).collect())
    }

    pub(super) fn ranges_at(&self, block: BlockId) -> &'a [analysis::Range] {
        self.facts.states[block]
            .as_deref()
            .expect("the analysis has reached whatever the translator does")
    }

    pub(super) fn frame_at(&self, block: BlockId, state: Vec<Operand>) -> Frame {
        let height = self.program.heights(self.program.blocks[block].code.start).operands;
        Frame::unpack(&self.facts.live[block], height as usize, state)
    }
}
