//! Stands between the interpreters and the caller's host. It holds what a page and its DASM files
//! share: the picture, the limits and the warnings.

use std::collections::HashSet;
use std::sync::Arc;

use dasm_vm::{Halt, Input, Stop};
use draco_canvas::{Picture, Shape};
use draco_diagnostics::{Code, Diagnostic, Locale, Span, Text, settle};

use super::data;
use crate::host::Host;
use crate::loader::Loader;
use crate::locate::Place;
use crate::outcome::{Outcome, Status};
use crate::page;
use crate::problems::running as problems;

pub(super) struct Relay<'a> {
    pub(super) loader: Loader<'a>,
    pub(super) stop: Stop,
    /// The file that the caller named, whose folder is the project unless the options give one.
    main: &'a Place,
    /// The file whose code is running, from which the paths that it reads start.
    pub(super) running: Arc<Place>,
    host: &'a mut dyn Host,
    picture: Picture,
    output_left: u64,
    warnings: Vec<Diagnostic>,
    heard: HashSet<(Code, Option<Span>, String)>,
    /// The tolerated form over which strict mode is ending the run.
    refused: Option<Diagnostic>,
}

/// Why a run did not reach its end.
pub(super) struct Ending {
    pub(super) status: Status,
    pub(super) errors: Vec<Diagnostic>,
}

impl Ending {
    pub(super) fn fault(errors: Vec<Diagnostic>) -> Self {
        Self { status: Status::RuntimeError, errors }
    }
}

impl<'a> Relay<'a> {
    pub(super) fn new(
        loader: Loader<'a>,
        main: &'a Place,
        host: &'a mut dyn Host,
        stop: Stop,
    ) -> Self {
        Self {
            output_left: loader.options.max_output.unwrap_or(u64::MAX),
            loader,
            stop,
            main,
            running: Arc::new(main.clone()),
            host,
            picture: Picture::new(),
            warnings: Vec::new(),
            heard: HashSet::new(),
            refused: None,
        }
    }

    /// Passes on those warnings that are new.
    pub(super) fn warn_of(&mut self, mut warnings: Vec<Diagnostic>) {
        warnings.retain(|warning| {
            let message = warning.message().get(Locale::English).to_owned();
            self.heard.insert((warning.code(), warning.span(), message))
        });
        if !warnings.is_empty() {
            self.host.warn(&self.loader.store.sources, &warnings);
            self.warnings.append(&mut warnings);
        }
    }

    /// Warns of a tolerated form, or in strict mode gives it back as an error.
    pub(super) fn tolerate(&mut self, form: Diagnostic) -> Result<(), Diagnostic> {
        let mut settled = vec![form];
        settle(&mut settled, self.loader.options.strict);
        if let Some(error) = settled.pop_if(|diagnostic| diagnostic.is_error()) {
            return Err(error);
        }
        self.warn_of(settled);
        Ok(())
    }

    /// The end of a run that was cut short. If strict mode cut it, that is the program's fault.
    pub(super) fn halted(&mut self, halt: Halt, error: Diagnostic) -> Ending {
        match self.refused.take() {
            Some(refused) => Ending::fault(vec![problems::placed_like(refused, &error)]),
            None => Ending { status: Status::Halted(halt), errors: vec![error] },
        }
    }

    pub(super) fn finish(mut self, result: Result<(), Ending>) -> Outcome {
        let status = result.map_or_else(
            |Ending { status, errors }| {
                self.warnings.extend(errors);
                status
            },
            |()| Status::Done,
        );
        Outcome { picture: self.picture, ..self.loader.finish(status, self.warnings) }
    }
}

impl dasm_vm::Host for Relay<'_> {
    fn write(&mut self, text: &str) -> Result<(), Halt> {
        if let Some(left) = self.output_left.checked_sub(text.len() as u64) {
            self.output_left = left;
            return self.host.write(text);
        }
        self.host.write(&text[..text.floor_char_boundary(self.output_left as usize)])?;
        Err(Halt::Output(self.loader.options.max_output.unwrap_or(u64::MAX)))
    }

    fn read_line(&mut self) -> Input {
        self.host.read_line().map_or_else(Input::Halt, |line| line.map_or(Input::End, Input::Line))
    }

    fn draw(&mut self, shape: Shape) -> Result<(), Halt> {
        self.picture.push(shape).map_err(|_| Halt::Shapes)?;
        self.picture.shapes().last().map_or(Ok(()), |shape| self.host.draw(shape))?;
        let limit = self.loader.options.limits.max_memory();
        if self.picture.bytes() as u64 > limit { Err(Halt::Memory(limit)) } else { Ok(()) }
    }

    fn warn(&mut self, warning: Diagnostic) -> Result<(), Halt> {
        self.tolerate(warning).map_err(|error| {
            self.refused = Some(error);
            Halt::Cancelled
        })
    }

    fn read_file(&mut self, path: &str) -> Result<String, Text> {
        data::read(&self.loader, &self.running, page::root(&self.loader, self.main), path)
    }

    fn arguments(&self) -> &[String] {
        &self.loader.options.arguments
    }
}
