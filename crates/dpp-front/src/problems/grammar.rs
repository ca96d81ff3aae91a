//! Statements and items of the wrong shape, or in the wrong place.

use draco_diagnostics::{Diagnostic, Edit, Fix, text};
use draco_syntax::problems::fix;
use draco_syntax::token::{Token, after_group, has_damage, indentation};

use crate::codes;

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
