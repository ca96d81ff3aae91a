//! Passes that read a likely mistake as what was meant, so that the grammar meets only the latter.

use std::collections::HashSet;

use draco_diagnostics::Diagnostic;

use crate::grammar::Dialect;
use crate::lookahead::has_more;
use crate::problems::{slips as problems, statements};
use crate::token::{Kind, Token, Tokens, after_group};

/// Reports and replaces keywords in the wrong letter case, and foreign words and signs. A word that
/// the file seems to declare, or that is declared `elsewhere`, is left alone.
pub fn respell(
    tokens: &mut [Token<'_>],
    dialect: &Dialect,
    elsewhere: &[&str],
    diagnostics: &mut Vec<Diagnostic>,
) {
    let Dialect { lexicon, foreign, .. } = dialect;
    let own_spelling = |token: &Token<'_>| {
        let mut keywords = lexicon.keywords.iter().copied();
        let listed = foreign.iter().find(|(word, _)| token.is(word)).map(|&(_, own)| own);
        listed.or_else(|| keywords.find(|keyword| keyword.eq_ignore_ascii_case(token.text)))
    };
    let mut declared: HashSet<&str> = elsewhere.iter().copied().collect();
    let mut suspects = Vec::new();
    for (at, token) in tokens.iter().enumerate() {
        let may_be_foreign = matches!(token.kind, Kind::Name | Kind::Symbol);
        let Some(own) = may_be_foreign.then(|| own_spelling(token)).flatten() else { continue };
        let previous = tokens[..at].last().filter(|_| !token.starts_line);
        let is_constant = dialect.constant(own).is_some();
        if token.kind == Kind::Symbol {
            suspects.push((at, own));
        } else if is_used_as_name(dialect, previous, &tokens[at + 1..], is_constant) {
            declared.insert(token.text);
        } else {
            suspects.push((at, own));
        }
    }
    suspects.retain(|&(at, _)| !declared.contains(tokens[at].text));
    for (at, own) in suspects {
        diagnostics.push(problems::misspelt(dialect.name, tokens[at], own));
        tokens[at].text = own;
        if lexicon.keywords.contains(&own) {
            tokens[at].kind = Kind::Keyword;
        }
    }
}

