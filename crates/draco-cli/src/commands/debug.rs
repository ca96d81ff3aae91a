//! `draco debug`

use std::path::PathBuf;

use anyhow::{Context, Result};
use clap::{ArgMatches, Command};
use draco_driver::debug::Debugger;
use draco_driver::{Disk, Exit, Options, Status, Stop};

use super::run::{self, pictures, pictures::Pictures};
use crate::arguments::{Builder, apply, dasm};
use crate::debugging::{self, Session};
use crate::terminal::Terminal;

pub(super) fn define(builder: Builder) -> Command {
    let about = [
        "Step through a program, forwards and backwards",
        "Ejecuta un programa paso a paso, hacia delante y hacia atrás",
    ];
    let usage = ["debug [OPTIONS] FILE", "debug [OPCIONES] ARCHIVO"];
    let examples =
        ["debug hola.dpp", "debug tarea.dpp --input entrada.txt --png tarea.png < ordenes.txt"];
    let input = [
        "The program's own input [default: the next lines of standard input]",
        "La entrada del programa [por defecto: las siguientes líneas de la entrada estándar]",
    ];
    builder
        .command("debug", about, usage, &examples)
        .args(run::operands(builder, ["The program to debug", "El programa que se depura"]))
        .arg(builder.path("input", ["FILE", "ARCHIVO"], input))
        .args(pictures::define(builder))
        .args(run::limits(builder))
        .arg(builder.no_newline())
        .args(dasm::define(builder))
        .arg(run::seed(builder))
        .args(builder.source_options())
}

pub(super) fn execute(matches: &ArgMatches, terminal: Terminal) -> Result<Exit> {
    let (files, words) = run::files_and_arguments(matches);
    let disk = Disk::new().with_streams(&files);
    let options = run::options(matches).with_arguments(words);
    let options = apply(options, matches, "timeout", Options::with_timeout);
    let (program, compiled) = draco_driver::compile(&disk, &files[0], &options);
    let Some(program) = program else {
        terminal.show(&compiled);
        return Ok(compiled.status().into());
    };
    let input = matches.get_one::<PathBuf>("input");
    let pictures =
        Pictures::new(matches, &[compiled.inputs(), input.cloned().as_slice()].concat())?;
    let input = input.map(|path| debugging::InputFile::open(path)).transpose()?;

    let mut debugger = Debugger::new(&program, &disk, &options);
    Session::open(&mut debugger, &disk, input, terminal).context("Ctrl-C")?.run()?;

    let outcome = debugger.finish(&disk);
    if outcome.status() != Status::SourceErrors
        && let Some(unfinished) = pictures.save(&outcome, &Stop::new())?
    {
        terminal.complain(&terminal.render_alone(unfinished));
    }
    terminal.complain(&pictures.hint(outcome.picture(), &files[0], terminal));
    Ok(outcome.status().into())
}
