//! `draco completions`

use anyhow::Result;
use clap::builder::PossibleValuesParser;
use clap::{ArgMatches, Command};
use clap_complete::Shell;
use draco_driver::Exit;

use crate::arguments::{Builder, values};
use crate::codes::catalogues;
use crate::output::Output;
use crate::terminal::Terminal;

pub(super) fn define(builder: Builder) -> Command {
    let about = [
        "Print the script with which a shell completes Draco's commands",
        "Imprime el script con el que un shell autocompleta los comandos de Draco",
    ];
    let usage = ["completions [OPTIONS] SHELL", "completions [OPCIONES] SHELL"];
    let examples = [
        "completions bash -o ~/.local/share/bash-completion/completions/draco",
        "completions zsh -o ~/.zfunc/_draco",
        "completions fish -o ~/.config/fish/completions/draco.fish",
        "completions powershell | Out-String | Invoke-Expression",
    ];
    let shells = ["bash, zsh, fish, powershell or elvish", "bash, zsh, fish, powershell o elvish"];
    let shell = builder.operand("shell", ["SHELL"; 2], shells).required(true);
    builder
        .command("completions", about, usage, &examples)
        .arg(builder.taking(shell, &values::SHELL))
        .arg(builder.report_file())
}

pub(super) fn execute(matches: &ArgMatches, terminal: Terminal) -> Result<Exit> {
    let shell: Shell = *matches.get_one("shell").expect("the shell is required");
    let codes = catalogues().flat_map(|catalogue| catalogue.codes).map(|code| code.id());
    let mut draco = super::define(Builder(terminal.locale)).mut_subcommand("explain", |explain| {
        explain.mut_arg("code", |code| code.value_parser(PossibleValuesParser::new(codes)))
    });
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut draco, "draco", &mut script);
    let output = Output::of_report(matches, &[])?;
    // Windows PowerShell reads a script that has no byte-order mark as Windows-1252.
    if shell == Shell::PowerShell && output.is_file() && !script.is_ascii() {
        script.splice(..0, "\u{FEFF}".bytes());
    }
    output.write(&script)?;
    Ok(Exit::Done)
}
