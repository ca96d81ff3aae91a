//! The table of commands, and the way from the arguments to one of them.

mod ast;
mod check;
mod compile;
mod completions;
mod debug;
mod explain;
mod fmt;
mod grammar;
pub(crate) mod ide;
mod lsp;
mod manual;
mod run;
mod symbols;
mod test;
mod trace;

use std::ffi::OsString;

use anyhow::Result;
use clap::{ArgAction, ArgMatches, Command};
use draco_diagnostics::text;
use draco_driver::{Exit, Language};

use crate::arguments::{Builder, implied, usage};
use crate::terminal::Terminal;

const COMMANDS: &[Entry] = &[
    Entry { define: run::define, execute: run::execute },
    Entry { define: debug::define, execute: debug::execute },
    Entry { define: ide::define, execute: ide::execute },
    Entry { define: compile::define, execute: compile::execute },
    Entry { define: check::define, execute: check::execute },
    Entry { define: fmt::define, execute: fmt::execute },
    Entry { define: symbols::define, execute: symbols::execute },
    Entry { define: ast::define, execute: ast::execute },
    Entry { define: trace::define, execute: trace::execute },
    Entry { define: grammar::define, execute: grammar::execute },
    Entry { define: test::define, execute: test::execute },
    Entry { define: explain::define, execute: explain::execute },
    Entry { define: lsp::define, execute: lsp::execute },
    Entry { define: completions::define, execute: completions::execute },
    Entry { define: manual::define, execute: manual::execute },
];

struct Entry {
    define: fn(Builder) -> Command,
    execute: fn(&ArgMatches, Terminal) -> Result<Exit>,
}

pub(crate) fn dispatch(arguments: &[OsString], terminal: Terminal) -> Result<Exit> {
    let mut draco = define(Builder(terminal.locale));
    let matches = match draco.try_get_matches_from_mut(help_as_option(arguments)) {
        Ok(matches) => matches,
        Err(error) if error.use_stderr() => {
            let named = arguments.iter().skip(1).find_map(|word| draco.find_subcommand(word));
            return Err(usage::refusal(&error, named.map(Command::get_name)).into());
        }
        Err(help_or_version) => {
            terminal.print(&help_or_version.to_string())?;
            return Ok(Exit::Done);
        }
    };
    let chosen = draco.get_subcommands().zip(COMMANDS).find_map(|(command, entry)| {
        Some((command, entry.execute, matches.subcommand_matches(command.get_name())?))
    });
    let Some((command, execute, matches)) = chosen else {
        terminal.complain(&draco.render_help().to_string());
        return Ok(Exit::Usage);
    };
    if let Some(expanded) = implied::files(arguments, matches)? {
        return dispatch(&expanded, terminal);
    }
    // A format that was asked for by its own flag conflicts with this one, and wins.
    let with_format = implied::format(arguments, command, matches)
        .and_then(|arguments| draco.try_get_matches_from_mut(arguments).ok());
    execute(
        with_format.as_ref().and_then(|it| it.subcommand()).map_or(matches, |it| it.1),
        terminal,
    )
}

fn define(builder: Builder) -> Command {
    let all = Language::listed(|it| Some(it.to_string()), ["and", "y"]);
    let about = text!(
        "Compiles, runs and checks programs in {all}",
        "Compila, ejecuta y revisa programas en {all}",
        all
    );
    let usage = ["COMMAND [OPTIONS] FILE", "COMANDO [OPCIONES] ARCHIVO"];
    let examples = ["run hola.dpp", "run flor.djs --png flor.png", "compile --help"];
    let version = builder.flag("version", ["Show the version", "Muestra la versión"]);
    builder
        .command("draco", [""; 2], usage, &examples)
        .about(about.get(builder.0).to_owned())
        .version(env!("CARGO_PKG_VERSION"))
        .disable_version_flag(true)
        .arg(version.short('V').action(ArgAction::Version))
        .args(builder.global_options())
        .subcommand_help_heading(builder.pick(["Commands", "Comandos"]))
        .subcommands(COMMANDS.iter().map(|entry| (entry.define)(builder)))
}

/// `draco help run` is `draco run --help`.
fn help_as_option(arguments: &[OsString]) -> Vec<OsString> {
    match arguments {
        [program, first, rest @ ..] if first == "help" || first == "ayuda" => {
            [program].into_iter().chain(rest).cloned().chain(["--help".into()]).collect()
        }
        _ => arguments.to_vec(),
    }
}
