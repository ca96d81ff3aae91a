//! Statements and items of the wrong shape, or in the wrong place.

use draco_diagnostics::{Diagnostic, Edit, Fix, Span, text};
use draco_syntax::parsing::span_of;
use draco_syntax::problems::{add_braces, fix};
use draco_syntax::token::{Token, after_group, has_damage, indentation};

use crate::codes;
use crate::lexicon::LEXICON;

pub(crate) fn prefix_step(sign: Token<'_>, operand: Span, certain: bool) -> Diagnostic {
    let step = sign.text;
    let message = text!("`{step}` goes after the variable", "`{step}` va después de la variable");
    let title = text!("move it, as in `i{step}`", "muévelo, como en `i{step}`");
    let edits = [Edit::new(sign.span, ""), Edit::new(operand.after(), step)];
    let diagnostic = Diagnostic::error(codes::PREFIX_STEP, message)
        .at(sign.span, text!("D++ does not allow it before", "D++ no lo admite antes"))
        .with_fix(fix(certain, title, edits));
    if certain {
        return diagnostic;
    }
    diagnostic.with_note(text!(
        "`i{step}` gives the old value; to use the new one, put `i{step};` in a statement before",
        "`i{step}` da el valor anterior; para usar el nuevo, pon `i{step};` en una sentencia previa"
    ))
}

/// `next` is the token after the one statement that is the `body`.
pub(crate) fn body_without_braces(
    source: &str,
    header_end: Span,
    body: &[Token<'_>],
    next: Token<'_>,
) -> Diagnostic {
    let follower = Some(next).filter(|next| !next.is("sino"));
    let label =
        text!("even a single statement needs them", "hasta una sola sentencia las necesita");
    Diagnostic::error(
        codes::BODY_WITHOUT_BRACES,
        text!("this body needs braces", "este cuerpo necesita llaves"),
    )
    .at(span_of(body), label)
    .with_fix(add_braces(source, &LEXICON, header_end, body, follower))
}

/// `tokens` are those of the whole loop.
pub(crate) fn do_loop(source: &str, tokens: &[Token<'_>]) -> Diagnostic {
    let message = text!("D++ has no `do` loop", "D++ no tiene el ciclo `do`");
    let help = text!(
        "write `mientras (verdadero)`, and end its block with `si (!(condition)) {{ detener; }}`",
        "escribe `mientras (verdadero)` y termina su bloque con `si (!(condición)) {{ detener; }}`"
    );
    let diagnostic = Diagnostic::error(codes::DO_LOOP, message)
        .at(tokens[0].span, text!("this comes from Java or C", "esto viene de Java o C"));
    let (body, tail) = tokens.split_at(after_group(tokens, 1));
    let end = tokens[tokens.len() - 1];
    let tail = &tail[..tail.len() - usize::from(end.is(";"))];
    let ([.., last, brace], [_, open, .., close]) = (body, tail) else {
        return diagnostic.with_help(help);
    };
    if !(open.is("(") && close.is(")")) {
        return diagnostic.with_help(help);
    }
    let (before, after) = match brace.starts_line {
        true => ("    ", format!("\n{}", indentation(source, brace.span.start()))),
        false => ("", " ".to_owned()),
    };
    let edits = [
        Edit::new(tokens[0].span, "mientras (verdadero)"),
        Edit::new(brace.span.to(open.span), format!("{before}si (!(")),
        Edit::new(close.span.to(end.span), format!(")) {{ detener; }}{after}}}")),
    ];
    // `continuar` would jump over the test.
    let certain = matches!(last.text, ";" | "{" | "}")
        && !has_damage(tokens)
        && !body.iter().any(|token| token.is("continuar"));
    diagnostic.with_fix(fix(certain, help, edits))
}

pub(crate) fn statement_outside_function(span: Span, has_entry: bool) -> Diagnostic {
    let message = text!(
        "a statement must be inside a function",
        "una sentencia debe ir dentro de una función"
    );
    let title = text!(
        "move it into `vacio principal() {{ ... }}`, where the program starts",
        "muévela a `vacio principal() {{ ... }}`, donde empieza el programa"
    );
    let edits = [Edit::new(span.before(), "vacio principal() {\n"), Edit::new(span.after(), "\n}")];
    let diagnostic = Diagnostic::error(codes::STATEMENT_OUTSIDE_FUNCTION, message)
        .at(span, text!("only declarations go out here", "aquí afuera solo van declaraciones"));
    if has_entry {
        diagnostic.with_help(title)
    } else {
        diagnostic.with_fix(Fix::likely(title, edits))
    }
}

pub(crate) fn nested_item(first: Token<'_>, header: Span) -> Diagnostic {
    let what = match first.text {
        "estructura" => text!("a structure", "una estructura"),
        "importar" => text!("`importar`", "`importar`"),
        _ => text!("a function", "una función"),
    };
    let message =
        text!("{what} cannot be inside a block", "{what} no puede ir dentro de un bloque", what);
    Diagnostic::error(codes::NESTED_ITEM, message)
        .at(header, text!("this is between braces", "esto está entre llaves"))
        .with_help(text!(
            "move it outside every function and structure",
            "muévelo fuera de toda función y estructura"
        ))
}

pub(crate) fn stray_else(span: Span) -> Diagnostic {
    Diagnostic::error(
        codes::STRAY_ELSE,
        text!("this `sino` has no `si`", "este `sino` no tiene `si`"),
    )
    .at(span, text!("no `si` ends just before it", "ningún `si` termina justo antes"))
    .with_help(text!(
        "put it right after the `}}` of its `si`, with nothing in between",
        "ponlo justo después del `}}` de su `si`, sin nada en medio"
    ))
}

pub(crate) fn stray_case(label: Token<'_>) -> Diagnostic {
    let word = label.text;
    let message = text!(
        "`{word}` must be directly inside a `selecciona`",
        "`{word}` debe ir directamente dentro de un `selecciona`"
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
    Fix::certain(text!("remove the `;`", "quita el `;`"), [Edit::new(span, "")])
}

pub(crate) fn missing_result_type(name: Token<'_>) -> Diagnostic {
    let message = text!("this function has no type", "a esta función le falta el tipo");
    let title = text!(
        "before its name write the type that it returns, or `vacio` if it returns nothing",
        "escribe antes de su nombre el tipo que retorna, o `vacio` si no retorna nada"
    );
    Diagnostic::error(codes::MISSING_RESULT_TYPE, message)
        .at(name.span, text!("only `principal` may go without", "solo `principal` puede omitirlo"))
        .with_fix(Fix::likely(title, [Edit::new(name.span.before(), "vacio ")]))
}
