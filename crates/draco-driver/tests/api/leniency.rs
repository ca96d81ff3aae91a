//! What real programs in Quetzal and DracoScript do beyond their specifications.

use draco_driver::{Locale, Options, Status};

use crate::run_first;

/// What it printed, its status, and its report.
fn run(name: &str, source: &str) -> (String, Status, String) {
    let (output, outcome) = run_first(&[(name, source)], &Options::default());
    (output, outcome.status(), outcome.report(Locale::English).to_terminal(false))
}

#[test]
fn a_boolean_is_ordered_against_a_number_but_equals_none() {
    let source = "Var t :=: 1 < 2; Print(\"\" + (t < 2) + (t <= 1) + (t > 1) + (0.5 >= false) + (0 < false) \
                  + (1 < 2 < 3) + (t == 1) + (0 != false));";
    assert_eq!(run("a.djs", source).0, "truetruefalsetruefalsetruefalsetrue\n");
    assert_eq!(run("a.djs", "Print(true < \"a\");").1, Status::RuntimeError);
}

#[test]
fn unlike_results_are_refused_where_more_than_their_text_is_wanted() {
    for source in [
        "String s = true ? 5 : \"x\"; println(s);",
        "println((true ? 5 : \"x\") + 1);",
        "println(typeof(true ? 5 : \"x\"));",
        "void print(String s) { println(s); } print(true ? 5 : \"x\");",
    ] {
        let (_, _, report) = run("a.qz", source);
        assert!(report.contains("D0313") && report.matches("error[").count() == 1, "{report}");
    }
}

#[test]
fn only_1_and_0_are_digits_of_a_boolean() {
    for text in ["2", "10", "01", "1.0", ""] {
        let (_, status, report) = run("a.qz", &format!("\nprintln(boolean.parse(\"{text}\"));"));
        assert_eq!(status, Status::RuntimeError, "{text}");
        assert!(report.contains("a.qz:2:9") && report.contains("`true` or `false`"), "{report}");
    }
}

#[test]
fn a_call_that_passes_another_type_is_told_to_declare_it() {
    for (source, advice) in [
        ("void f(n) { println(n); } f(\"a\");", "write `String n`"),
        ("void f(a, b) { println(a, b); } f(1, 2.5);", "write `double b`"),
        ("void f(v) { println(v); } void f(char c) { println(c); } f([1]);", "write `int[] v`"),
        ("void f(n) { println(n); } f(null);", "declare the type of `n`"),
    ] {
        let (_, status, report) = run("a.qz", source);
        assert!(status == Status::SourceErrors && report.contains(advice), "{report}");
    }
    let (_, _, report) = run("a.qz", "void f(a, int b) { println(a, b); } f(1, \"x\");");
    assert!(report.contains("error[") && !report.contains("declare"), "{report}");
}
