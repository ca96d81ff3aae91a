//! Gives a meaning to the names that the checker never saw.
//!
//! The parser skips a statement that is still being typed, and the checker then keeps quiet about
//! its names for the rest of the block. That suits diagnostics, but it is just where an editor
//! needs answers. So these names are resolved from the tokens around them, from left to right.

use std::collections::HashSet;

use draco_sema::types::Type;
use draco_syntax::token::Kind;

use super::in_scope::InScope;
use crate::document::Document;
use crate::names::{Definition, Meaning, Names};
use crate::scope::{Receiver, Scope, best_fit};
use crate::vocabulary::NameKind;

/// In a file without errors, only the language's own words can have been left without a meaning.
pub(crate) fn resolve_rest(document: &mut Document, names: &mut Names, is_broken: bool) {
    let mut guesser = Guesser {
        document,
        names,
        open: Vec::new(),
        listing: None,
        calls: HashSet::new(),
        in_scope: InScope::default(),
    };
    for at in 0..guesser.document.tokens.len() {
        let token = guesser.document.tokens[at];
        if token.kind == Kind::Name && token.meaning.is_none() {
            let own =
                if is_broken { guesser.declare(at).or_else(|| guesser.find(at)) } else { None };
            guesser.document.tokens[at].meaning = own.or_else(|| guesser.word(at));
            if own.is_some_and(|own| guesser.names.kind(own) == NameKind::Function) {
                guesser.calls.insert(at);
            }
        }
        guesser.follow_brackets(at);
    }
}

struct Guesser<'a> {
    document: &'a mut Document,
    names: &'a mut Names,
    open: Vec<Bracket>,
    /// The type of the declaration being read, and how many brackets are open around it.
    listing: Option<(WrittenType, usize)>,
    /// The names of functions that were guessed before their arguments were read.
    calls: HashSet<usize>,
    in_scope: InScope,
}

struct Bracket {
    at: usize,
    /// The innermost `{` that is open, which may be this bracket.
    block: Option<usize>,
}

#[derive(Clone)]
struct WrittenType {
    ty: Type,
    name: String,
}

