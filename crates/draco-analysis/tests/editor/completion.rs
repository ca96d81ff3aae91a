use draco_analysis::Settings;

use crate::support::{Editor, dasm, dpp, script};

const SHAPES: &str = "estructura Punto { entero x, y; }
estructura Ruta { Punto paradas[3]; Ruta sig; }
Punto origen;
Punto buscar(entero n) { retornar origen; }
Ruta buscar(cadena nombre) { retornar nulo; }
";

#[test]
fn only_names_in_scope_are_offered_the_nearest_first() {
    let editor = dpp("entero g;
vacio otra(entero ajeno) { entero suyo; }
vacio f(entero p) {
    entero a;
    si (a > 0) { entero cerrado; }
    para (entero i = 0; i < 3; i++) {
        entero b;
        ‸
        entero tarde;
    }
}
entero final;");
    assert_eq!(editor.own_names(), ["b", "i", "a", "p", "g", "otra", "f", "final"]);
}

#[test]
fn scopes_hold_in_unfinished_source() {
    let cases: [(&str, &[&str]); 10] = [
        ("vacio f(entero p) {\n    entero a;\n    ‸", &["a", "p", "f"]),
        (
            "vacio f(entero p) {\n    entero a;\n    si (a > 0) { entero b; }\n    ‸",
            &["a", "p", "f"],
        ),
        ("vacio f(entero p) { entero a; }‸", &["f"]),
        ("vacio f(entero p) { entero a; }\n‸", &["f"]),
        ("vacio f() {\n    para (entero i = 0; i < 3; i++) { }\n    ‸\n}", &["f"]),
        ("vacio f() {\n    para (entero i = 0; ‸\n}", &["i", "f"]),
        ("vacio f() {\n    para (entero i = 0; i < ‸)\n}", &["i", "f"]),
        ("vacio f() {\n    entero a = (1, b;\n    imprimir(‸\n}", &["a", "f"]),
        (
            "vacio f() {\n    selecciona (1) {\n    caso 1:\n        entero c;\n        ‸\n    }\n}",
            &["c", "f"],
        ),
        ("entero x;\nvacio f() { cadena x; imprimir(x‸ }", &["x", "f"]),
    ];
    for (text, names) in cases {
        assert_eq!(dpp(text).own_names(), names, "{text}");
    }
}

#[test]
fn members_follow_any_receiver_in_an_unfinished_statement() {
    let point: &[&str] = &["x", "y"];
    let route: &[&str] = &["paradas", "sig"];
    let cases = [
        ("p.‸", point),
        ("p.x‸", point),
        ("imprimir(1 + p.‸", point),
        ("entero n = (p).‸", point),
        ("si (origen.‸", point),
        ("imprimir(buscar(1).‸", point),
        ("imprimir(buscar(\"a\").‸", route),
        ("buscar(p.x).‸", point),
        ("r.sig.sig.‸", route),
        ("r.paradas[p.x + 1].‸", point),
        ("imprimir(m[0][1].‸", point),
        ("este.origen.‸", point),
        ("para (Ruta q = r; q.‸", route),
        ("este.‸", &["origen"]),
        ("imprimir(este.‸", &["origen"]),
        ("m[0].‸", &[]),
        ("r.paradas.‸", &[]),
        ("p.x.‸", &[]),
        ("Punto.‸", &[]),
        ("nadie.‸", &[]),
        ("imprimir(3.‸", &[]),
    ];
    for (statement, members) in cases {
        for after in ["", "\n}", "\n    imprimir(1);\n}", ";\n}"] {
            let text = format!(
                "{SHAPES}vacio principal() {{\n    Punto p, m[2][2];\n    Ruta r;\n    {statement}{after}"
            );
            assert_eq!(dpp(&text).labels(), members, "{statement}{after}");
        }
    }
}

#[test]
fn an_inner_variable_hides_the_outer_one_s_members() {
    let text = format!("{SHAPES}vacio f() {{ Ruta origen; imprimir(origen.‸ }}");
    assert_eq!(dpp(&text).labels(), ["paradas", "sig"]);
}

#[test]
fn imported_names_are_offered() {
    let editor =
        Editor::new(&[("a.dpp", "importar(\"b.dpp\");\nvacio f() { ‸ }"), ("b.dpp", SHAPES)]);
    assert_eq!(editor.own_names(), ["f", "Punto", "Ruta", "origen", "buscar"]);
}

#[test]
fn keywords_and_built_ins_are_offered_in_their_proper_spelling() {
    let has = |editor: &Editor, word: &str| editor.labels().iter().any(|label| label == word);
    let lax = dpp("vacio f() { ‸ }");
    for word in ["mientras", "entero", "selecciona", "este", "imprimir", "linea", "raiz"] {
        assert!(has(&lax, word) && has(&dpp("‸"), word), "{word}");
    }
    assert!(!has(&lax, "line") && !has(&lax, "línea"));
    let strict = Editor::with(Settings { strict: true, ..Settings::default() }, &[("a.dpp", "‸")]);
    assert!(has(&strict, "imprimir") && !has(&strict, "raiz"));

    let page = script("var Total :=: 1;\nPrint(‸\nvar luego;");
    assert_eq!(page.own_names(), ["Total", "luego"]);
    assert!(["Smash", "elif", "RunMultDasm", "Oval"].iter().all(|word| has(&page, word)));
}

#[test]
fn nothing_is_offered_in_comments_strings_numbers_or_new_names() {
    let silent = [
        dpp("// ho‸"),
        dpp("/* a\n‸ */"),
        dpp("/* a ‸"),
        dpp("cadena s = \"a.‸\";"),
        dpp("vacio f() { imprimir(\"sin cerrar ‸\n}"),
        dpp("caracter c = '‸';"),
        dpp("entero n = 12‸"),
        dpp("entero ‸"),
        dpp("estructura Pu‸ { }"),
        script("var ‸"),
        script("$‸"),
        script("$$ ‸"),
        script("$* ‸ *$"),
        script("RunMultDasm('‸');"),
        dasm("Add // ‸"),
        dasm("\"%‸d\""),
        dasm("Function ‸"),
    ];
    for (index, editor) in silent.iter().enumerate() {
        assert_eq!(editor.labels(), [""; 0], "case {index}");
    }
    for text in ["/* a */‸", "// a\n‸", "cadena s = \"a\" + ‸", "cadena s = \"a\n‸"] {
        assert!(!dpp(text).labels().is_empty(), "{text}");
    }
}

#[test]
fn dasm_offers_what_the_instruction_takes() {
    let around = |line| {
        dasm(&format!("$arriba\nFunction $f\n$uno\n{line}\n1\ndos:\nEnd\nFunction g\n$ajena\nEnd"))
    };
    assert_eq!(around("Br ‸").labels(), ["$uno", "$dos"]);
    assert_eq!(around("br_if $‸").labels(), ["$uno", "$dos"]);
    assert_eq!(around("Set_local ‸").labels(), ["$calc", "$ret"]);
    assert_eq!(around("Call $‸").labels()[..3], ["$f", "$g", "$point"]);
    let instructions = around("Ge‸").labels();
    assert!(instructions.contains(&"Get_local".to_owned()));
    assert!(instructions.iter().all(|label| !label.starts_with('$')));
    assert_eq!(dasm("$arriba\nFunction $f\n$uno\nEnd\nBr ‸").labels(), ["$arriba"]);
    assert_eq!(dasm("Function $f\n$uno\nBr ‸").labels(), ["$uno"]);
}

#[test]
fn a_completion_replaces_what_has_been_typed() {
    for (editor, typed, filter) in [
        (dasm("$fin\nBr $f‸"), "$f", "$fin"),
        (dasm("$fin\nBr f‸"), "f", "fin"),
        (dpp("entero año; /* 🐉 */ entero b = añ‸"), "añ", "año"),
    ] {
        let first = &editor.workspace.completions(&editor.path, editor.point)[0];
        assert_eq!((editor.slice(first.region), &*first.filter), (typed, filter));
    }
}
