//! The `printf` of C and Java, where its format says just what `imprimir` would print.

use draco_diagnostics::Edit;
use draco_syntax::parsing::span_of;
use draco_syntax::token::{Kind, Token, after_group, has_damage};

use super::declared::Declared;
use super::operand::{LONGEST_OPERAND, operand_length};

/// The edit that joins the arguments into one. `rest` starts at their `(`.
///
/// The format must end the line, and may hold `%d`, `%i`, `%c`, `%s` and `%%`.
pub(super) fn join(source: &str, rest: &[Token<'_>], declared: &Declared<'_>) -> Option<Edit> {
    let rest = &rest[..rest.len().min(LONGEST_OPERAND)];
    let [_, inside @ .., close] = &rest[..after_group(rest, 0)] else { return None };
    let mut values = arguments(inside).into_iter();
    let format = match values.next()? {
        [format] if format.kind == Kind::DoubleQuoted => format.text,
        _ => return None,
    };
    let format = format.strip_prefix('"')?.strip_suffix('"')?;
    let format = format.strip_suffix("\\n").or(format.strip_suffix("%n"))?;
    // The text between the tokens could be a comment, which must not be lost.
    let written = &source[rest[0].span.end()..close.span.start()];
    let has_comment = written.replacen(format, "", 1).contains("/*") || written.contains('\n');
    if format.ends_with('\\') || !close.is(")") || has_comment || has_damage(inside) {
        return None;
    }

    let (mut parts, mut text) = (Vec::new(), String::new());
    let mut letters = format.chars();
    while let Some(letter) = letters.next() {
        match (letter == '%').then(|| letters.next()) {
            None | Some(Some('%')) => text.push(letter),
            Some(directive) => {
                // Two numbers at the start would be added up, unless a text comes before them.
                if !text.is_empty() || (parts.is_empty() && format.len() > 2) {
                    parts.push(format!("\"{}\"", std::mem::take(&mut text)));
                }
                parts.push(converted(source, directive?, values.next()?, declared)?);
            }
        }
    }
    if !text.is_empty() || parts.is_empty() {
        parts.push(format!("\"{text}\""));
    }
    if parts.len() > 2 && parts[0] == "\"\"" && parts[2].starts_with('"') {
        parts.remove(0);
    }
    values.next().is_none().then(|| Edit::new(span_of(inside), parts.join(" + ")))
}

fn arguments<'a, 'src>(inside: &'a [Token<'src>]) -> Vec<&'a [Token<'src>]> {
    let mut depth = 0;
    let separates = |token: &Token<'_>| {
        depth += i32::from(token.kind == Kind::Open) - i32::from(token.kind == Kind::Close);
        depth == 0 && token.is(",")
    };
    inside.split(separates).collect()
}

/// A value as an operand of `+` that prints as the directive says.
fn converted(
    source: &str,
    directive: char,
    value: &[Token<'_>],
    declared: &Declared<'_>,
) -> Option<String> {
    let text = &source[value.first()?.span.start()..value.last()?.span.end()];
    let padded = [value, &[Token::symbol(";", value[0].span); 2]].concat();
    let is_operand = value.len() == 1 || operand_length(&padded) == Some(value.len());
    let is_whole = match value[0].kind {
        Kind::Name => declared.is_whole(value[0].text) && !value.iter().any(|it| it.is(".")),
        kind => kind == Kind::Integer,
    };
    match directive {
        'd' | 'i' if is_operand && is_whole => Some(text.to_owned()),
        'd' | 'i' => Some(format!("entero({text})")),
        'c' => Some(format!("caracter({text})")),
        's' if is_operand => Some(text.to_owned()),
        's' => Some(format!("({text})")),
        _ => None,
    }
}
