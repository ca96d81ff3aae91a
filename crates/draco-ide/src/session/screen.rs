//! The screen of a session, shared by its program, its painter and its socket.

use std::mem::take;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use draco_driver::Shape;
use draco_workbench::{Display, Painting, Screen};
use tokio::sync::Notify;

/// The program's thread writes here, and never waits for more than a lock.
#[derive(Default, Clone)]
pub(super) struct SharedScreen(Arc<Shared>);

#[derive(Default)]
struct Shared {
    state: Mutex<State>,
    changed: Notify,
    drawn: Notify,
}

#[derive(Default)]
struct State {
    screen: Screen,
    strokes: Strokes,
    drawing_is_over: bool,
    closed: bool,
}

/// What has happened to the picture since it was last painted.
#[derive(Default)]
pub(super) struct Strokes {
    /// It was wiped, before `shapes` were drawn.
    pub(super) wiped: bool,
    pub(super) shapes: Vec<Shape>,
}

impl Display for SharedScreen {
    fn change(&self, change: &mut dyn FnMut(&mut Screen)) {
        change(&mut self.state().screen);
        self.0.changed.notify_one();
    }

    fn draw(&self, shapes: &[Shape]) {
        self.state().strokes.shapes.extend_from_slice(shapes);
        self.0.drawn.notify_one();
    }

    fn wipe(&self) {
        self.state().strokes = Strokes { wiped: true, shapes: Vec::new() };
    }
}

impl SharedScreen {
    pub(super) fn show(&self, painting: Painting) {
        self.state().screen.show(painting);
        self.0.changed.notify_one();
    }

    /// Nothing more will be shown.
    pub(super) fn close(&self) {
        self.state().closed = true;
        self.0.changed.notify_one();
    }

    pub(super) fn finish_drawing(&self) {
        self.state().drawing_is_over = true;
        self.0.drawn.notify_one();
    }

    pub(super) fn is_drawing_over(&self) -> bool {
        self.state().drawing_is_over
    }

    /// Waits for something to paint. `None` means that there will be nothing.
    pub(super) async fn strokes(&self) -> Option<Strokes> {
        loop {
            match &mut *self.state() {
                State { strokes, .. } if strokes.wiped || !strokes.shapes.is_empty() => {
                    return Some(take(strokes));
                }
                State { drawing_is_over: true, .. } => return None,
                _ => {}
            }
            self.0.drawn.notified().await;
        }
    }

    /// Waits for something to send, perhaps with a PNG. `None` means that there will be nothing.
    pub(super) async fn changes(&self) -> Option<(String, Option<Vec<u8>>)> {
        loop {
            {
                let mut state = self.state();
                let update = state.screen.take_update();
                if update.is_some() || state.closed {
                    return update;
                }
            }
            self.0.changed.notified().await;
        }
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.0.state.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
