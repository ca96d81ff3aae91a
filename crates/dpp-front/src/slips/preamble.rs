//! What Java and C need at the top level and D++ does not: library headers and prototypes.

use std::collections::HashSet;
use std::ops::Range;

use draco_diagnostics::Diagnostic;
use draco_syntax::lookahead::{function_name, text_at};
use draco_syntax::parsing::span_of;
use draco_syntax::token::{self, Token, Tokens, after_group};

use crate::dialect::DIALECT;
use crate::problems::slips as problems;

pub(super) fn remove(tokens: &mut Tokens<'_>, diagnostics: &mut Vec<Diagnostic>) {
    let (source, list) = (tokens.source, &tokens.list);
    let mut removed: Vec<Range<usize>> = Vec::new();
    let mut prototypes = Vec::new();
    let mut defined = HashSet::new();
    let (mut at, mut start, mut depth) = (0, 0, 0_usize);
    while at < list.len() {
        if depth == 0
            && let Some(length) = header_length(&list[at..])
        {
            diagnostics.push(problems::library_header(source, span_of(&list[at..at + length])));
            removed.push(at..at + length);
            at += length;
            start = at;
            continue;
        }
        let token = list[at];
        if depth == 0 && at > start && list[at - 1].is(")") && matches!(token.text, ";" | "{") {
            let name = function_name(&DIALECT, &list[start..]).map(|name| start + name);
            // Where its `{` is missing, a function runs on to the `;` of its first statement.
            let name = name.filter(|name| after_group(&list[..=at], name + 1) == at);
            match name.map(|name| list[name].text) {
                Some(name) if token.is(";") => prototypes.push((name, start..at + 1)),
                name => defined.extend(name),
            }
        }
        // Brackets are not yet balanced, and a spare `)` must not seem to end a function.
        depth += usize::from(token.is("{"));
        depth = depth.saturating_sub(usize::from(token.is("}")));
        at += 1;
        if depth == 0 && matches!(token.text, ";" | "}") {
            start = at;
        }
    }
    for (_, prototype) in prototypes.into_iter().filter(|(name, _)| defined.contains(name)) {
        diagnostics.push(problems::prototype(source, span_of(&list[prototype.clone()])));
        removed.push(prototype);
    }
    token::remove(&mut tokens.list, removed.into_iter().flatten());
}

/// How many tokens make up the `#include <...>`, `import java...;` or `using namespace ...;` here.
fn header_length(rest: &[Token<'_>]) -> Option<usize> {
    let last = match [0, 1, 2].map(|at| text_at(rest, at)) {
        _ if !rest[0].starts_line => return None,
        ["#", "include", "<"] => ">",
        ["import", "java" | "javax", "."] | ["using", "namespace", "std"] => ";",
        _ => return None,
    };
    let mut line = rest[1..].iter().take_while(|token| !token.starts_line);
    line.position(|token| token.is(last)).map(|at| at + 2)
}
