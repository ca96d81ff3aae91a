//! Conditions, loops, calls, and the order in which things happen.

use dpp_codegen::Options;
use draco_syntax::limits::{MAX_CHAIN, MAX_NESTING};

use crate::support::{body_prints, compile, execute, prints};

/// Tries a condition as a jump, as a value and negated, all of which are compiled differently.
fn assert_condition(setting: &str, condition: &str, holds: bool) {
    body_prints(
        &format!(
            "{setting} booleano v = {condition}, n = !({condition});
             imprimir(v + 0); imprimir(1 - n);
             si ({condition}) {{ imprimir(1); }} sino {{ imprimir(0); }}
             imprimir(!({condition}) ? 0 : 1);"
        ),
        if holds { "1 1 1 1" } else { "0 0 0 0" },
    );
}

#[test]
fn every_comparison_in_every_form() {
    type Test = fn(&f64, &f64) -> bool;
    let comparisons: [(&str, Test); 6] = [
        ("==", f64::eq),
        ("<>", f64::ne),
        ("<", f64::lt),
        ("<=", f64::le),
        (">", f64::gt),
        (">=", f64::ge),
    ];
    for (sign, test) in comparisons {
        for (left, right) in
            [(0.0, 0.0), (0.0, 0.5), (-2.0, 0.0), (3.0, 3.0), (3.0, 7.0), (7.5, 7.0)]
        {
            assert_condition("", &format!("{left} {sign} {right}"), test(&left, &right));
        }
    }
}

#[test]
fn every_mix_of_logic_with_variables_and_with_constants() {
    for bits in 0..8 {
        let [a, b, c] = [1, 2, 4].map(|bit| bits & bit != 0);
        let forms = [
            ("A && B || C", a && b || c),
            ("A && (B || !C)", a && (b || !c)),
            ("!(A || B) || B && C", !(a || b) || b && c),
            ("(A ? B : C) && (C || A)", (if a { b } else { c }) && (c || a)),
        ];
        let word = |value| if value { "verdadero" } else { "falso" };
        let setting = format!("booleano A = {}, B = {}, C = {};", word(a), word(b), word(c));
        for (form, holds) in forms {
            assert_condition(&setting, form, holds);
            assert_condition(
                "",
                &form.replace('A', word(a)).replace('B', word(b)).replace('C', word(c)),
                holds,
            );
        }
    }
}

