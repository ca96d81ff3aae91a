//! Parameters whose type was left out, and which the parser has given one.

use std::iter::zip;

use draco_diagnostics::{Diagnostic, Edit, Fix, text};

use super::candidates::Candidate;
use super::checker::Checker;
use crate::typed::Expr;
use crate::types::Type;

impl Checker<'_> {
    /// If a call fits none of the `candidates` because of such a parameter, adds that to its `problem`.
    pub(super) fn blame_untyped(
        &self,
        problem: Diagnostic,
        candidates: &[Candidate],
        arguments: &[Expr],
    ) -> Diagnostic {
        let blamed = candidates.iter().find_map(|&candidate| {
            let Candidate::Own(id) = candidate else { return None };
            let signature =
                Some(self.signature(id)).filter(|_| self.takes(candidate, arguments.len()))?;
            let mut pairs = zip(zip(&signature.tree.parameters, &signature.parameters), arguments);
            let ((parameter, &ty), argument) =
                pairs.find(|&((_, &ty), argument)| !self.goes_into(argument, ty))?;
            parameter.ty.span.range().is_empty().then_some((&parameter.name, ty, argument.ty))
        });
        let Some((name, assumed, passed)) = blamed else { return problem };
        let (span, name, assumed) = (name.span, &name.text, self.type_name(assumed));
        let problem = problem.at(
            span,
            text!("it has no type, so it is `{assumed}`", "no tiene tipo, así que es `{assumed}`"),
        );
        if passed.base == Type::NULL.base {
            return problem
                .with_help(text!("declare the type of `{name}`", "declara el tipo de `{name}`"));
        }
        let passed = self.type_name(passed);
        let advice = text!(
            "declare its type: write `{passed} {name}`",
            "declara su tipo: escribe `{passed} {name}`"
        );
        let fix = Fix::likely(advice.clone(), [Edit::new(span.before(), format!("{passed} "))]);
        problem.with_help(advice).with_fix(fix)
    }
}
