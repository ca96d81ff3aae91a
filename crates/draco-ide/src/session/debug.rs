//! Drives the debugger as the page orders.

use std::sync::mpsc::TryRecvError;

use draco_driver::debug::{self, Command, Debugger, Reason};
use draco_driver::{Halt, Status};
use serde_json::json;

use super::desk_check::Follower;
use super::messages::{Breakpoints, Event, Order, Sheet, Step};
use super::queries;
use super::work::Work;

/// The instructions between two looks at the page's orders: a few milliseconds' worth.
const FUEL: u64 = 200_000;

pub(super) fn debug(work: &Work, path: &str, breakpoints: Vec<Breakpoints>) {
    let Some((program, files)) = work.compile(path) else { return };
    let options = files.options().with_arguments(&work.arguments);
    let debugger = Debugger::new(&program, &files, &options);
    if let Some(Reason::Ended(status @ Status::SourceErrors)) = debugger.reason() {
        return work.end(status, debugger.sources(), debugger.errors());
    }
    let follower = Follower::new(&program, &files, &options);
    let mut session = Session {
        work,
        debugger,
        follower,
        moving: true,
        sheets: Vec::new(),
        drawn: 0,
        warnings: 0,
    };
    breakpoints.into_iter().for_each(|breakpoints| session.set_breakpoints(breakpoints));
    loop {
        if session.moving {
            let reason = session.debugger.resume(&files, FUEL);
            session.relay();
            if let Some(reason) = reason {
                session.rest(reason);
            }
        }
        let order = match session.moving {
            true => work.inbox.try_recv(),
            false => work.inbox.recv().map_err(TryRecvError::from),
        };
        match order {
            Ok(Order::Stop) | Err(TryRecvError::Disconnected) => break,
            Ok(order) => session.obey(order),
            Err(TryRecvError::Empty) => {}
        }
    }
    work.end(Status::Halted(Halt::Interrupted), session.debugger.sources(), &[]);
}

struct Session<'a> {
    work: &'a Work,
    debugger: Debugger,
    follower: Follower<'a>,
    moving: bool,
    /// Those that have been given breakpoints.
    sheets: Vec<Sheet>,
    /// How many shapes the screen has been given.
    drawn: usize,
    warnings: usize,
}

impl Session<'_> {
    fn obey(&mut self, order: Order) {
        match order {
            Order::Move { step } => {
                self.debugger.begin(command(step));
                self.moving = true;
            }
            Order::Pause if self.moving => self.debugger.pauser().pause(),
            Order::Input { line } => {
                match line {
                    Some(line) => self.debugger.give_input(line),
                    None => self.debugger.end_input(),
                }
                self.moving |= self.debugger.reason().is_none_or(|it| it == Reason::NeedsInput);
            }
            Order::Breakpoints(breakpoints) => self.set_breakpoints(breakpoints),
            Order::Ask { id, query } => {
                let value = queries::answer(&self.work.project, &self.debugger, query);
                self.work.screen.tell(Event::Answer { id, value });
            }
            Order::Tabulate { id, by_line } => {
                let view = self.follower.view(self.work, &self.debugger, by_line, FUEL);
                self.work.screen.tell(Event::Answer { id, value: json!(view) });
            }
            Order::Pause | Order::Shown | Order::Stop => {}
        }
    }

    fn set_breakpoints(&mut self, Breakpoints { sheet, lines }: Breakpoints) {
        if let Some(document) = queries::document(&self.work.project, &sheet) {
            self.debugger.set_breakpoints(&document, &lines);
        }
        if !self.sheets.contains(&sheet) {
            self.sheets.push(sheet);
        }
    }

    /// Brings the console and the picture up to date.
    fn relay(&mut self) {
        let screen = &self.work.screen;
        let mut wiped = false;
        for event in self.debugger.take_events() {
            match event {
                debug::Event::Printed(text) => screen.write(|it| it.print(&text)),
                debug::Event::Read(line) => screen.write(|it| it.echo(&line)),
                debug::Event::Warned(warning) => {
                    self.work.warn(&mut self.warnings, self.debugger.sources(), &[warning]);
                }
                debug::Event::Rewound { printed, read, drawn, .. } => {
                    screen.write(|it| it.rewind(printed, read));
                    wiped |= drawn < self.drawn;
                }
                _ => {}
            }
        }
        if wiped {
            screen.wipe();
            self.drawn = 0;
        }
        // In the middle of going back, the picture can be shorter than what has been shown.
        let shapes = self.debugger.picture().shapes();
        if let Some(fresh) = shapes.get(self.drawn..).filter(|fresh| wiped || !fresh.is_empty()) {
            screen.draw(fresh);
            self.drawn = shapes.len();
        }
    }

    fn rest(&mut self, reason: Reason) {
        self.moving = false;
        let Self { work, debugger, .. } = &*self;
        let (reason, ending) = match reason {
            Reason::Start => ("start", None),
            Reason::Breakpoint => ("breakpoint", None),
            Reason::Paused => ("paused", None),
            Reason::NeedsInput => ("input", None),
            Reason::Ended(status) => {
                ("ended", Some(work.ending(status, debugger.sources(), debugger.errors())))
            }
            _ => ("step", None),
        };
        let breakpoints = self.sheets.iter().filter_map(|sheet| self.settled(sheet)).collect();
        work.screen.tell(Event::Paused { reason, ending, breakpoints });
    }

    /// A sheet's breakpoints, if some of them have moved down to a line that has code.
    fn settled(&self, sheet: &Sheet) -> Option<Breakpoints> {
        let all = self.debugger.breakpoints(&queries::document(&self.work.project, sheet)?);
        let lines = all.iter().map(|it| it.line.unwrap_or(it.asked)).collect();
        let have_moved = all.iter().any(|it| it.line.is_some_and(|line| line != it.asked));
        have_moved.then(|| Breakpoints { sheet: sheet.clone(), lines })
    }
}

fn command(step: Step) -> Command {
    match step {
        Step::Continue => Command::Continue,
        Step::Next => Command::Next,
        Step::Into => Command::StepInto,
        Step::Out => Command::StepOut,
        Step::Instruction => Command::Instruction,
        Step::Back => Command::Back,
        Step::BackInstruction => Command::BackInstruction,
    }
}
