//! The warnings point at real mistakes, and at nothing else.

use draco_diagnostics::Diagnostic;

use crate::support::{Outcome, check_files, check_whole};

/// Each diagnostic as its code and the source that it points at.
fn found(outcome: &Outcome) -> Vec<String> {
    let show =
        |it: &Diagnostic| format!("{} {}", it.code(), outcome.sources.slice(it.span().unwrap()));
    outcome.diagnostics().iter().map(show).collect()
}

#[track_caller]
fn bodies(cases: &[(&str, &[&str])]) {
    for (body, expected) in cases {
        let source = format!("vacio f(entero n) {{ {body} }}");
        assert_eq!(found(&check_whole(&source)), *expected, "{body}");
    }
}

#[test]
fn a_variable_that_is_never_mentioned_again() {
    bodies(&[
        ("entero a = 1; cadena v[2];", &["D0380 a", "D0380 v"]),
        ("entero a; { entero a; imprimir(a); }", &["D0380 a"]),
        ("entero a; a = 1;", &[]),
        ("entero a = 2; entero v[a]; v[0] = 1;", &[]),
        ("entero _a;", &[]),
    ]);
    assert_eq!(found(&check_whole("estructura P { entero x; }")), [""; 0]);
}

#[test]
fn a_result_that_is_thrown_away() {
    bodies(&[
        ("n == 3; n + 1;", &["D0384 n == 3", "D0384 n + 1"]),
        ("para (n = 0; n < 9; n + 2) { }", &["D0384 n + 2"]),
        ("n++; f(n); n > 0 && leerEntero() > 0;", &[]),
    ]);
}

#[test]
fn a_global_is_unused_only_where_no_other_program_can_use_it() {
    let main = ("a.dpp", "importar(\"b.dpp\"); entero g; principal() { }");
    assert_eq!(found(&check_files(&[main, ("b.dpp", "entero h;")], false)), ["D0380 g"]);
    assert_eq!(
        found(&check_files(&[main, ("b.dpp", "entero h = 1; entero f() { retornar g; }")], false)),
        [""; 0]
    );
    assert_eq!(found(&check_files(&[main, ("b.dpp", "importar(\"a.dpp\");")], false)), [""; 0]);
    assert_eq!(found(&check_files(&[main], false)), [""; 0]);
    assert_eq!(found(&check_whole("entero g;")), [""; 0]);
}

#[test]
fn code_that_never_runs_is_reported_once_for_each_block() {
    bodies(&[
        ("retornar; f(1); retornar; si (n > 0) { retornar; f(2); }", &["D0381 f(1);"]),
        ("mientras (n < 9) { continuar; n++; } retornar; f(1);", &["D0381 n++;", "D0381 f(1);"]),
        ("si (n > 0) { retornar; } sino { retornar; } f(1);", &["D0381 f(1);"]),
        ("para (;;) { } f(1);", &["D0381 f(1);"]),
        ("retornar; retornar;", &["D0381 retornar;"]),
        ("si (n > 0) { retornar; } f(1);", &[]),
        ("mientras (verdadero) { si (n > 0) { detener; } } f(1);", &[]),
        ("si (falso) { f(1); }", &[]),
        ("selecciona (n) { caso 1: retornar; detener; caso 2: f(1); }", &[]),
        ("mientras (verdadero) { } retornar;", &[]),
    ]);
}

#[test]
fn an_initial_value_that_only_the_last_name_gets() {
    bodies(&[
        ("entero a, b = 0; imprimir(a + b);", &["D0382 a"]),
        ("entero i, a, b = 1; i = 0; a = a + b;", &["D0382 a"]),
        ("entero a, b = 1; a += b;", &["D0382 a"]),
        ("entero i, b = 0; para (i = 0; i < n; i++) { b++; }", &[]),
        ("entero a = 1, b, c = 2; imprimir(a + b + c);", &[]),
        ("entero v[2], b = 0; imprimir(v[b]);", &[]),
    ]);
}

#[test]
fn two_literals_that_differ_yet_compare_equal() {
    bodies(&[
        ("imprimir(\"ab\" == \"ba\"); imprimir(\"ad\" <> \"bc\");", &["D0383 ==", "D0383 <>"]),
        ("imprimir(\"ab\" == \"ab\" || \"a\" == \"b\" || \"ab\" < \"ba\");", &[]),
    ]);
}

#[test]
fn errors_and_skipped_source_silence_them() {
    bodies(&[
        ("entero a = \"x\";", &["D0310 \"x\""]),
        ("entero a, b = 0; imprimir(a b);", &["D0201 b"]),
    ]);
}

#[test]
fn strict_mode_leaves_them_warnings() {
    let source = "principal() { entero a, b = 0; imprimir(\"ab\" == \"ba\"); retornar; b++; }";
    let outcome = check_files(&[("a.dpp", source)], true);
    assert_eq!(outcome.diagnostics().len(), 4);
    assert!(!outcome.diagnostics().iter().any(Diagnostic::is_error));
}
