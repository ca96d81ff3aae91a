//! Short ways to check and to run a script.

use dasm_vm::{Limits, Recorder, Stop};
use draco_diagnostics::{Diagnostic, FileId, Source, Sources};
use dracoscript::{Interpreter, Pause, Script};

pub(crate) fn load(source: &str) -> (Sources, FileId) {
    let mut sources = Sources::new();
    let file = sources.add(Source::new("a.djs", source));
    (sources, file)
}

pub(crate) fn check(source: &str) -> Vec<Diagnostic> {
    let (sources, file) = load(source);
    Script::compile(&sources, file).1
}

pub(crate) fn codes(source: &str) -> Vec<&'static str> {
    check(source).iter().map(|diagnostic| diagnostic.code().id()).collect()
}

pub(crate) fn compile(source: &str) -> Script {
    let (sources, file) = load(source);
    let (script, diagnostics) = Script::compile(&sources, file);
    script.unwrap_or_else(|| panic!("{source}\n{diagnostics:#?}"))
}

pub(crate) fn start(source: &str) -> Interpreter {
    Interpreter::new(&compile(source), Limits::default(), Stop::new())
}

pub(crate) fn run(source: &str) -> (Recorder, Pause) {
    let mut host = Recorder::default();
    let pause = start(source).resume(&mut host, u64::MAX);
    (host, pause)
}

/// The lines printed and then the code of any run-time error, with spaces between.
pub(crate) fn output(source: &str) -> String {
    let (host, pause) = run(source);
    let mut lines: Vec<_> = host.output().lines().collect();
    match pause {
        Pause::Finished => {}
        Pause::Failed(error) => lines.push(error.code().id()),
        other => panic!("{source}\n{other:?}"),
    }
    lines.join(" ")
}

/// Checks what each expression prints.
#[track_caller]
pub(crate) fn assert_values(cases: &[(&str, &str)]) {
    for (expression, expected) in cases {
        assert_eq!(output(&format!("var nada; Print({expression});")), *expected, "{expression}");
    }
}
