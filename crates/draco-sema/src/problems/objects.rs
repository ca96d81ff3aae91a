//! Methods, privacy, and arguments by reference.

use draco_diagnostics::{Diagnostic, Edit, Fix, Span, Text, text};
use draco_syntax::tree::Name;

use super::names::{Hint, did_you_mean};
use super::synonyms;
use super::wording::listed;
use crate::codes;
use crate::rules::{Rules, Words};
use crate::types::Type;

pub(crate) fn unknown_method<'a>(
    method: &Name,
    ty: Type,
    owner: &str,
    methods: impl Iterator<Item = &'a str>,
    hint: Hint<'_>,
    rules: &Rules,
) -> Diagnostic {
    let text = &method.text;
    let message =
        text!("`{owner}` has no method `{text}`", "`{owner}` no tiene ningún método `{text}`");
    let problem = Diagnostic::error(codes::UNKNOWN_METHOD, message)
        .at(method.span, text!("unknown name", "nombre desconocido"));
    if let Some(advice) = synonyms::for_method(method, ty, rules) {
        return advice.given_to(problem);
    }
    match (hint, listed(methods)) {
        (Hint::Similar(similar), _) => problem.with_fix(did_you_mean(method, similar)),
        (_, Some(methods)) => problem.with_help(methods),
        _ if ty == Type::ANY_OBJECT => problem.with_help(super::wording::unbox_first()),
        _ => problem.with_help(text!("it has no methods at all", "no tiene métodos")),
    }
}

pub(crate) fn private_member(name: &Name, class: &str, declared: Span) -> Diagnostic {
    let text = &name.text;
    let message = text!(
        "`{text}` is private to the class `{class}`",
        "`{text}` es un miembro privado de la clase `{class}`"
    );
    Diagnostic::error(codes::PRIVATE_MEMBER, message)
        .at(name.span, text!("used from outside the class", "se usa desde fuera de la clase"))
        .at(declared, declared_here())
        .with_help(text!(
            "make it public, or use it through a public method of `{class}`",
            "hazlo público, o úsalo a través de un método público de `{class}`"
        ))
}

pub(crate) fn private_class(name: &Name, declared: Span) -> Diagnostic {
    let text = &name.text;
    let message = text!(
        "the class `{text}` is local to another file",
        "la clase `{text}` es local de otro archivo"
    );
    Diagnostic::error(codes::PRIVATE_CLASS, message)
        .at(name.span, text!("used from outside that file", "se usa desde fuera de ese archivo"))
        .at(declared, declared_here())
        .with_help(text!("make the class public", "haz pública la clase"))
}

fn declared_here() -> Text {
    text!("declared here", "se declara aquí")
}

pub(crate) fn missing_reference(
    argument: Span,
    parameter: &Text,
    is_variable: bool,
    words: &Words,
) -> Diagnostic {
    let mark = words.reference[0];
    let message = text!(
        "`{parameter}` is passed by reference",
        "`{parameter}` se pasa por referencia",
        parameter
    );
    let problem = Diagnostic::error(codes::MISSING_REFERENCE, message)
        .at(argument, text!("this passes only a value", "esto pasa solo un valor"));
    if !is_variable {
        return problem.with_help(text!(
            "keep the value in a variable, and pass that as `{mark}x`",
            "guarda el valor en una variable y pásala como `{mark}x`"
        ));
    }
    let title = text!("put `{mark}` before it", "escribe `{mark}` delante");
    problem.with_fix(Fix::likely(title, [Edit::new(argument.before(), mark)]))
}

pub(crate) fn unexpected_reference(span: Span, words: &Words) -> Diagnostic {
    let [argument, parameter] = words.reference;
    let message = text!(
        "a value is needed here, not a reference",
        "aquí se necesita un valor, no una referencia"
    );
    Diagnostic::error(codes::UNEXPECTED_REFERENCE, message)
        .at(span, text!("this is a reference", "esto es una referencia"))
        .with_help(text!(
            "`{argument}` goes only with a parameter that is declared with `{parameter}`",
            "`{argument}` solo va con un parámetro declarado con `{parameter}`"
        ))
}

pub(crate) fn not_a_variable(span: Span) -> Diagnostic {
    let message = text!("a variable is needed here", "aquí se necesita una variable");
    Diagnostic::error(codes::NOT_A_VARIABLE, message)
        .at(span, text!("this is a value, not a variable", "esto es un valor, no una variable"))
        .with_help(text!(
            "the call changes this argument, so it needs somewhere to keep the result",
            "la llamada cambia este argumento, así que necesita dónde guardar el resultado"
        ))
}
