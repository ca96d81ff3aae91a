//! Signs and single words from pseudocode, from other languages, or from a slip of the fingers.
//!
//! None can stand in a right program. They are read before the limits are checked, which count
//! operators.

use std::cell::LazyCell;

use draco_diagnostics::{Diagnostic, Edit};

use super::draft::{Draft, Splices};
use super::own_names::OwnNames;
use super::phrasebook::Phrasebook;
use super::{ends_value, points, separators, starts_value};
use crate::lookahead::text_at;
use crate::parsing::span_of;
use crate::problems::habits as problems;
use crate::token::{Kind, Token, Tokens, closer};

/// How many tokens are searched for the end of a bracket, which keeps the work linear.
const LOOKAHEAD: usize = 256;

/// `elsewhere` holds the names that the program's other files declare.
pub fn read_notation(
    file: &mut Tokens<'_>,
    book: &'static Phrasebook,
    elsewhere: &[&str],
    diagnostics: &mut Vec<Diagnostic>,
) {
    file.joiner = book.signs.join;
    points::complete(file, book, diagnostics);
    separators::mend_loop_headers(&mut file.list, book, diagnostics);
    let (source, tokens) = (file.source, &file.list);
    let names = LazyCell::new(|| OwnNames::of(tokens, book, elsewhere));
    let mut splices = Splices::default();
    let (mut at, mut groups) = (0, Vec::new());
    while at < tokens.len() - 1 {
        let start = Token::symbol(";", tokens[at].span.before());
        let previous = tokens[..at].last().copied().unwrap_or(start);
        let (group, rest) = (groups.last().copied(), &tokens[at..]);
        let site =
            Site { source, book, names: &|| &*names, before: &tokens[..at], previous, rest, group };
        let slip = site.sign().or_else(|| site.word()).or_else(|| site.mark());
        let Some(Slip { length, words, problem }) = slip else {
            match (rest[0].kind, rest[0].text) {
                (_, "{" | "}") => groups.clear(),
                (_, ";") if group != Some(Group::Count) => groups.clear(),
                (Kind::Open, _) => groups.push(site.opened_group()),
                (Kind::Close, _) => _ = groups.pop(),
                // In Armus's `si[c, x = 1, x = 2]` only the first part is a condition.
                (_, ",") if group == Some(Group::Condition) => {
                    groups.pop();
                    groups.push(Group::Count);
                }
                _ => {}
            }
            at += 1;
            continue;
        };
        let span = span_of(&rest[..length]);
        let mut meant = Draft::new(source, book.lexicon, span).write(words).tokens;
        // What was meant may be a sign that the language lacks too.
        meant.iter_mut().for_each(|token| token.damaged = token.kind == Kind::Invalid);
        splices.replace(at..at + length, meant);
        diagnostics.extend(problem);
        at += length;
    }
    splices.apply(&mut file.list, diagnostics);
}

/// What a pair of brackets holds.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Group {
    Condition,
    /// Parts that may assign, as those of a loop that counts.
    Count,
    Parameters,
    Index,
    Other,
}

/// The next `length` tokens stand for the `words`.
struct Slip {
    length: usize,
    words: &'static str,
    /// `None` if the grammar will speak of it.
    problem: Option<Diagnostic>,
}

struct Site<'a, 'src> {
    source: &'src str,
    book: &'static Phrasebook,
    names: &'a dyn Fn() -> &'a OwnNames<'a>,
    before: &'a [Token<'src>],
    previous: Token<'src>,
    /// At least two.
    rest: &'a [Token<'src>],
    /// The innermost that is open.
    group: Option<Group>,
}

