//! From the editor's URIs to paths, and back.

use std::borrow::Cow;
use std::collections::HashMap;
use std::iter;
use std::path::{Path, PathBuf};

use draco_pipeline::Files;
use lsp_types::Uri;
use percent_encoding::{
    AsciiSet, CONTROLS, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode,
};
use serde_json::Value;

/// What no URI may hold, besides all that is not ASCII.
const ILLEGAL: &AsciiSet = &CONTROLS
    .add(b' ')
    .add(b'"')
    .add(b'<')
    .add(b'>')
    .add(b'[')
    .add(b'\\')
    .add(b']')
    .add(b'^')
    .add(b'`')
    .add(b'{')
    .add(b'|')
    .add(b'}');

const ESCAPED_IN_PATH: &AsciiSet = &ILLEGAL.add(b'%').add(b'#').add(b'?');

/// Remembers how the editor spelt each URI, since it may know its file by no other spelling. The
/// library names a file that is not open by its canonical path, which the editor may never have seen:
/// it has no links, and on Windows it starts with `\\?\` and has no mapped drives.
pub(crate) struct Uris {
    files: Box<dyn Files>,
    /// By the path that the URI itself gives.
    known: HashMap<PathBuf, Uri>,
    /// By canonical path: what the editor has named, and the folders above.
    spellings: HashMap<PathBuf, String>,
    /// Where a buffer that is no file is taken to lie, so that it can import those that are.
    unsaved_folder: PathBuf,
}

impl Uris {
    pub(crate) fn new(files: impl Files + 'static, folders: &[Uri]) -> Self {
        let unsaved_folder =
            folders.iter().find_map(file_path).unwrap_or("/untitled/buffers".into());
        let (known, spellings) = Default::default();
        let mut uris = Self { files: Box::new(files), known, spellings, unsaved_folder };
        folders.iter().for_each(|folder| uris.learn_spellings(folder));
        uris
    }

    /// For a file that is opened.
    pub(crate) fn remember(&mut self, uri: &Uri) -> PathBuf {
        let path = self.path(uri);
        self.known.insert(path.clone(), uri.clone());
        self.learn_spellings(uri);
        path
    }

    /// A folder above keeps its first spelling, so that its files' URIs do not come and go.
    pub(crate) fn learn_spellings(&mut self, uri: &Uri) {
        let whole = uri.as_str().trim_end_matches('/');
        let ancestors = iter::successors(Some(whole), |it| Some(it.rsplit_once('/')?.0));
        for spelling in
            ancestors.take(uri.path().as_str().trim_end_matches('/').matches('/').count())
        {
            // Without its slash, a drive would mean its current folder.
            let slash = if spelling.ends_with(':') || spelling.to_ascii_uppercase().ends_with("%3A")
            {
                "/"
            } else {
                ""
            };
            let path = format!("{spelling}{slash}").parse().ok().and_then(|uri| file_path(&uri));
            let Some(Ok(real)) = path.map(|path| self.files.canonicalize(&path)) else { continue };
            if spelling == whole || !self.spellings.contains_key(&real) {
                self.spellings.insert(real, spelling.to_owned());
            }
        }
    }

    pub(crate) fn path(&self, uri: &Uri) -> PathBuf {
        const ESCAPED_IN_NAME: &AsciiSet = &NON_ALPHANUMERIC.remove(b'.').remove(b'-');
        file_path(uri).unwrap_or_else(|| {
            self.unsaved_folder.join(utf8_percent_encode(uri.as_str(), ESCAPED_IN_NAME).to_string())
        })
    }

    pub(crate) fn uri(&self, path: &Path) -> Option<Uri> {
        if let Some(uri) = self.known.get(path) {
            return Some(uri.clone());
        }
        let Some((above, spelling)) =
            path.ancestors().find_map(|it| self.spellings.get_key_value(it))
        else {
            return file_uri(&path.to_string_lossy(), cfg!(windows));
        };
        let below = path.strip_prefix(above).ok()?.iter().map(|name| name.to_string_lossy());
        let step = |uri, name: Cow<'_, str>| {
            format!("{uri}/{}", utf8_percent_encode(&name, ESCAPED_IN_PATH))
        };
        below.fold(spelling.clone(), step).parse().ok()
    }
}

/// `None` unless the scheme is `file`.
pub(crate) fn file_path(uri: &Uri) -> Option<PathBuf> {
    path_text(uri, cfg!(windows)).map(PathBuf::from)
}

fn path_text(uri: &Uri, is_windows: bool) -> Option<String> {
    uri.scheme().filter(|scheme| scheme.as_str().eq_ignore_ascii_case("file"))?;
    let path = percent_decode_str(uri.path().as_str()).decode_utf8_lossy();
    let host = uri.authority().map_or("", |authority| authority.as_str());
    let host = percent_decode_str(host).decode_utf8_lossy();
    Some(match path.as_bytes() {
        _ if !host.is_empty() && !host.eq_ignore_ascii_case("localhost") => {
            format!("//{host}{path}")
        }
        // Editors differ on the letter case of a drive.
        [b'/', drive, b':', ..] if drive.is_ascii_alphabetic() => {
            let root = if is_windows { "" } else { "/" };
            format!("{root}{}{}", char::from(drive.to_ascii_uppercase()), &path[2..])
        }
        _ => path.into_owned(),
    })
}

fn file_uri(path: &str, is_windows: bool) -> Option<Uri> {
    let mut path = path.to_owned();
    if is_windows {
        path = path.replace(r"\\?\UNC\", "//").replace(r"\\?\", "").replace('\\', "/");
    }
    let start = match path.as_bytes() {
        [b'/', b'/', ..] => "file:",
        [b'/', ..] => "file://",
        _ => "file:///",
    };
    format!("{start}{}", utf8_percent_encode(&path, ESCAPED_IN_PATH)).parse().ok()
}

/// Some editors leave spaces, accents or brackets in a URI unescaped, which `lsp_types` refuses.
pub(crate) fn escape_all(message: &mut Value) {
    match message {
        Value::Array(items) => items.iter_mut().for_each(escape_all),
        Value::Object(fields) => {
            for (key, value) in fields {
                match (key.as_str(), value) {
                    ("uri" | "rootUri", Value::String(uri)) => {
                        *uri = utf8_percent_encode(uri, ILLEGAL).to_string();
                    }
                    (_, value) => escape_all(value),
                }
            }
        }
        _ => {}
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn windows_uris_become_paths() {
        let path = |uri: &str| path_text(&uri.parse().unwrap(), true);
        assert_eq!(path("file:///c%3A/A%C3%B1o%201/a.dpp").unwrap(), "C:/Año 1/a.dpp");
        assert_eq!(path("file:///C:/a.dpp").unwrap(), "C:/a.dpp");
        assert_eq!(path("file://aula/tareas/a.dpp").unwrap(), "//aula/tareas/a.dpp");
        assert_eq!(path("file://wsl%24/Debian/a.dpp").unwrap(), "//wsl$/Debian/a.dpp");
        assert_eq!(path("untitled:Untitled-1"), None);
    }

    #[test]
    fn paths_become_uris() {
        let uri = |path, is_windows| file_uri(path, is_windows).unwrap().as_str().to_owned();
        assert_eq!(uri(r"\\?\C:\Año 1\a.dpp", true), "file:///C:/A%C3%B1o%201/a.dpp");
        assert_eq!(uri(r"\\?\UNC\aula\tareas\a.dpp", true), "file://aula/tareas/a.dpp");
        assert_eq!(uri("/100% [#1]/a?.dpp", false), "file:///100%25%20%5B%231%5D/a%3F.dpp");
    }
}
