//! The methods of Java's strings, `Scanner` and `Random`, which D++ has as functions.
//!
//! A call is rewritten when its `)` is met, so that those inside it have been already.

use std::cell::LazyCell;

use draco_diagnostics::{Diagnostic, Edit};
use draco_syntax::lookahead::text_at;
use draco_syntax::parsing::span_of;
use draco_syntax::problems::habits::rewrite as fix;
use draco_syntax::slips::Draft;
use draco_syntax::token::{Kind, Token, Tokens, arguments, has_damage};

use super::declared::Declared;
use super::operand::{LONGEST_OPERAND, operand_start};
use crate::lexicon::LEXICON;
use crate::problems::slips as problems;

/// What a method becomes: `$0` is its object, and `$1` and `$2` are its arguments.
struct Translation {
    template: &'static str,
    /// It has an operator, which may need parentheses.
    is_loose: bool,
    certain: bool,
}

/// `elsewhere` holds the names that the program's other files declare.
pub(super) fn rewrite(
    file: &mut Tokens<'_>,
    elsewhere: &[&str],
    diagnostics: &mut Vec<Diagnostic>,
) {
    let (source, tokens) = (file.source, &file.list);
    if !(0..tokens.len()).any(|at| is_method(tokens, at)) {
        return;
    }
    let declared = LazyCell::new(|| Declared::of(tokens, elsewhere));
    let has_random = tokens.iter().any(|token| token.is("Random"));
    let (mut output, mut open) = (Vec::with_capacity(tokens.len()), Vec::new());
    for (at, &token) in tokens.iter().enumerate() {
        output.push(token);
        match token.text {
            "(" => open.push(output.len() - 1),
            ";" | "{" | "}" => open.clear(),
            _ => {}
        }
        let Some(opener) = token.is(")").then(|| open.pop()).flatten() else { continue };
        let window = output.len().saturating_sub(LONGEST_OPERAND);
        let Some(dot) =
            opener.checked_sub(2).filter(|&dot| dot > window && is_method(&output, dot))
        else {
            continue;
        };
        let Some(start) = operand_start(&output[window..dot]).map(|start| window + start) else {
            continue;
        };
        let (name, span) = (output[dot + 1], span_of(&output[start..]));
        let (before, after) = (text_at(&output, start.wrapping_sub(1)), &tokens[at + 1..]);
        let is_statement = matches!(before, ";" | "{" | "}") && after[0].is(";");
        let values = arguments(&output[opener + 1..output.len() - 1]);
        let mut draft = Draft::new(source, &LEXICON, span);

        let found = translate(name.text, values.len(), has_random, is_statement, after);
        if let Some(found) = found.filter(|_| name.is("pow") == output[dot - 1].is("Math")) {
            let mut parts = vec![draft.part().copy(&output[start..dot])];
            parts.extend(values.iter().map(|value| match value {
                [_, _, ..] if found.encloses_last() && Some(value) == values.last() => {
                    draft.part().write("(").copy(value).write(")")
                }
                _ => draft.part().copy(value),
            }));
            let stands_alone = matches!(before, "(" | "=" | "," | "retornar")
                && matches!(after[0].text, ")" | "," | ";");
            let [left, right] = if found.is_loose && !stands_alone { ["(", ")"] } else { ["", ""] };
            draft = draft
                .write(left)
                .fill(found.template, &parts.iter().collect::<Vec<_>>())
                .write(right);
            let is_hidden = draft
                .tokens
                .iter()
                .any(|it| it.kind == Kind::Name && it.span == span && declared.has(it.text));
            let has_comment =
                file.comments.get(file.comments.partition_point(|it| it.start() < span.start()));
            let has_comment = has_comment.is_some_and(|comment| comment.start() < span.end());
            let certain =
                found.certain && !is_hidden && !has_comment && !has_damage(&output[start..]);
            let whole = if draft.tokens.is_empty() { span.to(after[0].span) } else { span };
            diagnostics.push(problems::method(name).with_fix(fix(
                certain,
                &draft.text,
                [Edit::new(whole, &draft.text)],
            )));
        } else {
            diagnostics.push(problems::unknown_method(name));
        }
        if draft.tokens.is_empty() {
            draft.tokens.push(Token::invalid(span));
        }
        draft.tokens[0].starts_line = output[start].starts_line;
        output.splice(start.., draft.tokens);
    }
    file.list = output;
}

/// Whether the `.` of `.name(` is at `dot`.
fn is_method(tokens: &[Token<'_>], dot: usize) -> bool {
    matches!(&tokens[dot..], [dot, name, open, ..] if dot.is(".") && name.kind == Kind::Name && open.is("(") && name.touches(open) && !open.damaged)
}

/// `after` are the tokens that follow the call.
fn translate(
    method: &str,
    arguments: usize,
    has_random: bool,
    is_statement: bool,
    after: &[Token<'_>],
) -> Option<Translation> {
    let exact = |template| Translation { template, is_loose: false, certain: true };
    let loose = |template| Translation { is_loose: true, ..exact(template) };
    let likely = |template| Translation { certain: false, ..exact(template) };
    Some(match (method, arguments) {
        ("length" | "size", 0) => exact("longitud($0)"),
        ("charAt", 1) => exact("$0[$1]"),
        ("equals", 1) => exact("iguales($0, $1)"),
        ("equalsIgnoreCase", 1) => exact("iguales(minusculas($0), minusculas($1))"),
        // Java gives any number, of which only the sign is the same.
        ("compareTo", 1) => {
            Translation { certain: text_at(after, 1) == "0", ..exact("comparar($0, $1)") }
        }
        ("substring", 1) => exact("subcadena($0, $1)"),
        ("substring", 2) => exact("subcadena($0, $1, $2)"),
        ("indexOf", 1) => exact("buscar($0, $1)"),
        ("contains", 1) => loose("buscar($0, $1) >= 0"),
        ("startsWith", 1) => loose("buscar($0, $1) == 0"),
        ("isEmpty", 0) => loose("longitud($0) == 0"),
        ("concat", 1) => loose("$0 + $1"),
        ("toUpperCase", 0) => exact("mayusculas($0)"),
        ("toLowerCase", 0) => exact("minusculas($0)"),
        ("trim" | "strip", 0) => exact("recortar($0)"),
        ("toString", 0) => likely("cadena($0)"),
        ("pow", 2) => loose("decimal($1) ^ $2"),
        ("nextInt", 1) => exact("aleatorio(0, $1 - 1)"),
        ("nextInt", 0) => exact("leerEntero()"),
        ("nextDouble" | "nextFloat", 0) => {
            Translation { certain: !has_random, ..exact("leerDecimal()") }
        }
        // After a number, D++ has dropped the end of the line already.
        ("nextLine", 0) if is_statement => likely(""),
        ("nextLine", 0) => exact("leerCadena()"),
        ("next", 0) => likely("leerCadena()"),
        ("hasNext", 0) => exact("hayEntrada()"),
        ("hasNextInt" | "hasNextDouble" | "hasNextLine", 0) => likely("hayEntrada()"),
        ("close", 0) if is_statement => exact(""),
        _ => return None,
    })
}

impl Translation {
    /// Whether the last argument is an operand that binds more tightly than its own operators may.
    fn encloses_last(&self) -> bool {
        self.template.ends_with(" $1") || self.template.ends_with("^ $2")
    }
}
