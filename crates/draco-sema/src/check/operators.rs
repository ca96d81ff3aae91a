//! Operators, by the language's tables.

use draco_diagnostics::Span;
use draco_syntax::tree::{self, BinaryOp, UnaryOp};

use super::checker::Checker;
use crate::problems::{self, operators::Operands, suspicions};
use crate::rules::{Meaning, Operation, OperatorRow, Routine};
use crate::shorthand::{Code, Operand, after};
use crate::typed::{Arithmetic, Comparison, Expr, ExprKind, Logic};
use crate::types::Type;

/// An operator as the typed tree has it.
#[derive(Clone, Copy)]
enum Operator {
    Arithmetic(Arithmetic),
    Compare(Comparison),
    Logic(Logic),
    Join,
}

impl From<BinaryOp> for Operator {
    fn from(operator: BinaryOp) -> Self {
        match operator {
            BinaryOp::Add => Self::Arithmetic(Arithmetic::Add),
            BinaryOp::Subtract => Self::Arithmetic(Arithmetic::Subtract),
            BinaryOp::Multiply => Self::Arithmetic(Arithmetic::Multiply),
            BinaryOp::Divide => Self::Arithmetic(Arithmetic::Divide),
            BinaryOp::Remainder => Self::Arithmetic(Arithmetic::Remainder),
            BinaryOp::Power => Self::Arithmetic(Arithmetic::Power),
            BinaryOp::Join => Self::Join,
            BinaryOp::Equal => Self::Compare(Comparison::Equal),
            BinaryOp::NotEqual => Self::Compare(Comparison::NotEqual),
            BinaryOp::Less => Self::Compare(Comparison::Less),
            BinaryOp::LessOrEqual => Self::Compare(Comparison::LessOrEqual),
            BinaryOp::Greater => Self::Compare(Comparison::Greater),
            BinaryOp::GreaterOrEqual => Self::Compare(Comparison::GreaterOrEqual),
            BinaryOp::And => Self::Logic(Logic::And),
            BinaryOp::Or => Self::Logic(Logic::Or),
        }
    }
}

impl Operator {
    fn apply(self, left: Expr, right: Expr) -> ExprKind {
        let (left, right) = (Box::new(left), Box::new(right));
        match self {
            Self::Arithmetic(arithmetic) => ExprKind::Arithmetic(arithmetic, left, right),
            Self::Compare(comparison) => ExprKind::Compare(comparison, left, right),
            Self::Logic(logic) => ExprKind::Logic(logic, left, right),
            Self::Join => ExprKind::Join(vec![*left, *right]),
        }
    }
}

impl<'a> Checker<'a> {
    pub(super) fn unary(&mut self, operator: UnaryOp, operand: &'a tree::Expr, span: Span) -> Expr {
        let operand = self.value(operand);
        self.apply_unary(operator, operand, span)
    }

    fn apply_unary(&mut self, operator: UnaryOp, operand: Expr, span: Span) -> Expr {
        match operator {
            UnaryOp::Not if self.is_boolean(&operand) => {
                let operand = self.convert(operand, Type::BOOL, false);
                Expr::new(ExprKind::Not(Box::new(operand)), Type::BOOL, span)
            }
            UnaryOp::Not => self.invalid_operand("!", &operand, span),
            UnaryOp::Negate => {
                let operand = self.digits_as_number(operand);
                let mut negations = self.rules.negations.iter();
                let Some(&(_, result)) = negations.find(|&&(from, _)| Type::of(from) == operand.ty)
                else {
                    return self.invalid_operand("-", &operand, span);
                };
                let zero = Expr::number(0.0, Type::INT, span);
                let kind = Operator::Arithmetic(Arithmetic::Subtract).apply(zero, operand);
                Expr::new(kind, Type::of(result), span)
            }
        }
    }

    pub(super) fn invalid_operand(&mut self, sign: &str, operand: &Expr, span: Span) -> Expr {
        if !operand.ty.is_error() {
            self.report(problems::operators::invalid_operand(sign, span, self.found(operand)));
        }
        Expr::error(span)
    }

