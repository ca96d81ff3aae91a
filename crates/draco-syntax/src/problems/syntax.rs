//! Tokens in an order that a grammar does not allow.

use draco_diagnostics::{Diagnostic, Edit, Span, Text, text};

use super::{fix, shortened};
use crate::codes;
use crate::limits::{MAX_CHAIN, MAX_ERRORS, MAX_NESTING};
use crate::token::{Kind, Token};

/// The one thing that a message says was expected.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Wanted {
    Value,
    Name,
    Type,
    Statement,
    Declaration,
    Path,
    LineEnd,
    /// A keyword, symbol or bracket.
    Exactly(&'static str),
    /// The keyword with which a statement goes on after its block.
    AfterBlock(&'static str),
    /// A comma, or this bracket.
    CommaOr(&'static str),
}

impl Wanted {
    /// Whether it may seem to be missing only because a brace was put in the wrong place.
    pub(crate) fn depends_on_blocks(self) -> bool {
        matches!(
            self,
            Self::Declaration | Self::Exactly("{") | Self::CommaOr("}") | Self::AfterBlock(_)
        )
    }

    fn describe(self) -> Text {
        match self {
            Self::Value => text!("a value", "un valor"),
            Self::Name => text!("a name", "un nombre"),
            Self::Type => text!("a type", "un tipo"),
            Self::Statement => text!("a statement", "una sentencia"),
            Self::Declaration => text!("a declaration", "una declaración"),
            Self::Path => text!("a path in quotes", "una ruta entre comillas"),
            Self::LineEnd => text!("the end of the line", "el final de la línea"),
            Self::Exactly(token) | Self::AfterBlock(token) => text!("`{token}`", "`{token}`"),
            Self::CommaOr(closer) => text!("`,` or `{closer}`", "`,` o `{closer}`"),
        }
    }
}

pub(crate) fn unexpected(
    previous: Option<&Token<'_>>,
    found: &Token<'_>,
    wanted: Option<Wanted>,
) -> Diagnostic {
    let shown = shortened(found.text);
    if wanted == Some(Wanted::Name) && found.kind == Kind::Keyword && !found.starts_line {
        return reserved_word(found.span, &shown);
    }
    let it = match found.kind {
        Kind::End => text!("the end of the file", "el final del archivo"),
        _ => text!("`{shown}`", "`{shown}`"),
    };
    let Some(what) = wanted.map(Wanted::describe) else {
        let message = text!("{it} was not expected here", "no se esperaba {it} aquí", it);
        return Diagnostic::error(codes::UNEXPECTED, message)
            .at(found.span, text!("out of place", "fuera de lugar"));
    };
    // What a line lacks is missed only on the next one, which is not where the reader should look.
    let is_cut_short = (found.starts_line || found.kind == Kind::End)
        && !matches!(wanted, Some(Wanted::Statement | Wanted::Declaration));
    let span = previous.filter(|_| is_cut_short).map_or(found.span, |last| last.span.after());
    let message =
        text!("expected {what}, but found {it}", "se esperaba {what} y se encontró {it}", what, it);
    Diagnostic::error(codes::UNEXPECTED, message)
        .at(span, text!("{what} should come here", "aquí debe ir {what}", what))
}

fn reserved_word(span: Span, word: &str) -> Diagnostic {
    let message = text!("`{word}` is a reserved word", "`{word}` es una palabra reservada");
    Diagnostic::error(codes::RESERVED_WORD, message)
        .at(span, text!("a name should come here", "aquí debe ir un nombre"))
        .with_help(text!("choose another name", "elige otro nombre"))
}

/// The `;` that should follow the token at `last`.
pub fn missing_semicolon(last: Span, certain: bool) -> Diagnostic {
    let title = text!("add the `;`", "agrega el `;`");
    Diagnostic::error(codes::MISSING_SEMICOLON, text!("a `;` is missing", "falta un `;`"))
        .at(last.after(), text!("it should come here", "debe ir aquí"))
        .with_fix(fix(certain, title, [Edit::new(last.after(), ";")]))
}

pub(crate) fn nested_too_deeply(span: Span) -> Diagnostic {
    let message = text!(
        "this is nested too deeply: the limit is {MAX_NESTING} levels",
        "hay demasiado anidamiento: el límite es de {MAX_NESTING} niveles"
    );
    past_limit(Diagnostic::error(codes::NESTED_TOO_DEEPLY, message), span).with_help(text!(
        "move the inner part to a variable or a function of its own",
        "pasa la parte interior a una variable o a una función aparte"
    ))
}

pub(crate) fn too_many_operators(span: Span) -> Diagnostic {
    let message = text!(
        "this expression is too long: the limit is {MAX_CHAIN} chained operators",
        "esta expresión es demasiado larga: el límite es de {MAX_CHAIN} operadores encadenados"
    );
    past_limit(Diagnostic::error(codes::CHAIN_TOO_LONG, message), span)
        .with_help(text!("split it into several statements", "divídela en varias sentencias"))
}

/// `span` is the first branch past [`MAX_CHAIN`].
pub fn too_many_branches(span: Span) -> Diagnostic {
    let message = text!(
        "this chain of conditions is too long: the limit is {MAX_CHAIN} branches",
        "esta cadena de condiciones es demasiado larga: el límite es de {MAX_CHAIN} ramas"
    );
    past_limit(Diagnostic::error(codes::CHAIN_TOO_LONG, message), span)
        .with_help(text!("split it into several statements", "divídela en varias sentencias"))
}

/// Takes the place of all the problems that were `found`.
pub(crate) fn too_many_errors(found: &[Diagnostic]) -> Diagnostic {
    let message = text!(
        "this file has too many errors to list: the limit is {MAX_ERRORS}",
        "este archivo tiene demasiados errores para mostrarlos: el límite es de {MAX_ERRORS}"
    );
    let diagnostic = Diagnostic::error(codes::TOO_MANY_ERRORS, message).with_help(text!(
        "check that it is a program, and in the language that its extension says",
        "comprueba que sea un programa, y del lenguaje que indica su extensión"
    ));
    let errors = found.iter().filter(|problem| problem.is_error());
    match errors.filter_map(Diagnostic::span).min() {
        Some(first) => diagnostic.at(first, text!("the first is here", "el primero está aquí")),
        None => diagnostic,
    }
}

fn past_limit(diagnostic: Diagnostic, span: Span) -> Diagnostic {
    diagnostic.at(span, text!("the limit is passed here", "aquí se supera el límite"))
}
