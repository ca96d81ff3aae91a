//! A session of the IDE in a worker, where one thread must run the program, paint, and hear Stop.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use draco_pipeline::Shape;
use draco_workbench::{Activity, Display, Order, Painting, Project, Screen, Session};
use serde_json::json;

use crate::abi::now;
use crate::{Response, SLICE, default_options, may_paint};

// Times are in milliseconds.

/// How long a painting may keep a running program, and the page's orders, waiting.
const SHORT_PAINTING: f64 = 120.0;
/// How long painting goes on after Stop: enough to finish any ordinary picture.
const GRACE: f64 = 2_000.0;
const SHORTEST_REST: f64 = 30.0;

/// A message for the page, and any PNG to send before it.
type Update = (String, Option<Vec<u8>>);

pub(crate) struct WorkerSession {
    session: Session,
    display: Rc<WorkerDisplay>,
    page_is_ready: bool,
    is_stopped: bool,
    /// While the program runs, there is no painting before this time.
    next_painting: f64,
    /// How long the next painting may take, if the program is not running.
    patience: f64,
}

#[derive(Default)]
struct WorkerDisplay {
    screen: RefCell<Screen>,
    /// The picture has changed since it was last painted whole.
    is_stale: Cell<bool>,
    /// How many shapes the page has been shown of it.
    painted: Cell<usize>,
}

impl Display for WorkerDisplay {
    fn change(&self, change: &mut dyn FnMut(&mut Screen)) {
        change(&mut self.screen.borrow_mut());
    }

    fn draw(&self, _shapes: &[Shape]) {
        self.is_stale.set(true);
    }

    fn wipe(&self) {
        self.is_stale.set(true);
        self.painted.set(0);
    }
}

/// Says what the session would do `next`, with any `update` for the page. A PNG is attached if
/// the update is `painted`.
pub(crate) fn step(session: Option<&mut WorkerSession>) -> Response {
    let Some(session) = session else { return json!({ "next": Activity::Over }).into() };
    let (next, news) = session.step();
    let (update, png) = news.unzip();
    let png = png.flatten();
    let json = json!({ "next": next, "update": update, "painted": png.is_some() });
    Response { bytes: png.unwrap_or_default(), ..json.into() }
}

impl WorkerSession {
    pub(crate) fn start(project: Project, message: &[u8]) -> Option<Self> {
        let (start, display) =
            (serde_json::from_slice(message).ok()?, Rc::<WorkerDisplay>::default());
        Some(Self {
            session: Session::start(project, start, default_options(), display.clone()),
            display,
            page_is_ready: true,
            is_stopped: false,
            next_painting: now() + SHORTEST_REST,
            patience: SHORT_PAINTING,
        })
    }

    pub(crate) fn hear(&mut self, message: &[u8]) {
        match serde_json::from_slice(message) {
            Ok(Order::Shown) => self.page_is_ready = true,
            Ok(order) => {
                self.is_stopped |= matches!(order, Order::Stop);
                self.session.obey(order);
            }
            Err(_) => {}
        }
    }

    fn step(&mut self) -> (Activity, Option<Update>) {
        let deadline = now() + SLICE;
        let mut activity = self.session.advance();
        while activity == Activity::Busy && now() < deadline {
            activity = self.session.advance();
        }
        let is_running = activity == Activity::Busy;
        if is_running {
            self.paint(activity);
        }
        let update = self.page_is_ready.then(|| self.display.screen.borrow_mut().take_update());
        let update = update.flatten();
        self.page_is_ready &= update.is_none();
        let next = match (is_running, self.page_is_ready) {
            (true, _) => Activity::Busy,
            (false, false) => Activity::Waiting,
            // The last painting may take long, so the page has had all other news first.
            (false, true) => self.paint(activity),
        };
        (next, update)
    }

    /// Paints if that is due, and says what is left to do.
    fn paint(&mut self, activity: Activity) -> Activity {
        let (start, display) = (now(), &self.display);
        let picture = self.session.picture().filter(|_| display.is_stale.get());
        let (Some(picture), allowed) = (picture, self.allowance(activity)) else { return activity };
        if activity == Activity::Busy && start < self.next_painting {
            return activity;
        }
        let (mut count, mut is_whole) = (0, true);
        let painting = Painting::of(picture, || {
            count += 1;
            is_whole = may_paint(count, start + allowed);
            is_whole
        });
        // An unfinished painting is shown only if it is an advance on the last one.
        if is_whole || count > display.painted.get() {
            display.painted.set(count);
            display.screen.borrow_mut().show(painting);
        }
        display.is_stale.set(!is_whole && activity != Activity::Over);
        self.patience =
            if is_whole || activity == Activity::Busy { SHORT_PAINTING } else { 4.0 * allowed };
        // Resting as long as it worked leaves half the time to the program.
        self.next_painting = now() + SHORTEST_REST.max(now() - start);
        Activity::Busy
    }

    /// How long a painting may take. One that is cut short is tried again with longer, so that
    /// orders are heard in between.
    fn allowance(&self, activity: Activity) -> f64 {
        match activity {
            Activity::Busy => SHORT_PAINTING,
            Activity::Waiting => self.patience,
            Activity::Over if self.is_stopped => GRACE,
            Activity::Over => f64::INFINITY,
        }
    }
}
