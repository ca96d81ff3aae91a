//! A folder in which to run the command.

use std::fs;
use std::io::{BufRead, BufReader, Read};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::thread;
use std::time::{Duration, Instant};

use tempfile::TempDir;

/// Only there to turn a hang into a failure.
const PATIENCE: Duration = Duration::from_secs(120);

pub(crate) const HELLO: &str = "vacio principal() { imprimir(\"hola\"); }";
pub(crate) const WRONG: &str = "vacio principal() {\n  imprimir(nadie); }";
pub(crate) const DRAWS: &str = "Quadrate(0, 0, \"#FF0000\", 9, 9);";
pub(crate) const ECHO: &str = "principal() { mientras (verdadero) { imprimir(leerCadena()); } }";
pub(crate) const FLOOD: &str = "while (true) { Print(\"y\"); }";

pub(crate) struct Project(TempDir);

#[derive(Debug)]
pub(crate) struct Ran {
    pub(crate) status: i32,
    pub(crate) out: String,
    pub(crate) err: String,
}

impl Project {
    pub(crate) fn new(files: &[(&str, &str)]) -> Self {
        let project = Self(TempDir::new().unwrap());
        files.iter().for_each(|(name, text)| project.write(name, text));
        project
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub(crate) fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), contents).unwrap();
    }

    pub(crate) fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    pub(crate) fn names(&self) -> Vec<String> {
        let entries = fs::read_dir(self.0.path()).unwrap();
        let mut names: Vec<_> =
            entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
        names.sort();
        names
    }

    pub(crate) fn picture(&self, name: &str) -> image::RgbImage {
        image::open(self.path(name)).unwrap().into_rgb8()
    }

    /// The command with the words of `line`, in English and with every stream piped.
    pub(crate) fn command(&self, line: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_draco"));
        command.args(line.split_whitespace()).current_dir(self.0.path());
        command.env("LC_ALL", "C").env("SOURCE_DATE_EPOCH", "1700000000");
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        command
    }

    pub(crate) fn draco(&self, line: &str) -> Ran {
        finish(self.command(line), "")
    }
}

pub(crate) fn finish(command: Command, input: impl Into<Vec<u8>>) -> Ran {
    let mut command = assert_cmd::Command::from_std(command);
    let output = command.timeout(PATIENCE).write_stdin(input).output().unwrap();
    Ran {
        status: output.status.code().expect("it was killed"),
        out: String::from_utf8_lossy(&output.stdout).into_owned(),
        err: String::from_utf8(output.stderr).unwrap(),
    }
}

/// Waits for a process without reading its output or closing its input. Gives its status, and its
/// standard error if that is piped.
pub(crate) fn wait(child: &mut Child) -> (i32, String) {
    let start = Instant::now();
    while child.try_wait().unwrap().is_none() {
        if start.elapsed() > PATIENCE {
            child.kill().unwrap();
        }
        thread::sleep(Duration::from_millis(5));
    }
    let mut errors = String::new();
    if let Some(stream) = &mut child.stderr {
        stream.read_to_string(&mut errors).unwrap();
    }
    (child.wait().unwrap().code().expect("it was killed"), errors)
}

pub(crate) fn next_line(child: &mut Child) -> String {
    let mut line = String::new();
    BufReader::with_capacity(1, child.stdout.as_mut().unwrap()).read_line(&mut line).unwrap();
    line
}

pub(crate) fn repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(path)
}

impl Ran {
    #[track_caller]
    pub(crate) fn succeeds_with(&self, output: &str) {
        assert_eq!((self.status, &*self.out, &*self.err), (0, output, ""));
    }

    /// Asserts the status, and that there is exactly one error, which has these words.
    #[track_caller]
    pub(crate) fn fails(&self, status: i32, words: &str) -> &Self {
        assert_eq!(self.status, status, "{self:?}");
        assert!(self.err.contains(words) && self.err.matches("error[").count() == 1, "{self:?}");
        self
    }

    pub(crate) fn json(&self) -> serde_json::Value {
        serde_json::from_str(&self.out).unwrap()
    }
}
