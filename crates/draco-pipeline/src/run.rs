//! A program that is ready, and its run.

mod data;
#[doc(hidden)]
pub mod engine;
#[doc(hidden)]
pub mod library;
#[doc(hidden)]
pub mod relay;
mod timer;

use draco_diagnostics::Diagnostic;
use dracoscript::{Interpreter, Pause, Script};

use self::library::Library;
use self::relay::{Ending, Relay};
pub use self::timer::Timer;
use crate::files::Files;
use crate::front::Code;
use crate::host::Host;
use crate::loader::{Loader, Opened, Store};
use crate::options::Options;
use crate::outcome::{Outcome, Status};
use crate::problems::running as problems;

/// A program without errors. It can be run any number of times, from any number of threads.
#[derive(Debug, Clone)]
pub struct Program {
    #[doc(hidden)]
    pub main: Opened,
    #[doc(hidden)]
    pub code: Code,
    #[doc(hidden)]
    pub store: Store,
    #[doc(hidden)]
    pub warnings: Vec<Diagnostic>,
}

impl Program {
    pub(crate) fn new(main: Opened, code: Code, store: Store, warnings: Vec<Diagnostic>) -> Self {
        Self { main, code, store, warnings }
    }

    /// The text of the program's `.dasm` file. A DracoScript page has none.
    pub fn to_dasm(&self) -> Option<String> {
        match &self.code {
            Code::Module(module) => Some(module.to_string()),
            Code::Page(_) => None,
        }
    }

    /// Runs the program to its end, with fresh memory. A page finds its DASM in `files`, and a
    /// program the files that it reads.
    ///
    /// The host first hears of the warnings that compiling found.
    pub fn run(&self, files: &dyn Files, options: &Options, host: &mut dyn Host) -> Outcome {
        let stop = options.stop.clone().unwrap_or_default();
        let _timer = Timer::of(options, &stop);
        let loader = Loader { files, options, store: self.store.clone() };
        let mut relay = Relay::new(loader, &self.main.place, host, stop);
        relay.warn_of(self.warnings.clone());
        let result = match &self.code {
            Code::Module(module) => engine::require_entry(&mut relay, module, &self.main)
                .map_err(|error| Ending { status: Status::SourceErrors, errors: vec![error] })
                .and_then(|()| engine::run(&mut relay, module)),
            Code::Page(script) => run_page(&mut relay, script, &self.main),
        };
        relay.record.finish(relay.loader, result)
    }
}

fn run_page(relay: &mut Relay<'_>, script: &Script, page: &Opened) -> Result<(), Ending> {
    let mut library = Library::new(page.place.clone());
    let mut interpreter = Interpreter::new(script, relay.loader.options.limits, relay.stop.clone());
    loop {
        match interpreter.resume(relay, u64::MAX) {
            Pause::Finished => return Ok(()),
            Pause::RunDasm { path, span } => {
                let loaded = library.load(relay, &path, span).map_err(Ending::fault)?;
                relay.running.clone_from(&loaded.opened.place);
                engine::run(relay, &loaded.module).map_err(|it| it.by_page(&path, span))?;
            }
            Pause::Failed(error) => return Err(Ending::fault(vec![error])),
            Pause::Halted(halt, span) => {
                return Err(relay.halted(halt, problems::halted(halt, span)));
            }
            _ => {}
        }
    }
}
