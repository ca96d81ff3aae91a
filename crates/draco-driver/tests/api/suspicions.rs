//! Programs that run and are wrong get a warning, in each language where that can happen. Their
//! right neighbours get none.

use draco_driver::{Locale, Options, check};

use crate::{files, framed, shown};

/// Each of the `wrong` statements gives the one warning, even when strict, with the text after it
/// in its help. The `right` ones give no diagnostic.
#[track_caller]
fn assert_warns(code: &str, wrong: &[(&str, &str, &str)], right: &[(&str, &str)]) {
    let checked = |extension: &str, statements: &str, options: Options| {
        let name = format!("a.{extension}");
        check(&files(&[(&name, &framed(extension, statements))]), [&name], &options)
    };
    for (extension, statements, help) in wrong {
        let outcome = checked(extension, statements, Options::default());
        let [warning] = outcome.diagnostics() else { panic!("{statements}\n{}", shown(&outcome)) };
        assert_eq!((warning.code().id(), warning.is_error()), (code, false), "{statements}");
        assert!(warning.help().unwrap().get(Locale::English).contains(help), "{}", shown(&outcome));
        let strict = checked(extension, statements, Options::default().with_strict(true));
        assert!(strict.diagnostics().contains(warning), "{statements}");
    }
    for (extension, statements) in right {
        assert_eq!(shown(&checked(extension, statements, Options::default())), "");
    }
}

#[test]
fn strings_compared_by_their_sums() {
    assert_warns(
        "D0386",
        &[
            ("dpp", "cadena a, b; imprimir(a == b);", "`iguales(a, b)`"),
            ("dpp", "cadena a; imprimir(\"si\" <> a);", "`!iguales(\"si\", a)`"),
            ("dpp", "cadena a; imprimir(a == 's');", "`iguales(a, \"s\")`"),
            ("dpp", "cadena a, b; imprimir(a <= b);", "`comparar(a, b) <= 0`"),
        ],
        &[
            ("dpp", "cadena a; imprimir(a == \"\" || a <> nulo || \"a\" == \"b\" || 'a' == 'b');"),
            ("dpp", "cadena a; selecciona (a) { caso \"si\": imprimir(1); }"),
            ("qz", "String a; println(a == \"si\");"),
        ],
    );
}

#[test]
fn the_remainder_of_a_quotient() {
    assert_warns(
        "D0387",
        &[
            ("dpp", "entero n; imprimir(n / 10 % 10);", "`cociente(n, 10)`"),
            ("dpp", "entero n; imprimir(9 % (n / 2));", "`cociente(n, 2)`"),
            ("dpp", "entero n; imprimir(n / 4 / 5 % 2 == 0);", "`cociente(cociente(n, 4), 5)`"),
        ],
        &[
            (
                "dpp",
                "entero n; imprimir(entero(n / 10 % 10) + piso(n / 10 % 10) + entero(n / 10) % 10);",
            ),
            (
                "dpp",
                "entero n; imprimir((n - n % 10) / 10 % 10 + n * (n + 1) / 2 % 7 + 8 / 2 % 3);",
            ),
            ("dpp", "decimal x; imprimir(x / 2 % 1 + 1 / 2.0 % 1);"),
            ("td", "entero n; escribir(n / 10 % 10);"),
        ],
    );
    assert_warns(
        "D0434",
        &[("djs", "var n :=: 1; Print(n / 10 % 10);", "`(n - n % 10) / 10`")],
        &[("djs", "var n :=: 1; Print((n - n % 10) / 10 % 10 + n / 0.5 % 1);")],
    );
}

#[test]
fn a_fraction_that_is_wanted_and_lost() {
    assert_warns(
        "D0391",
        &[
            ("qz", "int n; double x = n / 2; println(x);", "`n * 1.0`"),
            ("acl", "real c; mostrar[9 / 5 * c + 32];", "`9.0`"),
            ("td", "entero a; real x; x = (a + 1) / a;", "`(a + 1) * 1.0`"),
        ],
        &[
            ("qz", "int n; double x = n / 2.0, y = 8 / 2; int m = n / 2 * 2; println(x, y, m);"),
            ("dpp", "entero n; decimal x = cociente(n, 2); imprimir(x + 1 / 2 * x);"),
        ],
    );
}