    pub(super) fn binary(
        &mut self,
        operator: BinaryOp,
        operator_span: Span,
        [left, right]: [&'a tree::Expr; 2],
        span: Span,
    ) -> Expr {
        let check = if operator == BinaryOp::Join { Self::value_to_show } else { Self::value };
        let (left, right) = (check(self, left), check(self, right));
        self.apply_binary(operator, operator_span, left, right, span)
    }

    pub(super) fn apply_binary(
        &mut self,
        operator: BinaryOp,
        operator_span: Span,
        left: Expr,
        right: Expr,
        span: Span,
    ) -> Expr {
        if left.ty.is_error() || right.ty.is_error() {
            return Expr::error(span);
        }
        if operator == BinaryOp::Join {
            return self.joined([left, right], span);
        }
        let is_equality = matches!(operator, BinaryOp::Equal | BinaryOp::NotEqual);
        let [left, right] = if is_equality { self.unboxed([left, right]) } else { [left, right] };
        let typed = Operator::from(operator);
        let needs_no_table = match operator {
            BinaryOp::And | BinaryOp::Or => self.is_boolean(&left) && self.is_boolean(&right),
            BinaryOp::Equal | BinaryOp::NotEqual => {
                compare_by_identity(left.ty, right.ty)
                    || self.are_verdict_and_boolean(&left, &right)
            }
            _ => false,
        };
        if needs_no_table {
            return Expr::new(typed.apply(left, right), Type::BOOL, span);
        }
        let [left, right] = self.digits_as_numbers(operator, [left, right]);
        let row = self.operator_row(operator, left.ty, right.ty);
        if row.is_none() && is_equality && self.rules.features.compares_unlike_types {
            let (differs, words) = (operator == BinaryOp::NotEqual, &self.rules.words);
            let is_plain = is_literal(&left) && is_literal(&right);
            if !is_plain && ![left.ty, right.ty].contains(&Type::NULL) {
                let operands = self.operands(operator, operator_span, [&left, &right]);
                let result = if differs { words.true_ } else { words.false_ };
                self.suspect(suspicions::unlike_types(operands, result));
            }
            return after([left, right], Expr::number(differs.into(), Type::BOOL, span));
        }
        if row.is_none_or(|row| row.tolerated) {
            let operands = self.operands(operator, operator_span, [&left, &right]);
            self.report(match row {
                Some(_) => problems::operators::tolerated(operands, &self.rules.words),
                None => problems::operators::invalid(operands, self.rules),
            });
        }
        if row.is_some_and(|row| row.meaning == Meaning::CodeSums) {
            self.compare_code_sums(operator, operator_span, [&left, &right]);
        }
        row.map_or(Expr::error(span), |row| self.by_table(row, typed, left, right, span))
    }

    fn operands(&self, operator: BinaryOp, span: Span, [left, right]: [&Expr; 2]) -> Operands<'a> {
        let follows_join = matches!(&left.kind, ExprKind::Join(parts) if parts.len() > 1);
        let (left, right) = (self.found(left), self.found(right));
        Operands { operator, sign: self.sources.slice(span), span, follows_join, left, right }
    }

    /// A box is compared by the object in it, so two objects become their addresses if one is boxed.
    fn unboxed(&mut self, operands: [Expr; 2]) -> [Expr; 2] {
        let types = operands.each_ref().map(|operand| operand.ty);
        if !types.contains(&Type::ANY_OBJECT) || !types.iter().all(|ty| ty.is_object()) {
            return operands;
        }
        operands.map(|operand| match (operand.ty, operand.span) {
            (Type::ANY_OBJECT, span) => self.routine(Routine::Identity, [operand], Type::INT, span),
            _ => operand.seen_as(Type::INT),
        })
    }

