//! The methods of Java's strings that D++ has as functions: `a.equals(b)` and `a.length()`.

use draco_diagnostics::{Diagnostic, Edit};
use draco_syntax::lookahead::text_at;
use draco_syntax::parsing::span_of;
use draco_syntax::token::{Kind, Token};

use super::declared::Declared;
use super::operand::{LONGEST_OPERAND, operand_start};
use crate::problems::slips as problems;

/// Deals with a method whose `.` starts `rest`, and returns how many tokens that has used up.
pub(super) fn rewrite<'src>(
    written: &mut Vec<Token<'src>>,
    rest: &[Token<'src>],
    declared: &Declared<'_>,
    diagnostics: &mut Vec<Diagnostic>,
) -> Option<usize> {
    let (ours, separator) = match [1, 2, 3].map(|at| text_at(rest, at)) {
        ["length", "(", ")"] => ("longitud", ""),
        ["equals", "(", _] => ("iguales", ", "),
        _ => return None,
    };
    let window = written.len().saturating_sub(LONGEST_OPERAND);
    let start = window + operand_start(&written[window..])?;
    let (first, call) = (written[start], span_of(&rest[..3]));
    let edits = [Edit::new(first.span.before(), format!("{ours}(")), Edit::new(call, separator)];
    diagnostics.push(problems::method(rest[1], ours, edits, !declared.has(ours)));

    let span = first.span.before();
    let opening =
        [Token { kind: Kind::Name, text: ours, span, ..first }, Token { span, ..rest[2] }];
    written[start].starts_line = false;
    written.splice(start..start, opening);
    written.push(if separator.is_empty() { rest[3] } else { Token::symbol(",", call) });
    Some(3 + usize::from(separator.is_empty()))
}
