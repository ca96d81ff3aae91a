//! `draco test --expected`.

use crate::marking::{SUM, verdicts};
use crate::support::{HELLO, Project};

const SIX: &str = "principal() { imprimir(6); }";

fn one_answer(files: &[(&str, &str)]) -> Project {
    Project::new(&[&[("r/suma.in", "2\n3\n"), ("r/suma.out", "5\n")], files].concat())
}

fn two_answers(files: &[(&str, &str)]) -> Project {
    one_answer(&[&[("r/hola.out", "hola\n")], files].concat())
}

#[test]
fn a_folder_for_each_student() {
    let project = two_answers(&[
        ("e/ana/hola.dpp", HELLO),
        ("e/ana/suma.dpp", SUM),
        ("e/ana/suma.dasm", "viejo"),
        ("e/beto/Tarea 1/HOLA.dpp", HELLO),
        ("e/beto/Tarea 1/sumar.dpp", SUM),
        ("e/carla/hola.djs", "Print(\"hola\");"),
        ("e/carla/suma.dpp", SIX),
        ("e/carla/suma.out", "6\n"),
        ("e/dani/informe.pdf", ""),
        ("e/eva.zip", ""),
        ("e/__MACOSX/ana/hola.dpp", ""),
    ]);
    let ran = project.draco("test e --expected r");
    assert_eq!(ran.status, 1);
    insta::assert_snapshot!(ran.out);

    let json = project.draco("test e --expected r --json").json();
    assert_eq!(json["students"][1], serde_json::json!({"name": "beto", "passed": 1, "failed": 1}));
    let xml = project.draco("test e --expected r --junit").out;
    let document = roxmltree::Document::parse(&xml).unwrap();
    let suites = document.root_element().children().filter_map(|suite| suite.attribute("name"));
    assert_eq!(suites.collect::<Vec<_>>(), ["draco", "ana", "beto", "carla", "dani"]);
}

#[test]
fn the_input_comes_from_the_answers() {
    let project = one_answer(&[("e/ana/suma.dpp", SUM), ("e/ana/suma.in", "9\n9\n")]);
    assert_eq!(project.draco("test e --expected r").status, 0);
}

#[test]
fn loose_files_against_a_single_answer() {
    let files = [
        ("e/ana.dpp", SUM),
        ("e/ana.dasm", ""),
        ("e/beto.dpp", SIX),
        ("e/beto.out", "6\n"),
        ("e/suma.dpp", SUM),
    ];
    let ran = one_answer(&files).draco("test e --expected r --json");
    assert_eq!(verdicts(&ran), ["ana.dpp passed", "beto.dpp wrong_output", "suma.dpp passed"]);
    assert_eq!(ran.json()["students"][0]["name"], "ana");
}

#[test]
fn loose_files_named_after_student_and_answer() {
    let files = [
        ("e/ana_paz_suma.dpp", SUM),
        ("e/ana_paz - Hola.dpp", HELLO),
        ("e/beto-suma.dpp", SUM),
        ("e/x.dpp", SUM),
    ];
    let ran = two_answers(&files).draco("test e --expected r --json");
    let expected = [
        "x.dpp skipped",
        "ana_paz - Hola.dpp passed",
        "ana_paz_suma.dpp passed",
        "beto-suma.dpp passed",
        "beto/hola missing",
    ];
    assert_eq!(verdicts(&ran), expected);
}

#[test]
fn the_folder_of_one_student() {
    let program = "importar(\"lib/texto.dpp\"); principal() { imprimir(saludo); }";
    let project = two_answers(&[
        ("ana/hola.dpp", program),
        ("ana/lib/texto.dpp", "cadena saludo = \"hola\";"),
    ]);
    assert_eq!(
        verdicts(&project.draco("test ana --expected r --json")),
        ["hola.dpp passed", "suma missing"]
    );
}

#[test]
fn the_teachers_solution_chooses_among_namesakes() {
    let project = one_answer(&[("e/ana/suma.dpp", SUM), ("e/ana/suma.djs", "Print(0);")]);
    assert_eq!(
        verdicts(&project.draco("test e --expected r --json")),
        ["ana/suma.djs wrong_output"]
    );
    project.write("r/suma.dpp", SUM);
    assert_eq!(verdicts(&project.draco("test e --expected r --json")), ["ana/suma.dpp passed"]);
}

#[test]
fn a_student_reads_neither_a_classmates_folder_nor_the_answers() {
    let importing = |path| format!("importar(\"{path}\"); principal() {{ imprimir(cinco); }}");
    let five = "entero cinco = 5;";
    let project = one_answer(&[
        ("r/lib.dpp", five),
        ("_comun/lib.dpp", five),
        ("ana/lib.dpp", five),
        ("ana/suma.dpp", &importing("lib.dpp")),
        ("beto/suma.dpp", &importing("../ana/lib.dpp")),
        ("carla/suma.dpp", &importing("../r/lib.dpp")),
        ("dani/suma.dpp", &importing("../_comun/lib.dpp")),
    ]);
    let expected = [
        "ana/suma.dpp passed",
        "beto/suma.dpp source_errors",
        "carla/suma.dpp source_errors",
        "dani/suma.dpp passed",
    ];
    assert_eq!(verdicts(&project.draco("test . --expected r --json")), expected);
}

#[test]
fn submissions_inside_the_answers_folder_add_no_answers() {
    let project = one_answer(&[("r/e/ana/suma.dpp", SUM), ("r/e/ana/otra.out", "")]);
    assert_eq!(verdicts(&project.draco("test r/e --expected r --json")), ["ana/suma.dpp passed"]);
}

#[test]
fn both_folders_must_hold_something() {
    let project = one_answer(&[("e/notas.txt", "")]);
    project.draco("test e --expected r").fails(1, "there is no submission in `e`");
    project.draco("test r --expected e").fails(1, "there is no NAME.out or NAME.png in `e`");
    project.draco("test r --expected ./r").fails(2, "cannot hold both");
}

#[test]
fn a_name_from_macos_matches_its_answer() {
    let project = Project::new(&[
        ("r/año.out", "hola\n"),
        ("r/hola.out", "hola\n"),
        ("e/ana/an\u{303}o.dpp", HELLO),
        ("e/ana/hola.dpp", HELLO),
        ("e/beto_AN\u{303}O.dpp", HELLO),
        ("e/beto_hola.dpp", HELLO),
    ]);
    let ran = project.draco("test e --expected r --json");
    assert_eq!((ran.status, &ran.json()["summary"]["passed"]), (0, &4.into()), "{}", ran.out);
}
