//! Brackets without a partner.

use draco_diagnostics::{Diagnostic, Edit, Fix, Span, text};

use super::write;
use crate::codes;
use crate::token::Token;

/// `last` is the token after which the closer seems to belong.
pub(crate) fn unclosed(opener: Token<'_>, closer: &str, last: Span) -> Diagnostic {
    let bracket = opener.text;
    let message = text!("this `{bracket}` is never closed", "este `{bracket}` no se cierra");
    let title = text!("add the missing `{closer}`", "agrega el `{closer}` que falta");
    Diagnostic::error(codes::UNCLOSED_BRACKET, message)
        .at(opener.span, text!("it opens here", "se abre aquí"))
        .at(last.after(), text!("it may need to close here", "quizá debe cerrarse aquí"))
        .with_fix(Fix::likely(title, [Edit::new(last.after(), closer)]))
}

/// `start` is the first token of the statement, if that is on an earlier line.
pub(crate) fn unopened(closer: Token<'_>, start: Option<Span>) -> Diagnostic {
    let bracket = closer.text;
    let opener = match bracket {
        ")" => '(',
        "]" => '[',
        _ => '{',
    };
    let message = text!("this `{bracket}` closes nothing", "este `{bracket}` no cierra nada");
    let diagnostic = Diagnostic::error(codes::UNOPENED_BRACKET, message)
        .at(closer.span, text!("no `{opener}` goes with it", "no le corresponde ningún `{opener}`"))
        .with_help(text!(
            "add the missing `{opener}` before it, or remove it",
            "agrega antes el `{opener}` que falta, o quítalo"
        ));
    match start {
        Some(start) => {
            diagnostic.at(start, text!("its statement starts here", "su sentencia empieza aquí"))
        }
        None => diagnostic,
    }
}

/// `header_end` is the last token of a header whose block has only its `closer`.
pub(crate) fn missing_opener(header_end: Span, closer: Span) -> Diagnostic {
    let message = text!("a `{{` is missing", "falta un `{{`");
    let title = text!("add the `{{`", "agrega el `{{`");
    Diagnostic::error(codes::UNOPENED_BRACKET, message)
        .at(header_end.after(), text!("the block should open here", "el bloque debe abrirse aquí"))
        .at(closer, text!("it closes here", "se cierra aquí"))
        .with_fix(Fix::likely(title, [Edit::new(header_end.after(), " {")]))
}

pub(crate) fn mismatched(opener: Token<'_>, found: Token<'_>, closer: &str) -> Diagnostic {
    let (open, wrong) = (opener.text, found.text);
    let message = text!("`{wrong}` cannot close `{open}`", "`{wrong}` no puede cerrar `{open}`");
    Diagnostic::error(codes::MISMATCHED_BRACKET, message)
        .at(found.span, text!("this should be `{closer}`", "esto debería ser `{closer}`"))
        .at(opener.span, text!("it opens here", "se abre aquí"))
        .with_fix(write(false, found.span, closer))
}
