//! Carries out commands, a slice at a time.

use std::sync::Arc;

use dasm_vm::Halt;
use draco_diagnostics::Diagnostic;

use crate::command::{Command, Event, Reason};
use crate::execution::{Checkpoint, Execution, Granularity, Mode, Obstacle, Slice};
use crate::forward::Target;
use crate::history::History;
use crate::rewind::Rewind;

#[derive(Debug)]
pub(crate) struct Control {
    pub(crate) execution: Execution,
    /// `None` while a command is working.
    pub(crate) reason: Option<Reason>,
    pub(crate) errors: Vec<Diagnostic>,
    /// The state at the stop before this one, unless it was too large to save.
    pub(crate) previous: Option<Arc<Checkpoint>>,
    history: History,
    task: Option<Task>,
    /// The clocks before and after each step by lines, so that it can be undone whole.
    undo_log: Vec<(u64, u64)>,
}

#[derive(Debug, Clone, Copy)]
enum Task {
    /// With the clock at its start, if it is to be kept in the undo log.
    Forward(Target, Option<u64>),
    Back(Rewind),
    Stop,
}

impl Control {
    /// Runs to the first statement, unless there is an `obstacle` to starting at all.
    pub(crate) fn new(
        execution: Execution,
        obstacle: Option<Obstacle>,
        slice: &mut Slice<'_>,
    ) -> Self {
        let (errors, history, undo_log) = Default::default();
        let mut control =
            Self { execution, reason: None, errors, previous: None, history, task: None, undo_log };
        // All that can come before a first line is the making of the literals.
        let started =
            obstacle.map_or(Ok(()), Err).and_then(|()| control.align(Granularity::Line, slice));
        if started.is_ok() {
            control.history.save(&control.execution);
        }
        control.reason =
            Some(started.map_or_else(|it| it.reason(&mut control.errors), |()| Reason::Start));
        control
    }

    pub(crate) fn begin(&mut self, command: Command, slice: &mut Slice<'_>) {
        // The console must catch up with a replay that is abandoned half way.
        if let Some(Task::Back(_)) = self.task {
            self.pause(slice);
        }
        let (clock, depth) = (self.execution.progress.clock, self.execution.shown_depth());
        let has_ended = matches!(self.reason, Some(Reason::Ended(_)));
        let task = match command {
            Command::Back | Command::BackInstruction if clock <= self.history.start() => {
                self.task = None;
                self.reason = self.reason.filter(|_| has_ended).or(Some(Reason::Start));
                return;
            }
            Command::Back => Task::Back(match self.undo_log.last() {
                Some(&(from, to)) if to == clock => Rewind::To(from),
                _ => Rewind::before(clock, Granularity::Line),
            }),
            Command::BackInstruction => Task::Back(Rewind::before(clock, Granularity::Instruction)),
            _ if has_ended => return,
            Command::Stop => Task::Stop,
            Command::Continue => Task::Forward(Target::End, None),
            Command::Next => Task::Forward(
                Target::Over { granularity: Granularity::Line, floor: depth },
                Some(clock),
            ),
            Command::StepInto => Task::Forward(Target::Step(Granularity::Line), Some(clock)),
            Command::StepOut => {
                let out = |floor| Target::Over { granularity: Granularity::Instruction, floor };
                Task::Forward(depth.checked_sub(1).map_or(Target::End, out), None)
            }
            Command::Instruction => Task::Forward(Target::Step(Granularity::Instruction), None),
        };
        // Two large states are not kept where one will do.
        self.previous = None;
        self.previous = self.history.save(&self.execution);
        (self.task, self.reason) = (Some(task), None);
    }

    /// Whether a command is running the program for the first time, or waiting to.
    pub(crate) fn is_going_forwards(&self) -> bool {
        matches!(self.task, Some(Task::Forward(..)))
    }

    /// Works on the command until it is done or the slice ends.
    pub(crate) fn work(&mut self, slice: &mut Slice<'_>) {
        let (execution, history) = (&mut self.execution, &mut self.history);
        let result = match &mut self.task {
            None => return,
            Some(Task::Stop) => return self.halt(Halt::Interrupted, slice),
            Some(Task::Forward(target, _)) => target.run(execution, history, slice),
            Some(Task::Back(rewind)) => rewind.run(execution, history, slice).map(|is_there| {
                let is_at_start = execution.progress.clock == history.start();
                is_there.then_some(if is_at_start { Reason::Start } else { Reason::Step })
            }),
        };
        self.reason = None;
        if let Some(result) = result.transpose() {
            self.conclude(result, slice);
        }
    }

    /// Ends the command in progress, if there is one, at the nearest place that can be shown.
    pub(crate) fn pause(&mut self, slice: &mut Slice<'_>) {
        if self.task.is_some() {
            self.conclude(Ok(Reason::Paused), slice);
        }
    }

    pub(crate) fn halt(&mut self, halt: Halt, slice: &mut Slice<'_>) {
        let result = self.execution.halt(halt, slice);
        self.conclude(result.map(|()| Reason::Step), slice);
    }

    fn conclude(&mut self, mut result: Result<Reason, Obstacle>, slice: &mut Slice<'_>) {
        let task = self.task.take();
        if let Some(Task::Back(_)) = task {
            self.forget_future(slice);
        }
        if let Ok(Reason::Paused) = result {
            result = self.align(Granularity::Instruction, slice).and(result);
        }
        match (task, &result) {
            (_, Err(Obstacle::NeedsInput)) => self.task = task,
            (Some(Task::Forward(target, Some(from))), Ok(_))
                if target.is_reached(&self.execution) =>
            {
                let step = (from, self.execution.progress.clock);
                self.undo_log.extend(Some(step).filter(|(from, to)| from < to));
            }
            _ => {}
        }
        self.reason = Some(result.unwrap_or_else(|obstacle| obstacle.reason(&mut self.errors)));
    }

    /// Goes on to where a step may end, however little of the slice is left. It is never far.
    fn align(&mut self, granularity: Granularity, slice: &mut Slice<'_>) -> Result<(), Obstacle> {
        while !self.execution.is_at(granularity) {
            slice.fuel = slice.fuel.max(1);
            self.execution.advance(slice, 1, Mode::Live)?;
        }
        Ok(())
    }

    /// Takes back all that the run had done after the moment that it has gone back to.
    fn forget_future(&mut self, slice: &mut Slice<'_>) {
        let now = &self.execution.progress;
        self.history.cut(now.clock);
        self.undo_log.truncate(self.undo_log.partition_point(|&(_, to)| to <= now.clock));
        self.errors.clear();
        slice.relay.record.printed = now.printed;
        slice.relay.record.picture.truncate(now.drawn);
        slice.queue.add(Event::Rewound { printed: now.printed, read: now.read, drawn: now.drawn });
    }
}
