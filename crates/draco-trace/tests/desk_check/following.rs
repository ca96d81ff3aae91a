//! A table that keeps up with a debugger.

use draco_debug::{Command, Debugger, Reason};
use draco_pipeline::{MemoryFiles, Options, compile};
use draco_trace::Tracer;

use crate::support::rows;

#[test]
fn the_table_grows_and_shrinks_as_the_debugger_moves() {
    let source =
        "entero n;\nn = leer();\nrepetir (n) veces {\nn = n + 1;\n}\nescribir(1 / (n - 4));";
    let (files, options) = (MemoryFiles::new().with("a.td", source), Options::default());
    let program = compile(&files, "a.td", &options).0.unwrap();
    let mut debugger = Debugger::new(&program, &files, &options);
    let mut tracer = Tracer::new(&program, &files, &options, 100).unwrap();
    let mut go = |command| {
        debugger.begin(command);
        while debugger.resume(&files, u64::MAX) == Some(Reason::NeedsInput) {
            debugger.give_input("2");
        }
        let mut attempts = std::iter::repeat_with(|| tracer.follow(&debugger, &files, 3));
        rows(&attempts.find_map(|table| table).unwrap()).pop().unwrap()
    };
    assert_eq!(
        [(); 4].map(|()| go(Command::Next)),
        ["1 n:0", "2 n:2 Input:2", "3 verdadero", "4 n:3"]
    );
    assert_eq!(go(Command::Back), "3 verdadero");
    assert!(go(Command::Continue).starts_with("6 Error:D0601"));
    assert_eq!(go(Command::Back), "3 falso");
}
