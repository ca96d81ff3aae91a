//! What was most likely meant by a call that a built-in function does not take.

use draco_diagnostics::{Diagnostic, Span};
use draco_syntax::problems::habits::{Printed, joined};

use super::checker::Checker;
use crate::problems::misuses as problems;
use crate::rules::{Action, Builtin, Operation};
use crate::typed::{Arithmetic, Expr, ExprKind};
use crate::types::Type;

impl Checker<'_> {
    /// Adds advice to the `problem` of the call at `span`, if there is any to give.
    pub(super) fn advise(
        &self,
        problem: Diagnostic,
        builtin: &Builtin,
        arguments: &[Expr],
        span: Span,
    ) -> Diagnostic {
        let (words, call) = (&self.rules.words, self.sources.slice(span));
        let is_print = prints(builtin) && !builtin.repeats_last;
        let reads = problems::reads(builtin.action);
        match (builtin.action, arguments) {
            (_, []) if is_print => {
                problem.with_fix(problems::empty_line(span, builtin.name, words))
            }
            (_, [_, _, ..]) if is_print && words.join == Some("+") => {
                let can_join = arguments.iter().all(|it| it.ty.primitive().is_some());
                let arguments: Vec<_> = arguments.iter().map(|it| self.printed(it)).collect();
                problem.with_fix(joined(&arguments, can_join))
            }
            (_, [only]) if reads && matches!(only.kind, ExprKind::Read(_)) => {
                let (before, variable) = (self.source_before(span), self.sources.slice(only.span));
                let is_statement =
                    before.trim_end().ends_with([';', '{', '}']) && call.starts_with(builtin.name);
                problem.with_fix(problems::read_into(span, variable, builtin.name, is_statement))
            }
            (_, [_]) if reads => problem.with_help(problems::prompt_first(builtin.name)),
            (Action::ReadInto(_), []) => {
                problem.with_help(problems::give_variable(builtin.name, words))
            }
            (Action::Operation(Operation::Convert), [only]) if only.ty == Type::TEXT => {
                let mut parsers = self.builtins_of(None).filter(|it| it.action == Action::Parse);
                match parsers.find(|parser| parser.result == builtin.result) {
                    Some(parser) => problem.with_help(problems::parse_instead(parser.name, words)),
                    None => problem,
                }
            }
            _ => problem,
        }
    }

    pub(super) fn source_before(&self, span: Span) -> &str {
        &self.sources[span.file()].text()[..span.start()]
    }

    fn printed(&self, value: &Expr) -> Printed {
        let (is_loose, first) = match &value.kind {
            ExprKind::Arithmetic(
                Arithmetic::Add | Arithmetic::Subtract | Arithmetic::BitOr,
                first,
                _,
            )
            | ExprKind::Compare(_, first, _)
            | ExprKind::Logic(_, first, _)
            | ExprKind::Not(first)
            | ExprKind::Conditional { condition: first, .. } => (true, first.span),
            ExprKind::Join(parts) => (parts[0].ty != Type::TEXT, parts[0].span),
            _ => (false, value.span),
        };
        let is_enclosed =
            first.start() > value.span.start() && self.sources.slice(value.span).starts_with('(');
        let is_call = self.builtin_calls.contains_key(&value.span);
        Printed {
            span: value.span,
            is_text: value.ty == Type::TEXT,
            is_digits: value.as_number().is_some(),
            needs_parentheses: is_loose && !is_enclosed && !is_call,
        }
    }
}

pub(super) fn prints(builtin: &Builtin) -> bool {
    matches!(
        builtin.action,
        Action::Operation(Operation::Print | Operation::PrintLine)
            | Action::Print
            | Action::PrintLine
            | Action::PrintLines
    )
}
