//! A missing `;` that the grammar could not be sure of, or would miss by reading the next line as
//! more of the statement. Expects balanced brackets.

use draco_diagnostics::Diagnostic;
use draco_syntax::lookahead::function_name;
use draco_syntax::problems::syntax::missing_semicolon;
use draco_syntax::token::{Kind, Token};

use crate::dialect::DIALECT;
use crate::lexicon::is_entry;

pub(super) fn complete(tokens: &mut Vec<Token<'_>>, diagnostics: &mut Vec<Diagnostic>) {
    let mut cuts = Vec::new();
    // For each open bracket, its index.
    let mut open: Vec<usize> = Vec::new();
    let mut gives_no_value = false;
    for at in 0..tokens.len() - 1 {
        let (token, rest) = (tokens[at], &tokens[at + 1..]);
        let mut closes_header = false;
        match token.kind {
            Kind::Open => open.push(at),
            Kind::Close => {
                let word = open.pop().and_then(|opener| tokens[..opener].last());
                closes_header =
                    word.is_some_and(|it| matches!(it.text, "si" | "mientras" | "para"));
                gives_no_value &= !(open.is_empty() && token.is("}"));
            }
            _ if open.is_empty() => {
                let is_bare_entry = is_entry(&token) && (at == 0 || !tokens[at - 1].is_word());
                gives_no_value |= is_bare_entry
                    || (token.is("vacio") && function_name(&DIALECT, &tokens[at..]).is_some());
            }
            _ => {}
        }
        if !open.last().is_some_and(|&opener| tokens[opener].is("{")) {
            continue;
        }
        let is_cut = match token.text {
            _ if !rest[0].starts_line => {
                starts_else(rest) && may_end_statement(&token) && !closes_header
            }
            "retornar" => gives_no_value && DIALECT.starts_expression(rest),
            _ => starts_prefix_step(rest) && may_end_statement(&token) && !closes_header,
        };
        if is_cut && !token.damaged {
            diagnostics.push(missing_semicolon(token.span, true));
            cuts.push(at);
        }
    }
    if !cuts.is_empty() {
        let completed = tokens.iter().enumerate().flat_map(|(at, &token)| {
            let end = cuts.binary_search(&at).ok().map(|_| Token::symbol(";", token.span.after()));
            [token].into_iter().chain(end)
        });
        *tokens = completed.collect();
    }
}

fn starts_else(rest: &[Token<'_>]) -> bool {
    rest[0].is("sino") && !rest[1].starts_line && (rest[1].is_word() || rest[1].is("{"))
}

fn starts_prefix_step(rest: &[Token<'_>]) -> bool {
    matches!(rest[0].text, "++" | "--") && rest[1].kind == Kind::Name && !rest[1].starts_line
}

fn may_end_statement(token: &Token<'_>) -> bool {
    match token.kind {
        Kind::Symbol => matches!(token.text, "++" | "--"),
        _ => !matches!(token.text, "{" | "}" | "sino" | "do"),
    }
}
