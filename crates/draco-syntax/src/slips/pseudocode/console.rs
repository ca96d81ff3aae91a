//! `Escribir` and `Leer`, and the `cout`, `cin` and `scanf` of C and C++.

use draco_diagnostics::Edit;

use super::{Phrase, Reader, outermost, separated, unwrapped};
use crate::problems::habits as problems;
use crate::slips::draft::Draft;
use crate::slips::folded;
use crate::token::{Kind, Token, closer};
use crate::tree::Primitive;

type Values<'a, 'src> = [&'a [Token<'src>]];

impl<'src> Reader<'_, 'src> {
    pub(super) fn output(&mut self, at: usize) -> Option<Phrase<'src>> {
        let line_end = self.line_end(at)?;
        let line = &self.tokens[at + 1..line_end];
        let stays = |words: &[Token<'_>; 2]| {
            folded(words[0].text) == "sin"
                && matches!(folded(words[1].text).as_str(), "saltar" | "bajar")
        };
        let (listed, ends_line) = match (line.split_first_chunk(), line.split_last_chunk()) {
            (Some((words, rest)), _) if stays(words) => (unwrapped(rest), false),
            (_, Some((rest, words))) if stays(words) => (unwrapped(rest), false),
            _ if is_call(line) => return None,
            _ => (line, true),
        };
        // Asked only now, which spares a right program the search for its names.
        if self.is_own(at) {
            return None;
        }
        let (end, values) = (self.past(line_end, ";"), separated(listed, &[","])?);
        let (draft, certain) = self.printing(self.draft(at, end), &values, ends_line);
        // Some languages' own `print` and `mostrar` stay on their line.
        let is_plain = !matches!(self.tokens[at].text, "print" | "mostrar");
        self.translate(end, draft, certain && is_plain)
    }

    pub(super) fn input(&mut self, at: usize) -> Option<Phrase<'src>> {
        let line_end = self.line_end(at)?;
        let line = &self.tokens[at + 1..line_end];
        let is_own_form = self.tokens[at].kind == Kind::Keyword || self.tokens[at + 1].is("[");
        if is_call(line) && is_own_form {
            return None;
        }
        let (end, targets) = (self.past(line_end, ";"), separated(unwrapped(line), &[","])?);
        if !targets.iter().all(|target| is_variable(target)) {
            return None;
        }
        match self.reading(self.draft(at, end), &targets) {
            Some((draft, certain)) => self.translate(end, draft, certain),
            None => {
                self.advise(at, end, problems::no_input(self.book.language));
                self.skip(at, end)
            }
        }
    }

    pub(super) fn stream(&mut self, at: usize) -> Option<Phrase<'src>> {
        let line_end = self.line_end(at)?;
        let (word, end) = (self.tokens[at], self.past(line_end, ";"));
        let draft = self.draft(at, end);
        let (draft, certain) = match (word.text, &self.tokens[at + 1..line_end]) {
            ("cout", [first, second, rest @ ..]) if first.is("<") && second.is("<") => {
                let mut values = separated(rest, &["<", "<"])?;
                let ends_line = values.pop_if(|value| is_endl(value)).is_some();
                self.printing(draft, &values, ends_line)
            }
            ("cin", [first, second, rest @ ..]) if first.is(">") && second.is(">") => {
                self.reading(draft, &separated(rest, &[">", ">"])?)?
            }
            ("scanf", [open, _format, comma, rest @ .., close])
                if open.is("(") && comma.is(",") && close.is(")") =>
            {
                let addresses = rest.split(|token| token.is(","));
                let targets =
                    addresses.map(|it| &it[usize::from(it.first().is_some_and(|it| it.is("&")))..]);
                self.reading(draft, &targets.collect::<Vec<_>>())?
            }
            _ => return None,
        };
        let certain = certain && self.has_no_comment(draft.span);
        let fix = problems::rewrite(certain, &draft.text, [Edit::new(draft.span, &draft.text)]);
        let ours = draft.tokens.iter().find(|token| token.is_word() && token.span == draft.span)?;
        self.diagnostics
            .push((self.book.misspelt)(word.span, word.text, ours.text, false).with_fix(fix));
        Some(Phrase { end, tokens: draft.tokens })
    }

    /// `Limpiar Pantalla` and `Esperar Tecla`.
    pub(super) fn screen(&mut self, at: usize) -> Option<Phrase<'src>> {
        let line_end = self.line_end(at).filter(|&end| end > at + 1)?;
        if !matches!(
            self.word(line_end - 1).as_str(),
            "pantalla" | "tecla" | "segundos" | "segundo" | "milisegundos"
        ) {
            return None;
        }
        let end = self.past(line_end, ";");
        self.translate(end, self.draft(at, end), false)
    }

    /// The statement that prints the `values`, and whether it is sure to print just the same.
    fn printing(
        &self,
        draft: Draft<'src>,
        values: &Values<'_, 'src>,
        ends_line: bool,
    ) -> (Draft<'src>, bool) {
        let adds = self.book.signs.join == "+";
        let is_text = |value: &&[Token<'_>]| match value {
            [only] if only.kind == Kind::Name => {
                is_endl(value) || self.names().type_of(only.text) == Some(Primitive::Text)
            }
            [only] => only.kind == Kind::DoubleQuoted,
            _ => false,
        };
        let mut all = match values {
            [] => draft.part().write("\"\""),
            // Two numbers at the start would be added up.
            [_, _, ..] if adds && !values[..2].iter().any(is_text) => draft.part().write("\"\" + "),
            _ => draft.part(),
        };
        for (index, value) in values.iter().enumerate() {
            all = all.write(if index == 0 {
                ""
            } else if adds {
                " + "
            } else {
                ", "
            });
            all = match value {
                _ if is_endl(value) => all.write("\"\\n\""),
                _ if adds && values.len() > 1 && is_loose(value) => {
                    all.write("(").value(value).write(")")
                }
                _ => all.value(value),
            };
        }
        let exact = if ends_line { Some(self.book.print_line) } else { self.book.print };
        // A language that cannot stay on a line gives each value a line of its own.
        let certain = exact.is_some() && (adds || self.book.print.is_some() || values.len() == 1);
        (draft.fill(exact.unwrap_or(self.book.print_line), &[&all]).write(self.book.end), certain)
    }

    /// The statements that read the `targets`, and whether the type of each is known.
    fn reading(
        &self,
        mut draft: Draft<'src>,
        targets: &Values<'_, 'src>,
    ) -> Option<(Draft<'src>, bool)> {
        let mut certain = true;
        for (index, target) in targets.iter().enumerate() {
            let name = outermost(target).filter(|&at| target[at].kind == Kind::Name).last();
            let known = self.names().type_of(target[name?].text).and_then(self.book.read);
            // Where the statement is the same for every type, none needs to be known.
            let [int, text] = [Primitive::Int, Primitive::Text].map(self.book.read);
            certain &= is_variable(target) && (known.is_some() || int == text);
            let variable = draft.part().copy(target);
            draft = draft.write(if index > 0 { "\n" } else { "" });
            draft = match known.or(int) {
                Some(statement) if known.is_some() || int == text => {
                    draft.fill(statement, &[&variable])
                }
                // A guess at the type must not be blamed for being wrong.
                guess => {
                    let first = draft.tokens.len();
                    let mut draft = draft.fill(guess?, &[&variable]);
                    draft.tokens[first..].iter_mut().for_each(|token| token.damaged = true);
                    draft
                }
            }
            .write(self.book.end);
        }
        Some((draft, certain))
    }
}

