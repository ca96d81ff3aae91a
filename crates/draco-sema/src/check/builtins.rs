//! What each built-in function does, in the nodes of the typed tree.

use draco_diagnostics::Span;

use super::checker::Checker;
use crate::problems::types::Site;
use crate::rules::{Action, Operation};
use crate::shorthand::{Code, Operand, after};
use crate::typed::{Arithmetic, Assignment, Expr, ExprKind};
use crate::types::Type;

impl Checker<'_> {
    /// `operands` suit the action, and are free of errors.
    pub(super) fn act(
        &mut self,
        action: Action,
        operands: Vec<Expr>,
        ty: Type,
        span: Span,
    ) -> Expr {
        self.builtin_calls.insert(span, action);
        match action {
            Action::Call(routine) => self.routine(routine, operands, ty, span),
            Action::Operation(operation) => {
                Expr::new(ExprKind::Builtin(operation, operands), ty, span)
            }
            Action::Print => self.print(Operation::Print, operands, span),
            Action::PrintLine => self.print(Operation::PrintLine, operands, span),
            Action::PrintLines => {
                let print = |value| self.print(Operation::PrintLine, vec![value], span);
                let lines = operands.into_iter().map(print).collect();
                Expr::new(ExprKind::Sequence(lines), ty, span)
            }
            Action::PrintVariables => self.print_variables(span),
            Action::Join => self.joined(operands, span),
            _ => Expr { ty, span, ..self.act_in_place(action, operands, ty, span) },
        }
    }

    /// The actions that are a few nodes around one operand or two.
    fn act_in_place(&mut self, action: Action, operands: Vec<Expr>, ty: Type, span: Span) -> Expr {
        let mut operands = operands.into_iter();
        let Some(first) = operands.next() else { return Expr::error(span) };
        // What fails is blamed on the whole call.
        let (own_span, first) = (first.span, Expr { span, ..first });
        match (action, operands.next()) {
            (Action::ReadInto(primitive), None) => {
                self.read_into(first, own_span, Type::of(primitive))
            }
            (Action::Parse, None) => self.parsed(first, ty),
            (Action::TypeName, None) => {
                let name = self.type_name(first.ty).at(span);
                after([first], name)
            }
            (Action::IsEven, None) => {
                first.calculate(Arithmetic::Remainder, 2).equals(0).seen_as(ty)
            }
            (Action::ListLength, None) => first.length().seen_as(ty),
            (Action::Arithmetic(arithmetic), Some(second)) => first.calculate(arithmetic, second),
            (Action::CharacterAt, Some(index)) => first.nth(index).seen_as(ty),
            (Action::ItemAt, Some(index)) => first.nth(index).seen_as(ty),
            (Action::AreSame, Some(second)) => {
                first.through(Operation::TextEqual, [second], Type::BOOL).seen_as(ty)
            }
            _ => unreachable!("the rules give {action:?} the wrong parameters"),
        }
    }

    fn read_into(&mut self, variable: Expr, place_span: Span, ty: Type) -> Expr {
        let Expr { kind: ExprKind::Read(place) | ExprKind::Address(place), span, .. } = variable
        else {
            unreachable!("only a variable fits the parameter")
        };
        self.warning_facts.assignments.insert(place_span.after(), span);
        let line = self.input(ty, span);
        let value = self.coerce(line, variable.ty, Site::Variable(self.sources.slice(place_span)));
        let assignment = Assignment { place, place_span, value };
        Expr::new(ExprKind::Update(Box::new(assignment)), Type::VOID, span)
    }
}
