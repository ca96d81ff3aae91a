//! `draco ide`

use std::path::{Path, PathBuf};

use anyhow::Result;
use clap::{ArgMatches, Command, value_parser};
use draco_driver::Exit;
use draco_ide::{Server, StartError};

use crate::arguments::{Builder, values};
use crate::terminal::Terminal;
use crate::{interrupt, problems};

pub(super) fn define(builder: Builder) -> Command {
    let about = ["Open the IDE in your browser", "Abre el IDE en tu navegador"];
    let usage = ["ide [OPTIONS] [FOLDER]", "ide [OPCIONES] [CARPETA]"];
    let folder = [
        "The project's folder [default: the current one]",
        "La carpeta del proyecto [por defecto: la actual]",
    ];
    let port = [
        "The port to listen on; 0 picks a free one",
        "El puerto en el que escucha; 0 elige uno libre",
    ];
    let no_open = [
        "Only print the address, and open no browser",
        "Solo muestra la dirección, sin abrir el navegador",
    ];
    let folder = builder.operand("folder", ["FOLDER", "CARPETA"], folder);
    builder
        .command("ide", about, usage, &["ide", "ide tareas --port 8000 --no-open"])
        .arg(folder.value_parser(value_parser!(PathBuf)))
        .arg(builder.option("port", &values::PORT, port))
        .arg(builder.flag("no-open", no_open))
}

pub(super) fn execute(matches: &ArgMatches, terminal: Terminal) -> Result<Exit> {
    let folder = matches.get_one("folder").map_or(Path::new("."), PathBuf::as_path);
    serve(folder, matches.get_one("port").copied(), !matches.get_flag("no-open"), terminal)
}

pub(crate) fn serve(
    folder: &Path,
    port: Option<u16>,
    opens_browser: bool,
    terminal: Terminal,
) -> Result<Exit> {
    let refuse = |error: StartError| problems::no_ide(error.message());
    interrupt::guard_writes();
    let server = Server::bind(folder, port, terminal.locale).map_err(refuse)?;
    let address = server.url();
    terminal.print(problems::ide_address(&address).get(terminal.locale))?;
    terminal.reassure(&problems::how_to_close_ide());
    if opens_browser {
        draco_ide::open_browser(&address);
    }
    server.run().map_err(refuse)?;
    Ok(Exit::Done)
}
