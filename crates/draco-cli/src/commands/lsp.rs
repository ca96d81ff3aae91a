//! `draco lsp`

use std::io;

use anyhow::Result;
use clap::{ArgMatches, Command};
use draco_diagnostics::text;
use draco_driver::{Disk, Exit};
use draco_lsp::{Ending, Preferences};

use crate::arguments::Builder;
use crate::arguments::values::{Expected, Value};
use crate::system;
use crate::terminal::Terminal;

const PROCESS: Value<u32> = Value {
    name: ["PID"; 2],
    parse: |text| text.parse().ok(),
    expected: Expected::Described(|| text!("the number of a process", "el número de un proceso")),
};

pub(super) fn define(builder: Builder) -> Command {
    let about = [
        "Run the language server, for an editor",
        "Ejecuta el servidor de lenguaje, para un editor",
    ];
    let usage = ["lsp [OPTIONS]", "lsp [OPCIONES]"];
    let [strict, ..] = builder.source_options();
    // Some editors pass this to every server.
    let stdio = [
        "Use standard input and output, as always",
        "Usa la entrada y la salida estándar, como siempre",
    ];
    let editor = [
        "The editor's process; the server ends when it does",
        "El proceso del editor; el servidor termina cuando él termina",
    ];
    builder
        .command("lsp", about, usage, &["lsp", "lsp --strict --locale es"])
        .args([strict, builder.flag("stdio", stdio)])
        .arg(builder.option("clientProcessId", &PROCESS, editor))
}

pub(super) fn execute(matches: &ArgMatches, terminal: Terminal) -> Result<Exit> {
    let preferences = Preferences {
        chosen_locale: matches.contains_id("locale").then_some(terminal.locale),
        system_locale: terminal.locale,
        strict: matches.get_flag("strict"),
        editor_process: matches.get_one("clientProcessId").copied(),
        is_running: Some(system::is_running),
    };
    Ok(match draco_lsp::serve(io::stdin(), io::stdout().lock(), Disk::new(), preferences) {
        Ending::Orderly => Exit::Done,
        Ending::Abrupt => Exit::NO_SHUTDOWN,
    })
}
