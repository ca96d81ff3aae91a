//! Names that are unknown, repeated or used too soon.

use draco_diagnostics::{Diagnostic, Edit, Fix, Span, Text, text};
use draco_syntax::tree::Name;

use super::synonyms::{self, Advice};
use super::types::Found;
use super::wording::{first_declared, listed, write_instead};
use crate::codes;
use crate::rules::{Action, Routine, Rules, Structures};
use crate::types::Type;

/// What the author may have meant by an unknown name.
pub(crate) enum Hint<'a> {
    None,
    Similar(&'a str),
    /// A variable of this name was declared here, in a block that is over.
    BlockEnded(Span),
    IsFunction,
    IsStructure,
    IsVariable(Type),
    /// It is all that a call prints.
    IsPrinted,
    /// It belongs to another language.
    Foreign(Advice),
}

pub(crate) fn unknown_variable(name: &Name, hint: Hint<'_>, rules: &Rules) -> Diagnostic {
    let text = &name.text;
    let message =
        text!("there is no variable `{text}` here", "aquí no existe la variable `{text}`");
    let help = text!(
        "declare it, with its type, before you use it",
        "declárala, con su tipo, antes de usarla"
    );
    unknown(Diagnostic::error(codes::UNKNOWN_VARIABLE, message), name, hint, help, rules)
}

pub(crate) fn unknown_global(name: &Name, hint: Hint<'_>, rules: &Rules) -> Diagnostic {
    let text = &name.text;
    let message =
        text!("there is no global variable `{text}`", "no existe la variable global `{text}`");
    let help = text!(
        "a global variable is declared outside all functions",
        "una variable global se declara fuera de toda función"
    );
    unknown(Diagnostic::error(codes::UNKNOWN_VARIABLE, message), name, hint, help, rules)
}

pub(crate) fn unknown_function(name: &Name, hint: Hint<'_>, rules: &Rules) -> Diagnostic {
    let text = &name.text;
    let message = text!("there is no function `{text}`", "no existe la función `{text}`");
    let help = match (rules.features.has_imports, has_classes(rules)) {
        (true, false) => text!(
            "write the function, or import the file that has it",
            "escribe la función o importa el archivo que la contiene"
        ),
        (_, true) => text!(
            "write it or, if it is a method of another class, call it on an object: `x.{text}`",
            "escríbela o, si es un método de otra clase, llámala sobre un objeto: `x.{text}`"
        ),
        (false, false) => text!("check how its name is spelt", "revisa cómo se escribe su nombre"),
    };
    let problem = Diagnostic::error(codes::UNKNOWN_FUNCTION, message);
    unknown_or_foreign(problem, name, hint, synonyms::for_function(name, rules), help, rules)
}

pub(crate) fn unknown_type(name: &Name, hint: Hint<'_>, rules: &Rules) -> Diagnostic {
    let text = &name.text;
    let message = text!("there is no type `{text}`", "no existe el tipo `{text}`");
    let kind = a_structure(rules);
    let help = if rules.features.has_imports {
        text!(
            "declare {kind} of this name, or import the file that has it",
            "declara {kind} con este nombre o importa el archivo que la contiene",
            kind
        )
    } else {
        text!("declare {kind} of this name", "declara {kind} con este nombre", kind)
    };
    let problem = Diagnostic::error(codes::UNKNOWN_TYPE, message);
    unknown_or_foreign(problem, name, hint, synonyms::for_type(name, rules), help, rules)
}

pub(crate) fn unknown_member<'a>(
    member: &Name,
    structure: &Name,
    members: impl Iterator<Item = &'a str>,
    hint: Hint<'_>,
    rules: &Rules,
) -> Diagnostic {
    let (text, structure) = (&member.text, &structure.text);
    let message = text!(
        "`{structure}` has no member `{text}`",
        "`{structure}` no tiene ningún miembro `{text}`"
    );
    let help =
        listed(members).unwrap_or_else(|| text!("it has no members at all", "no tiene miembros"));
    unknown(Diagnostic::error(codes::UNKNOWN_MEMBER, message), member, hint, help, rules)
}

