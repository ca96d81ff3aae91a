//! Looks a word up in its language's reference.

use draco_language::definition::Reference;

/// What the reference says of one spelling.
#[derive(Clone, Copy)]
pub(crate) struct Listed {
    pub(crate) spelling: &'static str,
    pub(crate) is_preferred: bool,
    pub(crate) english: &'static str,
    pub(crate) spanish: &'static str,
}

pub(crate) fn find(
    reference: &Reference,
    is_function: bool,
    is_meant: impl Fn(&str) -> bool,
) -> Option<Listed> {
    let rows = if is_function { reference.functions } else { reference.words };
    rows.iter().find_map(|&(spellings, english, spanish)| {
        let (rank, spelling) = spellings.split(' ').enumerate().find(|(_, it)| is_meant(it))?;
        Some(Listed { spelling, is_preferred: rank == 0, english, spanish })
    })
}
