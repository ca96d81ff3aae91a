//! The `NAME.in`, `NAME.out` and `NAME.png` of one program: reading, comparing and writing them.

use std::io::Read;
use std::path::{Path, PathBuf};

use draco_diagnostics::{Text, text};
use draco_pipeline::Picture;

use crate::plan::Job;
use crate::results::{Reason, Status, Verdict};
use crate::sandbox::Sandbox;
use crate::settings::{DIFFERENCES, Settings};
use crate::wording::{self, shown};
use crate::{pictures, texts};

pub(crate) struct Answers<'a> {
    job: &'a Job,
    settings: &'a Settings,
    sandbox: &'a Sandbox<'a>,
}

impl<'a> Answers<'a> {
    pub(crate) fn new(job: &'a Job, sandbox: &'a Sandbox<'a>) -> Self {
        Self { job, settings: sandbox.settings, sandbox }
    }

    pub(crate) fn exist(&self) -> bool {
        self.has("out") || self.has("png")
    }

    /// The bytes of `NAME.extension`, if there is one.
    pub(crate) fn read(&self, extension: &str) -> Result<Option<Vec<u8>>, Text> {
        let path = self.path(extension);
        if !self.has(extension) {
            return Ok(None);
        }
        // Answers that came with the programs are no more to be trusted than they are.
        if self.settings.answers.is_none() && self.sandbox.excludes(&path) {
            return Err(wording::link_leads_out(&path));
        }
        let mut bytes = Vec::new();
        let read = self
            .sandbox
            .storage
            .files()
            .open(&path)
            .and_then(|mut file| file.read_to_end(&mut bytes));
        read.map(|_| Some(bytes)).map_err(|error| wording::unreadable(&path, &error))
    }

    pub(crate) fn compare(&self, printed: &str, drawn: &Picture) -> Result<Verdict, Text> {
        let locale = self.settings.locale;
        if !self.exist() {
            return Ok(Verdict::new(Status::Skipped, &wording::no_answer(), locale));
        }
        let mut verdict = Verdict::new(Status::Passed, &text!("", ""), locale);
        let mut complaints = Vec::new();
        if let Some(expected) = self.read("png")? {
            let difference = pictures::compare(&expected, &drawn.to_png(&self.settings.canvas))
                .map_err(|_| wording::not_a_picture(&self.path("png")))?;
            if let Some(difference) = difference {
                verdict.status = Status::Failed(Reason::WrongPicture);
                complaints.push(difference.summary(drawn.is_empty()));
                match self.save_difference(&difference.to_png()) {
                    Ok(path) => verdict.picture = Some(shown(&path)),
                    Err(problem) => complaints.push(problem),
                }
            }
        }
        if let Some(difference) = self.read("out")?.and_then(|it| texts::compare(&it, printed)) {
            verdict.status = Status::Failed(Reason::WrongOutput);
            complaints.insert(0, difference.summary());
            verdict.detail = difference.diff(locale);
        }
        verdict.message = complaints.iter().map(|it| it.get(locale)).collect::<Vec<_>>().join("; ");
        Ok(verdict)
    }

    /// Writes the answers that are absent or wrong. One that already holds is left as it was saved.
    pub(crate) fn bless(&self, printed: &str, drawn: &Picture) -> Result<Verdict, Text> {
        let (old_output, old_picture) = (self.read("out")?, self.read("png")?);
        let mut changes = Vec::new();
        let needs_output = match &old_output {
            Some(old) => texts::compare(old, printed).is_some(),
            None => !printed.is_empty() || drawn.is_empty(),
        };
        if needs_output {
            changes.push((self.path("out"), printed.as_bytes().to_vec()));
        }
        if !drawn.is_empty() || old_picture.is_some() {
            let png = drawn.to_png(&self.settings.canvas);
            if old_picture.is_none_or(|old| !matches!(pictures::compare(&old, &png), Ok(None))) {
                changes.push((self.path("png"), png));
            }
        }
        for (path, bytes) in &changes {
            self.write(path, bytes)?;
        }
        let written: Vec<_> = changes.iter().map(|(path, _)| shown(path)).collect();
        Ok(match written.is_empty() {
            true => Verdict::new(Status::Passed, &text!("", ""), self.settings.locale),
            false => Verdict::new(Status::Blessed, &wording::wrote(&written), self.settings.locale),
        })
    }

    /// Removes the difference picture of an earlier run, which would mislead.
    pub(crate) fn forget_difference(&self) {
        if let Ok(path) = self.difference_path() {
            self.sandbox.storage.remove(&path);
        }
    }

    fn save_difference(&self, png: &[u8]) -> Result<PathBuf, Text> {
        let path = self.difference_path()?;
        self.write(&path, png).map(|()| path)
    }

    fn difference_path(&self) -> Result<PathBuf, Text> {
        let inner = Path::new(DIFFERENCES).join(&self.job.program).with_added_extension("diff.png");
        let folders = inner.ancestors().skip(1).filter(|it| !it.as_os_str().is_empty());
        // A link that came with the submissions must not choose where this goes.
        match folders
            .map(|it| self.settings.folder.join(it))
            .find(|it| self.sandbox.storage.is_link(it))
        {
            Some(link) => Err(wording::is_a_link(&link)),
            None => Ok(self.settings.folder.join(inner)),
        }
    }

    fn write(&self, path: &Path, bytes: &[u8]) -> Result<(), Text> {
        if self.sandbox.storage.is_link(path) {
            return Err(wording::is_a_link(path));
        }
        self.sandbox.storage.write(path, bytes)
    }

    fn has(&self, extension: &str) -> bool {
        self.sandbox.storage.entry(&self.path(extension)).is_ok()
    }

    fn path(&self, extension: &str) -> PathBuf {
        let folder = self.settings.answers.as_ref().unwrap_or(&self.settings.folder);
        folder.join(&self.job.answer).with_added_extension(extension)
    }
}
