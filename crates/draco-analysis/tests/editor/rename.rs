use draco_analysis::{MAX_PROJECT_ENTRIES, Refusal};

use crate::support::{Editor, dasm, dpp, script};

/// The new text of each changed file, in the order of their paths.
fn renamed(editor: &Editor, name: &str) -> Result<Vec<String>, Refusal> {
    let changes = editor.workspace.rename(&editor.path, editor.point, name)?;
    Ok(changes.iter().map(|(path, replacements)| editor.applied(path, replacements)).collect())
}

#[test]
fn only_the_name_under_the_cursor_changes() {
    let cases = [
        (
            dpp(
                "entero ‸x; // x\nvacio f() { entero x = x; este.x = x; imprimir(\"🐉x\" + este.x); }",
            ),
            "entero z; // x\nvacio f() { entero x = z; este.z = x; imprimir(\"🐉x\" + este.z); }",
        ),
        (
            dpp("estructura ‸C { C C; }\r\nC C(C[] c) { retornar c[0].C; }"),
            "estructura z { z C; }\r\nz C(z[] c) { retornar c[0].C; }",
        ),
        (
            dpp("vacio f(entero a) { f(\"\"); }\nvacio f(cadena a) { ‸f(1); }"),
            "vacio z(entero a) { f(\"\"); }\nvacio f(cadena a) { z(1); }",
        ),
        (
            dpp(
                "entero ‸x;\nvacio f() {\n  raiz(x;\n  x = 1;\n}\nvacio g() {\n  entero y, x = (1;\n  x++;\n}",
            ),
            "entero z;\nvacio f() {\n  raiz(z;\n  z = 1;\n}\nvacio g() {\n  entero y, x = (1;\n  x++;\n}",
        ),
        (
            script("var Print; PRINT :=: 1; Print(‸print); var pRint;"),
            "var z; z :=: 1; Print(z); var z;",
        ),
        (
            dasm("$fin\nFunction f\nFIN:\nBr ‸$Fin Br_if fin\nEnd\nBr $fin"),
            "$fin\nFunction f\nz:\nBr $z Br_if z\nEnd\nBr $fin",
        ),
    ];
    for (editor, expected) in cases {
        assert_eq!(renamed(&editor, "z").unwrap(), [expected]);
    }
    assert_eq!(
        renamed(&dasm("Call ‸F Function $f End"), "$g").unwrap(),
        ["Call g Function $g End"]
    );
    assert_eq!(renamed(&script("var ‸a; a++;"), "A").unwrap(), ["var A; A++;"]);
}

#[test]
fn a_rename_goes_into_importers_and_their_own_entries() {
    let editor = Editor::new(&[
        ("b.dpp", "estructura P { entero ‸x; }\nvacio principal() { P p; p.x = 1; }"),
        ("a.dpp", "importar(\"b.dpp\");\nvacio principal() { P q; imprimir(q.x); }"),
        ("c.dpp", "estructura P { entero x; }"),
    ]);
    assert_eq!(
        renamed(&editor, "ancho").unwrap(),
        [
            "importar(\"b.dpp\");\nvacio principal() { P q; imprimir(q.ancho); }",
            "estructura P { entero ancho; }\nvacio principal() { P p; p.ancho = 1; }"
        ]
    );
}

#[test]
fn what_is_not_the_program_s_own_cannot_be_renamed() {
    let prepared = |editor: Editor| editor.workspace.prepare_rename(&editor.path, editor.point);
    assert_eq!(prepared(dpp("‸entero x;")), Err(Refusal::Reserved("entero".into())));
    assert_eq!(prepared(script("‸Print(1);")), Err(Refusal::Reserved("Print".into())));
    assert_eq!(prepared(dasm("Call ‸$sqrt")), Err(Refusal::Reserved("$sqrt".into())));
    assert_eq!(prepared(dpp("vacio ‸principal() {}")), Err(Refusal::Entry("principal".into())));
    assert_eq!(
        prepared(dasm("Function ‸$Principal End")),
        Err(Refusal::Entry("$Principal".into()))
    );
    assert_eq!(prepared(dpp("‸Principal() {}")), Err(Refusal::Entry("Principal".into())));
    assert_eq!(prepared(dpp("entero ‸x = (1;")), Err(Refusal::BrokenDeclaration("x".into())));
    assert_eq!(prepared(dpp("entero x = ‸nadie;")), Err(Refusal::NoName));
    assert_eq!(prepared(dpp("entero x = 1‸2;")), Err(Refusal::NoName));
    assert_eq!(prepared(dasm("‸$fin")).unwrap().1, "fin");
}

