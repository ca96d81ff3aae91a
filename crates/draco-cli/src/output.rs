//! Results, written whole or not at all, and never over a source.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Write};
use std::path::{self, Path, PathBuf};

use clap::ArgMatches;
use draco_driver::{Language, file_names, saving};
use same_file::{Handle, is_same_file};

use crate::interrupt;
use crate::problems::{self, Refusal};

/// A place to write to, which could be written when it was made.
pub(crate) struct Output {
    /// As the user gave it.
    path: PathBuf,
    kind: Kind,
}

#[derive(PartialEq)]
enum Kind {
    Standard,
    /// A pipe or a device, which cannot be replaced and is written in place.
    Stream,
    /// An ordinary file, at this canonical path. It may not exist yet.
    File(PathBuf),
}

impl Output {
    pub(crate) fn standard() -> Self {
        Self { path: PathBuf::from("-"), kind: Kind::Standard }
    }

    /// Where a command's report goes: to the file of `-o`, or else to standard output.
    pub(crate) fn of_report(matches: &ArgMatches, inputs: &[PathBuf]) -> Result<Self, Refusal> {
        let path = matches.get_one::<PathBuf>("output");
        path.map_or_else(|| Ok(Self::standard()), |path| Self::new(path, inputs))
    }

    /// Finds out now, before any long work, whether `path` can be written. `-` is standard output.
    pub(crate) fn new(path: &Path, inputs: &[PathBuf]) -> Result<Self, Refusal> {
        let kind = classify(path).map_err(|error| problems::unwritable(path, &error))?;
        let output = Self { path: path.to_owned(), kind };
        output.spare(inputs)?;
        if let Kind::File(real) = &output.kind {
            // In `compile -o a.dpp b.dpp`, the first is no input, and surely no output either.
            let is_source = |language: Language| language.name() != "dasm";
            if Language::of(real).is_some_and(is_source) && real.exists() {
                return Err(problems::output_over_source(path));
            }
            interrupt::guard_writes();
            saving::probe(real).map_err(|error| output.failure(&error))?;
        }
        Ok(output)
    }

    /// Fails if writing would destroy one of `inputs`, under whatever name.
    pub(crate) fn spare(&self, inputs: &[PathBuf]) -> Result<(), Refusal> {
        let is_named = self.path != Path::new("-");
        if is_named && inputs.iter().any(|input| is_same_ordinary_file(input, &self.path)) {
            return Err(problems::output_over_source(&self.path));
        }
        Ok(())
    }

    /// Fails if both would write to one place.
    pub(crate) fn differ_from(&self, other: &Self) -> Result<(), Refusal> {
        let is_same = match self.kind {
            Kind::Stream => self.path == other.path,
            _ => self.kind == other.kind || is_same_ordinary_file(&self.path, &other.path),
        };
        if is_same { Err(problems::same_output(&other.path)) } else { Ok(()) }
    }

    pub(crate) fn is_standard(&self) -> bool {
        self.kind == Kind::Standard
    }

    pub(crate) fn is_file(&self) -> bool {
        matches!(self.kind, Kind::File(_))
    }

    pub(crate) fn write(&self, bytes: &[u8]) -> Result<(), Refusal> {
        let written = match &self.kind {
            Kind::Standard => send(&mut io::stdout(), bytes),
            Kind::Stream => File::options()
                .write(true)
                .append(self.path.is_file())
                .open(&self.path)
                .and_then(|mut stream| send(&mut stream, bytes)),
            Kind::File(real) => saving::replace_output(real, bytes),
        };
        written.or_else(|error| self.judge(&error))
    }

    /// A reader that has seen enough and closed its pipe is no failure.
    pub(crate) fn judge(&self, error: &io::Error) -> Result<(), Refusal> {
        if error.kind() == ErrorKind::BrokenPipe { Ok(()) } else { Err(self.failure(error)) }
    }

    fn failure(&self, error: &io::Error) -> Refusal {
        match self.kind {
            Kind::Standard => problems::unwritable_standard_output(error),
            _ => problems::unwritable(&self.path, error),
        }
    }
}

/// Gives a source file new contents, all at once. A link to it and its permissions stay as they are.
pub(crate) fn replace_source(path: &Path, bytes: &[u8]) -> Result<(), Refusal> {
    interrupt::guard_writes();
    let replaced = classify(path).and_then(|kind| match kind {
        Kind::File(real) => saving::replace_file(&real, bytes),
        Kind::Standard | Kind::Stream => Err(ErrorKind::Unsupported.into()),
    });
    replaced.map_err(|error| problems::unwritable(path, &error))
}

pub(crate) fn send(stream: &mut impl Write, bytes: &[u8]) -> io::Result<()> {
    stream.write_all(bytes)?;
    stream.flush()
}

fn classify(path: &Path) -> io::Result<Kind> {
    if path == Path::new("-") || path == Path::new("/dev/stdout") {
        return Ok(Kind::Standard);
    }
    if cfg!(windows) {
        if path.to_str().is_some_and(file_names::is_device) {
            return Ok(Kind::Stream);
        }
        file_names::check(path)?;
    }
    // Replacing the file that a standard stream is redirected to would lose what it has received.
    let is_behind = |stream: io::Result<Handle>| {
        stream.is_ok_and(|stream| Handle::from_path(path).is_ok_and(|file| file == stream))
    };
    match fs::metadata(path) {
        Ok(metadata) if metadata.is_dir() => Err(ErrorKind::IsADirectory.into()),
        Ok(metadata) if !metadata.is_file() => Ok(Kind::Stream),
        Ok(_) if is_behind(Handle::stdout()) => Ok(Kind::Standard),
        Ok(_) if is_behind(Handle::stderr()) => Ok(Kind::Stream),
        Ok(metadata) if metadata.permissions().readonly() => {
            Err(ErrorKind::PermissionDenied.into())
        }
        Ok(_) => fs::canonicalize(path).map(Kind::File),
        Err(error) if error.kind() == ErrorKind::NotFound => canonical_to_be(path).map(Kind::File),
        Err(error) => Err(error),
    }
}

/// The canonical path that a file will have once it is created, perhaps through symbolic links.
fn canonical_to_be(path: &Path) -> io::Result<PathBuf> {
    if path.to_string_lossy().ends_with(path::is_separator) {
        return Err(ErrorKind::IsADirectory.into());
    }
    let mut path = path::absolute(path)?;
    // A loop of links is not `NotFound`, so this chain has an end.
    while let Ok(target) = fs::read_link(&path) {
        path = path.with_file_name("").join(target);
    }
    let (folder, name) = path.parent().zip(path.file_name()).ok_or(ErrorKind::NotFound)?;
    Ok(fs::canonicalize(folder)?.join(name))
}

/// Comparing opens the files, and opening a pipe could wait for ever.
fn is_same_ordinary_file(first: &Path, second: &Path) -> bool {
    second.is_file() && first.is_file() && is_same_file(first, second).unwrap_or(false)
}
