//! The cases of a folder in which each program has its answers beside it.

use super::case::{Case, Job, Status, Step, Verdict};
use super::listing::{Listing, has_extension};
use super::settings::Settings;
use super::wording::{self, shown};

pub(super) fn cases(settings: &Settings) -> Vec<Case> {
    let listing = Listing::of(&settings.folder, None, settings.locale);
    let (programs, answers) = (listing.programs(), listing.answers());
    let mut cases = Vec::new();
    for (name, namesakes) in &programs {
        if !settings.blesses && !answers.contains(name) {
            continue;
        }
        for (rank, &program) in namesakes.iter().enumerate() {
            let blesses = settings.blesses && rank == 0;
            let job = Job { program: program.into(), answer: name.into(), home: None, blesses };
            cases.push(Case { name: shown(program), student: None, step: Step::Due(job) });
        }
    }
    // A picture on its own may be just a picture, but an output means that a program is misnamed.
    let outputs = listing.files.iter().filter(|file| has_extension(file, &["out"]));
    for orphan in outputs.filter(|file| !programs.contains_key(&file.with_extension(""))) {
        let verdict = Verdict::new(Status::Skipped, &wording::no_program(), settings.locale);
        cases.push(Case { name: shown(orphan), student: None, step: Step::Settled(verdict) });
    }
    cases.extend(listing.failures);
    cases
}
