//! Ovals and slanted lines as polygons, cut down to the canvas.
//!
//! Rasterisers and browsers work in 32 bits, which cannot place an edge that starts a billion pixels
//! away. So the cutting is done here, in 64. Only the four operations and square roots are used:
//! they give the same bits on every machine.

use crate::area::Area;
use crate::mark::Slant;

pub(crate) type Vertex = [f64; 2];

/// How far, in pixels, a side may stray from the curve that it stands for.
const TOLERANCE: f64 = 0.02;

/// The part of a line that lies in `window`.
pub(crate) fn slant(Slant { from, to, thickness }: Slant, window: Area) -> Vec<Vertex> {
    let [[x1, y1], [x2, y2]] = [from, to].map(|end| end.map(|pixel| f64::from(pixel) + 0.5));
    let length = norm([x2 - x1, y2 - y1]);
    let (along_x, along_y) = ((x2 - x1) / length, (y2 - y1) / length);
    let half = f64::from(thickness) / 2.0;
    let corner = |x: f64, y: f64, ahead: f64, aside: f64| {
        [x + along_x * ahead - along_y * aside, y + along_y * ahead + along_x * aside]
    };
    // Half a pixel more at each end covers the pixels that the ends name.
    let corners = vec![
        corner(x1, y1, -0.5, -half),
        corner(x2, y2, 0.5, -half),
        corner(x2, y2, 0.5, half),
        corner(x1, y1, -0.5, half),
    ];
    clip(corners, window)
}

/// The part of the ellipse that fits in `area` that lies in `window`.
pub(crate) fn oval(area: Area, window: Area) -> Vec<Vertex> {
    let ellipse = Ellipse { centre: area.centre(), radii: area.radii() };
    let compass = [[1.0, 0.0], [0.0, 1.0], [-1.0, 0.0], [0.0, -1.0], [1.0, 0.0]];
    let mut vertices = Vec::new();
    for quarter in compass.windows(2) {
        ellipse.trace(quarter[0], quarter[1], window, &mut vertices);
    }
    clip(vertices, window)
}

struct Ellipse {
    centre: Vertex,
    radii: [f64; 2],
}

impl Ellipse {
    /// Adds the arc between two points of the unit circle in one quadrant, halving it only where it
    /// can be seen.
    fn trace(&self, from: Vertex, to: Vertex, window: Area, vertices: &mut Vec<Vertex>) {
        let ([x1, y1], [x2, y2]) = (self.place(from), self.place(to));
        let unseen = x1.max(x2) < window.left as f64
            || x1.min(x2) > window.right as f64
            || y1.max(y2) < window.top as f64
            || y1.min(y2) > window.bottom as f64;
        let sum = [from[0] + to[0], from[1] + to[1]];
        let bulge = (1.0 - norm(sum) / 2.0) * self.radii[0].max(self.radii[1]);
        if unseen || bulge < TOLERANCE {
            vertices.push([x2, y2]);
        } else {
            let middle = sum.map(|part| part / norm(sum));
            self.trace(from, middle, window, vertices);
            self.trace(middle, to, window, vertices);
        }
    }

    fn place(&self, [x, y]: Vertex) -> Vertex {
        [self.centre[0] + x * self.radii[0], self.centre[1] + y * self.radii[1]]
    }
}

fn norm([x, y]: Vertex) -> f64 {
    (x * x + y * y).sqrt()
}

/// Sutherland and Hodgman's method: cuts a convex polygon by each side of `window` in turn.
fn clip(mut polygon: Vec<Vertex>, window: Area) -> Vec<Vertex> {
    let Area { left, top, right, bottom } = window;
    for (axis, side, inward) in [(0, left, 1.0), (0, right, -1.0), (1, top, 1.0), (1, bottom, -1.0)]
    {
        let depth = |vertex: Vertex| (vertex[axis] - side as f64) * inward;
        if polygon.iter().all(|&vertex| depth(vertex) >= 0.0) {
            continue;
        }
        let mut kept = Vec::with_capacity(polygon.len() + 1);
        for (&from, &to) in polygon.iter().zip(polygon.iter().cycle().skip(1)) {
            if depth(from) >= 0.0 {
                kept.push(from);
            }
            if (depth(from) >= 0.0) != (depth(to) >= 0.0) {
                let share = depth(from) / (depth(from) - depth(to));
                kept.push([0, 1].map(|axis| from[axis] + (to[axis] - from[axis]) * share));
            }
        }
        polygon = kept;
    }
    polygon
}
