//! `draco debug`, driven from standard input, and the door of `draco ide`.

use crate::support::{DRAWS, FLOOD, HELLO, Project, Ran, WRONG, finish, wait};

const SUM: &str = "importar(\"doble.dpp\");
estructura Nodo { entero v; Nodo sig; }
entero total = 1;
vacio principal() {
    entero a[3] = {4, 5, 6};
    Nodo n;
    n.sig = n;

    para (entero i = 0; i <= 3; i++) {
        total = total + doble(a[i]);
        imprimir(total);
    }
}";

const DOUBLE: &str = "entero doble(entero x) {
    retornar x * 2;
}";

const ASKS: &str = "vacio principal() {
    entero n = leerEntero();
    imprimir(n + 1);
}";

fn debug(project: &Project, arguments: &str, script: &str) -> Ran {
    finish(project.command(&format!("debug {arguments}")), script.replace("; ", "\n"))
}

fn sum() -> Project {
    Project::new(&[("a.dpp", SUM), ("doble.dpp", DOUBLE)])
}

#[test]
fn a_whole_session_in_both_languages() {
    let script = "break 8; b doble.dpp:2; break; continue; locals; c; where; frame 1; print a[i]; \
        list; stack; stepi; backi; dasm; finish; delete; next; next; p total; back; back; p total; \
        p n; globals; heap; c; p i; back; help; quit; p total";
    for locale in ["en", "es"] {
        let ran = debug(&sum(), &format!("a.dpp --locale {locale}"), script);
        assert_eq!(ran.status, 0);
        insta::assert_snapshot!(
            format!("session_{locale}"),
            format!("{}=====\n{}", ran.out, ran.err)
        );
    }
}

#[test]
fn a_mistaken_command_is_answered_and_the_session_goes_on() {
    let script = "contnue; xyzzy; break x; break 0; break 99; break nada.dpp:1; delete 5; next 3; print; \
        print totl; print 1+1; frame 9; where 99999999999999999999; heap 18446744073709551615; ; # nota; c; c";
    let ran = debug(&sum(), "a.dpp", script);
    assert!(ran.status == 3 && ran.out.contains("\n31\n"), "{ran:?}");
    insta::assert_snapshot!(ran.err);
}

