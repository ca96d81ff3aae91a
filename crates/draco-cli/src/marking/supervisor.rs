//! Runs one job in a process of its own, so that nothing it does can harm another.
//!
//! The worker is this same command with the same arguments, from which it gets the same settings.
//! It reads its job from standard input and writes its verdict to standard output, both as JSON.

use std::env;
use std::io::{self, Write};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc;
use std::thread;
use std::time::{Duration, Instant};

use super::case::{Job, Reason, Verdict};
use super::settings::Settings;
use super::{wording, worker};
use crate::exit::Exit;

/// How long after its time limit a worker is killed. It needs a moment to paint and compare.
const GRACE: Duration = Duration::from_secs(5);

pub(super) fn run(job: &Job, settings: &Settings) -> Verdict {
    let started = Instant::now();
    let verdict = spawn().and_then(|mut worker| {
        let verdict = hear(&mut worker, job, settings);
        // Whether it has answered or not, its turn is over.
        let _ = worker.kill();
        worker.wait().and(verdict)
    });
    let verdict = verdict.unwrap_or_else(|error| {
        Verdict::failed(Reason::Crashed, &wording::no_process(&error), settings.locale)
    });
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

fn hear(worker: &mut Child, job: &Job, settings: &Settings) -> io::Result<Verdict> {
    // The worker ends when this closes, so that none outlives the supervisor.
    let mut lifeline = worker.stdin.take().expect("standard input is a pipe");
    let reply = worker.stdout.take().expect("standard output is a pipe");
    writeln!(lifeline, "{}", serde_json::to_string(job)?)?;

    let (sender, receiver) = mpsc::channel();
    thread::Builder::new().spawn(move || sender.send(io::read_to_string(reply)))?;
    let failed = |reason, message| Verdict::failed(reason, &message, settings.locale);
    let Ok(reply) = receiver.recv_timeout(settings.timeout.saturating_add(GRACE)) else {
        return Ok(failed(Reason::Timeout, wording::killed(settings.timeout)));
    };
    if let Ok(verdict) = serde_json::from_str(&reply?) {
        return Ok(verdict);
    }
    let status = worker.wait()?;
    Ok(match status.code() == Some(Exit::Limit as i32) {
        true => failed(Reason::Limit, wording::too_much_memory(worker::memory_ceiling(settings))),
        false => failed(Reason::Crashed, wording::crashed(status)),
    })
}
