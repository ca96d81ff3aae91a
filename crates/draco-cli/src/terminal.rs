//! How to speak to the user: in which language, and whether in colour.

use std::env;
use std::ffi::OsString;
use std::io::{self, IsTerminal, Write};

use draco_diagnostics::{Diagnostic, Locale, Report, Sources, Text};
pub(crate) use draco_diagnostics::{Palette, locale_named};
use draco_driver::Outcome;

use crate::output::Output;
use crate::problems::{self, Refusal};
use crate::system::{self, Stream};

#[derive(Debug, Clone, Copy)]
pub(crate) struct Terminal {
    pub(crate) locale: Locale,
    /// Whether standard error is coloured.
    colour: bool,
    /// Whether a report on standard output is.
    colours_reports: bool,
    /// Whether a report in a file is.
    colours_files: bool,
}

impl Terminal {
    /// Looks at the raw arguments, because even a complaint about them needs a locale.
    pub(crate) fn detect(arguments: &[OsString]) -> Self {
        let chosen = option_value(arguments, "--locale").and_then(locale_named);
        let when = option_value(arguments, "--color");
        let colours = |stream, is_terminal| match when {
            Some("always") => {
                system::enable_colours(stream);
                true
            }
            Some("never") => false,
            _ => {
                let is_wanted = !anstyle_query::no_color() && anstyle_query::term_supports_color();
                is_terminal && is_wanted && system::enable_colours(stream)
            }
        };
        Self {
            locale: chosen.unwrap_or_else(default_locale),
            colour: colours(Stream::Errors, io::stderr().is_terminal()),
            colours_reports: colours(Stream::Output, io::stdout().is_terminal()),
            colours_files: when == Some("always"),
        }
    }

    /// For standard output.
    pub(crate) fn palette(self) -> Palette {
        Palette(self.colours_reports)
    }

    pub(crate) fn palette_for(self, output: &Output) -> Palette {
        if output.is_standard() { self.palette() } else { Palette(self.colours_files) }
    }

    pub(crate) fn render(self, sources: &Sources, diagnostics: &[Diagnostic]) -> String {
        Report::new(sources, diagnostics, self.locale).to_terminal(self.colour)
    }

    /// Renders a command's last diagnostics. A person is then told where to learn more.
    pub(crate) fn render_last(self, sources: &Sources, diagnostics: &[Diagnostic]) -> String {
        let report = self.render(sources, diagnostics);
        match diagnostics.iter().find(|it| it.is_error()).or(diagnostics.first()) {
            Some(first) if io::stderr().is_terminal() => {
                report + problems::how_to_learn_more(first.code()).get(self.locale)
            }
            _ => report,
        }
    }

    /// Renders a diagnostic that points at no source.
    pub(crate) fn render_alone(self, diagnostic: Diagnostic) -> String {
        self.render(&Sources::new(), &[diagnostic])
    }

    /// Shows an outcome's diagnostics on standard error.
    pub(crate) fn show(self, outcome: &Outcome) {
        self.complain(&self.render_last(outcome.sources(), outcome.diagnostics()));
    }

    /// Writes to standard error. If that is closed, there is nobody left to tell.
    pub(crate) fn complain(self, message: &str) {
        let _ = io::stderr().write_all(message.as_bytes());
    }

    /// Tells a person that all went well. A script hears nothing.
    pub(crate) fn reassure(self, message: &Text) {
        if io::stderr().is_terminal() {
            self.complain(&format!("{}\n", message.get(self.locale)));
        }
    }

    /// Writes to standard output.
    pub(crate) fn print(self, report: &str) -> Result<(), Refusal> {
        Output::standard().write(report.as_bytes())
    }
}

/// The first variable that is set decides, as POSIX has it.
fn default_locale() -> Locale {
    let variable = |name| env::var(name).ok().filter(|value| !value.is_empty());
    let tag = ["LC_ALL", "LC_MESSAGES", "LANG"].into_iter().find_map(variable);
    tag.or_else(sys_locale::get_locale).and_then(|tag| locale_named(&tag)).unwrap_or_default()
}

/// The value of the last `option VALUE` or `option=VALUE`.
fn option_value<'a>(arguments: &'a [OsString], option: &str) -> Option<&'a str> {
    let end = arguments.iter().position(|argument| argument == "--").unwrap_or(arguments.len());
    (0..end).rev().find_map(|at| match arguments[at].to_str()?.strip_prefix(option)? {
        "" => arguments.get(at + 1)?.to_str(),
        rest => rest.strip_prefix('='),
    })
}
