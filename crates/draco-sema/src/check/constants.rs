//! What can be read like a variable, but never changed: the library's constants, and the characters
//! of a text.

use draco_diagnostics::Span;
use draco_syntax::tree::Name;

use super::checker::Checker;
use crate::problems::library as problems;
use crate::rules::{Action, Builtin, Operation};
use crate::shorthand::Code;
use crate::symbols::Referent;
use crate::typed::Expr;
use crate::types::Type;

impl Checker<'_> {
    pub(super) fn constants(&self) -> impl Iterator<Item = &'static Builtin> + use<> {
        self.rules.builtins.iter().filter(|builtin| builtin.constant().is_some())
    }

    /// A variable of the program hides a constant of its name.
    pub(super) fn variable_or_constant(&mut self, name: &Name, span: Span) -> Expr {
        if self.binding(&name.text).is_none()
            && !self.may_be_missing(&name.text)
            && let Some(builtin) = self.constants().find(|it| it.name == name.text)
            && let Some(value) = builtin.constant()
        {
            self.symbols.add_use(name.span, Referent::Builtin(builtin));
            self.builtin_calls.insert(span, builtin.action);
            self.report(problems::constant(name));
            return Expr::number(value, Type::FLOAT, span);
        }
        self.variable(name, span)
    }

    /// A text may hold codes that no character does, so the one that is read is checked.
    pub(super) fn character_of(&mut self, text: Expr, index: Expr, span: Span) -> Expr {
        self.builtin_calls.insert(span, Action::CharacterAt);
        self.report(problems::indexed_text(span));
        let code = Expr { span, ..text }.nth(index).seen_as(Type::INT);
        code.through(Operation::Convert, [], Type::CHAR)
    }

    /// Reports a change to a constant or to a character of a text, and gives whether it is one.
    pub(super) fn refuse_change(&mut self, target: &Expr) -> bool {
        let (span, written) = (target.span, self.sources.slice(target.span));
        let problem = match self.builtin_calls.get(&span) {
            Some(Action::Pi) => problems::changed_constant(span, written),
            Some(Action::CharacterAt) if self.rules.features.indexes_texts => {
                problems::changed_character(span, self.builtin_name(Operation::Slice))
            }
            _ => return false,
        };
        self.report(problem);
        true
    }
}
