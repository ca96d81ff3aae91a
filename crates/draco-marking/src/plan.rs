//! What there is to run in a folder.

use std::ffi::OsString;
use std::iter::zip;
use std::path::Path;

use crate::listing::{Listing, has_extension};
use crate::results::{Mark, Results, Status, Verdict};
use crate::settings::Settings;
use crate::storage::Storage;
use crate::students;
use crate::wording::{self, shown};

#[derive(Default)]
pub struct Plan {
    pub(crate) jobs: Vec<Job>,
    /// Those that take no running, such as that of a missing program.
    pub(crate) marks: Vec<Mark>,
    pub(crate) lacks_answers: bool,
}

/// One program to run against one answer.
///
/// It can be sent to another process. Its paths are `OsString`s because serde refuses a path that is
/// not UTF-8, and serde knows those only where there are processes.
#[cfg_attr(any(unix, windows), derive(serde::Serialize, serde::Deserialize))]
pub struct Job {
    /// Inside the folder being tested.
    pub(crate) program: OsString,
    /// The `NAME` of `NAME.in`, `NAME.out` and `NAME.png`, inside the folder of the answers.
    pub(crate) answer: OsString,
    pub(crate) student: Option<String>,
    /// The student's own folder, inside the one being tested, when the others' are closed to them.
    pub(crate) home: Option<OsString>,
    pub(crate) blesses: bool,
}

impl Job {
    pub fn name(&self) -> String {
        shown(Path::new(&self.program))
    }
}

impl Plan {
    pub fn new(settings: &Settings, storage: &dyn Storage) -> Self {
        match &settings.answers {
            Some(answers) => students::plan(settings, answers, storage),
            None => with_answers_beside(settings, storage),
        }
    }

    pub fn jobs(&self) -> &[Job] {
        &self.jobs
    }

    /// `judge_all` gives a verdict for each job of a batch, in order. They may run all at once.
    pub fn run(self, mut judge_all: impl FnMut(&[Job]) -> Vec<Verdict>) -> Results {
        let Self { jobs, mut marks, lacks_answers } = self;
        // Programs may share answers, which must be written before any is compared with them.
        let (blessing, comparing): (Vec<_>, _) = jobs.into_iter().partition(|job| job.blesses);
        for batch in [blessing, comparing] {
            let verdicts = judge_all(&batch);
            assert_eq!(verdicts.len(), batch.len(), "each job has a verdict");
            let mark =
                |(job, verdict): (Job, _)| Mark { name: job.name(), student: job.student, verdict };
            marks.extend(zip(batch, verdicts).map(mark));
        }
        marks.sort_by(|a, b| (&a.student, &a.name).cmp(&(&b.student, &b.name)));
        Results { marks, lacks_answers }
    }
}

fn with_answers_beside(settings: &Settings, storage: &dyn Storage) -> Plan {
    let listing = Listing::of(&settings.folder, None, storage, settings.locale);
    let (programs, answers) = (listing.programs(), listing.answers());
    let mut plan = Plan::default();
    for (name, namesakes) in &programs {
        if !settings.blesses && !answers.contains(name) {
            continue;
        }
        for (rank, &program) in namesakes.iter().enumerate() {
            let (program, answer) = (program.into(), name.into());
            let blesses = settings.blesses && rank == 0;
            plan.jobs.push(Job { program, answer, student: None, home: None, blesses });
        }
    }
    // A picture on its own may be just a picture, but an output means that a program is misnamed.
    let outputs = listing.files.iter().filter(|file| has_extension(file, &["out"]));
    for orphan in outputs.filter(|file| !programs.contains_key(&file.with_extension(""))) {
        let verdict = Verdict::new(Status::Skipped, &wording::no_program(), settings.locale);
        plan.marks.push(Mark { name: shown(orphan), student: None, verdict });
    }
    plan.marks.extend(listing.failures);
    plan
}
