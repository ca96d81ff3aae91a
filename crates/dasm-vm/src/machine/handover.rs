//! What another engine needs in order to take over part of a run.

use std::sync::Arc;

use dasm_flow::{Encoding, Program, Unanalysable};
use dasm_syntax::Module;
use dasm_syntax::builtin::Builtin;
use dasm_syntax::instruction::{Callee, Instruction, Operation, Pc};

use super::{Machine, Pause, superinstructions};
use crate::arithmetic;
use crate::cell::Cell;
use crate::fault::Trap;
use crate::heap::{Heap, Marker, Packing};
use crate::host::Host;
use crate::limits::{Halt, Stop};

/// A machine, opened up for another engine.
///
/// Native code trusts that a machine is in a state which its program led to. These methods can put
/// it in any other, so there is no way back from here to a [`Machine`].
#[derive(Debug)]
pub struct Handover(Machine);

impl Handover {
    /// Takes `machine` for good.
    pub fn new(machine: Machine) -> Self {
        Self(machine)
    }

    /// The module that is being run.
    pub fn module(&self) -> &Arc<Module> {
        self.0.module()
    }

    /// What is known of that module. From now on the collector uses its kinds, if it has any.
    pub fn program(&mut self) -> Result<Arc<Program>, Unanalysable> {
        self.0.program()
    }

    /// Stores each region from now on in its one of `encodings`, or if memory is short in a wider
    /// one. Without kinds it does nothing. It can be done once, and the run cannot go on if it fails.
    pub fn pack(&mut self, encodings: Vec<Encoding>) -> Result<(), Halt> {
        let program = self.program();
        let Ok(Program { kinds: Some(kinds), module, .. }) = program.as_deref() else {
            return Ok(());
        };
        let packing = Packing::new(kinds, encodings, module.code().len(), self.heap());
        self.0.collect(Some(self.0.pc), Some(packing), |_| {})?;
        let Machine { superinstructions, runtime, frame_sizes, .. } = &mut self.0;
        superinstructions::adapt_to_packing(superinstructions, &runtime.heap, module, frame_sizes);
        Ok(())
    }

    /// Interprets until the run pauses, or returns `None` on entering a loop or function whose
    /// entry in `countdowns` is 0. Every other entering counts that entry down.
    pub fn run_until_hot(&mut self, host: &mut dyn Host, countdowns: &mut [u32]) -> Option<Pause> {
        self.0.interpret(host, u64::MAX, countdowns)
    }

    /// [`run_until_hot`](Self::run_until_hot), for at most `fuel` instructions.
    pub fn run_for(
        &mut self,
        host: &mut dyn Host,
        fuel: u64,
        countdowns: &mut [u32],
    ) -> Option<Pause> {
        self.0.interpret(host, fuel, countdowns)
    }

    /// Starts the call that the next instruction makes, for its state to be restored.
    pub fn call(&mut self) -> Result<(), Trap> {
        let Machine { stacks, runtime, frame_sizes, pc, .. } = &mut self.0;
        let Instruction::Call(Callee::Function(callee)) = runtime.module.code()[*pc] else {
            return Ok(());
        };
        Ok(stacks.enter(*pc, frame_sizes[callee.index()], stacks.height)?)
    }

    /// Like [`perform`](Self::perform), and also gives about how many cells it went through.
    pub fn carry_out(
        &mut self,
        pc: Pc,
        operands: &[Cell],
        host: &mut dyn Host,
    ) -> Result<(Cell, usize), Trap> {
        /// Whatever it does, leaving generated code for the machine costs about this much.
        const LEAST_WORK: usize = 32;

        let result = self.perform(pc, operands, host)?;
        let work = match self.module().code()[pc] {
            Instruction::Call(Callee::Builtin(builtin)) => {
                self.0.runtime.work_of(builtin, operands)
            }
            _ => 0,
        };
        Ok((result, work.saturating_add(LEAST_WORK)))
    }

    /// The next instruction.
    pub fn pc(&self) -> Pc {
        self.0.pc
    }

    /// The heap.
    pub fn heap(&self) -> &Heap {
        &self.0.runtime.heap
    }

