//! The `printf` of C and Java, where its format says just what `imprimir` would print.

use draco_diagnostics::Edit;
use draco_syntax::parsing::span_of;
use draco_syntax::token::{Kind, Token, after_group, arguments, has_damage};

use super::declared::Declared;
use super::operand::{LONGEST_OPERAND, operand_length};

pub(super) struct Joined {
    /// It makes one argument of them all.
    pub(super) edit: Edit,
    /// The end of the line has been taken from the format.
    pub(super) ends_line: bool,
}

/// `rest` starts at the `(` of the arguments. If the call `prints`, a last line end is left out.
///
/// The format may hold `%d`, `%i`, `%c`, `%s`, `%f`, `%.2f` and `%%`.
pub(super) fn join(
    source: &str,
    rest: &[Token<'_>],
    declared: &Declared<'_>,
    prints: bool,
) -> Option<Joined> {
    let rest = &rest[..rest.len().min(LONGEST_OPERAND)];
    let [_, inside @ .., close] = &rest[..after_group(rest, 0)] else { return None };
    let mut values = arguments(inside).into_iter();
    let format = match values.next()? {
        [format] if format.kind == Kind::DoubleQuoted => format.text,
        _ => return None,
    };
    let format = format.strip_prefix('"')?.strip_suffix('"')?;
    let line = format.strip_suffix("\\n").or(format.strip_suffix("%n")).filter(|_| prints);
    let format = line.unwrap_or(format);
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
                let directive = match directive? {
                    '.' => Directive::Fixed(
                        letters
                            .next()
                            .filter(|it| it.is_ascii_digit() && letters.next() == Some('f'))?,
                    ),
                    'f' => Directive::Fixed('6'),
                    letter => Directive::Plain(letter),
                };
                parts.push(converted(source, directive, values.next()?, declared)?);
            }
        }
    }
    if !text.is_empty() || parts.is_empty() {
        parts.push(format!("\"{text}\""));
    }
    let is_text = |at: usize| {
        parts.get(at).is_some_and(|it| it.starts_with('"') || it.starts_with("formato("))
    };
    if parts[0] == "\"\"" && (is_text(1) || is_text(2)) {
        parts.remove(0);
    }
    let edit = Edit::new(span_of(inside), parts.join(" + "));
    values.next().is_none().then_some(Joined { edit, ends_line: line.is_some() })
}

enum Directive {
    Plain(char),
    /// With the digit that counts its decimals.
    Fixed(char),
}

/// A value as an operand of `+` that prints as the directive says.
fn converted(
    source: &str,
    directive: Directive,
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
    let letter = match directive {
        Directive::Plain(letter) => letter,
        Directive::Fixed(decimals) => {
            return (!declared.has("formato")).then(|| format!("formato({text}, {decimals})"));
        }
    };
    match letter {
        'd' | 'i' if is_operand && is_whole => Some(text.to_owned()),
        'd' | 'i' => Some(format!("entero({text})")),
        'c' => Some(format!("caracter({text})")),
        's' if is_operand => Some(text.to_owned()),
        's' => Some(format!("({text})")),
        _ => None,
    }
}
