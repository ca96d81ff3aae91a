//! `draco symbols`

use anyhow::Result;
use clap::{ArgMatches, Command};
use draco_driver::{Disk, Exit, Status};

use crate::arguments::{self, Builder, Format};
use crate::date::generated_at;
use crate::terminal::Terminal;

pub(super) fn define(builder: Builder) -> Command {
    let about = ["Show a program's symbol table", "Muestra la tabla de símbolos de un programa"];
    let usage = ["symbols [OPTIONS] FILE", "symbols [OPCIONES] ARCHIVO"];
    let examples = ["symbols hola.dpp", "symbols hola.dpp --html > tabla.html"];
    builder
        .command("symbols", about, usage, &examples)
        .arg(builder.file(["The program", "El programa"]))
        .args(builder.formats())
        .args(builder.source_options())
}

pub(super) fn execute(matches: &ArgMatches, terminal: Terminal) -> Result<Exit> {
    let files = arguments::files(matches);
    let options = arguments::source_options(matches);
    let (symbols, outcome) =
        draco_driver::symbols(&Disk::new().with_streams(&files), &files[0], &options);
    terminal.show(&outcome);
    if outcome.status() != Status::Unreadable {
        terminal.print(&match arguments::format(matches) {
            Format::Terminal => symbols.to_terminal(terminal.locale),
            Format::Json => symbols.to_json(&generated_at()?),
            Format::Html => symbols.to_html(terminal.locale, &generated_at()?),
        })?;
    }
    Ok(outcome.status().into())
}
