//! A program's text, made fit to stand on one line of a terminal or of a picture.

/// A piece of source, with each line end and the space around it as one space.
pub fn one_line(source: &str) -> String {
    let mut line = String::with_capacity(source.len());
    for part in source.lines().map(str::trim).filter(|part| !part.is_empty()) {
        if !line.is_empty() {
            line.push(' ');
        }
        part.chars()
            .for_each(|next| push_visibly(&mut line, if next == '\t' { ' ' } else { next }));
    }
    line
}

/// A text or a character as a literal, between two of `quote`.
pub fn quoted(value: &str, quote: char) -> String {
    let mut literal = String::from(quote);
    for next in value.chars() {
        if next == quote || next == '\\' {
            literal.push('\\');
        }
        push_visibly(&mut literal, next);
    }
    literal.push(quote);
    literal
}

/// A text with the languages' escape for each character that is [disruptive](is_disruptive).
pub fn visible(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    text.chars().for_each(|next| push_visibly(&mut shown, next));
    shown
}

/// Whether it would break a line, steer a terminal, turn the text around or be refused by XML.
pub fn is_disruptive(character: char) -> bool {
    let reorders = matches!(character, '\u{200E}' | '\u{200F}' | '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}');
    character.is_control() || reorders || matches!(character, '\u{FFFE}' | '\u{FFFF}')
}

fn push_visibly(text: &mut String, next: char) {
    match next {
        '\n' | '\t' | '\r' | '\0' => text.extend(next.escape_debug()),
        _ if is_disruptive(next) => text.push_str(&format!("\\u{:04X}", u32::from(next))),
        _ => text.push(next),
    }
}
