//! A picture that needs no other program.

use std::fmt::Write;

use draco_diagnostics::Locale;
use draco_diagnostics::html::escape;

use super::{EDGE_COLOUR, colours};
use crate::kind::Family;
use crate::layout::{FONT_SIZES, Frame, GAP_DOWN, Layout};
use crate::tree::{Node, Tree};

/// How far below the top of a box the two lines of its caption stand.
const BASELINES: [f64; 2] = [13.0, 29.0];
/// The same, for a caption of one line.
const LONE_BASELINE: f64 = 22.0;

impl Tree {
    pub fn to_svg(&self, locale: Locale) -> String {
        let Layout { width, height, boxes } = Layout::of(self, locale);
        let mut svg = format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
             viewBox=\"0 0 {width} {height}\" xml:space=\"preserve\">\n<style>\n{}</style>\n\
             <rect width=\"{width}\" height=\"{height}\" fill=\"#fff\"/>\n",
            style()
        );
        for (node, &frame) in self.nodes.iter().zip(&boxes) {
            push_edges(&mut svg, frame, node.children.iter().map(|&child| boxes[child]));
            let line = self.sources.position(node.span).line;
            push_box(&mut svg, node, frame, line, locale);
        }
        svg + "</svg>\n"
    }
}

fn style() -> String {
    let [small, main] = FONT_SIZES;
    let mut style = format!(
        "text {{ font-family: 'DejaVu Sans Mono', Menlo, Consolas, monospace; font-size: {main}px; \
         text-anchor: middle; white-space: pre; fill: #1b2330; }}\n\
         .small {{ font-size: {small}px; fill: #525c6b; }}\n\
         path {{ fill: none; stroke: {EDGE_COLOUR}; }}\n"
    );
    for family in Family::ALL {
        let (class, [fill, border]) = (family.key(), colours(family));
        let _ = writeln!(style, ".{class} {{ fill: {fill}; stroke: {border}; }}");
    }
    style
}

/// A stem, a bar and a drop to each child. Slanting lines to far children would run together.
fn push_edges(svg: &mut String, parent: Frame, children: impl Iterator<Item = Frame>) {
    let centres: Vec<_> = children.map(Frame::centre).collect();
    let (Some(first), Some(last)) = (centres.first(), centres.last()) else { return };
    let (x, bottom, half) = (parent.centre(), parent.y + parent.height, GAP_DOWN / 2.0);
    let bar = bottom + half;
    let _ = write!(svg, "<path d=\"M{x} {bottom}v{half}M{first} {bar}H{last}");
    for centre in &centres {
        let _ = write!(svg, "M{centre} {bar}v{half}");
    }
    svg.push_str("\"/>\n");
}

fn push_box(svg: &mut String, node: &Node, frame: Frame, line: usize, locale: Locale) {
    let (Frame { x, y, width, height }, centre) = (frame, frame.centre());
    let (label, class) = (escape(&node.label(locale)), node.kind.family().key());
    let word = locale.pick("line", "línea");
    let _ = write!(
        svg,
        "<g><title>{label} ({word} {line})</title><rect class=\"{class}\" x=\"{x}\" y=\"{y}\" \
         width=\"{width}\" height=\"{height}\" rx=\"6\"/>"
    );
    let [small, main] = node.caption(locale).map(|line| escape(&line));
    let [upper, mut lower] = BASELINES.map(|baseline| y + baseline);
    if small.is_empty() {
        lower = y + LONE_BASELINE;
    } else {
        let _ = write!(svg, "<text class=\"small\" x=\"{centre}\" y=\"{upper}\">{small}</text>");
    }
    let _ = writeln!(svg, "<text x=\"{centre}\" y=\"{lower}\">{main}</text></g>");
}