/// Whether a word stands where only a name can, rather than a keyword.
fn is_used_as_name(
    dialect: &Dialect,
    previous: Option<&Token<'_>>,
    after: &[Token<'_>],
    is_constant: bool,
) -> bool {
    let next = after[0];
    let follows_type = previous.is_some_and(|previous| {
        let is_else = previous.is(dialect.else_) || previous.text.eq_ignore_ascii_case("else");
        let may_start_statement = is_else || matches!(previous.text, ";" | "{" | "}" | ")" | ":");
        let ends = next.is(";") || next.starts_line;
        let is_typed = dialect.primitive(previous).is_some() && (ends || next.kind != Kind::Name);
        let is_last = ends && !is_constant;
        let is_introduced = (previous.is_word() || previous.is(">")) && next.kind == Kind::Open;
        is_typed || previous.is(".") || ((is_last || is_introduced) && !may_start_statement)
    });
    let is_value = matches!(next.text, "," | ")" | "]" | "+" | "*" | "/" | "==");
    follows_type || matches!(next.text, "=" | ".") || (is_value && !is_constant)
}

/// Reads `=` as `==` in the condition after any of the `words`. Expects balanced brackets.
pub fn compare_in_conditions(
    tokens: &mut [Token<'_>],
    words: &[&str],
    diagnostics: &mut Vec<Diagnostic>,
) {
    for at in 0..tokens.len() - 1 {
        let has_header = matches!(tokens[at + 1].text, "(" | "[") && !tokens[at + 1].damaged;
        if has_header && words.contains(&tokens[at].text) {
            let end = after_group(tokens, at + 1);
            let mut parts = tokens[at..end].split_mut(|token| matches!(token.text, "," | ";"));
            compare(parts.next().unwrap_or_default(), diagnostics);
        }
    }
}

/// Reads every `=` of a condition as `==`.
pub fn compare(condition: &mut [Token<'_>], diagnostics: &mut Vec<Diagnostic>) {
    for token in condition.iter_mut().filter(|token| token.is("=")) {
        diagnostics.push(problems::assignment_in_condition(token.span));
        token.text = "==";
    }
}

/// For a language without characters, reads single quotes as double ones.
pub fn double_quotes(tokens: &mut [Token<'_>], diagnostics: &mut Vec<Diagnostic>) {
    for token in tokens.iter_mut().filter(|token| token.kind == Kind::SingleQuoted) {
        diagnostics.push(problems::single_quotes(*token));
        token.kind = Kind::DoubleQuoted;
    }
}

/// For a language without them, reads `n++` and `n += 2` as assignments.
pub fn spell_out_updates(
    tokens: &mut Vec<Token<'_>>,
    language: &str,
    diagnostics: &mut Vec<Diagnostic>,
) {
    let mut rewritten = Vec::with_capacity(tokens.len());
    let mut at = 0;
    while let Some(&name) = tokens.get(at) {
        let is_first = at == 0
            || name.starts_line
            || matches!(tokens[at - 1].text, ";" | "{" | "}" | "," | ":");
        rewritten.push(name);
        at += 1;
        let [sign, second, next, ..] = tokens[at..] else { continue };
        let is_pair =
            matches!(sign.text, "+" | "-" | "*" | "/") && sign.span.end() == second.span.start();
        let is_last = next.starts_line || next.is(";") || !has_more(&[next]);
        let is_step = matches!(sign.text, "+" | "-") && second.is(sign.text) && is_last;
        if is_first && name.kind == Kind::Name && is_pair && (is_step || second.is("=")) {
            diagnostics.push(problems::short_update(language, name, sign, second));
            rewritten.extend([Token::symbol("=", sign.span), Token { starts_line: false, ..name }]);
            rewritten.extend((!is_step).then_some(sign));
            at += 2;
        }
    }
    *tokens = rewritten;
}

/// For a language whose statements end with their line, reads each `;` as the end of one.
pub fn drop_semicolons(tokens: &mut Vec<Token<'_>>, diagnostics: &mut Vec<Diagnostic>) {
    let mut follows_semicolon = false;
    tokens.retain_mut(|token| {
        token.starts_line |= follows_semicolon;
        follows_semicolon = token.is(";");
        if follows_semicolon {
            diagnostics.push(statements::spare_semicolon(token.span));
        }
        !follows_semicolon
    });
}

/// Moves each item that starts with `word`, and lies in a block, to the end of the file. The block
/// of an item that starts with `holder` and a name keeps its own. Expects balanced brackets.
pub fn hoist(file: &mut Tokens<'_>, word: &str, holder: Option<&str>) {
    let tokens = &mut file.list;
    let mut done = Vec::new();
    // What is read so far of the file and of each item on its way out, with the depth of its start.
    let mut items = vec![(Vec::with_capacity(tokens.len()), 0)];
    let mut holds = Vec::new();
    for (at, &token) in tokens.iter().enumerate() {
        // Where a brace is missing, what seems to lie in a method is more likely the next method.
        let is_doubtful = file.guessed_blocks && holds.first() == Some(&true);
        let is_in_block = holds.last() == Some(&false) && !is_doubtful;
        if token.is(word) && is_in_block && has_body(&tokens[at..]) {
            items.push((Vec::new(), holds.len()));
        }
        match token.kind {
            Kind::Open => holds.push(at >= 2 && Some(tokens[at - 2].text) == holder),
            Kind::Close => drop(holds.pop()),
            Kind::End => items[0].0.append(&mut done),
            _ => {}
        }
        let ends = token.is(";") || (token.is("}") && !tokens[at + 1].is(";"));
        let innermost = items.len() - 1;
        items[innermost].0.push(token);
        if ends && innermost > 0 && items[innermost].1 == holds.len() {
            done.append(&mut items.remove(innermost).0);
        }
    }
    if let [(hoisted, _)] = &mut items[..] {
        *tokens = std::mem::take(hoisted);
    }
}

/// Whether the header that starts here is followed by a block.
fn has_body(rest: &[Token<'_>]) -> bool {
    let mut at = 1;
    while has_more(&rest[at..]) && !matches!(rest[at].text, "{" | ";") && !rest[at].is(rest[0].text)
    {
        at = if rest[at].kind == Kind::Open { after_group(rest, at) } else { at + 1 };
    }
    rest[at].is("{")
}
