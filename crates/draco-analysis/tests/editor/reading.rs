//! Hover, signature help, definitions, references, the outline and colours.

use draco_analysis::{Colour, NameKind, Outline, Settings};
use draco_pipeline::Locale;

use crate::support::{Editor, dasm, dpp, place, script};

fn hover(editor: Editor) -> String {
    let hover = editor.workspace.hover(&editor.path, editor.point);
    hover.map(|it| format!("{} — {}", it.code, it.explanation)).unwrap_or_default()
}

/// The active overload, with its active parameter between `«` and `»`.
fn signature(editor: Editor) -> Option<String> {
    let help = editor.workspace.signature_help(&editor.path, editor.point)?;
    let overload = &help.overloads[help.active];
    let mut label = overload.label.clone();
    if let Some(range) = overload.parameters.get(overload.active) {
        label.insert(range.end, '»');
        label.insert(range.start, '«');
    }
    Some(label)
}

fn definition(editor: Editor) -> String {
    editor.workspace.definition(&editor.path, editor.point).as_ref().map(place).unwrap_or_default()
}

fn references(editor: &Editor, with_declarations: bool) -> Vec<String> {
    editor
        .workspace
        .references(&editor.path, editor.point, with_declarations)
        .iter()
        .map(place)
        .collect()
}

#[test]
fn hover_shows_types() {
    assert_eq!(hover(dpp("decimal ‸m[2][3];")), "decimal[2][3] m — Global variable");
    assert_eq!(hover(dpp("vacio f(cadena s) { imprimir(s‸); }")), "cadena s — Parameter of `f`");
    assert_eq!(
        hover(dpp("vacio f() { entero n; imprimir(1 + ‸n")),
        "entero n — Local variable of `f`"
    );
    assert_eq!(
        hover(dpp("entero f(entero a) { retornar a; }\ncadena f(cadena a) { retornar ‸f(a); }")),
        "cadena f(cadena a) — Function"
    );
    assert_eq!(
        hover(dpp("estructura P { entero x; }\n‸P p;")),
        "P {\n    entero x;\n} — Structure"
    );
    assert_eq!(hover(script("var Total;\nPrint(TO‸TAL);")), "var Total — Global variable");
    assert_eq!(hover(dasm("Function $f\n$a\nBr ‸A\nEnd")), "$a — Label of `$f`");
    assert_eq!(hover(dpp("entero x; // ‸x")), "");
    let files = [("a.dpp", "importar(\"b.dpp\");\nentero y = ‸x;"), ("b.dpp", "entero x;")];
    assert_eq!(hover(Editor::new(&files)), "entero x — Global variable, in `b.dpp`");
}

#[test]
fn hover_explains_the_words_of_the_language() {
    let cases = [
        (dpp("‸entero n;"), "entero — A whole number"),
        (dpp("entero n = ‸entero(2.5);"), "entero entero(entero x)\nentero entero(decimal x)"),
        (dpp("‸vacío f() {}"), "vacio — Marks a function"),
        (dpp("vacio f() { selecciona (1) { ‸caso 1: } }"), "caso — `caso v:`"),
        (dpp("entero caso; entero b = ‸caso;"), "entero caso — Global"),
        (dpp("entero g; entero b = ‸este.g;"), "este — `este.x`"),
        (dpp("decimal d = ‸raiz("), "decimal raiz(decimal x) — The square root."),
        (script("while (true) { ‸SMASH; }"), "Smash — Leaves"),
        (script("‸print(1);"), "Print(value) — Prints"),
        (dasm("1 2 ‸diff"), "Diff — `a b → a - b`"),
        (dasm("Call ‸$SQRT"), "$sqrt — `x → y`"),
        (dasm("Get_local ‸$ret"), "$ret — The one register"),
        (dasm("Call ‸add\nFunction add\nEnd"), "Function $add — Function"),
    ];
    for (editor, start) in cases {
        let shown = hover(editor);
        assert!(shown.starts_with(start), "{shown}");
    }
    let spanish = Settings { locale: Locale::Spanish, ..Settings::default() };
    let shown = hover(Editor::with(spanish, &[("a.djs", "‸Print(1);")]));
    assert_eq!(shown, "Print(valor) — Imprime un valor y termina la línea.");
}

