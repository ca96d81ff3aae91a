//! `draco ast`

use anyhow::Result;
use clap::{ArgMatches, Command};
use draco_diagnostics::text;
use draco_driver::{Disk, Exit, Language};
use draco_trees::tree::Tree;
use draco_trees::{postfix, read};

use crate::arguments::values::{Expected, Value};
use crate::arguments::{self, Builder};
use crate::date::generated_at;
use crate::output::Output;
use crate::problems::Refusal;
use crate::terminal::Terminal;

const EXPRESSION: Value<String> = Value {
    name: ["TEXT", "TEXTO"],
    parse: |text| Some(text.to_owned()),
    expected: Expected::Described(|| text!("an expression", "una expresión")),
};

pub(super) fn define(builder: Builder) -> Command {
    let about = [
        "Show a program's syntax tree, or its expressions in postfix form",
        "Muestra el árbol sintáctico de un programa, o sus expresiones en notación postfija",
    ];
    let usage = ["ast [OPTIONS] FILE", "ast [OPCIONES] ARCHIVO"];
    let examples = [
        "ast hola.dpp",
        "ast hola.dpp --svg -o arbol.svg",
        "ast binario.td --postfix",
        "ast --postfix --expression \"a+b*c\" --language testdesk",
    ];
    let json = ["Print it as JSON", "Lo imprime en JSON"];
    let dot = ["Print the tree as a graph for Graphviz", "Imprime el árbol como grafo de Graphviz"];
    let svg = ["Print the tree as an SVG picture", "Imprime el árbol como imagen SVG"];
    let postfix = [
        "Show each expression in postfix form, instead of the tree",
        "Muestra cada expresión en notación postfija, en lugar del árbol",
    ];
    let expression = [
        "Read this expression instead of a file; it is D++ without --language",
        "Lee esta expresión en lugar de un archivo; sin --language, es de D++",
    ];
    let expression = builder.option("expression", &EXPRESSION, expression).short('e');
    let file = builder.file(["The program", "El programa"]);
    builder
        .command("ast", about, usage, &examples)
        .arg(file.required(false).required_unless_present("expression"))
        .arg(builder.flag("json", json))
        .arg(builder.flag("dot", dot).conflicts_with_all(["json", "postfix"]))
        .arg(builder.flag("svg", svg).conflicts_with_all(["json", "postfix", "dot"]))
        .arg(builder.flag("postfix", postfix))
        .arg(expression.allow_hyphen_values(true).conflicts_with("file"))
        .arg(builder.report_file())
        .args(builder.source_options())
}

pub(super) fn execute(matches: &ArgMatches, terminal: Terminal) -> Result<Exit> {
    let output = Output::of_report(matches, &arguments::files(matches))?;
    let (tree, exit) = match matches.get_one::<String>("expression") {
        Some(text) => read_expression(text, matches, terminal)?,
        None => read_file(matches, terminal),
    };
    if let Some(tree) = tree {
        output.write(render(&tree, matches, terminal)?.as_bytes())?;
    }
    Ok(exit)
}

fn read_file(matches: &ArgMatches, terminal: Terminal) -> (Option<Tree>, Exit) {
    let files = arguments::files(matches);
    let options = arguments::source_options(matches);
    let (tree, outcome) = read::file(&Disk::new().with_streams(&files), &files[0], &options);
    terminal.show(&outcome);
    (tree, outcome.status().into())
}

fn read_expression(
    text: &str,
    matches: &ArgMatches,
    terminal: Terminal,
) -> Result<(Option<Tree>, Exit), Refusal> {
    let language = matches.get_one("language").copied().or_else(|| Language::named("dpp"));
    let language = language.expect("D++ is a language");
    let name = terminal.locale.pick("expression", "expresión");
    let lone =
        read::expression(name, text, language, matches.get_flag("strict")).map_err(Refusal)?;
    terminal.complain(&terminal.render_last(&lone.sources, &lone.diagnostics));
    let exit = if lone.has_errors() { Exit::SourceErrors } else { Exit::Done };
    Ok((lone.tree, exit))
}

fn render(tree: &Tree, matches: &ArgMatches, terminal: Terminal) -> Result<String, Refusal> {
    let (locale, asks) = (terminal.locale, |flag| matches.get_flag(flag));
    Ok(match (asks("postfix"), asks("json")) {
        (true, true) => postfix::to_json(tree, &generated_at()?),
        (true, false) if matches.contains_id("expression") => postfix::form(&tree.nodes) + "\n",
        (true, false) => postfix::to_text(tree, locale),
        (false, true) => tree.to_json(locale, &generated_at()?),
        (false, false) if asks("dot") => tree.to_dot(locale),
        (false, false) if asks("svg") => tree.to_svg(locale),
        (false, false) => tree.to_text(locale),
    })
}
