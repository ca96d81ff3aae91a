//! Operators on types that they do not apply to.

use draco_diagnostics::{Diagnostic, Span, Text, text};
use draco_syntax::tree::BinaryOp;

use super::names::method_for;
use super::types::Found;
use super::wording::not_in_specification;
use crate::codes;
use crate::rules::{Action, Arithmetic, Rules, Words};
use crate::types::Type;

/// An operator, as it is written, between two values.
pub(crate) struct Operands<'a> {
    pub(crate) operator: BinaryOp,
    pub(crate) sign: &'a str,
    pub(crate) span: Span,
    /// The left operand is a text that has a value joined to it.
    pub(crate) follows_join: bool,
    pub(crate) left: Found,
    pub(crate) right: Found,
}

impl Operands<'_> {
    fn either(&self, test: impl Fn(Type) -> bool) -> bool {
        test(self.left.ty) || test(self.right.ty)
    }
}

pub(crate) fn invalid(operands: Operands<'_>, rules: &Rules) -> Diagnostic {
    let Operands { sign, span, left, right, .. } = &operands;
    let (first, second) = (&left.type_name, &right.type_name);
    let message = text!(
        "`{sign}` cannot be used between `{first}` and `{second}`",
        "no se puede usar `{sign}` entre `{first}` y `{second}`"
    );
    let label = text!(
        "`{first}` on its left, `{second}` on its right",
        "`{first}` a su izquierda, `{second}` a su derecha"
    );
    let problem = Diagnostic::error(codes::INVALID_OPERANDS, message).at(*span, label);
    match advice(&operands, rules) {
        Some(advice) => problem.with_help(advice),
        None => problem,
    }
}

fn advice(operands: &Operands<'_>, rules: &Rules) -> Option<Text> {
    use BinaryOp::{Add, And, Greater, GreaterOrEqual, Less, LessOrEqual, Or};
    let Words { bool, int, and, join, .. } = &rules.words;
    let (types, sign) = ((operands.left.ty, operands.right.ty), operands.sign);
    let is_number = |ty| matches!(ty, Type::INT | Type::FLOAT);
    Some(match operands.operator {
        Or if types.0 == Type::BOOL => text!(
            "each side must be `{bool}`, such as a whole comparison: `x == 1 {sign} x == 2`",
            "cada lado debe ser `{bool}`, como una comparación completa: `x == 1 {sign} x == 2`"
        ),
        And | Or => text!(
            "each side must be `{bool}`, such as a whole comparison: `x > 0 {and} x < 9`",
            "cada lado debe ser `{bool}`, como una comparación completa: `x > 0 {and} x < 9`"
        ),
        Less | LessOrEqual | Greater | GreaterOrEqual
            if matches!(types, (Type::BOOL, Type::INT | Type::FLOAT)) =>
        {
            text!(
                "comparisons do not chain: write `a < b {and} b < c`",
                "las comparaciones no se encadenan: escribe `a < b {and} b < c`"
            )
        }
        _ if operands.either(Type::is_array) => text!(
            "work on an array one element at a time, with `[…]`",
            "trabaja con un elemento del arreglo a la vez, con `[…]`"
        ),
        _ if operands.either(Type::is_list) => text!(
            "work on an array one element at a time",
            "trabaja con un elemento del arreglo a la vez"
        ),
        _ if operands.either(|ty| ty.structure().is_some()) => text!(
            "use one of the structure's members, with `.`",
            "usa uno de los miembros de la estructura, con `.`"
        ),
        Add if *join != Some("+")
            && operands.either(|ty| matches!(ty, Type::TEXT | Type::CHAR)) =>
        {
            let joiner = rules.builtins.iter().find(|builtin| builtin.action == Action::Join);
            let joiner = joiner.filter(|_| types == (Type::TEXT, Type::TEXT));
            match join.map(str::to_owned).or(joiner.map(|it| rules.words.call(it.name, "a, b"))) {
                Some(join) => text!("to join them, use `{join}`", "para unirlos, usa `{join}`"),
                None => text!(
                    "to print them together, give each as an argument of its own",
                    "para imprimirlos juntos, pasa cada uno como un argumento aparte"
                ),
            }
        }
        Add if types == (Type::CHAR, Type::CHAR) => text!(
            "to join them, start with the empty text: `\"\" + a + b`",
            "para unirlos, empieza con el texto vacío: `\"\" + a + b`"
        ),
        _ if types == (Type::CHAR, Type::CHAR) && *join == Some("+") => text!(
            "to calculate with their codes, make one of them `{int}` first: `a + 0`",
            "para calcular con sus códigos, convierte antes uno de ellos en `{int}`: `a + 0`"
        ),
        BinaryOp::Power if is_number(types.0) && is_number(types.1) => {
            let call = method_for(Action::Arithmetic(Arithmetic::Power), "a, b", rules)?;
            text!("for a power, write `{call}`", "para una potencia, escribe `{call}`")
        }
        _ if operands.follows_join && is_number(types.1) && *join == Some("+") => text!(
            "its left side is joined to the text first, so add parentheses: `\"…\" + (a {sign} b)`",
            "su lado izquierdo se une antes al texto, así que agrega paréntesis: `\"…\" + (a {sign} b)`"
        ),
        _ if operands.either(is_number) && operands.either(|ty| ty == Type::TEXT) => text!(
            "a text is no number, even if it holds digits: `\"5\"` is a text, and `5` a number",
            "un texto no es un número, aunque tenga dígitos: `\"5\"` es un texto, y `5` un número"
        ),
        _ => return None,
    })
}

