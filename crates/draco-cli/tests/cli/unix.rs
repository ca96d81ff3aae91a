//! Signals, symbolic links, devices and named pipes.

use std::fs::{self, File, Permissions};
use std::os::unix::fs::{PermissionsExt, symlink};
use std::process::Command;

use nix::sys::signal::{Signal, kill};
use nix::unistd::Pid;

use crate::support::{DRAWS, FLOOD, HELLO, Project, finish, next_line, wait};

fn system(program: &str, arguments: &[&str]) {
    assert!(Command::new(program).args(arguments).status().unwrap().success());
}

#[test]
fn ctrl_c_stops_the_run_and_keeps_the_picture() {
    for rest in
        ["mientras (verdadero) { }", "leerCadena();", "mientras (verdadero) { imprimir(2); }"]
    {
        let source =
            format!("principal() {{ cuadrado(0, 0, \"#F00\", 9, 9); imprimir(1); {rest} }}");
        let project = Project::new(&[("a.dpp", &source)]);
        let mut child = project.command("run a.dpp --png a.png").spawn().unwrap();
        assert_eq!(next_line(&mut child), "1\n");
        system("sh", &["-c", &format!("kill -INT {}", child.id())]);
        let (status, errors) = wait(&mut child);
        assert!(status == 130 && errors.contains("stopped"), "{rest} {status}: {errors}");
        assert_eq!(project.picture("a.png")[(4, 4)].0, [255, 0, 0]);
    }
}

#[test]
fn ctrl_c_during_a_write_leaves_no_draft() {
    let names: Vec<_> = (0..400).map(|number| format!("{number}.dpp")).collect();
    let project = Project::new(&[]);
    let has_draft = || project.names().iter().any(|name| name.starts_with(".draco-"));
    let mut interrupted = 0;
    for _ in 0..200 {
        names.iter().for_each(|name| project.write(name, "entero  n;"));
        let mut child = project.command("fmt .").spawn().unwrap();
        while !has_draft() && child.try_wait().unwrap().is_none() {}
        if child.try_wait().unwrap().is_none() {
            kill(Pid::from_raw(child.id() as i32), Signal::SIGINT).unwrap();
        }
        interrupted += usize::from(wait(&mut child).0 == 130);
        assert!(!has_draft());
        assert!(names.iter().all(|it| ["entero  n;", "entero n;\n"].contains(&&*project.read(it))));
        if interrupted == 10 {
            return;
        }
    }
    panic!("only {interrupted} runs could be interrupted");
}

#[test]
fn a_link_does_not_lead_a_page_out_of_its_project() {
    let project = Project::new(&[
        ("x.dasm", "\"%d\" 1 Print"),
        ("y.dpp", HELLO),
        ("sitio/dentro.dasm", "\"%d\" 2 Print"),
    ]);
    for (target, link) in [("../x.dasm", "x.dasm"), ("../y.dpp", "y.dpp"), ("..", "arriba")] {
        symlink(target, project.path("sitio").join(link)).unwrap();
    }
    let absolute = project.path("x.dasm");
    for path in [
        "x.dasm",
        "X.dasm",
        "y.dasm",
        "arriba/x.dasm",
        "arriba/no.dasm",
        absolute.to_str().unwrap(),
    ] {
        project.write("sitio/a.djs", format!("RunMultDasm('{path}');"));
        assert_eq!(project.draco("run sitio/a.djs").fails(3, "outside the project").out, "");
    }
    symlink("sitio", project.path("atajo")).unwrap();
    project.write("sitio/a.djs", "RunMultDasm('dentro.dasm', 'arriba/atajo/dentro.dasm');");
    project.draco("run atajo/a.djs").succeeds_with("22");
}

#[test]
fn a_linked_file_is_imported_once_and_imports_from_where_it_really_is() {
    let project = Project::new(&[
        ("a.dpp", "importar(\"b.dpp\"); importar(\"lib/b.dpp\"); principal() { imprimir(b); }"),
        ("lib/b.dpp", "importar(\"c.dpp\"); entero b = c + 1;"),
        ("lib/c.dpp", "entero c = 1;"),
    ]);
    symlink("lib/b.dpp", project.path("b.dpp")).unwrap();
    project.draco("run a.dpp").succeeds_with("2\n");
    assert!(project.draco("compile a.dpp -o -").out.contains(" lib/c.dpp\n"));
}

#[test]
fn an_output_keeps_its_link_and_its_permissions() {
    let project = Project::new(&[("a.dpp", HELLO)]);
    symlink("a.dpp", project.path("fuente.dasm")).unwrap();
    project.draco("compile a.dpp -o fuente.dasm").fails(2, "would destroy");

    symlink("real.dasm", project.path("a.dasm")).unwrap();
    let mode = |name| fs::metadata(project.path(name)).unwrap().permissions().mode();
    project.draco("compile a.dpp").succeeds_with("");
    assert_eq!(mode("real.dasm"), mode("a.dpp"));
    fs::set_permissions(project.path("real.dasm"), Permissions::from_mode(0o640)).unwrap();
    project.draco("compile a.dpp").succeeds_with("");
    assert!(project.path("a.dasm").is_symlink() && mode("real.dasm") & 0o777 == 0o640);
}

#[test]
fn devices_and_pipes_serve_as_outputs_and_as_the_file_named() {
    let project = Project::new(&[("a.djs", &format!("Print(1); {DRAWS}"))]);
    assert!(project.draco("run a.djs --svg /dev/stdout").out.starts_with("1\n<"));
    project.draco("run a.djs --png /dev/null").succeeds_with("1\n");
    finish(project.command("run /dev/stdin --language dpp"), HELLO).succeeds_with("hola\n");

    system("mkfifo", &[project.path("tubo").to_str().unwrap()]);
    let mut child = project.command("run a.djs --svg tubo").spawn().unwrap();
    assert!(project.read("tubo").ends_with("</svg>\n"));
    assert_eq!(wait(&mut child).0, 0);
}

#[test]
fn a_program_cannot_make_draco_read_for_ever() {
    let project = Project::new(&[("a.dpp", "importar(\"tubo.dpp\");")]);
    system("mkfifo", &[project.path("tubo.dpp").to_str().unwrap()]);
    project.draco("check a.dpp").fails(1, "not an ordinary file");
    project.draco("check /dev/zero --language dpp").fails(2, "larger than the limit");
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_is_no_quiet_end() {
    let project = Project::new(&[("a.dpp", HELLO), ("a.djs", FLOOD)]);
    for line in ["run a.dpp", "run a.djs", "symbols a.dpp"] {
        let mut command = project.command(line);
        command.stdout(File::options().write(true).open("/dev/full").unwrap());
        let (status, errors) = wait(&mut command.spawn().unwrap());
        assert!(status == 2 && errors.contains("the disk is full"), "{line}: {errors}");
    }
}
