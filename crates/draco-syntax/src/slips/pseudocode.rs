//! Whole statements of PSeInt's pseudocode, and the input and output of C++.
//!
//! Each is read as what the language's [`Phrasebook`] makes of it. This comes before brackets are
//! paired, since `Entonces` and `FinSi` stand for braces.

mod blocks;
mod console;
mod declarations;
mod loops;
mod switch;

use std::cell::OnceCell;

use draco_diagnostics::{Diagnostic, Edit, Span, Text};

use self::blocks::{Block, Closers, Construct};
use super::draft::{Draft, Splices};
use super::own_names::OwnNames;
use super::phrasebook::Phrasebook;
use super::{folded, starts_value};
use crate::parsing::span_of;
use crate::problems::habits as problems;
use crate::token::{Kind, Token, Tokens, closer};

/// The most tokens of one statement that are looked at, which keeps the work linear.
const LONGEST_LINE: usize = 256;

/// `elsewhere` holds the names that the program's other files declare.
pub fn read_pseudocode(
    file: &mut Tokens<'_>,
    book: &'static Phrasebook,
    elsewhere: &[&str],
    diagnostics: &mut Vec<Diagnostic>,
) {
    let mut reader = Reader {
        source: file.source,
        tokens: &file.list,
        comments: &file.comments,
        book,
        elsewhere,
        names: OnceCell::new(),
        closers: OnceCell::new(),
        blocks: Vec::new(),
        braces_supplied: 0,
        diagnostics,
    };
    let mut splices = Splices::default();
    let (mut at, mut is_start) = (0, true);
    while at < reader.tokens.len() - 1 {
        let token = reader.tokens[at];
        let phrase = (is_start || token.starts_line || token.is("}")).then(|| reader.phrase(at));
        if let Some(Phrase { end, tokens }) = phrase.flatten() {
            splices.replace(at..end, tokens);
            (at, is_start) = (end, true);
            continue;
        }
        match token.text {
            "{" => reader.blocks.push(Block::BRACES),
            "}" => _ = reader.blocks.pop(),
            _ => {}
        }
        is_start = matches!(token.text, ";" | "{" | "}" | ":" | "sino" | "else" | "Else");
        at += 1;
    }
    splices.apply(&mut file.list, diagnostics);
}

struct Reader<'a, 'src> {
    source: &'src str,
    tokens: &'a [Token<'src>],
    comments: &'a [Span],
    book: &'static Phrasebook,
    elsewhere: &'a [&'a str],
    names: OnceCell<OwnNames<'a>>,
    closers: OnceCell<Closers>,
    /// Those that are open.
    blocks: Vec<Block>,
    /// How many words such as `FinSi` have stood for the `}` of a real `{`.
    braces_supplied: usize,
    diagnostics: &'a mut Vec<Diagnostic>,
}

/// What takes the place of the tokens up to `end`.
struct Phrase<'src> {
    end: usize,
    tokens: Vec<Token<'src>>,
}

