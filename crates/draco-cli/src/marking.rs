//! The work of `draco test`. `docs/marking.md` is its manual.
//!
//! | module | job |
//! |---|---|
//! | `listing`, `plan`, `students` | From the files in the folder to a list of cases |
//! | `supervisor` | Gives each case a process of its own, and kills it if it overstays |
//! | `worker`, `fence` | That process: runs one program, which may read only its own files |
//! | `answers`, `texts`, `pictures` | Compare what it printed and drew with the answers, or write those |
//! | `report`, `wording` | Tell the teacher |

mod answers;
mod case;
mod fence;
mod listing;
mod pictures;
mod plan;
pub(crate) mod report;
mod settings;
mod students;
mod supervisor;
mod texts;
mod wording;
pub(crate) mod worker;

use std::sync::Mutex;
use std::thread;

use indicatif::{ProgressBar, ProgressStyle};

use self::case::{Case, Results, Step};
pub(crate) use self::settings::{Folder, Settings};

/// Runs every case. The results come in the order of their names, however the runs went.
pub(crate) fn mark(settings: &Settings) -> Results {
    let (mut cases, lacks_answers) = match &settings.answers {
        Some(answers) => {
            students::cases(settings, answers).map_or((vec![], true), |it| (it, false))
        }
        None => (plan::cases(settings), false),
    };
    cases.sort_by(|a, b| (&a.student, &a.name).cmp(&(&b.student, &b.name)));

    // It draws itself on standard error, and only if that is a terminal.
    let progress = ProgressBar::new(cases.iter().filter_map(Case::job).count() as u64);
    let style = ProgressStyle::with_template("[{bar:30}] {pos}/{len} {wide_msg}");
    progress.set_style(style.expect("the template is valid").progress_chars("=> "));
    // Programs may share answers, which must be written before any is compared with them.
    for blessing in [true, false] {
        let due = cases.iter_mut().filter(|it| it.job().is_some_and(|job| job.blesses == blessing));
        run_all(due.collect(), settings, &progress);
    }
    progress.finish_and_clear();
    pictures::remove_empty_folders(settings);
    Results::new(cases, lacks_answers)
}

fn run_all(cases: Vec<&mut Case>, settings: &Settings, progress: &ProgressBar) {
    let helpers = settings.jobs.min(cases.len()).saturating_sub(1);
    let queue = Mutex::new(cases.into_iter());
    let next = || queue.lock().ok()?.next();
    let work = || {
        while let Some(case) = next() {
            progress.set_message(case.name.clone());
            if let Step::Due(job) = &case.step {
                case.step = Step::Settled(supervisor::run(job, settings));
            }
            progress.inc(1);
        }
    };
    thread::scope(|scope| {
        for _ in 0..helpers {
            // If the system has no thread to spare, the others do its share.
            let _ = thread::Builder::new().spawn_scoped(scope, work);
        }
        work();
    });
}
