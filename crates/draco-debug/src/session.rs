//! Starts a run, and keeps what it needs from one slice to the next.

use std::sync::Arc;

use dasm_vm::Stop;
use draco_pipeline::front::Code;
use draco_pipeline::library::Library;
use draco_pipeline::relay::{Context, Ending};
use draco_pipeline::{Files, Options, Program, engine};
use dracoscript::Interpreter;

use crate::command::{Event, Pauser};
use crate::console::{EventQueue, InputLog, Progress};
use crate::debug_info::DebugInfo;
use crate::execution::{DasmRun, Execution, Obstacle, PageRun, Slice};
use crate::loaded_code::LoadedCode;
use crate::page_info::PageInfo;
use crate::view::Document;

/// All that stays as it is when the run goes back, or is put right afterwards.
#[derive(Debug)]
pub(crate) struct Session {
    pub(crate) context: Context,
    pub(crate) code: LoadedCode,
    pub(crate) input: InputLog,
    pub(crate) events: Vec<Event>,
    pub(crate) pauser: Pauser,
}

impl Session {
    pub(crate) fn new(program: &Program, options: &Options) -> Self {
        Self {
            context: Context::new(program, options),
            code: LoadedCode::new(Library::new(program.main.place.clone())),
            input: InputLog::default(),
            events: Vec::new(),
            pauser: Pauser::default(),
        }
    }

    /// Gives `work` one slice of the run, which ends early at any of `stops`.
    pub(crate) fn slice<T>(
        &mut self,
        files: &dyn Files,
        fuel: u64,
        stops: &[Stop],
        work: impl FnOnce(&mut Slice<'_>) -> T,
    ) -> T {
        let queue = EventQueue::default();
        let mut host = &queue;
        // The interpreters get a flag that stays down, since a replay must not meet an old stop.
        let relay = self.context.relay(files, &mut host, Stop::new());
        let should_yield = &|| {
            self.pauser.is_raised() || queue.is_full() || stops.iter().any(|it| it.check().is_err())
        };
        let (code, input) = (&mut self.code, &self.input);
        let result = work(&mut Slice { relay, queue: &queue, code, input, fuel, should_yield });
        self.events.extend(queue.take_events());
        result
    }
}

/// A run before its first instruction, and whatever keeps it from starting.
pub(crate) fn launch(program: &Program, slice: &mut Slice<'_>) -> (Execution, Option<Obstacle>) {
    let (relay, main) = (&mut slice.relay, &program.main);
    relay.warn_of(program.warnings.clone());
    let progress = Progress { streams: relay.record.streams.clone(), ..Progress::default() };
    let mut execution = Execution { progress, page: None, dasm: None };
    let mut obstacle = None;
    match &program.code {
        Code::Module(module) => {
            let source = Some(main).filter(|main| main.language.is_compiled());
            let info = DebugInfo::new(&mut relay.loader, Arc::clone(module), main, source);
            let info = slice.code.add_module(main.file, info);
            match engine::require_entry(relay, module, main) {
                Ok(()) => execution.start(DasmRun { file: main.file, info, started: 0 }, relay),
                Err(error) => obstacle = Some(Obstacle::Failed(Ending::refusal(error))),
            }
        }
        Code::Page(script) => {
            let limits = relay.loader.options.limits;
            let probe = dracoscript::Probe::new(Interpreter::new(script, limits, Stop::new()));
            let info = Arc::new(PageInfo::new(&probe, &relay.loader.store.sources, main.file));
            let document = Document::File(main.place.real.clone());
            slice.code.add_page(Arc::clone(&info), document, main.file);
            execution.page = Some(PageRun { probe, info, calling: None });
        }
    }
    (execution, obstacle)
}
