//! Names that are unknown, repeated or used too soon.

use draco_diagnostics::{Diagnostic, Edit, Fix, Span, Text, text};
use draco_syntax::tree::Name;

use super::wording::first_declared;
use crate::codes;
use crate::types::Type;

/// The most members that a message lists.
const MAX_MEMBERS_SHOWN: usize = 12;

/// What the author may have meant by an unknown name.
pub(crate) enum Hint<'a> {
    None,
    Similar(&'a str),
    /// A variable of this name was declared here, in a block that is over.
    BlockEnded(Span),
    IsFunction,
    IsStructure,
    IsVariable,
}

pub(crate) fn unknown_variable(name: &Name, hint: Hint<'_>) -> Diagnostic {
    let text = &name.text;
    let message =
        text!("there is no variable `{text}` here", "aquí no existe la variable `{text}`");
    let help = text!(
        "declare it, with its type, before you use it",
        "declárala, con su tipo, antes de usarla"
    );
    unknown(Diagnostic::error(codes::UNKNOWN_VARIABLE, message), name, hint, help)
}

pub(crate) fn unknown_global(name: &Name, hint: Hint<'_>) -> Diagnostic {
    let text = &name.text;
    let message =
        text!("there is no global variable `{text}`", "no existe la variable global `{text}`");
    let help = text!(
        "a global variable is declared outside all functions",
        "una variable global se declara fuera de toda función"
    );
    unknown(Diagnostic::error(codes::UNKNOWN_VARIABLE, message), name, hint, help)
}

pub(crate) fn unknown_function(name: &Name, hint: Hint<'_>) -> Diagnostic {
    let text = &name.text;
    let message = text!("there is no function `{text}`", "no existe la función `{text}`");
    let help = text!(
        "write the function, or import the file that has it",
        "escribe la función o importa el archivo que la contiene"
    );
    unknown(Diagnostic::error(codes::UNKNOWN_FUNCTION, message), name, hint, help)
}

pub(crate) fn unknown_type(name: &Name, hint: Hint<'_>) -> Diagnostic {
    let text = &name.text;
    let message = text!("there is no type `{text}`", "no existe el tipo `{text}`");
    let help = text!(
        "declare a structure of this name, or import the file that has it",
        "declara una estructura con este nombre o importa el archivo que la contiene"
    );
    unknown(Diagnostic::error(codes::UNKNOWN_TYPE, message), name, hint, help)
}

pub(crate) fn unknown_member<'a>(
    member: &Name,
    structure: &Name,
    members: impl ExactSizeIterator<Item = &'a str>,
    hint: Hint<'_>,
) -> Diagnostic {
    let (text, structure) = (&member.text, &structure.text);
    let message = text!(
        "`{structure}` has no member `{text}`",
        "`{structure}` no tiene ningún miembro `{text}`"
    );
    let more = if members.len() > MAX_MEMBERS_SHOWN { ", …" } else { "" };
    let list: Vec<_> = members.take(MAX_MEMBERS_SHOWN).map(|name| format!("`{name}`")).collect();
    let help = match list.join(", ").as_str() {
        "" => text!("it has no members at all", "no tiene miembros"),
        list => text!("it has {list}{more}", "tiene {list}{more}"),
    };
    unknown(Diagnostic::error(codes::UNKNOWN_MEMBER, message), member, hint, help)
}

fn unknown(problem: Diagnostic, name: &Name, hint: Hint<'_>, help: Text) -> Diagnostic {
    let text = &name.text;
    let problem = problem.at(name.span, text!("unknown name", "nombre desconocido"));
    match hint {
        Hint::None => problem.with_help(help),
        Hint::Similar(similar) => problem.with_fix(Fix::likely(
            text!("did you mean `{similar}`?", "¿quisiste decir `{similar}`?"),
            [Edit::new(name.span, similar)],
        )),
        Hint::BlockEnded(declared) => problem
            .at(
                declared,
                text!("this one ended with its block", "esta terminó junto con su bloque"),
            )
            .with_help(text!(
                "to use it after the block, declare it before the block",
                "para usarla después del bloque, declárala antes de él"
            )),
        Hint::IsFunction => problem.with_help(text!(
            "`{text}` is a function: call it with parentheses, `{text}(…)`",
            "`{text}` es una función: llámala con paréntesis, `{text}(…)`"
        )),
        Hint::IsStructure => problem.with_help(text!(
            "`{text}` is a structure: make one by declaring a variable, as in `{text} x;`",
            "`{text}` es una estructura: crea una declarando una variable, como en `{text} x;`"
        )),
        Hint::IsVariable => problem.with_help(text!(
            "`{text}` is a variable, so it cannot be called",
            "`{text}` es una variable, así que no se puede llamar"
        )),
    }
}

pub(crate) fn duplicate(name: &Name, first: Span) -> Diagnostic {
    let text = &name.text;
    let message = text!("`{text}` is declared twice", "`{text}` se declara dos veces");
    Diagnostic::error(codes::DUPLICATE_NAME, message)
        .at(name.span, text!("declared again here", "se declara otra vez aquí"))
        .at(first, first_declared())
        .with_help(text!(
            "give one of them another name",
            "cambia el nombre en una de las dos declaraciones"
        ))
}

pub(crate) fn global_not_ready(name: &Name, declared: Span, is_itself: bool) -> Diagnostic {
    let text = &name.text;
    let message = text!("`{text}` has no value yet", "`{text}` todavía no tiene valor");
    let problem = Diagnostic::error(codes::GLOBAL_NOT_READY, message);
    if is_itself {
        let label = text!("used in its own declaration", "se usa en su propia declaración");
        return problem.at(name.span, label);
    }
    problem
        .at(name.span, text!("used here", "se usa aquí"))
        .at(declared, text!("gets its value later, here", "recibe su valor después, aquí"))
        .with_help(text!(
            "global variables get their values in order: declare `{text}` first",
            "las variables globales reciben su valor en orden: declara `{text}` antes"
        ))
}

/// `function` is the one that does what the member does in Java.
pub(crate) fn not_a_structure(
    member: &Name,
    object: Span,
    found: &str,
    ty: Type,
    function: Option<&str>,
) -> Diagnostic {
    let text = &member.text;
    let message = text!(
        "a value of type `{found}` has no member `{text}`",
        "un valor de tipo `{found}` no tiene ningún miembro `{text}`"
    );
    let diagnostic = Diagnostic::error(codes::NOT_A_STRUCTURE, message)
        .at(object, text!("this is not a structure", "esto no es una estructura"));
    if let Some(function) = function {
        let title = text!("write `{function}(…)`", "escribe `{function}(…)`");
        let opening = Edit::new(object.before(), format!("{function}("));
        let closing = Edit::new(object.after().to(member.span), ")");
        return diagnostic.with_fix(Fix::certain(title, [opening, closing]));
    }
    let help = if ty.is_array() && ty.element().structure().is_some() {
        text!(
            "choose one of the array's elements first, with `[…]`",
            "elige primero un elemento del arreglo, con `[…]`"
        )
    } else {
        text!("only a structure has members", "solo las estructuras tienen miembros")
    };
    diagnostic.with_help(help)
}
