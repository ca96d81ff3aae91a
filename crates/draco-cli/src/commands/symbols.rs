//! `draco symbols`

use anyhow::Result;
use clap::{ArgMatches, Command};
use draco_driver::{Disk, Exit, Status};

use crate::arguments::{self, Builder, Format};
use crate::date::generated_at;
use crate::output::Output;
use crate::terminal::Terminal;

pub(super) fn define(builder: Builder) -> Command {
    let about = ["Show a program's symbol table", "Muestra la tabla de símbolos de un programa"];
    let usage = ["symbols [OPTIONS] FILE", "symbols [OPCIONES] ARCHIVO"];
    let examples = ["symbols hola.dpp", "symbols hola.dpp --html -o tabla.html"];
    builder
        .command("symbols", about, usage, &examples)
        .arg(builder.file(["The program", "El programa"]))
        .args(builder.formats())
        .arg(builder.report_file())
        .args(builder.source_options())
}

pub(super) fn execute(matches: &ArgMatches, terminal: Terminal) -> Result<Exit> {
    let files = arguments::files(matches);
    let options = arguments::source_options(matches);
    let (symbols, outcome) =
        draco_driver::symbols(&Disk::new().with_streams(&files), &files[0], &options);
    terminal.show(&outcome);
    if outcome.status() != Status::Unreadable {
        let report = match arguments::format(matches) {
            Format::Terminal => symbols.to_terminal(terminal.locale),
            Format::Json => symbols.to_json(&generated_at()?),
            Format::Html => symbols.to_html(terminal.locale, &generated_at()?),
        };
        Output::of_report(matches, outcome.inputs())?.write(report.as_bytes())?;
    }
    Ok(outcome.status().into())
}
