//! Numbers, texts, and the run-time checks on them.

use dpp_codegen::Options;

use crate::support::{body_prints, compile, evaluate, execute, fail, prints};

#[test]
fn arithmetic() {
    evaluate(&[("2 ^ 3 ^ 2", "512"), ("-2 ^ 2", "-4"), ("16 ^ 0.5", "4.0"), ("-'a'", "-97")]);
    evaluate(&[
        ("-7 % 3", "-1"),
        ("7 % -3", "1"),
        ("7.5 % 2", "1.5"),
        ("-3 % 3", "0"),
        ("0 * -5", "0"),
    ]);
    evaluate(&[
        ("-2147483648", "-2147483648"),
        ("0.1 + 0.2", "0.30000000000000004"),
        ("-0.0", "0.0"),
    ]);
    evaluate(&[("100000000.0 * 1000", "100000000000.0"), ("1 + 2 + \"x\" + 1 + (2 + 3)", "3x15")]);
    body_prints(
        "entero m = -7 / 2, n = 7 / 2 * 2; decimal d = n; imprimir(m + \" \" + n + \" \" + d);",
        "-3 7 7.0",
    );
    body_prints(
        "entero e; decimal d; booleano b; caracter c; cadena s; imprimir(s + e + d + b + entero(c));",
        "00.0falso0",
    );
}

#[test]
fn results_are_checked() {
    fail(&[
        "imprimir(1 + «(2147483647 + 1)»);",
        "entero n = -2147483648; n = «n - 1»;",
        "entero n = -2147483648; n = «-n»;",
        "entero n = -2147483648; n = «absoluto(n)»;",
        "entero n = -2147483648; n = «n / -1»;",
        "entero n = 65536; «n *= n»;",
        "entero n = 2147483647; «n++»;",
        "caracter c; «c--»;",
        "imprimir(«caracter(256)»);",
        "imprimir(«entero(3000000000.0)»);",
        "imprimir(«1 % 0»);",
        "imprimir(«2 ^ -1»);",
        "imprimir(«(-8) ^ 0.5»);",
        "imprimir(«raiz(-1)»);",
        "decimal d = 900000000000000.0; d = «d + d»;",
        "decimal d = 900000000000000.0; d = «d / 0.5»;",
        "decimal d = 900000000000000.0; d = «-d - d»;",
        "cadena c = \"rojo\"; punto(1, 1, «c», 1);",
        "cadena s = nulo; imprimir(«longitud(s)»);",
    ]);
}

#[test]
fn steps_and_compound_assignments() {
    body_prints(
        "entero a = 1; imprimir(a++ + a++ + a); imprimir(5++); a = a--; imprimir(a);",
        "6 6 3",
    );
    body_prints("caracter c = 'a'; c++; decimal d = 0.5; d--; imprimir(c + \" \" + d);", "b -0.5");
    body_prints(
        "entero a = 7; a += 3; a *= 2; a -= 1; a /= 2; cadena s; s += a; s += '!'; imprimir(s);",
        "9!",
    );
    prints(
        "estructura P { decimal x; } entero g, v[3] = {10, 20, 30}; P p;
         entero sig() { retornar g++; }
         principal() { v[sig()] += v[sig()]++; imprimir(p.x++ + \" \" + p.x + \" \" + v[0] + v[1] + g); }",
        "0.0 1.0 30212",
    );
}

#[test]
fn texts_compare_by_the_sum_of_their_codes() {
    evaluate(&[
        ("\"ab\" == \"ba\"", "verdadero"),
        ("\"z\" < \"aa\"", "verdadero"),
        ("'a' == 97", "verdadero"),
    ]);
    body_prints(
        "cadena a = \"ñb\", b = \"bñ\", c = \"c\", vacia;
         imprimir(a == b); imprimir(a == \"bñ\"); imprimir(iguales(a, b)); imprimir(c >= 'c');
         imprimir(vacia == \"\"); imprimir(vacia == nulo);",
        "verdadero verdadero falso verdadero verdadero falso",
    );
}

#[test]
fn a_null_text() {
    evaluate(&[("nulo", "nulo"), ("nulo == nulo", "verdadero")]);
    body_prints(
        "cadena s = nulo, t = s, u = \"u\"; imprimir(s); imprimir(u + s + 1); imprimir(s == nulo);
         imprimir(s == t); imprimir(s == \"\"); imprimir(s <> u); imprimir(iguales(s, u));",
        "nulo unulo1 verdadero verdadero falso verdadero falso",
    );
    prints(
        "cadena f(booleano b) { retornar b ? nulo : \"x\"; } principal() { imprimir(f(1) + f(0)); }",
        "nulox",
    );
}

#[test]
fn the_library() {
    evaluate(&[
        ("entero(-2.9)", "-2"),
        ("entero('a')", "97"),
        ("entero(verdadero)", "1"),
        ("decimal(3)", "3.0"),
    ]);
    evaluate(&[
        ("caracter(241)", "ñ"),
        ("caracter(65.9)", "A"),
        ("longitud(\"año€\")", "4"),
        ("raiz(16)", "4.0"),
    ]);
    evaluate(&[("seno(0)", "0.0"), ("coseno(0)", "1.0"), ("entero(tangente(1) * 100)", "155")]);
    evaluate(&[("absoluto(-3)", "3"), ("absoluto(-2.5)", "2.5")]);
    let source =
        "principal() { imprimir(leerEntero() + leerDecimal() + leerCadena()); leerEntero(); }";
    let run = execute(compile(&[source], Options::default()), "1\n2.5\n ñ\nx");
    assert_eq!((run.host.output(), run.blamed.as_deref()), ("3.5 ñ\n", Some("leerEntero()")));
}

#[test]
fn line_ends_can_be_left_out() {
    let module = compile(
        &["principal() { imprimir(1); imprimir(\"a\\n\"); }"],
        Options { no_newline: true },
    );
    assert_eq!(execute(module, "").host.output(), "1a\n");
}
