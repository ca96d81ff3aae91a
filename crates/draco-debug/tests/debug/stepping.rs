//! Where commands and breakpoints stop.

use std::time::Duration;

use draco_debug::Command::{Back, Continue, Instruction, Next, StepInto, StepOut, Stop};
use draco_debug::{Debugger, Document, Reason};
use draco_pipeline::{Halt, Options, Status};

use crate::session::{Session, compiled, file};

const DONE: Reason = Reason::Ended(Status::Done);

const CALLS: &str = "entero g = uno();
entero uno() {
    retornar 1;
}
vacio principal() {
    entero a = 1; entero b = 2;
    // nada
    para (entero i = 0; i < 2; i++) {
        a = uno() + uno();
    }
    mientras (b > 0) {
        b--;
    }
}";

const FACTORIAL: &str = "entero f(entero n) {
    si (n == 0) { retornar 1; }
    entero r = n * f(n - 1);
    retornar r;
}
vacio principal() {
    imprimir(f(4));
    imprimir(0);
}";

#[test]
fn next_passes_over_calls_and_step_enters_them() {
    let lines = |command| Session::new(&[("a.dpp", CALLS)]).lines(command);
    assert_eq!(lines(Next), [1, 6, 8, 9, 8, 9, 8, 11, 12, 11, 12, 11, 14]);
    assert_eq!(lines(StepInto), [1, 3, 6, 8, 9, 3, 3, 8, 9, 3, 3, 8, 11, 12, 11, 12, 11, 14]);
}

#[test]
fn a_page_steps_by_its_lines() {
    let page = "var n = 0;\nwhile (n < 2) {\n n++;\n}\nfor (var i = 0; i < 1; i++) {\n if (n == 2) {\n \
        Print(n);\n } if not {\n Print(0);\n }\n}\nPrint(9);";
    assert_eq!(Session::new(&[("a.djs", page)]).lines(Next), [1, 2, 3, 2, 3, 2, 5, 6, 7, 5, 12]);
}

#[test]
fn next_and_step_out_keep_to_their_own_call_in_a_recursion() {
    let mut session = Session::new(&[("a.dpp", FACTORIAL)]);
    session.run_to(3);
    session.go(Continue);
    session.debugger.set_breakpoints(&file("a.dpp"), &[]);
    assert_eq!(session.go(Next), Reason::Step);
    assert_eq!(session.locals(), ["entero n = 3", "entero r = 6"]);
    session.go(StepOut);
    assert_eq!(session.calls(), ["f a.dpp:3", "principal a.dpp:7"]);
    session.go(StepOut);
    assert_eq!(session.lines(Next), [7, 8, 9]);
}

#[test]
fn next_out_of_a_call_does_not_enter_the_one_beside_it() {
    let mut session = Session::new(&[("a.dpp", CALLS)]);
    session.run_to(9);
    session.go(StepInto);
    session.go(Next);
    assert_eq!(session.calls(), ["principal a.dpp:8"]);
}

#[test]
fn a_breakpoint_moves_to_the_next_line_with_code() {
    let mut session = Session::new(&[("a.dpp", CALLS)]);
    let placed = session.debugger.set_breakpoints(&file("a.dpp"), &[2, 7, 10, 15, usize::MAX]);
    let lines: Vec<_> = placed.iter().map(|it| it.line).collect();
    assert_eq!(lines, [Some(3), Some(8), Some(11), None, None]);
    assert_eq!((session.go(Next), session.line()), (Reason::Breakpoint, 3));
}

