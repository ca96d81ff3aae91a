//! The wording of Armus's own problems.

use draco_diagnostics::{Diagnostic, Edit, Fix, Span, Text, text};
use draco_syntax::dialect::ArrayDeclaration;
use draco_syntax::problems::write;
use draco_syntax::token::Token;
use draco_syntax::tree::Primitive;

use crate::codes;

pub(crate) fn parentheses(open: Span, close: Span) -> Diagnostic {
    let message = text!("Armus uses square brackets here", "Armus usa corchetes aquí");
    let label =
        text!("parentheses only group operations", "los paréntesis solo agrupan operaciones");
    let title = text!("write `[` and `]`", "escribe `[` y `]`");
    Diagnostic::error(codes::PARENTHESES, message)
        .at(open.to(close), label)
        .with_fix(Fix::certain(title, [Edit::new(open, "["), Edit::new(close, "]")]))
}

/// `private` is the word that would hide what starts at `span`.
pub(crate) fn missing_visibility(span: Span, private: &str) -> Diagnostic {
    let message = text!("`publica` or `{private}` is missing", "falta `publica` o `{private}`");
    let title = text!("add `publica`", "agrega `publica`");
    Diagnostic::tolerated(codes::MISSING_VISIBILITY, message)
        .at(span, text!("this is taken to be public", "esto se toma como público"))
        .with_fix(Fix::certain(title, [Edit::new(span.before(), "publica ")]))
}

pub(crate) fn wrong_visibility(found: Token<'_>, private: &str) -> Diagnostic {
    let message = match found.text {
        "local" => text!("only a class can be `local`", "solo una clase puede ser `local`"),
        _ => text!("a class cannot be `privada`", "una clase no puede ser `privada`"),
    };
    let label = text!("`publica` or `{private}` goes here", "aquí va `publica` o `{private}`");
    Diagnostic::error(codes::WRONG_VISIBILITY, message)
        .at(found.span, label)
        .with_fix(write(true, found.span, private))
}

/// `ty` is the text at `span`, `name` where the name starts, and `end` where the parameters end.
pub(crate) fn result_before_name(ty: &str, span: Span, name: Span, end: Span) -> Diagnostic {
    let message = text!(
        "the type of the result goes after the parameters",
        "el tipo del resultado va después de los parámetros"
    );
    let edits = [Edit::new(span.to(name), ""), Edit::new(end, format!(" {ty}"))];
    Diagnostic::error(codes::RESULT_BEFORE_NAME, message)
        .at(span, text!("this comes from Java or C", "esto viene de Java o C"))
        .with_fix(Fix::certain(text!("move it there", "muévelo allí"), edits))
}

pub(crate) fn outside_class(span: Span) -> Diagnostic {
    let message = text!("this must be inside a class", "esto debe ir dentro de una clase");
    let label = text!(
        "only `incluir` and classes go out here",
        "aquí afuera solo van `incluir` y las clases"
    );
    Diagnostic::error(codes::OUTSIDE_CLASS, message).at(span, label).with_help(text!(
        "a program starts as `publica clase Hola {{ publica principal[] {{ ... }} }}`",
        "un programa empieza así: `publica clase Hola {{ publica principal[] {{ ... }} }}`"
    ))
}

/// `sign` is the `%` between the operands `left` and `right`.
pub(crate) fn remainder(left: Span, sign: Span, right: Span) -> Diagnostic {
    let written = if sign.range().len() == 1 { "%" } else { "mod" };
    let message = text!("Armus has no `{written}`", "Armus no tiene `{written}`");
    let title =
        text!("for the remainder, write `modulo[a, b]`", "para el residuo, escribe `modulo[a, b]`");
    let edits = [
        Edit::new(left.before(), "modulo["),
        Edit::new(left.after().to(right.before()), ", "),
        Edit::new(right.after(), "]"),
    ];
    Diagnostic::error(codes::REMAINDER_SIGN, message)
        .at(sign, text!("this comes from another language", "esto viene de otro lenguaje"))
        .with_fix(Fix::certain(title, edits))
}

pub(crate) fn instead_of_array(array: &ArrayDeclaration<'_>) -> Option<Text> {
    let ArrayDeclaration { item, name, .. } = array;
    Some(text!(
        "declare `Arreglo<{item}> {name}`, and use `{name}.agregar[x]` and `{name}.obtener[i]`",
        "declara `Arreglo<{item}> {name}` y usa `{name}.agregar[x]` y `{name}.obtener[i]`"
    ))
}

pub(crate) fn instead_of_conversion(ty: Primitive) -> Option<Text> {
    Some(match ty {
        Primitive::Int | Primitive::Byte => text!(
            "to drop the fraction of a number, write `parteEntera[x]`",
            "para quitarle los decimales a un número, escribe `parteEntera[x]`"
        ),
        Primitive::Float => text!("multiply by `1.0`", "multiplica por `1.0`"),
        Primitive::Bool => text!("compare, as in `x <> 0`", "compara, como en `x <> 0`"),
        _ => text!(
            "to show a value beside a text, give both to `mostrar`: `mostrar[\"n = \", n]`",
            "para mostrar un valor junto a un texto, dale ambos a `mostrar`: `mostrar[\"n = \", n]`"
        ),
    })
}

pub(crate) fn inheritance(clause: Span, parent: Option<&Token<'_>>) -> Diagnostic {
    let parent = parent.map_or("Base", |name| name.text);
    let message = text!("Armus has no inheritance", "Armus no tiene herencia");
    Diagnostic::error(codes::INHERITANCE, message)
        .at(clause, text!("this comes from another language", "esto viene de otro lenguaje"))
        .with_help(text!(
            "remove it, and give the class a field `publica {parent} base;` whose members it uses as `base.x`",
            "quítalo y dale a la clase un atributo `publica {parent} base;`, cuyos miembros usa como `base.x`"
        ))
}

pub(crate) fn creation(span: Span, class: &str) -> Diagnostic {
    let message =
        text!("Armus has no `new` and no constructors", "Armus no tiene `new` ni constructores");
    Diagnostic::error(codes::CREATION, message)
        .at(span, text!("a declaration creates it already", "la declaración ya lo crea"))
        .with_help(text!(
            "just declare it, as in `{class} x;`, and then set its fields or call a method that does",
            "basta con declararlo, como en `{class} x;`, y luego asignar sus atributos o llamar a un método que lo haga"
        ))
}

/// What to write for an operator of other languages.
pub(crate) fn instead_of_operator(sign: &str) -> Option<Text> {
    Some(match sign {
        "^" => text!(
            "for a power, write `potencia[a, b]`",
            "para una potencia, escribe `potencia[a, b]`"
        ),
        "&" => text!(
            "conditions join with `&&`, and a variable is passed by reference as `~x`",
            "las condiciones se unen con `&&`, y una variable se pasa por referencia como `~x`"
        ),
        "|" => text!("conditions join with `||`", "las condiciones se unen con `||`"),
        "?" => text!(
            "to choose between two values, write `si[c, a, b]`",
            "para elegir entre dos valores, escribe `si[c, a, b]`"
        ),
        _ => return None,
    })
}
