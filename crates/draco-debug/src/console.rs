//! The outside world of a run that can be replayed.

use std::cell::{Cell, RefCell};
use std::collections::{HashMap, HashSet};
use std::path::PathBuf;
use std::sync::Arc;

use dasm_vm::{Halt, Input, Streams};
use draco_canvas::Shape;
use draco_diagnostics::{Diagnostic, Sources, Text};
use draco_pipeline::locate::Place;
use draco_pipeline::relay::Relay;

use crate::command::Event;

/// How far a run has got.
#[derive(Debug, Clone, Default)]
pub(crate) struct Progress {
    /// The instructions run, in all languages. The same count always means the same state.
    pub(crate) clock: u64,
    pub(crate) printed: u64,
    pub(crate) read: usize,
    pub(crate) drawn: usize,
    /// Its place in the random numbers, and in the lines that it has read.
    pub(crate) streams: Streams,
}

/// Every line of input that has been given, and every file that has been read.
#[derive(Debug, Default)]
pub(crate) struct InputLog {
    pub(crate) lines: Vec<String>,
    pub(crate) has_ended: bool,
    files: RefCell<FileCache>,
}

/// Each file as it was when the run first asked for it.
#[derive(Debug, Default)]
struct FileCache {
    /// By the program that asked, and the path that it gave.
    answers: HashMap<(PathBuf, String), Result<Arc<str>, Text>>,
    /// A file has any number of paths, but is kept once.
    texts: HashSet<Arc<str>>,
}

/// Collects the events of one slice of a run.
#[derive(Default)]
pub(crate) struct EventQueue {
    events: RefCell<Vec<Event>>,
    printed: Cell<usize>,
}

impl EventQueue {
    /// A slice ends after so many bytes, however much fuel is left, so that they can be shown.
    const ENOUGH_OUTPUT: usize = 1 << 16;

    pub(crate) fn add(&self, event: Event) {
        self.events.borrow_mut().push(event);
    }

    pub(crate) fn is_full(&self) -> bool {
        self.printed.get() >= Self::ENOUGH_OUTPUT
    }

    pub(crate) fn take_events(&self) -> Vec<Event> {
        self.events.take()
    }
}

impl draco_pipeline::Host for &EventQueue {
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
pub(crate) struct Console<'a, 'b> {
    pub(crate) progress: &'a mut Progress,
    pub(crate) input: &'a InputLog,
    pub(crate) relay: &'a mut Relay<'b>,
    /// The file of the DASM that is running, if any is.
    pub(crate) running: Option<&'a Place>,
    /// A replay has none.
    pub(crate) queue: Option<&'a EventQueue>,
}

impl dasm_vm::Host for Console<'_, '_> {
    fn write(&mut self, text: &str) -> Result<(), Halt> {
        self.progress.printed += text.len() as u64;
        self.queue.map_or(Ok(()), |_| self.relay.write(text))
    }

    fn read_line(&mut self) -> Input {
        let Some(line) = self.input.lines.get(self.progress.read) else {
            return if self.input.has_ended { Input::End } else { Input::Pending };
        };
        self.progress.read += 1;
        if let Some(queue) = self.queue {
            queue.add(Event::Read(line.clone()));
        }
        Input::Line(line.clone())
    }

    fn draw(&mut self, shape: Shape) -> Result<(), Halt> {
        self.progress.drawn += 1;
        self.queue.map_or(Ok(()), |_| self.relay.draw(shape))
    }

    fn warn(&mut self, warning: Diagnostic) -> Result<(), Halt> {
        self.queue.map_or(Ok(()), |_| self.relay.warn(warning))
    }

    fn read_file(&mut self, path: &str) -> Result<String, Text> {
        if let Some(running) = self.running {
            self.relay.running.clone_from(running);
        }
        let FileCache { answers, texts } = &mut *self.input.files.borrow_mut();
        let request = (self.relay.running.real.clone(), path.to_owned());
        let answer = answers.entry(request).or_insert_with(|| {
            let text = self.relay.read_file(path)?;
            let text = texts.get(text.as_str()).cloned().unwrap_or_else(|| text.into());
            texts.insert(Arc::clone(&text));
            Ok(text)
        });
        answer.clone().map(|text| text.to_string())
    }

    fn arguments(&self) -> &[String] {
        self.relay.arguments()
    }

    fn streams(&mut self) -> Option<&mut Streams> {
        Some(&mut self.progress.streams)
    }
}
