//! Shorthand for the typed code that the checker writes itself.
//!
//! An expression takes the span of its first operand. A statement takes an empty one, since it is no
//! step of the user's program.

use draco_diagnostics::Span;

use crate::layout::LIST_LENGTH;
use crate::rules::{Failure, Operation};
use crate::typed::{Arithmetic, Branch, Comparison, Expr, ExprKind, Loop, Place, Stmt, StmtKind};
use crate::types::Type;

/// A local without a name.
#[derive(Clone, Copy)]
pub(crate) struct Local {
    pub(crate) cell: u32,
    pub(crate) ty: Type,
    pub(crate) span: Span,
}

/// Whatever can be an operand.
pub(crate) trait Operand: Sized {
    /// The expression, which has `span` if it has none of its own.
    fn at(self, span: Span) -> Expr;
}

impl Operand for Expr {
    fn at(self, _: Span) -> Expr {
        self
    }
}

impl Operand for Local {
    fn at(self, _: Span) -> Expr {
        self.expr()
    }
}

impl Operand for i32 {
    fn at(self, span: Span) -> Expr {
        Expr::number(self.into(), Type::INT, span)
    }
}

impl Operand for &str {
    fn at(self, span: Span) -> Expr {
        Expr::new(ExprKind::Text(self.to_owned()), Type::TEXT, span)
    }
}

/// Whatever can start a piece of code.
pub(crate) trait Code: Sized {
    fn expr(self) -> Expr;

    fn calculate(self, arithmetic: Arithmetic, right: impl Operand) -> Expr {
        let left = self.expr();
        let (ty, right) = (left.ty, Box::new(right.at(left.span)));
        left.wrap(ty, |left| ExprKind::Arithmetic(arithmetic, left, right))
    }

    fn plus(self, right: impl Operand) -> Expr {
        self.calculate(Arithmetic::Add, right)
    }

    fn minus(self, right: impl Operand) -> Expr {
        self.calculate(Arithmetic::Subtract, right)
    }

    fn is(self, comparison: Comparison, right: impl Operand) -> Expr {
        let left = self.expr();
        let right = Box::new(right.at(left.span));
        left.wrap(Type::BOOL, |left| ExprKind::Compare(comparison, left, right))
    }

    fn equals(self, right: impl Operand) -> Expr {
        self.is(Comparison::Equal, right)
    }

    fn below(self, right: impl Operand) -> Expr {
        self.is(Comparison::Less, right)
    }

    /// One of two values, as this condition says.
    fn chooses(self, then: impl Operand, otherwise: impl Operand) -> Expr {
        let condition = self.expr();
        let [then, otherwise] =
            [then.at(condition.span), otherwise.at(condition.span)].map(Box::new);
        condition.wrap(then.ty, |condition| ExprKind::Conditional { condition, then, otherwise })
    }

    /// The same value under `ty`, which can no longer be assigned to.
    fn seen_as(self, ty: Type) -> Expr {
        self.expr().wrap(ty, ExprKind::Widen)
    }

    /// An operation, of which this is the first operand.
    fn through<const N: usize>(self, operation: Operation, others: [Expr; N], ty: Type) -> Expr {
        let operands = |first: Box<Expr>| [*first].into_iter().chain(others).collect();
        self.expr().wrap(ty, |first| ExprKind::Builtin(operation, operands(first)))
    }

    fn followed_by(self, part: impl Operand) -> Expr {
        let text = self.expr();
        let part = part.at(text.span);
        text.wrap(Type::TEXT, |text| ExprKind::Join(vec![*text, part]))
    }

    fn member(self, offset: u32, ty: Type) -> Expr {
        self.expr().wrap(ty, |record| ExprKind::Read(Place::Member { record, offset }))
    }

    /// Of a list, a text or an array.
    fn length(self) -> Expr {
        match self.expr() {
            list if list.ty.is_list() => list.member(LIST_LENGTH, Type::INT),
            array => array.through(Operation::Length, [], Type::INT),
        }
    }

    /// An item of a list, a character of a text, or an element of an array of one dimension.
    fn nth(self, index: impl Operand) -> Expr {
        let whole = self.expr();
        let index = index.at(whole.span);
        if let Some(ty) = whole.ty.item() {
            let index = Box::new(index);
            return whole.wrap(ty, |list| ExprKind::Read(Place::Item { list, index }));
        }
        let ty = if whole.ty == Type::TEXT { Type::CHAR } else { whole.ty.element() };
        whole.wrap(ty, |array| ExprKind::Read(Place::Element { array, indices: vec![index] }))
    }

    /// Assigns to the place that this reads.
    fn set(self, value: impl Operand) -> Stmt {
        let Expr { kind: ExprKind::Read(place), span, .. } = self.expr() else {
            unreachable!("the checker assigns only to places")
        };
        Stmt::assign(place, span, value.at(span), span.before())
    }

    fn evaluated(self) -> Stmt {
        statement(self.expr(), StmtKind::Evaluate)
    }

    fn returned(self) -> Stmt {
        statement(self.expr(), |value| StmtKind::Return(Some(value)))
    }

    /// Runs `body` if this condition holds.
    fn then(self, body: impl Into<Vec<Stmt>>) -> Stmt {
        statement(self.expr(), |condition| StmtKind::If {
            branches: vec![Branch { condition, body: body.into() }],
            otherwise: Vec::new(),
        })
    }

    /// Ends the run if this condition holds.
    fn fails(self, failure: Failure, operands: impl Into<Vec<Expr>>) -> Stmt {
        let condition = self.expr();
        let kind = ExprKind::Builtin(Operation::Fail(failure), operands.into());
        let failing = Expr::new(kind, Type::VOID, condition.span);
        condition.then([failing.evaluated()])
    }

    /// Runs `body` for as long as this condition holds.
    fn repeats(self, keyword: &'static str, body: impl Into<Vec<Stmt>>) -> Stmt {
        let (body, step) = (body.into(), Vec::new());
        statement(self.expr(), |condition| {
            StmtKind::Loop(Box::new(Loop { keyword, tests_first: true, condition, body, step }))
        })
    }
}

impl Code for Expr {
    fn expr(self) -> Expr {
        self
    }
}

impl Code for Local {
    fn expr(self) -> Expr {
        Expr::new(ExprKind::Read(Place::Local(self.cell)), self.ty, self.span)
    }
}

impl Local {
    pub(crate) fn increment(self) -> Stmt {
        self.set(self.plus(1))
    }
}

/// `result`, once `operands` have been evaluated for whatever they do.
pub(crate) fn after(operands: impl IntoIterator<Item = Expr>, result: Expr) -> Expr {
    let mut all: Vec<_> = operands.into_iter().filter(|it| it.as_number().is_none()).collect();
    if all.is_empty() {
        return result;
    }
    let (ty, span) = (result.ty, result.span);
    all.push(result);
    Expr::new(ExprKind::Sequence(all), ty, span)
}

fn statement(expr: Expr, kind: impl FnOnce(Expr) -> StmtKind) -> Stmt {
    Stmt { span: expr.span.before(), kind: kind(expr) }
}
