//! `--help`, and arguments that make no sense.

use std::fmt::Write;

use crate::support::{HELLO, Project, finish};

/// What each line prints in each locale. All must end with `status`.
fn transcripts(lines: &[&str], status: i32) -> [(&'static str, String); 2] {
    let project = Project::new(&[("a.dpp", HELLO)]);
    ["en", "es"].map(|locale| {
        let mut transcript = String::new();
        for line in lines {
            let mut command = project.command(line);
            command.env("LC_ALL", locale);
            let ran = finish(command, "");
            let (shown, silent) = if status == 0 { (ran.out, ran.err) } else { (ran.err, ran.out) };
            assert_eq!((ran.status, &*silent), (status, ""), "{line}");
            let _ = write!(transcript, "$ draco {line}\n{}\n\n", shown.trim_end());
        }
        (locale, transcript)
    })
}

#[test]
fn help() {
    let lines = ["--help", "run --help", "compile -h", "help check", "symbols --help"];
    for (locale, transcript) in transcripts(&lines, 0) {
        insta::assert_snapshot!(format!("help_{locale}"), transcript);
    }
}

#[test]
fn wrong_usage() {
    let lines = [
        "comple a.dpp",
        "a.dpp",
        "run",
        "run mi programa.dpp",
        "run a.dpp --timout 1",
        "run a.dpp --png",
        "run a.dpp --strict=yes",
        "run a.dpp --timeout -1",
        "run a.dpp --timeout nan",
        "run a.dpp --max-memory 0",
        "run a.dpp --max-output 1MB",
        "run a.dpp --size 5000x1",
        "run a.dpp --background #FFFF",
        "run a.dpp --engine fast",
        "run a.dpp --language java",
        "run a.dpp --locale fr",
        "check a.dpp --json --html",
    ];
    for (locale, transcript) in transcripts(&lines, 2) {
        insta::assert_snapshot!(format!("wrong_usage_{locale}"), transcript);
    }
}

#[test]
fn no_arguments_show_the_help_and_fail() {
    let project = Project::new(&[]);
    let ran = project.draco("");
    assert_eq!((ran.status, ran.err), (2, project.draco("--help").out));
    project.draco("--version").succeeds_with(concat!("draco ", env!("CARGO_PKG_VERSION"), "\n"));
}

#[test]
fn a_date_that_is_none_is_refused() {
    let project = Project::new(&[("a.dpp", HELLO)]);
    for epoch in ["ayer", "-1", "999999999999999999"] {
        let mut command = project.command("check a.dpp --json");
        command.env("SOURCE_DATE_EPOCH", epoch);
        finish(command, "").fails(2, "SOURCE_DATE_EPOCH");
    }
}

#[test]
fn what_follows_two_dashes_is_for_the_program() {
    let source = "publica clase A { publica principal[entero n, cadena s] { mostrar[n, s]; } }";
    let project = Project::new(&[("a.acl", source), ("-b.acl", source)]);
    project.draco("run a.acl --engine interp -- -7 --help").succeeds_with("-7--help");
    project.draco("run -- -b.acl 1 x").succeeds_with("1x");
    assert_eq!(project.draco("run a.acl -- 1").status, 3);
    assert_eq!(project.draco("run --").status, 2);
}
