//! The wrong signs between the three parts of a loop that counts: `para (i = 0, i < 3, i++)`.

use draco_diagnostics::Diagnostic;

use super::phrasebook::Phrasebook;
use crate::problems::habits as problems;
use crate::token::{Kind, Token};

/// How many tokens are searched for the end of a header, which keeps the work linear.
const LONGEST_HEADER: usize = 256;

pub(super) fn mend_loop_headers(
    tokens: &mut [Token<'_>],
    book: &Phrasebook,
    diagnostics: &mut Vec<Diagnostic>,
) {
    let Some([word, own]) = book.count else { return };
    for at in 0..tokens.len() - 1 {
        if tokens[at].is(word)
            && matches!(tokens[at + 1].text, "(" | "[")
            && let header = &mut tokens[at + 2..]
            && let Some([first, second]) = separators(header)
            && let wrong @ [_, ..] = &[first, second]
                .into_iter()
                .filter(|&it| !header[it].is(own))
                .collect::<Vec<_>>()[..]
            && is_test(&header[first + 1..second])
        {
            let spans: Vec<_> = wrong.iter().map(|&at| header[at].span).collect();
            diagnostics.push(problems::loop_separators(word, own, &spans));
            wrong.iter().for_each(|&at| header[at].text = own);
        }
    }
}

/// Where the `,` and `;` of a header are, if it has just two.
fn separators(header: &[Token<'_>]) -> Option<[usize; 2]> {
    let (mut depth, mut found) = (0, Vec::new());
    for (at, token) in header.iter().enumerate().take(LONGEST_HEADER) {
        match (token.kind, token.text) {
            (_, "{" | "}") => break,
            (Kind::Close, _) if depth == 0 => return found.try_into().ok(),
            (Kind::Close, _) => depth -= 1,
            (Kind::Open, _) => depth += 1,
            (_, "," | ";") if depth == 0 => found.push(at),
            _ => {}
        }
    }
    None
}

/// Whether the middle part could be the test, rather than a second variable of the first part.
fn is_test(part: &[Token<'_>]) -> bool {
    let runs_on =
        |[left, right]: &[Token<'_>; 2]| left.kind == Kind::Name && right.kind == Kind::Name;
    !part.is_empty()
        && !part.iter().any(|token| token.is("="))
        && !part.array_windows().any(runs_on)
}
