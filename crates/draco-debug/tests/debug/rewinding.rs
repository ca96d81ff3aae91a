//! Going back gives the very states that going forwards gave.

use std::fs;
use std::path::{Path, PathBuf};

use draco_debug::Command::{self, Back, BackInstruction, Continue, Instruction, Next, StepInto};
use draco_debug::{Area, Document, Frame, Reason, Scope};
use draco_pipeline::{
    Engine, Language, Locale, MemoryFiles, Options, Recorder, Report, Status, run,
};

use crate::session::Session;

/// All that can be seen of a stop, but for what has changed since the last.
fn state(session: &Session) -> String {
    let debugger = &session.debugger;
    let mut state = format!("{:?}\n{:?}\n", debugger.frames(0..20), debugger.heap_stretches());
    for area in [Area::Operands, Area::Stack, Area::Arguments, Area::Ret, Area::Heap] {
        let cells = debugger.cells(area, 0..300).items.into_iter();
        state += &format!("{:?}\n", cells.map(|it| (it.value + 0.0, it.name)).collect::<Vec<_>>());
    }
    let (locals, globals) = (session.locals(), session.variables(Scope::Globals, &[]));
    let errors =
        Report::new(debugger.sources(), debugger.errors(), Locale::English).to_terminal(false);
    let (output, read, shapes) = (&session.output, &session.read, debugger.picture().shapes());
    state + &format!("{locals:?} {globals:?} {output:?} {read:?} {shapes:?} {errors}")
}

/// Goes forwards up to `most` times, and back as many.
fn there_and_back(
    session: &mut Session,
    [forwards, backwards]: [Command; 2],
    most: usize,
    name: &Path,
) {
    let mut states = Vec::new();
    while states.len() < most && !matches!(session.debugger.reason(), Some(Reason::Ended(_))) {
        let frames = session.debugger.frames(0..20).items;
        let is_written = |it: &Frame| matches!(it.source.document, Document::File(_));
        assert!(!frames.is_empty() && frames.iter().all(is_written), "{name:?}: {frames:?}");
        states.push(state(session));
        session.go(forwards);
    }
    while let Some(expected) = states.pop() {
        session.go(backwards);
        assert_eq!(state(session), expected, "{name:?}, {forwards:?} {}", states.len());
    }
}

fn paths_below(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    entries.flat_map(|path| if path.is_dir() { paths_below(&path) } else { vec![path] }).collect()
}

fn try_folder(folder: &str) {
    let testdata = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../testdata");
    let paths = paths_below(&testdata.join(folder));
    let inside = |path: &Path| path.strip_prefix(&testdata).unwrap().to_owned();
    let files = paths
        .iter()
        .fold(MemoryFiles::new(), |all, it| all.with(inside(it), fs::read(it).unwrap()));
    // Little memory cuts a runaway recursion short.
    let options = Options::default().with_engine(Engine::Interpreter).with_max_memory(1 << 20);
    let mut tried = 0;
    for path in paths.iter().filter(|path| Language::of(path).is_some()) {
        let (name, input) =
            (inside(path), fs::read_to_string(path.with_extension("in")).unwrap_or_default());
        let Some(mut session) = Session::open(files.clone(), &name, &options) else { continue };
        input.lines().for_each(|line| session.debugger.give_input(line));
        session.debugger.end_input();
        for (commands, fuel) in [([StepInto, Back], 1 << 20), ([Instruction, BackInstruction], 3)] {
            session.fuel = fuel;
            there_and_back(&mut session, commands, 150, &name);
        }

        session.fuel = 1 << 20;
        session.go(Continue);
        let end = state(&session);
        for _ in 0..5 {
            session.go(Back);
        }
        session.go(Continue);
        assert_eq!(state(&session), end, "{name:?}");

        let mut console = Recorder::with_input(&input);
        let (expected, outcome) =
            (run(&files, &name, &options, &mut console), session.debugger.finish(&files));
        let summary = |it: &draco_pipeline::Outcome| {
            (it.status(), it.report(Locale::English).to_terminal(false), it.picture().clone())
        };
        assert_eq!(
            (summary(&outcome), &*session.output),
            (summary(&expected), console.output()),
            "{name:?}"
        );
        tried += 1;
    }
    assert!(tried > 0);
}

macro_rules! folders {
    ($($folder:ident),*) => {$(
        #[test]
        fn $folder() {
            try_folder(stringify!($folder));
        }
    )*};
}

folders!(dpp, script, dasm, spec, students, quetzal, armus, omedetou, testdesk);

