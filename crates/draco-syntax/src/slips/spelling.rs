//! Keywords in the wrong letter case, and the words and signs of other languages.

use std::collections::HashSet;

use draco_diagnostics::Diagnostic;

use crate::dialect::Dialect;
use crate::problems::slips as problems;
use crate::token::{Kind, Token};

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
