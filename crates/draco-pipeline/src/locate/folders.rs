//! The names in folders, for a path that leads nowhere as it is written.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use draco_diagnostics::closest;
use unicode_normalization::UnicodeNormalization;

use crate::files::Files;

/// After so many wrong paths, no other name is suggested: each suggestion looks at a whole folder.
const MAX_SUGGESTIONS: usize = 100;

/// Lists each folder once, however many wrong paths lead into it.
#[derive(Debug, Default)]
pub(crate) struct Folders {
    /// For each folder, its names by their [`folded`] form.
    listings: HashMap<PathBuf, HashMap<String, Vec<String>>>,
    suggestions: usize,
}

impl Folders {
    /// The one name in `folder` that differs from `wanted` only in form or, failing that, in case too.
    pub(super) fn alike(&mut self, files: &dyn Files, folder: &Path, wanted: &str) -> Option<&str> {
        match &self.listing(files, folder).get(&folded(wanted))?[..] {
            [only] => Some(only),
            several => several.iter().find(|name| looks_the_same(name, wanted)).map(String::as_str),
        }
    }

    /// A name in `folder` for which `wanted` may be a slip.
    pub(super) fn meant(&mut self, files: &dyn Files, folder: &Path, wanted: &str) -> Option<&str> {
        self.suggestions += 1;
        if self.suggestions > MAX_SUGGESTIONS {
            return None;
        }
        let names = self.listing(files, folder).values().flatten();
        let mut names: Vec<_> = names.map(String::as_str).collect();
        names.sort_unstable();
        let has_stem = |name: &&str| name.rsplit_once('.').is_some_and(|(stem, _)| stem == wanted);
        names.iter().copied().find(has_stem).or_else(|| closest_file(wanted, names))
    }

    fn listing(&mut self, files: &dyn Files, folder: &Path) -> &HashMap<String, Vec<String>> {
        self.listings.entry(folder.to_owned()).or_insert_with(|| {
            let mut listing = HashMap::<_, Vec<_>>::new();
            let names = files.list(folder).unwrap_or_default();
            for name in names.into_iter().filter_map(|name| name.into_string().ok()) {
                listing.entry(folded(&name)).or_default().push(name);
            }
            listing
        })
    }
}

/// A keyboard types `ñ` as one character, but in a name from macOS it may be `n` and a tilde.
pub(super) fn looks_the_same(one: &str, other: &str) -> bool {
    one.nfc().eq(other.nfc())
}

/// What all the spellings of a name share, in any letter case and either form of its accents.
pub fn folded(name: &str) -> String {
    name.nfc().flat_map(char::to_lowercase).collect()
}

/// Sharing an extension does not make two short names alike.
fn closest_file<'a>(wanted: &str, mut names: Vec<&'a str>) -> Option<&'a str> {
    if let Some((stem, extension)) = wanted.rsplit_once('.') {
        names.retain(|name| match name.rsplit_once('.') {
            Some((other, same)) if same == extension => closest(stem, [other]).is_some(),
            _ => true,
        });
    }
    closest(wanted, names)
}
