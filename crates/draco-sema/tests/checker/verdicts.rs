//! Which programs are accepted, and that one mistake gives one diagnostic.

use crate::support::{check, check_files};

const PRELUDE: &str = "estructura P { entero x; entero v[2]; }
    entero e; decimal d; caracter c; booleano b; cadena s; P p; entero v[3]; entero m[2][3];
    vacio nada() {}";

#[track_caller]
fn statements(cases: &[(&str, &[&str])]) {
    for (body, codes) in cases {
        let outcome = check(&format!("{PRELUDE}\nvacio principal() {{ {body} }}"));
        assert_eq!(outcome.codes(), *codes, "{body}");
    }
}

#[track_caller]
fn programs(cases: &[(&str, &[&str])]) {
    for (source, codes) in cases {
        assert_eq!(check(source).codes(), *codes, "{source}");
    }
}

#[test]
fn an_undeclared_variable_is_one_error_in_each_function() {
    statements(&[
        ("para (i = 0; i < 3; i++) { imprimir(i); }", &["D0301"]),
        ("i = j; j = i;", &["D0301", "D0301"]),
    ]);
    programs(&[("vacio f() { i++; } vacio g() { i++; }", &["D0301", "D0301"])]);
}

#[test]
fn a_built_in_without_its_parentheses_is_called_a_function() {
    let outcome = check("vacio f() { imprimir(leerEntero); }");
    let help = outcome.diagnostics()[0].help().unwrap();
    assert!(help.get(draco_diagnostics::Locale::English).contains("`leerEntero(…)`"));
}

#[test]
fn conversions() {
    statements(&[
        ("d = e; d = 1; b = 0; b = 1; c = 0; c = 255; b = e > 0 ? 1 : 0; s = nulo; p = nulo;", &[]),
        ("si (1) {} mientras (0 || !1) {}", &[]),
        ("b = 2;", &["D0310"]),
        ("b = e;", &["D0310"]),
        ("c = 256;", &["D0310"]),
        ("c = -1;", &["D0310"]),
        ("c = e;", &["D0310"]),
        ("c += 1;", &["D0310"]),
        ("e = c;", &["D0310"]),
        ("e = b;", &["D0310"]),
        ("d = c;", &["D0310"]),
        ("s = c;", &["D0310"]),
        ("e = nulo;", &["D0310"]),
        ("v = nulo;", &["D0310"]),
        ("v[c] = 1;", &["D0310"]),
        ("decimal w[3] = v;", &["D0310"]),
    ]);
}

#[test]
fn only_a_quotient_of_whole_numbers_narrows() {
    let tolerated = [
        "e / 2",
        "(e + 1) / 2 * 3 - 1",
        "-(e / 2)",
        "e / 10 % 10",
        "c / 2",
        "b ? e / 2 : 1",
        "absoluto(e / 2)",
    ];
    for value in tolerated {
        statements(&[(&format!("e = {value};"), &["D0361"])]);
    }
    for value in [
        "3.5",
        "4.0",
        "d",
        "d / 2",
        "e / 2.0",
        "e / 2 + d",
        "decimal(e) / 2",
        "raiz(4)",
        "b ? e / 2 : 1.0",
    ] {
        statements(&[(&format!("e = {value};"), &["D0310"])]);
    }
    statements(&[
        ("e /= 2;", &["D0361"]),
        ("e *= 1.5;", &["D0310"]),
        ("entero w[e / 2];", &["D0361"]),
        ("entero w[d];", &["D0310"]),
        ("v[d] = 1;", &["D0362"]),
        ("punto(d, 1, \"#FFF\", 1);", &["D0362"]),
    ]);
}

#[test]
fn literal_ranges() {
    statements(&[
        ("e = 2147483647; e = -2147483648; c = 'ñ'; d = 922337203685477.58; s = \"€\";", &[]),
        ("e = 2147483648;", &["D0314"]),
        ("e = -2147483649;", &["D0314"]),
        ("d = 922337203685478.0;", &["D0314"]),
        ("c = '€';", &["D0314"]),
    ]);
}

