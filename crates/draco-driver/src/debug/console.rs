//! The outside world of a run that can be replayed.

use std::cell::{Cell, RefCell};

use dasm_vm::{Halt, Input};
use draco_canvas::Shape;
use draco_diagnostics::{Diagnostic, Sources, Text};

use super::command::Event;
use crate::run::relay::Relay;

/// How far a run has got.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Progress {
    /// The instructions run, in all languages. The same count always means the same state.
    pub(super) clock: u64,
    pub(super) printed: u64,
    pub(super) read: usize,
    pub(super) drawn: usize,
    pub(super) files_read: usize,
}

/// All the input that has been given.
#[derive(Debug, Default)]
pub(super) struct Tape {
    pub(super) lines: Vec<String>,
    pub(super) has_ended: bool,
    pub(super) arguments: Vec<String>,
    /// What each reading of a file gave, which a replay must get again.
    pub(super) files: RefCell<Vec<Result<String, Text>>>,
}

/// Collects the events of one slice of a run.
#[derive(Default)]
pub(super) struct Journal {
    events: RefCell<Vec<Event>>,
    printed: Cell<usize>,
}

impl Journal {
    /// A slice ends after so many bytes, however much fuel is left, so that they can be shown.
    const ENOUGH_OUTPUT: usize = 1 << 16;

    pub(super) fn add(&self, event: Event) {
        self.events.borrow_mut().push(event);
    }

    pub(super) fn is_full(&self) -> bool {
        self.printed.get() >= Self::ENOUGH_OUTPUT
    }

    pub(super) fn into_events(self) -> Vec<Event> {
        self.events.into_inner()
    }
}

impl crate::Host for &Journal {
    fn write(&mut self, text: &str) -> Result<(), Halt> {
        self.printed.set(self.printed.get() + text.len());
        let mut events = self.events.borrow_mut();
        match events.last_mut() {
            Some(Event::Printed(earlier)) => earlier.push_str(text),
            _ => events.push(Event::Printed(text.to_owned())),
        }
        Ok(())
    }

    fn warn(&mut self, _sources: &Sources, warnings: &[Diagnostic]) {
        warnings.iter().for_each(|warning| self.add(Event::Warned(warning.clone())));
    }
}

/// What the interpreters talk to. In a replay it only counts, since all has been shown before.
pub(super) struct Console<'a, 'b> {
    pub(super) progress: &'a mut Progress,
    pub(super) tape: &'a Tape,
    pub(super) live: Option<(&'a mut Relay<'b>, &'a Journal)>,
}

impl dasm_vm::Host for Console<'_, '_> {
    fn write(&mut self, text: &str) -> Result<(), Halt> {
        self.progress.printed += text.len() as u64;
        self.live.as_mut().map_or(Ok(()), |(relay, _)| relay.write(text))
    }

    fn read_line(&mut self) -> Input {
        let Some(line) = self.tape.lines.get(self.progress.read) else {
            return if self.tape.has_ended { Input::End } else { Input::Pending };
        };
        self.progress.read += 1;
        if let Some((_, journal)) = self.live {
            journal.add(Event::Read(line.clone()));
        }
        Input::Line(line.clone())
    }

    fn read_file(&mut self, path: &str) -> Result<String, Text> {
        let mut files = self.tape.files.borrow_mut();
        if self.progress.files_read == files.len() {
            let (relay, _) = self.live.as_mut().expect("a replay reads only what was read before");
            files.push(relay.read_file(path));
        }
        self.progress.files_read += 1;
        files[self.progress.files_read - 1].clone()
    }

    fn arguments(&self) -> &[String] {
        &self.tape.arguments
    }

    fn draw(&mut self, shape: Shape) -> Result<(), Halt> {
        self.progress.drawn += 1;
        self.live.as_mut().map_or(Ok(()), |(relay, _)| relay.draw(shape))
    }

    fn warn(&mut self, warning: Diagnostic) -> Result<(), Halt> {
        self.live.as_mut().map_or(Ok(()), |(relay, _)| relay.warn(warning))
    }
}
