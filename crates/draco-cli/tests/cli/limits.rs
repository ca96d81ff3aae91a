//! Each limit ends the run with status 4, and is named.

use crate::support::{DRAWS, ECHO, FLOOD, Project, finish, wait};

#[test]
fn time() {
    let project = Project::new(&[("a.djs", &format!("{DRAWS} Print(1); while (true) {{ }}"))]);
    assert_eq!(
        project.draco("run a.djs --timeout 0.5 --png a.png").fails(4, "--timeout").out,
        "1\n"
    );
    assert_eq!(project.picture("a.png")[(4, 4)].0, [255, 0, 0]);
}

#[test]
fn time_runs_out_while_nobody_types_or_reads() {
    let project = Project::new(&[
        ("echo.dpp", ECHO),
        ("flood.djs", FLOOD),
        // This ends at once, but prints more than a pipe holds.
        ("burst.djs", "var s := \"y\"; for (var i := 0; i < 21; i++) { s := s + s; } Print(s);"),
    ]);
    let files = ["echo.dpp", "flood.djs", "burst.djs"];
    let start = |file| project.command(&format!("run {file} --timeout 0.3")).spawn().unwrap();
    for mut child in files.map(start) {
        let (status, errors) = wait(&mut child);
        assert!(status == 4 && errors.contains("--timeout"), "{status}: {errors}");
    }
}

#[test]
fn time_runs_out_when_both_streams_are_blocked() {
    let project = Project::new(&[("a.djs", FLOOD)]);
    let (_reader, writer) = std::io::pipe().unwrap();
    let mut command = project.command("run a.djs --timeout 0.3");
    command.stdout(writer.try_clone().unwrap()).stderr(writer);
    assert_eq!(wait(&mut command.spawn().unwrap()).0, 4);
}

#[test]
fn a_time_limit_does_not_hold_up_a_quick_program() {
    Project::new(&[("a.djs", "Print(1);")]).draco("run a.djs --timeout 1e300").succeeds_with("1\n");
}

#[test]
fn memory_and_call_depth() {
    let project = Project::new(&[
        ("grows.dpp", "principal() { cadena s = \"x\"; mientras (verdadero) { s = s + s; } }"),
        (
            "calls.dpp",
            "entero f(entero n) { retornar n == 0 ? 0 : 1 + f(n - 1); } principal() { imprimir(f(leerEntero())); }",
        ),
    ]);
    for engine in ["auto", "interp"] {
        project.draco(&format!("run grows.dpp --max-memory 8 --engine {engine}")).fails(4, "8 MB");
        let calls = || project.command(&format!("run calls.dpp --engine {engine}"));
        finish(calls(), "1000000").succeeds_with("1000000\n");
        finish(calls(), "-1").fails(4, "call depth");
    }
}

#[test]
fn output() {
    let ran = Project::new(&[("a.djs", FLOOD)]).draco("run a.djs --max-output 5");
    assert_eq!(ran.fails(4, "--max-output").out, "y\ny\ny");
}

#[test]
fn a_line_of_input() {
    let project = Project::new(&[("a.dpp", ECHO)]);
    finish(project.command("run a.dpp"), vec![b'x'; 17 << 20]).fails(4, "a line of input");
}

#[test]
fn a_huge_array_or_address() {
    let project = Project::new(&[
        ("a.dpp", "vacio principal() { entero m[100000][100000]; m[1][1] = 1; }"),
        ("a.dasm", "1000000000000000 1 Set_global $calc"),
    ]);
    for file in ["a.dpp", "a.dasm"] {
        for engine in ["auto", "interp"] {
            project.draco(&format!("run {file} --engine {engine}")).fails(4, "--max-memory");
        }
    }
}

#[test]
fn painting_is_given_up_after_a_limit() {
    // Every oval is different, and all would take minutes.
    let ovals =
        "for (var i :=: 0; ; i++) { Oval(900, 900, \"#00F\", 1000 + i % 701, 1000 + i % 709); }";
    let project = Project::new(&[("a.djs", &format!("{DRAWS} {ovals}"))]);
    let ran = project.draco("run a.djs --max-memory 4 --size 1400x1400 --png a.png");
    assert!(ran.fails(4, "4 MB").err.contains("MAX_LATE_PAINTING"), "{ran:?}");
    assert_eq!(project.picture("a.png")[(4, 4)].0, [255, 0, 0]);
}

#[test]
#[cfg(unix)]
fn time_runs_out_before_the_program_is_compiled() {
    let project = Project::new(&[]);
    let mut child = project.command("run /dev/stdin --language dpp --timeout 0.2").spawn().unwrap();
    let (status, errors) = wait(&mut child);
    assert!(status == 4 && errors.contains("still being read"), "{status}: {errors}");
}

#[test]
#[cfg(target_os = "linux")]
fn a_picture_that_outgrows_the_system_is_no_crash() {
    let texts = "var s :=: \"a\"; for (var i :=: 0; i < 16; i++) { s :=: s + s; } while (true) { String(0, 0, \"#000\", s); }";
    let project = Project::new(&[("a.djs", texts)]);
    let mut shell = std::process::Command::new("sh");
    shell.args([
        "-c",
        "ulimit -v 800000; exec \"$0\" run a.djs --locale en",
        env!("CARGO_BIN_EXE_draco"),
    ]);
    shell.current_dir(project.path(""));
    finish(shell, "").fails(4, "MB of memory");
}
