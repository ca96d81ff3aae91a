//! Drives the debugger as the page orders.

use std::slice;

use draco_debug::{self as debug, Debugger, Reason};
use draco_pipeline::{Diagnostic, Halt, Options, Picture, Program, Status};
use draco_trace::{DEFAULT_ROWS, Tracer};
use serde_json::json;

use super::messages::{Breakpoints, Event, Order, Sheet};
use super::reporter::Reporter;
use super::{Activity, FUEL, Task, queries};
use crate::wire::{self, View};

pub(super) struct Debugging {
    reporter: Reporter,
    debugger: Debugger,
    program: Program,
    options: Options,
    /// The desk check that follows the debugger. It costs nothing until the page asks for it.
    tracer: Option<Result<Tracer, Diagnostic>>,
    activity: Activity,
    /// Those that have been given breakpoints.
    sheets: Vec<Sheet>,
    /// How many shapes the display has been given.
    drawn: usize,
}

impl Task for Debugging {
    fn obey(&mut self, order: Order) {
        match order {
            _ if self.activity == Activity::Over => {}
            Order::Stop => self.end(Status::Halted(Halt::Interrupted)),
            Order::Move { step } => {
                self.debugger.begin(step);
                self.activity = Activity::Busy;
            }
            Order::Pause if self.activity == Activity::Busy => self.debugger.pauser().pause(),
            Order::Input { line } => {
                match line {
                    Some(line) => self.debugger.give_input(line),
                    None => self.debugger.end_input(),
                }
                if self.debugger.reason().is_none_or(|it| it == Reason::NeedsInput) {
                    self.activity = Activity::Busy;
                }
            }
            Order::Breakpoints(breakpoints) => self.set_breakpoints(breakpoints),
            Order::Ask { id, query } => {
                let value = queries::answer(&self.reporter.project, &self.debugger, query);
                self.reporter.tell(Event::Answer { id, value });
            }
            Order::Tabulate { id, by_line } => {
                let view = self.desk_check(by_line);
                self.reporter.tell(Event::Answer { id, value: json!(view) });
            }
            Order::Pause | Order::Shown => {}
        }
    }

    fn advance(&mut self) -> Activity {
        if self.activity == Activity::Busy {
            let reason = self.debugger.resume(&self.reporter.project, FUEL);
            self.relay();
            if let Some(reason) = reason {
                self.rest(reason);
            }
        }
        self.activity
    }

    fn picture(&self) -> &Picture {
        self.debugger.picture()
    }
}

impl Debugging {
    pub(super) fn start(
        program: Program,
        options: Options,
        breakpoints: Vec<Breakpoints>,
        reporter: Reporter,
    ) -> Self {
        // The desk check runs the program again, and must meet the same random numbers.
        let seed = options.draw_seed();
        let options = options.with_seed(seed);
        let debugger = Debugger::new(&program, &reporter.project, &options);
        let (activity, sheets) = (Activity::Busy, Vec::new());
        let mut session =
            Self { reporter, debugger, program, options, tracer: None, activity, sheets, drawn: 0 };
        match session.debugger.reason() {
            Some(Reason::Ended(status @ Status::SourceErrors)) => session.end(status),
            _ => breakpoints.into_iter().for_each(|it| session.set_breakpoints(it)),
        }
        session
    }

    fn end(&mut self, status: Status) {
        self.reporter.end(status, self.debugger.sources(), self.debugger.errors());
        self.activity = Activity::Over;
    }

    fn set_breakpoints(&mut self, Breakpoints { sheet, lines }: Breakpoints) {
        if let Some(document) = queries::document(&self.reporter.project, &sheet) {
            self.debugger.set_breakpoints(&document, &lines);
        }
        if !self.sheets.contains(&sheet) {
            self.sheets.push(sheet);
        }
    }

    /// `None` if one slice is not enough to catch up.
    fn desk_check(&mut self, by_line: bool) -> Option<View> {
        let Reporter { project, locale, .. } = &self.reporter;
        let start = || Tracer::new(&self.program, project, &self.options, DEFAULT_ROWS);
        Some(match self.tracer.get_or_insert_with(start) {
            Ok(tracer) => {
                let table = tracer.follow(&self.debugger, project, FUEL)?;
                let table = if by_line { table.by_line() } else { table };
                wire::desk_check(project, &table.sheet(*locale), false)
            }
            Err(error) => {
                View::new(project, *locale, None, self.debugger.sources(), slice::from_ref(error))
            }
        })
    }

    /// Brings the console and the picture up to date.
    fn relay(&mut self) {
        let mut wiped = false;
        for event in self.debugger.take_events() {
            match event {
                debug::Event::Printed(text) => self.reporter.write(|it| it.print(&text)),
                debug::Event::Read(line) => self.reporter.write(|it| it.echo(&line)),
                debug::Event::Warned(warning) => {
                    self.reporter.warn(self.debugger.sources(), &[warning]);
                }
                debug::Event::Rewound { printed, read, drawn, .. } => {
                    self.reporter.write(|it| it.rewind(printed, read));
                    wiped |= drawn < self.drawn;
                }
                _ => {}
            }
        }
        if wiped {
            self.reporter.display.wipe();
            self.drawn = 0;
        }
        // In the middle of going back, the picture can be shorter than what has been shown.
        let shapes = self.debugger.picture().shapes();
        if let Some(fresh) = shapes.get(self.drawn..).filter(|fresh| wiped || !fresh.is_empty()) {
            self.reporter.display.draw(fresh);
            self.drawn = shapes.len();
        }
    }

    fn rest(&mut self, reason: Reason) {
        self.activity = Activity::Waiting;
        let Self { reporter, debugger, .. } = &*self;
        let (reason, ending) = match reason {
            Reason::Start => ("start", None),
            Reason::Breakpoint => ("breakpoint", None),
            Reason::Paused => ("paused", None),
            Reason::NeedsInput => ("input", None),
            Reason::Ended(status) => {
                ("ended", Some(reporter.ending(status, debugger.sources(), debugger.errors())))
            }
            _ => ("step", None),
        };
        let breakpoints =
            self.sheets.iter().filter_map(|sheet| self.moved_breakpoints(sheet)).collect();
        reporter.tell(Event::Paused { reason, ending, breakpoints });
    }

    /// A sheet's breakpoints, if some of them have moved down to a line that has code.
    fn moved_breakpoints(&self, sheet: &Sheet) -> Option<Breakpoints> {
        let all = self.debugger.breakpoints(&queries::document(&self.reporter.project, sheet)?);
        let lines = all.iter().map(|it| it.line.unwrap_or(it.asked)).collect();
        let have_moved = all.iter().any(|it| it.line.is_some_and(|line| line != it.asked));
        have_moved.then(|| Breakpoints { sheet: sheet.clone(), lines })
    }
}
