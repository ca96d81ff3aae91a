//! Builds a program's C, and compares its runs with the driver's.

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::Command;

use draco_pipeline::{Locale, MemoryFiles, Options, Recorder, Status};
use tempfile::TempDir;

use crate::form;

/// What a user sees of a run.
#[derive(Debug, PartialEq)]
pub(crate) struct Seen {
    pub(crate) status: i32,
    pub(crate) output: String,
    /// The code of the error and its place, as in `D0601 a.dpp:3`.
    pub(crate) error: String,
}

/// So that C and the driver meet the same random numbers. The seed takes all 64 bits.
pub(crate) fn seeded() -> Options {
    Options::default().with_seed(u64::MAX - 7)
}

pub(crate) struct Built {
    files: MemoryFiles,
    path: PathBuf,
    scratch: TempDir,
    /// Where it runs.
    pub(crate) folder: PathBuf,
}

impl Built {
    /// The C must be in form, and must build without a warning.
    pub(crate) fn new(files: &MemoryFiles, path: &Path, c: &str, optimisation: &str) -> Self {
        assert_eq!(form::offence(c), None, "{path:?}");
        let scratch = TempDir::new().unwrap();
        fs::write(scratch.path().join("a.c"), c).unwrap();
        let mut cc = Command::new("cc");
        cc.args(["-Wall", "-Wextra", "-pedantic", optimisation, "a.c", "-lm"])
            .current_dir(&scratch);
        let built = cc.output().expect("these tests need a C compiler");
        let complaints = String::from_utf8_lossy(&built.stderr);
        assert!(built.status.success() && complaints.is_empty(), "{path:?}: {complaints}");
        Self {
            files: files.clone(),
            path: path.to_owned(),
            folder: scratch.path().to_owned(),
            scratch,
        }
    }

    pub(crate) fn of(name: &str, source: &str) -> Self {
        Self::with(name, source, &seeded())
    }

    pub(crate) fn with(name: &str, source: &str, options: &Options) -> Self {
        let (files, path) = (MemoryFiles::new().with(name, source), Path::new(name));
        let (c, outcome) = draco_tac::to_c(&files, path, options, Locale::English);
        let c =
            c.unwrap_or_else(|| panic!("{}", outcome.report(Locale::English).to_terminal(false)));
        Self::new(&files, path, &c.text, "-O2")
    }

    pub(crate) fn run(&self, input: impl AsRef<[u8]>, arguments: &[&str]) -> Seen {
        let typed = self.scratch.path().join("input");
        fs::write(&typed, input).unwrap();
        let mut program = Command::new(self.scratch.path().join("a.out"));
        program.args(arguments).current_dir(&self.folder).stdin(File::open(typed).unwrap());
        let ran = program.output().unwrap();
        let errors = String::from_utf8(ran.stderr).unwrap();
        let error = match errors.rsplit_once("\n --> ") {
            Some((message, place)) => format!("{} {}", &message[6..11], place.trim_end()),
            None => errors,
        };
        let status = ran.status.code().unwrap_or_else(|| panic!("{:?} was killed", self.path));
        Seen { status, output: String::from_utf8(ran.stdout).unwrap(), error }
    }

    fn run_in_driver(&self, input: &str, arguments: &[&str]) -> Seen {
        let mut console = Recorder::with_input(input);
        let options = seeded().with_arguments(arguments.iter().copied());
        let outcome = draco_pipeline::run(&self.files, &self.path, &options, &mut console);
        let error = outcome.diagnostics().iter().find(|it| it.is_error()).map(|error| {
            let (sources, span) = (outcome.sources(), error.span().unwrap());
            format!(
                "{} {}:{}",
                error.code(),
                sources[span.file()].name(),
                sources.position(span).line
            )
        });
        let status = match outcome.status() {
            Status::Done => 0,
            Status::RuntimeError => 3,
            Status::Halted(_) => 4,
            other => panic!("{:?} gives {other:?}", self.path),
        };
        Seen { status, output: console.output().to_owned(), error: error.unwrap_or_default() }
    }

    /// Gives what both runs show.
    #[track_caller]
    pub(crate) fn agrees(&self, input: &str, arguments: &[&str]) -> Seen {
        let seen = self.run(input, arguments);
        assert_eq!(seen, self.run_in_driver(input, arguments), "{:?} on {input:?}", self.path);
        seen
    }
}