#[test]
fn a_loop_on_one_line_stops_on_every_turn() {
    let programs = [
        ("a.dpp", "principal() { entero i = 0;\nmientras (i < 3) { i++; }\n}"),
        ("a.dpp", "principal() { entero i = 0;\npara (; i < 3; i++) { si (i > 9) { i = 0; } }\n}"),
        ("a.dpp", "principal() { entero i = 0;\nmientras (verdadero) { i++; }\n}"),
        ("a.djs", "var i = 0;\nwhile (i < 3) { i++; }"),
        ("a.djs", "var i = 0;\nfor (i = 0; i < 3; i++) { }"),
    ];
    for program in programs {
        let mut session = Session::new(&[program]);
        let mut seen: Vec<String> = Vec::new();
        while seen.len() < 3 {
            session.run_to(2);
            seen.push(session.value("i"));
            seen.dedup();
        }
        assert_eq!(seen, ["0", "1", "2"], "{program:?}");
    }
}

#[test]
fn every_instruction_of_the_listing_can_have_a_breakpoint() {
    let listing = Document::Listing("/a.dpp".into());
    let dasm_line =
        |session: &Session| session.debugger.frames(0..1).items[0].dasm.clone().unwrap().line;
    let mut session = Session::new(&[("a.dpp", CALLS)]);
    let mut trace = Vec::new();
    while session.go(Instruction) != DONE {
        trace.push(dasm_line(&session));
    }
    for &line in &trace {
        let mut session = Session::new(&[("a.dpp", CALLS)]);
        session.debugger.set_breakpoints(&listing, &[line]);
        let mut hits = 0;
        while session.go(Continue) != DONE {
            assert_eq!(dasm_line(&session), line);
            hits += 1;
        }
        assert_eq!(hits, trace.iter().filter(|&&it| it == line).count(), "line {line}");
    }
}

#[test]
fn an_imported_file_has_breakpoints() {
    let main = "importar(\"lib/b.dpp\");\nprincipal() { saluda(); }";
    let mut session =
        Session::new(&[("a.dpp", main), ("lib/b.dpp", "vacio saluda() {\nimprimir(1);\n}")]);
    session.debugger.set_breakpoints(&file("lib/b.dpp"), &[1]);
    session.go(Continue);
    assert_eq!(session.calls(), ["saluda lib/b.dpp:2", "principal a.dpp:2"]);
}

#[test]
fn dasm_steps_by_line_or_by_instruction() {
    let dasm =
        "Function $f\n 1 2 Add\n Set_local $ret\nEnd\n\nCall $f\n\"%d\" Get_local $ret Print";
    let lines = |command| Session::new(&[("a.dasm", dasm)]).lines(command);
    assert_eq!(lines(Next), [6, 7]);
    assert_eq!(lines(StepInto), [6, 2, 3, 4, 7]);
    assert_eq!(lines(Instruction), [6, 2, 2, 2, 3, 4, 7, 7, 7]);
}

#[test]
fn a_page_steps_into_the_source_only_if_it_is_the_one_compiled() {
    let page = ("a.djs", "var x = 5;\nRunMultDasm('b.dasm');\nPrint(x);");
    let dasm = compiled("b.dpp", FACTORIAL);
    let edited = format!("\n{FACTORIAL}");
    let first = dasm.lines().position(|line| line.contains("b.dpp:7:")).unwrap() + 2;
    let as_dasm = format!("principal b.dasm:{first}");
    let cases: [(&[_], &str); 4] = [
        (&[page, ("b.dasm", &dasm), ("b.dpp", FACTORIAL)], "principal b.dpp:7"),
        (&[page, ("b.dpp", FACTORIAL)], "principal b.dpp:7"),
        (&[page, ("b.dasm", &dasm), ("b.dpp", &edited)], &as_dasm),
        (&[page, ("b.dasm", &dasm)], &as_dasm),
    ];
    for (files, inside) in cases {
        assert_eq!(Session::new(files).lines(Next), [1, 2, 3]);
        let mut session = Session::new(files);
        session.go(StepInto);
        session.go(StepInto);
        assert_eq!(session.calls(), [inside, "- a.djs:2"]);
        assert_eq!(session.debugger.evaluate(1, "X").unwrap().value, "5");
        session.go(StepOut);
        assert_eq!((session.calls(), &*session.output), (vec!["- a.djs:3".to_owned()], "24\n0\n"));
    }
}