pub(crate) fn tolerated(operands: Operands<'_>, words: &Words) -> Diagnostic {
    let Operands { sign, span, left, right, .. } = &operands;
    let (first, second) = (&left.type_name, &right.type_name);
    let message = text!(
        "`{sign}` is used between `{first}` and `{second}`",
        "se usa `{sign}` entre `{first}` y `{second}`"
    );
    let problem =
        Diagnostic::tolerated(codes::TOLERATED_OPERANDS, message).at(*span, not_in_specification());
    let Words { bool, true_, false_, .. } = words;
    match (left.ty, right.ty) {
        (Type::BOOL, Type::BOOL) => problem.with_help(text!(
            "a `{bool}` is a condition by itself: write `x` for `x == {true_}`, and `!x` for `x == {false_}`",
            "un `{bool}` ya es una condición: escribe `x` en vez de `x == {true_}`, y `!x` en vez de `x == {false_}`"
        )),
        (Type::BOOL, Type::TEXT) | (Type::TEXT, Type::BOOL) => problem.with_help(text!(
            "choose the words yourself: `(x ? \"{true_}\" : \"{false_}\")`",
            "elige tú las palabras: `(x ? \"{true_}\" : \"{false_}\")`"
        )),
        _ => problem,
    }
}

pub(crate) fn invalid_operand(sign: &str, span: Span, operand: Found) -> Diagnostic {
    let name = &operand.type_name;
    let message =
        text!("`{sign}` cannot be used on `{name}`", "no se puede usar `{sign}` con `{name}`");
    let label = if sign == "!" {
        text!("`{sign}` needs a condition", "`{sign}` necesita una condición")
    } else {
        text!("`{sign}` needs a number", "`{sign}` necesita un número")
    };
    Diagnostic::error(codes::INVALID_OPERAND, message).at(span, label)
}

/// `exact` is the function that compares texts letter by letter, if the language has one.
pub(crate) fn same_code_sum(sign: Span, sum: u64, exact: Option<&str>) -> Diagnostic {
    let message = text!(
        "these texts differ, yet they count as equal",
        "estas cadenas son distintas, pero cuentan como iguales"
    );
    let label = text!(
        "this compares the sums of their character codes, and both are {sum}",
        "esto compara las sumas de los códigos de sus caracteres, y ambas dan {sum}"
    );
    let diagnostic = Diagnostic::warning(codes::SAME_CODE_SUM, message).at(sign, label);
    match exact {
        Some(exact) => diagnostic.with_help(text!(
            "to compare letter by letter, use `{exact}(a, b)`",
            "para comparar letra por letra, usa `{exact}(a, b)`"
        )),
        None => diagnostic,
    }
}
