//! Upright rectangles of whole pixels.

use std::ops::Range;

use crate::Size;

/// The pixels from `left` and `top` up to, but not including, `right` and `bottom`.
///
/// The sides are wide enough for any `i32` position plus any `i32` size.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Area {
    pub(crate) left: i64,
    pub(crate) top: i64,
    pub(crate) right: i64,
    pub(crate) bottom: i64,
}

impl Area {
    pub(crate) fn new(left: i64, top: i64, width: i64, height: i64) -> Self {
        Self { left, top, right: left + width, bottom: top + height }
    }

    /// The whole of a canvas.
    pub(crate) fn of(size: Size) -> Self {
        Self::new(0, 0, size.width().into(), size.height().into())
    }

    /// An odd side has the pixel (`x`, `y`) in its middle; an even one has it just past the middle.
    pub(crate) fn centred(x: i32, y: i32, width: u32, height: u32) -> Self {
        let (width, height) = (i64::from(width), i64::from(height));
        Self::new(i64::from(x) - width / 2, i64::from(y) - height / 2, width, height)
    }

    pub(crate) fn width(self) -> i64 {
        self.right - self.left
    }

    pub(crate) fn height(self) -> i64 {
        self.bottom - self.top
    }

    pub(crate) fn is_one_pixel(self) -> bool {
        self.width() == 1 && self.height() == 1
    }

    pub(crate) fn centre(self) -> [f64; 2] {
        [(self.left + self.right) as f64 / 2.0, (self.top + self.bottom) as f64 / 2.0]
    }

    /// Half the width and half the height.
    pub(crate) fn radii(self) -> [f64; 2] {
        [self.width() as f64 / 2.0, self.height() as f64 / 2.0]
    }

    /// With `margin` more pixels on every side.
    pub(crate) fn widened(self, margin: i64) -> Self {
        let (width, height) = (self.width() + 2 * margin, self.height() + 2 * margin);
        Self::new(self.left - margin, self.top - margin, width, height)
    }

    /// Where this area's part of the row `y` is, among the pixels of `outer` stored row by row.
    pub(crate) fn row_in(self, outer: Self, y: i64) -> Range<usize> {
        let start = (y - outer.top) * outer.width() + self.left - outer.left;
        start as usize..(start + self.width()) as usize
    }

    /// The pixels that lie in `other` too, if there are any.
    pub(crate) fn within(self, other: Self) -> Option<Self> {
        let shared = Self {
            left: self.left.max(other.left),
            top: self.top.max(other.top),
            right: self.right.min(other.right),
            bottom: self.bottom.min(other.bottom),
        };
        (shared.width() > 0 && shared.height() > 0).then_some(shared)
    }
}
