//! The process that runs one program under test.

use std::io::{self, Read};
use std::time::Duration;
use std::{env, thread};

use anyhow::Result;
use draco_driver::{Exit, Stop, Timer};
use draco_marking::{Job, Settings, judge};

use super::Limits;
use super::storage::DiskStorage;
use crate::interrupt;
use crate::output::Output;

/// The environment variable that makes `draco test` a worker.
pub(super) const MARKER: &str = "DRACO_TEST_WORKER";

/// Room for the compiler and for the largest pictures, beyond what the program itself may take.
const WORKING_MEMORY: u64 = 512 << 20;

const MEMORY_POLL: Duration = Duration::from_millis(20);

pub(crate) fn is_this_process() -> bool {
    env::var_os(MARKER).is_some()
}

/// The most that the whole process may take. The machine keeps its own limit, but a compiler that
/// is fed huge sources has only this one.
pub(super) fn memory_ceiling(limits: &Limits) -> u64 {
    limits.max_memory.saturating_mul(2).saturating_add(WORKING_MEMORY)
}

pub(crate) fn serve(settings: &Settings, limits: &Limits) -> Result<Exit> {
    let mut line = String::new();
    io::stdin().read_line(&mut line)?;
    let job: Job = serde_json::from_str(&line)?;

    exit_after(Exit::Interrupted, || drop(io::stdin().read(&mut [0])))?;
    let ceiling = memory_ceiling(limits);
    exit_after(Exit::Limit, move || {
        while memory_stats::memory_stats().is_none_or(|used| used.physical_mem as u64 <= ceiling) {
            thread::sleep(MEMORY_POLL);
        }
    })?;
    let stop = Stop::new();
    let _timer = Timer::start(limits.timeout, stop.clone())?;

    let verdict = judge(&job, settings, &DiskStorage::default(), stop);
    Output::standard().write(&serde_json::to_vec(&verdict)?)?;
    Ok(Exit::Done)
}

/// Ends the process as soon as `wait` returns, whatever the program is doing.
fn exit_after(exit: Exit, wait: impl FnOnce() + Send + 'static) -> io::Result<()> {
    let watch = move || {
        wait();
        interrupt::exit(exit)
    };
    thread::Builder::new().spawn(watch).map(drop)
}
