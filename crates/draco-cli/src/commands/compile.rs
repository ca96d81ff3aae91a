//! `draco compile`

use std::path::{Path, PathBuf};

use anyhow::Result;
use clap::{ArgMatches, Command};
use draco_diagnostics::{Locale, text};
use draco_driver::{Disk, Exit, Options, Outcome, Status};
use draco_tac::Operands;

use crate::arguments::values::{Expected, Value};
use crate::arguments::{self, Builder};
use crate::output::Output;
use crate::problems;
use crate::terminal::Terminal;

#[derive(Clone, Copy, PartialEq)]
enum Emitted {
    Dasm,
    C,
    Quads,
}

impl Emitted {
    const ALL: [Self; 3] = [Self::Dasm, Self::C, Self::Quads];

    /// Also the extension of its file.
    fn name(self) -> &'static str {
        match self {
            Self::Dasm => "dasm",
            Self::C => "c",
            Self::Quads => "quads",
        }
    }
}

const EMITTED: Value<Emitted> = Value {
    name: ["dasm|c|quads"; 2],
    parse: |text| Emitted::ALL.into_iter().find(|it| it.name().eq_ignore_ascii_case(text)),
    expected: Expected::OneOf(|| Emitted::ALL.map(Emitted::name).into()),
};

pub(super) fn define(builder: Builder) -> Command {
    let about = [
        "Compile a program to DASM, three-address C or quadruples",
        "Compila un programa a DASM, C de tres direcciones o cuádruplos",
    ];
    let usage = ["compile [OPTIONS] FILE", "compile [OPCIONES] ARCHIVO"];
    let examples = [
        "compile hola.dpp",
        "compile hola.dpp -o sitio/saludo.dasm",
        "compile pascal.qz --emit c",
        "compile matrices.ome --emit quads --addresses -o -",
    ];
    let output = [
        "Where to write; - is standard output [default: FILE with .dasm, .c or .quads]",
        "Dónde escribir; - es la salida estándar [por defecto: ARCHIVO con .dasm, .c o .quads]",
    ];
    let emit = ["What to produce [default: dasm]", "Qué producir [por defecto: dasm]"];
    let addresses = [
        "Produce quadruples with virtual addresses instead of names",
        "Produce cuádruplos con direcciones virtuales en vez de nombres",
    ];
    builder
        .command("compile", about, usage, &examples)
        .arg(builder.file(["The program to compile", "El programa que se compila"]))
        .arg(builder.output("output", output).short('o'))
        .arg(builder.option("emit", &EMITTED, emit))
        .arg(builder.flag("addresses", addresses))
        .arg(builder.no_newline())
        .arg(super::run::seed(builder))
        .args(builder.source_options())
}

pub(super) fn execute(matches: &ArgMatches, terminal: Terminal) -> Result<Exit> {
    let files = arguments::files(matches);
    let file = &files[0];
    let options =
        arguments::source_options(matches).with_line_ends(!matches.get_flag("no-newline"));
    let options = arguments::apply(options, matches, "seed", Options::with_seed);
    let (operands, default) = match matches.get_flag("addresses") {
        true => (Operands::Addresses, Emitted::Quads),
        false => (Operands::Names, Emitted::Dasm),
    };
    let emitted = matches.get_one("emit").copied().unwrap_or(default);
    if operands == Operands::Addresses && emitted != Emitted::Quads {
        return Err(problems::Refusal(draco_tac::addresses_without_quads(emitted.name())).into());
    }
    if matches.contains_id("seed") && emitted != Emitted::C {
        return Err(problems::Refusal(draco_tac::seed_without_c(emitted.name())).into());
    }
    let (text, outcome) =
        emit(emitted, operands, &Disk::new().with_streams(&files), file, &options, terminal.locale);
    terminal.show(&outcome);
    let text = match text {
        Some(text) => text,
        None if outcome.status() == Status::Done => return Err(problems::not_compiled(file).into()),
        None => return Ok(outcome.status().into()),
    };

    let path = matches.get_one::<PathBuf>("output").cloned();
    let path = path.unwrap_or_else(|| file.with_extension(emitted.name()));
    let output = Output::new(&path, outcome.inputs())?;
    output.write(text.as_bytes())?;
    if output.is_file() {
        let path = path.display();
        terminal.reassure(&text!("Compiled to `{path}`.", "Compilado en `{path}`."));
    }
    Ok(Exit::Done)
}

/// Without a text, the outcome says why, unless it is that a page has no DASM.
fn emit(
    emitted: Emitted,
    operands: Operands,
    disk: &Disk,
    file: &Path,
    options: &Options,
    locale: Locale,
) -> (Option<String>, Outcome) {
    match emitted {
        Emitted::Dasm => {
            let (program, outcome) = draco_driver::compile(disk, file, options);
            (program.and_then(|program| program.to_dasm()), outcome)
        }
        Emitted::C => {
            let (program, outcome) = draco_tac::to_c(disk, file, options, locale);
            (program.map(|program| program.text), outcome)
        }
        Emitted::Quads => {
            let (quads, outcome) = draco_tac::to_quads(disk, file, options, operands);
            (quads.map(|quads| quads.to_text(outcome.sources(), locale)), outcome)
        }
    }
}