impl<'a, 'src> Reader<'a, 'src> {
    /// Deals with the statement at `at`, if it is a slip.
    fn phrase(&mut self, at: usize) -> Option<Phrase<'src>> {
        let innermost = self.blocks.last().map(|block| block.construct);
        let inner = match innermost {
            Some(Construct::Switch) => self.label(at),
            Some(Construct::Repeat) => self.end_of_repeat(at),
            _ => None,
        };
        if inner.is_some() || !self.tokens[at].is_word() {
            return inner;
        }
        let rule: fn(&mut Self, usize) -> Option<Phrase<'src>> = match self.word(at).as_str() {
            "algoritmo" | "proceso" => Self::program,
            "funcion" | "subproceso" | "subalgoritmo" => Self::function,
            "definir" => Self::definition,
            "dimension" | "dimensionar" => Self::dimension,
            "escribir" | "mostrar" | "imprimir" | "println" | "print" => return self.output(at),
            "leer" | "read" => Self::input,
            "cout" | "cin" | "scanf" => Self::stream,
            "limpiar" | "borrar" | "esperar" => Self::screen,
            "si" | "if" => Self::conditional,
            "sino" => Self::alternative,
            "mientras" | "while" => Self::while_loop,
            "para" | "for" => Self::counted_loop,
            "repetir" | "hacer" | "do" => Self::repeat,
            "segun" | "switch" | "selecciona" => Self::switch,
            word if word.starts_with("fin") => Self::end_of_block,
            _ => return None,
        };
        if self.is_own(at) { None } else { rule(self, at) }
    }

    fn word(&self, at: usize) -> String {
        self.tokens.get(at).filter(|it| it.is_word()).map_or_else(String::new, |it| folded(it.text))
    }

    fn names(&self) -> &OwnNames<'a> {
        self.names.get_or_init(|| OwnNames::of(self.tokens, self.book, self.elsewhere))
    }

    fn is_own(&self, at: usize) -> bool {
        self.tokens[at].kind == Kind::Name && self.names().has(self.tokens[at].text)
    }

    /// The index of the `;`, the brace or the new line that ends the statement at `at`.
    fn line_end(&self, at: usize) -> Option<usize> {
        (at + 1..self.tokens.len()).take(LONGEST_LINE).find(|&next| {
            let (previous, token) = (self.tokens[next - 1], self.tokens[next]);
            let goes_on =
                matches!(previous.kind, Kind::Symbol | Kind::Open) || token.kind == Kind::Symbol;
            matches!(token.text, ";" | "{" | "}")
                || token.kind == Kind::End
                || (token.starts_line && !goes_on)
        })
    }

    /// `end`, or the index after it if `sign` is there.
    fn past(&self, end: usize, sign: &str) -> usize {
        end + usize::from(self.tokens[end].is(sign))
    }

    /// An empty replacement for the tokens from `at` to `end`.
    fn draft(&self, at: usize, end: usize) -> Draft<'src> {
        Draft::new(self.source, self.book.lexicon, span_of(&self.tokens[at..end]))
    }

    /// Whether all of the source at `span` is in its tokens, so that a fix loses none.
    fn has_no_comment(&self, span: Span) -> bool {
        let next = self.comments.partition_point(|comment| comment.start() < span.start());
        self.comments.get(next).is_none_or(|comment| comment.start() >= span.end())
    }

    fn problem(&self, statement: Span) -> Diagnostic {
        if self.source[statement.range()].ends_with(':') {
            return problems::label(self.book.language, statement);
        }
        let first = self.tokens.partition_point(|token| token.span.start() < statement.start());
        problems::pseudocode(self.book.language, self.tokens[first], statement)
    }

    /// Reports the tokens up to `end`, with `draft` as their fix.
    fn translate(&mut self, end: usize, draft: Draft<'src>, certain: bool) -> Option<Phrase<'src>> {
        let certain = certain && self.has_no_comment(draft.span);
        let fix = problems::rewrite(certain, &draft.text, [Edit::new(draft.span, &draft.text)]);
        self.diagnostics.push(self.problem(draft.span).with_fix(fix));
        Some(Phrase { end, tokens: draft.tokens })
    }

    /// Reports the tokens from `at` to `end`, which have no translation.
    fn advise(&mut self, at: usize, end: usize, help: Text) {
        let span = span_of(&self.tokens[at..end]);
        self.diagnostics.push(self.problem(span).with_help(help));
    }

    /// A broken statement in the place of some tokens. The grammar skips it, and excuses its names.
    fn skip(&self, at: usize, end: usize) -> Option<Phrase<'src>> {
        let names = self.tokens[at + 1..end].iter().filter(|token| token.kind == Kind::Name);
        let names = names.map(|&name| Token { starts_line: false, damaged: true, ..name });
        let mut tokens = vec![Token::invalid(self.tokens[at].span)];
        tokens.extend(names.chain(self.draft(at, end).write(self.book.end).tokens));
        Some(Phrase { end, tokens })
    }
}

/// The tokens, if they are an expression as far as their start and their brackets tell.
fn expression<'a, 'src>(tokens: &'a [Token<'src>]) -> Option<&'a [Token<'src>]> {
    let mut depth = 0;
    let closes_too_many = tokens.iter().any(|token| {
        depth += token.nesting();
        depth < 0
    });
    let first = tokens.first()?;
    let starts =
        starts_value(first) || first.is_word() || matches!(first.text, "-" | "[") || first.damaged;
    (starts && !closes_too_many && depth == 0).then_some(tokens)
}

/// Without the brackets that hold all the rest, if there are any.
fn unwrapped<'a, 'src>(tokens: &'a [Token<'src>]) -> &'a [Token<'src>] {
    match tokens {
        // A string with values in it starts with a `(` too, and then a `$`.
        [open, inside @ .., last]
            if open.kind == Kind::Open
                && last.kind == Kind::Close
                && !tokens[1].is("$")
                && closer(tokens, 1) == tokens.len() - 1 =>
        {
            inside
        }
        _ => tokens,
    }
}

/// The indices of the tokens that lie outside all brackets.
fn outermost(tokens: &[Token<'_>]) -> impl Iterator<Item = usize> {
    let mut depth = 0;
    (0..tokens.len()).filter(move |&at| {
        let was_outside = depth == 0;
        depth += tokens[at].nesting();
        was_outside && depth == 0
    })
}

/// The expressions that a `separator` of one or two signs divides.
fn separated<'a, 'src>(
    tokens: &'a [Token<'src>],
    separator: &[&str],
) -> Option<Vec<&'a [Token<'src>]>> {
    let (mut parts, mut start) = (Vec::new(), 0);
    for at in outermost(tokens) {
        let signs = tokens[at..].iter().take(separator.len()).map(|token| token.text);
        if at >= start && signs.eq(separator.iter().copied()) {
            parts.push(expression(&tokens[start..at])?);
            start = at + separator.len();
        }
    }
    parts.push(expression(&tokens[start..])?);
    Some(parts)
}
