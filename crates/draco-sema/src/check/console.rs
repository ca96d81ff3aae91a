//! Values as text, and text as values: printing, joining and input.

use draco_diagnostics::Span;

use super::checker::Checker;
use crate::problems::types as problems;
use crate::rules::{Operation, Routine};
use crate::shorthand::{Code, Operand, after};
use crate::typed::{Expr, ExprKind};
use crate::types::Type;

/// The most variables that one call prints. Those declared last are kept.
const MAX_VARIABLES_PRINTED: usize = 256;
/// The most that all the calls of a program print between them, since each variable takes code.
const MAX_VARIABLES_LISTED: usize = 50_000;

impl Checker<'_> {
    /// A primitive value that prints as `value` does.
    pub(super) fn shown(&mut self, value: Expr) -> Expr {
        let span = value.span;
        match value.ty {
            Type::NULL => after([value], self.rules.words.null.at(span)),
            ty if ty.is_object() => {
                self.routine(Routine::Show, ["".at(span), value], Type::TEXT, span)
            }
            _ => value,
        }
    }

    /// A chain of joins is one node, so that it makes one text and none in between.
    pub(super) fn joined(&mut self, values: impl IntoIterator<Item = Expr>, span: Span) -> Expr {
        let mut parts = Vec::new();
        for value in values {
            match value.kind {
                ExprKind::Join(inner) if parts.is_empty() => parts = inner,
                ExprKind::Join(mut inner) => parts.append(&mut inner),
                _ => parts.push(self.shown(value)),
            }
        }
        Expr::new(ExprKind::Join(parts), Type::TEXT, span)
    }

    /// Nothing is printed until every value is known.
    pub(super) fn print(&mut self, operation: Operation, values: Vec<Expr>, span: Span) -> Expr {
        let value = match <[Expr; 1]>::try_from(values) {
            Ok([only]) => self.shown(only),
            Err(values) => self.joined(values, span),
        };
        Expr::new(ExprKind::Builtin(operation, vec![value]), Type::VOID, span)
    }

    pub(super) fn print_variables(&mut self, span: Span) -> Expr {
        let most = MAX_VARIABLES_PRINTED.min(MAX_VARIABLES_LISTED - self.variables_listed);
        let mut variables = self.variables_in_scope(most + 1, span);
        let mut parts = Vec::new();
        if variables.len() > most {
            variables.pop();
            parts.push(match most {
                MAX_VARIABLES_PRINTED => format!("... (MAX_VARIABLES_PRINTED = {most})\n").at(span),
                _ => format!("... (MAX_VARIABLES_LISTED = {MAX_VARIABLES_LISTED})\n").at(span),
            });
        }
        self.variables_listed += variables.len();
        for (name, value) in variables.into_iter().rev() {
            let variable = self.binding(name).and_then(|binding| self.bound(binding));
            let declared = variable.map(|variable| self.symbols[variable.symbol].span);
            self.warning_facts.printed.extend(declared);
            let declaration = format!("{} {name} = ", self.type_name(value.ty));
            parts.extend([declaration.at(span), value, "\n".at(span)]);
        }
        self.print(Operation::Print, parts, span)
    }

    /// A line of input, as a value of type `ty`.
    pub(super) fn input(&mut self, ty: Type, span: Span) -> Expr {
        if ty.primitive().is_none() {
            return self.unreadable_input(ty, span);
        }
        let mut line =
            Expr::new(ExprKind::Builtin(Operation::ReadLine, Vec::new()), Type::TEXT, span);
        if self.rules.features.calculates_input {
            let ([yes, no], wants_text) = (self.truths(span), i32::from(ty == Type::TEXT));
            line = line.through(Operation::Calculate, [yes, no, wants_text.at(span)], Type::TEXT);
        }
        self.parsed(line, ty)
    }

    pub(super) fn unreadable_input(&mut self, ty: Type, span: Span) -> Expr {
        if !ty.is_error() {
            self.report(problems::unreadable_type(span, &self.type_name(ty)));
        }
        Expr::error(span)
    }

    /// The value of a primitive type that `text` spells.
    pub(super) fn parsed(&self, text: Expr, ty: Type) -> Expr {
        match ty {
            Type::TEXT => text,
            Type::BOOL => {
                let words = self.truths(text.span);
                text.through(Operation::Parse, words, ty)
            }
            _ => text.through(Operation::Parse, [], ty),
        }
    }

    fn truths(&self, span: Span) -> [Expr; 2] {
        [self.rules.words.true_, self.rules.words.false_].map(|word| word.at(span))
    }
}
