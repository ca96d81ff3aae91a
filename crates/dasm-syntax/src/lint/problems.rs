//! The words for what the lints find. There are none for an instruction that stands nowhere in the
//! text.

use draco_diagnostics::{Diagnostic, Edit, Fix, Sources, Span, Text, shortened, text};

use super::heights::Surplus;
use crate::builtin::Drawing;
use crate::codes;
use crate::instruction::{Area, Callee, Instruction, Operation, Pc, Slot};
use crate::module::{Addressing, Module};
use crate::problem::LONGEST_MENTION;

pub(super) fn partly_staged(span: Span, drawing: Drawing, staged: u32) -> Diagnostic {
    let (name, takes) = (drawing.name(), drawing.arguments());
    let message = text!(
        "`${name}` takes {takes} arguments, and here it is given {staged}",
        "`${name}` recibe {takes} argumentos, y aquí se le dan {staged}"
    );
    Diagnostic::warning(codes::PARTLY_STAGED, message)
        .at(span, fails_here())
        .with_help(text!(
            "stage each with `Set_local $calc`, after any other call: a call takes all that are staged",
            "prepara cada uno con `Set_local $calc`, después de las demás llamadas: cada llamada se lleva todos los preparados"
        ))
}

pub(super) fn impossible_cell(span: Span, number: f64) -> Diagnostic {
    let number = shortened(&number.to_string(), LONGEST_MENTION);
    let message = text!("there is no cell {number}", "no existe la celda {number}");
    Diagnostic::warning(codes::IMPOSSIBLE_CELL, message)
        .at(span, fails_here())
        .with_help(text!(
            "cells are numbered 0, 1, 2 and so on; a compiler often writes -1 for a name that it has not found",
            "las celdas se numeran 0, 1, 2, etc.; un compilador suele escribir -1 cuando no encuentra un nombre"
        ))
}

/// Of the labels that stand for `pc`, one that is named by an instruction `before` it, or else any.
fn label_at(module: &Module, pc: Pc, before: &[Pc]) -> Option<Span> {
    let named = before.iter().filter_map(|&jump| module.code()[jump].label());
    let named = named.map(|label| &module.labels[label.0 as usize]);
    named.chain(&module.labels).find(|label| label.target == pc)?.span
}

fn fails_here() -> Text {
    text!("a run that gets here fails", "la ejecución falla si llega aquí")
}

/// `call` is the one through which the function of `pc` was reached.
pub(super) fn too_few(
    module: &Module,
    sources: &Sources,
    pc: Pc,
    [takes, found]: [i64; 2],
    call: Option<Pc>,
) -> Option<Diagnostic> {
    let span = module.span(pc)?;
    let words = Vec::from_iter(sources.slice(span).split_whitespace());
    let written = shortened(&words.join(" "), LONGEST_MENTION);
    let takes = values(Surplus { count: takes, is_staged: false });
    let message = text!(
        "an operand is missing: `{written}` takes {takes}",
        "falta un operando: `{written}` toma {takes}",
        takes
    );
    let label = match found {
        0 => text!("the operand stack is empty here", "aquí la pila de operandos está vacía"),
        _ => text!(
            "the operand stack has only {found} here",
            "aquí la pila de operandos solo tiene {found}"
        ),
    };
    let warning = Diagnostic::warning(codes::TOO_FEW_OPERANDS, message)
        .at(span, label)
        .with_help(advice_for(module.code()[pc], module.addressing()));
    Some(match call.and_then(|call| module.span(call)) {
        Some(call) => {
            warning.at(call, text!("when called from here", "cuando se llama desde aquí"))
        }
        None => warning,
    })
}

fn advice_for(instruction: Instruction, addressing: Addressing) -> Text {
    match instruction {
        Instruction::Operate(Operation::Print) => text!(
            "push the format and then the value, as in `\"%d\" 7 Print`",
            "mete el formato y luego el valor, como en `\"%d\" 7 Print`"
        ),
        Instruction::Set(Area::Global, Slot::Calc) | Instruction::Tee(Area::Global, Slot::Calc) => {
            text!("push the address and then the value", "mete la dirección y luego el valor")
        }
        Instruction::Set(_, Slot::Calc) | Instruction::Tee(_, Slot::Calc)
            if addressing == Addressing::Flat =>
        {
            text!(
                "push the address and then the value: with flat addressing, this stages no argument",
                "mete la dirección y luego el valor: con direccionamiento plano, esto no prepara un argumento"
            )
        }
        Instruction::Call(Callee::Function(_)) => text!(
            "the function pops values that it did not push: push them before the call",
            "la función saca valores que ella no metió: mételos antes de la llamada"
        ),
        _ => text!(
            "push what is missing before this; a result in `$ret` is pushed by `Get_local $ret`",
            "mete antes lo que falta; un resultado que está en `$ret` se mete con `Get_local $ret`"
        ),
    }
}

