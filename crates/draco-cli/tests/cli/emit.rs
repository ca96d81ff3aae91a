//! `draco compile --emit`

use crate::support::{DRAWS, HELLO, Project, WRONG};

#[test]
fn each_output_has_its_own_extension() {
    let project = Project::new(&[("a.dpp", HELLO)]);
    for (emitted, sign) in [("c", "double heap["), ("quads", "GOSUB"), ("dasm", "Function")] {
        project.draco(&format!("compile a.dpp --emit {emitted}")).succeeds_with("");
        let written = project.read(&format!("a.{emitted}"));
        assert!(written.contains(sign), "{written}");
        project.draco(&format!("compile a.dpp --emit {emitted} -o -")).succeeds_with(&written);
    }
    assert_eq!(project.names(), ["a.c", "a.dasm", "a.dpp", "a.quads"]);
}

#[test]
fn addresses_go_with_quadruples_alone() {
    let project = Project::new(&[("a.dpp", HELLO)]);
    let listing = project.draco("compile a.dpp --emit quads --addresses -o -").out;
    assert!(listing.contains("15001"), "{listing}");
    project.draco("compile a.dpp --addresses -o -").succeeds_with(&listing);
    project.draco("compile a.dpp --emit c --addresses").fails(2, "D0803");
}

#[test]
fn a_refusal_leaves_the_output_as_it_was() {
    let project = Project::new(&[
        ("wrong.dpp", WRONG),
        ("draws.dpp", "vacio principal() {\n  punto(1, 1, \"#FF0000\", 5);\n}"),
        ("library.dpp", "entero uno() { retornar 1; }"),
        ("page.djs", DRAWS),
        ("code.dasm", "1 2 Add"),
        ("old", "kept"),
    ]);
    for (words, status, sign) in [
        ("wrong.dpp --emit c", 1, "nadie"),
        ("wrong.dpp --emit quads", 1, "nadie"),
        ("draws.dpp --emit c", 1, "draws.dpp:2:3"),
        ("library.dpp --emit c", 1, "D0020"),
        ("page.djs --emit c", 2, "D0800"),
        ("code.dasm --emit quads", 2, "D0800"),
    ] {
        project.draco(&format!("compile {words} -o old")).fails(status, sign);
        assert_eq!(project.read("old"), "kept");
    }
    assert!(project.draco("compile draws.dpp --emit quads -o -").out.contains("POINT"));
    assert!(project.draco("compile library.dpp --emit quads -o -").out.contains("RETURN"));
}

#[cfg(unix)]
#[test]
fn the_c_keeps_the_locale_and_the_line_ends_that_it_was_compiled_with() {
    use std::process::Command;

    use crate::support::finish;

    let source =
        "vacio principal() { imprimir(\"¿sí?\");\n entero v[2]; imprimir(v[leerEntero()]); }";
    let project = Project::new(&[("a.dpp", source)]);
    project.draco("compile a.dpp --emit c --no-newline --locale es").succeeds_with("");
    let mut cc = Command::new("cc");
    cc.args(["a.c", "-lm"]).current_dir(project.path(""));
    finish(cc, "").succeeds_with("");

    finish(Command::new(project.path("a.out")), "1").succeeds_with("¿sí?0");
    let failed = finish(Command::new(project.path("a.out")), "5");
    failed
        .fails(3, "error[D0607]: el índice 5 está fuera de rango: el tamaño es 2\n --> a.dpp:2\n");
    assert_eq!(failed.out, "¿sí?");
}
