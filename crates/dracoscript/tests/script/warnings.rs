//! The warnings point at real mistakes, and at nothing else.

use crate::harness::check;

#[track_caller]
fn scripts(cases: &[(&str, &[&str])]) {
    for (source, expected) in cases {
        let found: Vec<_> = (check(source).iter())
            .map(|it| format!("{} {}", it.code(), &source[it.span().unwrap().range()]))
            .collect();
        assert_eq!(found, *expected, "{source}");
    }
}

#[test]
fn a_variable_that_is_never_mentioned_again() {
    scripts(&[
        ("var a :=: 1; var A :=: 2; var _b;", &["D0431 a"]),
        ("Print(TOTAL); var total;", &[]),
        ("var a; Print(b);", &["D0421 b"]),
    ]);
}

#[test]
fn code_that_never_runs_is_reported_once_for_each_block() {
    scripts(&[
        ("while (true) { Smash; Print(1); Smash; Print(2); } Print(3);", &["D0432 Print(1);"]),
        ("for (;;) { if (1 < 2) { Smash; } if not { Smash; } Print(1); }", &["D0432 Print(1);"]),
        ("while (true) { while (true) { Smash; } } Print(1);", &["D0432 Print(1);"]),
        ("while (true) { if (1 < 2) { Smash; } Print(1); } Print(2);", &[]),
    ]);
}

#[test]
fn an_initial_value_that_only_the_last_name_gets() {
    scripts(&[
        ("var a, b :=: 0; Print(a + b);", &["D0433 a"]),
        ("var a, b :=: 0; a :=: a + b;", &["D0433 a"]),
        ("var i, b :=: 0; for (i :=: 0; i < 3; i++) { b++; }", &[]),
        ("var a :=: 1; var a, b :=: 0; Print(a + b);", &[]),
    ]);
}
