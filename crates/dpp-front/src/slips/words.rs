//! Foreign words. They are translated before brackets are paired, which goes by keywords.

use std::collections::HashMap;

use draco_diagnostics::Diagnostic;
use draco_syntax::lookahead::{after_type, is_name_at, text_at};
use draco_syntax::parsing::span_of;
use draco_syntax::token::{Kind, Token, after_group};

use super::declared::Declared;
use super::entry::ForeignEntry;
use super::new;
use super::vocabulary::{LIBRARY, Role, is_approximate, is_modifier, is_suspect, translate};
use crate::lexicon::{LEXICON, is_entry, primitive};
use crate::lookahead::DIALECT;
use crate::problems::slips as problems;

/// `elsewhere` holds the names that the program's other files declare.
pub(crate) fn rewrite<'src>(
    tokens: &mut Vec<Token<'src>>,
    elsewhere: &[&str],
    diagnostics: &mut Vec<Diagnostic>,
) {
    if !tokens.iter().any(|token| token.kind == Kind::Name && is_suspect(token.text)) {
        return;
    }
    let declared = Declared::of(tokens, elsewhere);
    let mut rewriter = Rewriter {
        input: tokens,
        output: Vec::with_capacity(tokens.len()),
        entry: ForeignEntry::find(tokens, &declared),
        declared,
        replaced: HashMap::new(),
        start: tokens
            .array_windows()
            .position(|[name, next]| (name.is("main") || is_entry(name)) && next.is("(")),
        do_blocks: Vec::new(),
        after_do_block: None,
        diagnostics,
    };
    let mut at = 0;
    while at < tokens.len() {
        let written = rewriter.output.len();
        let first = at;
        // A word that is removed leaves the start of its line to the next one.
        while rewriter.output.len() == written {
            at += rewriter.step(at);
        }
        if let Some(token) = rewriter.output.get_mut(written) {
            token.starts_line |= tokens[first].starts_line;
        }
    }
    *tokens = rewriter.output;
}

struct Rewriter<'a, 'src> {
    input: &'a [Token<'src>],
    output: Vec<Token<'src>>,
    declared: Declared<'a>,
    entry: Option<ForeignEntry>,
    /// Where `main` or `principal` is, until a class is found around it.
    start: Option<usize>,
    /// By index, what an earlier slip has put in the place of a token.
    replaced: HashMap<usize, Option<Token<'src>>>,
    /// For each open brace, whether it belongs to a `do`.
    do_blocks: Vec<bool>,
    after_do_block: Option<usize>,
    diagnostics: &'a mut Vec<Diagnostic>,
}

