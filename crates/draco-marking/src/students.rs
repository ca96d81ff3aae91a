//! The jobs of `--expected`: one for each student and each answer.

use std::collections::{BTreeMap, BTreeSet};
use std::ffi::OsStr;
use std::path::{Path, PathBuf};

use draco_diagnostics::closest;
use draco_pipeline::Language;

use crate::listing::{Listing, has_extension, is_shared};
use crate::plan::{Job, Plan};
use crate::results::{Mark, Reason, Status, Verdict};
use crate::settings::{Folder, Settings};
use crate::storage::Storage;
use crate::wording::{self, shown};

/// What one student handed in.
#[derive(Default)]
struct Submission<'a> {
    /// The programs that go by each name, best first.
    programs: Vec<(PathBuf, &'a [&'a Path])>,
}

type Programs<'a> = BTreeMap<PathBuf, Vec<&'a Path>>;

pub(crate) fn plan(settings: &Settings, answers: &Folder, storage: &dyn Storage) -> Plan {
    let key = Listing::of(answers, Some(&settings.folder), storage, settings.locale);
    let listing = Listing::of(&settings.folder, Some(answers), storage, settings.locale);
    let (names, models, programs) = (key.answers(), key.programs(), listing.programs());
    let mut plan = Plan { lacks_answers: names.is_empty(), ..Plan::default() };
    if plan.lacks_answers {
        return plan;
    }
    let is_alone = is_one_submission(&programs, &names);
    let students = match is_alone {
        true => whole_folder(&settings.folder, &programs),
        false => class(&listing, &programs, &names),
    };
    for (student, submission) in &students {
        for name in &names {
            let model = models.get(name).and_then(|models| Language::of(models[0]));
            if let Some(program) = submission.program(name, model) {
                let home = program.iter().next().filter(|_| !is_alone).map(OsStr::to_owned);
                let (program, answer, student) =
                    (program.into(), name.into(), Some(shown(student)));
                plan.jobs.push(Job { program, answer, student, home, blesses: false });
            } else {
                let message = wording::missing(&shown(name), submission.similar(name, &names));
                let verdict = Verdict::failed(Reason::Missing, &message, settings.locale);
                let path = if is_alone { name.clone() } else { student.join(name) };
                plan.marks.push(Mark {
                    name: shown(&path),
                    student: Some(shown(student)),
                    verdict,
                });
            }
        }
    }
    if !is_alone {
        plan.marks.extend(strays(&listing, &programs, &names).map(|file| {
            let verdict = Verdict::new(Status::Skipped, &wording::stray(), settings.locale);
            Mark { name: shown(file), student: None, verdict }
        }));
    }
    plan.marks.extend(key.failures.into_iter().chain(listing.failures));
    plan
}

/// Whether the folder is a single student's: it is laid out like the answers, and none inside it is.
fn is_one_submission(programs: &Programs<'_>, answers: &BTreeSet<PathBuf>) -> bool {
    let is_answer_inside = |name: &PathBuf| answers.contains(&split(name).1);
    let may_be_a_class =
        answers.len() == 1 && programs.keys().filter(|it| is_loose(it)).count() > 1;
    answers.iter().any(|answer| programs.contains_key(answer))
        && !programs.keys().any(is_answer_inside)
        && !may_be_a_class
}

fn whole_folder<'a>(
    folder: &Folder,
    programs: &'a Programs<'a>,
) -> BTreeMap<PathBuf, Submission<'a>> {
    let student = folder.real.file_name().map_or_else(|| folder.given.clone(), PathBuf::from);
    let programs = programs.iter().map(|(name, files)| (name.clone(), files.as_slice())).collect();
    BTreeMap::from([(student, Submission { programs })])
}

/// Each folder is a student, and so is whoever a loose program is named after.
fn class<'a>(
    listing: &Listing,
    programs: &'a Programs<'a>,
    answers: &BTreeSet<PathBuf>,
) -> BTreeMap<PathBuf, Submission<'a>> {
    let mut students: BTreeMap<_, _> =
        listing.folders.iter().map(|folder| (folder.clone(), Submission::default())).collect();
    for (name, files) in programs {
        let owner = if is_loose(name) { loose_owner(name, answers) } else { Some(split(name)) };
        if let Some((student, name)) = owner {
            students.entry(student).or_default().programs.push((name, files));
        }
    }
    students.retain(|student, _| !is_shared(student.as_os_str()));
    students
}

/// The student and the answer of a loose program: `ana_suma` or, if there is one answer, any name.
fn loose_owner(name: &Path, answers: &BTreeSet<PathBuf>) -> Option<(PathBuf, PathBuf)> {
    let text = name.to_string_lossy();
    let named = text.match_indices(['_', '-', '.', ' ']).find_map(|(at, _)| {
        let (student, rest) = (text[..at].trim_end_matches(['_', '-', ' ']), &text[at + 1..]);
        let answer = answers.iter().find(|it| folded(it).ends_with(folded(Path::new(rest))))?;
        (!student.is_empty() && !rest.is_empty()).then(|| (student.into(), answer.clone()))
    });
    let only = answers.first().filter(|_| answers.len() == 1);
    named.or_else(|| Some((name.to_owned(), only?.clone())))
}

/// The loose files that may be somebody's work, yet cannot be marked.
fn strays<'a>(
    listing: &'a Listing,
    programs: &Programs<'_>,
    answers: &BTreeSet<PathBuf>,
) -> impl Iterator<Item = &'a PathBuf> {
    listing.files.iter().filter(move |file| {
        let name = file.with_extension("");
        let is_marked = programs.contains_key(&name) && loose_owner(&name, answers).is_some();
        let is_ignored = is_shared(file.as_os_str()) || has_extension(file, &["in", "out", "png"]);
        is_loose(file) && !is_marked && !is_ignored
    })
}

impl<'a> Submission<'a> {
    /// The program for `answer`: the least deep of that name in any letter case, and of its
    /// namesakes the one in the language of the teacher's own solution.
    fn program(&self, answer: &Path, model: Option<Language>) -> Option<&'a Path> {
        let wanted = folded(answer);
        let matching = self.programs.iter().filter(|(name, _)| folded(name).ends_with(&wanted));
        let (_, files) = matching.min_by_key(|(name, _)| (name.iter().count(), name != answer))?;
        files.iter().find(|file| Language::of(file) == model).or(files.first()).copied()
    }

    /// A program that answers nothing, and may have been meant for `answer`.
    fn similar(&self, answer: &Path, answers: &BTreeSet<PathBuf>) -> Option<String> {
        let is_spare = |name: &Path| !answers.iter().any(|it| folded(name).ends_with(folded(it)));
        let spare: Vec<_> = self.programs.iter().filter(|(name, _)| is_spare(name)).collect();
        let names: Vec<_> = spare.iter().map(|(name, _)| shown(name)).collect();
        let at = match closest(&shown(answer), names.iter().map(String::as_str)) {
            Some(near) => names.iter().position(|name| name == near)?,
            None => (spare.len() == 1).then_some(0)?,
        };
        Some(shown(spare[at].1[0]))
    }
}

fn is_loose(path: &Path) -> bool {
    path.iter().count() == 1
}

/// The first name of a path, and the rest.
fn split(path: &Path) -> (PathBuf, PathBuf) {
    let mut parts = path.iter();
    (parts.next().unwrap_or_default().into(), parts.collect())
}

fn folded(path: &Path) -> PathBuf {
    draco_pipeline::folded(&path.to_string_lossy()).into()
}
