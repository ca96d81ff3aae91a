//! Slips that any language can have. Each gives one error of its own, and nothing follows from it.

mod common;

use draco_driver::{Locale, MemoryFiles, Options, Outcome, check};
use draco_syntax::limits::MAX_ERRORS;

use self::common::framed;

fn checked(extension: &str, source: &str) -> Outcome {
    let name = format!("a.{extension}");
    check(&MemoryFiles::new().with(&name, source), [&name], &Options::default())
}

#[track_caller]
fn assert_errors(codes: &[&str], cases: &[(&str, &str)]) {
    for (extension, text) in cases {
        let outcome = checked(extension, &framed(extension, text));
        let errors = outcome.diagnostics().iter().filter(|it| it.is_error());
        let found: Vec<_> = errors.map(|it| it.code().id()).collect();
        assert_eq!(found, codes, "{}", outcome.report(Locale::English).to_terminal(false));
    }
}

/// The fix of the first error turns `wrong` into `right`, which has no errors.
#[track_caller]
fn assert_mended(extension: &str, wrong: &str, right: &str) {
    let mut source = framed(extension, wrong);
    let outcome = checked(extension, &source);
    let error = outcome.diagnostics().iter().find(|it| it.is_error()).unwrap();
    for edit in error.fix().unwrap().edits().iter().rev() {
        source.replace_range(edit.span().range(), edit.replacement());
    }
    assert_eq!(source, framed(extension, right));
    assert_errors(&[], &[(extension, right)]);
}

#[test]
fn a_name_with_spaces() {
    let cases = [
        ("dpp", "entero mi variable = 3; imprimir(mi variable + 1);"),
        ("dpp", "entero nota del curso; imprimir(nota); curso = 2;"),
        ("dpp", "!entero el doble(entero n) { retornar n; } entero x = el doble(2);"),
        ("dpp", "!entero f(entero el lado) { retornar el lado; } entero x = f(2);"),
        ("dpp", "!estructura P { entero la edad; } principal() { P p; p.la edad = 2; }"),
        ("djs", "var mi numero :=: 3; Print(mi numero);"),
        ("qz", "int mi numero = 3; println(mi numero);"),
        ("acl", "entero mi numero = 3; mostrar[mi numero];"),
        ("ome", "Var int mi numero = 3\nPrint(mi numero)"),
        ("td", "entero mi numero = 3; escribir(mi numero);"),
    ];
    assert_errors(&["D0296"], &cases);
    assert_mended("dpp", "entero mi variable = 3;", "entero mi_variable = 3;");
    assert_mended("dpp", "entero a b; a = 1; b = a;", "entero a, b; a = 1; b = a;");
    assert_errors(&["D0202"], &[("dpp", "entero b; entero a b = 2; imprimir(a);")]);
}

#[test]
fn a_short_update_that_the_language_lacks() {
    let cases = [
        ("dpp", "entero x = 5; x %= 2;"),
        ("dpp", "para (entero i = 9; i > 1; i ^= 2) { }"),
        ("qz", "int x = 5; if (x > 1) x %= 2;"),
        ("acl", "entero x = 5; x %= 2;"),
        ("ome", "Var int v[2]\nv[0]++"),
        ("td", "entero x = 5; x ^= 2;"),
    ];
    assert_errors(&["D0294"], &cases);
    assert_mended("dpp", "entero v[1]; v[0] %= 2;", "entero v[1]; v[0] = v[0] % 2;");
    assert_mended("djs", "var x = 3; x ^= 2;", "var x = 3; x :=: x ^ 2;");
}

#[test]
fn a_decimal_comma() {
    let cases = [
        ("dpp", "decimal x = 3,5; imprimir(x);"),
        ("dpp", "decimal x; x = 3,5 * 2;"),
        ("dpp", "si (1 > 2,5) { }"),
        ("djs", "var x :=: 2,5; Print(x);"),
        ("qz", "double x = 3,5;"),
        ("acl", "real x = 3,5;"),
        ("ome", "Var float x = 3,5"),
        ("td", "real x = 3,5;"),
    ];
    assert_errors(&["D0295"], &cases);
    assert_mended("dpp", "decimal x = 3,5;", "decimal x = 3.5;");
    assert_errors(
        &["D0201"],
        &[("dpp", "entero m[2][2]; m[1,1] = 2;"), ("dpp", "entero v = 1,2,3;")],
    );
}

