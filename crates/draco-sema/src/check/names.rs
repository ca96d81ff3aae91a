//! Finds what the name of a variable or a member stands for.

use std::collections::HashSet;

use draco_diagnostics::{Span, closest};
use draco_syntax::tree::{self, Name, Visibility};

use super::advice::prints;
use super::checker::{Checker, Variable};
use super::scopes::Binding;
use crate::problems::names::{self as problems, Hint};
use crate::problems::{objects, synonyms};
use crate::rules::Operation;
use crate::shorthand::{Code, Local};
use crate::symbols::Referent;
use crate::typed::{Expr, ExprKind, Place};
use crate::types::{Base, StructureId, Type};

/// After this many names have been compared with unknown ones, no more suggestions are sought.
/// Otherwise thousands of errors among thousands of names would take quadratic time.
const MAX_NAMES_COMPARED: usize = 200_000;

impl<'a> Checker<'a> {
    pub(super) fn variable(&mut self, name: &Name, span: Span) -> Expr {
        match self.binding(&name.text) {
            Some(binding) => self.read_binding(binding, name, span),
            None => {
                self.unknown_variable(name);
                Expr::error(span)
            }
        }
    }

    pub(super) fn is_null(&self, name: &Name) -> bool {
        self.rules.features.has_null
            && name.text == self.rules.words.null
            && self.binding(&name.text).is_none()
    }

    /// The variables of the open blocks come first, then a method's fields, then the globals.
    pub(super) fn binding(&self, name: &str) -> Option<Binding> {
        let field = || {
            let id = self.class_of_method()?;
            Some(Binding::Member(id, *self.structure(id).members.names.get(name)?))
        };
        let global = || self.globals.names.get(name).copied().map(Binding::Global);
        self.frame.scopes.find(name).or_else(field).or_else(global)
    }

    /// An initial value, unlike a method, knows only the members above it.
    fn class_of_method(&self) -> Option<StructureId> {
        self.frame.structure.filter(|&id| self.frame.owner != Some(self.structure(id).symbol))
    }

    fn read_binding(&mut self, binding: Binding, name: &Name, span: Span) -> Expr {
        if let Binding::Global(cell) = binding
            && !self.has_value(cell)
        {
            let declared = self.symbols[self.globals.variables[cell as usize].symbol].span;
            let declaration = self.globals.declarators[cell as usize].variable.span;
            let is_itself =
                declaration.file() == span.file() && declaration.range().contains(&span.start());
            self.report(problems::global_not_ready(name, declared, is_itself));
        }
        place_of(binding, span).map_or(Expr::error(span), |place| self.read(place, name, span))
    }

    fn has_value(&self, global: u32) -> bool {
        let declared = self.globals.declarators.len() as u32;
        self.initialising.is_none_or(|first| !(first..declared).contains(&global))
    }

    fn read(&mut self, place: Place, name: &Name, span: Span) -> Expr {
        let Some(&Variable { ty, symbol, .. }) = self.variable_at(&place) else {
            return Expr::error(span);
        };
        self.symbols.add_use(name.span, Referent::Symbol(symbol));
        let read = Expr::new(ExprKind::Read(place), ty, span);
        self.ensure_exists(self.symbols[symbol].span, &read);
        read
    }

    /// The declaration behind a place, unless that is an element or an item.
    pub(super) fn variable_at(&self, place: &Place) -> Option<&Variable> {
        self.bound(match *place {
            Place::Global(cell) => Binding::Global(cell),
            Place::Local(cell) => Binding::Local(cell),
            Place::Member { ref record, offset } => Binding::Member(record.ty.structure()?, offset),
            Place::Element { .. } | Place::Item { .. } => return None,
        })
    }

    pub(super) fn bound(&self, binding: Binding) -> Option<&Variable> {
        match binding {
            Binding::Global(cell) => self.globals.variables.get(cell as usize),
            Binding::Local(cell) => self.frame.locals.get(cell as usize)?.as_ref(),
            Binding::Member(id, offset) => {
                self.structure(id).members.variables.get(offset as usize)
            }
            Binding::Unreadable => None,
        }
    }

