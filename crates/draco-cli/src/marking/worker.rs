//! The process that runs one program under test.

use std::io::{self, Read};
use std::path::Path;
use std::time::Duration;
use std::{env, process, thread};

use anyhow::Result;
use draco_diagnostics::LineDecoder;
use draco_driver::{Halt, Host, Outcome, Report, Status as Ending, Stop, Text, Timer};

use super::answers::Answers;
use super::case::{Job, Reason, Status, Verdict};
use super::fence::Fence;
use super::settings::Settings;
use super::wording;
use crate::exit::Exit;
use crate::output::Output;

/// The environment variable that makes `draco test` a worker.
pub(super) const MARKER: &str = "DRACO_TEST_WORKER";

/// Room for the compiler and for the largest pictures, beyond what the program itself may take.
const WORKING_MEMORY: u64 = 512 << 20;

const MEMORY_POLL: Duration = Duration::from_millis(20);

/// The most errors of one program that a report shows.
const MAX_ERRORS_SHOWN: usize = 3;

/// The code of a program that has no entry function.
const NO_ENTRY: &str = "D0020";
/// The code of a file outside the folder.
const OUTSIDE: &str = "D0011";

pub(crate) fn is_this_process() -> bool {
    env::var_os(MARKER).is_some()
}

/// The most that the whole process may take. The machine keeps its own limit, but a compiler that
/// is fed huge sources has only this one.
pub(super) fn memory_ceiling(settings: &Settings) -> u64 {
    settings.max_memory.saturating_mul(2).saturating_add(WORKING_MEMORY)
}

pub(crate) fn serve(settings: &Settings) -> Result<Exit> {
    let mut line = String::new();
    io::stdin().read_line(&mut line)?;
    let job: Job = serde_json::from_str(&line)?;

    exit_after(Exit::Interrupted, || drop(io::stdin().read(&mut [0])))?;
    let ceiling = memory_ceiling(settings);
    exit_after(Exit::Limit, move || {
        while memory_stats::memory_stats().is_none_or(|used| used.physical_mem as u64 <= ceiling) {
            thread::sleep(MEMORY_POLL);
        }
    })?;
    let stop = Stop::new();
    let _timer = Timer::start(settings.timeout, stop.clone())?;

    let verdict = judge(&job, settings, stop)
        .unwrap_or_else(|problem| Verdict::failed(Reason::FileError, &problem, settings.locale));
    Output::standard().write(&serde_json::to_vec(&verdict)?)?;
    Ok(Exit::Done)
}

/// Ends the process as soon as `wait` returns, whatever the program is doing.
#[allow(clippy::exit)]
fn exit_after(exit: Exit, wait: impl FnOnce() + Send + 'static) -> io::Result<()> {
    let watch = move || {
        wait();
        process::exit(exit as i32)
    };
    thread::Builder::new().spawn(watch).map(drop)
}

fn judge(job: &Job, settings: &Settings, stop: Stop) -> Result<Verdict, Text> {
    let (fence, locale) = (Fence::new(settings, job.home.as_deref()), settings.locale);
    let answers = Answers::new(job, settings, &fence);
    let program = settings.folder.join(Path::new(&job.program));
    answers.forget_difference();
    if fence.excludes(&program) {
        return Err(wording::link_leads_out(&program));
    }
    let mut console = Console::new(&answers.read("in")?.unwrap_or_default());
    let options = settings.options.clone().with_stop(stop);
    let outcome = draco_driver::run(&fence, &program, &options, &mut console);

    let is_library = outcome.diagnostics().iter().any(|it| it.code().id() == NO_ENTRY);
    if is_library && !answers.exist() {
        return Ok(Verdict::new(Status::Skipped, &wording::library(), locale));
    }
    let reason = match outcome.status() {
        Ending::Done if job.blesses => return answers.bless(&console.output, outcome.picture()),
        Ending::Done => return answers.compare(&console.output, outcome.picture()),
        Ending::SourceErrors => Reason::SourceErrors,
        Ending::Unreadable => Reason::FileError,
        Ending::Halted(Halt::Timeout) => Reason::Timeout,
        Ending::Halted(_) => Reason::Limit,
        _ => Reason::RuntimeError,
    };
    Ok(failure(reason, &outcome, settings))
}

fn failure(reason: Reason, outcome: &Outcome, settings: &Settings) -> Verdict {
    let errors = || outcome.diagnostics().iter().filter(|it| it.is_error());
    let shown = errors().take(MAX_ERRORS_SHOWN).cloned().map(|error| match error.code().id() {
        // Its own help is to use `--root`.
        OUTSIDE => error.with_help(wording::stay_inside()),
        _ => error,
    });
    let shown: Vec<_> = shown.collect();
    let message = wording::ended_badly(reason, errors().count(), &shown);
    let report = Report::new(outcome.sources(), &shown, settings.locale).to_terminal(false);
    let detail = report.lines().map(|line| wording::clipped(line) + "\n").collect();
    Verdict { detail, ..Verdict::failed(reason, &message, settings.locale) }
}

/// Reads its input just as `draco run` would, and keeps what is printed.
struct Console {
    input: LineDecoder,
    output: String,
}

impl Console {
    fn new(bytes: &[u8]) -> Self {
        let mut input = LineDecoder::default();
        input.push(bytes);
        input.push(&[]);
        Self { input, output: String::new() }
    }
}

impl Host for Console {
    fn write(&mut self, text: &str) -> Result<(), Halt> {
        self.output.push_str(text);
        Ok(())
    }

    fn read_line(&mut self) -> Result<Option<String>, Halt> {
        self.input.next_line().map_err(Halt::InputLine)
    }
}
