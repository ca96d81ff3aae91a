//! Runs one job in a process of its own, so that nothing it does can harm another.
//!
//! The worker is this same command with the same arguments, from which it gets the same settings.
//! It reads its job from standard input and writes its verdict to standard output, both as JSON.

use std::env;
use std::io::{self, Write};
use std::process::{Child, Command, ExitStatus, Stdio};
use std::sync::mpsc;
use std::thread;
use std::time::{Duration, Instant};

use draco_diagnostics::{Locale, Text, text};
use draco_driver::Exit;
use draco_marking::{Job, Reason, Verdict};

use super::{Limits, worker};

/// How long after its time limit a worker is killed. It needs a moment to paint and compare.
const GRACE: Duration = Duration::from_secs(5);

pub(super) fn run(job: &Job, limits: &Limits, locale: Locale) -> Verdict {
    let started = Instant::now();
    let verdict = spawn().and_then(|mut worker| {
        let verdict = ask(&mut worker, job, limits, locale);
        // Whether it has answered or not, its turn is over.
        let _ = worker.kill();
        worker.wait().and(verdict)
    });
    let verdict = verdict
        .unwrap_or_else(|error| Verdict::failed(Reason::Crashed, &no_process(&error), locale));
    Verdict { seconds: started.elapsed().as_millis() as f64 / 1000.0, ..verdict }
}

fn spawn() -> io::Result<Child> {
    Command::new(env::current_exe()?)
        .args(env::args_os().skip(1))
        .env(worker::MARKER, "1")
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::null())
        .spawn()
}

fn ask(worker: &mut Child, job: &Job, limits: &Limits, locale: Locale) -> io::Result<Verdict> {
    // The worker ends when this closes, so that none outlives the supervisor.
    let mut lifeline = worker.stdin.take().expect("standard input is a pipe");
    let reply = worker.stdout.take().expect("standard output is a pipe");
    writeln!(lifeline, "{}", serde_json::to_string(job)?)?;

    let (sender, receiver) = mpsc::channel();
    thread::Builder::new().spawn(move || sender.send(io::read_to_string(reply)))?;
    let failed = |reason, message| Verdict::failed(reason, &message, locale);
    let Ok(reply) = receiver.recv_timeout(limits.timeout.saturating_add(GRACE)) else {
        return Ok(failed(Reason::Timeout, killed(limits.timeout)));
    };
    if let Ok(verdict) = serde_json::from_str(&reply?) {
        return Ok(verdict);
    }
    let status = worker.wait()?;
    Ok(match status.code() == Some(Exit::Limit as i32) {
        true => failed(Reason::Limit, too_much_memory(worker::memory_ceiling(limits))),
        false => failed(Reason::Crashed, crashed(status)),
    })
}

fn killed(timeout: Duration) -> Text {
    let seconds = timeout.as_secs_f64();
    text!(
        "compiling, running and painting took longer than the limit of {seconds} s",
        "compilar, ejecutar y pintar tardó más que el límite de {seconds} s"
    )
}

fn too_much_memory(bytes: u64) -> Text {
    let megabytes = bytes >> 20;
    text!(
        "compiling and running took more than the limit of {megabytes} MB of memory",
        "compilar y ejecutar ocupó más que el límite de {megabytes} MB de memoria"
    )
}

fn crashed(status: ExitStatus) -> Text {
    text!(
        "the process that ran it ended without a result ({status})",
        "el proceso que lo ejecutaba terminó sin dar un resultado ({status})"
    )
}

fn no_process(error: &io::Error) -> Text {
    text!(
        "the system could not give it a process: {error}",
        "el sistema no pudo darle un proceso: {error}"
    )
}