#[test]
fn evaluation_goes_from_left_to_right_and_stops_early() {
    prints(
        "entero g = 1;
         booleano dice(booleano b) { imprimir(b); retornar b; }
         entero sube() { g = g * 10; retornar g; }
         cadena tres(entero a, decimal b, entero c) { retornar a + \",\" + b + \",\" + c; }
         principal() {
             si (dice(falso) && dice(verdadero) || dice(verdadero) || dice(falso)) { imprimir(g + sube() + g); }
             imprimir(tres(g, sube(), g));
             imprimir(tres(7, g / 8, longitud(tres(g, 0, sube()))));
             entero n = 1;
             imprimir(tres(n, n++, n + sube()));
         }",
        "falso verdadero 21 10,100.0,100 7,12.5,12 1,1.0,10002",
    );
}

#[test]
fn loops() {
    body_prints(
        "para (entero i = 0; i < 10; i++) {
             si (i == 1) { continuar; } sino si (i == 4) { detener; }
             entero j;
             mientras (verdadero) { j++; si (j <= i) { continuar; } detener; imprimir(\"no\"); }
             imprimir(j);
         }
         mientras (falso) { imprimir(\"no\"); }
         para (;;) { retornar; }
         imprimir(\"no\");",
        "1 3 4",
    );
}

#[test]
fn a_switch_falls_through() {
    body_prints(
        "para (entero i = 0; i < 5; i++) {
             selecciona (i) { caso 0: imprimir(\"a\"); caso 1: imprimir(\"b\"); detener;
                              defecto: imprimir(\"d\"); caso 1 + 1: imprimir(\"c\"); continuar;
                              caso 3: selecciona (i * 2) { caso 6: imprimir(\"e\"); detener; } }
             imprimir(i);
         }
         selecciona (9) { caso 1: imprimir(\"no\"); }
         selecciona (\"ab\") { caso \"ba\": imprimir(\"no\"); caso \"ab\": imprimir(\"sí\"); }
         selecciona (\"x\") { caso nulo: imprimir(\"no\"); caso 'x': imprimir(\"x\"); }
         selecciona (1 > 2) { caso verdadero: imprimir(\"no\"); caso 0: imprimir(\"f\"); }",
        "a b 0 b 1 c e 3 d c sí x f",
    );
}

#[test]
fn overloads_and_recursion() {
    prints(
        "cadena f(entero x) { retornar \"e\" + x; }
         cadena f(decimal x) { retornar \"d\" + x; }
         cadena f(caracter x) { retornar \"c\" + x; }
         cadena f(cadena x, cadena y) { retornar x + y; }
         cadena g(decimal x) { retornar \"d\"; }
         cadena g(booleano x, entero y) { retornar \"b\" + y; }
         entero ack(entero m, entero n) { retornar m == 0 ? n + 1 : n == 0 ? ack(m - 1, 1) : ack(m - 1, ack(m, n - 1)); }
         principal() { imprimir(f(f(ack(2, 3)), f(f(1 / 2), f('z')))); imprimir(g(1) + g(1, 7 / 2)); }",
        "e9d0.5cz db3",
    );
}

#[test]
fn names_that_dasm_would_confuse_stay_apart() {
    let names =
        ["f", "F", "Int", "concat", "PRINCIPAL", "calc", "ret", "End", "fin", "Point", "nuevo_S"];
    let declared: String =
        names.map(|name| format!("cadena {name}() {{ retornar \"{name}\"; }}\n")).concat();
    let calls = names.map(|name| format!("{name}()")).join(" + \" \" + ");
    prints(
        &format!(
            "{declared} estructura S {{ entero x = 1; }} Principal() {{ S s; imprimir({calls} + (s.x + 1)); }}"
        ),
        &(names.join(" ") + "2"),
    );
}

#[test]
fn the_programs_own_function_wins_where_it_fits() {
    prints(
        "entero longitud(cadena s) { retornar -1; } entero cuadrado(entero n) { retornar n * n; }
         principal() { entero v[2]; cuadrado(0, 0, \"#000\", 1, 1); imprimir(longitud(\"a\") + \" \" + cuadrado(longitud(v))); }",
        "-1 4",
    );
}

#[test]
fn a_function_that_ends_without_returning_gives_the_default() {
    prints(
        "estructura S { entero x; } entero siete() { retornar 7; }
         entero e() { siete(); } decimal d() {} booleano b() {} cadena s() {} S r() {} entero[] v() {}
         principal() { imprimir(e() + \" \" + d() + b() + s() + (r() == nulo) + (v() == nulo)); }",
        "0 0.0falsoverdaderoverdadero",
    );
}

#[test]
fn globals_have_defaults_before_their_turn() {
    prints(
        "estructura P { cadena nombre = \"p\"; }
         entero antes = mira();
         entero n = 2, cuenta; cadena s = \"s\", ts[2] = {\"a\", \"b\"}; entero v[2], w[n]; P p;
         entero mira() {
             imprimir(n + s + ts[1] + longitud(w) + p.nombre);
             cuenta++; v[1]++; p.nombre += \"!\";
             retornar 1;
         }
         principal() { mira(); imprimir(cuenta + \" \" + v[1]); }",
        "00p 2sb2p! 2 2",
    );
}

#[test]
fn imported_globals_come_first() {
    let files = [
        "entero a = b + 1; principal() { imprimir(a); }",
        "entero b = c * 10; principal() { imprimir(\"no\"); }",
        "entero c = 4;",
    ];
    assert_eq!(execute(compile(&files, Options::default()), "").host.output(), "41\n");
}

#[test]
fn the_deepest_programs_fit_the_stack_of_a_thread() {
    let (chain, depth) = (MAX_CHAIN - 10, MAX_NESTING - 10);
    let nested =
        |inner: String| format!("{}{inner}{}", "si (b) {".repeat(depth), "}".repeat(depth));
    let programs = [
        (format!("0{}", " + 1".repeat(chain)), chain.to_string()),
        (format!("b{}", " && b".repeat(chain)), "verdadero".to_owned()),
        (format!("{}7", "0 ? 0 : ".repeat(chain)), "7".to_owned()),
        (format!("{}b", "!".repeat(chain)), "verdadero".to_owned()),
        (format!("n{}.x", ".sig".repeat(chain)), "0".to_owned()),
        (format!("n{}.x", ".v[0]".repeat(chain / 2)), "0".to_owned()),
    ];
    let setting = "estructura N { entero x; N sig, v[1]; } booleano b = 1; N n; entero f(entero a, entero b) { retornar b; }";
    let assert = |body, expected: &str| {
        prints(&format!("{setting} principal() {{ n.sig = n; n.v[0] = n; {body} }}"), expected);
    };
    for (expression, expected) in programs {
        assert(nested(format!("imprimir({expression});")), &expected);
    }
    assert(format!("imprimir({}1{});", "f(n.x, ".repeat(depth), ")".repeat(depth)), "1");
}
