//! What a debugger needs of the machine: to stop at marked instructions, to look inside, and to
//! save and restore it.

use std::ops::Range;
use std::sync::Arc;

use dasm_syntax::Module;
use dasm_syntax::builtin::Builtin;
use dasm_syntax::instruction::{Area, Callee, Instruction, Pc, Slot};

use super::stacks::Stacks;
use super::superinstructions;
use super::{Machine, Options, Pause};
use crate::builtins::{self, RuntimeState};
use crate::cell::Cell;
use crate::heap::Heap;
use crate::heap::snapshot::{HeapSnapshot, Written};
use crate::host::Host;
use crate::limits::Halt;

/// A machine under observation. It keeps its superinstructions, except those that would pass over a mark.
#[derive(Debug)]
pub struct Probe {
    machine: Machine,
    /// In order.
    marks: Vec<Pc>,
    /// Whether the code may store to any address at all, so that each store has to be noted.
    is_wild: bool,
    written: Written,
    /// The limit that kept a snapshot from being restored in full.
    lack: Option<Halt>,
}

/// A [`Probe`] at one moment.
#[derive(Debug)]
pub struct Snapshot {
    pc: Pc,
    stacks: Stacks,
    heap: HeapSnapshot,
    runtime_state: RuntimeState,
    written: Written,
}

/// The cells outside the heap.
#[derive(Debug, Clone, Copy)]
pub struct StackCells<'a> {
    /// From the bottom.
    pub operands: &'a [Cell],
    /// The frames, from the outermost.
    pub locals: &'a [Cell],
    /// The arguments of the next call.
    pub staged: &'a [Cell],
    /// `$ret`, alone.
    pub ret: &'a [Cell],
}

impl<'a> StackCells<'a> {
    fn of(stacks: &'a Stacks) -> Self {
        let [operands, locals, staged, ret] = stacks.roots();
        Self { operands, locals, staged, ret }
    }
}

impl Probe {
    /// Unless the module `is_wild`, it must store only to named cells and into its own blocks, as
    /// compiled code does.
    pub fn new(module: Arc<Module>, options: &Options, is_wild: bool) -> Self {
        let machine = Machine { is_observed: true, ..Machine::new(module, options) };
        let mut written = Written::new(&machine.runtime.heap);
        if machine.module().heap_start() != 0 {
            written.add(0..1, &machine.runtime.heap);
        }
        let mut probe = Self { machine, marks: Vec::new(), is_wild, written, lack: None };
        if is_wild {
            (0..probe.machine.superinstructions.len())
                .for_each(|pc| probe.choose_superinstruction(pc));
        }
        probe
    }

    /// Replaces the instructions before which [`run`](Self::run) returns. They come in order.
    pub fn set_marks(&mut self, marks: &[Pc]) {
        if self.marks == marks {
            return;
        }
        let old = std::mem::replace(&mut self.marks, marks.to_vec());
        let gone = old.iter().filter(|pc| marks.binary_search(pc).is_err());
        for &mark in gone.chain(marks.iter().filter(|pc| old.binary_search(pc).is_err())) {
            (mark.saturating_sub(superinstructions::LONGEST)..=mark)
                .for_each(|pc| self.choose_superinstruction(pc));
        }
    }

    /// Picks the superinstruction at `pc` as if the code ended at the next instruction that must be seen.
    fn choose_superinstruction(&mut self, pc: Pc) {
        let Machine { runtime, frame_sizes, superinstructions, .. } = &mut self.machine;
        let must_be_seen = |at: Pc| {
            self.marks.binary_search(&at).is_ok()
                || self.is_wild && stores_by_address(runtime.module.code()[at])
        };
        superinstructions[pc] =
            superinstructions::ending_before(pc, must_be_seen, &runtime.module, frame_sizes);
    }

    /// Runs one instruction, and goes on until `fuel` is spent, a mark is next or `is_called_off`,
    /// which is asked after every instruction that can take long. All three give `OutOfFuel`.
    ///
    /// An instruction that fails takes its fuel; one that waits for input does not.
    pub fn run(
        &mut self,
        host: &mut dyn Host,
        fuel: &mut u64,
        is_called_off: &dyn Fn() -> bool,
    ) -> Pause {
        if let Some(halt) = self.lack {
            return self.halt(halt);
        }
        while *fuel > 0 {
            if self.is_wild {
                self.note_store();
            }
            let pause = self.machine.resume(host, 1);
            *fuel -= u64::from(pause != Pause::NeedsInput);
            if pause != Pause::OutOfFuel || is_called_off() {
                return pause;
            }
            *fuel = self.machine.run_fast_path(*fuel, &mut []);
            if self.marks.binary_search(&self.machine.pc).is_ok() {
                break;
            }
        }
        Pause::OutOfFuel
    }

