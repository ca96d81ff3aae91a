//! The names that a file cannot have on Windows.

use std::io::{self, ErrorKind};
use std::path::{Component, Path};

use draco_diagnostics::{Locale, Text, text};

const DEVICES: [&str; 6] = ["CON", "PRN", "AUX", "NUL", "CONIN$", "CONOUT$"];
const PORTS: [&str; 2] = ["COM", "LPT"];
const FORBIDDEN: &str = "<>:\"\\|?*";

/// The cause inside the error that [`check`] gives.
#[derive(Debug, thiserror::Error)]
#[error("{}", .0.get(Locale::English))]
pub(crate) struct BadName(pub(crate) Text);

/// Fails if Windows would refuse a part of `path`, or take it for another file or for a device.
pub fn check(path: &Path) -> io::Result<()> {
    let fault = path.components().find_map(|part| match part {
        Component::Normal(name) => fault(&name.to_string_lossy()),
        _ => None,
    });
    fault.map_or(Ok(()), |it| Err(io::Error::new(ErrorKind::InvalidFilename, BadName(it))))
}

/// Whether Windows keeps this very name, which has no extension, for a device.
pub fn is_device(name: &str) -> bool {
    let name = name.to_ascii_uppercase();
    let mut numbers = PORTS.iter().filter_map(|port| name.strip_prefix(port)?.parse::<char>().ok());
    DEVICES.contains(&&*name) || numbers.any(|it| "123456789¹²³".contains(it))
}

fn fault(name: &str) -> Option<Text> {
    let stem = name.split('.').next().unwrap_or_default().trim_end_matches(' ');
    if is_device(stem) {
        return Some(text!(
            "Windows keeps the name `{stem}` for a device, with any extension",
            "Windows reserva el nombre `{stem}` para un dispositivo, con cualquier extensión"
        ));
    }
    if name.ends_with(['.', ' ']) {
        return Some(text!(
            "on Windows a name cannot end in a dot or a space",
            "en Windows un nombre no puede terminar en punto ni en espacio"
        ));
    }
    let sign = name.chars().find(|&it| it < ' ' || FORBIDDEN.contains(it))?;
    let sign = if sign < ' ' { sign.escape_debug().to_string() } else { sign.to_string() };
    Some(text!(
        "on Windows a name cannot hold `{sign}`",
        "en Windows un nombre no puede llevar `{sign}`"
    ))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::io_reason;

    #[test]
    fn each_bad_name_is_told_its_reason() {
        for (path, words) in [
            ("aux.dpp", "`aux`"),
            ("tareas/Con/a.dpp", "`Con`"),
            ("NUL .tar.gz", "`NUL`"),
            ("com¹.td", "`com¹`"),
            ("lpt9", "`lpt9`"),
            ("a.dpp.", "a dot or a space"),
            ("año 1 /a.dpp", "a dot or a space"),
            ("¿qué?.dpp", "`?`"),
            ("a\tb", "`\\t`"),
        ] {
            let reason = io_reason(&check(Path::new(path)).unwrap_err());
            assert!(reason.get(Locale::English).contains(words), "{path}: {reason:?}");
        }
    }

    #[test]
    fn names_that_only_look_like_them_pass() {
        for path in ["auxiliar.dpp", "a.con", "com10", "com", "../.draco/con ñ.dpp", "./a"] {
            assert!(check(Path::new(path)).is_ok(), "{path}");
        }
    }
}
