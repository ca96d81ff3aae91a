//! Values of which only the text is wanted: what is printed, joined or interpolated.

use draco_syntax::tree::{self, ExprKind as Tree, Name};

use super::checker::Checker;
use crate::rules::Action;
use crate::typed::Expr;
use crate::types::Type;

impl<'a> Checker<'a> {
    /// Where the language allows it, a choice between unlike values is one between their texts.
    pub(super) fn value_to_show(&mut self, expr: &'a tree::Expr) -> Expr {
        match &expr.kind {
            Tree::Conditional { condition, then, otherwise }
                if self.rules.features.shows_unlike_results =>
            {
                let condition = self.condition(condition);
                let [then, otherwise] = [then, otherwise].map(|it| self.value_to_show(it));
                let [then, otherwise] = self.alike([then, otherwise]);
                self.either(condition, then, otherwise, expr.span)
            }
            _ => self.value(expr),
        }
    }

    pub(super) fn values_to_show(&mut self, exprs: &'a [tree::Expr]) -> Vec<Expr> {
        exprs.iter().map(|expr| self.value_to_show(expr)).collect()
    }

    /// Whether a call can only mean a built-in that shows its arguments, and may do so leniently.
    pub(super) fn only_shows(&self, callee: &Name) -> bool {
        let name = callee.text.as_str();
        let shows = |action| matches!(action, Action::Print | Action::PrintLine | Action::Join);
        self.rules.features.shows_unlike_results
            && !self.overloads.contains_key(name)
            && !self.structure_names.contains_key(name)
            && self.builtins_of(None).any(|builtin| builtin.name == name && shows(builtin.action))
    }

    fn alike(&mut self, results: [Expr; 2]) -> [Expr; 2] {
        let [then, otherwise] = &results;
        if results.iter().any(|result| result.ty.is_error())
            || self.goes_into(then, otherwise.ty)
            || self.goes_into(otherwise, then.ty)
        {
            return results;
        }
        results.map(|result| match (result.ty, result.span) {
            (Type::TEXT, _) => result,
            (_, span) => self.joined([result], span),
        })
    }
}
