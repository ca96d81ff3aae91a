//! The comments by which a program says that what a warning points at is on purpose.
//!
//! A comment that names a code silences that warning on its own line. Alone on its line it covers
//! the next one too, and above all the code it covers the file.

use std::collections::HashSet;

use draco_diagnostics::{Diagnostic, Span};

use crate::scanner::is_word_part;

/// Drops the `warnings` that the `comments` of one file, in order, silence.
pub fn drop_meant(warnings: &mut Vec<Diagnostic>, source: &str, comments: &[Span]) {
    let Some(file) = comments.first().map(|comment| comment.file()) else { return };
    if warnings.is_empty() {
        return;
    }
    let line_ends: Vec<_> = source.match_indices('\n').map(|(at, _)| at).collect();
    let line = |offset: usize| Some(line_ends.partition_point(|&end| end < offset));

    // Each code with its line, or with none for the whole file.
    let mut silenced = HashSet::new();
    let (mut is_header, mut previous_end) = (true, 0);
    for comment in comments {
        let before = source[previous_end..comment.start()].trim_end_matches([' ', '\t']);
        is_header &= before.trim().is_empty();
        previous_end = comment.end();
        let next_line = line(comment.end()).map(|last| last + usize::from(before.ends_with('\n')));
        let reach = if is_header { [None; 2] } else { [line(comment.start()), next_line] };
        let words = source[comment.range()].split(|next| !is_word_part(next));
        for code in words.filter(|word| word.starts_with("D0")) {
            silenced.extend(reach.map(|line| (code, line)));
        }
    }

    warnings.retain(|warning| {
        let places = warning.labels().iter().map(|it| it.span()).filter(|it| it.file() == file);
        let mut lines = places.flat_map(|span| [None, line(span.start()), line(span.end())]);
        !lines.any(|line| silenced.contains(&(warning.code().id(), line)))
    });
}
