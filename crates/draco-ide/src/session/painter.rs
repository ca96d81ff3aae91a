//! Paints the picture again and again as it grows.

use std::time::{Duration, Instant};

use draco_driver::{Picture, Stop};
use draco_workbench::Painting;

use super::screen::{SharedScreen, Strokes};

const SHORTEST_REST: Duration = Duration::from_millis(30);
const LONGEST_REST: Duration = Duration::from_secs(1);

/// How long painting goes on after Stop: enough to finish any ordinary picture.
const GRACE: Duration = Duration::from_secs(2);

struct Painter {
    picture: Picture,
    stop: Stop,
    /// When it noticed that the session was stopped.
    stopped: Option<Instant>,
}

pub(super) async fn paint(screen: &SharedScreen, stop: &Stop) {
    let mut painter = Painter { picture: Picture::new(), stop: stop.clone(), stopped: None };
    while let Some(strokes) = screen.strokes().await {
        let start = Instant::now();
        let painting = tokio::task::spawn_blocking(move || (painter.repaint(strokes), painter));
        let Ok((painting, rested)) = painting.await else { return };
        painter = rested;
        screen.show(painting);
        if painter.stopped.is_some_and(is_past_grace) {
            return;
        }
        if !screen.is_drawing_over() {
            // Resting as long as it worked leaves the processor to the program.
            tokio::time::sleep(start.elapsed().clamp(SHORTEST_REST, LONGEST_REST)).await;
        }
    }
}

impl Painter {
    fn repaint(&mut self, strokes: Strokes) -> Painting {
        let Self { picture, stop, stopped } = self;
        if strokes.wiped {
            *picture = Picture::new();
        }
        // The program's own picture has taken these shapes, so they fit.
        let _ = strokes.shapes.into_iter().try_for_each(|shape| picture.push(shape));
        Painting::of(picture, || {
            stop.check().is_ok() || !is_past_grace(*stopped.get_or_insert_with(Instant::now))
        })
    }
}

fn is_past_grace(stopped: Instant) -> bool {
    stopped.elapsed() > GRACE
}
