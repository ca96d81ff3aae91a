//! Files that are not programs.

use crate::support::{HELLO, Project};

#[test]
fn every_command_names_the_cause_once() {
    let project = Project::new(&[
        ("vacio.dpp", ""),
        ("blanco.djs", "\u{FEFF} \r\n"),
        ("carpeta.dpp/a.dpp", HELLO),
        ("notas.txt", HELLO),
        ("importa.dpp", "importar(\"falta.dpp\"); vacio principal() { f(); }"),
    ]);
    project.write("foto.dpp", b"\x89PNG\r\n\x1A\n\0\0\0\rIHDR");
    let names = project.names();
    for (file, status, words) in [
        ("vacio.dpp", 1, "`vacio.dpp` is empty"),
        ("blanco.djs", 1, "`blanco.djs` is empty"),
        ("importa.dpp", 1, "`falta.dpp` does not exist"),
        ("foto.dpp", 2, "binary file"),
        ("carpeta.dpp", 2, "it is a folder"),
        (".", 2, "it is a folder"),
        ("nada.dpp", 2, "`nada.dpp` does not exist"),
        ("importa", 2, "did you mean `importa.dpp`?"),
        ("notas.txt", 2, "--language"),
        ("vacio.dpp --root nada", 2, "`nada` cannot be the project's folder"),
    ] {
        for command in ["run --png a.png", "compile", "check", "symbols"] {
            project.draco(&format!("{command} {file}")).fails(status, words);
        }
    }
    assert_eq!(project.names(), names);
}

#[test]
fn a_file_that_cannot_be_read_is_in_the_report_too() {
    let ran = Project::new(&[("a.dpp", HELLO)]).draco("check a.dpp nada.dpp --json");
    assert_eq!(ran.fails(2, "nada.dpp").json()["diagnostics"][0]["code"], "D0001");
}

#[test]
fn a_page_is_not_compiled() {
    Project::new(&[("a.djs", "Print(1);")]).draco("compile a.djs").fails(2, "draco run a.djs");
}
