//! Blocks and the jumps between them.
//!
//! A block with one way in simply goes on with the values that it is reached with. A block with
//! several takes its state as parameters, each in the type that the analysis found for it.
//!
//! The first turn of a small inner loop is *peeled*: translated as a copy that runs before the loop.
//! Whatever the copy has worked out or checked that does not depend on the turn, the loop need not.

use std::collections::{BTreeMap, HashMap};

use cranelift_codegen::ir::{Block, BlockArg, InstBuilder};
use dasm_flow::deferred::may_defer_past;
use dasm_flow::{BlockId, Range};
use dasm_syntax::instruction::{Callee, Instruction};

use super::Translator;
use super::body::Body;
use super::frame::{Frame, Known};
use super::value::{Operand, passed_as, received};
use crate::fallback::Fallback;

/// The most instructions in a loop that is peeled.
const PEELED_SIZE: usize = 400;

/// A block that has been reached, with its state. The native block is still empty.
pub(super) struct Arrival {
    pub(super) native: Block,
    pub(super) state: Vec<Operand>,
    known: Vec<Known>,
}

/// A block, in the peeled turn of its loop or as itself.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Visit {
    block: BlockId,
    is_peeled: bool,
}

#[derive(Default)]
struct Arrivals {
    pending: BTreeMap<Visit, Arrival>,
    /// The native block of each block with several ways in.
    merges: HashMap<Visit, Block>,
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
        let (native, arguments) = self.edge(body, &mut arrivals, start, None, first);
        self.ins().jump(native, &arguments);
        while let Some((visit, arrival)) = arrivals.pending.pop_first() {
            if body.code.contains(&self.program.blocks[visit.block].code.start) {
                self.builder.switch_to_block(arrival.native);
                let frame =
                    Frame { known: arrival.known, ..self.frame_at(visit.block, arrival.state) };
                self.block(body, &mut arrivals, frame, visit)?;
            } else {
                exits.push((visit.block, arrival));
            }
        }
        Ok(exits)
    }

    fn block(
        &mut self,
        body: &Body,
        arrivals: &mut Arrivals,
        mut frame: Frame,
        visit: Visit,
    ) -> Result<(), Fallback> {
        let program = self.program;
        let mut next = visit.block + 1;
        let turns_back = |target| {
            target <= visit.block
                && !(visit.is_peeled && program.blocks[visit.block].inner_loop == Some(target))
        };
        for pc in program.blocks[visit.block].code.clone() {
            let instruction = program.module.code()[pc];
            if !may_defer_past(instruction) {
                self.make_deferred_checks();
            }
            match instruction {
                Instruction::Br(label) => {
                    next = program.blocks.at(program.module.target(label));
                    if turns_back(next) {
                        self.poll(body.at(pc));
                    }
                }
                Instruction::BrIf(label) => {
                    let target = program.blocks.at(program.module.target(label));
                    let (outcome, holds) = self.truth(frame.pop());
                    if turns_back(target) {
                        self.poll(body.at(pc));
                    }
                    let falls = self.edge(body, arrivals, &frame, Some(visit), next);
                    let jumps = self.edge(body, arrivals, &frame, Some(visit), target);
                    let (yes, no) = if holds { (falls, jumps) } else { (jumps, falls) };
                    self.ins().brif(outcome, yes.0, &yes.1, no.0, &no.1);
                    return Ok(());
                }
                Instruction::Call(Callee::Function(callee)) => {
                    if !self.call(body, &mut frame, pc, callee, visit.is_peeled)? {
                        return Ok(());
                    }
                }
                _ => self.instruction(body, &mut frame, pc)?,
            }
        }
        self.make_deferred_checks();
        let (native, arguments) = self.edge(body, arrivals, &frame, Some(visit), next);
        self.ins().jump(native, &arguments);
        Ok(())
    }

    /// The native block and arguments with which to go to `block`, from another or from outside.
    fn edge(
        &mut self,
        body: &Body,
        arrivals: &mut Arrivals,
        frame: &Frame,
        from: Option<Visit>,
        block: BlockId,
    ) -> (Block, Vec<BlockArg>) {
        let (left, entered) = (
            from.and_then(|from| self.peeled_loop(body, from.block)),
            self.peeled_loop(body, block),
        );
        let is_header = entered == Some(block);
        let is_peeled = match from {
            Some(from) if left == entered => from.is_peeled && !is_header,
            _ => is_header,
        };
        let visit = Visit { block, is_peeled };

        let ranges = self.ranges_at(block);
        let mut state = frame.pack(&self.program.live[block]);
        let is_start = self.program.blocks[block].code.start == body.code.start;
        let ways_in = self.program.blocks[block].predecessors.len() + usize::from(is_start);
        // A way out of a peeled loop is taken from both its copies.
        if ways_in == 1 && (left.is_none() || left == entered) && !is_header {
            for (operand, &range) in state.iter_mut().zip(ranges) {
                *operand = Operand::new(
                    operand.form,
                    operand.range.intersection(range).unwrap_or(operand.range),
                );
            }
            let native = self.builder.create_block();
            arrivals.pending.insert(visit, Arrival { native, state, known: frame.known.clone() });
            return (native, Vec::new());
        }

        let native = *arrivals.merges.entry(visit).or_insert_with(|| {
            let native = self.builder.create_block();
            for kind in ranges.iter().copied().filter_map(passed_as) {
                self.builder.append_block_param(native, kind);
            }
            let state = received(ranges, self.builder.block_params(native));
            arrivals.pending.insert(visit, Arrival { native, state, known: Vec::new() });
            native
        });
        (native, self.passed(&state, ranges).into_iter().map(BlockArg::from).collect())
    }

    /// The first block of the loop that `block` is in, if that loop is peeled.
    fn peeled_loop(&self, body: &Body, block: BlockId) -> Option<BlockId> {
        let blocks = &self.program.blocks;
        blocks[block]
            .inner_loop
            .filter(|&header| body.peels && blocks.loop_code(header).len() <= PEELED_SIZE)
    }

    pub(super) fn ranges_at(&self, block: BlockId) -> &'a [Range] {
        self.facts.states[block]
            .as_deref()
            .expect("the analysis has reached whatever the translator does")
    }

    pub(super) fn frame_at(&self, block: BlockId, state: Vec<Operand>) -> Frame {
        let height = self.program.heights(self.program.blocks[block].code.start).operands;
        Frame::unpack(&self.program.live[block], height as usize, state)
    }
}
