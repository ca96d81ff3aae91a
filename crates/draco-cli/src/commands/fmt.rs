//! `draco fmt`

use std::ffi::OsString;
use std::io::{self, ErrorKind, Read};
use std::path::{Path, PathBuf};

use anyhow::Result;
use clap::{ArgAction, ArgMatches, Command};
use draco_diagnostics::text;
use draco_driver::{Disk, Exit, Files, Language, Options, rewrite};
use walkdir::{DirEntry, WalkDir};

use crate::arguments::{self, Builder};
use crate::output::{self, Output};
use crate::problems::{self, Refusal};
use crate::terminal::Terminal;

pub(super) fn define(builder: Builder) -> Command {
    let about = ["Lay out programs in Draco's style", "Da a los programas el formato de Draco"];
    let usage = ["fmt [OPTIONS] FILE...", "fmt [OPCIONES] ARCHIVO..."];
    let examples = ["fmt hola.dpp", "fmt --check tareas", "fmt --language dasm - < suma.dasm"];
    let files = builder.file([
        "Files or folders; - is standard input, which goes to standard output",
        "Archivos o carpetas; - es la entrada estándar, que va a la salida estándar",
    ]);
    let check = [
        "Change nothing; list the files that would change",
        "No cambia nada; lista los archivos que cambiarían",
    ];
    let output = [
        "Change nothing; save here the formatted text of one file, or the list of --check",
        "No cambia nada; guarda aquí el texto con formato de un archivo, o la lista de --check",
    ];
    let [_, language, _] = builder.source_options();
    builder
        .command("fmt", about, usage, &examples)
        .arg(files.action(ArgAction::Append))
        .arg(builder.flag("check", check))
        .arg(builder.output("output", output).short('o'))
        .arg(language)
}

pub(super) fn execute(matches: &ArgMatches, terminal: Terminal) -> Result<Exit> {
    let language = matches.get_one::<Language>("language").copied();
    let (named, only_checks) = (arguments::files(matches), matches.get_flag("check"));
    let (output, has_output) = (Output::of_report(matches, &[])?, matches.contains_id("output"));
    let paths: Vec<_> = named.into_iter().flat_map(|named| programs(named, language)).collect();
    output.spare(&Vec::from_iter(paths.iter().flatten().cloned()))?;
    if has_output && !only_checks && paths.len() > 1 {
        return Err(problems::one_output_for_many().into());
    }
    let mut job = Job { terminal, language, only_checks, output, has_output, list: String::new() };
    let mut worst = Exit::Done;
    for path in paths {
        let exit = path.and_then(|path| job.format(&path)).unwrap_or_else(|Refusal(problem)| {
            terminal.complain(&terminal.render_alone(problem));
            Exit::Usage
        });
        worst = std::cmp::max_by_key(worst, exit, |&exit| exit as u8);
    }
    if only_checks {
        job.output.write(job.list.as_bytes())?;
    }
    if worst == Exit::Done {
        terminal.reassure(&text!("Everything is formatted.", "Todo tiene formato."));
    }
    Ok(worst)
}

/// A file, or the programs in a folder and below it. Links and what is hidden are left alone.
fn programs(named: PathBuf, language: Option<Language>) -> Vec<Result<PathBuf, Refusal>> {
    if is_standard_input(&named) || !named.is_dir() {
        return vec![Ok(named)];
    }
    let is_shown = |entry: &DirEntry| {
        entry.depth() == 0 || !entry.file_name().as_encoded_bytes().starts_with(b".")
    };
    let is_program = |entry: &DirEntry| {
        let own = Language::of(entry.path()).filter(|_| entry.file_type().is_file());
        own.is_some_and(|own| language.is_none_or(|wanted| wanted == own))
    };
    let entries = WalkDir::new(&named).sort_by_file_name().into_iter().filter_entry(is_shown);
    let found = entries.filter_map(|entry| match entry {
        Ok(entry) => is_program(&entry).then(|| Ok(entry.into_path())),
        Err(error) => {
            let folder = error.path().unwrap_or(&named).to_owned();
            Some(Err(problems::unreadable_folder(&folder, &error.into())))
        }
    });
    found.collect()
}

struct Job {
    terminal: Terminal,
    language: Option<Language>,
    only_checks: bool,
    output: Output,
    has_output: bool,
    /// The files that would change.
    list: String,
}

impl Job {
    fn format(&mut self, path: &Path) -> Result<Exit, Refusal> {
        let is_piped = is_standard_input(path);
        let language = self.language.or_else(|| Language::named("dpp").filter(|_| is_piped));
        let options = language.into_iter().fold(Options::default(), Options::with_language);
        let files: &dyn Files = if is_piped { &StandardInput } else { &Disk::new() };
        let (formatted, outcome) = rewrite::format(files, path, &options);
        self.terminal.complain(&self.terminal.render(outcome.sources(), outcome.diagnostics()));
        let Some(formatted) = formatted else { return Ok(outcome.status().into()) };

        if self.only_checks && formatted.is_changed {
            self.list += &format!("{}\n", path.display());
            return Ok(Exit::SourceErrors);
        }
        if (is_piped || self.has_output) && !self.only_checks {
            self.output.write(&formatted.bytes)?;
        } else if formatted.is_changed {
            output::replace_source(path, &formatted.bytes)?;
            let path = path.display();
            self.terminal.reassure(&text!("Formatted `{path}`.", "Se dio formato a `{path}`."));
        }
        Ok(Exit::Done)
    }
}

fn is_standard_input(path: &Path) -> bool {
    path == Path::new("-")
}

/// A world of one file, in no folder.
struct StandardInput;

impl Files for StandardInput {
    fn canonicalize(&self, _: &Path) -> io::Result<PathBuf> {
        Err(ErrorKind::NotFound.into())
    }

    fn open(&self, _: &Path) -> io::Result<Box<dyn Read + '_>> {
        Ok(Box::new(io::stdin()))
    }

    fn list(&self, _: &Path) -> io::Result<Vec<OsString>> {
        Err(ErrorKind::NotFound.into())
    }
}
