//! `draco trace`

use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use clap::{Arg, ArgMatches, Command};
use draco_diagnostics::text;
use draco_driver::{Disk, Exit, Host, Progress, Status, Stop, Timer};
use draco_trace::{DEFAULT_ROWS, MAX_ANSWER_BYTES, MAX_ROWS, Sheet, Table, Tracer};

use super::run;
use crate::arguments::values::{self, Expected, Value};
use crate::arguments::{self, Builder, Format};
use crate::console::Console;
use crate::date::generated_at;
use crate::output::Output;
use crate::problems::Refusal;
use crate::terminal::Terminal;

const ROWS: Value<usize> = Value {
    name: ["N"; 2],
    parse: |text| text.parse().ok().filter(|rows| (1..=MAX_ROWS).contains(rows)),
    expected: Expected::Described(|| {
        text!(
            "a whole number from 1 to {MAX_ROWS} (MAX_ROWS)",
            "un número entero de 1 a {MAX_ROWS} (MAX_ROWS)"
        )
    }),
};

const NAMES: Value<String> = Value {
    name: ["NAMES", "NOMBRES"],
    parse: |text| names(text).next().map(|_| text.to_owned()),
    expected: Expected::Described(|| {
        text!("names of variables, as in `a,b`", "nombres de variables, como `a,b`")
    }),
};

pub(super) fn define(builder: Builder) -> Command {
    let about = [
        "Make the desk check of a program: a table of what each step does",
        "Hace la prueba de escritorio de un programa: una tabla de lo que hace cada paso",
    ];
    let usage = ["trace [OPTIONS] FILE", "trace [OPCIONES] ARCHIVO"];
    let seed =
        ["Fix the random numbers [default: 0]", "Fija los números aleatorios [por defecto: 0]"];
    let examples = [
        "trace suma.td",
        "trace tarea.dpp --vars i,total --html -o tabla.html",
        "trace suma.td --blank --csv -o mia.csv",
        "trace suma.td --compare mia.csv",
        "trace salida.dasm --not logical",
    ];
    let csv = ["Print the report as CSV", "Imprime el reporte en CSV"];
    builder
        .command("trace", about, usage, &examples)
        .args(run::operands(builder, ["The program to trace", "El programa que se prueba"]))
        .args(table_options(builder))
        .arg(builder.flag("csv", csv).conflicts_with_all(["json", "html"]))
        .args(builder.formats())
        .arg(builder.report_file())
        .args(run::limits(builder))
        .arg(builder.option("seed", &values::SEED, seed))
        .arg(builder.no_newline())
        .args(arguments::dasm::define(builder))
        .args(builder.source_options())
}

fn table_options(builder: Builder) -> [Arg; 5] {
    let by_line = [
        "A row for each line, with its last values, instead of one for each step",
        "Una fila por línea, con sus últimos valores, en vez de una por paso",
    ];
    let vars = [
        "Show only these variables, with commas between them",
        "Muestra solo estas variables, separadas por comas",
    ];
    let rows = [
        "Cut the run after this many steps [default: 1000; with --by-line, 100000]",
        "Corta la ejecución tras estos pasos [por defecto: 1000; con --by-line, 100000]",
    ];
    let blank = [
        "Leave the values out, for you to fill in",
        "Deja los valores en blanco, para que los llenes",
    ];
    let compare = [
        "Mark your own table, saved as CSV, cell by cell",
        "Califica celda por celda tu propia tabla, guardada como CSV",
    ];
    [
        builder.flag("by-line", by_line),
        builder.option("vars", &NAMES, vars),
        builder.option("max-rows", &ROWS, rows),
        builder.flag("blank", blank).conflicts_with_all(["compare", "json"]),
        builder.path("compare", ["FILE", "ARCHIVO"], compare),
    ]
}

