//! Look-ups that need only the tokens before a place, and so work in an unfinished statement.

use std::cmp::Reverse;

use draco_sema::rules::{self, Gives};
use draco_sema::types::Type;
use draco_syntax::token::Kind;

use crate::document::Document;
use crate::names::{Definition, DefinitionId, Meaning, Names};
use crate::signature::Signature;
use crate::vocabulary::{NameKind, Vocabulary, Word};

#[derive(Clone, Copy)]
pub(crate) struct Scope<'a> {
    pub(crate) document: &'a Document,
    pub(crate) names: &'a Names,
}

/// Whose names may follow a `.`.
#[derive(Clone, Copy)]
pub(crate) enum Receiver<'a> {
    Globals,
    Structure(DefinitionId),
    /// The built-in functions.
    Builtins,
    /// A text, a list or another value with built-in methods.
    Value(rules::Receiver),
    /// The type of this name.
    Type(&'a str),
}

impl Receiver<'_> {
    pub(crate) fn has(self, word: &Word) -> bool {
        match self {
            Self::Globals | Self::Structure(_) => false,
            Self::Builtins => word.kind == NameKind::Function && word.stands_alone(),
            Self::Value(receiver) => word.receivers.contains(&receiver),
            Self::Type(name) => word.qualified().is_some_and(|(ty, _)| ty == name),
        }
    }
}

impl<'a> Scope<'a> {
    /// What may declare a name that is used bare at `offset`, from the inside out.
    pub(crate) fn owners(self, offset: usize) -> impl Iterator<Item = Option<DefinitionId>> {
        let around = |&id: &DefinitionId| self.names[id].owner;
        let owners: Vec<_> = std::iter::successors(self.document.item_at(offset), around).collect();
        owners.into_iter().map(Some).chain([None])
    }

    /// A test of whether a name can be used in what is typed after the first `count` tokens.
    ///
    /// A block that is not closed yet ends with its last token, so a name whose extent ends just
    /// there is still alive, unless it belongs to the statement that a `}` there has finished.
    pub(crate) fn visibility(self, count: usize) -> impl Fn(&Definition) -> bool {
        let (document, last) = (self.document, count.checked_sub(1));
        let anchor = last.map_or(0, |last| document.tokens[last].span.end());
        let closed = last.filter(|&last| document.text(last) == "}");
        let alive_before = closed.map_or(anchor, |close| self.statement_start(close));
        move |definition| {
            definition.extent.is_none_or(|extent| {
                let latest_start = if extent.end() == anchor { alive_before } else { anchor };
                extent.file() == document.file
                    && extent.start() <= latest_start
                    && anchor <= extent.end()
            })
        }
    }

    /// The offset of the statement whose block ends at the token `close`.
    fn statement_start(self, close: usize) -> usize {
        let tokens = &self.document.tokens;
        let mut at = tokens[close].partner.unwrap_or(0);
        while at > 0 && !matches!(self.document.text(at - 1), ";" | "{" | "}") {
            at = tokens[at - 1].partner.map_or(at - 1, |partner| partner.min(at - 1));
        }
        tokens[at].span.start()
    }

