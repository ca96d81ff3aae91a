//! The desk check that follows a debugger. It costs nothing until the page asks for it.

use std::slice;

use draco_debug::Debugger;
use draco_pipeline::{Diagnostic, Options, Program};
use draco_trace::{DEFAULT_ROWS, Tracer};

use super::FUEL;
use super::reporter::Reporter;
use crate::wire::{self, View};

pub(super) struct Follower {
    program: Program,
    options: Options,
    tracer: Option<Result<Tracer, Diagnostic>>,
}

impl Follower {
    pub(super) fn new(program: Program, options: Options) -> Self {
        Self { program, options, tracer: None }
    }

    /// `None` if one slice is not enough to catch up.
    pub(super) fn view(
        &mut self,
        Reporter { project, locale, .. }: &Reporter,
        debugger: &Debugger,
        by_line: bool,
    ) -> Option<View> {
        let start = || Tracer::new(&self.program, project, &self.options, DEFAULT_ROWS);
        Some(match self.tracer.get_or_insert_with(start) {
            Ok(tracer) => {
                let table = tracer.follow(debugger, project, FUEL)?;
                let table = if by_line { table.by_line() } else { table };
                wire::desk_check(project, &table.sheet(*locale), false)
            }
            Err(error) => {
                View::new(project, *locale, None, debugger.sources(), slice::from_ref(error))
            }
        })
    }
}
