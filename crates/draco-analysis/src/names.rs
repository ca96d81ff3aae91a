//! What a program declares, in one form for every language.

use std::collections::HashMap;
use std::ops::Index;

use draco_diagnostics::Span;
use draco_sema::types::{StructureId, Type};

use crate::signature::Signature;
use crate::vocabulary::{NameKind, Vocabulary, WordId};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct DefinitionId(usize);

/// What a token stands for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Meaning {
    Declares(DefinitionId),
    Uses(DefinitionId),
    Word(WordId),
}

pub(crate) struct Definition {
    pub(crate) name: String,
    pub(crate) kind: NameKind,
    /// The name where it is first declared.
    pub(crate) span: Span,
    /// The declaration, with any body.
    pub(crate) whole: Span,
    /// The function or structure that declares it.
    pub(crate) owner: Option<DefinitionId>,
    /// Where the bare name can be used, unless that is everywhere.
    pub(crate) extent: Option<Span>,
    /// A function's is that of its result.
    pub(crate) ty: Type,
    /// The declaration in one line, such as `entero[3] notas`.
    pub(crate) detail: String,
    pub(crate) signature: Option<Signature>,
    /// Only the methods of its class may use it.
    pub(crate) is_private: bool,
    /// It was read from the tokens of a statement that the parser skipped.
    pub(crate) is_guess: bool,
}

impl Definition {
    /// A top-level name that has no type.
    pub(crate) fn new(name: &str, kind: NameKind, span: Span, detail: String) -> Self {
        Self {
            name: name.to_owned(),
            kind,
            span,
            whole: span,
            owner: None,
            extent: None,
            ty: Type::ERROR,
            detail,
            signature: None,
            is_private: false,
            is_guess: false,
        }
    }

    /// Whether it can be used outside one function.
    pub(crate) fn is_shared(&self) -> bool {
        self.is_top_level() || matches!(self.kind, NameKind::Member | NameKind::Function)
    }

    pub(crate) fn is_top_level(&self) -> bool {
        self.owner.is_none() && self.extent.is_none()
    }
}

/// The names that a program declares, and those that its language gives it.
pub(crate) struct Names {
    pub(crate) vocabulary: Vocabulary,
    definitions: Vec<Definition>,
    by_name: HashMap<(Option<DefinitionId>, String), Vec<DefinitionId>>,
    structures: HashMap<StructureId, DefinitionId>,
}

impl Names {
    pub(crate) fn new(vocabulary: Vocabulary) -> Self {
        let (by_name, structures) = Default::default();
        Self { vocabulary, definitions: Vec::new(), by_name, structures }
    }

    pub(crate) fn add(&mut self, definition: Definition) -> DefinitionId {
        let id = DefinitionId(self.definitions.len());
        let key = (definition.owner, self.vocabulary.key(&definition.name));
        self.by_name.entry(key).or_default().push(id);
        if let (NameKind::Structure, Some(structure)) = (definition.kind, definition.ty.structure())
        {
            self.structures.insert(structure, id);
        }
        self.definitions.push(definition);
        id
    }

    pub(crate) fn iter(&self) -> impl DoubleEndedIterator<Item = (DefinitionId, &Definition)> {
        self.definitions.iter().enumerate().map(|(index, it)| (DefinitionId(index), it))
    }

    /// All of that name that `owner` declares, or with `None` all that nothing owns.
    pub(crate) fn named(&self, owner: Option<DefinitionId>, name: &str) -> &[DefinitionId] {
        self.by_name.get(&(owner, self.vocabulary.key(name))).map_or(&[], Vec::as_slice)
    }

    pub(crate) fn find(
        &self,
        owner: Option<DefinitionId>,
        name: &str,
        kind: NameKind,
    ) -> Option<DefinitionId> {
        self.named(owner, name).iter().copied().find(|&id| self[id].kind == kind)
    }

    /// The definition of a type, if that is a structure.
    pub(crate) fn structure(&self, ty: Type) -> Option<DefinitionId> {
        self.structures.get(&ty.structure()?).copied()
    }

    pub(crate) fn kind(&self, meaning: Meaning) -> NameKind {
        match meaning {
            Meaning::Declares(id) | Meaning::Uses(id) => self[id].kind,
            Meaning::Word(id) => self.vocabulary[id].kind,
        }
    }
}

impl Index<DefinitionId> for Names {
    type Output = Definition;

    fn index(&self, id: DefinitionId) -> &Definition {
        &self.definitions[id.0]
    }
}
