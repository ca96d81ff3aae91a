//! The wording of all that the server can refuse.

use std::io;
use std::path::Path;

use draco_diagnostics::{Locale, Text, text};
use draco_driver::io_reason;
use draco_workbench::{Cause, Refusal};

/// Why the IDE cannot be served.
#[derive(Debug, thiserror::Error)]
#[error("{}", .0.get(Locale::English))]
pub struct StartError(Text);

impl StartError {
    /// What is wrong, and what to do about it.
    pub fn message(&self) -> Text {
        self.0.clone()
    }
}

pub(crate) fn no_page() -> StartError {
    StartError(text!(
        "this `draco` was built without its IDE, which takes Node.js to build; install Node.js 20 \
         or later, with npm, and build `draco` again while online (with `cargo install`, add \
         `--force`)",
        "este `draco` se compiló sin su IDE, porque para eso hace falta Node.js; instala Node.js 20 \
         o posterior, con npm, y vuelve a compilar `draco` con conexión a internet (con \
         `cargo install`, añade `--force`)"
    ))
}

pub(crate) fn bad_folder(folder: &Path, error: &io::Error) -> StartError {
    let (folder, reason) = (folder.display(), io_reason(error));
    StartError(text!(
        "cannot open the folder `{folder}`: {reason}",
        "no se puede abrir la carpeta `{folder}`: {reason}",
        reason
    ))
}

pub(crate) fn busy_port(port: u16) -> StartError {
    StartError(text!(
        "port {port} is in use by another program; choose another, or let `--port 0` pick one",
        "otro programa ya usa el puerto {port}; elige otro, o deja que `--port 0` busque uno libre"
    ))
}

pub(crate) fn bad_port(port: u16, error: &io::Error) -> StartError {
    let reason = io_reason(error);
    StartError(text!(
        "cannot use port {port}: {reason}",
        "no se puede usar el puerto {port}: {reason}",
        reason
    ))
}

pub(crate) fn cannot_serve(error: io::Error) -> StartError {
    let reason = io_reason(&error);
    StartError(text!(
        "cannot serve the IDE: {reason}",
        "no se puede servir el IDE: {reason}",
        reason
    ))
}

/// In both languages, because a stranger's is not known.
pub(crate) fn wrong_address() -> &'static str {
    "Abre la dirección completa que mostró `draco ide`. Cambia cada vez que lo inicias.\n\
     Open the whole address that `draco ide` printed. It changes each time you start it.\n"
}

pub(crate) fn unwritable(path: &str, error: &io::Error) -> Refusal {
    let reason = match error.kind() {
        io::ErrorKind::AlreadyExists => text!("that name is taken", "ese nombre ya existe"),
        _ => io_reason(error),
    };
    Refusal::new(text!(
        "Cannot write `{path}`: {reason}.",
        "No se puede escribir `{path}`: {reason}.",
        reason
    ))
}

pub(crate) fn changed_on_disk(path: &str) -> Refusal {
    let message = text!(
        "Another program changed `{path}` while you were editing it.",
        "Otro programa cambió `{path}` mientras lo editabas."
    );
    Refusal { cause: Cause::Conflict, message }
}

pub(crate) fn unencodable(path: &str, character: char) -> Refusal {
    let message = text!(
        "`{path}` is saved as Windows-1252, an encoding that has no `{character}`.",
        "`{path}` está guardado en Windows-1252, una codificación que no tiene `{character}`."
    );
    Refusal { cause: Cause::Encoding, message }
}