#[test]
fn signature_help_follows_the_cursor_through_unclosed_calls() {
    let functions = "entero f(entero a) { retornar a; }
entero f(entero a, entero b[]) { retornar a; }
entero f(cadena s, decimal d) { retornar 0; }
vacio principal() {\n    ";
    let cases = [
        ("f(‸", Some("entero f(«entero a»)")),
        ("f(1, ‸", Some("entero f(entero a, «entero[] b»)")),
        ("f(\"a, b\", ‸", Some("entero f(cadena s, «decimal d»)")),
        ("f(\"a, ‸b\", 1.5);", Some("entero f(«cadena s», decimal d)")),
        ("f(\"a\", raiz(‸", Some("decimal raiz(«decimal x»)")),
        ("f(\"a\", (1 + f(1, v) * ‸", Some("entero f(cadena s, «decimal d»)")),
        (
            "punto(f(1, v),\n 2, ‸);",
            Some("vacio punto(entero x, entero y, «cadena color», entero diameter)"),
        ),
        ("cadena(‸", Some("vacio cadena(«entero x», entero y, cadena color, cadena text)")),
        ("raiz(1, ‸", Some("decimal raiz(decimal x)")),
        ("f(1)‸", None),
        ("f(1;\n ‸", None),
        ("si (‸", None),
        ("f(/* ‸ */", None),
    ];
    for (call, expected) in cases {
        assert_eq!(
            signature(dpp(&format!("{functions}{call}\n}}"))).as_deref(),
            expected,
            "{call}"
        );
    }
    assert_eq!(signature(dpp("vacio f(entero ‸a) { }")), None);
    assert_eq!(signature(script("oval(1, 2, ‸")).unwrap(), "Oval(x, y, «colour», width, height)");
    assert_eq!(signature(script("RunMultDasm('a', 'b', ‸")).unwrap(), "RunMultDasm(«path», …)");
}

#[test]
fn definitions_respect_scopes_and_letter_case() {
    assert_eq!(definition(dpp("entero x;\nvacio f() { entero x; ‸x = 1; }")), "a.dpp:1:19");
    assert_eq!(definition(dpp("entero x;\nvacio f() { entero x; este.‸x = 1; }")), "a.dpp:0:7");
    assert_eq!(definition(dpp("entero x;\nvacio f() {\n  raiz(x;\n  ‸x = 1;\n}")), "a.dpp:0:7");
    assert_eq!(definition(script("Print(‸N);\nvar n;\nvar n;")), "a.djs:1:4");
    assert_eq!(definition(dasm("$fin\nFunction $f\nBr ‸$FIN\nfin:\nEnd")), "a.dasm:3:0");
    assert_eq!(definition(dasm("Call ‸F\nFunction $f\nEnd")), "a.dasm:1:9");
    assert_eq!(definition(dasm("$fin\nFunction $f\nBr ‸$fin\nEnd")), "");
    assert_eq!(definition(dpp("vacio f() { ‸imprimir(1); }")), "");
}

#[test]
fn a_path_leads_to_its_file() {
    let from = |name, text| {
        definition(Editor::new(&[(name, text), ("lib/b.dpp", "entero x;"), ("c.dasm", "1")]))
    };
    assert_eq!(from("a.dpp", "importar(\"lib/‸b.dpp\");"), "lib/b.dpp:0:0");
    assert_eq!(from("a.dpp", "impor‸tar(\"lib\\B.dpp\");"), "lib/b.dpp:0:0");
    assert_eq!(from("a.dpp", "importar(\"lib/b.dpp\");\nentero y = x‸;"), "lib/b.dpp:0:7");
    assert_eq!(from("a.dpp", "importar(\"na‸da.dpp\");"), "");
    assert_eq!(from("a.djs", "Run‸MultDasm('c.dasm', 'lib/b.dasm');"), "c.dasm:0:0");
    assert_eq!(from("a.djs", "RunMultDasm('c.dasm', 'lib/‸b.dasm');"), "lib/b.dpp:0:0");
}

#[test]
fn references_reach_the_files_that_import_this_one() {
    let mut editor = Editor::new(&[
        ("lib/b.dpp", "entero ‸n;\nentero m = n;"),
        ("a.dpp", "importar(\"lib/b.dpp\");\nvacio principal() { n = 1; { entero n; n = 2; } }"),
        ("hondo/c.dpp", "importar(\"../a.dpp\");\nentero k = n;"),
        ("ajeno.dpp", "entero n;\nentero k = n;"),
    ]);
    editor.open("nuevo.dpp", "importar(\"lib/b.dpp\");\n\nentero z = n;");
    let uses = ["a.dpp:1:20", "hondo/c.dpp:1:11", "lib/b.dpp:1:11", "nuevo.dpp:2:11"];
    assert_eq!(references(&editor, false), uses);
    assert_eq!(references(&editor, true).len(), uses.len() + 1);

    editor.workspace.set_folders(&[]);
    assert_eq!(references(&editor, false), ["a.dpp:1:20", "lib/b.dpp:1:11", "nuevo.dpp:2:11"]);
}

#[test]
fn the_outline_nests_what_each_declaration_holds() {
    fn show(outlines: &[Outline]) -> String {
        let one = |it: &Outline| {
            assert!(it.whole.start <= it.name_region.start && it.name_region.end <= it.whole.end);
            format!("{:?} {}[{}]", it.kind, it.name, show(&it.children))
        };
        outlines.iter().map(one).collect::<Vec<_>>().join(" ").replace("[]", "")
    }
    let outline = |editor: Editor| show(&editor.workspace.outline(&editor.path));
    let text =
        "importar(\"b.dpp\");\nestructura P { entero x; }\nentero g;\nvacio f(P p) { entero n;";
    assert_eq!(
        outline(Editor::new(&[("a.dpp", text), ("b.dpp", "entero ajeno;")])),
        "Structure P[Member x] Variable g Function f[Parameter p Variable n]"
    );
    assert_eq!(outline(script("var a, b; var A;")), "Variable a Variable b");
    assert_eq!(outline(dasm("$a\nFunction f\nb:\nEnd")), "Label $a Function $f[Label $b]");
}

#[test]
fn colours_tell_names_apart_and_never_span_lines() {
    use NameKind::{Function, Instruction, Label, Parameter, Type};
    let editor = dpp("/* 🐉\r\n\r\nñ */ vacio f(entero n) { imprimir(\"é\" + n * 2); }");
    let colours = editor.workspace.colours(&editor.path);
    let shown: Vec<_> = colours.iter().map(|it| (editor.slice(it.region), it.colour)).collect();
    let expected = [
        ("/* 🐉", Colour::Comment),
        ("ñ */", Colour::Comment),
        ("vacio", Colour::Word(Type)),
        ("f", Colour::Declaration(Function)),
        ("entero", Colour::Word(Type)),
        ("n", Colour::Declaration(Parameter)),
        ("imprimir", Colour::Word(Function)),
        ("\"é\"", Colour::Text),
        ("+", Colour::Operator),
        ("n", Colour::Use(Parameter)),
        ("*", Colour::Operator),
        ("2", Colour::Number),
    ];
    assert_eq!(shown, expected);

    let editor = dasm("$a \"%d\" #FF0000 Br $a");
    let colours: Vec<_> =
        editor.workspace.colours(&editor.path).iter().map(|it| it.colour).collect();
    let jump = [Colour::Word(Instruction), Colour::Use(Label)];
    assert_eq!(
        colours,
        [Colour::Declaration(Label), Colour::Text, Colour::Number, jump[0], jump[1]]
    );
}
