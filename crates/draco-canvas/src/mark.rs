//! Where a shape falls on the pixel grid. PNG and SVG both start from here, so they agree.

use crate::area::Area;
use crate::shape::Figure;
use crate::{Shape, text};

/// The place and form of a shape, without its colour.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Mark<'a> {
    /// Solid pixels, all of them on the canvas.
    Block(Area),
    /// The ellipse that fits in an area.
    Oval(Area),
    Slant(Slant),
    Text {
        x: i32,
        y: i32,
        text: &'a str,
    },
}

/// A line that is neither horizontal nor vertical, between the centres of two pixels.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Slant {
    pub(crate) from: [i32; 2],
    pub(crate) to: [i32; 2],
    pub(crate) thickness: u32,
}

impl<'a> Mark<'a> {
    /// The mark that `shape` leaves on `canvas`; none if it plainly misses it.
    pub(crate) fn of(shape: &'a Shape, canvas: Area) -> Option<Self> {
        if shape.is_blank() {
            return None;
        }
        match shape.0 {
            Figure::Rectangle { x, y, width, height, .. } => {
                Self::block(Area::new(x.into(), y.into(), width.into(), height.into()), canvas)
            }
            Figure::Oval { x, y, width, height, .. } => {
                Self::oval(Area::centred(x, y, width, height), canvas)
            }
            Figure::Line { from, to, thickness, .. } => Self::line(from, to, thickness, canvas),
            Figure::Text { x, y, ref text, .. } => Some(Self::Text { x, y, text }),
        }
    }

    fn block(area: Area, canvas: Area) -> Option<Self> {
        area.within(canvas).map(Self::Block)
    }

    fn oval(area: Area, canvas: Area) -> Option<Self> {
        let seen = area.within(canvas)?;
        let solid = area.is_one_pixel() || seen == canvas && oval_covers(area, canvas);
        Some(if solid { Self::Block(seen) } else { Self::Oval(area) })
    }

    fn line(from: [i32; 2], to: [i32; 2], thickness: u32, canvas: Area) -> Option<Self> {
        let ([x1, y1], [x2, y2]) = (from, to);
        let pen = Area::centred(x1, y1, thickness, thickness);
        let (left, right) = (x1.min(x2).into(), i64::from(x1.max(x2)) + 1);
        let (top, bottom) = (y1.min(y2).into(), i64::from(y1.max(y2)) + 1);
        match (x1 == x2, y1 == y2) {
            (true, true) => Self::oval(pen, canvas),
            (true, false) => Self::block(Area { top, bottom, ..pen }, canvas),
            (false, true) => Self::block(Area { left, right, ..pen }, canvas),
            (false, false) => {
                Area { left, top, right, bottom }.widened(thickness.into()).within(canvas)?;
                Some(Self::Slant(Slant { from, to, thickness }))
            }
        }
    }
}

/// Whether the ellipse that fits in `oval` holds all of `area`.
fn oval_covers(oval: Area, area: Area) -> bool {
    let ([x, y], [across, down]) = (oval.centre(), oval.radii());
    let farthest_x = (x - area.left as f64).max(area.right as f64 - x) / across;
    let farthest_y = (y - area.top as f64).max(area.bottom as f64 - y) / down;
    farthest_x * farthest_x + farthest_y * farthest_y <= 1.0
}

/// How far right and down a canvas must go to hold `shape`.
pub(crate) fn reach(shape: &Shape) -> [i64; 2] {
    match shape.0 {
        Figure::Rectangle { x, y, width, height, .. } => {
            [i64::from(x) + i64::from(width), i64::from(y) + i64::from(height)]
        }
        Figure::Oval { x, y, width, height, .. } => {
            let area = Area::centred(x, y, width, height);
            [area.right, area.bottom]
        }
        Figure::Line { from, to, .. } => [from[0].max(to[0]).into(), from[1].max(to[1]).into()],
        Figure::Text { x, y, ref text, .. } => text::reach(x, y, text),
    }
}
