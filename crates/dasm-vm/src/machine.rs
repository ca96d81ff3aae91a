//! The state of a running program.

mod fast_path;
mod handover;
mod interpreter;
mod probe;
mod roots;
mod stacks;
mod superinstructions;

use std::sync::Arc;

use dasm_flow::{Program, Unanalysable};
use dasm_syntax::instruction::Pc;
use dasm_syntax::{Addressing, Module};

pub use self::handover::Handover;
pub use self::probe::{Probe, Snapshot, StackCells};
pub use self::stacks::CALL_OVERHEAD;
use self::stacks::Stacks;
use self::superinstructions::Superinstruction;
use crate::builtins::Runtime;
use crate::cell::Cell;
use crate::failure::{Cause, Failure};
use crate::fault::Trap;
use crate::heap::Heap;
use crate::host::Host;
use crate::limits::{Limits, MAX_STACK_CELLS, Stop};

/// How a [`Machine`] is set up.
#[derive(Debug, Clone, Default)]
pub struct Options {
    pub(crate) limits: Limits,
    stop: Stop,
    omits_line_ends: bool,
    pub(crate) collects_always: bool,
    pub(crate) heap_grows: bool,
    pub(crate) heap_is_gradual: bool,
}

impl Options {
    /// Sets the limits.
    #[must_use]
    pub fn with_limits(self, limits: Limits) -> Self {
        Self { limits, ..self }
    }

    /// Sets the flag by which the run can be stopped.
    #[must_use]
    pub fn with_stop(self, stop: Stop) -> Self {
        Self { stop, ..self }
    }

    /// Sets whether `$end_line` ends the line, as it does by default, or does nothing.
    #[must_use]
    pub fn with_line_ends(self, ends_lines: bool) -> Self {
        Self { omits_line_ends: !ends_lines, ..self }
    }

    /// Collects before every allocation, so that a test soon finds a block that was freed too early.
    #[doc(hidden)]
    #[must_use]
    pub fn with_constant_collection(self) -> Self {
        Self { collects_always: true, ..self }
    }

    /// Makes the heap grow with use, as it always does in WebAssembly. Native code cannot run on it.
    #[doc(hidden)]
    #[must_use]
    pub fn with_growing_heap(self) -> Self {
        Self { heap_grows: true, ..self }
    }

    /// Commits memory to the heap only as it is used, as is always done on Windows.
    #[doc(hidden)]
    #[must_use]
    pub fn with_gradual_heap(self) -> Self {
        Self { heap_is_gradual: true, ..self }
    }
}

/// Why [`Machine::resume`] returned.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Pause {
    /// The program has ended.
    Finished,
    /// The fuel is spent.
    OutOfFuel,
    /// The host had no line of input yet. Resume when it has.
    NeedsInput,
    /// The program cannot go on. The machine stays as it was before the instruction at fault.
    Failed(Failure),
}

/// One run of one module, on the interpreter.
#[derive(Debug)]
pub struct Machine {
    /// For each function, the cells of its frame.
    frame_sizes: Vec<usize>,
    /// For each instruction, a quicker way to run it.
    superinstructions: Vec<Superinstruction>,
    pc: Pc,
    stacks: Stacks,
    runtime: Runtime,
    program: Option<Result<Arc<Program>, Unanalysable>>,
    /// Whether a debugger looks at it.
    is_observed: bool,
}

impl Machine {
    /// A machine with fresh memory, about to run the first instruction of `module`.
    pub fn new(module: impl Into<Arc<Module>>, options: &Options) -> Self {
        let module = module.into();
        let is_framed = module.addressing() == Addressing::Framed;
        let frame_size = |function| if is_framed { module.frame_size(function) } else { 0 };
        let frame_sizes: Vec<_> = module.functions().iter().map(frame_size).collect();
        let most_cells = options.limits.max_cells().min(MAX_STACK_CELLS);
        let stacks = Stacks::new(most_cells, is_framed, frame_sizes[0]);
        let superinstructions = superinstructions::find(&module, &frame_sizes);
        let mut heap = Heap::new(&module, options);
        if let start @ 1.. = module.heap_start() {
            // If there is no memory even for this cell, the first instruction to use it says so.
            let _ = heap.store(0, Cell::ZERO, Cell::number(start.into()));
        }
        let runtime = Runtime::new(module, heap, options.stop.clone(), !options.omits_line_ends);
        Self {
            frame_sizes,
            superinstructions,
            pc: 0,
            stacks,
            runtime,
            program: None,
            is_observed: false,
        }
    }

    /// The module that is being run.
    pub fn module(&self) -> &Arc<Module> {
        &self.runtime.module
    }

    /// Runs at most `fuel` instructions. One that goes through a long text or array, or that has to
    /// collect, takes more fuel in proportion; so equal amounts take roughly equal times.
    ///
    /// The interpreter is at its fastest only while it has more fuel than the module has instructions.
    pub fn resume(&mut self, host: &mut dyn Host, fuel: u64) -> Pause {
        self.interpret(host, fuel, &mut []).unwrap_or(Pause::OutOfFuel)
    }

    /// The pause for a trap, met inside the calls in progress and then those of `inner`.
    fn pause_for(&self, trap: Trap, inner: impl Iterator<Item = Pc>) -> Pause {
        let cause = match trap {
            Trap::Fault(fault) => Cause::Fault(fault),
            Trap::Halt(halt) => Cause::Halt(halt),
            Trap::NeedsInput => return Pause::NeedsInput,
            Trap::NeedsCollection => unreachable!("whoever allocates also collects"),
        };
        let outer = self.stacks.calls.iter().rev().map(|call| call.pc as Pc);
        Pause::Failed(Failure::new(cause, inner.chain(outer)))
    }
}