/// Whether what follows a word is its arguments, or else nothing that could be printed.
fn is_call(line: &[Token<'_>]) -> bool {
    let Some(first) = line.first() else { return true };
    let is_string = line.get(1).is_some_and(|mark| mark.is("$"));
    let is_operator = |next: &Token<'_>| {
        next.kind == Kind::Symbol && !next.starts_line && !matches!(next.text, "++" | "--")
    };
    let goes_on = || line.get(closer(line, 1) + 1).is_some_and(is_operator);
    first.damaged || first.is("[") || (first.is("(") && !is_string && !goes_on())
}

fn is_variable(tokens: &[Token<'_>]) -> bool {
    let is_part = |at: usize| {
        tokens[at].is(".") || (tokens[at].kind == Kind::Name && (at == 0 || tokens[at - 1].is(".")))
    };
    tokens.first().is_some_and(|first| first.kind == Kind::Name) && outermost(tokens).all(is_part)
}

fn is_endl(value: &[Token<'_>]) -> bool {
    matches!(value, [only] if only.is("endl"))
}

/// Whether a value would come apart as an operand of `+`.
fn is_loose(value: &[Token<'_>]) -> bool {
    outermost(value).any(|at| match value[at].kind {
        Kind::Symbol => !matches!(value[at].text, "*" | "/" | "%" | "^" | "."),
        _ => {
            at > 0
                && matches!(value[at].text, "y" | "o" | "Y" | "O")
                && value[at - 1].kind != Kind::Symbol
        }
    })
}