impl Site<'_, '_> {
    /// Two signs that stand for one.
    fn sign(&self) -> Option<Slip> {
        let (first, next, signs) = (self.rest[0], self.rest[1], &self.book.signs);
        if first.is_word() || !ends_value(&self.previous) {
            return None;
        }
        let touches = first.touches(&next);
        let is_spaced = self.source.get(first.span.end()..next.span.start()) == Some(" ");
        let is_pair = touches || (is_spaced && self.group == Some(Group::Condition));
        let is_value = !matches!(self.group, None | Some(Group::Count));
        let (length, ours, certain) = match (first.text, next.text) {
            ("=", ">") | (">", "=") if is_pair => (2, ">=", false),
            ("=", "<") | ("<", "=") if is_pair => (2, "<=", false),
            ("=" | "==", "=") if is_pair => (2, "==", false),
            ("!" | "!=", "=") | ("<", ">") | (">", "<") if is_pair => (2, signs.unequal, false),
            ("=", "!") if touches && (is_value || self.is_past_target()) => {
                (2, signs.unequal, false)
            }
            ("=", "!")
                if is_pair
                    && is_value
                    && self.rest.get(2).is_some_and(|it| it.kind == Kind::Integer) =>
            {
                (2, signs.unequal, false)
            }
            ("*", "*") if touches && self.book.has_sign("^") => (2, "^", false),
            ("-", ">") if touches && self.book.has_sign(".") => (2, ".", true),
            (":", "=") if touches => {
                (2 + usize::from(text_at(self.rest, 2) == ":"), signs.assign, false)
            }
            ("<", "-") if touches && self.is_surely_assigned() => (2, signs.assign, true),
            ("←", _) => (1, signs.assign, true),
            ("≠", _) => (1, signs.unequal, true),
            _ => return None,
        };
        Some(self.misspelt(length, ours, certain))
    }

    /// Whether the last operand is itself assigned or returned, so that it cannot be assigned to.
    fn is_past_target(&self) -> bool {
        matches!(self.before, [.., sign, _] if matches!(sign.text, "=" | "&&" | "||") || sign.is(self.book.return_))
    }

    /// Elsewhere `x <- 5` is a comparison to the grammar, and the checker speaks of it.
    fn is_surely_assigned(&self) -> bool {
        let is_declared =
            matches!(self.before, [.., ty, _] if self.book.primitive(ty.text).is_some());
        let is_no_operand =
            |value: &Token<'_>| value.is("{") || (value.is("leer") && value.kind == Kind::Keyword);
        is_declared || self.rest.get(2).is_some_and(is_no_operand)
    }

    fn word(&self) -> Option<Slip> {
        let (first, next, book) = (self.rest[0], self.rest[1], self.book);
        let is_foreign = || first.kind == Kind::Name && !(self.names)().has(first.text);
        let follows_block = self.previous.is("}");
        let is_prefix = || {
            let is_start = matches!(self.previous.kind, Kind::Symbol | Kind::Open)
                || matches!(self.previous.text, "y" | "o" | "Y" | "O");
            is_start
                && !matches!(self.previous.text, ";" | "{" | ".")
                && starts_value(&next)
                && !next.starts_line
        };
        let has_condition = || {
            let rest = &self.rest[..self.rest.len().min(LOOKAHEAD)];
            next.is(book.brackets[0].trim()) && text_at(rest, closer(rest, 2) + 1) == "{"
        };
        let (length, ours, certain) = match first.text {
            _ if !first.is_word() => return None,
            "y" | "Y" | "and" | "AND" if self.is_infix() => (1, book.signs.and, true),
            "o" | "O" | "or" | "OR" if self.is_infix() => (1, book.signs.or, true),
            "mod" | "MOD" | "Mod" if self.is_infix() => {
                if !book.has_sign("%") {
                    let problem = problems::remainder_by_hand(book.language, first);
                    return Some(Slip { length: 1, words: "%", problem: Some(problem) });
                }
                if book.signs.explains_remainder {
                    return Some(Slip { length: 1, words: "%", problem: None });
                }
                (1, "%", true)
            }
            "div" | "DIV" if self.is_infix() => {
                let problem = problems::whole_division(book, first);
                return Some(Slip { length: 1, words: "*", problem: Some(problem) });
            }
            "no" | "NO" | "No" | "not" if book.has_sign("!") && is_prefix() && is_foreign() => {
                (1, "!", true)
            }
            "si" | "Si"
                if follows_block
                    && next.is("no")
                    && matches!(text_at(self.rest, 2), "{" | "si") =>
            {
                (2, book.else_, false)
            }
            word if word == book.else_ && follows_block && has_condition() => {
                (1, book.else_if.trim(), false)
            }
            "elif" | "Elif" | "elseif" | "ElseIf" | "sinosi"
                if follows_block && has_condition() && is_foreign() =>
            {
                (1, book.else_if.trim(), false)
            }
            word => {
                let &(_, ours) =
                    book.keywords.iter().find(|(foreign, _)| foreign.eq_ignore_ascii_case(word))?;
                let starts = first.starts_line
                    || matches!(self.previous.text, ";" | "{" | "}" | ":" | "sino" | "else");
                (starts && !matches!(next.text, "=" | "." | ",") && is_foreign())
                    .then_some((1, ours, true))?
            }
        };
        Some(self.misspelt(length, ours, certain))
    }

