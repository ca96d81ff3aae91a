//! A program that is ready, and its run.

mod data;
#[doc(hidden)]
pub mod engine;
#[doc(hidden)]
pub mod library;
#[doc(hidden)]
pub mod relay;
mod resumable;
mod timer;

use draco_diagnostics::Diagnostic;

pub use self::resumable::{Progress, Run};
pub use self::timer::Timer;
use crate::files::Files;
use crate::front::Code;
use crate::host::Host;
use crate::loader::{Opened, Store};
use crate::options::Options;
use crate::outcome::Outcome;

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
        let mut run = Run::start(self, files, options, host);
        let _timer = Timer::of(options, run.stop());
        while run.resume(files, host, u64::MAX) != Progress::Ended {}
        run.finish()
    }
}