    /// Notes the cells that the next instruction writes by address. An array's header may be forged.
    fn note_store(&mut self) {
        let Machine { runtime, stacks, pc, .. } = &self.machine;
        let operand = |depth: usize| stacks.top(depth + 1).ok().map(|operands| operands[0]);
        let elements = |array| builtins::elements(&runtime.heap, array?);
        let cells = match runtime.module.code()[*pc] {
            Instruction::Call(Callee::Builtin(Builtin::Copy)) => elements(operand(1)),
            Instruction::Call(Callee::Builtin(Builtin::Fill)) => {
                elements(operand(0).and_then(Cell::natural).and_then(|count| operand(count + 1)))
            }
            store if stores_by_address(store) => {
                operand(1).and_then(Cell::natural).map(|address| address..address + 1)
            }
            _ => None,
        };
        self.written.add(cells.unwrap_or_default(), &runtime.heap);
    }

    /// The pause for being cut short here.
    pub fn halt(&self, halt: Halt) -> Pause {
        self.machine.pause_for(halt.into(), std::iter::once(self.machine.pc))
    }

    /// How many calls are in progress.
    pub fn depth(&self) -> usize {
        self.machine.stacks.calls.len()
    }

    /// The instruction at which the code of this depth is, and where its frame starts.
    pub fn frame(&self, depth: usize) -> (Pc, usize) {
        let Machine { stacks, pc, .. } = &self.machine;
        let waiting = stacks.calls.get(depth).map(|call| (call.pc as Pc, call.base as usize));
        waiting.unwrap_or((*pc, stacks.base))
    }

    /// The next instruction.
    pub fn pc(&self) -> Pc {
        self.machine.pc
    }

    /// The cells outside the heap.
    pub fn stacks(&self) -> StackCells<'_> {
        StackCells::of(&self.machine.stacks)
    }

    /// The heap.
    pub fn heap(&self) -> &Heap {
        &self.machine.runtime.heap
    }

    /// The addresses of the program's own cells and of its blocks, in order.
    pub fn heap_in_use(&self) -> Vec<Range<usize>> {
        self.heap().in_use(&self.written)
    }

    /// About how many bytes a snapshot would take.
    pub fn snapshot_bytes(&self) -> usize {
        let Stacks { operands, locals, staged, calls, .. } = &self.machine.stacks;
        let heap: usize = self.heap().touched(&self.written).iter().map(Range::len).sum();
        (heap + operands.len() + locals.len() + staged.len() + calls.len()) * size_of::<Cell>()
    }

    /// A copy of the state.
    pub fn snapshot(&self) -> Snapshot {
        let Machine { pc, stacks, runtime, .. } = &self.machine;
        Snapshot {
            pc: *pc,
            stacks: stacks.clone(),
            heap: runtime.heap.snapshot(&self.written),
            runtime_state: runtime.saved_state(),
            written: self.written.clone(),
        }
    }

    /// Takes a probe that has not run yet to a snapshot of the same module.
    #[must_use]
    pub fn restored(mut self, snapshot: &Snapshot) -> Self {
        let Machine { pc, stacks, runtime, .. } = &mut self.machine;
        (*pc, *stacks) = (snapshot.pc, snapshot.stacks.clone());
        // A snapshot is restored over zeros.
        if runtime.module.heap_start() != 0 {
            let _ = runtime.heap.store(0, Cell::ZERO, Cell::ZERO);
        }
        let lack = runtime.heap.restore(&snapshot.heap).err();
        runtime.restore_state(snapshot.runtime_state.clone());
        Self { written: snapshot.written.clone(), lack, ..self }
    }
}

impl Snapshot {
    /// The cells outside the heap.
    pub fn stacks(&self) -> StackCells<'_> {
        StackCells::of(&self.stacks)
    }

    /// A cell of the heap.
    pub fn heap_cell(&self, address: usize) -> Cell {
        self.heap.cell(address)
    }
}

fn stores_by_address(instruction: Instruction) -> bool {
    matches!(
        instruction,
        Instruction::Set(Area::Global, Slot::Calc) | Instruction::Tee(Area::Global, Slot::Calc)
    )
}
