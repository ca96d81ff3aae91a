//! Parentheses where Armus has square brackets. Expects balanced brackets.

use draco_diagnostics::Diagnostic;
use draco_syntax::token::{Kind, Token};

use crate::problems;

/// The methods of `Sistema` that the language's formal grammar writes with parentheses.
const NUMERIC: [&str; 8] =
    ["parteEntera", "esPar", "decimalBin", "absoluto", "mayor", "menor", "potencia", "modulo"];

/// Reads the parentheses of a call or of a header as square brackets.
pub(crate) fn square(tokens: &mut [Token<'_>], diagnostics: &mut Vec<Diagnostic>) {
    let mut open = Vec::new();
    for close in 0..tokens.len() {
        match tokens[close].text {
            "(" => open.push(close),
            ")" if let Some(open) = open.pop().filter(|&at| takes_brackets(&tokens[..at])) => {
                if !is_numeric(&tokens[..open]) && !tokens[close].damaged {
                    diagnostics.push(problems::parentheses(tokens[open].span, tokens[close].span));
                }
                (tokens[open].text, tokens[close].text) = ("[", "]");
            }
            _ => {}
        }
    }
}

fn takes_brackets(before: &[Token<'_>]) -> bool {
    before.last().is_some_and(|word| {
        word.kind == Kind::Name
            || matches!(word.text, "si" | "mientras" | "para" | "paraCada" | "probar")
    })
}

fn is_numeric(before: &[Token<'_>]) -> bool {
    matches!(before, [.., object, _, method] if object.is("Sistema") && NUMERIC.contains(&method.text))
}
