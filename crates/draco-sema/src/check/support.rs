//! The functions that the checker writes for whatever takes a loop or several statements.
//!
//! Each is written once for every type that it is used with, and only if the program needs it.

mod bits;
mod files;
mod library;
mod lists;
mod numbers;
mod objects;
mod texts;

use std::collections::BTreeMap;

use draco_diagnostics::Span;

use super::checker::{Checker, Instance};
use crate::rules::Routine;
use crate::shorthand::Local;
use crate::typed::{Comparison, Expr, ExprKind, Function, FunctionId, Stmt};
use crate::types::Type;

/// A function in the writing.
pub(super) struct Draft {
    /// Its parameters come first.
    pub(super) locals: Vec<Local>,
    parameters: u32,
    pub(super) result: Type,
    pub(super) span: Span,
}

impl Draft {
    pub(super) fn new(parameters: &[Type], result: Type, span: Span) -> Self {
        let mut draft =
            Self { locals: Vec::new(), parameters: parameters.len() as u32, result, span };
        parameters.iter().for_each(|&ty| _ = draft.local(ty));
        draft
    }

    pub(super) fn local(&mut self, ty: Type) -> Local {
        self.locals.push(Local { cell: self.locals.len() as u32, ty, span: self.span });
        self.locals[self.locals.len() - 1]
    }

    fn parameters<const N: usize>(&self) -> [Local; N] {
        std::array::from_fn(|index| self.locals[index])
    }

    pub(super) fn finish(self, name: &str, body: Vec<Stmt>) -> Function {
        Function {
            name: name.to_owned(),
            symbol: None,
            parameters: self.parameters,
            locals: self.locals.len() as u32,
            indirect: BTreeMap::new(),
            is_support: true,
            body,
            span: self.span,
        }
    }
}

impl Checker<'_> {
    /// A call to a routine.
    pub(super) fn routine(
        &mut self,
        routine: Routine,
        arguments: impl Into<Vec<Expr>>,
        result: Type,
        span: Span,
    ) -> Expr {
        let arguments = arguments.into();
        let parameters: Vec<_> = arguments.iter().map(|argument| argument.ty).collect();
        if parameters.iter().any(|ty| ty.is_error()) {
            return Expr::error(span);
        }
        let instance = Instance { routine, parameters, result };
        let id = self.routines.get(&instance).copied().unwrap_or_else(|| {
            let id = self.add_function(Draft::new(&[], result, span).finish("", Vec::new()));
            self.routines.insert(instance, id);
            id
        });
        Expr::new(ExprKind::Call(id, arguments), result, span)
    }

    /// Numbers a function of the checker's own, after those of the program.
    pub(super) fn add_function(&mut self, function: Function) -> FunctionId {
        self.written.push(function);
        FunctionId((self.signatures.len() + self.written.len() - 1) as u32)
    }

    /// Writes the routines that have been called, and those that they call in turn. This comes
    /// last, since printing a box takes every type that the program ever puts in one.
    pub(super) fn write_routines(&mut self) {
        let mut next = 0;
        while let Some((instance, id)) = self.routines.get_index(next) {
            let (routine, slot) = (instance.routine, id.0 as usize - self.signatures.len());
            let span = self.written[slot].span;
            let mut draft = Draft::new(&instance.parameters, instance.result, span);
            let (name, body) = self.routine_body(routine, &mut draft);
            self.written[slot] = draft.finish(name, body);
            next += 1;
        }
    }

    fn routine_body(&mut self, routine: Routine, draft: &mut Draft) -> (&'static str, Vec<Stmt>) {
        let while_ = self.rules.words.while_;
        match routine {
            Routine::Push => ("list_push", lists::push(draft, while_)),
            Routine::Pop => ("list_pop", self.pop(draft)),
            Routine::Remove => ("list_remove", lists::remove(draft, while_)),
            Routine::Slice => ("list_slice", self.slice_between(draft)),
            Routine::SliceToEnd => ("list_rest", self.slice_to_end(draft)),
            Routine::Show => ("show", self.show(draft)),
            Routine::Repeat => ("text_repeat", texts::repeat(draft, while_)),
            Routine::ParseBit => ("parse_boolean", self.parse_bit(draft)),
            Routine::Binary => ("binary", numbers::binary(draft, while_)),
            Routine::Greatest => ("greatest", numbers::pick(draft, Comparison::Greater)),
            Routine::Least => ("least", numbers::pick(draft, Comparison::Less)),
            Routine::Floor => ("floor", library::floor(draft)),
            Routine::Ceiling => ("ceiling", library::ceiling(draft)),
            Routine::Round => ("round", library::round(draft)),
            Routine::RestOfText => ("text_rest", library::rest_of_text(draft)),
            Routine::Construct => (self.rules.words.new, objects::construct(draft)),
            Routine::Box => ("box", self.put_in_box(draft)),
            Routine::Unbox => ("unbox", self.take_from_box(draft)),
            Routine::Identity => ("identity", objects::identity(draft)),
            Routine::Open => ("file_open", files::open(draft)),
            Routine::NextLine => ("file_line", self.next_line(draft)),
            Routine::WholeFile => ("file_text", files::whole(draft)),
            Routine::Close => ("file_close", files::close(draft)),
        }
    }
}
