//! What the renderers make of awkward diagnostics.

use draco_diagnostics::{
    Code, Diagnostic, Kind, Locale, MAX_DIAGNOSTICS_SHOWN, Report, Source, Sources, Span, finalise,
    text,
};
use std::ops::Range;

const CODE: Code = Code::new("D9999", Kind::Syntax);

fn file(text: &str) -> (Sources, impl Fn(Range<usize>) -> Span + use<>) {
    let mut sources = Sources::new();
    let file = sources.add(Source::new("a.dpp", text));
    (sources, move |range| Span::new(file, range))
}

fn wrong(span: Span) -> Diagnostic {
    Diagnostic::error(CODE, text!("wrong", "mal")).at(span, text!("here", "aquí"))
}

fn terminal(sources: &Sources, diagnostics: &[Diagnostic]) -> String {
    Report::new(sources, diagnostics, Locale::Spanish).to_terminal(false)
}

#[test]
fn labels_help_and_notes() {
    let (sources, span) = file("año = (1\n\n\n  + 2\nfin");
    let diagnostic = wrong(span(17..17))
        .at(span(7..20), text!("opened", "se abre"))
        .with_help(text!("close it", "ciérralo"))
        .with_note(text!("one\ntwo", "uno\ndos"));
    insta::assert_snapshot!(terminal(&sources, &[diagnostic]));
}

#[test]
fn any_span_can_be_shown() {
    for text in ["", "\n", "ñ", "a\u{2028}b\x0C\n\x1B[31m", "a\n"] {
        let (sources, span) = file(text);
        for (start, end) in (0..14).flat_map(|start| (0..14).map(move |end| (start, end))) {
            let shown = terminal(&sources, &[wrong(span(start..end))]);
            let at = sources.position(span(start..end));
            assert!(shown.contains(&format!("a.dpp:{}:{}", at.line, at.column)), "{shown}");
            assert!(shown.contains(&format!(" {} │", at.line)), "{shown}");
            assert!(shown.contains("aquí") && !shown.contains('\x1B'), "{shown}");
        }
    }
}

#[test]
fn a_very_long_line_is_not_quoted() {
    let (sources, span) = file(&"x".repeat(5000));
    let shown = terminal(&sources, &[wrong(span(4000..4001))]);
    assert_eq!(shown, "error[D9999]: mal\n  a.dpp:1:4001: aquí\n\n");
}

#[test]
fn a_tolerated_form_warns_once_and_errors_are_not_crowded_out() {
    let (sources, span) = file(&"x\n".repeat(300));
    let at = |n: usize, make: fn(_, _) -> Diagnostic| {
        make(CODE, text!("odd", "raro")).at(span(n * 2..n * 2 + 1), text!("here", "aquí"))
    };
    let tolerated: Vec<_> = (0..3).map(|n| at(n, Diagnostic::tolerated)).collect();
    let shown = terminal(&sources, &tolerated);
    assert_eq!(shown.matches("aviso[").count(), 1);
    assert!(shown.contains("otros usos en este archivo: 2"));

    let mut many: Vec<_> = (0..200).map(|n| at(n, Diagnostic::warning)).collect();
    many.push(at(250, Diagnostic::error));
    let shown = terminal(&sources, &many);
    assert_eq!(shown.matches("[D9999]").count(), MAX_DIAGNOSTICS_SHOWN);
    assert!(shown.contains("error[") && shown.contains("no se muestran 101 más"));
}

#[test]
fn strict_mode_promotes_tolerated_forms_and_extensions_only() {
    let errors = |strict| {
        let mut all = vec![
            Diagnostic::warning(CODE, text!("odd", "raro")),
            Diagnostic::tolerated(CODE, text!("forbidden", "prohibido")),
            Diagnostic::extension(CODE, text!("added", "añadido")),
        ];
        finalise(&mut all, strict);
        all.iter().map(Diagnostic::is_error).collect::<Vec<_>>()
    };
    assert_eq!(errors(false), [false, false]);
    assert_eq!(errors(true), [false, true, true]);
}

#[test]
fn json_and_html_keep_text_as_text() {
    let (sources, span) = file("ñ x");
    let diagnostics =
        [Diagnostic::error(CODE, text!("<b>\"&", "<b>\"&")).at(span(3..4), text!("x", "x"))];
    let report = Report::new(&sources, &diagnostics, Locale::English);

    let json: serde_json::Value = serde_json::from_str(&report.to_json("today")).unwrap();
    let row = serde_json::json!({
        "severity": "error", "kind": "syntax", "code": "D9999", "message": "<b>\"&",
        "file": "a.dpp", "line": 1, "column": 3, "help": null,
    });
    assert_eq!(json, serde_json::json!({ "generated_at": "today", "diagnostics": [row] }));

    let html = report.to_html("today");
    assert!(html.contains("<td>Syntax</td><td>&lt;b&gt;&quot;&amp;</td><td>1</td><td>3</td>"));
    assert!(html.contains("<time>today</time>"));
}

#[test]
fn a_huge_name_loses_its_middle() {
    let (name, kept) = (format!("a{}z", "ñ".repeat(100_000)), "ñ".repeat(29));
    let message = text!("no `{name}` here", "aquí no hay `{name}`");
    assert_eq!(message.get(Locale::English), format!("no `a{kept}…{kept}z` here"));

    let lines = "a line of a long note\n".repeat(100);
    assert_eq!(text!("{lines}", "{lines}").get(Locale::Spanish), lines);
}
