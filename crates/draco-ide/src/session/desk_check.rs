//! The desk check that follows a debugger. It costs nothing until the page asks for it.

use draco_driver::debug::Debugger;
use draco_driver::{Diagnostic, Files, Options, Program};
use draco_trace::{DEFAULT_ROWS, Tracer};

use super::work::Work;
use crate::wire::{self, View};

pub(super) struct Follower<'a> {
    program: &'a Program,
    files: &'a dyn Files,
    options: &'a Options,
    tracer: Option<Result<Tracer, Diagnostic>>,
}

impl<'a> Follower<'a> {
    pub(super) fn new(program: &'a Program, files: &'a dyn Files, options: &'a Options) -> Self {
        Self { program, files, options, tracer: None }
    }

    /// `None` if `fuel` instructions are not enough to catch up.
    pub(super) fn view(
        &mut self,
        work: &Work,
        debugger: &Debugger,
        by_line: bool,
        fuel: u64,
    ) -> Option<View> {
        let start = || Tracer::new(self.program, self.files, self.options, DEFAULT_ROWS);
        Some(match self.tracer.get_or_insert_with(start) {
            Ok(tracer) => {
                let table = tracer.follow(debugger, self.files, fuel)?;
                let table = if by_line { table.by_line() } else { table };
                wire::desk_check(&work.project, &table.sheet(work.locale), false)
            }
            Err(error) => View::new(
                &work.project,
                work.locale,
                None,
                debugger.sources(),
                std::slice::from_ref(error),
            ),
        })
    }
}
