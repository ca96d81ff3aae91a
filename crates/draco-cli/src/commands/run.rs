//! `draco run`

pub(super) mod pictures;

use std::path::PathBuf;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;
use std::{io, thread};

use anyhow::{Context, Result};
use clap::parser::ValuesRef;
use clap::{Arg, ArgMatches, Command};
use draco_driver::{Disk, Exit, Options, Outcome, Program, Status, Stop, Timer};

use self::pictures::Pictures;
use crate::arguments::{self, Builder, apply, values};
use crate::console::Console;
use crate::problems::{self, Refusal};
use crate::terminal::Terminal;

pub(super) fn define(builder: Builder) -> Command {
    let about = ["Run a program or a page", "Ejecuta un programa o una página"];
    let usage = ["run [OPTIONS] FILE [-- ARGUMENT...]", "run [OPCIONES] ARCHIVO [-- ARGUMENTO...]"];
    let examples = [
        "run hola.dpp",
        "run flor.djs --png flor.png",
        "run tarea.dpp --timeout 5 --max-output 100000 < entrada.txt",
    ];
    let engine = [
        "What runs DASM: auto, interp or jit [default: auto]",
        "Qué ejecuta el DASM: auto, interp o jit [por defecto: auto]",
    ];
    builder
        .command("run", about, usage, &examples)
        .args(operands(builder, ["The program to run", "El programa que se ejecuta"]))
        .args(pictures::define(builder))
        .args(limits(builder))
        .arg(builder.no_newline())
        .arg(seed(builder))
        .arg(builder.option("engine", &values::ENGINE, engine))
        .args(arguments::dasm::define(builder))
        .args(builder.source_options())
}

/// The file may come after `--` too, as it must if its name starts with a dash.
pub(super) fn operands(builder: Builder, file_help: [&'static str; 2]) -> [Arg; 2] {
    let file = builder.file(file_help);
    let help = [
        "Values for the parameters of principal, in Armus",
        "Valores para los parámetros de principal, en Armus",
    ];
    let arguments = builder.operand("arguments", ["ARGUMENT", "ARGUMENTO"], help);
    [
        file.required(false).required_unless_present("arguments"),
        arguments.num_args(1..).last(true).display_order(usize::MAX),
    ]
}

pub(super) fn seed(builder: Builder) -> Arg {
    let help = [
        "Fix the random numbers [default: others on each run]",
        "Fija los números aleatorios [por defecto: otros en cada ejecución]",
    ];
    builder.option("seed", &values::SEED, help)
}

pub(super) fn limits(builder: Builder) -> [Arg; 3] {
    let time = ["Stop the program after this long", "Detiene el programa pasado este tiempo"];
    let memory = [
        "The most memory that it may use [default: 2048]",
        "La memoria máxima que puede usar [por defecto: 2048]",
    ];
    let output = ["The most that it may print", "Lo máximo que puede imprimir"];
    [
        builder.option("timeout", &values::SECONDS, time),
        builder.option("max-memory", &values::MEGABYTES, memory),
        builder.option("max-output", &values::BYTES, output),
    ]
    .map(|option| option.help_heading(builder.pick(["Limits", "Límites"])))
}

pub(super) fn execute(matches: &ArgMatches, terminal: Terminal) -> Result<Exit> {
    let (files, words) = files_and_arguments(matches);
    let (disk, stop) = (Disk::new().with_streams(&files), Stop::new());
    let options = options(matches).with_arguments(words).with_stop(stop.clone());
    let options = apply(options, matches, "engine", Options::with_engine);
    // The driver's own timer would end with the program. Its last lines may still be stuck in a
    // pipe then, and its picture is not painted yet.
    let timeout = matches.get_one("timeout").copied();
    let timer = timeout.map(|timeout| Timer::start(timeout, stop.clone()));
    let _timer = timer.transpose().context("--timeout")?;
    let Some((program, compiled)) = compile(&files, &options, timeout).context("--timeout")? else {
        terminal.complain(&terminal.render_alone(problems::compiling_timed_out()));
        return Ok(Exit::Limit);
    };
    let Some(program) = program else {
        terminal.show(&compiled);
        return Ok(compiled.status().into());
    };
    let pictures = Pictures::new(matches, compiled.inputs())?;

    let mut console = Console::open(terminal, stop.clone()).context("Ctrl-C")?;
    let outcome = program.run(&disk, &options, &mut console);

    let exit = conclude(&outcome, &mut console, terminal);
    let has_run = outcome.status() != Status::SourceErrors;
    let unfinished = if has_run { pictures.save(&outcome, &stop)? } else { None };
    let Some(mut exit) = exit? else { return Ok(Exit::Done) };
    if let Some(problem) = unfinished {
        if let (Exit::Done, Err(halt)) = (exit, stop.check()) {
            exit = Status::Halted(halt).into();
        }
        console.complain(&terminal.render_alone(problem));
    }
    console.complain(&pictures.hint(outcome.picture(), &files[0], terminal));
    Ok(exit)
}

/// Compiles the first of `files`, unless that takes longer than `timeout`. Nothing interrupts the
/// compiler, or a read from a pipe, so they have a thread that can be left behind.
fn compile(
    files: &[PathBuf],
    options: &Options,
    timeout: Option<Duration>,
) -> io::Result<Option<(Option<Program>, Outcome)>> {
    let (files, options) = (files.to_vec(), options.clone());
    let work =
        move || draco_driver::compile(&Disk::new().with_streams(&files), &files[0], &options);
    let Some(timeout) = timeout else { return Ok(Some(work())) };
    let (sender, receiver) = mpsc::channel();
    thread::Builder::new().spawn(move || sender.send(work()).is_ok())?;
    match receiver.recv_timeout(timeout) {
        Err(RecvTimeoutError::Timeout) => Ok(None),
        compiled => compiled.map(Some).map_err(io::Error::other),
    }
}

/// What the [`operands`] were given.
pub(super) fn files_and_arguments(matches: &ArgMatches) -> (Vec<PathBuf>, ValuesRef<'_, String>) {
    let mut files = arguments::files(matches);
    let mut words = matches.get_many::<String>("arguments").unwrap_or_default();
    if files.is_empty() {
        files.extend(words.next().map(Into::into));
    }
    (files, words)
}

/// All but the engine and the timeout.
pub(super) fn options(matches: &ArgMatches) -> Options {
    let options =
        arguments::source_options(matches).with_line_ends(!matches.get_flag("no-newline"));
    let options = arguments::dasm::read(options, matches);
    let options = apply(options, matches, "seed", Options::with_seed);
    let options = apply(options, matches, "max-memory", Options::with_max_memory);
    apply(options, matches, "max-output", Options::with_max_output)
}

/// Delivers the last of the output, and says how the run ended. There is nothing to say, and so no
/// status, if it ended because the reader of the output had seen enough.
fn conclude(
    outcome: &Outcome,
    console: &mut Console,
    terminal: Terminal,
) -> Result<Option<Exit>, Refusal> {
    let delivery = console.flush();
    let failure = console.failure().transpose()?;
    match (outcome.status(), delivery) {
        (Status::Done | Status::Halted(_), _) if failure.is_some() => Ok(None),
        (Status::Done, Err(halt)) => {
            console.complain(&terminal.render_alone(halt.to_diagnostic()));
            Ok(Some(Status::Halted(halt).into()))
        }
        (status, _) => {
            let errors = outcome.diagnostics().iter().filter(|it| it.is_error());
            let errors: Vec<_> = errors.cloned().collect();
            console.complain(&terminal.render_last(outcome.sources(), &errors));
            Ok(Some(status.into()))
        }
    }
}
