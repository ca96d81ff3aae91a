//! Passes a run back and forth between the interpreter and machine code.
//!
//! The interpreter hands over at the start of a function or of a loop, and gets the same call back
//! at the function's end or where the loop is left. Machine code never calls the interpreter.

use std::fmt;
use std::sync::Arc;

use dasm_syntax::Module;
use dasm_syntax::instruction::Pc;
use dasm_vm::cell::Cell;
use dasm_vm::heap::Heap;
use dasm_vm::{Host, Machine, Pause};
use draco_diagnostics::Text;

use crate::Compile;
use crate::compiler::Compiler;
use crate::fallback::Fallback;
use crate::runner::Runner;
use crate::tiering::Tiering;

/// A [`Machine`] whose loops and functions run as native code.
pub struct NativeMachine {
    module: Arc<Module>,
    tiering: Tiering,
    // Dropped before the compiler, which owns the code that it may be in the middle of.
    runner: Runner,
    /// Made when it is first needed: most short programs never do.
    compiler: Option<Compiler>,
    fallback: Option<Fallback>,
    /// How the run ended, if it did so inside machine code.
    ending: Option<Pause>,
}

impl NativeMachine {
    /// Takes over the run of `machine`, from wherever that has got to.
    pub fn new(machine: Machine, when: Compile) -> Self {
        let module = Arc::clone(machine.module());
        let (tiering, runner) = (Tiering::new(&module, when), Runner::new(machine));
        let mut native =
            Self { module, tiering, runner, compiler: None, fallback: None, ending: None };
        if when == Compile::AtOnce
            && let Err(fallback) = native.prepare()
        {
            native.fall_back(fallback);
        }
        native
    }

    /// The module that is being run.
    pub fn module(&self) -> &Arc<Module> {
        &self.module
    }

    /// The heap, for a test to look into.
    pub fn heap(&mut self) -> &Heap {
        self.runner.context().machine.heap()
    }

    /// Why the run has been left to the interpreter, if it has.
    pub fn fallback(&self) -> Option<Text> {
        self.fallback.as_ref().map(Fallback::reason)
    }

    /// Runs until the program ends or needs input. To end it sooner, use a [`dasm_vm::Stop`].
    pub fn resume(&mut self, host: &mut dyn Host) -> Pause {
        loop {
            if let Some(ending) = &self.ending {
                return ending.clone();
            }
            if self.runner.is_running() {
                match self.runner.run(host).and_then(|pc| self.hand_back(pc)) {
                    Ok(()) => {}
                    Err(Pause::NeedsInput) => return Pause::NeedsInput,
                    Err(ending) => self.ending = Some(ending),
                }
                continue;
            }
            let machine = &mut self.runner.context().machine;
            if let Some(pause) = machine.run_until_hot(host, &mut self.tiering.countdowns) {
                return pause;
            }
            let pc = machine.pc();
            if let Err(fallback) = self.hand_over(pc) {
                self.fall_back(fallback);
            }
        }
    }

    /// Makes the compiler, and packs the heap for its code; or ends the run for want of memory.
    fn prepare(&mut self) -> Result<(), Fallback> {
        let compiler = Compiler::new(self.runner.context())?;
        let machine = &mut self.runner.context().machine;
        match compiler.pack_heap(machine) {
            Ok(()) => self.compiler = Some(compiler),
            Err(halt) => {
                self.ending = Some(machine.pause_for(halt.into(), [machine.pc()].into_iter()))
            }
        }
        Ok(())
    }

    /// Starts the machine code for the loop or function at `pc`, unless that should wait.
    fn hand_over(&mut self, pc: Pc) -> Result<(), Fallback> {
        let is_ready = |function| {
            self.compiler.as_ref().is_some_and(|compiler| compiler.has_compiled(function))
        };
        if !self.tiering.is_hot(&self.module, pc, is_ready) {
            return Ok(());
        }
        if self.compiler.is_none() {
            self.prepare()?;
        }
        let Some(compiler) = &mut self.compiler else { return Ok(()) };
        let Some(entry) = compiler.entry(pc, self.runner.context())? else { return Ok(()) };
        let most_room = self.runner.context().machine.most_room();
        self.runner.reserve_stack(compiler.stack_needed(most_room))?;

        let (frame_size, heights) = compiler.shape_at(pc);
        let (context, state) = self.runner.context_and_state();
        let room = context.machine.take_state(frame_size, heights.operands as usize, state);
        state.resize(entry.state_size, Cell::ZERO);
        // SAFETY: the compiler is this runner's, has packed its heap and is dropped after it. The
        // stack and the state were made ready just above, and `resume` only runs it from here on.
        unsafe { self.runner.start(entry, room) };
        Ok(())
    }

    fn hand_back(&mut self, pc: Pc) -> Result<(), Pause> {
        let (frame_size, heights) = self.compiler.as_ref().expect("code has run").shape_at(pc);
        let (context, state) = self.runner.context_and_state();
        let state = &state[..1 + frame_size + (heights.operands + heights.staged) as usize];
        let machine = &mut context.machine;
        let restored = machine.restore_state(pc, frame_size, heights.operands as usize, state);
        restored.map_err(|trap| machine.pause_for(trap, std::iter::once(pc)))
    }

    fn fall_back(&mut self, fallback: Fallback) {
        self.tiering.countdowns.clear();
        self.compiler = None;
        self.fallback = Some(fallback);
    }
}

impl fmt::Debug for NativeMachine {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("NativeMachine")
            .field("fallback", &self.fallback)
            .finish_non_exhaustive()
    }
}