    /// At most `most` of the variables that can be named here, the last declared first.
    pub(super) fn variables_in_scope(&self, most: usize, span: Span) -> Vec<(&'a str, Expr)> {
        let ready = self.initialising.map_or(usize::MAX, |first| first as usize);
        let globals = self.globals.names.keys().take(ready).rev().copied();
        let mut seen = HashSet::new();
        let names = self.frame.scopes.visible().chain(globals).filter(|&name| seen.insert(name));
        names.filter_map(|name| Some((name, self.peek_variable(name, span)?))).take(most).collect()
    }

    /// Reads a variable for the checker's own code, which counts as no use of its name.
    pub(super) fn peek_variable(&self, name: &str, span: Span) -> Option<Expr> {
        let binding = self.binding(name)?;
        let read = ExprKind::Read(place_of(binding, span)?);
        Some(Expr::new(read, self.bound(binding)?.ty, span))
    }

    fn unknown_variable(&mut self, name: &Name) {
        let rest = &self.sources[name.span.file()].text()[name.span.start()..];
        // Each use of another language's word has a fix of its own.
        let advice = synonyms::for_variable(name, rest, self.rules);
        if !self.frame.scopes.is_first_miss(&name.text) && advice.is_none() {
            return;
        }
        let text = name.text.as_str();
        let class = self.class_of_method().map(|id| &self.structures[id.0 as usize]);
        if self.may_be_missing(text) || class.is_some_and(|class| class.is_incomplete) {
            return;
        }
        let ended = self.frame.scopes.find_ended(text).and_then(|binding| self.bound(binding));
        let hint = if let Some(ended) = ended {
            Hint::BlockEnded(self.symbols[ended.symbol].span)
        } else if let Some(advice) = advice {
            Hint::Foreign(advice)
        } else if self.overloads.contains_key(text)
            || class.is_some_and(|class| class.methods.contains_key(text))
        {
            Hint::IsFunction
        } else if self.structure_names.contains_key(text) {
            Hint::IsStructure
        } else if self.rules.builtins.iter().any(|it| it.name == text && it.parameters.is_empty()) {
            Hint::IsFunction
        } else {
            let words = &self.rules.words;
            let candidates = (self.frame.scopes.visible())
                .chain(class.into_iter().flat_map(|class| class.members.names.keys().copied()))
                .chain(self.globals.names.keys().copied())
                .chain([words.true_, words.false_])
                .chain(self.rules.features.has_null.then_some(words.null))
                .chain(self.constants().map(|constant| constant.name))
                .chain(self.rules.scoping.builtin_qualifier);
            suggest(text, candidates, &mut self.names_compared)
        };
        let is_printed = matches!(hint, Hint::None) && self.is_printed_alone(name.span);
        let hint = if is_printed { Hint::IsPrinted } else { hint };
        self.report(problems::unknown_variable(name, hint, self.rules));
    }

    /// Whether `span` is the only argument of a call that prints.
    fn is_printed_alone(&self, span: Span) -> bool {
        let [open, close] = self.rules.words.call;
        let is_last = self.sources[span.file()].text()[span.end()..].starts_with(close);
        let callee = self.source_before(span).strip_suffix(open).filter(|_| is_last);
        let mut printers = self.builtins_of(None).filter(|builtin| prints(builtin));
        callee.is_some_and(|callee| printers.any(|printer| callee.ends_with(printer.name)))
    }

    /// Whether a top-level name may be declared in source that could not be read.
    pub(super) fn may_be_missing(&self, name: &str) -> bool {
        self.import_failed || self.unreadable.contains(name)
    }

    pub(super) fn member(&mut self, object: &'a tree::Expr, member: &Name, span: Span) -> Expr {
        if self.is_qualifier(object, self.rules.scoping.global_qualifier) {
            return self.qualified_global(member, span);
        }
        let record = self.value(object);
        self.member_of(record, member, span)
    }

