//! `draco grammar`

use anyhow::Result;
use clap::{ArgMatches, Command};
use draco_diagnostics::Text;
use draco_driver::{Exit, Language};

use crate::arguments::{Builder, values};
use crate::output::Output;
use crate::terminal::Terminal;

pub(super) fn define(builder: Builder) -> Command {
    let about =
        ["Show a language's grammar in EBNF", "Muestra la gramática de un lenguaje en EBNF"];
    let usage = ["grammar [OPTIONS] LANGUAGE", "grammar [OPCIONES] LENGUAJE"];
    let examples = ["grammar dpp", "grammar testdesk -o testdesk.ebnf"];
    let languages = Language::listed(|it| Some(it.name().to_owned()), ["or", "o"]);
    let name = ["LANGUAGE", "LENGUAJE"];
    let language = builder.operand("language", name, [""; 2]).required(true);
    let language = language.help(languages.get(builder.0).to_owned());
    builder
        .command("grammar", about, usage, &examples)
        .arg(builder.taking(language, &values::Value { name, ..values::LANGUAGE }))
        .arg(builder.report_file())
}

pub(super) fn execute(matches: &ArgMatches, terminal: Terminal) -> Result<Exit> {
    let language: Language = *matches.get_one("language").expect("the language is required");
    Output::of_report(matches, &[])?.write(draco_grammar::ebnf(language).as_bytes())?;
    terminal.reassure(&Text::build(|locale| format!("\n{}", draco_grammar::notation(locale))));
    Ok(Exit::Done)
}
