//! Habits from pseudocode and other languages: one error each, which says what to write.

use crate::{codes, in_principal, parse};

#[test]
fn the_fix_of_the_one_error_gives_what_was_meant() {
    for (wrong, right) in [
        ("si (a => 1) {}", "si (a >= 1) {}"),
        ("si (a =< 1) {}", "si (a <= 1) {}"),
        ("si (a > = 1) {}", "si (a >= 1) {}"),
        ("si (a === 1) {}", "si (a == 1) {}"),
        ("si (a !== 1) {}", "si (a <> 1) {}"),
        ("a = a ** 2;", "a = a ^ 2;"),
        ("a := 2;", "a = 2;"),
        ("entero a :=: 2;", "entero a = 2;"),
        ("a = .5;", "a = 0.5;"),
        ("a = 5.;", "a = 5.0;"),
        ("si (y > 0 y y < 3) {}", "si (y > 0 && y < 3) {}"),
        ("mientras ((a) or (b)) {}", "mientras ((a) || (b)) {}"),
        ("si (a) {} si no {}", "si (a) {} sino {}"),
        ("si (a) {} sino (b) {} sino {}", "si (a) {} sino si (b) {} sino {}"),
        ("si (a) {} elif (b) {}", "si (a) {} sino si (b) {}"),
        ("si (a) entonces {}", "si (a) {}"),
        ("regresar 1;", "retornar 1;"),
        ("mientras (a) { romper; }", "mientras (a) { detener; }"),
        ("a = sqrt(2);", "a = raiz(2);"),
    ] {
        let mut source = in_principal(wrong);
        let diagnostics = parse(&source).diagnostics;
        let [error] = &diagnostics[..] else { panic!("{wrong}: {diagnostics:?}") };
        let [edit] = error.fix().unwrap().edits() else { panic!("{wrong}: {error:?}") };
        source.replace_range(edit.span().range(), edit.replacement());
        assert_eq!(source, in_principal(right));
    }
}

#[test]
fn a_foreign_statement_is_one_error() {
    assert_eq!(codes(&in_principal("hacer { a++; } mientras (a < 3);")), ["D0225"]);
    assert_eq!(codes(&in_principal("cout << \"a\" << endl;")), ["D0220"]);
}

#[test]
fn the_same_words_stay_usable_as_names() {
    let source = "estructura hacer { entero y; } estructura O { hacer o; }
        entero abs(entero a) { retornar a; } vacio elif() {} vacio devolver(O y) {}
        vacio principal() {
            O o; entero y, cout, no, romper; romper++; devolver(o);
            si (y > o.o.y && cout < abs(y)) {} elif();
        }";
    assert_eq!(codes(source), [""; 0]);
}

#[test]
fn a_chain_of_foreign_operators_meets_the_limit() {
    let chain = |sign: &str| in_principal(&format!("si (a{}) {{}}", sign.repeat(20_000)));
    for (foreign, own) in [(" y a", " && a"), (" ** a", " ^ a")] {
        let mut found = codes(&chain(foreign));
        found.retain(|&code| code != "D0220");
        assert_eq!(found, codes(&chain(own)));
    }
}
