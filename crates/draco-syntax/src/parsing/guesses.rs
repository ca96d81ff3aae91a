//! What was most likely meant where a grammar has failed. Only a failure brings the parser here, so
//! no guess can harm a right program.

use std::cell::OnceCell;
use std::collections::HashMap;

use draco_diagnostics::{Diagnostic, Edit, Span};

use super::span_of;
use crate::lookahead::{is_name_at, text_at};
use crate::problems::guesses as problems;
use crate::problems::syntax::Wanted;
use crate::slips::{ends_value, names_structure, starts_value};
use crate::token::{Kind, Token, Tokens};

/// How many tokens are looked at on each side of a failure, which keeps the work linear.
const REACH: usize = 64;

pub(super) struct Guesser<'a> {
    file: &'a Tokens<'a>,
    /// The names that seem to be declared, each with whether it is that of a structure.
    names: OnceCell<HashMap<&'a str, bool>>,
}

impl<'a> Guesser<'a> {
    pub(super) fn new(file: &'a Tokens<'a>) -> Self {
        Self { file, names: OnceCell::new() }
    }

    /// Adds advice to the `problem` that the token at `at` is not what is `wanted`.
    pub(super) fn advise(
        &self,
        problem: Diagnostic,
        at: usize,
        wanted: Option<Wanted>,
    ) -> Diagnostic {
        let tokens = &self.file.list;
        let Some(previous) = tokens[..at].last().filter(|_| tokens[at].kind != Kind::End) else {
            return problem;
        };
        let (found, next) = (tokens[at], tokens[at + 1]);
        if let Some((shown, edits)) = self.call_without_types(at) {
            return problem.with_fix(problems::without_types(&shown, edits));
        }
        if let Some(unquoted) = self.unquoted_text(at) {
            return unquoted;
        }
        let is_comparison = matches!(found.text, "<" | "<=" | ">" | ">=" | "==" | "!=" | "<>");
        let is_juxtaposed = ends_value(previous) && starts_value(&found) && !found.starts_line;
        match (wanted, previous.text, found.text) {
            (Some(Wanted::Value), "&&" | "||" | "&" | "|", _) if is_comparison => {
                problem.with_help(problems::whole_comparisons(previous.text, found.text))
            }
            (Some(Wanted::Value), "=", "+" | "*" | "/") if previous.touches(&found) => problem
                .with_help(problems::update_in_full(tokens[at.saturating_sub(2)].text, found.text)),
            (Some(Wanted::Value), "(" | "," | "[", "&" | "*") if next.kind == Kind::Name => {
                problem.with_help(problems::no_address(found.text))
            }
            (Some(Wanted::Value), "[", "]") if matches!(next.text, ")" | ",") => {
                problem.with_fix(problems::whole_array(previous.span.to(found.span)))
            }
            (Some(Wanted::Value), _, "Read") => problem.with_help(problems::read_is_a_statement()),
            (Some(Wanted::Value), ..)
                if found.kind == Kind::Keyword
                    && !found.starts_line
                    && matches!(next.kind, Kind::Close | Kind::Symbol) =>
            {
                problem.with_help(problems::reserved(found.text))
            }
            (Some(Wanted::Type), ..) if found.kind == Kind::Name => {
                problem.with_help(problems::type_before(found.text, next.is("(")))
            }
            (Some(Wanted::Name), ",", _)
                if found.kind == Kind::Keyword && next.kind == Kind::Name =>
            {
                problems::second_type(previous.span, found)
            }
            (Some(Wanted::LineEnd), _, ",") if next.kind == Kind::Name => {
                problem.with_help(problems::one_variable_a_line())
            }
            (Some(Wanted::Exactly("{")), ")" | "]", ";") if next.is("{") => {
                crate::problems::statements::semicolon_before_body(found.span)
            }
            (Some(Wanted::Exactly(";" | "(")), _, "{") if self.names_function(at - 1) => {
                problem.with_fix(problems::empty_parameters(*previous))
            }
            (Some(Wanted::Exactly("(")), "para" | "for", _) => {
                problem.with_help(problems::counting_form(previous.text))
            }
            (Some(Wanted::Exactly(";")), _, ":" | "en" | "in")
                if let Some(word) = self.loop_word(at) =>
            {
                problem.with_help(problems::counting_form(word))
            }
            (Some(Wanted::Exactly(")")), _, ",") if self.loop_word(at).is_some() => {
                problem.with_help(problems::one_step())
            }
            (Some(Wanted::Exactly(case @ ("caso" | "case"))), ..) if found.kind != Kind::Close => {
                problem.with_help(problems::label_first(case))
            }
            (_, _, "x" | "X") if is_juxtaposed && starts_value(&next) && !next.starts_line => {
                problem.with_fix(problems::times(Edit::new(found.span, "*")))
            }
            _ if is_juxtaposed
                && [previous, &found].iter().any(|it| it.kind == Kind::DoubleQuoted) =>
            {
                problem.with_fix(problems::join(self.file.joiner, previous.span.after()))
            }
            _ if is_juxtaposed && previous.kind != Kind::Name && self.is_factor(&found) => {
                let gap = previous.span.after().to(found.span.before());
                problem.with_fix(problems::times(Edit::new(gap, " * ")))
            }
            (Some(Wanted::CommaOr(_)), ..) if is_juxtaposed => {
                problem.with_help(problems::something_between())
            }
            _ => problem,
        }
    }

