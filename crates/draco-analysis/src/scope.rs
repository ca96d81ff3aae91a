//! Look-ups that need only the tokens before a place, and so work in an unfinished statement.

use std::cmp::Reverse;

use draco_sema::types::Type;
use draco_syntax::token::Kind;

use crate::document::Document;
use crate::names::{Definition, DefinitionId, Meaning, Names};
use crate::vocabulary::{NameKind, Signature};

#[derive(Clone, Copy)]
pub(crate) struct Scope<'a> {
    pub(crate) document: &'a Document,
    pub(crate) names: &'a Names,
}

/// Whose names may follow a `.`.
pub(crate) enum Receiver {
    Globals,
    Structure(DefinitionId),
}

impl<'a> Scope<'a> {
    /// The innermost variable of this name that can be used at `offset`.
    pub(crate) fn variable(self, name: &str, offset: usize) -> Option<DefinitionId> {
        let owners = [self.document.item_at(offset), None];
        let candidates = owners.into_iter().flat_map(|owner| self.names.named(owner, name));
        let visible = candidates.copied().filter(|&id| {
            let definition = &self.names[id];
            definition.kind.name_space() == NameKind::Variable
                && definition.extent.is_none_or(|extent| {
                    extent.file() == self.document.file && extent.range().contains(&offset)
                })
        });
        visible.max_by_key(|&id| self.names[id].extent)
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

    /// `dot` is the index of a `.`.
    pub(crate) fn receiver(self, dot: usize) -> Option<Receiver> {
        let last = dot.checked_sub(1)?;
        let is_qualifier = self.names.vocabulary.global_qualifier == Some(self.document.text(last));
        if is_qualifier && self.document.tokens[last].definition().is_none() {
            return Some(Receiver::Globals);
        }
        self.names.structure(self.operand_type(last)?).map(Receiver::Structure)
    }

    /// The type of the operand that ends with the token `last`.
    fn operand_type(self, mut last: usize) -> Option<Type> {
        let tokens = &self.document.tokens;
        let mut indices = 0_u8;
        let ty = loop {
            let token = &tokens[last];
            match (token.kind, self.document.text(last)) {
                (Kind::Close, "]") => {
                    (last, indices) = (token.partner?.checked_sub(1)?, indices.checked_add(1)?);
                }
                (Kind::Close, ")") => {
                    let before = token.partner?.checked_sub(1);
                    let callee = before.filter(|&at| self.kind(at) == Some(NameKind::Function));
                    last = callee.unwrap_or(last - 1);
                }
                (Kind::Integer, _) => break Type::INT,
                (Kind::Decimal, _) => break Type::FLOAT,
                (Kind::DoubleQuoted, _) => break Type::TEXT,
                (Kind::SingleQuoted, _) => break Type::CHAR,
                _ if self.kind(last) == Some(NameKind::Structure) => return None,
                _ => break self.names[token.definition()?].ty,
            }
        };
        Some(Type { rank: ty.rank.checked_sub(indices)?, ..ty })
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

    pub(crate) fn own_overloads(self, name: &str) -> Vec<(DefinitionId, &'a Signature)> {
        let named = self.names.named(None, name).iter();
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
