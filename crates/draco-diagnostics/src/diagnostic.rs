//! The record of one problem.

use crate::{Code, Fix, Kind, Span, Text, text};

/// Whether a diagnostic keeps the program from running.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Severity {
    /// The program does not run, or has stopped.
    Error,
    /// The program runs, but something deserves a look.
    Warning,
}

impl Severity {
    /// The name used in JSON, which no locale changes.
    pub fn key(self) -> &'static str {
        match self {
            Self::Error => "error",
            Self::Warning => "warning",
        }
    }

    pub(crate) fn title(self) -> Text {
        match self {
            Self::Error => text!("error", "error"),
            Self::Warning => text!("warning", "aviso"),
        }
    }
}

/// A severity before [`finalise`] has applied strict mode to it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Level {
    Error,
    Warning,
    Tolerated,
    Extension,
}

/// A remark on a piece of source.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Label {
    span: Span,
    message: Text,
}

impl Label {
    /// The piece of source.
    pub fn span(&self) -> Span {
        self.span
    }

    /// The remark.
    pub fn message(&self) -> &Text {
        &self.message
    }
}

/// One problem: what it is, where it is, and what to do about it.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Diagnostic(Box<Record>);

/// Boxed, so that a `Result` that may hold a diagnostic stays small.
#[derive(Debug, Clone, PartialEq, Eq)]
struct Record {
    level: Level,
    code: Code,
    message: Text,
    /// The first label is the place of the problem; the rest give context.
    labels: Vec<Label>,
    help: Option<Text>,
    notes: Vec<Text>,
    fix: Option<Fix>,
}

impl Diagnostic {
    /// A problem that keeps the program from running.
    #[doc(hidden)]
    pub fn error(code: Code, message: Text) -> Self {
        Self::new(Level::Error, code, message)
    }

    /// A likely mistake. It stays a warning in strict mode.
    #[doc(hidden)]
    pub fn warning(code: Code, message: Text) -> Self {
        Self::new(Level::Warning, code, message)
    }

    /// A form that the specification forbids but that works: a warning, or in strict mode an error.
    #[doc(hidden)]
    pub fn tolerated(code: Code, message: Text) -> Self {
        Self::new(Level::Tolerated, code, message)
    }

    /// An addition to the specification: nothing at all, or in strict mode an error.
    #[doc(hidden)]
    pub fn extension(code: Code, message: Text) -> Self {
        Self::new(Level::Extension, code, message)
    }

    fn new(level: Level, code: Code, message: Text) -> Self {
        let (labels, notes) = (Vec::new(), Vec::new());
        Self(Box::new(Record { level, code, message, labels, help: None, notes, fix: None }))
    }

    /// Adds a label. The first one added is the place of the problem.
    #[doc(hidden)]
    #[must_use]
    pub fn at(mut self, span: Span, message: Text) -> Self {
        self.0.labels.push(Label { span, message });
        self
    }

    /// Says what to do.
    #[doc(hidden)]
    #[must_use]
    pub fn with_help(mut self, help: Text) -> Self {
        self.0.help = Some(help);
        self
    }

    /// Adds background, which may take several lines.
    #[doc(hidden)]
    #[must_use]
    pub fn with_note(mut self, note: Text) -> Self {
        self.0.notes.push(note);
        self
    }

    /// Attaches a fix. Its title serves as the help, unless there is other help.
    #[doc(hidden)]
    #[must_use]
    pub fn with_fix(mut self, fix: Fix) -> Self {
        self.0.fix = Some(fix);
        self
    }

    /// Error or warning.
    pub fn severity(&self) -> Severity {
        if self.is_error() { Severity::Error } else { Severity::Warning }
    }

    /// Whether the severity is [`Severity::Error`].
    pub fn is_error(&self) -> bool {
        self.0.level == Level::Error
    }

    /// The stable code.
    pub fn code(&self) -> Code {
        self.0.code
    }

    /// The stage that found the problem.
    pub fn kind(&self) -> Kind {
        self.0.code.kind()
    }

    /// The problem, in one line.
    pub fn message(&self) -> &Text {
        &self.0.message
    }

    /// The place of the problem, if it has one.
    pub fn span(&self) -> Option<Span> {
        self.0.labels.first().map(Label::span)
    }

    /// Every label, starting with the place of the problem.
    pub fn labels(&self) -> &[Label] {
        &self.0.labels
    }

    /// What to do.
    pub fn help(&self) -> Option<&Text> {
        self.0.help.as_ref().or(self.fix().map(Fix::title))
    }

    /// Background, such as the candidates of a call or the call stack.
    pub fn notes(&self) -> &[Text] {
        &self.0.notes
    }

    /// A change that would mend the problem.
    pub fn fix(&self) -> Option<&Fix> {
        self.0.fix.as_ref()
    }

    pub(crate) fn is_tolerated(&self) -> bool {
        self.0.level == Level::Tolerated
    }
}

/// Makes the diagnostics of all stages ready to show: applies strict mode, puts them in source
/// order and removes repeats.
pub fn finalise(diagnostics: &mut Vec<Diagnostic>, strict: bool) {
    if strict {
        for diagnostic in diagnostics.iter_mut() {
            if matches!(diagnostic.0.level, Level::Tolerated | Level::Extension) {
                diagnostic.0.level = Level::Error;
                diagnostic.0.notes.push(text!(
                    "this is an error only because of `--strict`",
                    "esto es un error solo por usar `--strict`"
                ));
            }
        }
    } else {
        diagnostics.retain(|diagnostic| diagnostic.0.level != Level::Extension);
    }
    diagnostics.sort_by_key(|diagnostic| diagnostic.span().map(Span::before));
    diagnostics.dedup();
}