/// Each rule looks at the tokens from `at` on. If it applies, it returns how many it has dealt with.
impl<'src> Rewriter<'_, 'src> {
    fn step(&mut self, at: usize) -> usize {
        let token = self.input[at];
        if let Some(&replacement) = self.replaced.get(&at) {
            self.output.extend(replacement);
            return 1;
        }
        if token.is("{") {
            self.do_blocks.push(at > 0 && self.input[at - 1].is("do"));
        } else if token.is("}") && self.do_blocks.pop() == Some(true) {
            self.after_do_block = Some(at + 1);
        }
        let mut slip = self.entry(at);
        if token.kind == Kind::Name && (at == 0 || !self.input[at - 1].is(".")) {
            slip = slip
                .or_else(|| self.class_around_program(at))
                .or_else(|| self.modifier(at))
                .or_else(|| self.new_operator(at))
                .or_else(|| self.library_call(at))
                .or_else(|| self.word(at));
        }
        slip.unwrap_or_else(|| {
            self.output.push(token);
            1
        })
    }

    fn entry(&mut self, at: usize) -> Option<usize> {
        let entry = self.entry.take_if(|entry| entry.header.start == at)?;
        let header = &self.input[entry.header.clone()];
        let span = span_of(header);
        let mut returns = Vec::new();
        for status in entry.statuses {
            // The number gives way to the `;` after it, whether or not that was written.
            let last = status + usize::from(self.input[status + 1].is(";"));
            returns.push(self.input[status - 1].span.after().to(self.input[last].span));
            self.replaced.insert(status, None);
            self.replaced.insert(last, Some(Token::symbol(";", self.input[last].span)));
        }
        self.diagnostics.push(problems::main(span, &returns, !entry.uses_parameters));
        let parts = [(Kind::Name, "principal"), (Kind::Open, "("), (Kind::Close, ")")];
        let token = |(kind, text)| Token { kind, text, span, starts_line: false, damaged: false };
        self.output.extend(parts.map(token));
        Some(header.len())
    }

    fn class_around_program(&mut self, at: usize) -> Option<usize> {
        let start = self.start.filter(|_| self.do_blocks.is_empty())?;
        let rest = &self.input[at..];
        if !(rest[0].is("class") && is_name_at(rest, 1) && rest[2].is("{")) {
            return None;
        }
        let last = after_group(self.input, at + 2) - 1;
        if !((at..last).contains(&start) && self.input[last].is("}")) {
            return None;
        }
        self.start = None;
        self.replaced.insert(last, None);
        self.diagnostics
            .push(problems::class_around_program(span_of(&rest[..3]), self.input[last].span));
        Some(3)
    }

    fn modifier(&mut self, at: usize) -> Option<usize> {
        let (word, next) = (self.input[at], self.input[at + 1]);
        // C repeats `struct` wherever the type is used.
        let is_tag = word.is("struct") && is_name_at(self.input, at + 2);
        let modifies = next.is_word() && !next.starts_line;
        if !((is_modifier(word.text) || is_tag) && modifies)
            || self.declared.has_structure(word.text)
        {
            return None;
        }
        // Inside a function, C's `static` keeps a value from one call to the next.
        let certain = !word.is("static") || self.do_blocks.is_empty();
        self.diagnostics.push(problems::modifier(word, word.span.to(next.span.before()), certain));
        Some(1)
    }

    fn new_operator(&mut self, at: usize) -> Option<usize> {
        let (word, ty) = (self.input[at], self.input[at + 1]);
        let creates = (ty.kind == Kind::Name || primitive(&ty).is_some()) && !ty.starts_line;
        if !(word.is("new") && creates) || self.declared.has("new") {
            return None;
        }
        Some(new::rewrite(&mut self.output, &self.input[at..], self.diagnostics))
    }

    fn library_call(&mut self, at: usize) -> Option<usize> {
        let rest = &self.input[at..];
        let &(path, ours) = LIBRARY.iter().find(|(path, _)| {
            path.iter().chain(&["("]).enumerate().all(|(index, &part)| text_at(rest, index) == part)
        })?;
        if self.declared.has(path[0]) {
            return None;
        }
        let (word, span) = (path.concat(), span_of(&rest[..path.len()]));
        self.output.push(Token { text: ours, span, ..rest[0] });
        if let [open, close, ..] = rest[path.len()..]
            && close.is(")")
            && path.ends_with(&["println"])
        {
            self.diagnostics.push(problems::empty_print(span.to(close.span)));
            self.output.extend([open, Token { kind: Kind::DoubleQuoted, text: "\"\"", ..open }]);
            return Some(path.len() + 1);
        }
        let certain = !is_approximate(&word) && !self.declared.has(ours);
        self.diagnostics.push(problems::foreign_word(span, &word, ours, certain));
        Some(path.len())
    }

    fn word(&mut self, at: usize) -> Option<usize> {
        let token = self.input[at];
        let (role, ours) = translate(token.text).filter(|&(role, _)| self.has_role(at, role))?;
        let kind = if LEXICON.keywords.contains(&ours) { Kind::Keyword } else { Kind::Name };
        // The `while` of a `do` is reported with its loop, and the type of a cast with the cast.
        let ends_do = ours == "mientras" && self.after_do_block == Some(at);
        if !(ends_do || role == Role::Type && self.is_cast(at)) {
            let certain = !is_approximate(token.text);
            self.diagnostics.push(problems::foreign_word(token.span, token.text, ours, certain));
        }
        self.output.push(Token { kind, text: ours, ..token });
        Some(1)
    }

    fn has_role(&self, at: usize, role: Role) -> bool {
        let (rest, word) = (&self.input[at..], self.input[at].text);
        let is_declared = self.declared.has(word);
        let starts_statement = rest[0].starts_line
            || (self.output.last())
                .is_none_or(|last| matches!(last.text, ";" | "{" | "}" | ":" | ")" | "sino"));
        match role {
            Role::Type if self.declared.has_structure(word) => false,
            Role::Type => {
                let name = after_type(rest);
                let names = is_name_at(rest, name) && !(rest[name].starts_line && is_declared);
                names || (self.is_cast(at) && !is_declared)
            }
            Role::Structure => {
                is_name_at(rest, 1) && rest[2].is("{") && !self.declared.has_structure(word)
            }
            Role::Value => !is_declared && !rest[1].is("("),
            Role::Header => !is_declared && starts_statement && rest[1].is("("),
            Role::Statement => {
                !is_declared && starts_statement && !matches!(rest[1].text, "=" | "." | "[")
            }
        }
    }

    /// Whether the word at `at` is alone in parentheses, with an operand after them.
    fn is_cast(&self, at: usize) -> bool {
        let rest = &self.input[at..];
        at > 0
            && self.input[at - 1].is("(")
            && rest[1].is(")")
            && DIALECT.starts_expression(&rest[2..])
    }
}
