//! Paints the picture again and again as it grows, with the code that the command line uses.

use std::time::{Duration, Instant};

use draco_driver::{Canvas, Picture};

use super::screen::{Screen, Strokes};

const SHORTEST_REST: Duration = Duration::from_millis(30);
const LONGEST_REST: Duration = Duration::from_secs(1);

pub(super) async fn paint(screen: &Screen) {
    let mut picture = Picture::new();
    while let Some(strokes) = screen.strokes().await {
        let start = Instant::now();
        let painting = tokio::task::spawn_blocking(move || repaint(picture, strokes));
        let Ok((grown, png)) = painting.await else { return };
        picture = grown;
        screen.show(png, picture.is_invisible_on(Canvas::default().background));
        if !screen.is_drawing_over() {
            // Resting as long as it worked leaves the processor to the program.
            tokio::time::sleep(start.elapsed().clamp(SHORTEST_REST, LONGEST_REST)).await;
        }
    }
}

fn repaint(mut picture: Picture, strokes: Strokes) -> (Picture, Vec<u8>) {
    if strokes.wiped {
        picture = Picture::new();
    }
    // The program's own picture has taken these shapes, so they fit.
    let _ = strokes.shapes.into_iter().try_for_each(|shape| picture.push(shape));
    let png = if picture.is_empty() { Vec::new() } else { picture.to_png(&Canvas::default()) };
    (picture, png)
}
