//! Words and signs brought from other languages.
//!
//! Each is reported and replaced by what was meant, so that the grammar reads on undisturbed. A word
//! counts only where it could not be a variable.

use draco_diagnostics::{Diagnostic, Span, closest};
use draco_syntax::parsing::span_of;
use draco_syntax::token::{Kind, Token, after_group};

use super::words::is_assignment_sign;
use crate::problems::syntax::{self, Absent};

/// Mends operators. This comes before the limits are checked, so that they count `and` as a link.
pub(super) fn mend_operators(tokens: &mut [Token<'_>], diagnostics: &mut Vec<Diagnostic>) {
    for at in 1..tokens.len() - 1 {
        let [previous, token, next] = [tokens[at - 1], tokens[at], tokens[at + 1]];
        let is_infix = ends_value(&previous) && !token.starts_line;
        let is_prefix = (previous.is("(") || previous.kind == Kind::Symbol)
            && !matches!(next.kind, Kind::Symbol | Kind::Close);
        let (meant, certain) = match token.text {
            "===" => ("==", true),
            "!==" | "<>" => ("!=", true),
            "=>" => (">=", false),
            "=<" => ("<=", false),
            "**" => ("^", true),
            "&" => ("&&", false),
            "|" => ("||", false),
            "and" if is_infix => ("&&", true),
            "or" if is_infix => ("||", true),
            "not" if is_prefix => ("!", false),
            _ => continue,
        };
        diagnostics.push(syntax::foreign_word(token.span, token.text, meant, certain));
        tokens[at] = stand_in(meant, token.span, token.starts_line);
    }
}

/// Mends the statements of balanced tokens. Returns the spans of those that it replaced, which the
/// scanner may have blamed as well.
pub(super) fn mend_statements(
    tokens: &mut Vec<Token<'_>>,
    diagnostics: &mut Vec<Diagnostic>,
) -> Vec<Span> {
    let mut mended: Vec<Token<'_>> = Vec::with_capacity(tokens.len());
    let mut explained = Vec::new();
    let (mut at, mut condition_end) = (0, 0);
    while at < tokens.len() {
        let (rest, previous) = (&tokens[at..], mended.last());
        let first = rest[0];
        if first.is("(") && previous.is_some_and(|it| matches!(it.text, "if" | "elif" | "while")) {
            condition_end = after_group(tokens, at);
        }
        match find(rest, previous) {
            None if at < condition_end && is_assignment_sign(&first) => {
                diagnostics.push(syntax::assignment_in_condition(first.span));
                mended.push(Token { text: "==", ..first });
                at += 1;
            }
            None => {
                if first.kind == Kind::Invalid && first.text.starts_with("Math.") {
                    diagnostics.push(syntax::foreign_library(first.span, first.text));
                    explained.push(first.span);
                }
                mended.push(first);
                at += 1;
            }
            Some(Slip::Replace { length, with, certain }) => {
                let span = span_of(&rest[..length]);
                let written: Vec<_> = rest[..length].iter().map(|token| token.text).collect();
                diagnostics.push(syntax::foreign_word(span, &written.join(" "), with, certain));
                explained.push(span);
                for (index, word) in with.split(' ').enumerate() {
                    mended.push(stand_in(word, span, first.starts_line && index == 0));
                }
                at += length;
            }
            Some(Slip::Drop { length, absent }) => {
                diagnostics.push(syntax::absent_feature(first.span, first.text, absent));
                // The grammar skips this as one broken statement, and so excuses its names.
                let names = rest[1..length].iter().filter(|token| token.kind == Kind::Name);
                mended.push(Token { starts_line: true, ..Token::invalid(first.span) });
                mended.extend(names.map(|&name| Token { starts_line: false, ..name }));
                mended.push(stand_in(";", rest[length - 1].span, false));
                at += length;
            }
        }
    }
    *tokens = mended;
    explained
}

enum Slip {
    /// The next `length` tokens stand for the words of `with`.
    Replace { length: usize, with: &'static str, certain: bool },
    /// The next `length` tokens are a statement that the language does not have.
    Drop { length: usize, absent: Absent },
}

fn certainly(with: &'static str) -> Option<Slip> {
    Some(Slip::Replace { length: 1, with, certain: true })
}

fn probably(with: &'static str) -> Option<Slip> {
    Some(Slip::Replace { length: 1, with, certain: false })
}

fn ends_value(token: &Token<'_>) -> bool {
    !matches!(token.kind, Kind::Symbol | Kind::Open | Kind::Keyword) && !token.is("}")
        || matches!(token.text, "true" | "false")
}

fn find(rest: &[Token<'_>], previous: Option<&Token<'_>>) -> Option<Slip> {
    let first = rest[0];
    let starts_statement = previous.is_none_or(|it| {
        matches!(it.text, ";" | "{" | "}" | "(" | ")") || ends_value(it) && first.starts_line
    });
    match first.kind {
        Kind::Name if starts_statement => statement(rest, previous.is_some_and(|it| it.is("("))),
        // The scanner takes a name with a point in it for one invalid token.
        Kind::Invalid if rest[1].is("(") => match first.text.to_lowercase().as_str() {
            "console.log" | "system.out.println" | "console.writeline" => certainly("Print"),
            "document.write" | "system.out.print" => probably("Print"),
            _ => None,
        },
        _ => None,
    }
}

/// A slip in a statement that starts with a name. In parentheses only a declaration can start.
fn statement(rest: &[Token<'_>], in_parentheses: bool) -> Option<Slip> {
    let (word, next) = (rest[0].text.to_lowercase(), rest[1]);
    let precedes_name = next.kind == Kind::Name && !next.starts_line;
    let ends = next.is(";") || next.is("}") || next.starts_line && next.is_word();
    let drop = |length, absent| Some(Slip::Drop { length, absent });
    match word.as_str() {
        "let" | "const" | "int" | "long" | "float" | "double" | "char" | "bool" | "boolean"
        | "string" | "entero" | "decimal" | "caracter" | "booleano" | "cadena"
            if precedes_name =>
        {
            certainly("var")
        }
        _ if precedes_name && closest(&word, ["var"]).is_some() => probably("var"),
        _ if in_parentheses => None,
        "else" | "sino" if next.is("if") || next.is("si") => {
            Some(Slip::Replace { length: 2, with: "elif", certain: true })
        }
        "else" | "sino" if next.is("{") || next.is_word() => certainly("if not"),
        "break" | "detener" | "romper" if ends => certainly("Smash"),
        "continue" | "continuar" if ends => drop(1, Absent::Continue),
        "function" if precedes_name => drop(block_end(rest, 2)?, Absent::Functions),
        "switch" | "selecciona" => drop(block_end(rest, 1)?, Absent::Switch),
        "do" if next.is("{") => {
            let end = after_group(rest, 1);
            let has_condition = rest[end].is("while") && rest[end + 1].is("(");
            drop(if has_condition { after_group(rest, end + 1) } else { end }, Absent::DoWhile)
        }
        _ if next.is("(") && rest[after_group(rest, 1)].is("{") => match word.as_str() {
            "si" => certainly("if"),
            "elseif" | "elsif" => certainly("elif"),
            "mientras" => certainly("while"),
            "para" => certainly("for"),
            "fi" | "iff" => probably("if"),
            _ => probably(closest(&word, ["elif", "while", "for"])?),
        },
        _ => None,
    }
}

/// The index just past `(...) {...}`, if that is what starts at `open`.
fn block_end(tokens: &[Token<'_>], open: usize) -> Option<usize> {
    let block = tokens[open].is("(").then(|| after_group(tokens, open))?;
    tokens[block].is("{").then(|| after_group(tokens, block))
}

fn stand_in(word: &'static str, span: Span, starts_line: bool) -> Token<'static> {
    let (kind, text) = match word {
        "Print" => (Kind::Name, word),
        "Smash" => (Kind::Keyword, "smash"),
        _ if word.starts_with(char::is_alphabetic) => (Kind::Keyword, word),
        _ => (Kind::Symbol, word),
    };
    Token { kind, text, span, starts_line, damaged: false }
}
