//! Runs a program at full speed, with no limit on its time.

use std::collections::VecDeque;
use std::{mem, slice};

use draco_pipeline::{
    Diagnostic, Halt, Host, Options, Picture, Program, Progress, Run, Shape, Sources, Stop,
};

use super::messages::{Event, Order};
use super::reporter::Reporter;
use super::{Activity, FUEL, Task};
use crate::project::Project;

pub(super) struct Running {
    run: Run,
    project: Project,
    console: Console,
    state: State,
}

#[derive(Clone, Copy, PartialEq)]
enum State {
    Going,
    /// It wants a line. One that was typed ahead may be among the orders that have come, and then
    /// the page need not be troubled.
    Reading,
    /// The page has been asked for a line.
    Asking,
    Over,
}

struct Console {
    reporter: Reporter,
    /// The lines that have been typed and not yet read. `None` is the end of the input.
    input: VecDeque<Option<String>>,
    stop: Stop,
}

impl Running {
    pub(super) fn start(program: &Program, options: &Options, reporter: Reporter) -> Self {
        let project = reporter.project.clone();
        let mut console = Console { reporter, input: VecDeque::new(), stop: Stop::new() };
        let run = Run::start(program, &project, options, &mut console);
        console.stop = run.stop().clone();
        Self { run, project, console, state: State::Going }
    }

    fn resume(&mut self) -> State {
        match self.run.resume(&self.project, &mut self.console, FUEL) {
            Progress::Working => State::Going,
            Progress::NeedsInput => State::Reading,
            Progress::Ended => {
                let (status, errors) = self.run.ending();
                self.console.reporter.end(status, self.run.sources(), errors);
                State::Over
            }
        }
    }
}

impl Task for Running {
    fn obey(&mut self, order: Order) {
        match order {
            Order::Input { line } => self.console.input.push_back(line),
            Order::Stop => self.console.stop.interrupt(),
            _ => {}
        }
    }

    fn advance(&mut self) -> Activity {
        match self.state {
            State::Over => return Activity::Over,
            State::Reading | State::Asking if self.console.awaits_input() => {
                if mem::replace(&mut self.state, State::Asking) == State::Reading {
                    self.console.reporter.tell(Event::Reading);
                }
                return Activity::Waiting;
            }
            _ => self.state = self.resume(),
        }
        Activity::Busy
    }

    fn picture(&self) -> &Picture {
        self.run.picture()
    }
}

impl Host for Console {
    fn write(&mut self, text: &str) -> Result<(), Halt> {
        self.reporter.write(|transcript| transcript.print(text));
        Ok(())
    }

    fn awaits_input(&self) -> bool {
        self.input.is_empty() && self.stop.check().is_ok()
    }

    fn read_line(&mut self) -> Result<Option<String>, Halt> {
        self.stop.check()?;
        let line = self.input.pop_front_if(|line| line.is_some()).flatten();
        Ok(line.inspect(|line| self.reporter.write(|transcript| transcript.echo(line))))
    }

    fn draw(&mut self, shape: &Shape) -> Result<(), Halt> {
        self.reporter.display.draw(slice::from_ref(shape));
        Ok(())
    }

    fn warn(&mut self, sources: &Sources, warnings: &[Diagnostic]) {
        self.reporter.warn(sources, warnings);
    }
}
