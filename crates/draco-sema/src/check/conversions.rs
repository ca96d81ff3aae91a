//! Whether a value can stand where another type is wanted, and what becomes of it there.

use std::ops::RangeInclusive;

use draco_diagnostics::{Diagnostic, Span};

use super::checker::Checker;
use crate::problems::types::{self as problems, Found, Site};
use crate::rules::{Accepts, Action, Conversion, Gives, Operation, Routine, When};
use crate::shorthand::Code;
use crate::typed::{Expr, ExprKind};
use crate::types::Type;

/// How well a value suits a type, from best to worst.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Fit {
    Exact,
    /// It goes from one whole type to a wider one.
    Promoted,
    Converted,
    /// It may turn out not to fit, as the program runs.
    Checked,
    Tolerated,
}

impl Checker<'_> {
    /// Converts a value to `wanted`, or reports that it cannot be.
    pub(super) fn coerce(&mut self, value: Expr, wanted: Type, site: Site<'_>) -> Expr {
        let is_position = matches!(site, Site::Index);
        if self.fit(&value, wanted, is_position).is_some() {
            return self.convert(value, wanted, is_position);
        }
        self.report(self.wrong_type(&value, wanted, site));
        Expr::error(value.span)
    }

    pub(super) fn fit(&self, value: &Expr, wanted: Type, is_position: bool) -> Option<Fit> {
        if value.ty == wanted || value.ty.is_error() || wanted.is_error() {
            Some(Fit::Exact)
        } else if value.ty == Type::NULL {
            wanted.is_reference().then_some(Fit::Converted)
        } else if let (ExprKind::NewList(items), Some(item)) = (&value.kind, wanted.item()) {
            let worst = |worst: Fit, it| Some(worst.max(self.fit(it, item, false)?));
            items.iter().try_fold(Fit::Promoted, worst)
        } else if wanted == Type::ANY_OBJECT {
            value.ty.is_object().then_some(Fit::Converted)
        } else if value.ty == Type::ANY_OBJECT {
            wanted.is_object().then_some(Fit::Checked)
        } else {
            Some(match self.conversion(value, wanted, is_position)? {
                Conversion { tolerated: true, .. } => Fit::Tolerated,
                Conversion { when: When::InRange, .. } => Fit::Checked,
                _ if (value.ty, wanted) == (Type::BYTE, Type::INT) => Fit::Promoted,
                _ => Fit::Converted,
            })
        }
    }

    /// Whether a value is sure to keep its worth as one of type `wanted`.
    pub(super) fn goes_into(&self, value: &Expr, wanted: Type) -> bool {
        self.fit(value, wanted, false).is_some_and(|fit| fit <= Fit::Converted)
    }

    /// A value that is known to [fit](Self::fit) `wanted`, as one of that type.
    pub(super) fn convert(&mut self, value: Expr, wanted: Type, is_position: bool) -> Expr {
        if value.ty == wanted || value.ty.is_error() {
            return value;
        }
        self.has_null_texts |= (value.ty, wanted) == (Type::NULL, Type::TEXT);
        if let Some(conversion) = self.conversion(&value, wanted, is_position)
            && conversion.tolerated
        {
            let is_quotient = conversion.when == When::WholeQuotient;
            let converter = self.converter(value.ty, wanted);
            let (found, wanted) = (self.found(&value), self.type_name(wanted));
            self.report(problems::truncated(
                found,
                &wanted,
                is_quotient,
                converter,
                &self.rules.words,
            ));
        }
        let span = value.span;
        match value.kind {
            _ if wanted.is_error() => Expr::error(span),
            ExprKind::NewList(items) if wanted.is_list() => {
                let item = wanted.item().unwrap_or(Type::ERROR);
                let items = items.into_iter().map(|it| self.convert(it, item, false)).collect();
                Expr::new(ExprKind::NewList(items), wanted, span)
            }
            _ if wanted == Type::ANY_OBJECT && value.ty.is_object() => {
                self.tag_of(value.ty);
                self.routine(Routine::Box, [value], wanted, span)
            }
            _ if value.ty == Type::ANY_OBJECT => {
                self.routine(Routine::Unbox, [value], wanted, span)
            }
            _ if value.ty == Type::TEXT => self.parsed(value, wanted),
            ExprKind::Number(number) if wanted == Type::BYTE => self.byte(number, span),
            _ if value.ty == Type::FLOAT || wanted == Type::BYTE => {
                value.through(Operation::Convert, [], wanted)
            }
            // A widened literal keeps its node, to show that it was written as a whole number.
            ExprKind::Number(number) if wanted != Type::FLOAT => Expr::number(number, wanted, span),
            _ => value.wrap(wanted, ExprKind::Widen),
        }
    }

    fn byte(&mut self, literal: f64, span: Span) -> Expr {
        if !self.rules.ranges.byte.contains(&(literal as i32)) {
            self.report(problems::literal_out_of_range(span, Type::BYTE, literal, self.rules));
        }
        Expr::number(literal, Type::BYTE, span)
    }

    fn conversion(
        &self,
        value: &Expr,
        wanted: Type,
        is_position: bool,
    ) -> Option<&'static Conversion> {
        let types = (value.ty.primitive()?, wanted.primitive()?);
        self.rules.conversions.iter().find(|conversion| {
            (conversion.from, conversion.to) == types
                && match &conversion.when {
                    When::Always | When::InRange => true,
                    When::ResultOf(actions) => {
                        self.builtin_calls.get(&value.span).is_some_and(|it| actions.contains(it))
                    }
                    When::Literal(range) => is_literal_in(value, range),
                    When::WholeQuotient => self.is_whole_but_for_division(value),
                    When::Position => is_position,
                }
        })
    }

    /// Whether a value is made of whole numbers alone, so that only a division can have given it a
    /// type with fractions.
    pub(super) fn is_whole_but_for_division(&self, value: &Expr) -> bool {
        let is_whole = |operand| self.is_whole_but_for_division(operand);
        value.ty != Type::FLOAT
            || match &value.kind {
                ExprKind::Widen(_) => true,
                ExprKind::Arithmetic(_, left, right)
                | ExprKind::Conditional { then: left, otherwise: right, .. } => {
                    is_whole(left) && is_whole(right)
                }
                ExprKind::Builtin(Operation::Absolute, operands) => operands.iter().all(is_whole),
                ExprKind::Call(_, operands) => {
                    let action = self.builtin_calls.get(&value.span);
                    matches!(action, Some(Action::Call(Routine::Least | Routine::Greatest)))
                        && operands.iter().all(is_whole)
                }
                _ => false,
            }
    }

    /// The built-in function that converts between two types when asked to.
    fn converter(&self, from: Type, to: Type) -> Option<&'static str> {
        let (from, to) = (Accepts::Value(from.primitive()?), to.primitive()?);
        let converter = self.rules.builtins.iter().find(|builtin| {
            let converts = match builtin.action {
                Action::Parse => builtin.name == self.rules.words.primitive(to),
                action => action == Action::Operation(Operation::Convert),
            };
            converts
                && builtin.result == Gives::Value(to)
                && matches!(builtin.parameters, [(_, accepts)] if *accepts == from)
        })?;
        Some(converter.name)
    }

    pub(super) fn wrong_type(&self, value: &Expr, wanted: Type, site: Site<'_>) -> Diagnostic {
        let converter = self.converter(value.ty, wanted).filter(|_| is_written_value(value));
        let name = self.type_name(wanted);
        problems::wrong_type(self.found(value), wanted, &name, site, converter, self.rules)
    }

    pub(super) fn found(&self, value: &Expr) -> Found {
        Found { span: value.span, ty: value.ty, type_name: self.type_name(value.ty) }
    }
}

/// Whether a call could be written around the source of `value`. That of a reference is no value,
/// and nor is a statement that reads input.
fn is_written_value(value: &Expr) -> bool {
    match &value.kind {
        ExprKind::Address(_) => false,
        ExprKind::Builtin(Operation::Parse, operands) => {
            !matches!(operands[0].kind, ExprKind::Builtin(Operation::ReadLine, _))
        }
        _ => true,
    }
}

fn is_literal_in(value: &Expr, range: &RangeInclusive<f64>) -> bool {
    match &value.kind {
        ExprKind::Number(number) => range.contains(number),
        ExprKind::Conditional { then, otherwise, .. } => {
            is_literal_in(then, range) && is_literal_in(otherwise, range)
        }
        _ => false,
    }
}
