//! Classes, lists, methods and strings with values, in Quetzal, Armus, Omedetou and TestDesk.

use draco_analysis::{Colour, NameKind};

use crate::support::{Editor, path};

const CUENTA: &str = "publica clase Cuenta {
    publica cadena titular;
    privada Arreglo<entero> montos;
    publica mover[entero monto, entero *fallos] booleano { retornar verdadero; }
    privada auditar[] { }
}";

fn armus(statements: &str) -> Editor {
    let text = format!(
        "incluir \"Cuenta.acl\"; publica clase Banco {{
            privada Arreglo<Cuenta> cuentas;
            privada cerrar[entero dia] {{ }}
            publica principal[] {{
                Cuenta c; Archivo f; entero n;
                {statements}
            }}
        }}"
    );
    Editor::new(&[("a.acl", &text), ("Cuenta.acl", CUENTA)])
}

fn quetzal(statements: &str) -> Editor {
    let text = format!("struct P {{ String nombre, P[] hijos }}\nP p;\n{statements}\n");
    Editor::new(&[("a.qz", &text)])
}

fn omedetou(statements: &str) -> Editor {
    let class = "<Class> pato {\nVar int edad\nDef Void crecer(int n) { }\n}";
    let text = format!(
        "Start\n{class}\nVoid Main() {{\nVar pato p\nVar int v[3]\n{statements}\n}}\nFinish"
    );
    Editor::new(&[("a.ome", &text)])
}

fn hover(editor: &Editor) -> (String, String) {
    let hover = editor.workspace.hover(&editor.path, editor.point).unwrap();
    (hover.code, hover.explanation)
}

#[test]
fn a_point_offers_what_the_value_before_it_has() {
    let (list, text) =
        ("length push pop", "length caracterOfPosition subString toUppercase toLowercase");
    for (editor, expected) in [
        (armus("c.‸"), "titular mover"),
        (armus("cuentas.‸"), "agregar obtener quitar cuantos"),
        (armus("cuentas.obtener[0].‸"), "titular mover"),
        (armus("mostrar[cuentas.obtener[n].ti‸"), "titular mover"),
        (armus("f.‸"), "abrir leerLinea volcado cerrar"),
        (armus("n.‸"), ""),
        (quetzal("p.‸"), "nombre hijos"),
        (quetzal("p.hijos.‸"), list),
        (quetzal("p.hijos[0].nombre.‸"), text),
        (quetzal("p.hijos.pop().nombre.subString(0, 1).‸"), text),
        (quetzal("P(\"a\", []).‸"), "nombre hijos"),
        (quetzal("println(\"$(p.‸)\");"), "nombre hijos"),
        (quetzal("int.‸"), "parse"),
        (omedetou("p.‸"), "edad crecer"),
        (omedetou("Print(v:‸)"), "size"),
    ] {
        assert_eq!(editor.labels().join(" "), expected);
    }
    let builtins = armus("Sistema.‸").labels();
    assert!(builtins.contains(&"mostrar".into()) && !builtins.contains(&"agregar".into()));
}

#[test]
fn a_method_sees_its_own_class_and_no_other() {
    assert_eq!(
        armus("‸").own_names(),
        ["n", "f", "c", "cuentas", "cerrar", "principal", "Banco", "Cuenta"]
    );
}

#[test]
fn only_the_words_of_the_language_are_offered() {
    let mut labels = Editor::new(&[("a.td", "entero n;\n‸")]).labels();
    labels.sort();
    let words = "entero escribir falso leer logico mientras n que real repetir si sino texto veces verdadero";
    assert_eq!(labels.join(" "), words);
}

#[test]
fn hover_speaks_the_language() {
    for (editor, code, explanation) in [
        (
            armus("c.mo‸ver[1, ~n];"),
            "mover[entero monto, entero *fallos] booleano",
            "Method of `Cuenta`, in `Cuenta.acl`",
        ),
        (armus("cuen‸tas.agregar[c];"), "Arreglo<Cuenta> cuentas", "Field of `Banco`"),
        (armus("n = cuentas.cuan‸tos[];"), "cuantos[] entero", "How many elements there are."),
        (quetzal("println(\"$p.nom‸bre\");"), "String nombre", "Member of `P`"),
        (
            quetzal("int.par‸se(\"1\");"),
            "int int.parse(String text)",
            "The `int` that a text spells.",
        ),
        (
            omedetou("Pri‸nt(1)"),
            "Void Print(value, …)",
            "Prints each argument on a line of its own.",
        ),
        (
            Editor::new(&[("a.td", "repetir (2) ve‸ces { }")]),
            "veces",
            "Follows the count of a `repetir`.",
        ),
    ] {
        assert_eq!(hover(&editor), (code.to_owned(), explanation.to_owned()));
    }
}

#[test]
fn signature_help_follows_square_brackets_and_methods() {
    for (editor, label, active) in [
        (armus("c.mover[1, ‸"), "mover[entero monto, entero *fallos] booleano", 1),
        (armus("cerrar[‸"), "cerrar[entero dia]", 0),
        (quetzal("p.nombre.subString(1, ‸"), "String subString(int start, int end)", 1),
    ] {
        let help = editor.workspace.signature_help(&editor.path, editor.point).unwrap();
        let shown: Vec<_> =
            help.overloads.iter().map(|it| (it.label.as_str(), it.active)).collect();
        assert_eq!(shown, [(label, active)]);
    }
}

#[test]
fn rename_reaches_into_strings_and_other_files() {
    let editor = Editor::new(&[("a.qz", "int ‸n; println(\"n $n $(n + 1) \\$n\");")]);
    let changes = editor.workspace.rename(&editor.path, editor.point, "m").unwrap();
    let renamed = editor.applied(&editor.path, &changes[&editor.path]);
    assert_eq!(renamed, "int m; println(\"n $m $(m + 1) \\$n\");");

    let editor = armus("c.mo‸ver[1, ~n];");
    let changes = editor.workspace.rename(&editor.path, editor.point, "girar").unwrap();
    let class = path("Cuenta.acl");
    assert_eq!(editor.applied(&class, &changes[&class]), CUENTA.replace("mover", "girar"));
}

#[test]
fn the_values_in_a_string_have_their_own_colours() {
    let editor = Editor::new(&[("a.qz", "int n; print(\"a $n b\");")]);
    let colours = editor.workspace.colours(&editor.path);
    let shown: Vec<_> =
        colours[3..].iter().map(|it| (editor.slice(it.region), it.colour)).collect();
    let variable = Colour::Use(NameKind::Variable);
    assert_eq!(shown, [("\"a $", Colour::Text), ("n", variable), (" b\"", Colour::Text)]);
}

#[test]
fn the_outline_nests_methods_in_their_class() {
    let editor = Editor::new(&[("a.acl", CUENTA)]);
    let [class] = &editor.workspace.outline(&editor.path)[..] else { panic!() };
    let shown: Vec<_> =
        class.children.iter().map(|it| (it.name.as_str(), it.children.len())).collect();
    assert_eq!(shown, [("titular", 0), ("montos", 0), ("mover", 2), ("auditar", 0)]);
}

#[test]
fn every_variable_of_a_flat_program_is_global() {
    let editor = Editor::new(&[("a.td", "entero a; si (a < 1) { real ‸b; }")]);
    let names: Vec<_> =
        editor.workspace.outline(&editor.path).into_iter().map(|it| it.name).collect();
    assert_eq!(names, ["a", "b"]);
    assert_eq!(hover(&editor).1, "Global variable");
}
