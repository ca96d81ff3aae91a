//! Wildcards, reserved names, files that are held, and cmd's pipes.

use std::fs::File;
use std::os::windows::fs::OpenOptionsExt;
use std::os::windows::process::CommandExt;
use std::process::Command;
use std::thread;
use std::time::Duration;

use crate::support::{DRAWS, ECHO, HELLO, Project, WRONG, finish, wait};

const FILE_SHARE_READ: u32 = 1;

#[test]
fn wildcards_are_expanded_in_the_names_of_files_only() {
    let armus = "publica clase A { publica principal[cadena s] { mostrar[s]; } }";
    let project = Project::new(&[
        ("a.dpp", HELLO),
        ("-B.DPP", WRONG),
        (".c.dpp", WRONG),
        ("[1]/año.dpp", WRONG),
        ("e.acl", armus),
    ]);
    project.draco("check *.dpp").fails(1, "-B.DPP:2");
    project.draco("check [1]\\a?o.*").fails(1, "[1]/año.dpp:2");
    project.draco("check a.dpp */*.dpp").fails(1, "año.dpp:2");
    project.draco("check *.qz").fails(2, "no file matches `*.qz`");
    project.draco("run a*").succeeds_with("hola\n");
    project.draco("run *.dpp").fails(2, "one argument too many");
    project.draco("run e.acl -- *").succeeds_with("*");
    project.draco("ast --postfix -e a*dpp").succeeds_with("a dpp *\n");
}

#[test]
fn a_name_that_windows_would_misread_is_refused_with_the_reason() {
    let project =
        Project::new(&[("a.dpp", HELLO), ("a.djs", DRAWS), ("b.dpp", "importar(\"con.dpp\");")]);
    project.draco("compile a.dpp -o aux.dasm").fails(2, "`aux` for a device");
    project.draco("run a.djs --png dibujo.").fails(2, "a dot or a space");
    project.draco("run con.dpp").fails(2, "`con` for a device");
    project.draco("check b.dpp").fails(1, "`con` for a device");
    project.draco("run a.djs --png NUL").succeeds_with("");
    assert_eq!(project.names(), ["a.djs", "a.dpp", "b.dpp"]);
}

#[test]
fn a_file_that_is_held_is_waited_for_but_not_for_ever() {
    let project = Project::new(&[("a.dpp", HELLO), ("a.dasm", "old")]);
    let held = File::options().read(true).share_mode(FILE_SHARE_READ).open(project.path("a.dasm"));
    project.draco("compile a.dpp").fails(2, "another program has it open");
    assert_eq!((&*project.read("a.dasm"), project.names().len()), ("old", 2));

    let mut child = project.command("compile a.dpp").spawn().unwrap();
    let is_waiting = || {
        project.names().iter().any(|it| {
            project.path(it).metadata().is_ok_and(|it| it.len() > 3) && it.starts_with(".draco-")
        })
    };
    while !is_waiting() {
        assert!(child.try_wait().unwrap().is_none());
        thread::sleep(Duration::from_millis(5));
    }
    thread::sleep(Duration::from_millis(100));
    drop(held.unwrap());
    assert_eq!(wait(&mut child), (0, String::new()));
    assert!(project.read("a.dasm").contains("hola"));
}

#[test]
fn accents_come_right_through_a_pipe() {
    let project = Project::new(&[("a.dpp", ECHO)]);
    for input in [&b"Jos\x82 Pe\xA4a\r\n"[..], b"Jos\xE9 Pe\xF1a\r\n", "José Peña\r\n".as_bytes()]
    {
        assert_eq!(finish(project.command("run a.dpp"), input).out, "José Peña\n");
    }
    let mut cmd = Command::new("cmd");
    let draco = std::path::absolute(env!("CARGO_BIN_EXE_draco")).unwrap();
    cmd.raw_arg(format!("/c echo José Peña| \"{}\" run a.dpp", draco.display()));
    cmd.current_dir(project.path(""));
    assert_eq!(finish(cmd, "").out, "José Peña\n");
}
