//! An indented tree, for a terminal.

use std::fmt::Write;

use draco_diagnostics::Locale;

use super::MAX_INDENTED_LEVELS;
use crate::tree::Tree;

impl Tree {
    pub fn to_text(&self, locale: Locale) -> String {
        let mut text = String::new();
        // For each ancestor of the node at hand, how many of its children are yet to be written.
        let mut unwritten: Vec<usize> = Vec::new();
        for node in &self.nodes {
            unwritten.truncate(node.depth);
            if let Some((siblings, ancestors)) = unwritten.split_last_mut() {
                *siblings -= 1;
                let guides = ancestors.iter().take(MAX_INDENTED_LEVELS);
                text.extend(guides.map(|&left| if left > 0 { "│  " } else { "   " }));
                if ancestors.len() > MAX_INDENTED_LEVELS {
                    let _ = write!(text, "({}) ", node.depth);
                }
                text.push_str(if *siblings > 0 { "├─ " } else { "└─ " });
            }
            let _ = writeln!(text, "{}", node.label(locale));
            unwritten.push(node.children.len());
        }
        text
    }
}