    /// A built-in's digits that may stand for a number do so where the operator takes no text.
    fn digits_as_numbers(&mut self, operator: BinaryOp, operands: [Expr; 2]) -> [Expr; 2] {
        let [left, right] =
            operands.each_ref().map(|it| if self.is_digits(it) { Type::INT } else { it.ty });
        let [first, second] = &operands;
        if (left, right) == (first.ty, second.ty)
            || self.operator_row(operator, first.ty, second.ty).is_some()
            || self.operator_row(operator, left, right).is_none()
        {
            return operands;
        }
        operands.map(|operand| self.digits_as_number(operand))
    }

    fn digits_as_number(&mut self, value: Expr) -> Expr {
        if self.is_digits(&value) { self.convert(value, Type::INT, false) } else { value }
    }

    fn is_digits(&self, value: &Expr) -> bool {
        value.ty == Type::TEXT && self.goes_into(value, Type::INT)
    }

    /// Whether one is a boolean, and the other a built-in's result that serves as one.
    fn are_verdict_and_boolean(&self, left: &Expr, right: &Expr) -> bool {
        [(left, right), (right, left)].into_iter().any(|(verdict, boolean)| {
            (verdict.ty, boolean.ty) == (Type::INT, Type::BOOL)
                && self.builtin_calls.contains_key(&verdict.span)
                && self.is_boolean(verdict)
        })
    }

    /// Warns of a comparison by sums, unless it is sure to agree with one of the texts themselves.
    fn compare_code_sums(&mut self, operator: BinaryOp, sign: Span, operands: [&Expr; 2]) {
        let is_equality = matches!(operator, BinaryOp::Equal | BinaryOp::NotEqual);
        let exact = if is_equality { Operation::TextEqual } else { Operation::TextOrder };
        let exact = self.builtin_name(exact);
        match operands.map(|operand| &operand.kind) {
            [ExprKind::Text(left), ExprKind::Text(right)] => {
                let sum = sum_of_codes(left);
                if is_equality && left != right && sum == sum_of_codes(right) {
                    let warning = problems::operators::same_code_sum(sign, sum, exact);
                    self.warning_facts.urgent.push(warning);
                }
            }
            [ExprKind::Text(text), _] | [_, ExprKind::Text(text)] if text.is_empty() => {}
            _ if let Some(exact) = exact => {
                let [left, right] = operands.map(|operand| self.written_as_text(operand));
                let call = self.rules.words.call(exact, &format!("{left}, {right}"));
                let exact = match operator {
                    BinaryOp::Equal => call,
                    BinaryOp::NotEqual => format!("!{call}"),
                    _ => format!("{call} {} 0", self.sources.slice(sign)),
                };
                let whole = operands[0].span.to(operands[1].span);
                self.suspect(suspicions::code_sum_comparison(sign, whole, exact, !is_equality));
            }
            _ => {}
        }
    }

    /// The source of a text, or of a character that is made one.
    fn written_as_text(&self, value: &Expr) -> String {
        let source = self.sources.slice(value.span);
        match source.strip_prefix('\'').and_then(|rest| rest.strip_suffix('\'')) {
            _ if value.ty == Type::TEXT => source.to_owned(),
            Some(letter) if letter != "\"" => format!("\"{letter}\""),
            _ => format!("\"\" + {source}"),
        }
    }

    /// Whether the subject of a switch matches a case's value. Two texts must be the very same.
    pub(super) fn case_test(&mut self, subject: &Expr, value: Expr) -> Expr {
        let span = value.span;
        let current = Expr::new(ExprKind::Current, subject.ty, subject.span);
        let equal = Operator::Compare(Comparison::Equal);
        let kind = if subject.ty.is_error() || value.ty.is_error() {
            ExprKind::Error
        } else if subject.ty == Type::TEXT && [Type::TEXT, Type::CHAR].contains(&value.ty)
            || (subject.ty, value.ty) == (Type::CHAR, Type::TEXT)
        {
            ExprKind::Builtin(Operation::TextEqual, vec![as_text(current), as_text(value)])
        } else if compare_by_identity(subject.ty, value.ty)
            || self.is_boolean(subject) && self.is_boolean(&value)
        {
            equal.apply(current, value)
        } else if let Some(row) = self.operator_row(BinaryOp::Equal, subject.ty, value.ty) {
            return self.by_table(row, equal, current, value, span);
        } else {
            let (value, subject) = (self.found(&value), self.found(subject));
            self.report(problems::statements::incomparable_case(value, subject, &self.rules.words));
            ExprKind::Error
        };
        Expr::new(kind, Type::BOOL, span)
    }

