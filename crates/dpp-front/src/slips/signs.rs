//! Signs, and orders of words, that are not quite D++. Expects balanced brackets.

use std::collections::HashSet;

use draco_diagnostics::{Diagnostic, Edit};
use draco_syntax::parsing::span_of;
use draco_syntax::slips::compare;
use draco_syntax::token::{Kind, Token, after_group, has_damage};

use super::operand::{LONGEST_OPERAND, operand_length};
use crate::dialect::DIALECT;
use crate::problems::slips as problems;

pub(super) fn rewrite(tokens: &mut [Token<'_>], diagnostics: &mut Vec<Diagnostic>) {
    let pairs = tokens.array_windows().filter(|[first, _]| first.is("estructura"));
    let structures: HashSet<_> = pairs.map(|[_, name]| name.text).collect();
    for at in 0..tokens.len() - 1 {
        let token = tokens[at];
        match token.text {
            "%" | "+=" | "-=" | "*=" | "/=" => diagnostics.push(problems::extra_operator(token)),
            "!=" => {
                diagnostics.push(problems::not_equal(token.span));
                tokens[at].text = "<>";
            }
            "&" | "|"
                if at > 0 && tokens[at - 1].kind != Kind::Symbol && !tokens[at - 1].is("(") =>
            {
                tokens[at].text = if token.is("&") { "&&" } else { "||" };
                diagnostics.push(problems::single_logical_sign(token, tokens[at].text));
            }
            _ if token.damaged => {}
            "si" | "mientras" | "para" if tokens[at + 1].is("(") => {
                let end = after_group(tokens, at + 1);
                condition(&mut tokens[at..end], diagnostics);
            }
            "=" if matches!(tokens[at + 1].text, "[" | "{") => {
                let end = after_group(tokens, at + 1);
                square_lists(&mut tokens[at..end], diagnostics);
            }
            "(" => cast(&mut tokens[at..], diagnostics),
            name if starts_with_name(tokens, at) && !structures.contains(name) => {
                word_order(&mut tokens[at..], diagnostics);
            }
            _ => {}
        }
    }
}

/// Whether a statement or a parameter starts here with a name, and goes on in the same line.
fn starts_with_name(tokens: &[Token<'_>], at: usize) -> bool {
    let is_start = at == 0 || matches!(tokens[at - 1].text, ";" | "{" | "}" | "(" | ",");
    let next = tokens[at + 1];
    is_start && tokens[at].kind == Kind::Name && !next.starts_line && next.kind != Kind::Symbol
}

/// Reads `=` as `==` in the condition of a header.
fn condition(header: &mut [Token<'_>], diagnostics: &mut Vec<Diagnostic>) {
    let is_counted = header[0].is("para");
    let mut parts = header.split_mut(|token| token.is(";"));
    let condition = parts.nth(usize::from(is_counted)).unwrap_or_default();
    // Where a `para` lacks a `;`, the `=` may be that of its last part.
    if parts.count() == usize::from(is_counted) {
        compare(condition, diagnostics);
    }
}

/// Reads `= [1, 2]` as `= {1, 2}`, and so the lists inside it.
fn square_lists(value: &mut [Token<'_>], diagnostics: &mut Vec<Diagnostic>) {
    // For each open bracket, whether it starts a list.
    let mut lists = vec![true];
    let mut edits = Vec::new();
    for at in 1..value.len() {
        let is_list = match value[at].kind {
            Kind::Open => {
                let starts_item = matches!(value[at - 1].text, "=" | "," | "{");
                let is_list = starts_item && !value[at].is("(") && lists.last() == Some(&true);
                lists.push(is_list);
                is_list
            }
            Kind::Close => lists.pop() == Some(true),
            _ => false,
        };
        if is_list && matches!(value[at].text, "[" | "]") {
            value[at].text = if value[at].is("[") { "{" } else { "}" };
            edits.push(Edit::new(value[at].span, value[at].text));
        }
    }
    if !edits.is_empty() && !has_damage(value) {
        diagnostics.push(problems::square_list(span_of(&value[1..]), edits));
    }
}

/// `(entero) x`.
fn cast(rest: &mut [Token<'_>], diagnostics: &mut Vec<Diagnostic>) {
    if DIALECT.primitive(&rest[1]).is_some()
        && rest[2].is(")")
        && DIALECT.starts_expression(&rest[3..])
    {
        let converts = matches!(rest[1].text, "entero" | "decimal" | "caracter" | "cadena");
        let operand = operand_length(&rest[3..]).map(|length| &rest[3..3 + length]);
        let operand = operand.filter(|operand| converts && !has_damage(operand));
        let (span, ty) = (span_of(&rest[..3]), rest[1].text);
        diagnostics.push(
            match DIALECT.primitive(&rest[1]).and_then(problems::instead_of_conversion) {
                Some(help) => problems::impossible_cast(span, ty, help),
                None => problems::cast(span, ty, operand),
            },
        );
        rest[1] = Token::invalid(rest[1].span);
        rest[3].damaged = true;
    }
}

/// `numero entero = 10;` and `imprimir "hola";`.
fn word_order(rest: &mut [Token<'_>], diagnostics: &mut Vec<Diagnostic>) {
    let (name, next) = (rest[0], rest[1]);
    if DIALECT.primitive(&next).is_some() && matches!(rest[2].text, "=" | ";" | "," | ")") {
        diagnostics.push(problems::name_before_type(name, next));
        rest[0] = Token { starts_line: name.starts_line, ..next };
        rest[1] = Token { starts_line: false, ..name };
    } else if name.is("imprimir") && !next.is("(") && DIALECT.starts_expression(&rest[1..]) {
        let line = rest[1..].iter().take(LONGEST_OPERAND).take_while(|token| !token.starts_line);
        let value = line.take_while(|token| !matches!(token.text, ";" | "}" | "")).count();
        let value =
            Some(&rest[1..=value]).filter(|it| !has_damage(it) && rest[it.len() + 1].is(";"));
        diagnostics.push(problems::print_without_parentheses(name.span, value.map(span_of)));
        rest[0] = Token { starts_line: name.starts_line, ..Token::invalid(name.span) };
    }
}