impl Guesser<'_> {
    fn scope(&self) -> Scope<'_> {
        Scope { document: self.document, names: self.names }
    }

    /// A name after a type, or after a comma of the same declaration, is a new variable.
    fn declare(&mut self, at: usize) -> Option<Meaning> {
        let follows_comma = self.document.text_before(at) == ",";
        let listed = self.listing.clone().filter(|it| follows_comma && it.1 == self.open.len());
        let written = self.type_before(at).or(listed.map(|(written, _)| written))?;
        let (document, span) = (&*self.document, self.document.tokens[at].span);
        if self.is_called(at) || document.text(at + 1) == "." || self.is_type_of_next(at) {
            return None;
        }
        self.listing = Some((written.clone(), self.open.len()));

        let WrittenType { mut ty, mut name } = written;
        let mut next = at + 1;
        while let ("[", Some(close)) = (document.text(next), self.partner(next)) {
            (ty.rank, name, next) = (ty.rank.saturating_add(1), name + "[]", close + 1);
        }
        let text = document.text(at);
        let variable = Definition::new(text, NameKind::Variable, span, format!("{name} {text}"));
        let variable = Definition { ty, is_guess: true, ..variable };
        let id = if self.names.vocabulary.has_one_scope {
            let earlier = self.names.find(None, text, NameKind::Variable);
            earlier.unwrap_or_else(|| self.names.add(variable))
        } else {
            self.names.add(self.in_its_block(variable)?)
        };
        Some(Meaning::Declares(id))
    }

    /// Gives a variable its owner and its extent, unless it is in brackets that lead nowhere.
    fn in_its_block(&self, variable: Definition) -> Option<Definition> {
        let item = self.document.item_at(variable.span.end());
        let owner = item.filter(|&id| self.names[id].kind != NameKind::Variable);
        let block = self.open.last().and_then(|bracket| bracket.block);
        let ends = [
            block.and_then(|open| self.partner(open)).map(|close| self.document.tokens[close].span),
            owner.map(|id| self.names[id].whole),
        ];
        let end = ends.into_iter().flatten().map(|it| it.after()).min();
        let extent = end.map(|end| variable.span.after().to(end));
        let is_member = owner.is_some_and(|id| self.names[id].kind == NameKind::Structure);
        let kind = if is_member { NameKind::Member } else { variable.kind };
        (end.is_some() || self.open.is_empty()).then_some(Definition {
            kind,
            owner,
            extent,
            ..variable
        })
    }

    /// The type that ends just before a token, on the same line.
    fn type_before(&self, name: usize) -> Option<WrittenType> {
        let (mut at, mut rank) = (name.checked_sub(1)?, 0_u8);
        while self.document.text(at) == "]" {
            (at, rank) = (self.partner(at)?.checked_sub(1)?, rank.checked_add(1)?);
        }
        let ty = match self.scope().type_named_by(at)? {
            ty if self.names.vocabulary.has_lists() => Type { lists: rank, ..ty },
            ty => Type { rank, ..ty },
        };
        let written = self.document.text(at).to_owned() + &"[]".repeat(rank.into());
        self.adjoins(name - 1).then_some(WrittenType { ty, name: written })
    }

    fn is_type_of_next(&self, at: usize) -> bool {
        let document = &self.document;
        let is_name = document.tokens.get(at + 1).is_some_and(|next| next.kind == Kind::Name);
        let has_brackets = (document.text(at + 1), document.text(at + 2)) == ("[", "]");
        (is_name && self.adjoins(at)) || (has_brackets && !self.is_called(at))
    }

    fn is_called(&self, at: usize) -> bool {
        self.names.vocabulary.opens_call(self.document.text(at + 1))
    }

    /// Whether a token and the next one share a line.
    fn adjoins(&self, at: usize) -> bool {
        let tokens = &self.document.tokens;
        self.document.is_one_line(tokens[at].span.end(), tokens[at + 1].span.start())
    }

    fn partner(&self, at: usize) -> Option<usize> {
        self.document.tokens.get(at)?.partner
    }

    /// What the program declares under a token's name.
    fn find(&mut self, at: usize) -> Option<Meaning> {
        let (document, span) = (&*self.document, self.document.tokens[at].span);
        let variable =
            self.in_scope.variable(Scope { document, names: self.names }, document.text(at), span);
        let (scope, name) = (self.scope(), self.document.text(at));
        let top_level = |kind| self.names.find(None, name, kind);
        let found = if self.document.text_before(at) == "." {
            match scope.receiver(at - 1)? {
                Receiver::Globals => top_level(NameKind::Variable),
                Receiver::Structure(id) if self.is_called(at) => {
                    self.names.find(Some(id), name, NameKind::Function)
                }
                Receiver::Structure(id) => self.names.find(Some(id), name, NameKind::Member),
                Receiver::Builtins | Receiver::Value(_) | Receiver::Type(_) => None,
            }
        } else if self.is_called(at) {
            let function = |owner| self.names.find(owner, name, NameKind::Function);
            scope.owners(span.start()).find_map(function).or_else(|| top_level(NameKind::Structure))
        } else if self.is_type_of_next(at) {
            top_level(NameKind::Structure).or(variable)
        } else {
            variable.or_else(|| top_level(NameKind::Structure))
        };
        found.map(Meaning::Uses)
    }

    fn word(&self, at: usize) -> Option<Meaning> {
        let (vocabulary, name) = (&self.names.vocabulary, self.document.text(at));
        let word = if self.document.text_before(at) == "." {
            let receiver = self.scope().receiver(at - 1)?;
            let method = match receiver {
                Receiver::Type(ty) => vocabulary.function(&format!("{ty}.{name}")),
                _ => vocabulary.function(name),
            };
            method.filter(|&id| receiver.has(&vocabulary[id]))
        } else {
            let word =
                vocabulary.find(name, |kind| self.is_called(at) || kind != NameKind::Function);
            word.filter(|&id| vocabulary[id].stands_alone())
        };
        word.map(Meaning::Word)
    }

    /// Once a call's arguments have meanings, they tell which of the overloads it is.
    fn close_call(&mut self, open: usize, close: usize) {
        let Some(callee) = open.checked_sub(1).filter(|it| self.calls.remove(it)) else { return };
        let scope = self.scope();
        let overloads = scope.own_overloads(callee);
        let signatures = overloads.iter().map(|&(_, signature)| signature);
        let best = best_fit(signatures, &scope.argument_types(open, close), true);
        self.document.tokens[callee].meaning = Some(Meaning::Uses(overloads[best].0));
    }

    fn follow_brackets(&mut self, at: usize) {
        let token = self.document.tokens[at];
        match (token.kind, token.partner) {
            (Kind::Open, _) => {
                let outer = self.open.last().and_then(|bracket| bracket.block);
                let block = if self.document.text(at) == "{" { Some(at) } else { outer };
                self.open.push(Bracket { at, block });
            }
            (Kind::Close, Some(opener)) => {
                self.open.truncate(self.open.partition_point(|bracket| bracket.at < opener));
                self.listing.take_if(|(_, depth)| *depth > self.open.len());
                self.close_call(opener, at);
            }
            _ if self.document.text(at) == ";" => self.listing = None,
            _ => {}
        }
    }
}