/// A loop comes round to its `start` after `from`, with so many more values.
pub(super) fn leak(module: &Module, from: Pc, start: Pc, surplus: Surplus) -> Option<Diagnostic> {
    let amount = values(surplus);
    let (message, help) = if surplus.count < 0 {
        let message = text!(
            "each turn of this loop takes {amount} more than it leaves",
            "cada vuelta de este ciclo toma {amount} más de lo que deja",
            amount
        );
        (
            message,
            text!("push inside the loop all that it uses", "mete dentro del ciclo todo lo que usa"),
        )
    } else {
        let message = text!(
            "each turn of this loop leaves {amount} behind",
            "cada vuelta de este ciclo deja {amount} de sobra",
            amount
        );
        (message, how_to_drop(surplus))
    };
    let warning = Diagnostic::warning(codes::LEAKING_LOOP, message)
        .at(module.span(from)?, text!("a turn ends here", "aquí termina una vuelta"))
        .at(
            label_at(module, start, &[from])?,
            text!("a turn starts here", "aquí empieza una vuelta"),
        );
    Some(warning.with_help(help))
}

/// Two `paths` reach `pc` with unequal heights. The higher comes first.
pub(super) fn uneven(
    module: &Module,
    pc: Pc,
    paths: [Pc; 2],
    surplus: Surplus,
) -> Option<Diagnostic> {
    let amount = values(surplus);
    let message = text!(
        "the paths to this label disagree on the height of the stack, by {amount}",
        "los caminos a esta etiqueta no coinciden en la altura de la pila, por {amount}",
        amount
    );
    let warning = Diagnostic::warning(codes::UNEVEN_HEIGHTS, message)
        .at(label_at(module, pc, &paths)?, text!("they meet here", "se juntan aquí"))
        .at(module.span(paths[0])?, text!("this one brings more", "este trae más"))
        .at(module.span(paths[1])?, text!("this one brings fewer", "este trae menos"));
    Some(warning.with_help(text!(
        "make every path leave the same number of values",
        "haz que todos los caminos dejen la misma cantidad de valores"
    )))
}

fn how_to_drop(surplus: Surplus) -> Text {
    match surplus.is_staged {
        true => text!(
            "only a `Call` takes staged arguments; if `Set_local $calc` is meant to store at an address, use `--addressing flat`",
            "solo un `Call` se lleva los argumentos preparados; si `Set_local $calc` debe guardar en una dirección, usa `--addressing flat`"
        ),
        false => text!(
            "look for a value that nothing uses, or a `Tee` that should be a `Set`; to drop a value, set a spare cell to it",
            "busca un valor que nadie usa, o un `Tee` que debería ser `Set`; para descartar un valor, guárdalo en una celda libre"
        ),
    }
}

fn values(Surplus { count, is_staged }: Surplus) -> Text {
    match (count.abs(), is_staged) {
        (1, false) => text!("1 operand", "1 operando"),
        (1, true) => text!("1 staged argument", "1 argumento preparado"),
        (count, false) => text!("{count} operands", "{count} operandos"),
        (count, true) => text!("{count} staged arguments", "{count} argumentos preparados"),
    }
}

pub(super) fn bitwise_not(span: Span) -> Diagnostic {
    let message = text!(
        "`Not` flips bits, so it does not negate a condition",
        "`Not` invierte bits, así que no niega una condición"
    );
    Diagnostic::warning(codes::BITWISE_NOT, message)
        .at(span, text!("1 becomes -2 and 0 becomes -1: both true", "1 da -2 y 0 da -1: ambos verdaderos"))
        .with_help(text!(
            "write `Eqz`, or run with `--not logical`; if you mean the bits, `--not bitwise` says so",
            "escribe `Eqz`, o ejecuta con `--not logical`; si quieres los bits, dilo con `--not bitwise`"
        ))
        .with_fix(Fix::likely(text!("write `Eqz`", "escribe `Eqz`"), [Edit::new(span, "Eqz")]))
}

pub(super) fn unspecified_power(span: Span) -> Diagnostic {
    unspecified("Pot", span).with_help(text!(
        "work out the power with `Mult` in a loop",
        "calcula la potencia con `Mult` en un ciclo"
    ))
}

pub(super) fn unspecified_builtin(name: &str, span: Span) -> Diagnostic {
    unspecified(&format!("${name}"), span).with_help(text!(
        "write a `Function ${name}` of your own: the specification provides only the drawing calls",
        "escribe tu propia `Function ${name}`: la especificación solo da las llamadas de dibujo"
    ))
}

fn unspecified(name: &str, span: Span) -> Diagnostic {
    let message =
        text!("`{name}` is not in the specification", "`{name}` no está en la especificación");
    Diagnostic::error(codes::UNSPECIFIED, message)
        .at(span, text!("refused by `--no-builtins`", "rechazado por `--no-builtins`"))
}
