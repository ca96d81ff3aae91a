//! Outputs are written whole or not at all, and never over an input.

use std::fs;

use crate::support::{DRAWS, HELLO, Project, WRONG};

#[test]
fn an_error_leaves_the_old_output() {
    let project = Project::new(&[("a.dpp", WRONG), ("a.dasm", "old"), ("a.png", "old")]);
    assert_eq!(project.draco("compile a.dpp").status, 1);
    assert_eq!(project.draco("run a.dpp --png a.png").status, 1);
    assert_eq!([project.read("a.dasm"), project.read("a.png")], ["old"; 2]);
}

#[test]
fn an_unwritable_output_is_found_before_the_run() {
    let project = Project::new(&[("a.dpp", HELLO), ("carpeta/x", ""), ("fijo.png", "old")]);
    let mut permissions = fs::metadata(project.path("fijo.png")).unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(project.path("fijo.png"), permissions).unwrap();
    for (path, words) in [
        ("nada/a.png", "its folder does not exist"),
        ("carpeta", "it is a folder"),
        ("nueva/", "it is a folder"),
        ("fijo.png", "permission"),
    ] {
        for command in ["run a.dpp --png bien.png --svg", "compile a.dpp -o"] {
            assert_eq!(project.draco(&format!("{command} {path}")).fails(2, words).out, "");
        }
    }
    assert_eq!(project.names(), ["a.dpp", "carpeta", "fijo.png"]);
}

#[test]
fn no_source_is_written_over() {
    let files = [
        ("a.dpp", "importar(\"b.inc\"); vacio principal() { imprimir(1); }"),
        ("b.inc", "entero n;"),
        ("otro.dpp", HELLO),
        ("a.djs", "Print(1); RunMultDasm('x.dasm', 'y' + '.dasm');"),
        ("x.dasm", "1 Set_local 0"),
        ("y.dasm", "2 Set_local 0"),
    ];
    let project = Project::new(&files);
    fs::hard_link(project.path("a.dpp"), project.path("enlace")).unwrap();
    for (line, printed) in [
        ("compile a.dpp -o ./a.dpp", ""),
        ("compile a.dpp -o b.inc", ""),
        ("compile a.dpp -o enlace", ""),
        ("compile -o otro.dpp a.dpp", ""),
        ("compile x.dasm", ""),
        ("run a.dpp --svg b.inc", ""),
        ("run a.djs --png x.dasm", ""),
        ("run a.djs --png y.dasm", "1\n"),
    ] {
        assert_eq!(project.draco(line).fails(2, "would destroy a source file").out, printed);
    }
    files.iter().for_each(|(name, text)| assert_eq!(project.read(name), *text));
}

#[test]
fn two_outputs_cannot_share_a_file() {
    let project = Project::new(&[("a.djs", DRAWS), ("d/x", "")]);
    project.draco("run a.djs --png dibujo --svg d/../dibujo").fails(2, "two outputs");
    project.draco("run a.djs --png - --svg -").fails(2, "two outputs");
    assert!(project.draco("run a.djs --svg -").out.ends_with("</svg>\n"));
}

#[test]
fn a_run_time_error_keeps_what_was_printed_and_drawn() {
    let project = Project::new(&[("a.djs", &format!("{DRAWS} Print(1); Print(1 / 0);"))]);
    assert_eq!(project.draco("run a.djs --png a.png").fails(3, "a.djs:1").out, "1\n");
    assert_eq!(project.picture("a.png")[(4, 4)].0, [255, 0, 0]);
}
