//! Standard input, output and error during a run.

use std::fs::File;
use std::io::{self, Write};

use crate::support::{DRAWS, ECHO, FLOOD, Project, WRONG, finish, next_line, wait};

#[test]
fn much_output_arrives_whole() {
    let project = Project::new(&[("a.djs", "for (var i := 0; i < 100000; i++) { Print(i); }")]);
    let expected: String = (0..100_000).map(|number| format!("{number}\n")).collect();
    project.draco("run a.djs").succeeds_with(&expected);
}

#[test]
fn output_appears_while_the_program_is_still_busy() {
    let project = Project::new(&[("a.djs", "Print(1); while (true) { }")]);
    let mut child = project.command("run a.djs --timeout 60").spawn().unwrap();
    assert_eq!(next_line(&mut child), "1\n");
    assert!(child.try_wait().unwrap().is_none());
    child.kill().unwrap();
    child.wait().unwrap();
}

#[test]
fn each_line_is_answered_before_the_next_is_typed() {
    let project = Project::new(&[("a.dpp", ECHO)]);
    let mut child = project.command("run a.dpp --timeout 60").spawn().unwrap();
    for (typed, echo) in [(&b"1\r"[..], "1\n"), (b"\na\xF1o\n", "año\n")] {
        child.stdin.as_mut().unwrap().write_all(typed).unwrap();
        assert_eq!(next_line(&mut child), echo);
    }
    drop(child.stdin.take());
    let (status, errors) = wait(&mut child);
    assert!(status == 3 && errors.contains("no more input"));
}

#[test]
fn input_may_be_utf_16() {
    let project = Project::new(&[("a.dpp", ECHO)]);
    let input: Vec<_> = "\u{FEFF}año\r\n🐉".encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_eq!(finish(project.command("run a.dpp"), input).out, "año\n🐉\n");
}

#[test]
fn output_and_diagnostics_keep_their_order() {
    let page = "Print(\"<1>\");\nPoint(1, 1, \"#FFF\" + 1, 1);\nPrint(\"<2>\");\nPrint(1 / 0);";
    let project = Project::new(&[("a.djs", page)]);
    let log = File::create(project.path("log")).unwrap();
    let mut command = project.command("run a.djs");
    command.stdout(log.try_clone().unwrap()).stderr(log);
    assert_eq!(wait(&mut command.spawn().unwrap()).0, 3);
    let log = project.read("log");
    let places = ["<1>", "warning[", "<2>", "error[", "--png"].map(|it| log.find(it).unwrap());
    assert!(places.is_sorted(), "{log}");
}

#[test]
fn a_closed_pipe_ends_the_run_quietly() {
    let project = Project::new(&[("a.djs", &format!("{DRAWS} {FLOOD}"))]);
    let mut child = project.command("run a.djs").spawn().unwrap();
    assert_eq!(next_line(&mut child), "y\n");
    drop(child.stdout.take());
    assert_eq!(wait(&mut child), (0, String::new()));
}

#[test]
fn closed_streams_change_no_status() {
    let project = Project::new(&[("a.dpp", WRONG), ("a.djs", "Print(1 / 0);")]);
    for (line, status) in
        [("run a.dpp", 1), ("run a.djs", 3), ("check a.dpp --json", 1), ("--help", 0), ("nada", 2)]
    {
        let (_, closed) = io::pipe().unwrap();
        let mut command = project.command(line);
        command.stdout(closed.try_clone().unwrap()).stderr(closed);
        assert_eq!(wait(&mut command.spawn().unwrap()).0, status, "{line}");
    }
}
