//! Calls on a value: to the methods of a class, and to the built-in ones.

use draco_diagnostics::Span;
use draco_syntax::tree::{self, Name};

use super::calls::{Callee, own_candidates};
use super::checker::Checker;
use super::names::suggest;
use crate::problems::objects as problems;
use crate::rules::Receiver;
use crate::typed::Expr;
use crate::types::Type;

impl<'a> Checker<'a> {
    pub(super) fn method_call(
        &mut self,
        object: &'a tree::Expr,
        name: &Name,
        arguments: &'a [tree::Expr],
        span: Span,
    ) -> Expr {
        let is_qualifier = self.is_qualifier(object, self.rules.scoping.builtin_qualifier);
        let object = (!is_qualifier).then(|| self.value(object));
        let arguments = self.arguments(arguments);
        let callee = match &object {
            Some(object) => self.methods_named(object.ty, name),
            None => self.qualified_functions(name),
        };
        self.call_among(callee, name, object, arguments, span)
    }

    /// A built-in hides any function of the program.
    fn qualified_functions(&mut self, name: &Name) -> Callee {
        let mut callee = self.functions_named(name);
        if !callee.groups[1].is_empty() {
            callee.groups[0].clear();
        }
        callee
    }

    /// If there are none, says so.
    fn methods_named(&mut self, ty: Type, name: &Name) -> Callee {
        let class = ty.structure().map(|id| &self.structures[id.0 as usize]);
        let own = own_candidates(class.and_then(|class| class.methods.get(name.text.as_str())));
        let builtins = Receiver::of(ty).map_or_else(Vec::new, |receiver| {
            self.builtins_named(&name.text, Some(receiver), ty.item().unwrap_or(Type::ERROR))
        });
        let callee = Callee { groups: [own, builtins], is_incomplete: false };
        if callee.is_unknown() && !ty.is_error() && !class.is_some_and(|class| class.is_incomplete)
        {
            self.unknown_method(ty, name);
        }
        callee
    }

    fn unknown_method(&mut self, ty: Type, name: &Name) {
        let class = ty.structure().map(|id| &self.structures[id.0 as usize]);
        let builtins = Receiver::of(ty).into_iter().flat_map(|it| self.builtins_of(Some(it)));
        let builtins: Vec<_> = builtins.map(|builtin| builtin.name).collect();
        let known = || {
            let own = class.into_iter().flat_map(|class| class.methods.keys());
            own.chain(&builtins).copied()
        };
        let hint = suggest(&name.text, known(), &mut self.names_compared);
        self.report(problems::unknown_method(
            name,
            ty,
            &self.type_name(ty),
            known(),
            hint,
            self.rules,
        ));
    }

    /// Whether values of type `ty` have a method of this name.
    pub(super) fn has_method(&self, ty: Type, name: &str) -> bool {
        ty.structure().is_some_and(|id| self.structure(id).methods.contains_key(name))
            || Receiver::of(ty)
                .is_some_and(|it| self.builtins_of(Some(it)).any(|it| it.name == name))
    }
}
