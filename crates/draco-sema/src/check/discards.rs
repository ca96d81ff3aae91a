//! Expressions that stand as statements, of which the value is lost.

use draco_diagnostics::{Diagnostic, Span};
use draco_syntax::problems::warnings::{arrow_at, assign_for_arrow, unused_result};
use draco_syntax::tree::{self, BinaryOp, ExprKind as Tree};

use super::checker::Checker;
use crate::codes;
use crate::problems::suspicions;
use crate::typed::Expr;

impl<'a> Checker<'a> {
    pub(super) fn discarded(&mut self, expr: &'a tree::Expr) -> Expr {
        let earlier = self.diagnostics.len();
        let value = self.expression(expr);
        // `&&`, `||` and `?:` can serve to choose whether a call is made.
        let only_calculates = match expr.kind {
            Tree::Binary { operator, .. } => !matches!(operator, BinaryOp::And | BinaryOp::Or),
            Tree::Name(_) | Tree::Literal(_) | Tree::Unary { .. } => true,
            Tree::Index { .. } | Tree::Member { .. } => true,
            _ => false,
        };
        let source = self.sources[expr.span.file()].text();
        if let Some(arrow) = leading_arrow(source, expr) {
            let is_ill_typed = self.retract_operand_errors(earlier);
            if is_ill_typed || only_calculates {
                let assign = assign_for_arrow(source, expr.span, arrow, "=");
                self.warning_facts.urgent.push(suspicions::arrow(arrow, assign, is_ill_typed));
            }
        } else if only_calculates {
            let compares = matches!(expr.kind, Tree::Binary { operator: BinaryOp::Equal, .. });
            self.suspect(unused_result(codes::UNUSED_RESULT, expr.span, compares));
        }
        value
    }

    /// Whether there were any, among the diagnostics from `first` on.
    fn retract_operand_errors(&mut self, first: usize) -> bool {
        let is_of_operands = |problem: &mut Diagnostic| {
            [codes::INVALID_OPERAND, codes::INVALID_OPERANDS].contains(&problem.code())
        };
        self.diagnostics.extract_if(first.., is_of_operands).count() > 0
    }
}

/// The `<-` of `x <- 5`, which parses as `x < -5`. Looser operators may follow it.
fn leading_arrow(source: &str, mut expr: &tree::Expr) -> Option<Span> {
    loop {
        expr = match &expr.kind {
            Tree::Conditional { condition, .. } => condition,
            Tree::Binary { left, operator_span, .. } => match left.kind {
                Tree::Name(_) | Tree::Index { .. } | Tree::Member { .. } => {
                    return arrow_at(source, *operator_span);
                }
                _ => left,
            },
            _ => return None,
        };
    }
}