#[test]
fn what_can_only_fail_at_run_time_is_left_to_it() {
    statements(&[("d = 1 / 0; e = 2147483647 + 1; v[3] = v[-1]; entero w[-1]; e = 2 ^ -1;", &[])]);
}

#[test]
fn shapes() {
    statements(&[
        (
            "v = {1, 2, 3}; m[0] = v; m = {{1, 2, 3}, {4, 5, 6}}; p.v = {1, 2}; entero w[e] = {1};",
            &[],
        ),
        (
            "entero w[] = {1, 2, 3}; v = w; entero[] x = v; entero y[][3] = m; entero z[0] = {};",
            &[],
        ),
        ("entero w[] = {1, 2}; v = w;", &["D0322"]),
        ("entero w[1 + 2 * 2] = v;", &["D0322"]),
        ("p.v = m[1];", &["D0322"]),
        ("m = {{1, 2}, {3, 4}};", &["D0322"]),
        ("entero w[e][e] = {{1}, {2, 3}};", &["D0322"]),
        ("v = {\"a\", \"b\", \"c\"};", &["D0310"]),
        ("m = {1, 2};", &["D0324"]),
        ("v = m;", &["D0310"]),
        ("entero w[][];", &["D0321"]),
    ]);
}

#[test]
fn scopes() {
    statements(&[
        ("entero e = e + 1; { cadena e = \"x\"; este.e = 1; } e = 2;", &[]),
        ("para (entero i = 0; i < 1; i++) { entero i; } para (entero i = 0; i < 1; i++) {}", &[]),
        ("P este; este.x = 1; entero punto = 1, longitud = punto; P P; entero nada; nada();", &[]),
        ("entero local; este.local = 1;", &["D0301"]),
        ("selecciona (e) { caso 1: entero x; caso 2: x = 1; }", &["D0301"]),
        ("selecciona (e) { caso 1: continuar; }", &["D0341"]),
    ]);
    programs(&[
        ("vacio f(entero a) { entero a; }", &["D0305"]),
        ("estructura S { entero n = 2; entero v[n]; entero k = g; } entero g;", &[]),
        ("estructura S { entero v[n]; entero n; }", &["D0301"]),
        ("entero a = este.b; entero b;", &["D0307"]),
        ("entero v[n]; entero n = 1;", &["D0307"]),
    ]);
}

#[test]
fn ways_to_return() {
    let function = |body| format!("entero f(booleano b) {{ {body} }}");
    let always = [
        "si (b) { retornar 1; } sino si (!b) { retornar 2; } sino { retornar 3; }",
        "mientras (verdadero) { mientras (b) { detener; } }",
        "para (;;) { selecciona (1) { caso 1: detener; } }",
        "selecciona (1) { caso 1: caso 2: retornar 1; defecto: retornar 2; }",
        "{ retornar 1; } imprimir(1);",
    ];
    let not_always = [
        "",
        "si (b) { retornar 1; }",
        "mientras (b) { retornar 1; }",
        "mientras (verdadero) { si (b) { detener; } }",
        "selecciona (1) { caso 1: retornar 1; }",
        "selecciona (1) { caso 1: detener; defecto: retornar 2; }",
    ];
    always.iter().for_each(|body| programs(&[(&function(body), &[])]));
    not_always.iter().for_each(|body| programs(&[(&function(body), &["D0364"])]));
}

