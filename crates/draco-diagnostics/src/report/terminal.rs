//! Diagnostics for a terminal. Ariadne draws the excerpts; the words around them are ours, because
//! its own are English only.

use std::collections::HashMap;
use std::fmt::Write;
use std::ops::Range;

use ariadne::{Color, Config, Fmt, ReportKind};

use super::{MAX_DIAGNOSTICS_SHOWN, Report};
use crate::{Diagnostic, Label, Position, Source, Text, text};

/// A longer line would wrap until its underline meant nothing, so only its position is given.
const WIDEST_LINE_SHOWN: usize = 400;

/// Ariadne numbers lines by counting them, which far down a file takes too long for every excerpt.
const LAST_LINE_SHOWN: usize = 200_000;

pub(super) fn render(report: &Report<'_>, colour: bool) -> String {
    let mut groups = fold_tolerated(report.diagnostics);
    let hidden = groups.len().saturating_sub(MAX_DIAGNOSTICS_SHOWN);
    if hidden > 0 {
        // Warnings must not crowd out the errors that keep the program from running.
        groups.sort_by_key(|(diagnostic, _)| !diagnostic.is_error());
        groups.truncate(MAX_DIAGNOSTICS_SHOWN);
    }
    let mut printer = Printer { report, colour, out: String::new() };
    for (diagnostic, repeats) in groups {
        printer.diagnostic(diagnostic, repeats);
    }
    if hidden > 0 {
        printer.note(&text!(
            "{hidden} more are not shown; the limit is {MAX_DIAGNOSTICS_SHOWN}, and `draco check --json` lists them all",
            "no se muestran {hidden} más; el límite es {MAX_DIAGNOSTICS_SHOWN}, y `draco check --json` los lista todos"
        ));
    }
    printer.out
}

/// Keeps the first use of each tolerated form in each file, with the number of later uses.
fn fold_tolerated(diagnostics: &[Diagnostic]) -> Vec<(&Diagnostic, usize)> {
    let mut groups = Vec::new();
    let mut first_uses = HashMap::new();
    for diagnostic in diagnostics {
        let mut group = groups.len();
        if diagnostic.is_tolerated() {
            let form = (diagnostic.code(), diagnostic.span().map(|span| span.file()));
            group = *first_uses.entry(form).or_insert(group);
        }
        match groups.get_mut(group) {
            Some((_, repeats)) => *repeats += 1,
            None => groups.push((diagnostic, 0)),
        }
    }
    groups
}

struct Printer<'a> {
    report: &'a Report<'a>,
    colour: bool,
    out: String,
}

impl Printer<'_> {
    fn diagnostic(&mut self, diagnostic: &Diagnostic, repeats: usize) {
        let locale = self.report.locale;
        let tint = if diagnostic.is_error() { Color::Red } else { Color::Yellow };
        let title = format!("{}[{}]", diagnostic.severity().title().get(locale), diagnostic.code());
        let message = printable(diagnostic.message().get(locale));
        let _ = writeln!(self.out, "{}: {message}", title.fg(self.colour.then_some(tint)));

        let same_file = |a: &Label, b: &Label| a.span().file() == b.span().file();
        for (index, labels) in diagnostic.labels().chunk_by(same_file).enumerate() {
            self.labels(labels, if index == 0 { tint } else { Color::Blue });
        }
        if let Some(help) = diagnostic.help() {
            self.remark(locale.pick("help", "ayuda"), Color::Green, help);
        }
        for note in diagnostic.notes() {
            self.note(note);
        }
        if repeats > 0 {
            self.note(&text!(
                "other uses in this file: {repeats}",
                "otros usos en este archivo: {repeats}"
            ));
        }
        self.out.push('\n');
    }

    fn note(&mut self, note: &Text) {
        self.remark(self.report.locale.pick("note", "nota"), Color::Cyan, note);
    }

    fn remark(&mut self, title: &str, tint: Color, remark: &Text) {
        let lines: Vec<_> = remark.get(self.report.locale).split('\n').map(printable).collect();
        let title = title.fg(self.colour.then_some(tint));
        let _ = writeln!(self.out, "  {title}: {}", lines.join("\n    "));
    }

    /// Shows labels that lie in one file. The first takes `tint`.
    fn labels(&mut self, labels: &[Label], tint: Color) {
        let source = &self.report.sources[labels[0].span().file()];
        let name = printable(source.name());
        let message = |label: &Label| printable(label.message().get(self.report.locale));
        let Some(excerpt) = Excerpt::of(source, labels) else {
            for label in labels {
                let Position { line, column } = source.position(label.span().start());
                let _ = writeln!(self.out, "  {name}:{line}:{column}: {}", message(label));
            }
            return;
        };

        let mut marks: Vec<_> = labels.iter().zip(&excerpt.marks).enumerate().collect();
        marks.sort_by_key(|(_, (_, mark))| mark.start);
        let marks = marks.into_iter().map(|(index, (label, mark))| {
            ariadne::Label::new((name.as_str(), mark.clone()))
                .with_message(message(label))
                .with_color(if index == 0 { tint } else { Color::Blue })
        });
        let text = ariadne::Source::from(excerpt.text.as_str());
        let mut drawn = Vec::new();
        let _ =
            ariadne::Report::build(ReportKind::Error, (name.as_str(), excerpt.marks[0].clone()))
                .with_config(Config::new().with_color(self.colour))
                .with_labels(marks)
                .finish()
                .write((name.as_str(), text), &mut drawn);
        for line in String::from_utf8_lossy(&drawn).lines().skip(1) {
            let _ = writeln!(self.out, "{}", line.trim_end());
        }
    }
}

/// The labelled lines of a file, made safe for a terminal, with all other lines left blank.
struct Excerpt {
    text: String,
    /// For each label, the characters of `text` to underline: at least one, all on one line.
    marks: Vec<Range<usize>>,
}

impl Excerpt {
    fn of(source: &Source, labels: &[Label]) -> Option<Self> {
        let starts: Vec<_> = labels.iter().map(|l| source.position(l.span().start())).collect();
        let mut lines: Vec<_> = starts.iter().map(|start| start.line).collect();
        lines.sort_unstable();
        lines.dedup();

        let mut excerpt = Self { text: String::new(), marks: Vec::new() };
        excerpt.marks.resize(labels.len(), 0..0);
        let mut previous = 1;
        for line in lines {
            let width = source.line(line).chars().take(WIDEST_LINE_SHOWN + 1).count();
            if width > WIDEST_LINE_SHOWN || line > LAST_LINE_SHOWN {
                return None;
            }
            excerpt.text.push_str(&"\n".repeat(line - previous));
            previous = line;
            let offset = excerpt.text.chars().count();
            // The added space gives a label at the end of the line something to point at.
            let _ = write!(excerpt.text, "{} ", printable(source.line(line)));
            for (index, start) in starts.iter().enumerate().filter(|(_, at)| at.line == line) {
                let end = source.position(labels[index].span().end());
                let last = if end.line == line { end.column - 1 } else { width };
                excerpt.marks[index] = offset + start.column - 1..offset + last.max(start.column);
            }
        }
        Some(excerpt)
    }
}

/// Replaces, one for one, the characters that would steer the terminal or break the line.
fn printable(text: &str) -> String {
    let steers = |c: char| c != '\t' && crate::spelling::is_disruptive(c);
    text.chars().map(|c| if steers(c) { '\u{FFFD}' } else { c }).collect()
}
