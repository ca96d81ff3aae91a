//! The disk, the threads and the processes of `draco test`. The marking itself is `draco-marking`'s.

mod storage;
mod supervisor;
pub(crate) mod worker;

use std::iter::zip;
use std::sync::{Mutex, OnceLock};
use std::thread;
use std::time::Duration;

use draco_marking::{Job, Plan, Results, Settings, Verdict};
use indicatif::{ProgressBar, ProgressStyle};

use self::storage::DiskStorage;

/// The limits that are kept by processes, and not by the machine.
pub(crate) struct Limits {
    pub(crate) timeout: Duration,
    pub(crate) max_memory: u64,
    pub(crate) jobs: usize,
}

pub(crate) fn mark(settings: &Settings, limits: &Limits) -> Results {
    let plan = Plan::new(settings, &DiskStorage::default());
    // It draws itself on standard error, and only if that is a terminal.
    let progress = ProgressBar::new(plan.jobs().len() as u64);
    let style = ProgressStyle::with_template("[{bar:30}] {pos}/{len} {wide_msg}");
    progress.set_style(style.expect("the template is valid").progress_chars("=> "));
    let results = plan.run(|jobs| {
        in_parallel(jobs, limits.jobs, |job| {
            progress.set_message(job.name());
            let verdict = supervisor::run(job, limits, settings.locale);
            progress.inc(1);
            verdict
        })
    });
    progress.finish_and_clear();
    storage::remove_empty_folders(settings);
    results
}

fn in_parallel(jobs: &[Job], threads: usize, run: impl Fn(&Job) -> Verdict + Sync) -> Vec<Verdict> {
    let verdicts: Vec<_> = jobs.iter().map(|_| OnceLock::new()).collect();
    let queue = Mutex::new(zip(jobs, &verdicts));
    let next = || queue.lock().ok()?.next();
    let work = || {
        while let Some((job, verdict)) = next() {
            verdict.get_or_init(|| run(job));
        }
    };
    thread::scope(|scope| {
        for _ in 1..threads.min(jobs.len()) {
            // If the system has no thread to spare, the others do its share.
            let _ = thread::Builder::new().spawn_scoped(scope, work);
        }
        work();
    });
    verdicts.into_iter().filter_map(OnceLock::into_inner).collect()
}
