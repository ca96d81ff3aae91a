//! Lists: their literals, their slices, and operations on each of their items.

use draco_diagnostics::Span;
use draco_syntax::tree::{self, ExprKind as Tree};

use super::checker::Checker;
use super::support::Draft;
use crate::problems::lists::{self as problems, Use};
use crate::problems::{calls::no_value, types::Site};
use crate::rules::{Failure, Routine};
use crate::shorthand::{Code, Operand};
use crate::typed::{Comparison, Expr, ExprKind};
use crate::types::Type;

/// Makes one item of a result from the items, and the plain values, among its operands.
type Each<'f, 'a> = &'f mut dyn FnMut(&mut Checker<'a>, Vec<Expr>) -> Expr;

impl<'a> Checker<'a> {
    /// Its type is that of the widest item. An empty one is a list of null, and fits any list.
    pub(super) fn list_literal(&mut self, items: &'a [tree::Expr], span: Span) -> Expr {
        let items = self.values(items);
        if items.iter().any(|item| item.ty.is_error()) {
            return Expr::error(span);
        }
        let widest = items.iter().reduce(|widest, item| {
            if !self.goes_into(item, widest.ty) && self.goes_into(widest, item.ty) {
                item
            } else {
                widest
            }
        });
        if let Some(widest) = widest
            && let Some(misfit) = items.iter().find(|item| !self.goes_into(item, widest.ty))
        {
            self.report(problems::unlike_items(self.found(misfit), self.found(widest)));
            return Expr::error(span);
        }
        let item = widest.map_or(Type::NULL, |widest| widest.ty);
        let items = items.into_iter().map(|it| self.convert(it, item, false)).collect();
        Expr::new(ExprKind::NewList(items), self.list_of(item, span), span)
    }

    pub(super) fn slice(
        &mut self,
        list: &'a tree::Expr,
        bounds: [Option<&'a tree::Expr>; 2],
        span: Span,
    ) -> Expr {
        let list = self.list(list, Use::Slice);
        let [first, last] = bounds.map(|bound| Some(self.expect(bound?, Type::INT, Site::Index)));
        let (ty, first) = (list.ty, first.unwrap_or_else(|| 1.at(span)));
        match last {
            Some(last) => self.routine(Routine::Slice, [list, first, last], ty, span),
            None => self.routine(Routine::SliceToEnd, [list, first], ty, span),
        }
    }

    /// The lists inside it are copied too.
    pub(super) fn copy(&mut self, list: &'a tree::Expr, span: Span) -> Expr {
        let list = self.list(list, Use::Copy);
        self.for_each_item(vec![list], span, &mut |_, mut item| item.remove(0))
    }

    fn list(&mut self, list: &'a tree::Expr, purpose: Use) -> Expr {
        let list = self.value(list);
        if list.ty.is_list() { list } else { self.not_a_list(&list, purpose) }
    }

    pub(super) fn not_a_list(&mut self, value: &Expr, purpose: Use) -> Expr {
        if !value.ty.is_error() {
            self.report(problems::not_a_list(self.found(value), purpose));
        }
        Expr::error(value.span)
    }

    pub(super) fn element_wise(&mut self, operation: &'a tree::Expr, span: Span) -> Expr {
        match &operation.kind {
            &Tree::Binary { operator, operator_span, ref left, ref right } => {
                let operands = vec![self.value(left), self.value(right)];
                self.over_lists(operands, span, &mut |checker, mut operands| {
                    let (left, right) = (operands.remove(0), operands.remove(0));
                    checker.apply_binary(operator, operator_span, left, right, span)
                })
            }
            Tree::Call { callee, arguments } if !arguments.is_empty() => {
                let operands = self.values(arguments);
                self.over_lists(operands, span, &mut |checker, arguments| {
                    let result = checker.call_with(callee, arguments, span);
                    if result.ty != Type::VOID {
                        return result;
                    }
                    checker.report(no_value(span, &callee.text));
                    Expr::error(span)
                })
            }
            _ => {
                let value = self.value(operation);
                self.not_a_list(&value, Use::ElementWise)
            }
        }
    }

    fn over_lists(&mut self, operands: Vec<Expr>, span: Span, each: Each<'_, 'a>) -> Expr {
        if operands.iter().any(|operand| operand.ty.is_list() || operand.ty.is_error()) {
            self.for_each_item(operands, span, each)
        } else {
            self.not_a_list(&operands[0], Use::ElementWise)
        }
    }

    /// Writes a function with one loop for the outermost lists, which calls another for the next.
    fn for_each_item(&mut self, operands: Vec<Expr>, span: Span, each: Each<'_, 'a>) -> Expr {
        let types: Vec<_> = operands.iter().map(|operand| operand.ty).collect();
        let mut draft = Draft::new(&types, Type::ERROR, span);
        let parameters = draft.locals.clone();
        let mut lists = parameters.iter().filter(|parameter| parameter.ty.is_list());
        let Some(&first) = lists.next() else { return each(self, operands) };

        let index = draft.local(Type::INT);
        let items = parameters.iter().zip(&operands).map(|(parameter, operand)| {
            let item = if parameter.ty.is_list() { parameter.nth(index) } else { parameter.expr() };
            Expr { span: operand.span, ..item }
        });
        let item = self.for_each_item(items.collect(), span, each);
        let ty = self.list_of(item.ty, span);
        draft.result = ty;
        let mut body = Vec::from_iter(lists.map(|other| {
            let differs = first.length().is(Comparison::NotEqual, other.length());
            differs.fails(Failure::UnequalLengths, [first.length(), other.length()])
        }));
        body.extend(self.collect(&mut draft, index, 0, first.length(), item));
        let function = self.add_function(draft.finish("list_each", body));
        Expr::new(ExprKind::Call(function, operands), ty, span)
    }

    /// How many lists deep a variable must be to start as `value`, if that is plainly a new list.
    pub(super) fn depth_of_new_list(&self, value: &tree::Expr) -> usize {
        match &value.kind {
            Tree::List(items) => 1 + self.greatest_depth(items),
            Tree::Copy(list) | Tree::Slice { list, .. } => self.depth(list).max(1),
            Tree::ElementWise(operation) => match &operation.kind {
                Tree::Binary { left, right, .. } => self.depth(left).max(self.depth(right)).max(1),
                Tree::Call { arguments, .. } => self.greatest_depth(arguments).max(1),
                _ => 1,
            },
            _ => 0,
        }
    }

    /// A global needs its type before any value is checked, so this goes by the syntax.
    fn depth(&self, value: &tree::Expr) -> usize {
        match &value.kind {
            Tree::Name(name) => {
                let variable = self.binding(&name.text).and_then(|binding| self.bound(binding));
                variable.map_or(0, |variable| variable.ty.lists.into())
            }
            Tree::Index { array, .. } => self.depth(array).saturating_sub(1),
            _ => self.depth_of_new_list(value),
        }
    }

    fn greatest_depth(&self, values: &[tree::Expr]) -> usize {
        values.iter().map(|value| self.depth(value)).max().unwrap_or(0)
    }
}
