//! Statements and items of the wrong shape, or in the wrong place.

use draco_diagnostics::{Diagnostic, Edit, Fix, Span, text};

use super::fix;
use crate::codes;
use crate::token::Token;

/// What no block may hold.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Nested {
    Function,
    Structure,
    Class,
    /// A member or a method of a class.
    Member,
    Import,
}

pub(crate) fn prefix_step(
    language: &str,
    sign: Token<'_>,
    operand: Span,
    certain: bool,
) -> Diagnostic {
    let step = sign.text;
    let message = text!("`{step}` goes after the variable", "`{step}` va después de la variable");
    let title = text!("move it, as in `i{step}`", "muévelo, como en `i{step}`");
    let edits = [Edit::new(sign.span, ""), Edit::new(operand.after(), step)];
    let diagnostic = Diagnostic::error(codes::PREFIX_STEP, message)
        .at(
            sign.span,
            text!("{language} does not allow it before", "{language} no lo admite antes"),
        )
        .with_fix(fix(certain, title, edits));
    if certain {
        return diagnostic;
    }
    diagnostic.with_note(text!(
        "`i{step}` gives the old value; to use the new one, put `i{step};` in a statement before",
        "`i{step}` da el valor anterior; para usar el nuevo, pon `i{step};` en una sentencia previa"
    ))
}

/// `braces` is the fix that adds them.
pub(crate) fn body_without_braces(body: Span, braces: Fix) -> Diagnostic {
    let label =
        text!("even a single statement needs them", "hasta una sola sentencia las necesita");
    Diagnostic::error(
        codes::BODY_WITHOUT_BRACES,
        text!("this body needs braces", "este cuerpo necesita llaves"),
    )
    .at(body, label)
    .with_fix(braces)
}

/// `entry` is the header of the function with which a program starts.
pub(crate) fn statement_outside_function(span: Span, entry: &str, has_entry: bool) -> Diagnostic {
    let message = text!(
        "a statement must be inside a function",
        "una sentencia debe ir dentro de una función"
    );
    let title = text!(
        "move it into `{entry} {{ ... }}`, where the program starts",
        "muévela a `{entry} {{ ... }}`, donde empieza el programa"
    );
    let edits = [Edit::new(span.before(), format!("{entry} {{\n")), Edit::new(span.after(), "\n}")];
    let diagnostic = Diagnostic::error(codes::STATEMENT_OUTSIDE_FUNCTION, message)
        .at(span, text!("only declarations go out here", "aquí afuera solo van declaraciones"));
    if has_entry {
        diagnostic.with_help(title)
    } else {
        diagnostic.with_fix(Fix::likely(title, edits))
    }
}

pub(crate) fn nested_item(item: Nested, first: &str, header: Span) -> Diagnostic {
    let what = match item {
        Nested::Function => text!("a function", "una función"),
        Nested::Structure => text!("a structure", "una estructura"),
        Nested::Class => text!("a class", "una clase"),
        Nested::Member | Nested::Import => text!("`{first}`", "`{first}`"),
    };
    let help = match item {
        Nested::Member => text!(
            "only what lies directly in a class is public or private",
            "solo es público o privado lo que va directamente dentro de una clase"
        ),
        Nested::Class | Nested::Import => {
            text!("move it outside all braces", "muévelo fuera de todas las llaves")
        }
        Nested::Function | Nested::Structure => text!(
            "move it outside every function and structure",
            "muévelo fuera de toda función y estructura"
        ),
    };
    let message =
        text!("{what} cannot be inside a block", "{what} no puede ir dentro de un bloque", what);
    Diagnostic::error(codes::NESTED_ITEM, message)
        .at(header, text!("this is between braces", "esto está entre llaves"))
        .with_help(help)
}

pub(crate) fn stray_else(token: Token<'_>, if_: &str) -> Diagnostic {
    let (else_, span) = (token.text, token.span);
    Diagnostic::error(
        codes::STRAY_ELSE,
        text!("this `{else_}` has no `{if_}`", "este `{else_}` no tiene `{if_}`"),
    )
    .at(span, text!("no `{if_}` ends just before it", "ningún `{if_}` termina justo antes"))
    .with_help(text!(
        "put it right after the `}}` of its `{if_}`, with nothing in between",
        "ponlo justo después del `}}` de su `{if_}`, sin nada en medio"
    ))
}

pub(crate) fn stray_case(label: Token<'_>, switch: &str) -> Diagnostic {
    let word = label.text;
    let message = text!(
        "`{word}` must be directly inside a `{switch}`",
        "`{word}` debe ir directamente dentro de un `{switch}`"
    );
    Diagnostic::error(codes::STRAY_CASE, message)
        .at(label.span, text!("this block is not one", "este bloque no lo es"))
}

pub(crate) fn semicolon_before_body(span: Span) -> Diagnostic {
    let message = text!("no `;` goes before the block", "no va un `;` antes del bloque");
    Diagnostic::error(codes::SEMICOLON_BEFORE_BODY, message)
        .at(
            span,
            text!("it cuts the block off from its header", "separa el bloque de su encabezado"),
        )
        .with_fix(remove_semicolon(span))
}

pub(crate) fn spare_semicolon(span: Span) -> Diagnostic {
    Diagnostic::tolerated(codes::SPARE_SEMICOLON, text!("this `;` is not needed", "este `;` sobra"))
        .at(span, text!("it ends no statement", "no termina ninguna sentencia"))
        .with_fix(remove_semicolon(span))
}

fn remove_semicolon(span: Span) -> Fix {
    // One that stands in for a slip has the span of all of it.
    let is_written = span.range().len() <= 1;
    fix(is_written, text!("remove the `;`", "quita el `;`"), [Edit::new(span, "")])
}
