//! The wording of the problems that any language can have.

pub(crate) mod brackets;
pub(crate) mod guesses;
pub mod habits;
pub(crate) mod lexical;
pub mod slips;
pub mod statements;
pub mod syntax;
pub mod warnings;

use draco_diagnostics::{Edit, Fix, Span, Text, text};

use crate::token::{Token, has_damage, indentation};

/// The most characters of a user's text that a message repeats.
const LONGEST_QUOTATION: usize = 40;

/// [`Fix::certain`] or [`Fix::likely`], for a fix whose certainty depends on the case.
pub fn fix(certain: bool, title: Text, edits: impl IntoIterator<Item = Edit>) -> Fix {
    if certain { Fix::certain(title, edits) } else { Fix::likely(title, edits) }
}

/// A fix that puts `replacement` in the place of `span`.
pub fn write(certain: bool, span: Span, replacement: &str) -> Fix {
    let title = text!("write `{replacement}`", "escribe `{replacement}`");
    fix(certain, title, [Edit::new(span, replacement)])
}

/// The string that holds what lay `inside` single quotes.
pub(crate) fn double_quoted(inside: &str) -> String {
    format!("\"{}\"", inside.replace("\\\"", "\"").replace('"', "\\\""))
}

/// A fix that puts braces around the one statement that is a `body`. `follower` is the token after
/// it, unless that goes on with the statement around it.
pub fn add_braces(
    source: &str,
    line_comment: &str,
    header_end: Span,
    body: &[Token<'_>],
    follower: Option<Token<'_>>,
) -> Fix {
    let last = body[body.len() - 1];
    let mut certain = matches!(last.text, ";" | "}") && !has_damage(body);
    let (mut end, mut closer) = (last.span.end(), " }".to_owned());
    if body[0].starts_line {
        let indent = indentation(source, header_end.start());
        closer = format!("\n{indent}}}");
        // If the next line is indented too, the author may have meant it to be in the body.
        let next_line = follower.filter(|next| next.starts_line && !next.is("}"));
        certain &= next_line
            .is_none_or(|next| indentation(source, next.span.start()).len() <= indent.len());
        // A comment at the end of the line stays with its statement.
        if source[end..].trim_start_matches([' ', '\t']).starts_with(line_comment) {
            end += source[end..].lines().next().map_or(0, str::len);
        }
    }
    let title = text!("put it between `{{` and `}}`", "ponlo entre `{{` y `}}`");
    let end = Span::new(header_end.file(), end..end);
    fix(certain, title, [Edit::new(header_end, " {"), Edit::new(end, closer)])
}

fn from_elsewhere() -> Text {
    text!("this comes from another language", "esto viene de otro lenguaje")
}

fn shortened(text: &str) -> String {
    draco_diagnostics::shortened(text, LONGEST_QUOTATION)
}
