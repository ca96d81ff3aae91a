//! A run that goes on a slice at a time, for a host that cannot block.

use std::sync::Arc;

use dasm_syntax::Module;
use dasm_vm::{Pause, Stop};
use draco_canvas::Picture;
use draco_diagnostics::{Diagnostic, Sources, Span};
use dracoscript::Interpreter;

use super::Program;
use super::engine::{self, Runner};
use super::library::Library;
use super::relay::{Context, Ending, Relay};
use crate::files::Files;
use crate::front::Code;
use crate::host::Host;
use crate::locate::Place;
use crate::options::Options;
use crate::outcome::{Outcome, Status};

/// One run of a [`Program`]. It heeds the stop flag of its options, but keeps no time.
pub struct Run {
    context: Context,
    stop: Stop,
    stage: Stage,
}

/// Why [`Run::resume`] has returned.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Progress {
    /// There is more to do.
    Working,
    /// The host has no line of input yet.
    NeedsInput,
    /// It is over.
    Ended,
}

/// What is running: a module, a page, or a module for a page.
#[derive(Default)]
struct Stage {
    page: Option<(Interpreter, Library)>,
    dasm: Option<Dasm>,
    ending: Option<Ending>,
}

struct Dasm {
    runner: Runner,
    module: Arc<Module>,
    place: Place,
    /// The argument of the `RunMultDasm` that started it, if one did.
    call: Option<(String, Span)>,
}

impl Run {
    /// A run before its first instruction. The host hears of the warnings that compiling found.
    pub fn start(
        program: &Program,
        files: &dyn Files,
        options: &Options,
        host: &mut dyn Host,
    ) -> Self {
        let (mut context, mut stage) = (Context::new(program, options), Stage::default());
        let stop = options.stop.clone().unwrap_or_default();
        stage.start(program, &mut context.relay(files, host, stop.clone()));
        Self { context, stop, stage }
    }

    /// Interprets at most `fuel` instructions. Native code takes no fuel: only input or the stop
    /// flag brings it back.
    pub fn resume(&mut self, files: &dyn Files, host: &mut dyn Host, fuel: u64) -> Progress {
        if self.stage.ending.is_some() {
            return Progress::Ended;
        }
        let relay = &mut self.context.relay(files, host, self.stop.clone());
        self.stage.advance(relay, fuel).unwrap_or_else(|ending| self.stage.end(ending))
    }

    /// The flag that ends the run.
    pub fn stop(&self) -> &Stop {
        &self.stop
    }

    /// What has been drawn so far.
    pub fn picture(&self) -> &Picture {
        &self.context.record.picture
    }

    /// The texts that the spans of errors and warnings refer to.
    pub fn sources(&self) -> &Sources {
        &self.context.store.sources
    }

    /// How the run ended, and its errors. One that has not ended counts as done.
    pub fn ending(&self) -> (Status, &[Diagnostic]) {
        self.stage.ending.as_ref().map_or((Status::Done, &[]), |it| (it.status, &it.errors))
    }

    /// All that the run has come to.
    pub fn finish(self) -> Outcome {
        self.context.finish(self.stage.ending.unwrap_or(Ending::DONE))
    }
}

impl Stage {
    fn start(&mut self, program: &Program, relay: &mut Relay<'_>) {
        let place = program.main.place.clone();
        relay.warn_of(program.warnings.clone());
        match &program.code {
            Code::Module(module) => match engine::require_entry(relay, module, &program.main) {
                Ok(()) => self.dasm = Some(Dasm::new(module, place, None, relay)),
                Err(error) => self.ending = Some(Ending::refusal(error)),
            },
            Code::Page(script) => {
                let page =
                    Interpreter::new(script, relay.loader.options.limits, relay.stop.clone());
                self.page = Some((page, Library::new(place)));
            }
        }
    }

    fn advance(&mut self, relay: &mut Relay<'_>, fuel: u64) -> Result<Progress, Ending> {
        use dracoscript::Pause::{Failed, Finished, Halted, RunDasm};

        match (&mut self.dasm, &mut self.page) {
            (Some(dasm), _) => match dasm.advance(relay, fuel)? {
                Progress::Ended => self.dasm = None,
                progress => return Ok(progress),
            },
            (None, Some((page, library))) => match page.resume(relay, fuel) {
                Finished => self.page = None,
                RunDasm { path, span } => {
                    let loaded = library.load(relay, &path, span).map_err(Ending::fault)?;
                    let place = loaded.opened.place.clone();
                    self.dasm = Some(Dasm::new(&loaded.module, place, Some((path, span)), relay));
                }
                Failed(error) => return Err(Ending::fault(vec![error])),
                Halted(halt, span) => return Err(relay.halted_page(halt, span)),
                _ => {}
            },
            (None, None) => return Ok(self.end(Ending::DONE)),
        }
        Ok(Progress::Working)
    }

    /// Gives the program's memory back at once, since painting may need it.
    fn end(&mut self, ending: Ending) -> Progress {
        *self = Self { page: None, dasm: None, ending: Some(ending) };
        Progress::Ended
    }
}

impl Dasm {
    fn new(
        module: &Arc<Module>,
        place: Place,
        call: Option<(String, Span)>,
        relay: &Relay<'_>,
    ) -> Self {
        Self { runner: Runner::new(module, relay), module: Arc::clone(module), place, call }
    }

    fn advance(&mut self, relay: &mut Relay<'_>, fuel: u64) -> Result<Progress, Ending> {
        relay.running.clone_from(&self.place);
        match self.runner.resume(relay, fuel) {
            Pause::Finished => Ok(Progress::Ended),
            Pause::NeedsInput => Ok(Progress::NeedsInput),
            Pause::Failed(failure) => {
                let ending = engine::ending(relay, &self.module, &failure);
                Err(match &self.call {
                    Some((path, span)) => ending.by_page(path, *span),
                    None => ending,
                })
            }
            _ => Ok(Progress::Working),
        }
    }
}
