//! `draco compile`

use std::path::PathBuf;

use anyhow::Result;
use clap::{ArgMatches, Command};
use draco_diagnostics::text;

use crate::arguments::values::{Expected, Value};
use crate::arguments::{self, Builder};
use crate::disk::Disk;
use crate::exit::Exit;
use crate::output::Output;
use crate::problems;
use crate::terminal::Terminal;

const EMITTED: Value<()> = Value {
    name: ["dasm"; 2],
    parse: |text| (text == "dasm").then_some(()),
    expected: Expected::OneOf(|| vec!["dasm"]),
};

pub(super) fn define(builder: Builder) -> Command {
    let about = ["Compile a program to DASM", "Compila un programa a DASM"];
    let usage = ["compile [OPTIONS] FILE", "compile [OPCIONES] ARCHIVO"];
    let examples = ["compile hola.dpp", "compile hola.dpp -o sitio/saludo.dasm"];
    let output = [
        "Where to write; - is standard output [default: FILE with .dasm]",
        "Dónde escribir; - es la salida estándar [por defecto: ARCHIVO con .dasm]",
    ];
    builder
        .command("compile", about, usage, &examples)
        .arg(builder.file(["The program to compile", "El programa que se compila"]))
        .arg(builder.output("output", output).short('o'))
        .arg(builder.option("emit", &EMITTED, ["What to produce", "Qué producir"]))
        .arg(builder.no_newline())
        .args(builder.source_options())
}

pub(super) fn execute(matches: &ArgMatches, terminal: Terminal) -> Result<Exit> {
    let files = arguments::files(matches);
    let file = &files[0];
    let options =
        arguments::source_options(matches).with_line_ends(!matches.get_flag("no-newline"));
    let (program, outcome) = draco_driver::compile(&Disk::new(&files), file, &options);
    terminal.show(&outcome);
    let Some(program) = program else { return Ok(outcome.status().into()) };
    let dasm = program.to_dasm().ok_or_else(|| problems::not_compiled(file))?;

    let path = matches.get_one::<PathBuf>("output").cloned();
    let path = path.unwrap_or_else(|| file.with_extension("dasm"));
    let output = Output::new(&path, outcome.inputs())?;
    output.write(dasm.as_bytes())?;
    if output.is_file() {
        let path = path.display();
        terminal.reassure(&text!("Compiled to `{path}`.", "Compilado en `{path}`."));
    }
    Ok(Exit::Done)
}
