//! What a run is started in, and lives in from one slice to the next.

use std::mem;
use std::sync::Arc;

use dasm_vm::Stop;
use draco_pipeline::{Files, Options, Program, Status, engine};
use dracoscript::Interpreter;

use crate::atlas::Atlas;
use crate::chart::Chart;
use crate::command::{Event, Pauser};
use crate::console::{Journal, Progress, Tape};
use crate::execution::{DasmRun, Execution, Obstacle, PageRun, World};
use crate::page_chart::PageChart;
use crate::view::Document;
use draco_pipeline::front::Code;
use draco_pipeline::library::Library;
use draco_pipeline::loader::{Loader, Store};
use draco_pipeline::locate::Place;
use draco_pipeline::relay::{Ending, Record, Relay};

/// All that stays as it is when the run goes back, or is put right afterwards.
#[derive(Debug)]
pub(crate) struct Surroundings {
    pub(crate) options: Options,
    pub(crate) main: Place,
    pub(crate) store: Store,
    pub(crate) record: Record,
    pub(crate) atlas: Atlas,
    pub(crate) tape: Tape,
    pub(crate) events: Vec<Event>,
    pub(crate) pauser: Pauser,
}

impl Surroundings {
    pub(crate) fn new(program: &Program, options: &Options) -> Self {
        Self {
            options: options.clone(),
            main: program.main.place.clone(),
            store: program.store.clone(),
            record: Record::default(),
            atlas: Atlas::new(Library::new(program.main.place.clone())),
            tape: Tape::default(),
            events: Vec::new(),
            pauser: Pauser::default(),
        }
    }

    /// Lends itself to `work` as a world, which any of `stops` calls off.
    pub(crate) fn slice<T>(
        &mut self,
        files: &dyn Files,
        fuel: u64,
        stops: &[Stop],
        work: impl FnOnce(&mut World<'_>) -> T,
    ) -> T {
        let journal = Journal::default();
        let mut host = &journal;
        let loader = Loader { files, options: &self.options, store: mem::take(&mut self.store) };
        // The interpreters get a flag that stays down, since a replay must not meet an old stop.
        let mut relay = Relay::new(loader, &self.main, &mut host, Stop::new());
        relay.record = mem::take(&mut self.record);
        let is_called_off = &|| {
            self.pauser.is_raised()
                || journal.is_full()
                || stops.iter().any(|it| it.check().is_err())
        };
        let (atlas, tape) = (&mut self.atlas, &self.tape);
        let mut world = World { relay, journal: &journal, atlas, tape, fuel, is_called_off };
        let result = work(&mut world);
        (self.store, self.record) = (world.relay.loader.store, world.relay.record);
        self.events.extend(journal.take_events());
        result
    }
}

/// A run before its first instruction, and whatever keeps it from starting.
pub(crate) fn launch(program: &Program, world: &mut World<'_>) -> (Execution, Option<Obstacle>) {
    let (relay, main) = (&mut world.relay, &program.main);
    relay.warn_of(program.warnings.clone());
    let mut execution = Execution { progress: Progress::default(), page: None, dasm: None };
    let mut obstacle = None;
    match &program.code {
        Code::Module(module) => {
            let source = Some(main).filter(|main| main.language.is_compiled());
            let chart = Chart::new(&mut relay.loader, Arc::clone(module), main, source);
            let chart = world.atlas.add_chart(main.file, chart);
            match engine::require_entry(relay, module, main) {
                Ok(()) => execution.start(DasmRun { file: main.file, chart, started: 0 }, relay),
                Err(error) => {
                    let ending = Ending { status: Status::SourceErrors, errors: vec![error] };
                    obstacle = Some(Obstacle::Failed(ending));
                }
            }
        }
        Code::Page(script) => {
            let limits = relay.loader.options.limits;
            let probe = dracoscript::Probe::new(Interpreter::new(script, limits, Stop::new()));
            let chart = Arc::new(PageChart::new(&probe, &relay.loader.store.sources, main.file));
            let document = Document::File(main.place.real.clone());
            world.atlas.add_page(Arc::clone(&chart), document, main.file);
            execution.page = Some(PageRun { probe, chart, calling: None });
        }
    }
    (execution, obstacle)
}
