//! Foreign words. They are translated before brackets are paired, which goes by keywords.

use std::collections::HashMap;

use draco_diagnostics::Diagnostic;
use draco_syntax::lookahead::{after_type, is_name_at, text_at};
use draco_syntax::parsing::span_of;
use draco_syntax::token::{Kind, Token, Tokens, after_group};

use super::declared::Declared;
use super::entry::ForeignEntry;
use super::new::{Context, Creations};
use super::place::Place;
use super::printf;
use super::vocabulary::{LIBRARY, Role, is_approximate, is_modifier, is_suspect, translate};
use crate::dialect::DIALECT;
use crate::lexicon::{LEXICON, is_entry};
use crate::problems::slips as problems;

/// The most tokens of a statement that makes a `Scanner`.
const LONGEST_OBJECT: usize = 24;

/// `elsewhere` holds the names that the program's other files declare.
pub(super) fn rewrite<'src>(
    file: &mut Tokens<'src>,
    elsewhere: &[&str],
    diagnostics: &mut Vec<Diagnostic>,
) {
    let (source, tokens) = (file.source, &mut file.list);
    if !tokens.iter().any(|it| it.damaged || (it.kind == Kind::Name && is_suspect(it.text))) {
        return;
    }
    let declared = Declared::of(tokens, elsewhere);
    let mut rewriter = Rewriter {
        source,
        input: tokens,
        place: Place::default(),
        creations: Creations::new(source, tokens),
        output: Vec::with_capacity(tokens.len()),
        entry: ForeignEntry::find(tokens, &declared),
        declared,
        replaced: HashMap::new(),
        start: tokens
            .array_windows()
            .position(|[name, next]| (name.is("main") || is_entry(name)) && next.is("(")),
        draws_fractions: tokens.iter().any(|it| matches!(it.text, "nextDouble" | "nextFloat")),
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
    source: &'src str,
    input: &'a [Token<'src>],
    place: Place<'src>,
    creations: Creations<'src>,
    output: Vec<Token<'src>>,
    declared: Declared<'a>,
    entry: Option<ForeignEntry>,
    /// Where `main` or `principal` is, until a class is found around it.
    start: Option<usize>,
    /// By index, what an earlier slip has put in the place of a token.
    replaced: HashMap<usize, Option<Token<'src>>>,
    /// The file calls a method that both `Scanner` and `Random` have.
    draws_fractions: bool,
    /// For each open brace, whether it belongs to a `do`.
    do_blocks: Vec<bool>,
    after_do_block: Option<usize>,
    diagnostics: &'a mut Vec<Diagnostic>,
}