    /// `doble(entero x)`: the call as it should be, and the edits that make it so.
    fn call_without_types(&self, at: usize) -> Option<(String, Vec<Edit>)> {
        let (open, close) = self.enclosing(at)?;
        let tokens = &self.file.list;
        let callee = tokens[..open]
            .last()
            .filter(|callee| callee.kind == Kind::Name && !callee.is("Read"))?;
        let (mut shown, mut edits) = (Vec::new(), Vec::new());
        for argument in tokens[open + 1..close].split(|token| token.is(",")) {
            let plain: Vec<_> =
                argument.iter().filter(|it| !matches!(it.text, "[" | "]")).collect();
            shown.push(match plain[..] {
                [ty, name] if self.is_type(ty) && self.is_known(name) => {
                    edits.push(Edit::new(span_of(argument), name.text));
                    name.text
                }
                [] => return None,
                _ => self.source(span_of(argument)),
            });
        }
        // The header of a function is no call.
        let is_call = !tokens[close + 1].is("{") && !tokens[open.saturating_sub(2)].is_word();
        let is_call = is_call
            || matches!(tokens[open.saturating_sub(2)].text, "retornar" | "return" | "Return");
        let [open, close] = [open, close].map(|bracket| self.source(tokens[bracket].span));
        (is_call && !edits.is_empty())
            .then(|| (format!("{}{open}{}{close}", callee.text, shown.join(", ")), edits))
    }

    /// Words that were meant as a text: the whole of an argument list, or of an assigned value.
    pub(super) fn unquoted_text(&self, at: usize) -> Option<Diagnostic> {
        let tokens = &self.file.list;
        let is_prose = |at: &usize| {
            let token = tokens[*at];
            let is_part = token.is_word()
                || token.kind == Kind::Integer
                || matches!(token.text, "," | ":" | "!" | "?" | ".");
            is_part && !token.starts_line
        };
        let first = (0..=at).rev().take(REACH).take_while(is_prose).last()?;
        let last = (at..tokens.len()).take(REACH).take_while(is_prose).last()?;
        let words = &tokens[first..=last];
        let is_whole = match tokens[first.checked_sub(1)?].text {
            "(" | "[" => {
                is_name_at(tokens, first.saturating_sub(2))
                    || tokens[first.saturating_sub(2)].is("Print")
            }
            sign => matches!(sign, "=" | ":=:"),
        };
        let ends =
            matches!(text_at(tokens, last + 1), ")" | "]" | ";") || tokens[last + 1].starts_line;
        let first_name = words.iter().find(|word| word.kind == Kind::Name);
        let has_stranger = first_name.is_some_and(|name| !self.is_known(name));
        let is_sentence =
            words.array_windows().any(|[left, right]| left.is_word() && right.is_word());
        let is_header = text_at(tokens, last + 2) == "{";
        (is_whole && ends && has_stranger && is_sentence && !is_header)
            .then(|| problems::unquoted_text(span_of(words), self.source(span_of(words))))
    }

    /// The indices of the brackets around the token at `at`, if they are near.
    fn enclosing(&self, at: usize) -> Option<(usize, usize)> {
        let tokens = &self.file.list;
        let unpaired = |indices: &mut dyn Iterator<Item = usize>, kind: Kind| {
            let mut depth = 0;
            indices.take(REACH).find(|&at| {
                let is_bracket = matches!(tokens[at].kind, Kind::Open | Kind::Close);
                depth += i32::from(is_bracket) * if tokens[at].kind == kind { -1 } else { 1 };
                depth < 0
            })
        };
        let open =
            unpaired(&mut (0..at).rev(), Kind::Open).filter(|&open| !tokens[open].is("{"))?;
        Some((open, unpaired(&mut (at..tokens.len()), Kind::Close)?))
    }

    /// The `para` or `for` in whose header the token at `at` lies.
    fn loop_word(&self, at: usize) -> Option<&'a str> {
        let word = self.file.list[..self.enclosing(at)?.0].last()?.text;
        matches!(word, "para" | "for").then_some(word)
    }

    /// Whether the name at `at` is the entry's, or follows the type of no value.
    fn names_function(&self, at: usize) -> bool {
        let tokens = &self.file.list;
        matches!(tokens[at].text, "principal" | "main" | "Main")
            || matches!(tokens[at.saturating_sub(1)].text, "vacio" | "void" | "Void")
    }

    fn is_factor(&self, token: &Token<'a>) -> bool {
        token.is("(") || self.is_known(token)
    }

    fn is_type(&self, word: &Token<'a>) -> bool {
        word.kind == Kind::Keyword || self.declared().get(word.text) == Some(&true)
    }

    fn is_known(&self, name: &Token<'a>) -> bool {
        self.declared().contains_key(name.text)
    }

    fn declared(&self) -> &HashMap<&'a str, bool> {
        self.names.get_or_init(|| {
            let mut names = HashMap::new();
            for [previous, name] in self.file.list.array_windows() {
                let follows_type =
                    previous.kind == Kind::Keyword || names.get(previous.text) == Some(&true);
                if name.kind == Kind::Name
                    && (follows_type || matches!(previous.text, "," | "]" | ">"))
                {
                    *names.entry(name.text).or_default() |= names_structure(previous);
                }
            }
            names
        })
    }

    fn source(&self, span: Span) -> &'a str {
        &self.file.source[span.range()]
    }
}
