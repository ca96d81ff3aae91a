//! Comments written as in C, which the scanner has taken for code.

use draco_diagnostics::{Diagnostic, Span};
use draco_syntax::token::{Kind, Tokens};

use crate::problems::syntax;

/// Reports each `//` and `/* */` comment and removes its tokens. Returns where they were.
pub(super) fn remove_foreign(
    tokens: &mut Tokens<'_>,
    diagnostics: &mut Vec<Diagnostic>,
) -> Vec<Span> {
    let source = tokens.source;
    let mut comments: Vec<Span> = Vec::new();
    let mut line_is_open = false;
    tokens.list.retain_mut(|token| {
        let (file, start) = (token.span.file(), token.span.start());
        let comment_end = comments.last().map_or(0, |comment| comment.end());
        let rest = &source[start..];
        let is_kept = if start < comment_end {
            // A quote in the comment may have swallowed code after it.
            let sticks_out = token.span.end() > comment_end;
            token.discard();
            sticks_out
        } else if token.kind == Kind::Symbol && token.is("//") {
            comments.push(Span::new(file, start..start + rest.find('\n').unwrap_or(rest.len())));
            diagnostics.push(syntax::foreign_line_comment(token.span, token.starts_line));
            false
        } else if token.kind == Kind::Symbol && token.is("/*") {
            let closer =
                rest[2..].find("*/").map(|at| Span::new(file, start + at + 2..start + at + 4));
            comments.push(Span::new(file, start..closer.map_or(source.len(), Span::end)));
            diagnostics.push(syntax::foreign_block_comment(token.span, closer));
            false
        } else {
            true
        };
        token.starts_line |= line_is_open;
        line_is_open = token.starts_line && !is_kept;
        is_kept
    });
    comments
}
