//! Pieces for chumsky grammars over balanced tokens.
//!
//! A grammar stays linear and gives one error for each mistake if it keeps to three habits: it
//! chooses between alternatives by [`ahead`] rather than by backtracking; what is in brackets
//! recovers there, by [`enclosed`]; and a statement that fails recovers by [`skip_statement`].

mod guesses;
mod pieces;
mod problem;
mod recovery;

use chumsky::Parser;
use draco_diagnostics::Diagnostic;

use self::guesses::Guesser;
pub use self::pieces::{ahead, behind, expect, here, name, of_kind, peek, span_of, token, wanted};
pub use self::problem::{Extra, Input, Piece, Problem, Progress, Reader};
pub(crate) use self::recovery::words_in;
pub use self::recovery::{
    enclosed, lost_names, missing, nested, semicolon, skip_statement, skipped,
};
use crate::limits::MAX_ERRORS;
pub use crate::problems::syntax::Wanted;
use crate::problems::{slips, syntax};
use crate::token::{Kind, Token, Tokens, after_group};

/// Runs a grammar, which reads all but the last token, and words the problems that it meets.
pub fn run<'a, O>(
    grammar: impl Parser<'a, Input<'a>, O, Extra<'a>>,
    tokens: &'a Tokens<'a>,
    diagnostics: &mut Vec<Diagnostic>,
) -> Option<O> {
    let list = &tokens.list[..];
    let (output, problems) =
        grammar.then_ignore(of_kind(Kind::End)).parse(list).into_output_errors();
    let (mut last_fault, earlier) = (None, diagnostics.len());
    let mut errors = diagnostics.iter().filter(|problem| problem.is_error()).count();
    let guesser = Guesser::new(tokens);
    for problem in problems {
        if errors > MAX_ERRORS {
            break;
        }
        let reported = diagnostics.len();
        match problem {
            Problem::Told(diagnostic) => diagnostics.push(diagnostic),
            Problem::TooDeep(diagnostic) => {
                diagnostics.truncate(earlier);
                diagnostics.push(diagnostic);
                break;
            }
            Problem::Misplaced(_) if tokens.has_guessed_blocks() => {}
            Problem::Misplaced(diagnostic) => diagnostics.push(diagnostic),
            Problem::Unexpected { wanted: Some(wanted), .. }
                if tokens.has_guessed_blocks() && wanted.depends_on_blocks() => {}
            Problem::Unexpected { at, wanted } => {
                let at = at.min(list.len() - 1);
                if !follows_from(list, last_fault.replace(at), at) && !is_reported(list, at) {
                    diagnostics.push(explain_unexpected(list, at, wanted, &guesser));
                }
            }
            Problem::MissingSemicolon { at } => {
                let (last, next) = (list[at - 1], list[at]);
                let is_damaged = last.damaged || (next.damaged && !next.starts_line);
                // What comes after a line's end is read properly, so its faults are its own.
                let certain = next.starts_line || next.is("}") || next.kind == Kind::End;
                if !follows_from(list, last_fault, at) && !is_damaged {
                    let prose = guesser.unquoted_text(at).filter(|_| !certain);
                    diagnostics
                        .push(prose.unwrap_or(syntax::missing_semicolon(last.span, certain)));
                }
                last_fault = (!certain).then_some(at);
            }
        }
        errors += usize::from(diagnostics.get(reported).is_some_and(Diagnostic::is_error));
    }
    if errors > MAX_ERRORS {
        *diagnostics = vec![syntax::too_many_errors(diagnostics)];
        return None;
    }
    output
}

/// Some slips are right code in other places, so only a failure of the grammar shows them.
fn explain_unexpected(
    tokens: &[Token<'_>],
    at: usize,
    wanted: Option<Wanted>,
    guesser: &Guesser<'_>,
) -> Diagnostic {
    let (previous, found) = (tokens[..at].last(), &tokens[at]);
    let comma = if found.is(",") { at } else { at.saturating_sub(1) };
    let opens_list = found.is("[")
        || (found.is("{") && previous.is_some_and(|it| it.precedes_list() || it.is("(")));
    // In square brackets the numbers are more likely two indices.
    if wanted != Some(Wanted::Exactly("]")) && is_decimal_comma(tokens, comma) {
        slips::decimal_comma(tokens[comma - 1], tokens[comma].span, tokens[comma + 1])
    } else if wanted == Some(Wanted::Value) && opens_list && has_comma_inside(tokens, at) {
        slips::misplaced_list(span_of(&tokens[at..after_group(tokens, at)]))
    } else {
        guesser.advise(syntax::unexpected(previous, found, wanted), at, wanted)
    }
}

/// The comma of `3,5`, but not one of those in `1,2,3`.
fn is_decimal_comma(tokens: &[Token<'_>], at: usize) -> bool {
    let ([.., before, whole], [comma, fraction, after, next @ ..]) = tokens.split_at(at) else {
        return false;
    };
    let is_number = |token: &Token<'_>| token.kind == Kind::Integer;
    let is_list = before.is(",") || (after.is(",") && next.first().is_some_and(is_number));
    let is_tight = whole.touches(comma) && comma.touches(fraction);
    comma.is(",") && is_number(whole) && is_number(fraction) && is_tight && !is_list
}

fn has_comma_inside(tokens: &[Token<'_>], open: usize) -> bool {
    tokens[open..after_group(tokens, open)].iter().any(|token| token.is(","))
}

/// Whether the token at `at` is damaged, or is the `;` or `{` that ends something damaged.
fn is_reported(tokens: &[Token<'_>], at: usize) -> bool {
    let ends = at > 0 && matches!(tokens[at].text, ";" | "{");
    tokens[at].damaged || (ends && tokens[at - 1].damaged)
}

/// Whether the fault at `at` lies in the same statement and line as an earlier one.
fn follows_from(tokens: &[Token<'_>], earlier: Option<usize>, at: usize) -> bool {
    earlier.is_some_and(|earlier| {
        (earlier..at).all(|index| {
            let goes_on = !tokens[index + 1].starts_line || index + 1 == at;
            goes_on && !matches!(tokens[index].text, ";" | "{" | "}")
        })
    })
}