const GARBAGE: &str = "estructura Nodo { cadena s; Nodo sig; }
Nodo lista;
entero llena(entero turnos) {
    para (entero i = 0; i < turnos; i++) {
        Nodo n; n.s = \"n\" + i;
        si (i % 1000 == 0) { n.sig = lista; lista = n; }
    }
    retornar turnos;
}
vacio principal() {
    imprimir(llena(100000));
    punto(1, 1, \"#000000\", 1);
    imprimir(llena(100000));
    imprimir(lista.sig.s);
}";

#[test]
fn back_undoes_a_next_whole_across_collections_and_checkpoints() {
    let mut session = Session::new(&[("a.dpp", GARBAGE)]);
    there_and_back(&mut session, [Next, Back], 5, Path::new("a.dpp"));
    assert_eq!([session.debugger.reason(), Some(session.go(Back))], [Some(Reason::Start); 2]);
    session.run_to(14);
    session.go(Back);
    assert_eq!(session.calls(), ["llena a.dpp:8", "principal a.dpp:13"]);
    assert_eq!(session.value("lista.sig.s"), "\"n98000\"");
}

#[test]
fn back_from_an_error_is_the_line_before_it_fails() {
    let source = "principal() {\nentero cero = 0;\nimprimir(\"a\"); imprimir(1 % cero);\n}";
    let mut session =
        Session::new(&[("a.djs", "Print(1);\nRunMultDasm('b.dasm');"), ("b.dpp", source)]);
    assert_eq!(session.go(Continue), Reason::Ended(Status::RuntimeError));
    assert_eq!(
        (session.line(), session.value("cero"), &*session.output),
        (3, "0".into(), "1\na\n")
    );
    session.go(Back);
    assert_eq!((session.line(), &*session.output, session.debugger.errors()), (3, "1\n", &[][..]));
    let lines = [(); 3].map(|()| (session.go(Back), session.calls().swap_remove(0)).1);
    assert_eq!(
        (lines, &*session.output),
        (["principal b.dpp:2", "- a.djs:2", "- a.djs:1"].map(String::from), "")
    );
}

#[test]
fn input_is_waited_for_once_and_then_replayed() {
    let source =
        "principal() {\ncadena a = leerCadena();\ncadena b = leerCadena();\nimprimir(a + b);\n}";
    let mut session = Session::new(&[("a.dpp", source)]);
    assert_eq!([session.go(Next), session.complete()], [Reason::NeedsInput; 2]);
    session.debugger.give_input("uno");
    assert_eq!((session.complete(), session.line()), (Reason::Step, 3));
    assert_eq!((session.go(Back), session.read.len()), (Reason::Start, 0));
    assert_eq!((session.go(Continue), session.line()), (Reason::NeedsInput, 3));
    session.debugger.give_input("dos");
    session.complete();
    assert_eq!((&*session.output, session.read.len()), ("unodos\n", 2));
}

#[test]
fn a_step_back_late_in_a_long_run_replays_little() {
    let source = "principal() { entero n = 0;\nmientras (n < 10000000) {\nn++;\n}\nimprimir(n);\n}";
    let mut session = Session::new(&[("a.dpp", source)]);
    session.run_to(5);
    session.fuel = 1 << 22;
    for _ in 0..1001 {
        session.debugger.begin(Back);
        assert_eq!(session.slice(), Some(Reason::Step));
    }
    assert_eq!((session.line(), session.value("n")), (2, "9999500".into()));
}

#[test]
fn back_finds_a_line_that_began_long_ago_and_can_be_paused() {
    let source = "estructura P { entero x; }\nprincipal() {\nentero n = 1;\nP a[20000];\nn = 2;\n}";
    let mut session = Session::new(&[("a.dpp", source)]);
    session.run_to(5);
    assert_eq!((session.go(Back), session.line()), (Reason::Step, 4));
    session.run_to(5);
    session.fuel = 100;
    session.debugger.begin(Back);
    assert_eq!(session.slice(), None);
    session.debugger.pauser().pause();
    assert_eq!((session.slice(), session.line()), (Some(Reason::Paused), 4));
    assert_eq!((session.go(Next), session.line()), (Reason::Breakpoint, 5));
}

#[test]
fn stores_anywhere_in_the_heap_are_rewound() {
    let dasm = "200000000 7 Set_global $calc\n200000000 8 Set_global $calc\n\
        \"%d\" 200000000 Get_global $calc Print\n1";
    there_and_back(
        &mut Session::new(&[("a.dasm", dasm)]),
        [Instruction, BackInstruction],
        99,
        Path::new("a"),
    );
    let mut session = Session::new(&[("a.dasm", dasm)]);
    session.run_to(3);
    for command in [Next, Back, Next] {
        session.go(command);
    }
    assert_eq!(session.output, "8");
}
