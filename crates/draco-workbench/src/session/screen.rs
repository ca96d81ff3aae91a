//! What a program has shown and the page has not yet been sent.

use std::mem::take;

use draco_pipeline::{Canvas, Locale, Picture, Shape};
use serde_json::json;

use super::messages::Event;
use super::transcript::Transcript;
use crate::problems::Refusal;

/// A door's hold on a [`Screen`], which it may share with other threads. Painting is slow, so the
/// door decides when and where that is done.
pub trait Display {
    fn change(&self, change: &mut dyn FnMut(&mut Screen));

    /// These have been added to the picture.
    fn draw(&self, shapes: &[Shape]);

    /// The picture has gone back to nothing.
    fn wipe(&self);
}

#[derive(Default)]
pub struct Screen {
    pub(super) transcript: Transcript,
    pub(super) events: Vec<Event>,
    /// Only the latest is worth sending.
    png: Option<Vec<u8>>,
}

/// A picture, painted with the code that the command line uses.
pub struct Painting {
    /// It is empty for an empty picture.
    png: Vec<u8>,
    invisible: bool,
}

impl Painting {
    /// `goes_on` is asked before each shape, and once it says no the rest are left out.
    pub fn of(picture: &Picture, goes_on: impl FnMut() -> bool) -> Self {
        let canvas = Canvas::default();
        let png =
            if picture.is_empty() { Vec::new() } else { picture.to_png_while(&canvas, goes_on) };
        Self { png, invisible: picture.is_invisible_on(canvas.background) }
    }
}

impl Screen {
    pub fn show(&mut self, Painting { png, invisible }: Painting) {
        self.png = Some(png);
        self.events.retain(|event| !matches!(event, Event::Painted { .. }));
        self.events.push(Event::Painted { invisible });
    }

    /// Draco itself has failed.
    pub fn crash(&mut self, locale: Locale) {
        let message = Refusal::crashed().message.get(locale).to_owned();
        self.events.push(Event::Crashed { message });
    }

    /// The next message for the page, if there is news, and any PNG to send before it.
    pub fn take_update(&mut self) -> Option<(String, Option<Vec<u8>>)> {
        let (console, events) = (self.transcript.take_change(), take(&mut self.events));
        (console.is_some() || !events.is_empty())
            .then(|| (json!({ "console": console, "events": events }).to_string(), self.png.take()))
    }
}