    /// Whether the word stands between two values, rather than after a type or a header.
    fn is_infix(&self) -> bool {
        let (previous, word, next) = (self.previous, self.rest[0], self.rest[1]);
        let is_introduced = matches!(previous.text, "caso" | "in") || next.is("in");
        // In `si (a) y(1);` and in `Punto y(entero n)` the word is a function.
        let is_call = next.is("(") && self.group.is_none() && (self.names)().has(word.text);
        let is_apart = word.starts_line || next.starts_line;
        ends_value(&previous) && starts_value(&next) && !(is_introduced || is_call || is_apart)
    }

    /// The `&` or `*` of C's references and pointers, and the comma of `m[i, j]`.
    fn mark(&self) -> Option<Slip> {
        let (sign, name, book) = (self.rest[0], self.rest[1], self.book);
        if sign.is(",") && self.group == Some(Group::Index) {
            let comma = sign.span.to(name.span.before());
            let edit = Edit::new(if name.starts_line { sign.span } else { comma }, "][");
            return Some(Slip {
                length: 1,
                words: "][",
                problem: Some(problems::comma_between_indices(sign.span, edit)),
            });
        }
        if !matches!(sign.text, "&" | "*")
            || name.kind != Kind::Name
            || book.signs.reference == Some(sign.text)
        {
            return None;
        }
        let is_primitive = book.primitive(self.previous.text).is_some();
        let is_declaration = match self.before {
            _ if self.group == Some(Group::Parameters) => true,
            [.., start, _] => {
                matches!(start.text, ";" | "{" | "}")
                    && matches!(text_at(self.rest, 2), ";" | "=" | ",")
            }
            _ => false,
        };
        if !(is_primitive || (is_declaration && (self.names)().is_structure(self.previous.text))) {
            return None;
        }
        let is_copied = is_primitive && text_at(self.rest, 2) != "[";
        Some(match book.signs.reference {
            Some(own) => self.misspelt(1, own, true),
            None => Slip {
                length: 1,
                words: "",
                problem: Some(problems::reference(book, sign, name, is_copied)),
            },
        })
    }

    fn misspelt(&self, length: usize, words: &'static str, certain: bool) -> Slip {
        let span = span_of(&self.rest[..length]);
        let problem = (self.book.misspelt)(span, &self.source[span.range()], words, certain);
        Slip { length, words, problem: Some(problem) }
    }

    /// What the bracket that comes next holds.
    fn opened_group(&self) -> Group {
        let (word, is_square) = (self.previous, self.rest[0].is("["));
        let follows_type = || {
            let [.., ty, _] = self.before else { return false };
            self.book.primitive(ty.text).is_some()
                || (ty.kind == Kind::Name
                    && !word.starts_line
                    && (self.names)().is_structure(ty.text))
        };
        match word.text {
            "si" | "mientras" | "que" | "if" | "while" | "If" | "While" | "elif" => {
                Group::Condition
            }
            "para" | "for" => Group::Count,
            "in" | "caso" => Group::Other,
            _ if is_square && self.indexes() => Group::Index,
            _ if !is_square && word.kind == Kind::Name && follows_type() => Group::Parameters,
            _ => Group::Other,
        }
    }

    /// Whether the `[` that comes next follows an array, and is closed on its line.
    fn indexes(&self) -> bool {
        let rest = &self.rest[..self.rest.len().min(LOOKAHEAD)];
        let has_arrays = self.book.brackets[1] == ")" && self.book.has_sign(".");
        let follows_array = (self.previous.kind == Kind::Name || self.previous.is("]"))
            && self.previous.touches(&rest[0]);
        has_arrays && follows_array && rest[closer(rest, 1)].is("]")
    }
}
