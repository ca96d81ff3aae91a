//! DASM from other compilers, in every command that meets it.

use std::fs;

use draco_driver::{Disk, Language, MemoryFiles, Options};

use crate::support::{Project, finish, repository};

/// Prints heap cell 0, a character whose code has a fraction, and `1 Not`.
const PROBE: &str = r#""%d" Get_global 0 Print "%c" 32.9 Print "%d" 1 Not Print"#;
const OPTIONS: &str = "--heap-start 6 --not logical";

#[test]
fn the_options_hold_in_every_command_and_for_a_page() {
    let project = Project::new(&[
        ("t/a.dasm", PROBE),
        ("t/a.out", "6 0"),
        ("t/page.djs", "RunMultDasm('a.dasm');"),
        ("t/page.out", "6 0"),
    ]);
    project.draco("run t/a.dasm").succeeds_with("0 -2");
    project.draco(&format!("run t/a.dasm {OPTIONS}")).succeeds_with("6 0");
    project.draco(&format!("run t/page.djs {OPTIONS}")).succeeds_with("6 0");
    let debugged = finish(project.command(&format!("debug t/page.djs {OPTIONS}")), "continue\n");
    assert!(debugged.out.contains("6 0"), "{debugged:?}");
    let rows = &project.draco(&format!("trace t/a.dasm --json {OPTIONS}")).json()["rows"];
    assert_eq!(rows[1]["operands"], serde_json::json!(["100", "6"]));
    assert_eq!((&rows[8]["statement"], &rows[9]["output"]), (&"Not".into(), &"0".into()));
    assert_eq!(project.draco("test t").status, 1);
    assert_eq!(project.draco(&format!("test t {OPTIONS}")).status, 0);
}

#[test]
fn every_engine_gives_the_same() {
    let project = Project::new(&[("a.dasm", PROBE)]);
    for engine in ["interp", "auto", "jit"] {
        let ran = project.draco(&format!("run a.dasm {OPTIONS} --engine {engine}"));
        assert_eq!(
            (&*ran.out, ran.err.contains("heap cell 0")),
            ("6 0", engine == "jit"),
            "{ran:?}"
        );
    }
    if cfg!(feature = "jit") {
        project.draco("run a.dasm --not logical --engine jit").succeeds_with("0 0");
    }
}

#[test]
fn what_draco_compiled_keeps_its_own_heap() {
    let project = Project::new(&[("a.dpp", "entero n; principal() { imprimir(n); }")]);
    assert_eq!(project.draco("compile a.dpp").status, 0);
    for file in ["a.dpp", "a.dasm"] {
        project.draco(&format!("run {file} {OPTIONS}")).succeeds_with("0\n");
    }
    let refused = project.draco("check a.dasm --no-builtins");
    assert!(refused.status == 1 && refused.err.contains("$end_line"), "{refused:?}");
    project.draco("run a.dpp --no-builtins").succeeds_with("0\n");
}

#[test]
fn built_ins_are_refused_before_anything_runs() {
    let project = Project::new(&[
        ("t/a.dasm", r#""%d" 1 Print "%d" 9 Call $sqrt Print"#),
        ("t/a.out", "13"),
        ("page.djs", "RunMultDasm('t/a.dasm');"),
    ]);
    project.draco("run t/a.dasm --strict").succeeds_with("13");
    for command in ["check", "run", "trace", "debug"] {
        let ran = project.draco(&format!("{command} t/a.dasm --no-builtins"));
        assert_eq!(ran.fails(1, "`$sqrt` is not in the specification").out, "");
    }
    let page = project.draco("run page.djs --no-builtins");
    assert!(page.status == 3 && page.err.contains("D0536"), "{page:?}");
    assert_eq!(
        (project.draco("test t").status, project.draco("test t --no-builtins").status),
        (0, 1)
    );
}

#[test]
fn a_bad_value_is_a_usage_error() {
    let project = Project::new(&[("a.dasm", PROBE)]);
    for value in ["-1", "1.5", "4294967296"] {
        project.draco(&format!("run a.dasm --heap-start {value}")).fails(2, "4294967295");
    }
    project.draco("run a.dasm --not logico").fails(2, "`logical`");
    project.draco("run a.dasm --heap-start 4294967295").succeeds_with("4294967295 -2");
}

#[test]
fn only_a_check_warns_of_heights_and_either_not_silences_its_warning() {
    let project = Project::new(&[("a.dasm", "0 Br_if $a 5\n$a\n1 2 Lt Not Set_local 0")]);
    let warnings = |line: &str| {
        let ran = project.draco(line);
        assert_eq!(ran.status, 0, "{ran:?}");
        ["D0532", "D0535"].map(|code| ran.err.contains(code))
    };
    assert_eq!(warnings("check a.dasm --strict"), [true, true]);
    assert_eq!(warnings("run a.dasm"), [false, true]);
    assert_eq!(warnings("check a.dasm --not bitwise"), [true, false]);
    assert_eq!(warnings("check a.dasm --not logical"), [true, false]);
}

#[test]
fn nothing_that_the_compiler_emits_is_warned_of() {
    let (mut folders, mut checked) = (vec![repository("testdata"), repository("examples")], 0);
    while let Some(folder) = folders.pop() {
        for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
            if path.is_dir() {
                folders.push(path);
            } else if Language::of(&path).is_some_and(Language::is_compiled)
                && let (Some(program), _) =
                    draco_driver::compile(&Disk::new(), &path, &Options::default())
            {
                let files = MemoryFiles::new().with("a.dasm", program.to_dasm().unwrap());
                let outcome = draco_driver::check(&files, ["a.dasm"], &Options::default());
                assert!(outcome.diagnostics().is_empty(), "{path:?}: {:?}", outcome.diagnostics());
                checked += 1;
            }
        }
    }
    assert!(checked > 80, "{checked}");
}
