//! Nested JSON, with a node to a line. Serialising it whole would recurse, so the nesting is
//! written here.

use std::fmt::Write;

use draco_diagnostics::Locale;
use serde::Serialize;

use super::MAX_INDENTED_LEVELS;
use crate::tree::{Node, Tree};

/// All of a node but its children.
#[derive(Serialize)]
struct Fields<'a> {
    kind: &'a str,
    role: Option<&'a str>,
    text: Option<&'a str>,
    label: String,
    line: usize,
    column: usize,
    end_line: usize,
    end_column: usize,
}

impl Tree {
    pub fn to_json(&self, locale: Locale, generated_at: &str) -> String {
        let [date, file, language] =
            [generated_at, self.source().name(), self.language.name()].map(|it| serialised(&it));
        let mut json = format!(
            "{{\n  \"generated_at\": {date},\n  \"file\": {file},\n  \"language\": {language},\n  \"tree\":"
        );
        for (at, node) in self.nodes.iter().enumerate() {
            let indent = 2 * (2 + node.depth.min(MAX_INDENTED_LEVELS));
            let mut fields = serialised(&self.fields(node, locale));
            fields.pop();
            let _ = write!(json, "\n{:indent$}{fields},\"children\":[", "");
            let next = self.nodes.get(at + 1);
            let ended = node.depth + 1 - next.map_or(0, |next| next.depth);
            json.push_str(&"]}".repeat(ended));
            if ended > 0 && next.is_some() {
                json.push(',');
            }
        }
        json + "\n}\n"
    }

    fn fields<'a>(&self, node: &'a Node, locale: Locale) -> Fields<'a> {
        let [start, end] = [node.span, node.span.after()].map(|span| self.sources.position(span));
        Fields {
            kind: node.kind.key(),
            role: node.role.map(|role| role.key()),
            text: Some(node.text.as_str()).filter(|text| !text.is_empty()),
            label: node.label(locale),
            line: start.line,
            column: start.column,
            end_line: end.line,
            end_column: end.column,
        }
    }
}

fn serialised(value: &impl Serialize) -> String {
    serde_json::to_string(value).expect("strings and numbers always serialise")
}
