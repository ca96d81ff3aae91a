//! `draco manual`

use anyhow::Result;
use clap::{Arg, ArgMatches, Command};
use draco_driver::Exit;
use roff::{Inline, Roff, bold, italic, roman};

use crate::arguments::Builder;
use crate::output::Output;
use crate::terminal::Terminal;

pub(super) fn define(builder: Builder) -> Command {
    let about = ["Print the manual page, for man", "Imprime la página de manual, para man"];
    let usage = ["manual [OPTIONS]", "manual [OPCIONES]"];
    builder
        .command("manual", about, usage, &["manual -o ~/.local/share/man/man1/draco.1"])
        .arg(builder.report_file())
}

/// One page for all of `draco`, made from its help so that the two cannot disagree.
pub(super) fn execute(matches: &ArgMatches, terminal: Terminal) -> Result<Exit> {
    let builder = Builder(terminal.locale);
    let (draco, mut page) = (&super::define(builder), Roff::new());
    page.control("TH", ["DRACO", "1", "\"\"", concat!("Draco ", env!("CARGO_PKG_VERSION"))]);
    page.control("SH", [builder.pick(["NAME", "NOMBRE"])]);
    page.text([roman(format!("draco - {}", draco.get_about().unwrap_or_default()))]);
    page.control("SH", [builder.pick(["SYNOPSIS", "SINOPSIS"])]);
    describe(&mut page, draco);

    page.control("SH", [builder.pick(["COMMANDS", "COMANDOS"])]);
    for command in draco.get_subcommands() {
        page.control("SS", [command.get_name()]);
        page.text([roman(format!("{}.", command.get_about().unwrap_or_default()))]);
        describe(page.control("PP", []), command);
    }

    page.control("SH", [builder.pick(["EXIT STATUS", "ESTADO DE SALIDA"])]);
    for (status, meaning) in [
        ("0", ["Done", "Hecho"]),
        ("1", ["The source has errors", "El código tiene errores"]),
        ("2", ["Wrong usage, or an unreadable file", "Uso incorrecto, o un archivo ilegible"]),
        ("3", ["A run-time error", "Un error de ejecución"]),
        ("4", ["A limit was reached", "Se llegó a un límite"]),
    ] {
        page.control("TP", []).text([bold(status)]).text([roman(builder.pick(meaning))]);
    }
    Output::of_report(matches, &[])?.write(page.render().as_bytes())?;
    Ok(Exit::Done)
}

fn describe(page: &mut Roff, command: &Command) {
    page.text([bold(command.get_overridden_usage().unwrap_or_default().to_string())]);
    for argument in command.get_arguments().filter(|argument| !argument.is_hide_set()) {
        page.control("TP", []).text(spelling(argument));
        page.text([roman(argument.get_help().unwrap_or_default().to_string())]);
    }
    page.control("PP", []).control("nf", []);
    for line in command.get_after_help().unwrap_or_default().to_string().lines() {
        page.text([roman(line)]);
    }
    page.control("fi", []);
}

fn spelling(argument: &Arg) -> Vec<Inline> {
    let short = argument.get_short().map(|letter| bold(format!("-{letter}, ")));
    let long = argument.get_long().map(|name| bold(format!("--{name} ")));
    let values = argument.get_value_names().into_iter().flatten().map(|name| italic(name.as_str()));
    short.into_iter().chain(long).chain(values).collect()
}
