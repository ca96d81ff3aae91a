//! Where the lines of requests, and of the program's own input, come from.

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};

use draco_diagnostics::LineDecoder;
use draco_driver::debug::Pauser;
use draco_driver::{Halt, Stop};

use crate::console::StdinThread;
use crate::problems::{self, Refusal};
use crate::{interrupt, system};

pub(super) enum Typed {
    Line(String),
    End,
    /// Ctrl-C came first.
    Interrupted,
}

/// Standard input.
pub(super) struct Keyboard {
    stdin: StdinThread,
    lines: LineDecoder,
    /// Ctrl-C raises it. A raised flag stays so, and is replaced once it has been heeded.
    waiting: Arc<Mutex<Stop>>,
}

impl Keyboard {
    pub(super) fn open(pauser: Pauser) -> Result<Self, ctrlc::Error> {
        let waiting = Arc::new(Mutex::new(Stop::new()));
        let flag = Arc::clone(&waiting);
        interrupt::handle(move || {
            let flag = flag.lock().unwrap_or_else(PoisonError::into_inner);
            pauser.pause();
            flag.interrupt();
        })?;
        Ok(Self { stdin: StdinThread::default(), lines: system::line_decoder(), waiting })
    }

    pub(super) fn line(&mut self) -> Result<Typed, Refusal> {
        let stop = self.waiting.lock().unwrap_or_else(PoisonError::into_inner).clone();
        let typed = next_line(&mut self.lines, || {
            let bytes = self.stdin.next(&stop).ok().transpose();
            bytes.map_err(|error| problems::unreadable_input(&error))
        })?;
        if let Typed::Interrupted = typed {
            self.forget_interruption();
        }
        Ok(typed)
    }

    pub(super) fn forget_interruption(&self) {
        *self.waiting.lock().unwrap_or_else(PoisonError::into_inner) = Stop::new();
    }
}

/// The file of `--input`.
pub(crate) struct InputFile {
    path: PathBuf,
    file: File,
    lines: LineDecoder,
}

impl InputFile {
    pub(crate) fn open(path: &Path) -> Result<Self, Refusal> {
        let file =
            File::open(path).map_err(|error| problems::unreadable_input_file(path, &error))?;
        Ok(Self { path: path.to_owned(), file, lines: LineDecoder::default() })
    }

    pub(super) fn line(&mut self) -> Result<Typed, Refusal> {
        next_line(&mut self.lines, || {
            let mut bytes = vec![0; 1 << 13];
            let read = self.file.read(&mut bytes);
            bytes.truncate(
                read.map_err(|error| problems::unreadable_input_file(&self.path, &error))?,
            );
            Ok(Some(bytes))
        })
    }
}

/// `read` gives some bytes, none at the end, or `None` if it was interrupted.
fn next_line(
    lines: &mut LineDecoder,
    mut read: impl FnMut() -> Result<Option<Vec<u8>>, Refusal>,
) -> Result<Typed, Refusal> {
    loop {
        match lines.next_line().map_err(|limit| Refusal(Halt::InputLine(limit).to_diagnostic()))? {
            Some(line) => return Ok(Typed::Line(line)),
            None if lines.has_ended() => return Ok(Typed::End),
            None => {}
        }
        let Some(bytes) = read()? else { return Ok(Typed::Interrupted) };
        lines.push(&bytes);
    }
}
