//! Flat scopes, wide numbers, unset elements and typed input, through Omedetou and TestDesk.

use crate::support::Language;

static OMEDETOU: Language = Language(&omedetou_front::DEFINITION);
static TESTDESK: Language = Language(&testdesk_front::DEFINITION);

/// `;` stands for a line end.
#[track_caller]
fn main_runs(body: &str, input: &str, expected: &str) {
    let source = format!("Start\nVoid Main() {{\n{}\n}}\nFinish", body.replace(';', "\n"));
    OMEDETOU.runs(&source, input, expected);
}

#[test]
fn a_variable_outlives_its_block_even_if_that_never_ran() {
    main_runs("If (False) {;Var String s = \"a\";Var int n = 1;};Print(s + \"b\", n)", "", "b 0");
    TESTDESK.runs(
        "si (falso) { texto t = \"a\"; } sino { entero n = 2; } escribir(t + n);",
        "",
        "2",
    );
}

#[test]
fn whole_numbers_of_53_bits() {
    main_runs(
        "Var int v[0];Var int n;Read(n);v[0] = n * n;Print(v[0], -v[0], v[0] / 2);Print(«v[0] * 2»)",
        "94906265",
        "9007199136250225 -9007199136250225 4503599568125112.5",
    );
    main_runs(
        "Var int n = 9007199254740991;Print(n - 1 + 1);Print(«n + 1»)",
        "",
        "9007199254740991",
    );
}

#[test]
fn an_element_must_be_set_before_it_is_read() {
    for (ty, value) in [("int", "0"), ("float", "0.0"), ("bool", "False"), ("String", "\"\"")] {
        let body = format!(
            "Var {ty} m[1][2];m[1][2] = {value};Print(m[1][2] == {value}, m:size);Print(«m[1][1]»)"
        );
        main_runs(&body, "", "True 2");
    }
}

#[test]
fn input_may_be_a_constant_expression() {
    let source =
        "entero n = leer(); real r; r = leer(); logico v = leer(); texto a = leer(), b = leer();
        escribir(n + \"|\" + r + \"|\" + v + \"|\" + a + \"|\" + b); n = «leer()»;";
    TESTDESK.runs(
        source,
        "2 + 3 * 4\n7 / 2\n1 < 2\n007\n\"a\" + 1\n2.5\n",
        "14|3.0|verdadero|007|a1",
    );
}

#[test]
fn a_count_is_evaluated_once() {
    let source =
        "entero n = 2, t; repetir (n) veces { n = n + 1; repetir (3) veces { t = t + 1; } }
        repetir (-1) veces { t = 0; } escribir(t);";
    TESTDESK.runs(source, "", "6");
}
