//! The operator `new`, whose work a D++ declaration does by itself.

use std::collections::{HashMap, HashSet};

use draco_diagnostics::{Diagnostic, Edit, Span};
use draco_syntax::parsing::span_of;
use draco_syntax::token::{Kind, Token, after_group};

use super::operand::LONGEST_OPERAND;
use super::vocabulary::translate;
use crate::problems::slips as problems;

/// Mends the uses of `new` in one file.
pub(super) struct Creations<'src> {
    source: &'src str,
    /// Every word of the file, which a new variable must not be called.
    taken: HashSet<&'src str>,
    /// For each structure, how many names have been tried for its new variables.
    names_tried: HashMap<&'src str, usize>,
}

/// What surrounds a `new`.
pub(super) struct Context {
    /// Whether the program has a structure of the name that follows.
    pub(super) is_structure: bool,
    /// Where a declaration can go that runs just before it, each time.
    pub(super) statement: Option<Span>,
}

impl<'src> Creations<'src> {
    pub(super) fn new(source: &'src str, tokens: &[Token<'src>]) -> Self {
        let taken = tokens.iter().map(|token| token.text).filter(|it| it.starts_with("nuevo"));
        Self { source, taken: taken.collect(), names_tried: HashMap::new() }
    }

    /// Deals with the `new` at the start of `rest`, and returns how many tokens that has used up.
    pub(super) fn rewrite(
        &mut self,
        written: &mut Vec<Token<'src>>,
        rest: &[Token<'src>],
        context: Context,
        diagnostics: &mut Vec<Diagnostic>,
    ) -> usize {
        let (span, is_array) = (span_of(&rest[..2]), rest[2].is("["));
        let rest = &rest[..rest.len().min(LONGEST_OPERAND)];
        let declaration = Declaration::before(written, rest[1]);
        let mended = declaration.and_then(|declaration| match is_array {
            true => declaration.array(written, rest),
            false => declaration.structure(written, rest),
        });
        let mended = mended.or_else(|| self.elsewhere(written, rest, context));
        let (used, edits) = mended.unwrap_or_else(|| {
            written.push(Token::invalid(span));
            (2, Vec::new())
        });
        diagnostics.push(problems::new(span, is_array, edits));
        used
    }

    /// `a.sig = new Nodo();` becomes `Nodo nuevoNodo; a.sig = nuevoNodo;`.
    fn elsewhere(
        &mut self,
        written: &mut Vec<Token<'src>>,
        rest: &[Token<'src>],
        context: Context,
    ) -> Option<(usize, Vec<Edit>)> {
        let [new, ty, open, close, next, ..] = rest else { return None };
        if !(context.is_structure && open.is("(") && close.is(")")) || next.is(".") {
            return None;
        }
        // The statement stays readable, so that braces or a `;` that it lacks can be added first.
        let span = new.span.to(close.span);
        written.push(Token { kind: Kind::Keyword, text: "nulo", span, ..*new });
        let Some(statement) = context.statement else { return Some((4, Vec::new())) };

        let before = &self.source[..statement.start()];
        let code = before.trim_end_matches([' ', '\t']);
        let gap = code.strip_suffix('\n').map_or(" ", |above| &before[above.len()..]);
        let name = self.fresh_name(ty.text);
        let declaration = Edit::new(statement, format!("{} {name};{gap}", ty.text));
        Some((4, vec![declaration, Edit::new(span, name)]))
    }

    fn fresh_name(&mut self, structure: &'src str) -> String {
        let tried = self.names_tried.entry(structure).or_default();
        loop {
            *tried += 1;
            let name = match *tried {
                1 => format!("nuevo{structure}"),
                number => format!("nuevo{structure}_{number}"),
            };
            if !self.taken.contains(name.as_str()) {
                return name;
            }
        }
    }
}

/// The `T x =`, `T[] x =` or `T x[] =` before a `new T`, as indices of the tokens written.
struct Declaration {
    ty: usize,
    name: usize,
    dimensions: usize,
}

impl Declaration {
    fn before(written: &[Token<'_>], created: Token<'_>) -> Option<Self> {
        let equals = written.len().checked_sub(1).filter(|&at| written[at].is("="))?;
        let outer = empty_dimensions(written[..equals].rchunks_exact(2));
        let name = (equals - 2 * outer).checked_sub(1)?;
        let inner = empty_dimensions(written[..name].rchunks_exact(2));
        let ty = (name - 2 * inner).checked_sub(1)?;
        let is_same_type = written[ty].is(created.text)
            || translate(created.text).is_some_and(|(_, ours)| written[ty].is(ours));
        let declaration = Self { ty, name, dimensions: outer + inner };
        (written[name].kind == Kind::Name && is_same_type).then_some(declaration)
    }

    /// `T x = new T()` becomes `T x`.
    fn structure(
        &self,
        written: &mut Vec<Token<'_>>,
        rest: &[Token<'_>],
    ) -> Option<(usize, Vec<Edit>)> {
        let [_, _, open, close, next, ..] = rest else { return None };
        let is_ended = matches!(next.text, ";" | ",");
        let ends = is_ended || next.starts_line || next.is("}");
        if !(self.dimensions == 0 && open.is("(") && close.is(")") && ends) {
            return None;
        }
        written.pop();
        // A missing `;` is added here, since a fix of its own would put it before the `=`.
        let ending = if is_ended { "" } else { ";" };
        written.extend((!is_ended).then(|| Token::symbol(ending, close.span)));
        Some((4, vec![Edit::new(written[self.name].span.after().to(close.span), ending)]))
    }

    /// `T[] x = new T[5]` becomes `T x[5]`, and `T[] x = new T[] {1}` becomes `T[] x = {1}`.
    fn array(
        &self,
        written: &mut Vec<Token<'_>>,
        rest: &[Token<'_>],
    ) -> Option<(usize, Vec<Edit>)> {
        let empty = empty_dimensions(rest[2..].chunks_exact(2));
        let mut end = 2 + 2 * empty;
        if empty == self.dimensions && rest.get(end)?.is("{") {
            return Some((end, vec![Edit::new(rest[0].span.to(rest[end].span.before()), "")]));
        }
        end = 2;
        for _ in 0..self.dimensions {
            if !rest[end].is("[") || rest.get(end + 1)?.is("]") {
                return None;
            }
            end = after_group(rest, end);
        }
        if !(matches!(rest[end].text, ";" | "}") || rest[end].starts_line) {
            return None;
        }
        let (ty, name) = (written[self.ty], written[self.name]);
        written.truncate(self.ty + 1);
        written.push(name);
        let before_name = Edit::new(ty.span.after().to(name.span.before()), " ");
        Some((2, vec![before_name, Edit::new(name.span.after().to(rest[1].span), "")]))
    }
}

fn empty_dimensions<'a>(pairs: impl Iterator<Item = &'a [Token<'a>]>) -> usize {
    pairs.take_while(|pair| pair[0].is("[") && pair[1].is("]")).count()
}