#[test]
fn a_list_or_an_object_too_long_for_a_line_is_unfolded() {
    let source = "struct Par { String a, int b }
        void main() {
            int[] v = [0];
            while (v.length() < 200) { v.push(7); }
            Par p = Par(\"x\" ^ 200, 9);
        }";
    let ran = debug(&Project::new(&[("a.qz", source)]), "a.qz", "b 6; c; print v; print p");
    assert!(ran.out.contains("\n  [49] = 7\n… 150 more"), "{ran:?}");
    assert!(ran.out.ends_with("\n  b = 9\n"), "{ran:?}");
}

#[test]
fn it_starts_paused_and_ends_with_its_input() {
    let project = Project::new(&[("a.dpp", HELLO)]);
    let start = format!("Paused at the start, at a.dpp:1, in principal\n    1 | {HELLO}\n");
    debug(&project, "a.dpp", "").succeeds_with(&start);
    debug(&project, "a.dpp --no-newline", "c")
        .succeeds_with(&format!("{start}hola\nThe program has finished.\n"));
}

#[test]
fn the_program_reads_the_next_line_or_its_own_file() {
    let project = Project::new(&[("a.dpp", ASKS), ("entrada.txt", "8\r\n")]);
    let typed = debug(&project, "a.dpp", "next; 41; back; continue");
    assert!(typed.out.ends_with("42\nThe program has finished.\n"), "{typed:?}");
    assert!(debug(&project, "a.dpp --input entrada.txt", "n; p n").out.ends_with("n = 8\n"));
    debug(&project, "a.dpp", "continue").fails(3, "input");
    debug(&project, "a.dpp --input nada.txt", "").fails(2, "nada.txt");
    debug(&project, "a.dpp --input entrada.txt --png entrada.txt", "").fails(2, "destroy");
}

#[test]
fn the_status_is_that_of_the_run_where_it_was_left() {
    let project = Project::new(&[
        ("mal.dpp", WRONG),
        ("sin.dpp", "entero x;"),
        ("eco.djs", FLOOD),
        ("bucle.dasm", "$a Br $a"),
    ]);
    debug(&project, "mal.dpp", "c").fails(1, "nadie");
    assert_eq!(debug(&project, "sin.dpp", "help").fails(1, "principal").out, "");
    debug(&project, "nada.dpp", "").fails(2, "nada.dpp");
    debug(&project, "eco.djs --max-output 10", "c").fails(4, "10");
    debug(&project, "bucle.dasm --timeout 0.1", "c").fails(4, "time");
    assert_eq!(debug(&project, "eco.djs --max-output 10", "c; back").status, 0);
}

#[test]
fn the_picture_is_saved_as_it_stands() {
    let project = Project::new(&[("a.djs", &format!("{DRAWS}\nPoint(4, 4, \"#0000FF\", 5);"))]);
    assert_eq!(debug(&project, "a.djs --png a.png", "c").status, 0);
    assert_eq!(project.picture("a.png")[(4, 4)].0, [0, 0, 255]);
    assert_eq!(debug(&project, "a.djs --png a.png", "c; back").status, 0);
    assert_eq!(project.picture("a.png")[(4, 4)].0, [255, 0, 0]);
}

#[test]
fn a_breakpoint_waits_for_the_file_that_a_page_runs() {
    let project = Project::new(&[("web/a.djs", "RunMultDasm('b.dasm');"), ("web/b.dpp", ASKS)]);
    assert_eq!(project.draco("compile web/b.dpp").status, 0);
    let ran = debug(&project, "web/a.djs", "break b.dpp:3; c; 7; p n; where");
    assert!(ran.out.ends_with("n = 7\n#0 web/b.dpp:3, in principal\n#1 web/a.djs:1\n"), "{ran:?}");
}

#[test]
fn a_closed_pipe_ends_the_session() {
    use std::io::Write;

    let project = Project::new(&[("a.djs", FLOOD)]);
    let mut child = project.command("debug a.djs").spawn().unwrap();
    child.stdin.as_mut().unwrap().write_all(b"continue\n").unwrap();
    drop(child.stdout.take());
    assert_eq!(wait(&mut child), (0, String::new()));
}

#[test]
#[cfg(unix)]
fn ctrl_c_pauses_a_program_that_runs_or_waits() {
    use std::io::Write;

    use crate::support::next_line;

    for rest in ["mientras (verdadero) { }", "leerEntero();"] {
        let source = format!("vacio principal() {{ entero n = 7; imprimir(\"listo\");\n{rest} }}");
        let project = Project::new(&[("a.dpp", &source)]);
        let mut child = project.command("debug a.dpp").spawn().unwrap();
        child.stdin.as_mut().unwrap().write_all(b"continue\n").unwrap();
        assert_eq!([(); 3].map(|()| next_line(&mut child))[2], "listo\n");
        let kill = format!("kill -INT {}", child.id());
        assert!(std::process::Command::new("sh").args(["-c", &kill]).status().unwrap().success());
        assert_eq!([(); 2].map(|()| next_line(&mut child))[0], "Paused at a.dpp:2, in principal\n");
        child.stdin.take().unwrap().write_all(b"print n\n").unwrap();
        assert_eq!(next_line(&mut child), "n = 7\n");
        assert_eq!(wait(&mut child).0, 0);
    }
}

#[test]
fn the_ide_says_why_it_cannot_start() {
    let project = Project::new(&[]);
    project.draco("ide nada --no-open --port 0").fails(2, "D0054");
    project.draco("ide --no-open --port 70000").fails(2, "65535");
}
