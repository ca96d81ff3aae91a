//! What each command does when all is well, or when the program is at fault.

use serde_json::json;

use crate::support::{DRAWS, HELLO, Project, WRONG, finish};

#[test]
fn compile_writes_beside_the_source_or_where_it_is_told() {
    let project = Project::new(&[("mi/a.dpp", HELLO)]);
    project.draco("compile mi/a.dpp").succeeds_with("");
    project.draco("run mi/a.dasm").succeeds_with("hola\n");
    project.draco("compile mi/a.dpp --emit dasm -o -").succeeds_with(&project.read("mi/a.dasm"));
    project.draco("compile mi/a.dpp --no-newline -o b.dasm").succeeds_with("");
    project.draco("run b.dasm").succeeds_with("hola");
    project.draco("run mi/a.dasm --no-newline").succeeds_with("hola");
    assert_eq!(project.names(), ["b.dasm", "mi"]);
}

#[test]
fn compiled_code_does_not_depend_on_where_the_project_lies() {
    let files = [("a.dpp", "importar(\"lib/b.dpp\");"), ("lib/b.dpp", "entero n = 1;")];
    let [first, second] = [(); 2].map(|()| Project::new(&files).draco("compile a.dpp -o -").out);
    assert!(first.contains(" lib/b.dpp\n"));
    assert_eq!(first, second);
}

#[test]
fn errors_go_to_standard_error_and_nothing_runs() {
    let project = Project::new(&[("a.dpp", WRONG), ("lib.dpp", "entero n;")]);
    for line in ["run a.dpp --png a.png", "check a.dpp", "compile a.dpp"] {
        assert_eq!(project.draco(line).fails(1, "a.dpp:2:12").out, "");
    }
    project.draco("check lib.dpp").succeeds_with("");
    project.draco("run lib.dpp --png a.png").fails(1, "no `principal`");
    assert_eq!(project.names(), ["a.dpp", "lib.dpp"]);
    project.draco("compile lib.dpp").succeeds_with("");
    project.draco("run lib.dasm").fails(1, "no `principal`");
}

#[test]
fn a_tolerated_form_warns_once_and_fails_under_strict() {
    let project = Project::new(&[("a.dpp", "Principal() { imprimir(1); }")]);
    let ran = project.draco("run a.dpp");
    assert_eq!((ran.status, &*ran.out, ran.err.matches("warning[").count()), (0, "1\n", 1));
    for command in ["run", "check", "compile", "symbols"] {
        project.draco(&format!("{command} --strict a.dpp")).fails(1, "--strict");
    }
}

#[test]
fn check_reports_every_file_in_one_document() {
    let project = Project::new(&[("a.dpp", WRONG), ("b.dpp", HELLO), ("c.djs", "smash;")]);
    let ran = project.draco("check --json a.dpp b.dpp c.djs");
    assert_eq!((ran.status, &*ran.err), (1, ""));
    let report = ran.json();
    assert_eq!(report["generated_at"], "2023-11-14T22:13:20Z");
    let keys = ["severity", "kind", "code", "file", "line", "column"];
    let rows = report["diagnostics"].as_array().unwrap().iter();
    assert_eq!(
        json!(rows.map(|row| keys.map(|key| &row[key])).collect::<Vec<_>>()),
        json!([
            ["error", "semantic", "D0301", "a.dpp", 2, 12],
            ["error", "semantic", "D0425", "c.djs", 1, 1],
        ])
    );
    let page = project.draco("check --html --locale es a.dpp").out;
    assert!(page.contains("<td>Semántico</td>") && page.contains("2023-11-14T22:13:20Z"));
}

#[test]
fn symbols_keep_their_keys_and_roles_in_any_locale() {
    let project = Project::new(&[("a.dpp", "entero a;\ncadena año;")]);
    let report = project.draco("symbols a.dpp --json --locale es").json();
    assert_eq!(report["generated_at"], "2023-11-14T22:13:20Z");
    assert_eq!(
        report["symbols"][1],
        json!({"name": "año", "type": "cadena", "role": "variable", "scope": "global",
               "position": 1, "size": 1, "file": "a.dpp", "line": 2, "column": 8})
    );
    assert!(project.draco("symbols a.dpp").out.starts_with("Name  Type"));
    assert!(project.draco("symbols a.dpp --html").out.contains("<td>año</td>"));
}

#[test]
fn language_root_and_addressing_can_be_given() {
    let project = Project::new(&[
        ("a.txt", HELLO),
        ("sitio/a.djs", "RunMultDasm('../a.dasm');"),
        ("a.dasm", "7 Set_local 0 Call $f Function $f \"%d\" Get_local 0 Print End"),
    ]);
    project.draco("run a.txt --language dpp").succeeds_with("hola\n");
    project.draco("run sitio/a.djs").fails(3, "outside the project");
    project.draco("run sitio/a.djs --root .").succeeds_with("0");
    project.draco("run a.dasm --addressing flat").succeeds_with("7");
}

#[test]
fn a_fallback_is_mentioned_only_if_native_code_was_asked_for() {
    let project = Project::new(&[("a.dasm", "\"%d\" 0 Get_local $calc Print")]);
    project.draco("run a.dasm").succeeds_with("0");
    project.draco("run a.dasm --engine interp").succeeds_with("0");
    let ran = project.draco("run a.dasm --engine jit");
    assert!(ran.status == 0 && ran.out == "0" && ran.err.contains("the interpreter was used"));
}

#[test]
fn the_canvas_can_be_sized_and_coloured() {
    let project = Project::new(&[("a.djs", DRAWS)]);
    project
        .draco("run a.djs --png a.png --svg a.svg --size 40x30 --background 00f")
        .succeeds_with("");
    let picture = project.picture("a.png");
    assert_eq!(picture.dimensions(), (40, 30));
    assert_eq!([picture[(8, 8)].0, picture[(9, 9)].0], [[255, 0, 0], [0, 0, 255]]);
    assert!(project.read("a.svg").contains("#0000FF"));
}

#[test]
fn a_drawing_that_will_not_be_seen_gets_a_hint() {
    let project = Project::new(&[("a.djs", &DRAWS.repeat(3))]);
    let ran = project.draco("run a.djs");
    assert_eq!((ran.status, ran.err.matches("--png a.png").count()), (0, 1));
    let ran = project.draco("run a.djs --png a.png --background #F00");
    assert!(ran.status == 0 && ran.err.contains("--background") && !ran.err.contains("--png"));
}

#[test]
fn the_first_locale_variable_that_is_set_decides() {
    let project = Project::new(&[]);
    for (variables, option, is_spanish) in [
        (["", "", "es_GT.UTF-8"], "", true),
        (["", "es", "en_US"], "", true),
        (["C", "es", "es"], "", false),
        (["", "", "est_EE"], "", false),
        (["es_MX", "", ""], "--locale en", false),
        (["C", "", ""], "--locale=es", true),
    ] {
        let mut command = project.command(&format!("{option} run a.dpp"));
        command.envs(["LC_ALL", "LC_MESSAGES", "LANG"].into_iter().zip(variables));
        finish(command, "").fails(2, if is_spanish { "no existe" } else { "does not exist" });
    }
}

#[test]
fn a_pipe_gets_colour_only_on_request() {
    let project = Project::new(&[("a.dpp", WRONG)]);
    for (option, is_coloured) in [("", false), ("--color never", false), ("--color always", true)] {
        let ran = project.draco(&format!("check a.dpp {option}"));
        assert_eq!(ran.err.contains('\x1B'), is_coloured);
    }
}