#[test]
fn an_arrow_and_other_lost_results() {
    assert_warns(
        "D0384",
        &[
            ("dpp", "entero v[1]; v[0]<-5 + 1;", "`v[0] = 5 + 1`"),
            ("dpp", "entero i; mientras (i < 3) { i <- i + 1; }", "`i = i + 1`"),
            ("qz", "int x; x <- 5;", "`x = 5`"),
            ("acl", "entero x; x <- 5;", "`x = 5`"),
            ("ome", "Var int x\nx <- 5", "`x = 5`"),
            ("td", "entero x; x <- 5;", "`x = 5`"),
            ("dpp", "cadena s; mayusculas(s);", "`x = mayusculas(s)`"),
            ("dpp", "entero n; n;", "assign"),
            ("qz", "String s; s.toUppercase();", "`x = s.toUppercase()`"),
            ("qz", "!int doble(int n) { n = n * 2; return n; } int k; doble(k);", "`x = doble(k)`"),
        ],
        &[
            ("dpp", "entero x; si (x <-5) { }"),
            ("qz", "int[] v = [1]; v.pop();"),
            (
                "qz",
                "!int g; int f(int n) { g++; return n; } int h(int n) { print(n); return n; } f(g); h(g);",
            ),
            ("qz", "!int f(int[] v) { v[0] = 1; return 1; } int[] w = [0]; f(w);"),
        ],
    );
}

#[test]
fn a_value_that_is_read_and_dropped() {
    assert_warns(
        "D0388",
        &[
            ("dpp", "leerDecimal();", "`x = leerDecimal();`"),
            ("dpp", "entero _n = leerEntero(); leerCadena();", "remove it"),
            ("dpp", "leerCaracter();", "`x = leerCaracter();`"),
            ("dpp", "imprimir(\"Entero:\"); leerCadena();", "`x = leerCadena();`"),
        ],
        &[("dpp", "imprimir(\"Pulsa Enter\"); leerCadena();"), ("dpp", "entero _ = leerEntero();")],
    );
}

#[test]
fn a_loop_that_does_not_count_to_its_limit() {
    assert_warns(
        "D0389",
        &[
            ("dpp", "para (entero i = 9; i <= 1; i--) { }", "`i >= 1`"),
            ("dpp", "para (entero i = 9; i < 1; i++) { }", "with which `i` starts"),
            (
                "dpp",
                "entero v[2]; para (entero i = 0; longitud(v) < i; i += 2) { }",
                "`i <= longitud(v)`",
            ),
            ("dpp", "entero n; para (entero i = 1; i == n; i++) { }", "`i <= n`"),
            ("qz", "for (int i = 9; i >= 0; i++) { }", "subtract from `i`"),
            ("acl", "para[entero i = 0, i > 9, i = i + 1] { }", "`i <= 9`"),
            ("acl", "para[entero i = 9, 1, 1] { }", "`-1`"),
            ("ome", "Var int i = 0\nWhile (i > 9) { i = i + 1 }", "`i <= 9`"),
            ("td", "entero i = 0, k = 1; mientras que (i > 9) { i = i + k; }", "starts"),
            ("td", "repetir (0) veces { }", "1 or more"),
        ],
        &[
            ("dpp", "para (entero i = 9; i >= 0; i--) { } para (entero i = 0; 9 > i; i++) { }"),
            ("dpp", "para (entero i = 1; i > 0; i++) { si (i == 5) { detener; } }"),
            ("dpp", "entero n = 9; para (entero i = 0; i < n; i--) { n -= 2; }"),
            ("dpp", "para (entero i = 1; i > 0; i++) { i -= 2; }"),
            ("dpp", "entero i = 0; i = leerEntero(); mientras (i > 9) { i--; }"),
            ("qz", "int i = 0; do { i--; } while (i > 9);"),
        ],
    );
    assert_warns(
        "D0435",
        &[
            ("djs", "for (var i :=: 0; i > 9; i++) { }", "`i <= 9`"),
            ("djs", "var n :=: 1, i :=: 0; while (I < n) { i :=: i - 1; }", "`I >= n`"),
        ],
        &[("djs", "for (var i :=: 9; i > -1; i--) { } for (i :=: 1; i > 0; i++) { Smash; }")],
    );
}