/// Each rule looks at the tokens from `at` on. If it applies, it returns how many it has dealt with.
impl<'src> Rewriter<'_, 'src> {
    fn step(&mut self, at: usize) -> usize {
        let written = self.output.len();
        let used = self.rewrite(at);
        match self.output.last() {
            // What is removed, such as a class around the program, opens and starts nothing.
            _ if self.output.len() == written => {}
            Some(&translated) if used == 1 => self.place.pass(translated),
            _ => self.input[at..at + used].iter().for_each(|&token| self.place.pass(token)),
        }
        used
    }

    fn rewrite(&mut self, at: usize) -> usize {
        let token = self.input[at];
        if let Some(&replacement) = self.replaced.get(&at) {
            self.output.extend(replacement);
            return 1;
        }
        if token.is("{") {
            self.do_blocks.push(self.output.last().is_some_and(|last| last.is("do")));
        } else if token.is("}") && self.do_blocks.pop() == Some(true) {
            self.after_do_block = Some(at + 1);
        }
        let mut slip = self.entry(at);
        if token.kind == Kind::Invalid {
            slip = self.float_literal(token);
        } else if token.kind == Kind::Name && (at == 0 || !self.input[at - 1].is(".")) {
            slip = slip
                .or_else(|| self.class_around_program(at))
                .or_else(|| self.library_object(at))
                .or_else(|| self.pi(at))
                .or_else(|| self.spanish_do(at))
                .or_else(|| self.modifier(at))
                .or_else(|| self.no_parameters(at))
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
        let start = self.start.filter(|_| self.place.is_top_level())?;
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
        let (header, closer) = (span_of(&rest[..3]), self.input[last].span);
        self.diagnostics.push(problems::class_around_program(self.source, header, closer));
        Some(3)
    }

    /// `Scanner teclado = new Scanner(System.in);`, and the same of `Random`.
    fn library_object(&mut self, at: usize) -> Option<usize> {
        let rest = &self.input[at..self.input.len().min(at + LONGEST_OBJECT)];
        let class = rest[0].text;
        let creates = [2, 3, 4].map(|at| text_at(rest, at)) == ["=", "new", class];
        if !(matches!(class, "Scanner" | "Random") && creates) || self.declared.has_structure(class)
        {
            return None;
        }
        let length = rest.iter().position(|token| token.is(";"))? + 1;
        // With `Random` gone, its `nextDouble` would be taken for that of a `Scanner`.
        let certain = match class {
            "Scanner" => text_at(rest, 6) == "System",
            _ => text_at(rest, 6) == ")" && !self.draws_fractions,
        };
        self.diagnostics.push(problems::library_object(
            self.source,
            span_of(&rest[..length]),
            class,
            certain,
        ));
        Some(length)
    }

    fn pi(&mut self, at: usize) -> Option<usize> {
        let path = self.input.get(at..at + 3)?;
        if !(path[0].is("Math") && path[1].is(".") && path[2].is("PI")) || self.declared.has("Math")
        {
            return None;
        }
        let span = span_of(path);
        self.diagnostics.push(problems::foreign_word(
            span,
            "Math.PI",
            "PI",
            !self.declared.has("PI"),
        ));
        self.output.push(Token { span, ..path[2] });
        Some(3)
    }

    /// The grammar explains this loop.
    fn spanish_do(&mut self, at: usize) -> Option<usize> {
        let (word, starts) = (self.input[at], self.output.last()?.text);
        let is_loop =
            word.is("hacer") && self.input[at + 1].is("{") && matches!(starts, ";" | "{" | "}");
        is_loop.then(|| self.output.push(Token { text: "do", ..word })).map(|()| 1)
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
        let certain = !word.is("static") || self.place.is_top_level();
        self.diagnostics.push(problems::modifier(word, word.span.to(next.span.before()), certain));
        Some(1)
    }

    /// The `void` in C's `f(void)`.
    fn no_parameters(&mut self, at: usize) -> Option<usize> {
        let (word, around) = (self.input[at], self.input.get(at.checked_sub(1)?..at + 3)?);
        let is_header = around[0].is("(") && around[2].is(")") && around[3].is("{");
        if !(word.is("void") && is_header && self.place.is_top_level()) {
            return None;
        }
        self.diagnostics.push(problems::modifier(word, word.span, true));
        Some(1)
    }

    /// `1.5f`, which the scanner has refused.
    fn float_literal(&mut self, token: Token<'src>) -> Option<usize> {
        let is_number = |text: &&str| text.bytes().all(|it| it.is_ascii_digit() || it == b'.');
        let text = token.text.strip_suffix(['f', 'F']).filter(is_number)?;
        let ours = if text.contains('.') { text.to_owned() } else { format!("{text}.0") };
        self.diagnostics.push(problems::foreign_word(token.span, token.text, &ours, true));
        self.output.push(Token { kind: Kind::Decimal, text, damaged: false, ..token });
        Some(1)
    }

    fn new_operator(&mut self, at: usize) -> Option<usize> {
        let (word, ty) = (self.input[at], self.input[at + 1]);
        let creates =
            (ty.kind == Kind::Name || DIALECT.primitive(&ty).is_some()) && !ty.starts_line;
        if !(word.is("new") && creates) || self.declared.has_structure("new") {
            return None;
        }
        let is_structure = self.declared.has_structure(ty.text);
        let context = Context { is_structure, statement: self.place.plain_statement() };
        Some(self.creations.rewrite(&mut self.output, &self.input[at..], context, self.diagnostics))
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
        if path.ends_with(&["printf"]) || path.ends_with(&["format"]) {
            let prints = ours == "imprimir";
            let joined = printf::join(self.source, &rest[path.len()..], &self.declared, prints);
            let stays = prints && joined.as_ref().is_some_and(|joined| !joined.ends_line);
            let ours = if stays { "imprimirSinSalto" } else { ours };
            self.diagnostics.push(problems::printf(span, &word, ours, joined.map(|it| it.edit)));
            self.output.push(Token::invalid(span));
            return Some(path.len());
        }
        self.output.push(Token { kind: kind_of(ours), text: ours, span, ..rest[0] });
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
        // The `while` of a `do` is reported with its loop, and the type of a cast with the cast.
        let ends_do = ours == "mientras" && self.after_do_block == Some(at);
        if !(ends_do || role == Role::Type && self.is_cast(at)) {
            let certain = !is_approximate(token.text)
                && (!token.is("class") || has_only_fields(&self.input[at + 2..]));
            self.diagnostics.push(problems::foreign_word(token.span, token.text, ours, certain));
        }
        self.output.push(Token { kind: kind_of(ours), text: ours, ..token });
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

fn kind_of(word: &str) -> Kind {
    if LEXICON.keywords.contains(&word) { Kind::Keyword } else { Kind::Name }
}

/// Whether the body of a class, with which `rest` starts, has no braces but those of lists.
fn has_only_fields(rest: &[Token<'_>]) -> bool {
    let mut lists = 0;
    for [previous, token] in rest.array_windows() {
        match token.text {
            "{" if lists > 0 || matches!(previous.text, "=" | "]") => lists += 1,
            "{" | "class" => break,
            "}" if lists == 0 => return true,
            "}" => lists -= 1,
            _ => {}
        }
    }
    false
}
