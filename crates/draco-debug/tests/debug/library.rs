//! Random numbers, lines that hold several values, and the characters of a text.

use draco_debug::Command::{Back, Continue, Next, StepInto};
use draco_debug::Reason;
use draco_pipeline::Status;

use crate::session::Session;

#[test]
fn going_back_replays_the_same_numbers_even_without_a_seed() {
    let die = "principal() {\nimprimir(aleatorio());\nimprimir(aleatorio());\n}";
    let mut session = Session::new(&[
        ("a.djs", "RunMultDasm('b.dasm');\nRunMultDasm('b.dasm');"),
        ("b.dpp", die),
    ]);
    session.go(Continue);
    let first = session.output.clone();
    assert_eq!(std::collections::HashSet::<_>::from_iter(first.lines()).len(), 4);
    for steps in 1..12 {
        (0..steps).for_each(|_| _ = session.go(Back));
        assert_eq!(session.go(Continue), Reason::Ended(Status::Done));
        assert_eq!(session.output, first, "{steps}");
    }
}

#[test]
fn going_back_gives_back_the_items_of_a_line() {
    let source = "principal() {\nentero a = leerEntero();\nentero b = leerEntero();
        imprimir(hayEntrada());\nimprimir(a + \"|\" + b + \"|\" + leerCadena() + \"|\" + leerCadena());\n}";
    let mut session = Session::new(&[("a.dpp", source)]);
    let mut reason = session.go(Continue);
    for line in ["", "1 2", " ", "fin"] {
        assert_eq!(reason, Reason::NeedsInput);
        session.debugger.give_input(line);
        reason = session.complete();
    }
    for steps in 0..7 {
        (0..steps).for_each(|_| _ = session.go(Back));
        assert_eq!(session.go(Continue), Reason::Ended(Status::Done));
        assert_eq!((&*session.output, session.read.len()), ("verdadero\n1|2| |fin\n", 4));
    }
}

#[test]
fn a_step_does_not_enter_the_library() {
    let source = "principal() {\nentero n = redondear(2.5);\nimprimir(maximo(n, piso(PI)));\n}";
    let lines = |command| Session::new(&[("a.dpp", source)]).lines(command);
    assert_eq!(lines(StepInto), lines(Next));
}

#[test]
fn a_path_reaches_a_character() {
    let source =
        "principal() {\ncadena s = \"año\", nada = nulo; entero i = 2;\nimprimir(s + i + nada);\n}";
    let mut session = Session::new(&[("a.dpp", source)]);
    session.run_to(3);
    assert_eq!([session.value("s[1]"), session.value("s[i]")], ["'ñ'", "'o'"]);
    for path in ["s[3]", "s[-1]", "nada[0]", "s[0][0]"] {
        assert!(session.debugger.evaluate(0, path).is_err(), "{path}");
    }
}
