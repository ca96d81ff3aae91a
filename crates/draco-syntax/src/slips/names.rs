//! Names with spaces in them, as in `entero nota final = 3;`.

use std::collections::{HashMap, HashSet};
use std::ops::Range;

use draco_diagnostics::Diagnostic;

use crate::lookahead::has_block_after;
use crate::parsing::span_of;
use crate::problems::slips as problems;
use crate::token::{Kind, Token, Tokens, has_damage};

/// Reports each at its declaration, and reads it as one name wherever it is written. Expects
/// balanced brackets. `elsewhere` holds the names that the program's other files declare.
pub fn join_spaced_names(
    file: &mut Tokens<'_>,
    is_type: impl Fn(&Token<'_>) -> bool,
    elsewhere: &[&str],
    diagnostics: &mut Vec<Diagnostic>,
) {
    let (source, tokens) = (file.source, &file.list);
    let runs = runs_of_names(tokens);
    let words = |run: &Range<usize>| tokens[run.clone()].iter().map(|it| it.text).collect();
    let declares = |run: &&Range<usize>| is_declaration(tokens, run, &is_type);
    let suspects: HashSet<Vec<&str>> = runs.iter().filter(declares).map(words).collect();
    if suspects.is_empty() {
        return;
    }
    let mut runs: Vec<_> = runs.into_iter().filter(|run| suspects.contains(&words(run))).collect();
    let apart = Apart::of(tokens, &runs, &is_type, elsewhere);
    // In `entero a b = 3;`, a `b` that is declared already shows that a `;` is missing.
    runs.retain(|run| !words(run)[1..].iter().any(|word| apart.declared.contains(word)));

    let mut spellings = HashMap::new();
    let (mut joined, mut copied) = (Vec::with_capacity(tokens.len()), 0);
    for run in &runs {
        let parts = &tokens[run.clone()];
        let span = span_of(parts);
        let text = *spellings.entry(words(run)).or_insert(&source[span.range()]);
        joined.extend(&tokens[copied..run.start]);
        copied = run.end;
        if declares(&run) {
            let are_several = parts.iter().all(|part| apart.used.contains(part.text));
            diagnostics.push(problems::spaced_name(parts, are_several));
        }
        if declares(&run) && !tokens[run.end].is("(") {
            // The grammar skips this, which excuses the whole name and each of its words.
            joined.push(Token { text, span: span.before(), damaged: true, ..parts[0] });
            joined.extend(parts.iter().map(|&part| Token { damaged: true, ..part }));
        } else {
            joined.push(Token { text, span, ..parts[0] });
        }
    }
    joined.extend(&tokens[copied..]);
    file.list = joined;
}

/// Wherever two or more names follow one another on a line.
fn runs_of_names(tokens: &[Token<'_>]) -> Vec<Range<usize>> {
    let are_joined = |one: &Token<'_>, next: &Token<'_>| {
        one.kind == Kind::Name && next.kind == Kind::Name && !next.starts_line
    };
    let mut end = 0;
    let runs = tokens.chunk_by(are_joined).map(|run| {
        end += run.len();
        end - run.len()..end
    });
    runs.filter(|run| run.len() > 1).collect()
}

fn is_declaration(
    tokens: &[Token<'_>],
    run: &Range<usize>,
    is_type: impl Fn(&Token<'_>) -> bool,
) -> bool {
    let next = tokens[run.end];
    let ends_name = next.starts_line
        || matches!(next.text, "=" | ":=:" | ";" | "," | ")" | "]" | "[" | "}")
        || has_block_after(tokens, run.end);
    tokens[..run.start].last().is_some_and(is_type)
        && !tokens[run.start].starts_line
        && ends_name
        && !has_damage(&tokens[run.clone()])
}

/// The names that stand on their own, outside the suspect runs.
struct Apart<'a> {
    used: HashSet<&'a str>,
    /// Those that seem to be declared, as a variable, a function or a type.
    declared: HashSet<&'a str>,
}

impl<'a> Apart<'a> {
    fn of(
        tokens: &[Token<'a>],
        runs: &[Range<usize>],
        is_type: impl Fn(&Token<'_>) -> bool,
        elsewhere: &[&'a str],
    ) -> Self {
        let in_runs: HashSet<usize> = runs.iter().cloned().flatten().collect();
        let mut apart =
            Self { used: HashSet::new(), declared: elsewhere.iter().copied().collect() };
        for (before, [previous, name, next]) in tokens.array_windows().enumerate() {
            if name.kind != Kind::Name || in_runs.contains(&(before + 1)) {
                continue;
            }
            apart.used.insert(name.text);
            let is_listed = previous.is(",") && matches!(next.text, "=" | ";");
            let follows_name = previous.kind == Kind::Name && !name.starts_line;
            if is_type(previous) || follows_name || is_listed || next.is("{") {
                apart.declared.insert(name.text);
            }
        }
        apart
    }
}