#[test]
fn a_loop_that_cannot_end() {
    assert_warns(
        "D0392",
        &[
            ("dpp", "entero i, k; mientras (i < 3) { k++; }", "`i`"),
            ("qz", "boolean listo; do { print(1); } while (!listo);", "`listo`"),
            ("td", "entero i; mientras que (0 < i) { escribir(i); }", "`i`"),
        ],
        &[
            (
                "dpp",
                "!entero g; vacio f() { g++; } vacio principal() { mientras (g < 3) { f(); } }",
            ),
            ("dpp", "entero i, v[1]; mientras (v[0] < 3) { v[0]++; } mientras (i++ < 3) { }"),
            ("dpp", "entero i; mientras (i < 3) { retornar; } mientras (hayEntrada()) { }"),
            ("acl", "entero i; mientras[i < 3] { obtenerEntero[i]; }"),
            (
                "acl",
                "!publica clase A { publica f[entero *n] { n = 5; } publica principal[] { entero i; mientras[i < 3] { f[~i]; } } }",
            ),
            ("qz", "int[] v = [1]; while (v.length() > 0) { v.pop(); }"),
        ],
    );
    assert_warns(
        "D0436",
        &[("djs", "var i :=: 0; while (i < 3) { Print(i); }", "`i`")],
        &[("djs", "var i :=: 0; while (i < 3) { Print(i++); } while (i > 0) { Smash; }")],
    );
}

#[test]
fn a_case_that_goes_on() {
    assert_warns(
        "D0390",
        &[
            ("dpp", "selecciona (1) { caso 1: imprimir(1); defecto: imprimir(2); }", "`detener;`"),
            ("qz", "switch (1) { case 1: if (true) break; case 2: case 3: print(2); }", "`break;`"),
        ],
        &[
            (
                "dpp",
                "selecciona (1) { caso 1: caso 2: retornar; caso 3: imprimir(1); defecto: detener; }",
            ),
            ("dpp", "selecciona (1) { caso 1: imprimir(1); // sigue\ncaso 2: imprimir(2); }"),
            ("qz", "switch (1) { case 1: print(1);\n// Falls through.\ncase 2: print(2); }"),
            ("acl", "probar[1] { caso 1: mostrar[1]; caso 2: mostrar[2]; }"),
        ],
    );
}

#[test]
fn values_that_are_never_equal() {
    assert_warns(
        "D0393",
        &[
            ("qz", "String s; println(s != 'a');", "a character"),
            ("qz", "int n; println(n == \"5\");", "quotes"),
        ],
        &[("qz", "int n; println(3 != \"x\", n == 2.0);")],
    );
}

#[test]
fn a_comment_with_the_code_says_that_it_is_meant() {
    assert_warns(
        "D0388",
        &[
            ("dpp", "leerEntero(); // D0389\n", "x ="),
            ("dpp", "imprimir(\"D0388\"); leerEntero();", "x ="),
            ("dpp", "\nleerEntero(); // D0388\nleerEntero();", "x ="),
            ("dpp", "\n// D0388\n\nleerEntero();", "x ="),
        ],
        &[
            ("dpp", "leerEntero(); // D0388: the heading\n"),
            ("dpp", "\n  /* D0380, D0388 */\n  entero x; leerEntero();"),
            ("dpp", "!// A title.\n// D0388\n\nvacio principal() {\n\nleerEntero(); }"),
            ("ome", "Var int x # D0380"),
            ("djs", "Print(1);\nvar x; $$ D0431"),
        ],
    );
    let tolerated = framed("dpp", "imprimir(1 != 2); // D0237\n");
    assert_eq!(
        check(&files(&[("a.dpp", &tolerated)]), ["a.dpp"], &Options::default()).diagnostics().len(),
        1
    );
}
