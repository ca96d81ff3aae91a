//! `draco check`

mod fix;

use anyhow::Result;
use clap::{ArgAction, ArgMatches, Command};
use draco_diagnostics::text;
use draco_driver::{Disk, Exit, Outcome};

use crate::arguments::{self, Builder, Format};
use crate::date::generated_at;
use crate::output::Output;
use crate::terminal::Terminal;

pub(super) fn define(builder: Builder) -> Command {
    let about = [
        "Find the errors in programs, without running them",
        "Busca los errores de los programas, sin ejecutarlos",
    ];
    let usage = ["check [OPTIONS] FILE...", "check [OPCIONES] ARCHIVO..."];
    let examples = [
        "check hola.dpp",
        "check --fix tarea.dpp",
        "check --strict --html tarea.dpp flor.djs -o errores.html",
    ];
    let files = builder.file(["The programs to check", "Los programas que se revisan"]);
    let fix = [
        "First rewrite the files, with every fix that is certain",
        "Antes reescribe los archivos, con todas las correcciones seguras",
    ];
    builder
        .command("check", about, usage, &examples)
        .arg(files.action(ArgAction::Append))
        .arg(builder.flag("fix", fix))
        .args(builder.formats())
        .args(arguments::dasm::define(builder))
        .arg(builder.report_file())
        .args(builder.source_options())
}

pub(super) fn execute(matches: &ArgMatches, terminal: Terminal) -> Result<Exit> {
    let files = arguments::files(matches);
    let options = arguments::dasm::read(arguments::source_options(matches), matches);
    let output = Output::of_report(matches, &files)?;
    let fixes = matches.get_flag("fix").then(|| fix::apply(&files, &options, terminal));
    let outcome = draco_driver::check(&Disk::new().with_streams(&files), &files, &options);
    let reported = report(&outcome, &output, matches, terminal);
    fixes.iter().for_each(|fixes| fixes.show(&outcome, terminal));
    reported?;
    Ok(if fixes.is_some_and(|it| it.has_failed) { Exit::Usage } else { outcome.status().into() })
}

fn report(
    outcome: &Outcome,
    output: &Output,
    matches: &ArgMatches,
    terminal: Terminal,
) -> Result<()> {
    output.spare(outcome.inputs())?;
    let all_well = text!("No problems found.", "No se encontraron problemas.");
    let report = outcome.report(terminal.locale);
    let document = match arguments::format(matches) {
        Format::Json => report.to_json(&generated_at()?),
        Format::Html => report.to_html(&generated_at()?),
        Format::Terminal if matches.contains_id("output") => match outcome.diagnostics() {
            [] => format!("{}\n", all_well.get(terminal.locale)),
            _ => report.to_terminal(terminal.palette_for(output).0),
        },
        Format::Terminal => {
            terminal.show(outcome);
            if outcome.diagnostics().is_empty() {
                terminal.reassure(&all_well);
            }
            return Ok(());
        }
    };
    // The report is likely on its way to a file, and whoever typed a wrong name should hear of it.
    let unread = outcome.diagnostics().iter().filter(|it| it.span().is_none());
    terminal.complain(&terminal.render(outcome.sources(), &unread.cloned().collect::<Vec<_>>()));
    Ok(output.write(document.as_bytes())?)
}
