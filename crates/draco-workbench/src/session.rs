//! One run or one debugging session.
//!
//! A door passes on the page's orders and calls [`Session::advance`], which never waits. The program
//! writes to a [`Screen`] of bounded size. The door sends the page that screen's changes, and no more
//! until the page has shown those.

mod debug;
mod messages;
mod queries;
mod reporter;
mod run;
mod screen;
mod transcript;

use std::rc::Rc;

use draco_pipeline::{Options, Picture};

use self::debug::Debugging;
use self::messages::Mode;
pub use self::messages::{Order, Start};
use self::reporter::Reporter;
use self::run::Running;
pub use self::screen::{Display, Painting, Screen};
use crate::project::Project;

/// The instructions between two looks at the page's orders: a few milliseconds' worth.
const FUEL: u64 = 200_000;

/// What a session would do next.
#[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "camelCase")]
pub enum Activity {
    /// Go on, once it has been given any orders that have come.
    Busy,
    /// Nothing, until an order comes.
    Waiting,
    Over,
}

pub struct Session(Option<Box<dyn Task>>);

/// What running and debugging have in common.
trait Task {
    fn obey(&mut self, order: Order);
    fn advance(&mut self) -> Activity;
    fn picture(&self) -> &Picture;
}

impl Session {
    /// Compiles the program as it is saved. `limits` holds what the door decides: the memory, and
    /// any flag with which another thread stops native code.
    pub fn start(
        project: Project,
        start: Start,
        limits: Options,
        display: Rc<dyn Display>,
    ) -> Self {
        let reporter = Reporter::new(project, start.locale(), display);
        let options = limits.with_root(reporter.project.root()).with_arguments(start.arguments);
        let (program, outcome) = draco_pipeline::compile(&reporter.project, &start.path, &options);
        let Some(program) = program else {
            reporter.end(outcome.status(), outcome.sources(), outcome.diagnostics());
            return Self(None);
        };
        Self(Some(match start.mode {
            Mode::Run => Box::new(Running::start(&program, &options, reporter)),
            Mode::Debug => {
                Box::new(Debugging::start(program, options, start.breakpoints, reporter))
            }
        }))
    }

    pub fn obey(&mut self, order: Order) {
        if let Some(task) = &mut self.0 {
            task.obey(order);
        }
    }

    /// Does a short slice of work, unless native code is running.
    pub fn advance(&mut self) -> Activity {
        self.0.as_mut().map_or(Activity::Over, |task| task.advance())
    }

    /// What has been drawn, unless the program had errors.
    pub fn picture(&self) -> Option<&Picture> {
        self.0.as_ref().map(|task| task.picture())
    }
}
