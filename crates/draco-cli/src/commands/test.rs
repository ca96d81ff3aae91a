//! `draco test`

use std::num::NonZero;
use std::path::PathBuf;
use std::time::Duration;
use std::{fs, thread};

use anyhow::Result;
use clap::{Arg, ArgMatches, Command, value_parser};
use draco_driver::{Exit, Options};
use draco_marking::{Folder, Settings, report};

use crate::arguments::{self, Builder, Words, values};
use crate::date::generated_at;
use crate::marking::{self, Limits, worker};
use crate::output::Output;
use crate::problems::{self, Refusal};
use crate::terminal::Terminal;

const DEFAULT_TIMEOUT: Duration = Duration::from_secs(10);
const DEFAULT_MAX_MEMORY: u64 = 256 << 20;
const DEFAULT_MAX_OUTPUT: u64 = 10_000_000;

/// With the default memory limit, this many runaway programs take about 4 GB at worst.
const MOST_DEFAULT_JOBS: usize = 4;

const FOLDER: Words = ["FOLDER", "CARPETA"];

pub(super) fn define(builder: Builder) -> Command {
    let about = [
        "Run a folder of programs, and compare what they print and draw with the answers",
        "Ejecuta una carpeta de programas y compara lo que imprimen y dibujan con las respuestas",
    ];
    let usage = ["test [OPTIONS] FOLDER", "test [OPCIONES] CARPETA"];
    let examples = [
        "test --bless respuestas",
        "test entregas --expected respuestas",
        "test ejercicios --timeout 2 --junit -o resultados.xml",
    ];
    let folder = [
        "The programs, each with its NAME.out or NAME.png, and any NAME.in as input",
        "Los programas, cada uno con su NOMBRE.out o NOMBRE.png, y con NOMBRE.in como entrada",
    ];
    let expected = [
        "Take the answers from here, and mark each student's submission",
        "Toma las respuestas de aquí y califica la entrega de cada estudiante",
    ];
    let bless = [
        "Save what each program prints and draws as its answer",
        "Guarda lo que imprime y dibuja cada programa como su respuesta",
    ];
    let junit = ["Print the report as JUnit XML", "Imprime el reporte en XML de JUnit"];
    let folder = builder.operand("folder", FOLDER, folder);
    let ([json, _], [strict, ..]) = (builder.formats(), builder.source_options());
    builder
        .command("test", about, usage, &examples)
        .arg(folder.required(true).value_parser(value_parser!(PathBuf)))
        .arg(builder.path("expected", FOLDER, expected))
        .arg(builder.flag("bless", bless).conflicts_with("expected"))
        .args([json, builder.flag("junit", junit).conflicts_with("json")])
        .arg(builder.report_file())
        .args([strict, builder.no_newline()])
        .args(limits(builder))
        .args(builder.canvas_options())
        .args(arguments::dasm::define(builder))
}

fn limits(builder: Builder) -> [Arg; 4] {
    let time = [
        "The time that each program has [default: 10]",
        "El tiempo que tiene cada programa [por defecto: 10]",
    ];
    let memory = [
        "The memory that each may use [default: 256]",
        "La memoria que puede usar cada uno [por defecto: 256]",
    ];
    let output = [
        "How much each may print [default: 10000000]",
        "Cuánto puede imprimir cada uno [por defecto: 10000000]",
    ];
    let jobs = [
        "How many run at once [default: one for each processor, up to 4]",
        "Cuántos se ejecutan a la vez [por defecto: uno por procesador, hasta 4]",
    ];
    [
        builder.option("timeout", &values::SECONDS, time),
        builder.option("max-memory", &values::MEGABYTES, memory),
        builder.option("max-output", &values::BYTES, output),
        builder.option("jobs", &values::COUNT, jobs).short('j'),
    ]
    .map(|option| option.help_heading(builder.pick(["Limits", "Límites"])))
}

pub(super) fn execute(matches: &ArgMatches, terminal: Terminal) -> Result<Exit> {
    let processors = || thread::available_parallelism().map_or(1, NonZero::get);
    let limits = Limits {
        timeout: matches.get_one("timeout").copied().unwrap_or(DEFAULT_TIMEOUT),
        max_memory: matches.get_one("max-memory").copied().unwrap_or(DEFAULT_MAX_MEMORY),
        jobs: matches.get_one("jobs").copied().unwrap_or(processors().min(MOST_DEFAULT_JOBS)),
    };
    let settings = settings(matches, limits.max_memory, terminal)?;
    if worker::is_this_process() {
        return worker::serve(&settings, &limits);
    }
    let (date, output) = (generated_at()?, Output::of_report(matches, &[])?);
    let results = marking::mark(&settings, &limits);
    if results.tally().tested() == 0 {
        let searched = settings.answers.as_ref().filter(|_| results.lacks_answers);
        let problem = match (searched, &settings.answers) {
            (Some(answers), _) => problems::no_answers(&answers.given),
            (None, Some(_)) => problems::no_submissions(&settings.folder.given),
            (None, None) => problems::nothing_to_test(&settings.folder.given, settings.blesses),
        };
        terminal.complain(&terminal.render_alone(problem));
        return Ok(Exit::FAILED_TESTS);
    }
    let report = match (matches.get_flag("json"), matches.get_flag("junit")) {
        (true, _) => report::json(&results, &date),
        (_, true) => report::junit(&results, &date),
        _ => report::text(&results, terminal.locale, terminal.palette_for(&output)),
    };
    output.write(report.as_bytes())?;
    Ok(if results.tally().failed == 0 { Exit::Done } else { Exit::FAILED_TESTS })
}

fn settings(
    matches: &ArgMatches,
    max_memory: u64,
    terminal: Terminal,
) -> Result<Settings, Refusal> {
    let folder = open_folder(matches.get_one("folder").expect("the folder is required"))?;
    let answers = matches.get_one("expected").map(open_folder).transpose()?;
    if answers.as_ref().is_some_and(|answers| answers.real == folder.real) {
        return Err(problems::answers_among_submissions(&folder.given));
    }
    let options = arguments::dasm::read(Options::default(), matches)
        .with_root(&folder.real)
        .with_strict(matches.get_flag("strict"))
        .with_line_ends(!matches.get_flag("no-newline"))
        .with_max_memory(max_memory)
        .with_max_output(matches.get_one("max-output").copied().unwrap_or(DEFAULT_MAX_OUTPUT));
    Ok(Settings {
        folder,
        answers,
        blesses: matches.get_flag("bless"),
        options,
        canvas: arguments::canvas(matches),
        locale: terminal.locale,
    })
}

fn open_folder(given: &PathBuf) -> Result<Folder, Refusal> {
    let real = fs::read_dir(given).and_then(|_| fs::canonicalize(given));
    let real = real.map_err(|error| problems::bad_folder(given, &error))?;
    Ok(Folder { given: given.clone(), real })
}
