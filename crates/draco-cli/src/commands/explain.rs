//! `draco explain`

use std::fmt::Write;

use anyhow::Result;
use clap::{ArgMatches, Command};
use draco_diagnostics::explanation::{Catalogue, Example, Explanation, Snippet};
use draco_diagnostics::{Locale, text};
use draco_driver::Exit;

use crate::arguments::Builder;
use crate::codes::catalogues;
use crate::output::Output;
use crate::problems;
use crate::terminal::{Palette, Terminal};

/// How many codes are suggested in the place of an unknown one.
const SUGGESTIONS: usize = 3;

pub(super) fn define(builder: Builder) -> Command {
    let about = [
        "Explain an error or a warning, with examples",
        "Explica un error o una advertencia, con ejemplos",
    ];
    let usage = ["explain [OPTIONS] [CODE]", "explain [OPCIONES] [CÓDIGO]"];
    let code = [
        "The code that the message shows; without one, all are listed",
        "El código que muestra el mensaje; si lo omites, se listan todos",
    ];
    let examples = ["explain D0301", "explain 607 --locale es", "explain"];
    let code = builder.operand("code", ["CODE", "CÓDIGO"], code);
    builder.command("explain", about, usage, &examples).arg(code).arg(builder.report_file())
}

pub(super) fn execute(matches: &ArgMatches, terminal: Terminal) -> Result<Exit> {
    let output = Output::of_report(matches, &[])?;
    let mut all: Vec<_> = catalogues().flat_map(Catalogue::explanations).collect();
    all.sort_by_key(|explanation| explanation.code);
    let Some(asked) = matches.get_one::<String>("code") else {
        let line = |it: &Explanation| format!("{}  {}\n", it.code, it.title.get(terminal.locale));
        output.write(all.iter().map(line).collect::<String>().as_bytes())?;
        return Ok(Exit::Done);
    };
    let wanted = number(asked);
    let Some(found) = all.iter().find(|explanation| number(explanation.code) == wanted) else {
        return Err(problems::unknown_code(asked, &nearest(wanted, &all)).into());
    };
    output.write(page(found, terminal.locale, terminal.palette_for(&output)).as_bytes())?;
    Ok(Exit::Done)
}

/// The number in `D0301`, `d301`, `301` or a pasted `error[D0301]:`. The letter O passes for a zero.
fn number(code: &str) -> Option<u32> {
    let code = code.rsplit('[').next()?.trim().trim_end_matches([']', ':']);
    code.trim_start_matches(['D', 'd']).replace(['O', 'o'], "0").parse().ok()
}

fn nearest(wanted: Option<u32>, all: &[Explanation]) -> Vec<&Explanation> {
    let distance = |it: &Explanation| Some(number(it.code)?.abs_diff(wanted?));
    let mut near: Vec<_> = all.iter().filter(|it| distance(it).is_some_and(|d| d < 100)).collect();
    near.sort_by_key(|it| distance(it));
    near.truncate(SUGGESTIONS);
    near
}

fn page(explanation: &Explanation, locale: Locale, palette: Palette) -> String {
    let title = format!("{}: {}", explanation.code, explanation.title.get(locale));
    format!(
        "{}\n\n{}\n\n{}\n{}\n{}\n{}",
        palette.strong(&title),
        explanation.reason.get(locale),
        palette.bad(locale.pick("Wrong:", "Incorrecto:")),
        example(&explanation.wrong, locale),
        palette.good(locale.pick("Right:", "Correcto:")),
        example(&explanation.right, locale),
    )
}

fn example(example: &Example, locale: Locale) -> String {
    let names_matter = example.files.len() > 1 || example.commands.is_some();
    let mut shown = String::new();
    for (name, contents) in &example.files {
        shown += &block(names_matter.then_some(name.as_str()), *contents, locale);
    }
    if let Some(input) = example.input {
        shown += &block(Some(locale.pick("Input", "Entrada")), input, locale);
    }
    if let Some(commands) = example.commands {
        shown.push('\n');
        for line in commands.lines() {
            let prompt = if line == "^C" { "" } else { "$ " };
            let _ = writeln!(shown, "  {prompt}{line}");
        }
    }
    shown
}

fn block(caption: Option<&str>, snippet: Snippet, locale: Locale) -> String {
    let mut shown = caption.map_or_else(|| "\n".to_owned(), |it| format!("\n  {it}:\n"));
    let mut body = snippet.in_brief();
    if body.is_empty() {
        body = locale.pick("(an empty file)", "(un archivo vacío)").to_owned();
    }
    for line in body.lines() {
        let _ = writeln!(shown, "{}", format!("    {line}").trim_end());
    }
    if let Some(count) = snippet.repetitions() {
        let note = text!(
            "and so on at `…`: {count} in all",
            "y así sucesivamente en `…`: {count} en total"
        );
        let _ = writeln!(shown, "\n  ({})", note.get(locale));
    }
    shown
}
