//! Applying the certain fixes leads to clean D++.

use crate::{codes, in_principal, parse};

/// Applies every certain fix that overlaps no earlier one, until none is left.
fn fixed(source: &str) -> String {
    let mut source = source.to_owned();
    for _ in 0..10 {
        let diagnostics = parse(&source).diagnostics;
        let mut edits: Vec<&draco_diagnostics::Edit> = Vec::new();
        for fix in diagnostics.iter().filter_map(|d| d.fix()).filter(|fix| fix.is_certain()) {
            let mut pairs =
                fix.edits().iter().flat_map(|a| edits.iter().map(|b| (a.span(), b.span())));
            if pairs.all(|(a, b)| a.end() < b.start() || b.end() < a.start()) {
                edits.extend(fix.edits());
            }
        }
        if edits.is_empty() {
            return source;
        }
        edits.sort_by_key(|edit| edit.span());
        for edit in edits.iter().rev() {
            source.replace_range(edit.span().range(), edit.replacement());
        }
    }
    panic!("the fixes never end:\n{source}")
}

#[test]
fn a_java_program_becomes_dpp() {
    let source = fixed(
        r#"struct Nodo {
    private int valor
    public String nombre = “nodo”;
};

private static boolean par(int n) {
    if (n % 2 != 0)
        return false;
    else
        return true
}

public static void main(String[] args) {
    Nodo n = new Nodo()
    int[] datos = new int[5];
    double m[][] = new double[2][datos[0] + 1];
    char[] letras = new char[] {'a', 'b'};
    int end = 3;
    for (int i = 0; i < end; ++i) {
        if (par(i)) continue; else if (n == null) break;
        System.out.println(Math.sqrt(i))
    };
    do {
        --end;
    } while (end > 0 && true);
    switch (end) {
        case 0: System.out.println(); break;
        default: return;
    }
}
"#,
    );
    assert_eq!(codes(&source), [""; 0], "{source}");
    insta::assert_snapshot!(source);
}

#[test]
fn small_programs() {
    for (source, expected) in [
        ("int main(void) { return 0; }", "vacio principal() { retornar; }"),
        ("int main() { return 1 }", "vacio principal() { retornar; }"),
        ("main() { }", "vacio principal() { }"),
        ("void main() { } principal() { main(); }", "vacio main() { } principal() { main(); }"),
        ("public class A { static void main() { } }", " vacio principal() { } "),
        ("struct P { struct P otro; };", "estructura P { P otro; };"),
        ("int int = 1;", "entero int = 1;"),
        ("principal() { si (a); { } }", "principal() { si (a) { } }"),
        (
            "principal() { si (a) si (b) f(); sino g(); }",
            "principal() { si (a) { si (b) { f(); } sino { g(); } } }",
        ),
    ] {
        assert_eq!(fixed(source), expected);
    }
}

#[test]
fn guesses_are_not_applied() {
    for statements in [
        "si (a = 1) { }",
        "x = ++i;",
        "entero a = 1 entero b = 2;",
        "imprimir(1;",
        "static entero veces;",
        "do { continuar; } mientras (a);",
        "System.out.print(1);",
        "Nodo n = new Nodo(1);",
        "\n    si (a)\n        f();\n        g();\n",
    ] {
        let source = in_principal(statements);
        assert_eq!(codes(&source).len(), 1, "{source}");
        assert_eq!(fixed(&source), source);
    }
}
