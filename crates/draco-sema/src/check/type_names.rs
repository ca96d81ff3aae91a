//! From the name of a type in the source to the type, and back.

use draco_diagnostics::Span;
use draco_syntax::tree::{self, Name, TypeKind, Visibility};

use super::checker::Checker;
use super::names::suggest;
use crate::problems;
use crate::symbols::Referent;
use crate::types::{Base, Type};

/// The most dimensions that an array may have, and the most lists that may lie one inside another.
pub const MAX_DIMENSIONS: u8 = 32;

impl Checker<'_> {
    /// A type that must be able to hold a value, with its dimensions.
    pub(super) fn value_type(&mut self, ty: &tree::Type) -> Type {
        let element = self.element_type(ty);
        self.ranked(element, ty.dimensions.len(), ty.span)
    }

    /// The same without its dimensions.
    pub(super) fn element_type(&mut self, ty: &tree::Type) -> Type {
        let element = self.type_or_void(ty);
        if element != Type::VOID {
            return element;
        }
        self.report(problems::types::void_variable(ty.span, &self.rules.words));
        Type::ERROR
    }

    /// Leaves out the dimensions.
    pub(super) fn type_or_void(&mut self, ty: &tree::Type) -> Type {
        match &ty.kind {
            TypeKind::Primitive(primitive) => Type::of(*primitive),
            TypeKind::Named(name) => Type::plain(self.named_type(name)),
            TypeKind::List(item) => {
                let item = self.element_type(item);
                self.list_of(item, ty.span)
            }
            TypeKind::AnyObject => Type::ANY_OBJECT,
            TypeKind::File => Type::FILE,
            TypeKind::Error => Type::ERROR,
        }
    }

    fn named_type(&mut self, name: &Name) -> Base {
        let text = name.text.as_str();
        let own = self.structures_by_file.get(&(name.span.file(), text));
        if let Some(&id) = own.or(self.structure_names.get(text)) {
            let structure = self.structure(id);
            let (tree, symbol) = (structure.tree, structure.symbol);
            if own.is_none() && tree.visibility == Visibility::Private {
                self.report(problems::objects::private_class(name, tree.name.span));
            }
            self.symbols.add_use(name.span, Referent::Symbol(symbol));
            return Base::Structure(id);
        }
        if !self.may_be_missing(text) {
            let candidates = self.structure_names.keys().copied();
            let candidates =
                candidates.chain(self.rules.words.types().map(|word| -> &str { word }));
            let hint = suggest(text, candidates, &mut self.names_compared);
            self.report(problems::names::unknown_type(name, hint, self.rules));
        }
        Base::Error
    }

    pub(super) fn ranked(&mut self, element: Type, rank: usize, span: Span) -> Type {
        self.within_limit(element, rank, span).map_or(Type::ERROR, |rank| Type { rank, ..element })
    }

    pub(super) fn list_of(&mut self, item: Type, span: Span) -> Type {
        self.nested(item, usize::from(item.lists) + 1, span)
    }

    /// The base of `ty`, inside `depth` lists.
    pub(super) fn nested(&mut self, ty: Type, depth: usize, span: Span) -> Type {
        self.within_limit(ty, depth, span).map_or(Type::ERROR, |lists| Type { lists, ..ty })
    }

    fn within_limit(&mut self, ty: Type, dimensions: usize, span: Span) -> Option<u8> {
        match u8::try_from(dimensions) {
            _ if ty.is_error() => None,
            Ok(dimensions @ ..=MAX_DIMENSIONS) => Some(dimensions),
            _ => {
                self.report(problems::arrays::too_many_dimensions(
                    span,
                    dimensions,
                    MAX_DIMENSIONS,
                ));
                None
            }
        }
    }

    pub(super) fn type_name(&self, ty: Type) -> String {
        self.shaped_type_name(ty, &[])
    }

    /// As a declaration would write it, with those of its sizes that are known.
    pub(super) fn shaped_type_name(&self, ty: Type, shape: &[Option<u32>]) -> String {
        let mut name = self.rules.words.element(ty, |id| &self.structure(id).tree.name.text);
        for dimension in 0..usize::from(ty.rank) {
            name.push('[');
            let size = shape.get(dimension).copied().flatten();
            let written = size.and_then(|size| size.checked_sub(self.extra_elements()));
            name.extend(written.map(|size| size.to_string()));
            name.push(']');
        }
        name
    }
}
