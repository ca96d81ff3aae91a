//! A graph for Graphviz.

use std::fmt::Write;

use draco_diagnostics::Locale;

use super::{EDGE_COLOUR, colours};
use crate::tree::Tree;

impl Tree {
    pub fn to_dot(&self, locale: Locale) -> String {
        let mut dot = format!(
            "digraph ast {{\n  graph [ordering=out, nodesep=0.15, ranksep=0.35];\n  \
             node [shape=box, style=\"rounded,filled\", fontname=\"monospace\", fontsize=11];\n  \
             edge [arrowhead=none, color=\"{EDGE_COLOUR}\"];\n"
        );
        for (at, node) in self.nodes.iter().enumerate() {
            let [small, main] = node.caption(locale).map(|line| escape(&line));
            let label = if small.is_empty() { main } else { format!("{small}\\n{main}") };
            let [fill, border] = colours(node.kind.family());
            let _ = writeln!(
                dot,
                "  n{at} [label=\"{label}\", fillcolor=\"{fill}\", color=\"{border}\"];"
            );
            for child in &node.children {
                let _ = writeln!(dot, "  n{at} -> n{child};");
            }
        }
        dot + "}\n"
    }
}

/// In a label Graphviz reads HTML's entities, as well as its own escapes.
fn escape(text: &str) -> String {
    text.replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;")
}
