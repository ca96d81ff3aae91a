//! The results, for a person, as JSON and as JUnit XML.

use std::fmt::Write;

use draco_diagnostics::html::escape;
use draco_diagnostics::{Locale, Palette, text};
use serde::Serialize;

use crate::results::{Mark, Reason, Results, Status, Tally};

pub fn text(results: &Results, locale: Locale, palette: Palette) -> String {
    let mut report = String::new();
    for mark in &results.marks {
        write_mark(&mut report, mark, locale, palette);
    }
    let width = results.students().map(|(student, _)| student.chars().count()).max();
    if let Some(width) = width {
        start_paragraph(&mut report);
        for (student, tally) in results.students() {
            let score = format!("{}/{}", tally.passed, tally.tested());
            let score = if tally.failed == 0 { palette.good(&score) } else { palette.bad(&score) };
            let _ = writeln!(report, "{student:width$}  {score}");
        }
    }
    start_paragraph(&mut report);
    report + &palette.strong(&totals(&results.tally(), locale)) + "\n"
}

fn write_mark(report: &mut String, mark: &Mark, locale: Locale, palette: Palette) {
    let Mark { name, verdict, .. } = mark;
    let label = |english, spanish| format!("{:7}", locale.pick(english, spanish));
    let label = match verdict.status {
        Status::Passed => palette.good(&label("ok", "bien")),
        Status::Blessed => palette.good(&label("blessed", "escrito")),
        Status::Skipped => label("skipped", "omitido"),
        Status::Failed(_) => palette.bad(&label("FAILED", "FALLA")),
    };
    let colon = if verdict.message.is_empty() { "" } else { ": " };
    let _ = writeln!(report, "{label} {name}{colon}{}", verdict.message);

    let picture = verdict.picture.as_ref().map(|path| {
        let line = text!(
            "see {path} (expected, drawn, differences)",
            "mira {path} (esperado, dibujado, diferencias)"
        );
        line.get(locale).to_owned()
    });
    for line in verdict.detail.trim_end().lines().chain(picture.as_deref()) {
        let line = match line.chars().next() {
            Some('-') => palette.bad(line),
            Some('+') => palette.good(line),
            _ => line.to_owned(),
        };
        let _ = writeln!(report, "{}", format!("        {line}").trim_end());
    }
    if !verdict.detail.is_empty() {
        start_paragraph(report);
    }
}

fn start_paragraph(report: &mut String) {
    if !report.ends_with("\n\n") {
        report.push('\n');
    }
}

fn totals(&Tally { passed, failed, blessed, skipped }: &Tally, locale: Locale) -> String {
    let counts = [
        (true, text!("{passed} passed", "correctos: {passed}")),
        (true, text!("{failed} failed", "fallidos: {failed}")),
        (blessed > 0, text!("{blessed} blessed", "escritos: {blessed}")),
        (skipped > 0, text!("{skipped} skipped", "omitidos: {skipped}")),
    ];
    let shown = counts.iter().filter(|(is_shown, _)| *is_shown);
    shown.map(|(_, count)| count.get(locale)).collect::<Vec<_>>().join(", ")
}

#[derive(Serialize)]
struct Document<'a> {
    generated_at: &'a str,
    summary: Tally,
    students: Vec<Student<'a>>,
    tests: Vec<Test<'a>>,
}

#[derive(Serialize)]
struct Student<'a> {
    name: &'a str,
    passed: usize,
    failed: usize,
}

#[derive(Serialize)]
struct Test<'a> {
    name: &'a str,
    student: Option<&'a str>,
    status: &'static str,
    reason: Option<Reason>,
    message: &'a str,
    detail: &'a str,
    picture: Option<&'a str>,
    seconds: f64,
}

pub fn json(results: &Results, generated_at: &str) -> String {
    let students = results.students();
    let students =
        students.map(|(name, Tally { passed, failed, .. })| Student { name, passed, failed });
    let tests = results.marks.iter().map(|Mark { name, student, verdict }| {
        let (status, reason) = match verdict.status {
            Status::Passed => ("passed", None),
            Status::Blessed => ("blessed", None),
            Status::Skipped => ("skipped", None),
            Status::Failed(reason) => ("failed", Some(reason)),
        };
        Test {
            name,
            student: student.as_deref(),
            status,
            reason,
            message: &verdict.message,
            detail: &verdict.detail,
            picture: verdict.picture.as_deref(),
            seconds: verdict.seconds,
        }
    });
    let (students, tests) = (students.collect(), tests.collect());
    let document = Document { generated_at, summary: results.tally(), students, tests };
    serde_json::to_string_pretty(&document).expect("strings and numbers always serialise") + "\n"
}

/// One suite for each student.
pub fn junit(results: &Results, generated_at: &str) -> String {
    let mut xml = String::from("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    let _ = writeln!(xml, "<testsuites name=\"draco\" {}>", counts(&results.marks));
    let timestamp = generated_at.trim_end_matches('Z');
    for (student, marks) in results.groups() {
        let (suite, counts) = (escape(student.unwrap_or("draco")), counts(marks));
        let _ = writeln!(xml, "  <testsuite name=\"{suite}\" {counts} timestamp=\"{timestamp}\">");
        for mark in marks {
            let (name, time) = (escape(&mark.name), mark.verdict.seconds);
            let _ = write!(
                xml,
                "    <testcase name=\"{name}\" classname=\"{suite}\" time=\"{time:.3}\""
            );
            let _ = match outcome(mark) {
                Some(element) => writeln!(xml, ">\n      {element}\n    </testcase>"),
                None => writeln!(xml, "/>"),
            };
        }
        xml.push_str("  </testsuite>\n");
    }
    xml + "</testsuites>\n"
}

fn counts(marks: &[Mark]) -> String {
    let (tests, Tally { failed, skipped, .. }) = (marks.len(), Tally::of(marks));
    let time: f64 = marks.iter().map(|mark| mark.verdict.seconds).sum();
    format!(
        r#"tests="{tests}" failures="{failed}" errors="0" skipped="{skipped}" time="{time:.3}""#
    )
}

fn outcome(Mark { verdict, .. }: &Mark) -> Option<String> {
    let message = escape(&verdict.message);
    match verdict.status {
        Status::Passed | Status::Blessed => None,
        Status::Skipped => Some(format!(r#"<skipped message="{message}"/>"#)),
        Status::Failed(reason) => {
            let picture = verdict.picture.as_deref().unwrap_or_default();
            let quoted_reason = serde_json::json!(reason);
            let body = escape(&format!("{}{picture}", verdict.detail));
            Some(format!(r#"<failure type={quoted_reason} message="{message}">{body}</failure>"#))
        }
    }
}
