//! Stands between the interpreters and the caller's host. It holds what a page and its DASM files
//! share: the picture, the streams, the limits and the warnings.

use std::collections::HashSet;

use dasm_vm::{Halt, Input, Stop, Streams};
use draco_canvas::{Picture, Shape};
use draco_diagnostics::{Code, Diagnostic, Locale, Span, Text, finalise};

use super::{Program, data};
use crate::files::Files;
use crate::host::Host;
use crate::loader::{Loader, Store};
use crate::locate::Place;
use crate::options::Options;
use crate::outcome::{Outcome, Status};
use crate::page;
use crate::problems::running as problems;

pub struct Relay<'a> {
    pub loader: Loader<'a>,
    pub stop: Stop,
    /// The file that the caller named, whose folder is the project unless the options give one.
    main: &'a Place,
    /// The file whose code is running, from which the paths that it reads start.
    pub running: Place,
    host: &'a mut dyn Host,
    pub record: &'a mut Record,
}

/// What a run keeps from one slice to the next, whether or not it is being debugged.
#[derive(Debug)]
pub struct Context {
    pub options: Options,
    pub main: Place,
    pub store: Store,
    pub record: Record,
}

/// What a run has done so far.
#[derive(Debug, Default)]
pub struct Record {
    pub picture: Picture,
    pub printed: u64,
    pub streams: Streams,
    warnings: Vec<Diagnostic>,
    heard: HashSet<(Code, Option<Span>, String)>,
    /// The tolerated form over which strict mode is ending the run.
    refused: Option<Diagnostic>,
}

impl Context {
    pub fn new(program: &Program, options: &Options) -> Self {
        let (main, store) = (program.main.place.clone(), program.store.clone());
        let record = Record { streams: Streams::new(options.draw_seed()), ..Record::default() };
        Self { options: options.clone(), main, store, record }
    }

    /// The relay for one slice.
    pub fn relay<'a>(
        &'a mut self,
        files: &'a dyn Files,
        host: &'a mut dyn Host,
        stop: Stop,
    ) -> Relay<'a> {
        let Self { options, main, store, record } = self;
        let (loader, running) = (Loader { files, options, store }, main.clone());
        Relay { loader, stop, main, running, host, record }
    }

    pub fn finish(self, Ending { status, errors }: Ending) -> Outcome {
        let Record { picture, mut warnings, .. } = self.record;
        warnings.extend(errors);
        Outcome { picture, ..self.store.into_outcome(status, warnings) }
    }
}

/// How a run ended.
#[derive(Debug)]
pub struct Ending {
    pub status: Status,
    pub errors: Vec<Diagnostic>,
}

impl Ending {
    pub const DONE: Self = Self { status: Status::Done, errors: Vec::new() };

    /// The end of a program that cannot start.
    pub fn refusal(error: Diagnostic) -> Self {
        Self { status: Status::SourceErrors, errors: vec![error] }
    }

    pub fn fault(errors: Vec<Diagnostic>) -> Self {
        Self { status: Status::RuntimeError, errors }
    }

    /// The same ending, of a file that a page runs as `path` at `span`.
    pub fn by_page(self, path: &str, span: Span) -> Self {
        let errors = self.errors.into_iter().map(|error| problems::run_by_page(error, path, span));
        Self { errors: errors.collect(), ..self }
    }
}

impl Relay<'_> {
    /// Passes on those warnings that are new.
    pub fn warn_of(&mut self, mut warnings: Vec<Diagnostic>) {
        warnings.retain(|warning| {
            let message = warning.message().get(Locale::English).to_owned();
            self.record.heard.insert((warning.code(), warning.span(), message))
        });
        if !warnings.is_empty() {
            self.host.warn(&self.loader.store.sources, &warnings);
            self.record.warnings.append(&mut warnings);
        }
    }

    /// Warns of a tolerated form, or in strict mode gives it back as an error.
    pub fn tolerate(&mut self, form: Diagnostic) -> Result<(), Diagnostic> {
        let mut found = vec![form];
        finalise(&mut found, self.loader.options.strict);
        if let Some(error) = found.pop_if(|diagnostic| diagnostic.is_error()) {
            return Err(error);
        }
        self.warn_of(found);
        Ok(())
    }

    /// The end of a run that was cut short. If strict mode cut it, that is the program's fault.
    pub fn halted(&mut self, halt: Halt, error: Diagnostic) -> Ending {
        match self.record.refused.take() {
            Some(refused) => Ending::fault(vec![problems::placed_like(refused, &error)]),
            None => Ending { status: Status::Halted(halt), errors: vec![error] },
        }
    }

    /// The same, for a page that was at `span`.
    pub fn halted_page(&mut self, halt: Halt, span: Span) -> Ending {
        self.halted(halt, problems::halted(halt, span))
    }
}

impl dasm_vm::Host for Relay<'_> {
    fn write(&mut self, text: &str) -> Result<(), Halt> {
        let limit = self.loader.options.max_output.unwrap_or(u64::MAX);
        let left = limit - self.record.printed;
        if text.len() as u64 <= left {
            self.record.printed += text.len() as u64;
            return self.host.write(text);
        }
        self.host.write(&text[..text.floor_char_boundary(left as usize)])?;
        Err(Halt::Output(limit))
    }

    fn read_line(&mut self) -> Input {
        if self.host.awaits_input() {
            return Input::Pending;
        }
        self.host.read_line().map_or_else(Input::Halt, |line| line.map_or(Input::End, Input::Line))
    }

    fn draw(&mut self, shape: Shape) -> Result<(), Halt> {
        let taken = self.record.picture.bytes() as u64;
        self.record.picture.make_room(&shape).map_err(|_| Halt::MemoryRefused(taken))?;
        self.record.picture.push(shape).map_err(|_| Halt::Shapes)?;
        self.record.picture.shapes().last().map_or(Ok(()), |shape| self.host.draw(shape))?;
        let limit = self.loader.options.limits.max_memory();
        if self.record.picture.bytes() as u64 > limit { Err(Halt::Memory(limit)) } else { Ok(()) }
    }

    fn warn(&mut self, warning: Diagnostic) -> Result<(), Halt> {
        self.tolerate(warning).map_err(|error| {
            self.record.refused = Some(error);
            Halt::Cancelled
        })
    }

    fn read_file(&mut self, path: &str) -> Result<String, Text> {
        data::read(&self.loader, &self.running, page::root(&self.loader, self.main), path)
    }

    fn arguments(&self) -> &[String] {
        &self.loader.options.arguments
    }

    fn streams(&mut self) -> Option<&mut Streams> {
        Some(&mut self.record.streams)
    }
}