#[test]
fn a_list_of_values_in_the_wrong_brackets_or_place() {
    assert_errors(&["D0244"], &[("dpp", "entero v[3]; v = [1, 2, 3];")]);
    assert_mended(
        "dpp",
        "entero v[1], m[2][2] = [[1, v[0]], [3, 4]];",
        "entero v[1], m[2][2] = {{1, v[0]}, {3, 4}};",
    );
    let cases = [
        ("dpp", "imprimir(longitud([1, 2]));"),
        ("djs", "var v :=: [1, 2];"),
        ("acl", "Arreglo<entero> v = {1, 2};"),
        ("ome", "Var int v[1] = [1, 2]"),
        ("td", "entero v = [1, 2];"),
    ];
    assert_errors(&["D0299"], &cases);
}

#[test]
fn a_type_that_converts_nothing() {
    let cases = [
        ("dpp", "booleano b = booleano(1);"),
        ("qz", "int i = int(3.5);"),
        ("acl", "cadena s = cadena[3];"),
        ("ome", "Var String s = String(3)"),
        ("td", "texto s = texto(3);"),
    ];
    assert_errors(&["D0298"], &cases);
    assert_errors(&[], &[("dpp", "cadena(1, 2, \"#FFF\", \"a\");"), ("qz", "println(String(3));")]);
}

#[test]
fn an_array_declared_as_in_another_language() {
    let cases = [
        ("acl", "entero[] v; v.agregar[1];"),
        ("acl", "entero v[5]; v[0] = 1;"),
        ("acl", "!publica clase A { privada entero v[3]; publica principal[] { mostrar[v[0]]; } }"),
        ("acl", "!publica clase A { publica f[entero[] v] { } publica principal[] { } }"),
        ("ome", "Var int[] v\nv[0] = 1"),
        ("td", "entero v[5]; v[0] = 1; escribir(v[0]);"),
        ("djs", "var v[5]; v[0] :=: 1; Print(v[0]);"),
    ];
    assert_errors(&["D0297"], &cases);
}

#[test]
fn an_unclosed_bracket_in_a_method_hides_no_later_error() {
    let other_method =
        "!publica clase A { publica f[] { mostrar[1; } publica principal[] { y = 2; } }";
    let class = "!Start\n<Class> a {\nDef Void f() {\nPrint(1\ny = 2\n}\n}\nFinish";
    let cases = [("acl", "mostrar[1; y = 2;"), ("acl", other_method), ("ome", class)];
    assert_errors(&["D0203", "D0301"], &cases);
}

#[test]
fn a_method_without_its_brace_takes_no_result_from_its_first_variable() {
    let source = "!publica clase A { publica principal[] entero n; n = 1; } }";
    assert_errors(&["D0204"], &[("acl", source)]);
}

#[test]
fn a_flood_of_errors_is_one() {
    let [strays, closers] = ["¬ ", ");"].map(|mistake| mistake.repeat(MAX_ERRORS + 1));
    let lexical = ["dpp", "djs", "qz", "acl", "ome", "td"].map(|language| (language, &*strays));
    assert_errors(&["D0209"], &lexical);
    assert_errors(&["D0209"], &[("td", &"a = ;".repeat(MAX_ERRORS + 1)), ("dpp", &closers)]);
    assert_errors(&["D0514"], &[("dasm", &strays)]);
}

#[test]
fn rare_forms_are_no_slips() {
    let cases = [
        ("dpp", "entero a; selecciona (a) { caso a > 1 ? 1 : 2: detener; }"),
        ("dpp", "booleano caso; caso ? leerEntero() : leerEntero();"),
        ("ome", "!Start\nVoid Main() { Def Void f() { } f() }\nVar int x\nFinish"),
    ];
    assert_errors(&[], &cases);
}