pub(crate) fn method_not_called(method: &Name, owner: &str, rules: &Rules) -> Diagnostic {
    let text = &method.text;
    let message = text!("`{text}` is a method of `{owner}`", "`{text}` es un método de `{owner}`");
    Diagnostic::error(codes::UNKNOWN_MEMBER, message)
        .at(method.span, text!("it has to be called", "hay que llamarlo"))
        .with_fix(write_instead(method.span, &rules.words.call(text, "")))
}

pub(super) fn did_you_mean(name: &Name, similar: &str) -> Fix {
    let title = text!("did you mean `{similar}`?", "¿quisiste decir `{similar}`?");
    Fix::likely(title, [Edit::new(name.span, similar)])
}

/// A call to the built-in that does an action, if the language has one.
pub(super) fn method_for(action: Action, arguments: &str, rules: &Rules) -> Option<String> {
    let method = rules.builtins.iter().find(|builtin| builtin.action == action)?;
    Some(rules.words.call(method.name, arguments))
}

fn has_classes(rules: &Rules) -> bool {
    rules.features.structures == Structures::Classes
}

fn a_structure(rules: &Rules) -> Text {
    if has_classes(rules) {
        text!("a class", "una clase")
    } else {
        text!("a structure", "una estructura")
    }
}

/// Advice on another language's word counts for more than a likeness of spelling.
fn unknown_or_foreign(
    problem: Diagnostic,
    name: &Name,
    hint: Hint<'_>,
    advice: Option<Advice>,
    help: Text,
    rules: &Rules,
) -> Diagnostic {
    let is_built_in = |word: &str| {
        rules.builtins.iter().any(|it| it.name == word) || rules.words.types().any(|it| it == word)
    };
    let hint = match (hint, advice) {
        (Hint::Similar(own), Some(advice)) if !is_built_in(own) => match advice {
            Advice::Write { span, word, .. } if !own.eq_ignore_ascii_case(&name.text) => {
                Hint::Foreign(Advice::Write { span, word, certain: false })
            }
            _ => Hint::Similar(own),
        },
        (Hint::None | Hint::Similar(_), Some(advice)) => Hint::Foreign(advice),
        (hint, _) => hint,
    };
    unknown(problem, name, hint, help, rules)
}

