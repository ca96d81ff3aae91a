//! What a student reads. Each snapshot holds a program and its diagnostics.

use draco_diagnostics::{Locale, Report};

use crate::parse;

fn report(source: &str, locale: Locale) -> String {
    let parsed = parse(source);
    let report = Report::new(&parsed.sources, &parsed.diagnostics, locale).to_terminal(false);
    format!("{source}\n----\n{report}")
}

macro_rules! snapshots {
    ($($name:ident in $locale:ident: $source:literal)*) => {$(
        #[test]
        fn $name() {
            let report = report($source, Locale::$locale);
            insta::assert_snapshot!(report);
        }
    )*};
}

snapshots! {
    characters in English: "vacio principal() {
    ente$ro numero = 15;
    entero 0id = 1; @
    entero año = 3 – 1;
    año = 99999999999999999999;\u{200B}
}
/* sin cerrar"

    quotes in Spanish: r#"vacio principal() {
    imprimir(“hola”);
    imprimir("sin cerrar);
    si (nombre == "Ana) {
        imprimir("a: + a + ", b");
    }
    imprimir('hola');
    imprimir("C:\datos");
}"#

    brackets in English: "vacio uno() {
    si (a > 0) {
        imprimir(f(a);
    a = v[1);
}
vacio dos() {
    mientras (a > 0)
        a = a - 1;
    }
    a = a - 1);
}"

    unexpected_tokens in Spanish: "importar \"otro.dpp\";
numero entero = 10;
entero f(a, entero b) {
    entero c = ;
    entero para = 1;
    imprimir(a b);
    c = a > b ? 1;
    c = (a + si) * 2;
    si a > b {
        retornar a
    }
    c = a +
}
5;"

    misplaced in English: "imprimir(1);
imprimir(2);
doble(entero n) { retornar n * 2; }
vacio principal() {
    vacio dentro() { }
    si (a); { }
    a = 1;
    sino { }
    caso 1: a = 2;
    mientras (a) { };
}"

    java_words in Spanish: "public static void main(String[] args) {
    int[] a = new int[5];
    Nodo n = new Nodo();
    n.sig = new Nodo();
    if (a[0] != 1) System.out.println(true);
}"

    c_habits in English: "vacio principal() {
    si (a = 1 & b) { ++a; }
    b = --a + 1;
    a = (int) 2.5;
    imprimir \"hola\";
    do { a--; } while (a > 0);
}"
}
