//! A debugger with its files and its console.

use std::path::{Path, PathBuf};

use draco_debug::{Command, Debugger, Document, Event, Reason, Scope};
use draco_pipeline::{MemoryFiles, Options, compile};

pub(crate) const ALL: std::ops::Range<usize> = 0..usize::MAX;

pub(crate) struct Session {
    pub(crate) debugger: Debugger,
    pub(crate) files: MemoryFiles,
    pub(crate) output: String,
    pub(crate) read: Vec<String>,
    /// For each slice.
    pub(crate) fuel: u64,
}

pub(crate) fn file(name: &str) -> Document {
    Document::File(PathBuf::from("/").join(name))
}

/// The DASM of a D++ source.
pub(crate) fn compiled(name: &str, source: &str) -> String {
    let files = MemoryFiles::new().with(name, source);
    compile(&files, name, &Options::default()).0.unwrap().to_dasm().unwrap()
}

impl Session {
    /// Debugs the first file.
    pub(crate) fn new(contents: &[(&str, &str)]) -> Self {
        Self::with(contents, &Options::default())
    }

    pub(crate) fn with(contents: &[(&str, &str)], options: &Options) -> Self {
        let files =
            contents.iter().fold(MemoryFiles::new(), |all, (path, text)| all.with(path, *text));
        Self::open(files, Path::new(contents[0].0), options).expect("it has errors")
    }

    pub(crate) fn open(files: MemoryFiles, path: &Path, options: &Options) -> Option<Self> {
        let debugger = Debugger::new(&compile(&files, path, options).0?, &files, options);
        Some(Self { debugger, files, output: String::new(), read: Vec::new(), fuel: 1 << 20 })
    }

    pub(crate) fn go(&mut self, command: Command) -> Reason {
        self.debugger.begin(command);
        self.complete()
    }

    pub(crate) fn complete(&mut self) -> Reason {
        loop {
            if let Some(reason) = self.slice() {
                return reason;
            }
        }
    }

    pub(crate) fn slice(&mut self) -> Option<Reason> {
        let reason = self.debugger.resume(&self.files, self.fuel);
        for event in self.debugger.take_events() {
            match event {
                Event::Printed(text) => self.output += &text,
                Event::Read(line) => self.read.push(line),
                Event::Rewound { printed, read, drawn, .. } => {
                    self.output.truncate(printed as usize);
                    self.read.truncate(read);
                    assert_eq!(drawn, self.debugger.picture().len());
                }
                _ => {}
            }
        }
        reason
    }

    /// Runs to a line of the main file, which keeps its breakpoint.
    pub(crate) fn run_to(&mut self, line: usize) {
        self.debugger.set_breakpoints(&self.debugger.main(), &[line]);
        assert_eq!(self.go(Command::Continue), Reason::Breakpoint);
    }

    pub(crate) fn line(&self) -> usize {
        self.debugger.frames(0..1).items[0].source.line
    }

    /// The lines at which `command` stops, from the present one to the end.
    pub(crate) fn lines(&mut self, command: Command) -> Vec<usize> {
        let mut lines = vec![self.line()];
        while !matches!(self.go(command), Reason::Ended(_)) {
            lines.push(self.line());
        }
        lines
    }

    /// Each frame as `function file:line`.
    pub(crate) fn calls(&self) -> Vec<String> {
        let frames = self.debugger.frames(ALL).items.into_iter().map(|frame| {
            let name = self.debugger.text(&frame.source.document).unwrap().name();
            format!("{} {name}:{}", frame.function.as_deref().unwrap_or("-"), frame.source.line)
        });
        frames.collect()
    }

    #[track_caller]
    pub(crate) fn value(&self, path: &str) -> String {
        self.debugger.evaluate(0, path).unwrap().value
    }

    /// Each variable as `type name = value`.
    pub(crate) fn variables(&self, scope: Scope, path: &[usize]) -> Vec<String> {
        let variables = self.debugger.variables(scope, path, ALL).items;
        variables.iter().map(|it| format!("{} {} = {}", it.type_name, it.name, it.value)).collect()
    }

    pub(crate) fn locals(&self) -> Vec<String> {
        self.variables(Scope::Frame(0), &[])
    }
}
