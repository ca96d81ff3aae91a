//! The standard streams, as the console of a running program.
//!
//! A read or a write can block, and nothing portable interrupts one. So threads do the reading and
//! writing, and the run waits for them with an eye on its [`Stop`] flag.

mod spool;
mod stdin;

use std::io::{self, IsTerminal};
use std::time::{Duration, Instant};

use draco_diagnostics::LineDecoder;
use draco_driver::{Diagnostic, Exit, Halt, Host, Sources, Stop};

use self::spool::Spool;
pub(crate) use self::stdin::StdinThread;
use crate::output::Output;
use crate::problems::{self, Refusal};
use crate::terminal::Terminal;
use crate::{interrupt, system};

/// How often a wait looks at the flag.
const POLL: Duration = Duration::from_millis(20);

/// A Ctrl-C this long after the first is insistence, and not the same one delivered twice.
const INSISTENCE: Duration = Duration::from_secs(1);

pub(crate) struct Console {
    terminal: Terminal,
    stop: Stop,
    output: Spool,
    errors: Spool,
    stdin: StdinThread,
    lines: LineDecoder,
    is_mid_line: bool,
    input_failure: Option<io::Error>,
}

impl Console {
    /// From now on, Ctrl-C raises `stop`. Should that not be enough, another ends the process.
    pub(crate) fn open(terminal: Terminal, stop: Stop) -> Result<Self, ctrlc::Error> {
        let (flag, mut first) = (stop.clone(), None);
        interrupt::handle(move || {
            flag.interrupt();
            if first.get_or_insert_with(Instant::now).elapsed() > INSISTENCE {
                interrupt::exit(Exit::Interrupted);
            }
        })?;
        let flag = stop.clone();
        Ok(Self {
            terminal,
            // With nobody reading, a program has no reason to go on.
            output: Spool::new(io::stdout(), stop.clone(), move || flag.interrupt()),
            errors: Spool::new(io::stderr(), stop.clone(), || {}),
            stop,
            stdin: StdinThread::default(),
            lines: system::line_decoder(),
            is_mid_line: false,
            input_failure: None,
        })
    }

    /// Writes to standard error, after all that the program has printed.
    pub(crate) fn complain(&mut self, message: &str) {
        if message.is_empty() {
            return;
        }
        let _ = self.output.flush();
        let breaks_line = std::mem::take(&mut self.is_mid_line) && io::stdout().is_terminal();
        let message = if breaks_line { &format!("\n{message}") } else { message };
        let _ = self.errors.write(message.as_bytes()).and_then(|()| self.errors.flush());
        // The system may have had no memory left for the spool's thread.
        if self.errors.take_failure().is_some() {
            self.terminal.complain(message);
        }
    }

    /// Waits until all that was printed has been delivered. Fails if the run is stopped first.
    pub(crate) fn flush(&mut self) -> Result<(), Halt> {
        self.output.flush()
    }

    /// If a stream failed, and so ended the run: whether that is worth a complaint.
    pub(crate) fn failure(&mut self) -> Option<Result<(), Refusal>> {
        match self.input_failure.take() {
            Some(error) => Some(Err(problems::unreadable_input(&error))),
            None => self.output.take_failure().map(|error| Output::standard().judge(&error)),
        }
    }
}

impl Host for Console {
    fn write(&mut self, text: &str) -> Result<(), Halt> {
        if !text.is_empty() {
            self.is_mid_line = !text.ends_with('\n');
        }
        self.output.write(text.as_bytes())
    }

    fn read_line(&mut self) -> Result<Option<String>, Halt> {
        loop {
            let line = self.lines.next_line().map_err(Halt::InputLine)?;
            if line.is_some() || self.lines.has_ended() {
                return Ok(line);
            }
            // Whoever is about to answer must see the question.
            self.output.flush()?;
            match self.stdin.next(&self.stop)? {
                Ok(bytes) => self.lines.push(&bytes),
                Err(error) => {
                    self.input_failure = Some(error);
                    return Err(Halt::Cancelled);
                }
            }
        }
    }

    fn warn(&mut self, sources: &Sources, warnings: &[Diagnostic]) {
        self.complain(&self.terminal.render(sources, warnings));
    }
}
