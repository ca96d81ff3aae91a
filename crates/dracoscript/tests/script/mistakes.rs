//! What a wrong script is told.

use draco_diagnostics::{Diagnostic, Locale, Position};
use draco_syntax::scanner::scan;
use dracoscript::Pause;
use dracoscript::analysis::LEXICON;

use crate::harness::{check, load, run};

/// The wording and the places, without the terminal's drawing.
fn report(source: &str, diagnostics: &[Diagnostic], locale: Locale) -> String {
    let (sources, _) = load(source);
    let mut lines = Vec::new();
    for diagnostic in diagnostics {
        let (severity, code) = (diagnostic.severity().key(), diagnostic.code());
        lines.push(format!("{severity} {code}: {}", diagnostic.message().get(locale)));
        for label in diagnostic.labels() {
            let Position { line, column } = sources.position(label.span());
            let (piece, remark) = (sources.slice(label.span()), label.message().get(locale));
            lines.push(format!("    {line}:{column} «{piece}» {remark}"));
        }
        lines.extend(diagnostic.help().map(|help| format!("    {}", help.get(locale))));
    }
    format!("{source}\n{}\n", lines.join("\n"))
}

#[test]
fn every_mistake_of_a_file_is_reported_once() {
    insta::glob!("..", "wrong/*.djs", |path| {
        #[expect(clippy::disallowed_methods, reason = "the test's own data")]
        let source = std::fs::read_to_string(path).unwrap();
        insta::assert_snapshot!(report(&source, &check(&source), Locale::English));
    });
}

#[test]
fn run_time_errors_point_at_their_cause() {
    let scripts = [
        "var a :=: \"x\"; Print(a * 2);",
        "var Total; Print(1 + total);",
        "var a :=: \"x\"; a++;",
        "var a :=: 1; while (a) { }",
        "var a :=: 0; Print(1 / (a * 2));",
        "Print((-8) ^ 0.5);",
        "Print(10 ^ 999);",
        "Oval(1, 1, \"#000\", 5, 2 - 9);",
        "Line(1, 1, \"2\", 2, \"#000\", 1);",
        "var c :=: \"rojo\"; Point(1, 1, c, 1);",
    ];
    let reports = scripts.map(|script| match run(script).1 {
        Pause::Failed(error) => report(script, &[error], Locale::Spanish),
        other => panic!("{script}: {other:?}"),
    });
    insta::assert_snapshot!(reports.join("\n"));
}

#[test]
fn one_missing_sign_is_one_error() {
    let source = "\
var total :=: 0, n;
for (n :=: 1; n < 10; n++) {
    if (n % 2 == 0) {
        total :=: total + (n * 2);
    } elif (n > 7) {
        Smash;
    } if not {
        Point(n, n, \"#000\", 1);
    }
}
while (total > 0) {
    total--;
}
Print(total);
";
    let (sources, file) = load(source);
    let tokens = scan(&sources, file, &LEXICON, &mut Vec::new()).list;
    for token in tokens.iter().filter(|token| matches!(token.text, ";" | "(" | ")" | "{" | "}")) {
        let broken = format!("{} {}", &source[..token.span.start()], &source[token.span.end()..]);
        let diagnostics = check(&broken);
        assert_eq!(diagnostics.len(), 1, "{}", report(&broken, &diagnostics, Locale::English));
    }
}

#[test]
fn a_comparison_written_backwards_is_one_error() {
    for (wrong, right) in [("=>", ">="), ("=<", "<=")] {
        let diagnostics = check(&format!("if (1 {wrong} 2) {{ }}"));
        let [error] = &diagnostics[..] else { panic!("{diagnostics:?}") };
        assert_eq!(error.fix().unwrap().edits()[0].replacement(), right);
    }
}
