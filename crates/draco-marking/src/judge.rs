//! Runs one program, and gives it a verdict.

use draco_diagnostics::{LineDecoder, Report, Text};
use draco_pipeline::{Halt, Host, NO_ENTRY, OUTSIDE_PROJECT, Outcome, Status as Ending, Stop};

use crate::answers::Answers;
use crate::plan::Job;
use crate::results::{Reason, Status, Verdict};
use crate::sandbox::Sandbox;
use crate::settings::Settings;
use crate::storage::Storage;
use crate::wording;

/// The most errors of one program that a report shows.
const MAX_ERRORS_SHOWN: usize = 3;

/// It keeps no time: the caller raises `stop` when that is up, and fills in the verdict's seconds.
pub fn judge(job: &Job, settings: &Settings, storage: &dyn Storage, stop: Stop) -> Verdict {
    run(job, &Sandbox { storage, settings, home: job.home.as_deref() }, stop)
        .unwrap_or_else(|problem| Verdict::failed(Reason::FileError, &problem, settings.locale))
}

fn run(job: &Job, sandbox: &Sandbox<'_>, stop: Stop) -> Result<Verdict, Text> {
    let (settings, answers) = (sandbox.settings, Answers::new(job, sandbox));
    let program = settings.folder.join(&job.program);
    answers.forget_difference();
    if sandbox.excludes(&program) {
        return Err(wording::link_leads_out(&program));
    }
    let mut console = Console::new(&answers.read("in")?.unwrap_or_default());
    let options = settings.options.clone().with_stop(stop).repeatable();
    let outcome = draco_pipeline::run(sandbox, &program, &options, &mut console);

    let is_library = outcome.diagnostics().iter().any(|it| it.code() == NO_ENTRY);
    if is_library && !answers.exist() {
        return Ok(Verdict::new(Status::Skipped, &wording::library(), settings.locale));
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
    let shown = errors().take(MAX_ERRORS_SHOWN).cloned().map(|error| {
        // Its own help is to use `--root`.
        if error.code() == OUTSIDE_PROJECT {
            error.with_help(wording::stay_inside())
        } else {
            error
        }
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
