//! What an editor knows of the library of D++.

use draco_analysis::{Refusal, Settings};

use crate::support::{Editor, dpp};

fn hovered(editor: &Editor) -> String {
    editor.workspace.hover(&editor.path, editor.point).unwrap().code
}

#[test]
fn it_is_offered_unless_the_mode_is_strict() {
    let source = [("a.dpp", "principal() { imprimir(‸); }")];
    let strict = Editor::with(Settings { strict: true, ..Settings::default() }, &source).labels();
    for name in ["PI", "formato", "aleatorio", "hayEntrada"].map(String::from) {
        assert!(Editor::new(&source).labels().contains(&name) && !strict.contains(&name), "{name}");
    }
}

#[test]
fn the_constant_shows_its_value_even_in_broken_code() {
    for source in ["principal() { imprimir(P‸I); }", "principal() { decimal x = 2 * P‸I * }"] {
        assert_eq!(hovered(&dpp(source)), "decimal PI = 3.141592653589793");
    }
    assert_eq!(hovered(&dpp("entero PI; principal() { imprimir(P‸I); }")), "entero PI");
}

#[test]
fn a_function_shows_each_overload() {
    let editor = dpp("principal() { imprimir(alea‸torio()); }");
    assert_eq!(hovered(&editor), "entero aleatorio(entero from, entero to)\ndecimal aleatorio()");
}

#[test]
fn a_character_of_a_text_picks_its_overload() {
    let editor = dpp("principal() { cadena s; imprimir(entero(s[0]‸)); }");
    let help = editor.workspace.signature_help(&editor.path, editor.point).unwrap();
    assert_eq!(help.overloads[help.active].label, "entero entero(caracter x)");
}

#[test]
fn a_rename_may_take_one_of_its_names_unless_that_captures_a_use() {
    let renamed = |name| {
        let editor = dpp("decimal ‸x; principal() { imprimir(x + piso(PI)); }");
        editor.workspace.rename(&editor.path, editor.point, name).map(|_| ())
    };
    assert_eq!([renamed("maximo"), renamed("piso")], [Ok(()), Ok(())]);
    assert!(matches!(renamed("PI"), Err(Refusal::Captures { .. })));
    assert_eq!(renamed("cadena"), Err(Refusal::Reserved("cadena".into())));
}
