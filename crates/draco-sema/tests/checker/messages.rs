//! The wording of every diagnostic, beside the program that causes it.

use std::collections::BTreeSet;

use draco_diagnostics::Locale;

use crate::support::{check, check_files, check_whole};

const PROGRAMS: [(&str, &str); 10] = [
    (
        "names",
        "estructura Punto { entero x, altura; }
entero antes = despues;
entero despues = despues + 1;
entero doble(entero n) { retornar n * 2; }
decimal doble(entero otro) { retornar 0; }
vacio principal() {
    entero contador;
    contdaor = 1;
    { entero dentro; }
    imprimir(dentro);
    imprimir(doble);
    imprimr(1);
    punto p;
    Punto q = Punto();
    q.altrua = 1;
    q.z = 1;
    este.contador = 1;
    contador.x = 1;
    cadena contador;
}",
    ),
    (
        "types",
        "vacio nada() {}
vacio principal() {
    entero a = 3.5;
    cadena s = a;
    si (a) {}
    imprimir(\"a\" - 1);
    imprimir('a' + 'b');
    imprimir(1 < a < 3);
    s++;
    imprimir(a > 0 ? 1 : \"no\");
    decimal d = 3000000000;
    caracter c = '€';
    vacio v;
    a = nada();
    a + 1 = 2;
}",
    ),
    (
        "arrays",
        "vacio principal() {
    entero v[4] = {1, 2, 6, 24, 120};
    entero m[2][2] = {{1, 2}, {3}};
    entero n[2][1] = {1, 2};
    entero w[];
    entero x = {1};
    cadena t[1] = {1};
    v = m[0];
    v[0][1] = 1;
    x[0] = 1;
    x = m[0];
}",
    ),
    (
        "calls",
        "vacio uno(entero x) {}
vacio f(entero a, decimal b) {}
vacio f(decimal a, entero b) {}
vacio principal() {
    entero v[1];
    uno();
    uno(\"1\");
    f(\"a\");
    f(1, 1);
    imprimir(v);
    punto(1, 1, \"rojo\", 1);
    cuadrado(1, 1, \"#F00\", 1);
}",
    ),
    (
        "statements",
        "entero f() { retornar; }
entero g() { retornar \"1\"; }
vacio h() { retornar 1; }
entero principal() {
    detener;
    continuar;
    selecciona (1) {
        caso 1:
        caso 1:
        caso \"a\":
        defecto:
        defecto:
    }
    retornar 0;
}",
    ),
    (
        "tolerated",
        "entero signo(entero n) {
    si (n > 0) { retornar 1; }
}
Principal() {
    entero v[2], mitad = 7 / 2;
    v[1.5] = 0;
    imprimir(verdadero == falso);
    imprimir(\"es \" + falso);
    point(1, 1, \"#000\", 1);
    punto(1, 1, \"#FFFF\", 1);
}",
    ),
    (
        "warnings",
        "vacio principal() {
    entero olvidada;
    entero suma, veces = 1;
    imprimir(\"roma\" == \"amor\");
    retornar;
    imprimir(suma / veces);
}",
    ),
    ("unused_results", "vacio f(entero n) {\n    n == 3;\n    n + 1;\n}"),
    (
        "suspicions",
        "vacio f(entero n, cadena s) {
    n <- 5;
    imprimir(s == \"sol\");
    imprimir(n / 10 % 10);
    leerEntero();
    para (entero i = 0; i > 9; i++) {}
    para (entero i = 0; i > n; i++) {}
    mientras (n > 0) {}
    selecciona (n) {
        caso 1: imprimir(1);
        caso 2: imprimir(2);
    }
}",
    ),
    ("entry_with_parameters", "vacio principal(cadena argumentos[]) {}"),
];

const IMPORTING: [(&str, &str); 2] =
    [("a.dpp", "importar(\"b.dpp\");\ndecimal d = raiz(2);"), ("b.dpp", "vacio principal() {}")];

const QUETZAL_SUSPICIONS: (&str, &str) =
    ("a.qz", "int n;\ndouble x = n / 2;\nprintln(x == \"5\");");

#[test]
fn suspicions_in_spanish() {
    let dpp = PROGRAMS.iter().find(|(name, _)| *name == "suspicions").unwrap().1;
    let outcomes = [check_whole(dpp), check_files(&[QUETZAL_SUSPICIONS], false)];
    insta::assert_snapshot!(outcomes.map(|outcome| outcome.rendered(Locale::Spanish)).concat());
}

#[test]
fn each_program_is_told_what_is_wrong() {
    for (name, source) in PROGRAMS {
        insta::assert_snapshot!(
            name,
            format!("{source}\n\n{}", check_whole(source).rendered(Locale::English))
        );
    }
}

#[test]
fn in_spanish() {
    let (_, source) = PROGRAMS[3];
    insta::assert_snapshot!(format!("{source}\n\n{}", check(source).rendered(Locale::Spanish)));
}

#[test]
fn strict_mode_with_an_import() {
    insta::assert_snapshot!(check_files(&IMPORTING, true).rendered(Locale::English));
}

#[test]
fn every_code_has_an_example() {
    let mut seen: BTreeSet<_> =
        PROGRAMS.iter().flat_map(|(_, source)| check_whole(source).codes()).collect();
    seen.extend(check_files(&IMPORTING, true).codes());
    seen.extend(check(&crate::limits::beyond_the_limits()).codes());
    seen.extend(crate::features::WRONG.iter().flat_map(|files| check_files(files, false).codes()));
    seen.extend(check_files(&[QUETZAL_SUSPICIONS], false).codes());
    assert_eq!(seen, draco_sema::CATALOGUE.codes.iter().map(|code| code.id()).collect());
}

#[test]
fn following_the_fixes_mends_the_program() {
    let source = "entero total; Principal() { Entero n = Total; total = 3.5; point(7 / 2, 1, \"#FFFF\", 1); }";
    let outcome = check(source);
    let fixes = outcome.diagnostics().iter().map(|diagnostic| diagnostic.fix().unwrap());
    let mut edits: Vec<_> = fixes.flat_map(|fix| fix.edits()).collect();
    edits.sort_by_key(|edit| edit.span());
    let mut mended = source.to_owned();
    for edit in edits.iter().rev() {
        mended.replace_range(edit.span().range(), edit.replacement());
    }
    assert!(check(&mended).diagnostics().is_empty(), "{mended}");
    assert!(mended.ends_with("total = entero(3.5); punto(entero(7 / 2), 1, \"#00FFFF\", 1); }"));
}