#[test]
fn a_breakpoint_is_placed_when_the_page_loads_its_file() {
    let mut session =
        Session::new(&[("a.djs", "RunMultDasm('b.dasm', 'b.dasm');"), ("b.dpp", FACTORIAL)]);
    assert_eq!(session.debugger.set_breakpoints(&file("b.dpp"), &[6])[0].line, None);
    assert_eq!(
        [(); 3].map(|()| session.go(Continue)),
        [Reason::Breakpoint, Reason::Breakpoint, DONE]
    );
    assert_eq!(session.debugger.breakpoints(&file("b.dpp"))[0].line, Some(7));
}

const ENDLESS: [(&str, &str); 3] = [
    ("a.dpp", "principal() { entero i;\nmientras (verdadero) {\ni = 1 - i;\n} }"),
    ("a.djs", "var i = 0;\nwhile (true) {\ni = 1 - i;\n}"),
    ("a.dasm", "1 Set_local 0\n$otra\nBr $otra"),
];

#[test]
fn a_running_program_takes_a_breakpoint_a_pause_and_a_stop() {
    for program in ENDLESS {
        let mut session = Session::new(&[program]);
        session.debugger.begin(Continue);
        assert_eq!((session.slice(), session.debugger.reason()), (None, None));
        session.debugger.set_breakpoints(&file(program.0), &[3]);
        assert_eq!((session.slice(), session.line()), (Some(Reason::Breakpoint), 3));

        session.debugger.set_breakpoints(&file(program.0), &[]);
        session.debugger.begin(Continue);
        assert_eq!(session.slice(), None);
        let pauser = session.debugger.pauser();
        session.fuel = u64::MAX;
        std::thread::spawn(move || pauser.pause());
        assert_eq!(session.slice(), Some(Reason::Paused));

        let stopped = Reason::Ended(Status::Halted(Halt::Interrupted));
        assert_eq!(
            [session.go(Stop), session.go(Next), session.go(Back)],
            [stopped, stopped, Reason::Step]
        );
    }
}

#[test]
fn a_slice_ends_once_there_is_much_to_show() {
    let mut session = Session::new(&[("a.djs", "while (true) { Print(\"0123456789\"); }")]);
    session.fuel = u64::MAX;
    session.debugger.begin(Continue);
    assert_eq!(session.slice(), None);
    assert!((1..100_000).contains(&session.output.len()));
}

#[test]
fn limits_apply_and_can_be_stepped_back_from() {
    for program in ENDLESS {
        let options = Options::default().with_timeout(Duration::from_millis(50));
        let mut session = Session::with(&[program], &options);
        assert_eq!(session.go(Continue), Reason::Ended(Status::Halted(Halt::Timeout)));
        assert_eq!(session.go(Back), Reason::Step);
    }
    let page = ("a.djs", "Print(\"abc\");\nPrint(\"def\");");
    let mut session = Session::with(&[page], &Options::default().with_max_output(6));
    for _ in 0..2 {
        assert_eq!(session.go(Continue), Reason::Ended(Status::Halted(Halt::Output(6))));
        assert_eq!(session.output, "abc\nde");
        session.go(Back);
        assert_eq!(session.output, "abc\n");
    }
}

#[test]
fn a_program_with_nothing_to_run_has_ended_from_the_start() {
    for (program, status) in
        [(("a.djs", "var x;"), Status::Done), (("a.dpp", "entero x;"), Status::SourceErrors)]
    {
        let mut session = Session::new(&[program]);
        assert_eq!([session.go(Next), session.go(Back)], [Reason::Ended(status); 2]);
        assert_eq!(session.debugger.frames(0..1).total, 0);
    }
}

#[test]
fn a_debugger_can_move_to_another_thread() {
    let Session { debugger, .. } = Session::new(&[("a.dpp", CALLS)]);
    let reason = std::thread::spawn(move || Debugger::reason(&debugger)).join().unwrap();
    assert_eq!(reason, Some(Reason::Start));
}