fn unknown(
    problem: Diagnostic,
    name: &Name,
    hint: Hint<'_>,
    help: Text,
    rules: &Rules,
) -> Diagnostic {
    let (text, words) = (&name.text, &rules.words);
    let call = words.call(text, "…");
    let problem = problem.at(name.span, text!("unknown name", "nombre desconocido"));
    match hint {
        Hint::None => problem.with_help(help),
        Hint::Similar(similar) => problem.with_fix(did_you_mean(name, similar)),
        Hint::BlockEnded(declared) => problem
            .at(
                declared,
                text!("this one ended with its block", "esta terminó junto con su bloque"),
            )
            .with_help(text!(
                "to use it after the block, declare it before the block",
                "para usarla después del bloque, declárala antes de él"
            )),
        Hint::IsFunction if words.call[0] == "(" => problem.with_help(text!(
            "`{text}` is a function: call it with parentheses, `{call}`",
            "`{text}` es una función: llámala con paréntesis, `{call}`"
        )),
        Hint::IsFunction => problem.with_help(text!(
            "`{text}` is a function: call it as `{call}`",
            "`{text}` es una función: llámala como `{call}`"
        )),
        Hint::IsStructure if rules.features.structures == Structures::Called => {
            problem.with_help(text!(
                "`{text}` is a structure: make one with `{call}`",
                "`{text}` es una estructura: crea una con `{call}`"
            ))
        }
        Hint::IsStructure => {
            let (kind, [open, close]) = (a_structure(rules), words.declaration);
            problem.with_help(text!(
                "`{text}` is {kind}: make one by declaring a variable, as in `{open}{text} x{close}`",
                "`{text}` es {kind}: crea una declarando una variable, como en `{open}{text} x{close}`",
                kind
            ))
        }
        Hint::Foreign(advice) => advice.given_to(problem),
        Hint::IsPrinted => problem.with_help(text!(
            "declare it, with its type, before you use it; if it is a text, put it in quotes: `\"{text}\"`",
            "declárala, con su tipo, antes de usarla; si es un texto, ponlo entre comillas: `\"{text}\"`"
        )),
        Hint::IsVariable(ty) if ty.is_list() && let Some(item) = method_for(Action::ItemAt, "i", rules) => {
            let push = method_for(Action::Call(Routine::Push), "x", rules).unwrap_or_default();
            problem.with_help(text!(
                "`{text}` takes no index: read with `{text}.{item}`, and add with `{text}.{push}`",
                "`{text}` no lleva índice: lee con `{text}.{item}` y agrega con `{text}.{push}`"
            ))
        }
        Hint::IsVariable(ty) if ty.is_array() || ty.is_list() => problem.with_help(text!(
            "`{text}` is an array, and its index goes in square brackets: `{text}[…]`",
            "`{text}` es un arreglo, y su índice va entre corchetes: `{text}[…]`"
        )),
        Hint::IsVariable(Type::INT | Type::FLOAT) if words.call[0] == "(" => problem.with_help(text!(
            "`{text}` is a variable, so it cannot be called; to multiply, write `{text} * (…)`",
            "`{text}` es una variable, así que no se puede llamar; para multiplicar, escribe `{text} * (…)`"
        )),
        Hint::IsVariable(_) => problem.with_help(text!(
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
            "give one of them another name; to assign to a variable again, leave out its type",
            "cambia el nombre en una de las dos declaraciones; para volver a asignar una variable, quita su tipo"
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
    object: Found,
    function: Option<&str>,
    rules: &Rules,
) -> Diagnostic {
    let (text, found, ty) = (&member.text, &object.type_name, object.ty);
    let message = text!(
        "a value of type `{found}` has no member `{text}`",
        "un valor de tipo `{found}` no tiene ningún miembro `{text}`"
    );
    let help = if ty == Type::ANY_OBJECT {
        super::wording::unbox_first()
    } else if has_classes(rules) {
        text!(
            "only an object of a class has fields",
            "solo los objetos de una clase tienen atributos"
        )
    } else if ty.item().unwrap_or(ty.element()).structure().is_some() {
        text!(
            "choose one of the array's elements first, with `[…]`",
            "elige primero un elemento del arreglo, con `[…]`"
        )
    } else {
        text!("only a structure has members", "solo las estructuras tienen miembros")
    };
    let label = if has_classes(rules) {
        object.label()
    } else {
        text!("this is not a structure", "esto no es una estructura")
    };
    let problem = Diagnostic::error(codes::NOT_A_STRUCTURE, message).at(object.span, label);
    let Some(function) = function else { return problem.with_help(help) };
    let (call, [open, close]) = (rules.words.call(function, "…"), rules.words.call);
    let opening = Edit::new(object.span.before(), format!("{function}{open}"));
    let closing = Edit::new(object.span.after().to(member.span), close);
    problem.with_fix(Fix::certain(text!("write `{call}`", "escribe `{call}`"), [opening, closing]))
}

/// In `"$name.txt"`, what follows the value `written` was most likely meant as text.
pub(crate) fn text_taken_for_member(
    member: &Name,
    object: Found,
    written: &str,
    rules: &Rules,
) -> Diagnostic {
    let (text, span) = (&member.text, object.span);
    let title = text!(
        "if `.{text}` is only text, write `$({written}).{text}`",
        "si `.{text}` es solo texto, escribe `$({written}).{text}`"
    );
    let edits = [Edit::new(span.before(), "("), Edit::new(span.after(), ")")];
    not_a_structure(member, object, None, rules)
        .with_help(title.clone())
        .with_fix(Fix::likely(title, edits))
}
