//! A start from Windows's Explorer, in a window that closes when the process ends.

use std::{fs, io};

use anyhow::Result;
use draco_diagnostics::text;
use draco_driver::Exit;

use crate::commands::ide;
use crate::terminal::Terminal;
use crate::{problems, system};

/// The project's folder, in the user's documents.
const FOLDER: &str = "Draco";

pub(crate) fn open_ide(terminal: Terminal) -> Result<Exit> {
    let folder = system::documents_folder().unwrap_or_default().join(FOLDER);
    fs::create_dir_all(&folder).map_err(|error| problems::unwritable(&folder, &error))?;
    let shown = folder.display();
    terminal.reassure(&text!(
        "Your programs are saved in {shown}\nKeep this window open while you work.",
        "Tus programas se guardan en {shown}\nDeja esta ventana abierta mientras trabajas."
    ));
    ide::serve(&folder, None, true, terminal)
}

/// So that a complaint can be read.
pub(crate) fn keep_window_open(terminal: Terminal) {
    terminal.reassure(&text!(
        "Press Enter to close this window.",
        "Pulsa Entrar para cerrar esta ventana."
    ));
    let _ = io::stdin().read_line(&mut String::new());
}
