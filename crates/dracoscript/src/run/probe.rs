//! What a debugger needs of the interpreter: to stop at marked instructions, and to look inside.

use std::sync::Arc;

use dasm_vm::Host;
use draco_diagnostics::Span;

use super::{Interpreter, Pause, fast};
use crate::bytecode::{Instruction, Register};
use crate::value::Value;

/// Stands for a marked instruction in the inner loop, which leaves every `Print` to its caller.
const MARK: Instruction = Instruction::Print(Register(0));

/// An interpreter under observation. A clone is a checkpoint.
#[derive(Debug, Clone)]
pub struct Probe {
    interpreter: Interpreter,
    /// In order.
    marks: Arc<[usize]>,
    marked_code: Arc<[Instruction]>,
}

/// One instruction, as far as it bears on stepping.
#[derive(Debug, Clone, Copy)]
pub struct Waypoint {
    /// The statement or condition that it is part of.
    pub statement: Span,
    /// Whether the next instruction may follow it.
    pub falls_through: bool,
    /// Where else it may go.
    pub target: Option<usize>,
}

impl Probe {
    /// With no marks.
    pub fn new(interpreter: Interpreter) -> Self {
        let marked_code = interpreter.program.code.as_slice().into();
        Self { interpreter, marks: Arc::new([]), marked_code }
    }

    /// One for each instruction.
    pub fn waypoints(&self) -> Vec<Waypoint> {
        let program = &self.interpreter.program;
        let code = program.code.iter().copied().zip(&program.sites);
        code.map(|(mut instruction, site)| Waypoint {
            statement: site.statement,
            falls_through: !matches!(instruction, Instruction::Jump(_)),
            target: instruction.target_mut().map(|target| *target as usize),
        })
        .collect()
    }

    /// Replaces the instructions before which [`run`](Self::run) returns. They come in order.
    pub fn set_marks(&mut self, marks: &[usize]) {
        if *self.marks != *marks {
            let mut code = self.interpreter.program.code.clone();
            marks.iter().for_each(|&mark| code[mark] = MARK);
            (self.marks, self.marked_code) = (marks.into(), code.into());
        }
    }

    /// Runs one instruction, and goes on until `fuel` is spent, a mark is next or `is_called_off`,
    /// which is asked after every instruction that can take long. All three give `OutOfFuel`.
    ///
    /// An instruction that fails takes its fuel, and so does the end of the script.
    pub fn run(
        &mut self,
        host: &mut dyn Host,
        fuel: &mut u64,
        is_called_off: &dyn Fn() -> bool,
    ) -> Pause {
        while *fuel > 0 {
            *fuel -= 1;
            if self.next() == self.marked_code.len() {
                return Pause::Finished;
            }
            match self.interpreter.resume(host, 1) {
                Pause::OutOfFuel | Pause::Finished if is_called_off() => break,
                Pause::OutOfFuel | Pause::Finished => {}
                pause => return pause,
            }
            let Interpreter { registers, next, .. } = &mut self.interpreter;
            (*next, *fuel) = fast::run(&self.marked_code, &mut registers.cells, *next, *fuel);
            if self.marks.binary_search(next).is_ok() {
                break;
            }
        }
        Pause::OutOfFuel
    }

    /// The index of the next instruction, or of the one that failed.
    pub fn next(&self) -> usize {
        self.interpreter.next
    }

    /// The value of a variable, counting in order of declaration.
    pub fn variable(&self, index: usize) -> Value {
        self.interpreter.registers.get(Register(index as u32))
    }

    /// About how many bytes a clone may keep alive.
    pub fn snapshot_bytes(&self) -> usize {
        self.interpreter.registers.bytes()
    }
}
