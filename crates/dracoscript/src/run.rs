//! The resumable interpreter.

mod drawing;
mod fast;
mod operators;
mod probe;
mod registers;

use std::cmp::Ordering;
use std::sync::Arc;

use dasm_vm::{Halt, Host, Limits, Stop};
use draco_diagnostics::{Diagnostic, Span};

use self::operators::{Arithmetic, Outcome};
pub use self::probe::{Probe, Waypoint};
use self::registers::Registers;
use crate::bytecode::{Address, Instruction, Operation, Program, Register, Test};
use crate::fault::Fault;
use crate::native::Parameter;
use crate::problems::runtime;
use crate::script::Script;
use crate::value::Value;

/// The most instructions between two looks at the [`Stop`] flag.
const POLL_INTERVAL: u64 = 1 << 16;

/// Why [`Interpreter::resume`] returned.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Pause {
    /// The script has reached its end.
    Finished,
    /// The fuel is spent. Resume to go on.
    OutOfFuel,
    /// The script wants a DASM file run. Find it, run it, and resume.
    RunDasm {
        /// The path as the script gave it, which nothing has checked.
        path: String,
        /// The argument that gave it.
        span: Span,
    },
    /// A run-time error ended the script.
    Failed(Diagnostic),
    /// A limit, the [`Stop`] flag or the host ended the script, in the statement at this span.
    Halted(Halt, Span),
}

/// One run of a [`Script`]. A clone is a checkpoint, from which the run can go on separately.
#[derive(Debug, Clone)]
pub struct Interpreter {
    program: Arc<Program>,
    registers: Registers,
    next: usize,
    limits: Limits,
    stop: Stop,
    has_warned_of_colour: bool,
    /// How the run ended, if it ended badly.
    end: Option<Pause>,
}

/// Why an instruction did not complete.
enum Trap {
    Fault(Fault),
    Halt(Halt),
}

impl Interpreter {
    /// A run that has not started. Its strings may take the memory that `limits` allows.
    pub fn new(script: &Script, limits: Limits, stop: Stop) -> Self {
        let program = Arc::clone(&script.program);
        let registers = Registers::new(&program.registers);
        Self { program, registers, next: 0, limits, stop, has_warned_of_colour: false, end: None }
    }

    /// Runs at most `fuel` instructions. Once the script has ended, it repeats how.
    pub fn resume(&mut self, host: &mut dyn Host, fuel: u64) -> Pause {
        if let Some(end) = &self.end {
            return end.clone();
        }
        let program = Arc::clone(&self.program);
        self.run(&program, host, fuel).unwrap_or_else(|trap| {
            let site = &program.sites[self.next];
            let end = match trap {
                Trap::Fault(fault) => {
                    Pause::Failed(runtime::describe(fault, site, &program.sources))
                }
                Trap::Halt(halt) => Pause::Halted(halt, site.statement),
            };
            self.end.insert(end).clone()
        })
    }

    /// Alternates between the inner loop and the one instruction at which that stopped.
    fn run(
        &mut self,
        program: &Program,
        host: &mut dyn Host,
        mut fuel: u64,
    ) -> Result<Pause, Trap> {
        loop {
            let slice = fuel.min(POLL_INTERVAL);
            let (next, left) =
                fast::run(&program.code, &mut self.registers.cells, self.next, slice);
            self.next = next;
            fuel -= slice - left;
            if self.next == program.code.len() {
                return Ok(Pause::Finished);
            }
            if fuel == 0 {
                return Ok(Pause::OutOfFuel);
            }
            self.stop.check()?;
            fuel -= 1;
            if let Some(pause) = self.execute(program, host)? {
                return Ok(pause);
            }
        }
    }

