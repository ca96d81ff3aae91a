//! Reads habits from Java as what was meant. Expects balanced brackets.

use draco_diagnostics::Diagnostic;
use draco_syntax::problems::slips::capital_entry;
use draco_syntax::token::{Kind, Token, after_group, remove};

use crate::dialect::DIALECT;
use crate::problems;

pub(crate) fn rewrite(tokens: &mut Vec<Token<'_>>, diagnostics: &mut Vec<Diagnostic>) {
    capital_main(tokens, diagnostics);
    let mut spare = Vec::new();
    for at in 1..tokens.len() - 1 {
        if tokens[at].is("(") && tokens[at - 1].is("for") {
            let Some(name) = loop_variable(&tokens[at..]).map(|name| at + name) else { continue };
            let close = after_group(tokens, at) - 1;
            let [open, variable, in_] = [at, name, name + 1].map(|at| tokens[at]);
            let start = tokens[at - 1].span.after().to(in_.span);
            diagnostics.push(problems::loop_in_parentheses(
                open.span,
                start,
                variable.text,
                tokens[close].span,
            ));
            tokens[name + 1] = Token { kind: Kind::Name, text: "in", ..in_ };
            spare.extend((at..name).chain([close]));
        } else if starts_new(&tokens[at..]) {
            let (new, ty) = (tokens[at], tokens[at + 1]);
            if tokens[at + 2].is("(") {
                diagnostics.push(problems::new_structure(new.span, ty.span));
                spare.push(at);
            } else {
                diagnostics.push(problems::brackets_after_name(new.span.to(tokens[at + 2].span)));
                tokens[at] = Token::invalid(new.span);
                spare.extend(at + 1..after_group(tokens, at + 2));
            }
        }
    }
    remove(tokens, spare);
}

/// C#'s `void Main()` is the entry, if there is no `main` and nothing calls it.
fn capital_main(tokens: &mut [Token<'_>], diagnostics: &mut Vec<Diagnostic>) {
    let is_function =
        |&at: &usize| matches!(tokens[at].text, "main" | "Main") && tokens[at + 1].is("(");
    let functions: Vec<_> = (0..tokens.len() - 1).filter(is_function).take(2).collect();
    if let [at] = functions[..]
        && at > 0
        && tokens[at].is("Main")
        && tokens[at - 1].is("void")
        && tokens[at + 2].is(")")
    {
        diagnostics.push(capital_entry(DIALECT.name, tokens[at], "main"));
        tokens[at].text = "main";
    }
}

/// Where the `x` is in a header that starts as `(x in`, `(int x in` or `(int[] x :`.
fn loop_variable(header: &[Token<'_>]) -> Option<usize> {
    let is_name = |at: usize| matches!(&header[at..], [name, next, ..] if name.kind == Kind::Name && matches!(next.text, "in" | ":"));
    let brackets = header[2..].iter().take_while(|token| matches!(token.text, "[" | "]")).count();
    [1, 2 + brackets].into_iter().find(|&at| header[1].is_word() && is_name(at))
}

/// `new A(` or `new int[`.
fn starts_new(rest: &[Token<'_>]) -> bool {
    matches!(rest, [new, ty, open, ..] if new.is("new") && ty.is_word() && !ty.starts_line && matches!(open.text, "(" | "["))
}