    pub(super) fn is_qualifier(&self, object: &tree::Expr, qualifier: Option<&str>) -> bool {
        let tree::ExprKind::Name(Name { text, .. }) = &object.kind else { return false };
        qualifier == Some(text) && self.binding(text).is_none()
    }

    fn qualified_global(&mut self, name: &Name, span: Span) -> Expr {
        if let Some(&cell) = self.globals.names.get(name.text.as_str()) {
            return self.read_binding(Binding::Global(cell), name, span);
        }
        if !self.may_be_missing(&name.text) {
            let candidates = self.globals.names.keys().copied();
            let hint = suggest(&name.text, candidates, &mut self.names_compared);
            self.report(problems::unknown_global(name, hint, self.rules));
        }
        Expr::error(span)
    }

    fn member_of(&mut self, record: Expr, member: &Name, span: Span) -> Expr {
        let (ty, text) = (record.ty, member.text.as_str());
        let structure = ty.structure().map(|id| (id, &self.structures[id.0 as usize]));
        if let Some((id, structure)) = structure
            && let Some(&offset) = structure.members.names.get(text)
        {
            let declared = structure.members.declarators[offset as usize];
            let (visibility, at) = (declared.declaration.visibility, declared.variable.name.span);
            self.check_access(member, id, visibility, at);
            return self.read(Place::Member { record: Box::new(record), offset }, member, span);
        }
        match structure {
            _ if ty.is_error() => {}
            _ if self.has_method(ty, text) => {
                self.report(problems::method_not_called(member, &self.type_name(ty), self.rules));
            }
            Some((_, structure)) if structure.is_incomplete => {}
            Some((_, structure)) => {
                let members = || structure.members.names.keys().copied();
                let hint = suggest(text, members(), &mut self.names_compared);
                let name = &structure.tree.name;
                self.report(problems::unknown_member(member, name, members(), hint, self.rules));
            }
            None if self.sources[span.file()].text()[..span.start()].ends_with('$') => {
                self.report(problems::text_taken_for_member(
                    member,
                    self.found(&record),
                    self.sources.slice(record.span),
                    self.rules,
                ));
            }
            None => {
                let length = self.length_function(ty).filter(|_| text == "length");
                self.report(problems::not_a_structure(
                    member,
                    self.found(&record),
                    length,
                    self.rules,
                ));
            }
        }
        Expr::error(span)
    }

    /// The built-in function that measures a value, unless the program has taken its name.
    fn length_function(&self, ty: Type) -> Option<&'static str> {
        let length = self.builtin_name(Operation::Length)?;
        ((ty.is_array() || ty == Type::TEXT) && !self.overloads.contains_key(length))
            .then_some(length)
    }

    /// Reports a use of a private member or method from outside its class.
    pub(super) fn check_access(
        &mut self,
        name: &Name,
        class: StructureId,
        visibility: Visibility,
        declared: Span,
    ) {
        if visibility == Visibility::Private && self.frame.structure != Some(class) {
            let class = &self.structure(class).tree.name.text;
            self.report(objects::private_member(name, class, declared));
        }
    }
}

/// The object of a method, or the one that a constructor is making.
pub(super) fn own_object(structure: StructureId, span: Span) -> Expr {
    Local { cell: 0, ty: Type::plain(Base::Structure(structure)), span }.expr()
}

fn place_of(binding: Binding, span: Span) -> Option<Place> {
    match binding {
        Binding::Local(cell) => Some(Place::Local(cell)),
        Binding::Global(cell) => Some(Place::Global(cell)),
        Binding::Member(structure, offset) => {
            Some(Place::Member { record: Box::new(own_object(structure, span)), offset })
        }
        Binding::Unreadable => None,
    }
}

/// The candidate that `name` may be a slip for. `compared` counts the work done so far.
pub(super) fn suggest<'a>(
    name: &str,
    candidates: impl Iterator<Item = &'a str>,
    compared: &mut usize,
) -> Hint<'a> {
    let allowed = MAX_NAMES_COMPARED.saturating_sub(*compared);
    closest(name, candidates.take(allowed).inspect(|_| *compared += 1))
        .map_or(Hint::None, Hint::Similar)
}