    /// Carries out any instruction on any values. After a trap, it is still the next one.
    fn execute(&mut self, program: &Program, host: &mut dyn Host) -> Result<Option<Pause>, Trap> {
        let (mut jump, mut pause) = (None, None);
        match program.code[self.next] {
            Instruction::Move { to, from } => self.registers.set(to, self.registers.get(from)),
            Instruction::Negate { to, from } => self.unary(to, from, |number| -number)?,
            Instruction::Offset { to, from, by } => {
                self.unary(to, from, |it| it + f64::from(by))?
            }
            Instruction::Add(operation) => self.binary(Arithmetic::Add, operation)?,
            Instruction::Subtract(operation) => self.binary(Arithmetic::Subtract, operation)?,
            Instruction::Multiply(operation) => self.binary(Arithmetic::Multiply, operation)?,
            Instruction::Divide(operation) => self.binary(Arithmetic::Divide, operation)?,
            Instruction::Remainder(operation) => self.binary(Arithmetic::Remainder, operation)?,
            Instruction::Power(operation) => self.binary(Arithmetic::Power, operation)?,
            Instruction::Jump(target) => jump = Some(target),
            Instruction::JumpIf { condition, is, target } => match self.registers.get(condition) {
                Value::Boolean(truth) => jump = (truth == is).then_some(target),
                other => return Err(Fault::Condition(other.ty()).into()),
            },
            Instruction::JumpIfEqual(test) => jump = self.equality(test, true)?,
            Instruction::JumpIfNotEqual(test) => jump = self.equality(test, false)?,
            Instruction::JumpIfLess(test) => jump = self.order(test, Ordering::is_lt)?,
            Instruction::JumpIfLessOrEqual(test) => jump = self.order(test, Ordering::is_le)?,
            Instruction::JumpIfGreater(test) => jump = self.order(test, Ordering::is_gt)?,
            Instruction::JumpIfGreaterOrEqual(test) => jump = self.order(test, Ordering::is_ge)?,
            Instruction::Print(value) => {
                host.write(&self.registers.peek(value).text())?;
                host.write("\n")?;
            }
            Instruction::RunDasm(path) => {
                pause = Some(self.run_dasm(path, program.sites[self.next].operator)?);
            }
            Instruction::Draw(index) => {
                let (call, warns) = (&program.drawings[index as usize], !self.has_warned_of_colour);
                let (shape, warning) = drawing::shape(call, &self.registers, warns)?;
                self.has_warned_of_colour |= warning.is_some();
                warning.map_or(Ok(()), |warning| host.warn(warning))?;
                host.draw(shape)?;
            }
        }
        self.next = jump.map_or(self.next + 1, |target| target as usize);
        Ok(pause)
    }

    fn unary(
        &mut self,
        to: Register,
        from: Register,
        operator: impl Fn(f64) -> f64,
    ) -> Result<(), Fault> {
        let operand = self.registers.get(from);
        let number = operand.as_number().ok_or(Fault::Operand(operand.ty()))?;
        self.registers.set(to, Value::Number(operator(number)));
        Ok(())
    }

    fn binary(&mut self, operator: Arithmetic, operation: Operation) -> Result<(), Trap> {
        let Operation { to, left, right } = operation;
        let outcome = operators::arithmetic(
            operator,
            &self.registers.peek(left),
            &self.registers.peek(right),
        )?;
        match outcome {
            Outcome::Value(value) => self.registers.set(to, value),
            Outcome::Concatenation => {
                let limit = self.limits.max_memory().try_into().unwrap_or(usize::MAX);
                self.registers.concatenate(operation, limit)?;
            }
        }
        Ok(())
    }

    fn equality(&self, test: Test, is: bool) -> Result<Option<Address>, Fault> {
        let equal =
            operators::equal(&self.registers.peek(test.left), &self.registers.peek(test.right))?;
        Ok((equal == is).then_some(test.target))
    }

    fn order(&self, test: Test, holds: fn(Ordering) -> bool) -> Result<Option<Address>, Fault> {
        let order =
            operators::order(&self.registers.peek(test.left), &self.registers.peek(test.right))?;
        Ok(holds(order).then_some(test.target))
    }

    fn run_dasm(&self, path: Register, span: Span) -> Result<Pause, Fault> {
        match self.registers.get(path) {
            Value::Text(path) => Ok(Pause::RunDasm { path: path.to_string(), span }),
            value => Err(Fault::Argument { parameter: Parameter::Path, value, span }),
        }
    }
}

impl From<Fault> for Trap {
    fn from(fault: Fault) -> Self {
        Self::Fault(fault)
    }
}

impl From<Halt> for Trap {
    fn from(halt: Halt) -> Self {
        Self::Halt(halt)
    }
}