    fn is_boolean(&self, value: &Expr) -> bool {
        self.fit(value, Type::BOOL, false).is_some()
    }

    fn operator_row(
        &self,
        operator: BinaryOp,
        left: Type,
        right: Type,
    ) -> Option<&'static OperatorRow> {
        let promoted = |ty: Type| if ty == Type::BYTE { Type::INT } else { ty }.primitive();
        let (left, right) = (promoted(left)?, promoted(right)?);
        self.rules.operators.iter().find(|row| {
            let commutes = row.meaning != Meaning::Repeat;
            let fits = |&pair: &_| pair == (left, right) || commutes && pair == (right, left);
            row.operators.contains(&operator) && row.operands.iter().any(fits)
        })
    }

    fn by_table(
        &mut self,
        row: &OperatorRow,
        operator: Operator,
        left: Expr,
        right: Expr,
        span: Span,
    ) -> Expr {
        let kind = match row.meaning {
            Meaning::Numbers => operator.apply(left, right),
            Meaning::Either => Operator::Arithmetic(Arithmetic::BitOr).apply(left, right),
            Meaning::Both => Operator::Arithmetic(Arithmetic::BitAnd).apply(left, right),
            Meaning::CodeSums => operator.apply(code_sum(left), code_sum(right)),
            Meaning::Characters => compare_texts(operator, left, right, span),
            Meaning::Join => return self.joined([left, right], span),
            Meaning::Repeat => {
                return self.routine(Routine::Repeat, [left, right], Type::TEXT, span);
            }
        };
        Expr::new(kind, Type::of(row.result), span)
    }
}

fn is_literal(value: &Expr) -> bool {
    matches!(value.kind, ExprKind::Number(_) | ExprKind::Text(_))
}

/// A reference can be compared with null, and an object with another of its type.
fn compare_by_identity(left: Type, right: Type) -> bool {
    match (left, right) {
        (Type::NULL, other) | (other, Type::NULL) => other == Type::NULL || other.is_reference(),
        _ => left == right && left.is_object(),
    }
}

/// Only the test for equality takes a null text.
fn compare_texts(operator: Operator, left: Expr, right: Expr, span: Span) -> ExprKind {
    let of_both =
        |operation, ty| Expr::new(ExprKind::Builtin(operation, vec![left, right]), ty, span);
    match operator {
        Operator::Compare(Comparison::Equal) => of_both(Operation::TextEqual, Type::BOOL).kind,
        Operator::Compare(Comparison::NotEqual) => {
            ExprKind::Not(Box::new(of_both(Operation::TextEqual, Type::BOOL)))
        }
        _ => operator.apply(of_both(Operation::TextOrder, Type::INT), 0.at(span)),
    }
}

fn as_text(value: Expr) -> Expr {
    if value.ty == Type::TEXT {
        value
    } else {
        value.wrap(Type::TEXT, |value| ExprKind::Join(vec![*value]))
    }
}

fn code_sum(value: Expr) -> Expr {
    match &value.kind {
        ExprKind::Text(text) => Expr::number(sum_of_codes(text) as f64, Type::INT, value.span),
        _ if value.ty == Type::TEXT => value.wrap(Type::INT, ExprKind::CodeSum),
        _ => value,
    }
}

fn sum_of_codes(text: &str) -> u64 {
    text.chars().map(u64::from).sum()
}
