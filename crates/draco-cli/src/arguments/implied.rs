//! Words that the arguments stand for without holding them. Each is put in, and all is parsed again.

use std::ffi::OsString;
use std::path::PathBuf;

use clap::{ArgAction, ArgMatches, Command};

use crate::problems::{self, Refusal};
use crate::system;

/// The operands that name files. An expression or a program's argument may hold a `*` of its own.
const PATHS: [&str; 2] = ["file", "folder"];

/// The extensions that ask for a format, each with its flag.
const FORMATS: [[&str; 2]; 7] = [
    ["csv", "csv"],
    ["dot", "dot"],
    ["htm", "html"],
    ["html", "html"],
    ["json", "json"],
    ["svg", "svg"],
    ["xml", "junit"],
];

/// With the files that each wildcard stands for in its place, if there is any wildcard.
pub(crate) fn files(
    arguments: &[OsString],
    matches: &ArgMatches,
) -> Result<Option<Vec<OsString>>, Refusal> {
    let paths = PATHS.iter().filter_map(|id| matches.try_get_raw(id).ok()?).flatten();
    let mut expanded = None;
    for word in paths {
        let Some(found) = system::expand_wildcards(word) else { continue };
        if found.is_empty() {
            return Err(problems::no_match(word));
        }
        let arguments = expanded.get_or_insert_with(|| arguments.to_vec());
        if let Some(at) = arguments.iter().position(|argument| argument == word) {
            arguments.splice(at..=at, found.into_iter().map(never_an_option));
        }
    }
    Ok(expanded)
}

fn never_an_option(path: OsString) -> OsString {
    match path.as_encoded_bytes() {
        [b'-', ..] => PathBuf::from(".").join(path).into(),
        _ => path,
    }
}

/// With the flag of the format that the extension of `-o` names, if the command has that format.
pub(crate) fn format(
    arguments: &[OsString],
    command: &Command,
    matches: &ArgMatches,
) -> Option<Vec<OsString>> {
    let extension = matches.try_get_one::<PathBuf>("output").ok()??.extension()?;
    let [_, flag] = FORMATS.iter().find(|[it, _]| extension.eq_ignore_ascii_case(it))?;
    let option = command.get_arguments().find(|it| it.get_long() == Some(flag))?;
    matches!(option.get_action(), ArgAction::SetTrue).then(|| {
        let end = arguments.iter().position(|it| it == "--").unwrap_or(arguments.len());
        [&arguments[..end], &[format!("--{flag}").into()], &arguments[end..]].concat()
    })
}