#[test]
fn an_error_causes_no_other() {
    statements(&[
        ("e = (nadie + 1) * 2 > 3 && b ? nadie2.x[0] : -1;", &["D0301", "D0301"]),
        ("Nadie n; n.x = n.y[1]; e = n; imprimir(n); entero w[3] = n;", &["D0303"]),
        ("nadie = {1, {2}};", &["D0301"]),
        ("e = longitud(nadie) + absoluto(e);", &["D0301"]),
        ("entero x = 3.5; e = x;", &["D0310"]),
        ("selecciona (nadie) { caso 1: caso \"a\": }", &["D0301"]),
        ("punto(1, 1, nadie, 1);", &["D0301"]),
        ("entero x; cadena x; x = \"a\";", &["D0305"]),
    ]);
    programs(&[
        ("entero x; cadena x; vacio f() { x = \"a\"; }", &["D0305"]),
        ("entero f() { retornar 1; } cadena f() { retornar \"\"; } cadena s = f();", &["D0306"]),
        ("estructura S { entero a; } estructura S { entero b; } S s; entero x = s.b;", &["D0305"]),
        ("vacio f(Nadie a) {} vacio f(entero a) {} vacio g() { f(1); f(\"a\"); }", &["D0303"]),
        ("Nadie f() {} entero x = f().y;", &["D0303"]),
        ("entero f() { mientras (nadie) { retornar 1; } }", &["D0301"]),
    ]);
}

#[test]
fn a_syntax_error_causes_no_semantic_one() {
    let sources = [
        "vacio f() { entero x = ; x = 1; }",
        "entero f() { retornar 1 +; }",
        "entero g = * 2; vacio f() { g = 1; }",
        "vacio f(entero a, ) { a = 1; } vacio g() { f(1, 2); }",
        "estructura S { entero a; entero * b; } vacio f(S s) { s.b = 1; }",
        "vacio f() { entero v[3] = {1, , 3}; }",
        "vacio f() { ente$ro numero = 15; numero = 1; }",
        "entero f(entero n) { si (n > 0) { retornar 1; retornar 2; }\nvacio g() { f(1); }",
    ];
    for source in sources {
        let codes = check(source).codes();
        assert!(
            !codes.is_empty() && codes.iter().all(|code| !code.starts_with("D03")),
            "{source}: {codes:?}"
        );
    }
}

#[test]
fn imports() {
    let codes = |files: &[_]| check_files(files, false).codes();
    let library = ("b", "importar(\"a\"); entero b = 1;");
    assert!(codes(&[("a", "entero a = b; importar(\"b\");"), library]).is_empty());
    assert_eq!(codes(&[("a", "importar(\"b\"); entero a;"), ("b", "entero b = a;")]), ["D0307"]);
    assert_eq!(codes(&[("a", "importar(\"b\"); entero b;"), library]), ["D0305"]);
    let failed = "importar(\"no\"); T t = f(x); entero e = 1.5;";
    assert_eq!(codes(&[("a", failed)]), ["D0310"]);
}

#[test]
fn the_entry() {
    let entry = |files: &[_]| {
        let program = check_files(files, false).checked.program;
        program.entry.map(|entry| program.functions[entry.0 as usize].name.clone())
    };
    assert_eq!(entry(&[("a", "principal() {}")]).unwrap(), "principal");
    assert_eq!(entry(&[("a", "Principal() {}")]).unwrap(), "Principal");
    assert_eq!(entry(&[("a", "vacio Principal() {} vacio principal() {}")]).unwrap(), "principal");
    assert_eq!(entry(&[("a", "vacio principal(entero x) {}")]), None);
    assert_eq!(entry(&[("a", "importar(\"b\");"), ("b", "principal() {}")]), None);
    programs(&[
        ("", &[]),
        ("vacio Principal() {} vacio principal(entero x) {} principal() {}", &[]),
    ]);
}

#[test]
fn strict_mode_refuses_the_library_but_not_a_function_of_the_same_name() {
    let codes = |source| check_files(&[("a", source)], true).codes();
    assert_eq!(codes("decimal d = raiz(4);"), ["D0370"]);
    assert!(codes("decimal d = raiz(4); decimal raiz(decimal x) { retornar x; }").is_empty());
    assert!(codes("principal() { línea(1, 2, 3, 4, \"#F44000\", 5); imprimir(1); }").is_empty());
}