    /// The heap, for the pointers into it.
    pub fn heap_mut(&mut self) -> &mut Heap {
        &mut self.0.runtime.heap
    }

    /// The flag that asks the run to stop.
    pub fn stop(&self) -> &Stop {
        &self.0.runtime.stop
    }

    /// The cells that calls may take in all.
    pub fn most_room(&self) -> usize {
        self.0.stacks.most_cells
    }

    /// Whether the top-level code has nothing left to do, once the calls in progress return.
    pub fn is_past_top_level(&self) -> bool {
        let end = self.0.module().functions()[0].code.end - 1;
        self.0.stacks.calls.first().is_some_and(|call| call.pc as Pc + 1 == end)
    }

    /// Moves the running call's state to `state`: `$ret`, its frame of `frame_size` cells, its
    /// `operands` and its staged arguments, each as an integer if it can be. Returns the room that
    /// is left for calls.
    pub fn take_state(&mut self, frame_size: usize, operands: usize, state: &mut Vec<Cell>) -> i64 {
        let stacks = &mut self.0.stacks;
        stacks.height -= operands;
        state.clear();
        state.push(std::mem::take(&mut stacks.ret));
        state.extend(stacks.locals[stacks.base..][..frame_size].iter_mut().map(std::mem::take));
        state.extend(&stacks.operands[stacks.height..][..operands]);
        state.append(&mut stacks.staged);
        state.iter_mut().for_each(|cell| *cell = cell.normalised());
        stacks.room(stacks.height)
    }

    /// The reverse of [`take_state`](Self::take_state), for going on from `pc` in the same call.
    pub fn restore_state(
        &mut self,
        pc: Pc,
        frame_size: usize,
        operands: usize,
        state: &[Cell],
    ) -> Result<(), Trap> {
        let stacks = &mut self.0.stacks;
        let (frame, rest) = state[1..].split_at(frame_size);
        let (operands, staged) = rest.split_at(operands);
        self.0.pc = pc;
        stacks.ret = state[0];
        stacks.locals[stacks.base..][..frame_size].copy_from_slice(frame);
        stacks.staged.extend(staged);
        Ok(operands.iter().try_for_each(|&operand| stacks.replace(0, Some(operand)))?)
    }

    /// Does what the instruction at `pc` does with `operands`, which are all that it pops or takes
    /// from the staged arguments; for a cell of the heap, its address and any value. It neither jumps
    /// nor calls a function. No result is given as 0.
    #[inline(always)]
    pub fn perform(
        &mut self,
        pc: Pc,
        operands: &[Cell],
        host: &mut dyn Host,
    ) -> Result<Cell, Trap> {
        let runtime = &mut self.0.runtime;
        match runtime.module.code()[pc] {
            Instruction::Call(Callee::Builtin(Builtin::Concat)) => return runtime.concat(operands),
            Instruction::Call(Callee::Builtin(builtin)) => {
                return runtime.call(builtin, operands, pc, host);
            }
            Instruction::Call(Callee::Drawing(drawing)) => runtime.draw(drawing, operands, host)?,
            Instruction::Operate(Operation::Print) => {
                runtime.print(operands[0], operands[1], host)?
            }
            Instruction::Operate(operation) => {
                return Ok(arithmetic::operate(
                    operation,
                    operands[0],
                    operands[operands.len() - 1],
                )?);
            }
            Instruction::Get(..) => {
                return Ok(runtime.heap.read(pc, runtime.heap.address(operands[0])?));
            }
            _ => runtime.heap.store(pc, operands[0], operands[operands.len() - 1])?,
        }
        Ok(Cell::ZERO)
    }

    /// Collects while the running call is handed over. `roots` must keep what that call needs.
    pub fn collect(&mut self, roots: impl FnOnce(&mut Marker<'_>)) -> Result<(), Halt> {
        self.0.collect(None, None, roots)
    }

    /// The pause for `trap`. `calls` is the instruction at fault and then the calls that wait for
    /// it, down to the one in the call that was handed over.
    pub fn pause_for(&self, trap: Trap, calls: impl Iterator<Item = Pc>) -> Pause {
        self.0.pause_for(trap, calls)
    }
}