pub(super) fn execute(matches: &ArgMatches, terminal: Terminal) -> Result<Exit> {
    let (files, words) = run::files_and_arguments(matches);
    let (disk, stop, date) = (Disk::new().with_streams(&files), Stop::new(), generated_at()?);
    let options = run::options(matches).with_arguments(words).with_stop(stop.clone());
    let (program, compiled) = draco_driver::compile(&disk, &files[0], &options);
    let Some(program) = program else {
        terminal.show(&compiled);
        return Ok(compiled.status().into());
    };
    let default_rows = if matches.get_flag("by-line") { MAX_ROWS } else { DEFAULT_ROWS };
    let rows = matches.get_one("max-rows").copied().unwrap_or(default_rows);
    let mut tracer = match Tracer::new(&program, &disk, &options, rows) {
        Ok(tracer) => tracer,
        Err(error) if draco_trace::CATALOGUE.codes.contains(&error.code()) => {
            return Err(Refusal(error).into());
        }
        Err(error) => {
            terminal.complain(&terminal.render_last(compiled.sources(), &[error]));
            return Ok(Exit::SourceErrors);
        }
    };
    // Whatever can be refused is, before anybody is made to type the program's input.
    shaped(&tracer, matches)?;
    let answers = matches.get_one::<PathBuf>("compare");
    let output =
        Output::of_report(matches, &[compiled.inputs(), answers.cloned().as_slice()].concat())?;
    let answers = answers.map(|path| read_answers(path).map(|bytes| (path, bytes))).transpose()?;

    let timer = matches.get_one("timeout").map(|&timeout| Timer::start(timeout, stop.clone()));
    let timer = timer.transpose().context("--timeout")?;
    let mut console = Console::open(terminal, stop).context("Ctrl-C")?;
    trace(&mut tracer, &disk, &mut console, terminal);
    drop(timer);
    console.failure().transpose()?;

    let (table, locale) = (shaped(&tracer, matches)?, terminal.locale);
    let sheet = match answers {
        Some((path, bytes)) => {
            table.compare_file(&path.display().to_string(), &bytes, locale).map_err(Refusal)?
        }
        None if matches.get_flag("blank") => table.blank(locale),
        None => table.sheet(locale),
    };
    print(&table, &sheet, &date, &output, matches, terminal)?;
    terminal.complain(&terminal.render_last(tracer.sources(), tracer.errors()));
    Ok(match (tracer.status(), sheet.score) {
        (Status::Done | Status::RuntimeError, Some(score)) if score.is_perfect() => Exit::Done,
        (Status::Done | Status::RuntimeError, Some(_)) => Exit::FAILED_TESTS,
        (status, _) => status.into(),
    })
}

/// Runs the program to its end, or until the table is full.
fn trace(tracer: &mut Tracer, disk: &Disk, console: &mut Console, terminal: Terminal) {
    let mut echoed = 0;
    loop {
        let (progress, warnings) = (tracer.resume(disk, u64::MAX), tracer.take_warnings());
        terminal.complain(&terminal.render(tracer.sources(), &warnings));
        match progress {
            Progress::Ended => return,
            Progress::Working => continue,
            Progress::NeedsInput => {}
        }
        // Whoever is about to answer must see the question, and standard output is the report's.
        if io::stdin().is_terminal() {
            let printed = tracer.steps().skip(echoed).filter_map(|step| step.output.as_deref());
            terminal.complain(&prompt(&printed.collect::<String>()));
            echoed = tracer.steps().len();
        }
        match console.read_line() {
            Ok(line) => tracer.give_input(line),
            Err(halt) => tracer.halt(disk, halt),
        }
    }
}

/// Unless the program has left its own question open, a sign shows that it is waiting.
fn prompt(printed: &str) -> String {
    let is_open = !printed.is_empty() && !printed.ends_with('\n');
    format!("{printed}{}", if is_open { "" } else { "> " })
}

fn shaped(tracer: &Tracer, matches: &ArgMatches) -> Result<Table, Refusal> {
    let table = if matches.get_flag("by-line") { tracer.table().by_line() } else { tracer.table() };
    match matches.get_one::<String>("vars") {
        Some(list) => table.pick(&names(list).collect::<Vec<_>>()).map_err(Refusal),
        None => Ok(table),
    }
}

fn names(list: &str) -> impl Iterator<Item = &str> {
    list.split([',', ';', ' ']).filter(|name| !name.is_empty())
}

/// Reads one byte past the limit, which is enough for it to be noticed.
fn read_answers(path: &Path) -> Result<Vec<u8>, Refusal> {
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take(MAX_ANSWER_BYTES as u64 + 1).read_to_end(&mut bytes))
        .map_err(|error| Refusal(draco_driver::unreadable(&path.display().to_string(), &error)))?;
    Ok(bytes)
}

fn print(
    table: &Table,
    sheet: &Sheet,
    date: &str,
    output: &Output,
    matches: &ArgMatches,
    terminal: Terminal,
) -> Result<(), Refusal> {
    let locale = terminal.locale;
    if matches.get_flag("csv") {
        output.write(&if output.is_file() {
            sheet.to_spreadsheet()
        } else {
            sheet.to_csv().into()
        })?;
        sheet.notes.iter().for_each(|note| terminal.complain(&format!("{note}\n")));
        return Ok(());
    }
    let report = match arguments::format(matches) {
        Format::Json => table.to_json(sheet, date, locale),
        Format::Html => sheet.to_html(&table.title(locale), date, locale),
        Format::Terminal => sheet.to_terminal(terminal.palette_for(output)),
    };
    output.write(report.as_bytes())
}
