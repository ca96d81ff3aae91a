//! Runs the programs in `testdata/`, which its README describes.

// The programs are read from the disk, and then served from memory.
#![allow(clippy::disallowed_methods)]

use std::fmt::Write;
use std::fs;
use std::path::{Path, PathBuf};
use std::thread;
use std::time::Duration;

use draco_driver::{
    Canvas, Diagnostic, Engine, Halt, Language, Locale, MemoryFiles, Options, Outcome, Picture,
    Recorder, Report, Status, compile, run,
};

/// The warning that native code was asked for and could not be had.
const INTERPRETED: &str = "D0023";

/// The folder of the programs that never end.
const ENDLESS: &str = "endless";

const HAS_NATIVE_CODE: bool = cfg!(all(
    feature = "jit",
    any(target_arch = "x86_64", all(target_arch = "aarch64", not(windows)))
));

fn testdata() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../../testdata")
}

/// Every file below `folder`, by its path from `testdata/`.
fn paths_below(folder: &Path) -> Vec<PathBuf> {
    let mut paths = Vec::new();
    for entry in fs::read_dir(testdata().join(folder)).unwrap().map(Result::unwrap) {
        let path = folder.join(entry.file_name());
        paths.extend(if entry.path().is_dir() { paths_below(&path) } else { vec![path] });
    }
    paths.sort();
    paths
}

/// The files of a folder, and the programs among them.
fn load(folder: &str) -> (MemoryFiles, Vec<PathBuf>) {
    let mut files = MemoryFiles::new();
    let mut paths = paths_below(Path::new(folder));
    for path in &paths {
        files.insert(path, fs::read(testdata().join(path)).unwrap());
    }
    paths.retain(|path| Language::of(path).is_some() && !path.iter().any(|name| name == "lib"));
    assert!(!paths.is_empty());
    (files, paths)
}

/// All that a user can see of a run, apart from warnings.
#[derive(Debug, PartialEq)]
struct Behaviour {
    status: Status,
    output: String,
    errors: String,
    picture: Picture,
}

fn observe(files: &MemoryFiles, path: &Path, engine: Engine) -> (Behaviour, Outcome) {
    let input = fs::read_to_string(testdata().join(path).with_extension("in")).unwrap_or_default();
    let mut console = Recorder::with_input(&input);
    let outcome = run(files, path, &Options::default().with_engine(engine), &mut console);
    let errors: Vec<Diagnostic> =
        outcome.diagnostics().iter().filter(|it| it.is_error()).cloned().collect();
    let behaviour = Behaviour {
        status: outcome.status(),
        output: console.output().to_owned(),
        errors: Report::new(outcome.sources(), &errors, Locale::English).to_terminal(false),
        picture: outcome.picture().clone(),
    };
    (behaviour, outcome)
}

fn try_program(files: &MemoryFiles, path: &Path) {
    let (expected, outcome) = observe(files, path, Engine::Interpreter);
    let (native, native_outcome) = observe(files, path, Engine::Native);
    assert_eq!(native, expected, "{path:?} as native code");

    let is_compiled = Language::of(path).unwrap().is_compiled();
    let program = compile(files, path, &Options::default()).0;
    let dasm = program.filter(|_| is_compiled).and_then(|program| program.to_dasm());
    if let Some(dasm) = dasm.as_ref().filter(|_| expected.status != Status::SourceErrors) {
        let fell_back = native_outcome.diagnostics().iter().any(|it| it.code().id() == INTERPRETED);
        assert!(!(HAS_NATIVE_CODE && fell_back), "{path:?} did not run as native code");
        assert!(has_kinds(dasm), "{path:?} would get the conservative collector");
        let compiled = path.with_extension("dasm");
        let mut alone = MemoryFiles::new().with(&compiled, dasm.as_str());
        let neighbours = paths_below(path.parent().unwrap()).into_iter();
        for data in neighbours.filter(|it| it.extension().is_some_and(|end| end == "txt")) {
            alone.insert(&data, fs::read(testdata().join(&data)).unwrap());
        }
        for engine in [Engine::Interpreter, Engine::Native] {
            assert_eq!(observe(&alone, &compiled, engine).0, expected, "{compiled:?}, {engine:?}");
        }
    }

    let mut settings = insta::Settings::clone_current();
    settings.set_snapshot_path(testdata().join(path).with_file_name(""));
    settings.set_prepend_module_to_snapshot(false);
    settings.set_omit_expression(true);
    let name = path.file_name().unwrap().to_str().unwrap();
    settings.bind(|| insta::assert_snapshot!(name, describe(&expected, &outcome, dasm)));
}

fn has_kinds(dasm: &str) -> bool {
    let mut sources = draco_diagnostics::Sources::new();
    let file = sources.add(draco_diagnostics::Source::new("a.dasm", dasm));
    let module = dasm_syntax::parse(&sources, file).0.unwrap();
    dasm_flow::Program::new(module.into()).unwrap().kinds.is_some()
}

fn describe(behaviour: &Behaviour, outcome: &Outcome, dasm: Option<String>) -> String {
    let Behaviour { status, output, picture, .. } = behaviour;
    let svg = (!picture.is_empty()).then(|| picture.to_svg(&Canvas::default()));
    let sections = [
        ("source", outcome.sources().iter().next().unwrap().1.text()),
        ("status", &format!("{status:?}")),
        ("output", output),
        ("diagnostics", &outcome.report(Locale::English).to_terminal(false)),
        ("picture", &svg.unwrap_or_default()),
        ("DASM", &dasm.unwrap_or_default()),
    ];
    let mut snapshot = String::new();
    for (title, text) in sections.into_iter().filter(|(_, text)| !text.is_empty()) {
        let _ = write!(snapshot, "===== {title}\n{}\n\n", text.trim_end());
    }
    snapshot
}

/// Each folder has a thread of its own, whose name a failure shows.
#[test]
fn every_folder() {
    let entries = fs::read_dir(testdata()).unwrap().map(Result::unwrap);
    let folders = entries.filter(|it| it.path().is_dir() && it.file_name() != ENDLESS);
    thread::scope(|scope| {
        for folder in folders.map(|it| it.file_name().into_string().unwrap()) {
            let thread = thread::Builder::new().name(folder.clone());
            let work = move || {
                let (files, programs) = load(&folder);
                programs.iter().for_each(|path| try_program(&files, path));
            };
            thread.spawn_scoped(scope, work).unwrap();
        }
    });
}

#[test]
fn endless() {
    let (files, programs) = load(ENDLESS);
    for path in programs {
        for engine in [Engine::Interpreter, Engine::Native, Engine::Auto] {
            let options =
                Options::default().with_engine(engine).with_timeout(Duration::from_millis(100));
            let outcome = run(&files, &path, &options, &mut Recorder::new());
            assert_eq!(outcome.status(), Status::Halted(Halt::Timeout), "{path:?}, {engine:?}");
        }
    }
}
