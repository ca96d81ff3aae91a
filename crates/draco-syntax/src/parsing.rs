//! Pieces for chumsky grammars over balanced tokens.
//!
//! A grammar stays linear and gives one error for each mistake if it keeps to three habits: it
//! chooses between alternatives by [`ahead`] rather than by backtracking; what is in brackets
//! recovers there, by [`enclosed`]; and a statement that fails recovers by [`skip_statement`].

mod pieces;
mod problem;
mod recovery;

use chumsky::Parser;
use draco_diagnostics::Diagnostic;

pub use self::pieces::{ahead, behind, expect, here, name, of_kind, peek, span_of, token, wanted};
pub use self::problem::{Extra, Input, Piece, Problem, Progress, Reader};
pub use self::recovery::{
    enclosed, lost_names, missing, nested, semicolon, skip_statement, skipped,
};
use crate::problems::syntax;
pub use crate::problems::syntax::Wanted;
use crate::token::{Kind, Token, Tokens};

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
    for problem in problems {
        match problem {
            Problem::Told(diagnostic) => diagnostics.push(diagnostic),
            Problem::TooDeep(diagnostic) => {
                diagnostics.truncate(earlier);
                diagnostics.push(diagnostic);
                break;
            }
            Problem::Misplaced(_) if tokens.guessed_blocks => {}
            Problem::Misplaced(diagnostic) => diagnostics.push(diagnostic),
            Problem::Unexpected { wanted: Some(wanted), .. }
                if tokens.guessed_blocks && wanted.depends_on_blocks() => {}
            Problem::Unexpected { at, wanted } => {
                let at = at.min(list.len() - 1);
                if !follows_from(list, last_fault.replace(at), at) && !is_reported(list, at) {
                    diagnostics.push(syntax::unexpected(list[..at].last(), &list[at], wanted));
                }
            }
            Problem::MissingSemicolon { at } => {
                let (last, next) = (list[at - 1], list[at]);
                let is_damaged = last.damaged || (next.damaged && !next.starts_line);
                // What comes after a line's end is read properly, so its faults are its own.
                let certain = next.starts_line || next.is("}") || next.kind == Kind::End;
                if !follows_from(list, last_fault, at) && !is_damaged {
                    diagnostics.push(syntax::missing_semicolon(last.span, certain));
                }
                last_fault = (!certain).then_some(at);
            }
        }
    }
    output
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
