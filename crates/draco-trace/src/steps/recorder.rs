//! Observes a run, and keeps the steps that it makes until they are taken.

use std::mem;

use dasm_syntax::instruction::Pc;
use draco_debug::Event;
use draco_debug::stepper::{Observer, State};
use draco_diagnostics::{Diagnostic, FileId, Sources};
use draco_pipeline::Options;
use draco_sema::Checked;

use super::instructions::Instructions;
use super::log::Log;
use super::statements::Statements;
use super::{Declared, Step};

#[derive(Debug)]
pub(crate) struct Recorder {
    /// The run pauses once so many steps wait to be taken.
    pub(crate) enough: usize,
    pub(crate) warnings: Vec<Diagnostic>,
    unit: Unit,
}

/// What makes a step.
#[derive(Debug)]
enum Unit {
    Statement(Box<Statements>),
    Instruction(Instructions),
}

impl Recorder {
    /// A recorder for the file `main`, and the instructions that it must see. Without a typed
    /// tree, that is all of them.
    pub(crate) fn new(
        checked: Option<Checked>,
        main: FileId,
        start: State<'_>,
        options: &Options,
    ) -> Option<(Self, Vec<Pc>)> {
        let (unit, marks) = match checked {
            Some(checked) => {
                let (statements, marks) = Statements::new(checked, start, options)?;
                (Unit::Statement(Box::new(statements)), marks)
            }
            None => {
                let all = (0..start.module.code().len()).collect();
                (Unit::Instruction(Instructions::new(main)), all)
            }
        };
        Some((Self { enough: 0, warnings: Vec::new(), unit }, marks))
    }

    pub(crate) fn take_steps(&mut self) -> Vec<Step> {
        mem::take(&mut self.log().steps)
    }

    /// Makes a last step of the error that ended the run.
    pub(crate) fn fail(&mut self, error: &Diagnostic, now: State<'_>) {
        match &mut self.unit {
            Unit::Statement(statements) => statements.builder.fail(error.clone(), now),
            Unit::Instruction(instructions) => instructions.fail(error, now),
        }
    }

    /// All those of the program, in order of declaration.
    pub(crate) fn variables(&self, sources: &Sources) -> Vec<Declared> {
        let Unit::Statement(statements) = &self.unit else { return Vec::new() };
        statements.builder.variables.declared(sources)
    }

    /// Whether a variable is a global, or belongs to a function that had been called by `moment`.
    pub(crate) fn has_existed(&self, variable: usize, moment: u64) -> bool {
        let Unit::Statement(statements) = &self.unit else { return false };
        let owner = statements.builder.variables.symbols[variable].owner();
        owner.is_none_or(|it| statements.builder.entered.get(&it).is_some_and(|&at| at <= moment))
    }

    fn log(&mut self) -> &mut Log {
        match &mut self.unit {
            Unit::Statement(statements) => &mut statements.builder.log,
            Unit::Instruction(instructions) => &mut instructions.log,
        }
    }
}

impl Observer for Recorder {
    fn depart(&mut self, now: State<'_>) -> bool {
        if self.log().steps.len() >= self.enough {
            return false;
        }
        match &mut self.unit {
            Unit::Statement(statements) => statements.depart(now),
            Unit::Instruction(instructions) => instructions.depart(now),
        }
        true
    }

    fn event(&mut self, event: Event) {
        match event {
            Event::Printed(text) => self.log().add_output(&text),
            Event::Read(line) => self.log().add_input(&line),
            Event::Warned(warning) => self.warnings.push(warning),
            _ => {}
        }
    }

    fn arrive(&mut self, now: State<'_>) {
        match &mut self.unit {
            Unit::Statement(statements) => statements.arrive(now),
            Unit::Instruction(instructions) => instructions.arrive(now),
        }
    }
}
