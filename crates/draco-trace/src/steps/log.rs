//! The steps that are over, each with its place and with what was read and printed during it.

use std::collections::HashMap;
use std::sync::Arc;

use draco_debug::stepper::State;
use draco_diagnostics::{FileId, Span, shortened};

use super::{MAX_SHOWN_CHARS, Step};

/// The most characters that a step quotes of its statement.
const MAX_QUOTED_CHARS: usize = 60;

#[derive(Debug, Default)]
pub(super) struct Log {
    /// Those that have not been taken.
    pub(super) steps: Vec<Step>,
    /// What the next step is to show.
    input: Option<String>,
    output: Option<String>,
    file_names: HashMap<FileId, Arc<str>>,
}

impl Log {
    pub(super) fn add_input(&mut self, line: &str) {
        if self.input.is_some() {
            append(&mut self.input, "\n");
        }
        append(&mut self.input, line);
    }

    pub(super) fn add_output(&mut self, text: &str) {
        if !text.is_empty() {
            append(&mut self.output, text);
        }
    }

    /// Whether something has been read or printed since the last step.
    pub(super) fn has_console_text(&self) -> bool {
        self.input.is_some() || self.output.is_some()
    }

    /// Ends a step, whose source is at `span`.
    pub(super) fn add(&mut self, span: Span, step: Step, now: State<'_>) {
        let source = &now.sources[span.file()];
        let file = self.file_names.entry(span.file()).or_insert_with(|| source.name().into());
        let quoted = shortened(now.sources.slice(span), MAX_QUOTED_CHARS);
        let step = Step {
            moment: now.clock,
            file: Arc::clone(file),
            line: source.position(span.start()).line,
            statement: quoted
                .trim_end_matches(';')
                .split_whitespace()
                .collect::<Vec<_>>()
                .join(" "),
            input: self.input.take(),
            output: self.output.take(),
            ..step
        };
        self.steps.push(step);
    }
}

fn append(kept: &mut Option<String>, text: &str) {
    let kept = kept.get_or_insert_default();
    *kept = shortened(&format!("{kept}{}", shortened(text, MAX_SHOWN_CHARS)), MAX_SHOWN_CHARS);
}
