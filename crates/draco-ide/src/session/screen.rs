//! What a program has shown and the page has not yet been sent.

use std::mem::take;
use std::sync::{Mutex, MutexGuard, PoisonError};

use draco_driver::Shape;
use serde::Serialize;
use tokio::sync::Notify;

use super::messages::Event;
use super::transcript::{Change, Transcript};

/// The program's thread writes here, and never waits for more than a lock.
#[derive(Default)]
pub(super) struct Screen {
    state: Mutex<State>,
    changed: Notify,
    drawn: Notify,
}

#[derive(Default)]
struct State {
    transcript: Transcript,
    events: Vec<Event>,
    strokes: Strokes,
    /// Only the latest is worth sending. It is empty for an empty picture.
    png: Option<Vec<u8>>,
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

#[derive(Serialize)]
pub(super) struct Update {
    console: Option<Change>,
    events: Vec<Event>,
}

impl Screen {
    pub(super) fn write(&self, change: impl FnOnce(&mut Transcript)) {
        self.change(|state| change(&mut state.transcript));
    }

    pub(super) fn tell(&self, event: Event) {
        self.change(|state| state.events.push(event));
    }

    pub(super) fn show(&self, png: Vec<u8>, invisible: bool) {
        self.change(|state| {
            state.png = Some(png);
            state.events.retain(|event| !matches!(event, Event::Painted { .. }));
            state.events.push(Event::Painted { invisible });
        });
    }

    /// Nothing more will be shown.
    pub(super) fn close(&self) {
        self.change(|state| state.closed = true);
    }

    pub(super) fn draw(&self, shapes: &[Shape]) {
        self.state().strokes.shapes.extend_from_slice(shapes);
        self.drawn.notify_one();
    }

    pub(super) fn wipe(&self) {
        self.state().strokes = Strokes { wiped: true, shapes: Vec::new() };
    }

    pub(super) fn finish_drawing(&self) {
        self.state().drawing_is_over = true;
        self.drawn.notify_one();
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
            self.drawn.notified().await;
        }
    }

    /// Waits for something to send, perhaps with a PNG. `None` means that there will be nothing.
    pub(super) async fn changes(&self) -> Option<(Update, Option<Vec<u8>>)> {
        loop {
            {
                let mut state = self.state();
                let (console, events) = (state.transcript.take_change(), take(&mut state.events));
                if console.is_some() || !events.is_empty() {
                    return Some((Update { console, events }, state.png.take()));
                }
                if state.closed {
                    return None;
                }
            }
            self.changed.notified().await;
        }
    }

    fn change(&self, change: impl FnOnce(&mut State)) {
        change(&mut self.state());
        self.changed.notify_one();
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
