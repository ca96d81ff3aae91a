//! Where each node goes in a picture with the root at the top.
//!
//! Subtrees are laid out from the leaves up, and each is pushed against those to its left until
//! their outlines nearly touch on some level. A parent is centred over its first and last child.
//! Joining two outlines takes a step for each level of the shorter, which then is gone, so the
//! whole takes linear time.

use draco_diagnostics::Locale;
use unicode_width::UnicodeWidthStr;

use crate::tree::{Node, Tree};

/// The sizes of the two lines of a caption, in pixels of a monospaced font.
pub(crate) const FONT_SIZES: [f64; 2] = [10.0, 13.0];

/// The width of a character over its size, rounded up from that of the usual monospaced fonts.
const CHARACTER_WIDTH: f64 = 0.61;
const PADDING: f64 = 6.0;
const BOX_HEIGHT: f64 = 36.0;
const GAP_ACROSS: f64 = 8.0;
pub(crate) const GAP_DOWN: f64 = 24.0;
const MARGIN: f64 = 16.0;

/// In pixels.
#[derive(Debug, Clone, PartialEq)]
pub struct Layout {
    pub width: f64,
    pub height: f64,
    /// One for each node, in the same order.
    pub boxes: Vec<Frame>,
}

/// A box, by its top left corner.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Frame {
    pub x: f64,
    pub y: f64,
    pub width: f64,
    pub height: f64,
}

impl Frame {
    pub(crate) fn centre(self) -> f64 {
        self.x + self.width / 2.0
    }
}

impl Layout {
    pub fn of(tree: &Tree, locale: Locale) -> Self {
        let widths: Vec<_> = tree.nodes.iter().map(|node| width(node, locale)).collect();
        let mut centres = offsets_from_parents(&tree.nodes, &widths);
        for (parent, node) in tree.nodes.iter().enumerate() {
            node.children.iter().for_each(|&child| centres[child] += centres[parent]);
        }
        let lefts = || centres.iter().zip(&widths).map(|(centre, width)| centre - width / 2.0);
        let leftmost = lefts().fold(0.0, f64::min);
        let frame = |((left, &width), node): ((f64, &f64), &Node)| Frame {
            x: MARGIN + left - leftmost,
            y: MARGIN + node.depth as f64 * (BOX_HEIGHT + GAP_DOWN),
            width,
            height: BOX_HEIGHT,
        };
        let boxes: Vec<_> = lefts().zip(&widths).zip(&tree.nodes).map(frame).collect();
        let extent = |edge: fn(&Frame) -> f64| boxes.iter().map(edge).fold(0.0, f64::max) + MARGIN;
        Self { width: extent(|it| it.x + it.width), height: extent(|it| it.y + it.height), boxes }
    }
}

/// An even number, so that edges and centres both fall on whole pixels.
fn width(node: &Node, locale: Locale) -> f64 {
    let lines = node.caption(locale).into_iter().zip(FONT_SIZES);
    let widest = lines.map(|(line, size)| line.width() as f64 * size).fold(0.0, f64::max);
    (widest * CHARACTER_WIDTH / 2.0 + PADDING).ceil() * 2.0
}

/// How far the centre of each node lies to the right of its parent's.
fn offsets_from_parents(nodes: &[Node], widths: &[f64]) -> Vec<f64> {
    let mut offsets = vec![0.0; nodes.len()];
    // Going backwards, a node finds its children's outlines here, with the first on top.
    let mut finished: Vec<Outline> = Vec::new();
    for (node, width) in nodes.iter().zip(widths).rev() {
        let (mut outline, mut last) = (Outline::default(), 0.0);
        for &child in &node.children {
            last = outline.append(finished.pop().expect("each child has left its outline"));
            offsets[child] = last;
        }
        let middle = (last / 2.0).round();
        node.children.iter().for_each(|&child| offsets[child] -= middle);
        outline.shift -= middle;
        outline.levels.push([-width / 2.0 - outline.shift, width / 2.0 - outline.shift]);
        finished.push(outline);
    }
    offsets
}

/// How far some subtrees reach on each level.
#[derive(Default)]
struct Outline {
    /// The left and right edges, from the deepest level up.
    levels: Vec<[f64; 2]>,
    /// To be added to every edge, so that moving an outline takes one step.
    shift: f64,
}

impl Outline {
    /// Puts `next` as near as it fits to the right of this one, and tells how far it has moved.
    fn append(&mut self, mut next: Self) -> f64 {
        let shared = self.levels.iter().rev().zip(next.levels.iter().rev());
        let needed = shared.map(|([_, right], [left, _])| right + self.shift - left - next.shift);
        let distance = needed.reduce(f64::max).map_or(0.0, |overlap| overlap + GAP_ACROSS);
        next.shift += distance;
        // The deeper outline stays, and takes from the other the side on which that lies.
        let side = if next.levels.len() > self.levels.len() {
            std::mem::swap(self, &mut next);
            0
        } else {
            1
        };
        for (kept, other) in self.levels.iter_mut().rev().zip(next.levels.iter().rev()) {
            kept[side] = other[side] + next.shift - self.shift;
        }
        distance
    }
}
