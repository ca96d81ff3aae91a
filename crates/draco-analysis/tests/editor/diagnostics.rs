use draco_analysis::{Point, Region, Settings, Unit};
use draco_pipeline::Locale;

use crate::support::{Editor, dasm, dpp, path, place, script};

const IMPORTER: &str = "importar(\"b.dpp\");\nvacio principal() { imprimir(n); }";

#[test]
fn every_language_has_diagnostics() {
    assert_eq!(dpp("entero a;\nentero b = nadie;").errors(), ["a.dpp:1"]);
    assert_eq!(script("var a;\nPrint(nadie);").errors(), ["a.djs:1"]);
    assert_eq!(dasm("1\nBr $nada").errors(), ["a.dasm:1"]);
    assert_eq!(dpp("entero a;\0").errors(), ["a.dpp:0"]);
}

#[test]
fn an_importer_follows_the_buffer_and_then_the_saved_file() {
    let mut editor = Editor::new(&[("a.dpp", IMPORTER), ("b.dpp", "entero n;\nentero m = nadie;")]);
    assert_eq!(editor.errors(), ["b.dpp:1"]);
    editor.open("b.dpp", "entero n;");
    assert_eq!(editor.errors(), [""; 0]);
    editor.workspace.edit(&path("b.dpp"), None, "entero otro;");
    assert_eq!(editor.errors(), ["a.dpp:1"]);
    editor.workspace.close(&path("b.dpp"));
    assert_eq!(editor.errors(), ["b.dpp:1"]);
    editor.workspace.close(&path("a.dpp"));
    assert_eq!(editor.errors(), [""; 0]);
}

#[test]
fn a_file_that_was_never_saved_can_be_imported() {
    let mut editor = dpp("importar(\"nueva/../nueva/b.dpp\");\nentero m = n;");
    assert_eq!(editor.errors(), ["a.dpp:0"]);
    editor.open("nueva/b.dpp", "entero n;");
    assert_eq!(editor.errors(), [""; 0]);
}

#[test]
fn a_library_may_use_the_names_of_an_open_importer() {
    let mut editor = Editor::new(&[("b.dpp", "entero doble() { retornar 2 * n; }")]);
    assert_eq!(editor.errors(), ["b.dpp:0"]);
    editor.open("a.dpp", "importar(\"b.dpp\");\nentero n;");
    assert_eq!(editor.errors(), [""; 0]);
}

#[test]
fn a_file_in_two_programs_is_reported_once() {
    let mut editor = Editor::new(&[("a.dpp", IMPORTER), ("b.dpp", "entero n = nadie;")]);
    editor.open("c.dpp", IMPORTER);
    assert_eq!(editor.errors(), ["b.dpp:0"]);
}

#[test]
fn a_problem_has_its_help_and_its_other_places() {
    let spanish = Settings { locale: Locale::Spanish, ..Settings::default() };
    let text = "importar(\"b.dpp\");\nentero total;\nentero m = totla;";
    let editor = Editor::with(spanish, &[("a.dpp", text), ("b.dpp", "\nentero total;")]);
    let problems = &editor.workspace.problems()[&editor.path];
    let (location, remark) = &problems[0].related[0];
    assert_eq!((&*place(location), &**remark), ("b.dpp:1:7", "se declaró primero aquí"));
    assert!(
        problems[1].details.iter().any(|it| it.starts_with("ayuda: ") && it.contains("`total`"))
    );
}

#[test]
fn strict_mode_makes_errors_of_extensions() {
    let files = [("a.dpp", "entero n = 7 % 2;")];
    assert_eq!(Editor::new(&files).errors(), [""; 0]);
    assert_eq!(
        Editor::with(Settings { strict: true, ..Settings::default() }, &files).errors(),
        ["a.dpp:0"]
    );
}

#[test]
fn columns_count_the_chosen_unit_with_any_line_ends() {
    for (unit, column) in [(Unit::Utf8, 22), (Unit::Utf16, 19), (Unit::Utf32, 18)] {
        for end in ["\n", "\r\n", "\r"] {
            let text = format!("\u{FEFF}// 🐉{end}{end}cadena s = \"ñ🐉\" + zzz;{end}");
            let mut editor =
                Editor::with(Settings { unit, ..Settings::default() }, &[("a.dpp", &text)]);
            let point = |column| Point { line: 2, column };
            let region = Region { start: point(column), end: point(column + 3) };
            assert_eq!(editor.workspace.problems()[&editor.path][0].region, region, "{unit:?}");

            editor.workspace.edit(&editor.path, Some(region), "raiz(2)");
            assert_eq!(editor.errors(), [""; 0], "{unit:?}");
            let hover = editor.workspace.hover(&editor.path, region.start).unwrap();
            assert_eq!(hover.region.end, point(column + 4));
        }
    }
}