    /// `dot` is the index of a `.`, or of a `:` that may be that of `v:size`.
    pub(crate) fn receiver(self, dot: usize) -> Option<Receiver<'a>> {
        let (last, vocabulary) = (dot.checked_sub(1)?, &self.names.vocabulary);
        let (word, sign) = (self.document.text(last), self.document.text(dot));
        if sign == "." && self.document.tokens[last].definition().is_none() {
            if vocabulary.scoping.global_qualifier == Some(word) {
                return Some(Receiver::Globals);
            } else if vocabulary.scoping.builtin_qualifier == Some(word) {
                return Some(Receiver::Builtins);
            } else if self.kind(last) == Some(NameKind::Type) {
                return Some(Receiver::Type(word));
            }
        }
        let ty = self.operand_type(last)?;
        let structure = self.names.structure(ty).filter(|_| sign == ".");
        structure.map(Receiver::Structure).or(Vocabulary::receiver(ty, sign).map(Receiver::Value))
    }

    /// The type of the operand that ends with the token `last`.
    fn operand_type(self, mut last: usize) -> Option<Type> {
        let tokens = &self.document.tokens;
        let mut indices = 0_u8;
        let ty = loop {
            let token = &tokens[last];
            match (token.kind, self.document.text(last)) {
                (Kind::Close, "]") if self.callee(last).is_none() => {
                    (last, indices) = (token.partner?.checked_sub(1)?, indices.checked_add(1)?);
                }
                (Kind::Close, ")" | "]") => match self.callee(last) {
                    Some(at) if self.kind(at) == Some(NameKind::Structure) => {
                        break self.names[tokens[at].definition()?].ty;
                    }
                    callee => last = callee.or(last.checked_sub(1))?,
                },
                _ if let Some(Meaning::Word(id)) = token.meaning => {
                    match self.names.vocabulary[id].gives? {
                        Gives::Value(primitive) => break Type::of(primitive),
                        // As if the list before the `.` were indexed.
                        Gives::Item => {
                            (last, indices) = (last.checked_sub(2)?, indices.checked_add(1)?);
                        }
                    }
                }
                (Kind::Integer, _) => break Type::INT,
                (Kind::Decimal, _) => break Type::FLOAT,
                (Kind::DoubleQuoted, _) => break Type::TEXT,
                (Kind::SingleQuoted, _) => break Type::CHAR,
                _ if self.kind(last) == Some(NameKind::Structure) => return None,
                _ => break self.names[token.definition()?].ty,
            }
        };
        if ty.base == Type::TEXT.base && indices.checked_sub(ty.rank) == ty.lists.checked_add(1) {
            return Some(Type::CHAR);
        }
        let lists = ty.lists.checked_sub(indices.saturating_sub(ty.rank))?;
        Some(Type { rank: ty.rank.saturating_sub(indices), lists, ..ty })
    }

    /// The name of what is called, if the token `close` ends the arguments of a call.
    fn callee(self, close: usize) -> Option<usize> {
        let open = self.document.tokens[close].partner?;
        let name = open.checked_sub(1)?;
        let is_callable = matches!(self.kind(name), Some(NameKind::Function | NameKind::Structure));
        (is_callable && self.names.vocabulary.opens_call(self.document.text(open))).then_some(name)
    }

    /// The type of which a token is the name.
    pub(crate) fn type_named_by(self, at: usize) -> Option<Type> {
        match (self.document.tokens[at].meaning?, self.kind(at)?) {
            (Meaning::Word(id), _) => self.names.vocabulary[id].declares,
            (Meaning::Uses(id), NameKind::Structure) => Some(self.names[id].ty),
            _ => None,
        }
    }

    pub(crate) fn kind(self, at: usize) -> Option<NameKind> {
        self.document.tokens[at].meaning.map(|meaning| self.names.kind(meaning))
    }

    /// The program's functions or methods that the token `callee` may mean.
    pub(crate) fn own_overloads(self, callee: usize) -> Vec<(DefinitionId, &'a Signature)> {
        let owner = self.document.tokens[callee].definition().and_then(|id| self.names[id].owner);
        let named = self.names.named(owner, self.document.text(callee)).iter();
        named.filter_map(|&id| Some((id, self.names[id].signature.as_ref()?))).collect()
    }

    /// For each argument between two tokens, the type of its last operand if that is known.
    pub(crate) fn argument_types(self, open: usize, end: usize) -> Vec<Option<Type>> {
        let (mut types, mut at) = (Vec::new(), open + 1);
        while at < end {
            if self.document.text(at) == "," {
                types.push(self.operand_type(at - 1));
            }
            at = self.document.tokens[at].partner.map_or(at, |partner| partner.max(at)) + 1;
        }
        types.extend((open + 1 < end).then(|| self.operand_type(end - 1)));
        types
    }
}

/// The index of the first signature that suits some arguments best. More may follow those, unless
/// the call `is_finished`.
pub(crate) fn best_fit<'a>(
    signatures: impl Iterator<Item = &'a Signature>,
    arguments: &[Option<Type>],
    is_finished: bool,
) -> usize {
    let best = signatures.enumerate().min_by_key(|(_, signature)| {
        let count = signature.parameters.len();
        let has_room =
            if is_finished { count == arguments.len() } else { count >= arguments.len() };
        let pairs = signature.parameters.iter().zip(arguments);
        let alike = pairs.filter(|((_, wanted), found)| found.is_some() && wanted == *found);
        Reverse((has_room, alike.count()))
    });
    best.map_or(0, |(index, _)| index)
}