#[test]
fn a_new_name_must_be_a_free_one() {
    let (variable, page, label) = (dpp("entero ‸x;"), script("var ‸x;"), dasm("‸$x"));
    for (editor, name) in [
        (&variable, "si"),
        (&variable, "imprimir"),
        (&page, "WHILE"),
        (&page, "oval"),
        (&label, "add"),
    ] {
        assert_eq!(renamed(editor, name), Err(Refusal::Reserved(name.into())));
    }
    for name in ["", "1a", "a b", "a-b", " a", "a;", "🐉", "a\r\n", "a//"] {
        for editor in [&variable, &page, &label] {
            assert_eq!(renamed(editor, name), Err(Refusal::InvalidName(name.into())));
        }
    }
    assert!(renamed(&variable, "vacío").is_err() && renamed(&variable, "año").is_ok());
    assert_eq!(
        renamed(&dpp("vacio ‸f() {}"), "principal"),
        Err(Refusal::Entry("principal".into()))
    );
}

#[test]
fn a_collision_is_refused() {
    let importer = "importar(\"b.dpp\");\nentero y;";
    for editor in [
        dpp("entero ‸x;\nentero y;"),
        dpp("vacio f(entero ‸x) {\n entero y; }"),
        dpp("estructura P { entero ‸x;\n cadena y; }"),
        dpp("vacio ‸f() {}\nvacio y(entero n) {}"),
        script("var ‸x;\nvar Y;"),
        dasm("‸$x\nY:"),
        Editor::new(&[("b.dpp", "entero ‸x;"), ("a.dpp", importer)]),
    ] {
        let refusal = renamed(&editor, "y").unwrap_err();
        assert!(matches!(refusal, Refusal::Taken { line: 2, .. }), "{refusal:?}");
    }
}

#[test]
fn a_capture_is_refused_but_harmless_hiding_is_not() {
    let importer = "importar(\"b.dpp\");\nvacio f(entero y) { x = y; }";
    for editor in [
        dpp("entero ‸x; vacio f() { entero y; x = 1; }"),
        dpp("entero y; vacio f() { entero ‸x; y = 1; }"),
        dpp("vacio f() { entero ‸x; y = 1; }"),
        Editor::new(&[("b.dpp", "entero ‸x;"), ("a.dpp", importer)]),
    ] {
        let refusal = renamed(&editor, "y").unwrap_err();
        assert!(matches!(refusal, Refusal::Captures { .. }), "{refusal:?}");
    }
    assert!(renamed(&dpp("entero y; vacio f() { y = 1; entero ‸x; x = 2; }"), "y").is_ok());
    assert!(renamed(&dpp("vacio y() {} entero ‸x;"), "y").is_ok());
    assert!(renamed(&dasm("‸$x Function f $y End"), "y").is_ok());
}

#[test]
fn a_project_too_large_to_search_refuses_only_shared_names() {
    let names: Vec<_> = (0..MAX_PROJECT_ENTRIES).map(|n| format!("{n}.txt")).collect();
    let crowded = |text| {
        let others = names.iter().map(|name| (name.as_str(), ""));
        Editor::new(&[("a.dpp", text)].into_iter().chain(others).collect::<Vec<_>>())
    };
    assert_eq!(renamed(&crowded("entero ‸x;"), "y"), Err(Refusal::ProjectTooLarge));
    assert!(renamed(&crowded("vacio f(entero ‸x) {}"), "y").is_ok());
}
