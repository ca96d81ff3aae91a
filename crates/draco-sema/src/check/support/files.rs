//! Files. Opening one reads it whole.

use super::{Draft, Routine};
use crate::check::checker::Checker;
use crate::layout::{FILE_POSITION, FILE_TEXT};
use crate::rules::{Failure, Operation};
use crate::shorthand::Code;
use crate::typed::{Stmt, StmtKind};
use crate::types::Type;

pub(super) fn open(draft: &Draft) -> Vec<Stmt> {
    let [file, path] = draft.parameters();
    vec![
        file.member(FILE_TEXT, Type::TEXT).set(path.through(Operation::ReadFile, [], Type::TEXT)),
        file.member(FILE_POSITION, Type::INT).set(0),
    ]
}

pub(super) fn whole(draft: &Draft) -> Vec<Stmt> {
    let [file] = draft.parameters();
    let text = || file.member(FILE_TEXT, Type::TEXT);
    vec![text().equals(0).fails(Failure::ClosedFile, []), text().returned()]
}

pub(super) fn close(draft: &Draft) -> Vec<Stmt> {
    let [file] = draft.parameters();
    vec![file.member(FILE_TEXT, Type::TEXT).set(0)]
}

impl Checker<'_> {
    pub(super) fn next_line(&mut self, draft: &mut Draft) -> Vec<Stmt> {
        let [file] = draft.parameters();
        let [text, start, end] = [Type::TEXT, Type::INT, Type::INT].map(|ty| draft.local(ty));
        let position = || file.member(FILE_POSITION, Type::INT);
        let stop = Stmt { kind: StmtKind::Break, span: draft.span.before() };
        let turn = [
            position().set(end.plus(1)),
            text.nth(end).equals(i32::from(b'\n')).then([stop]),
            end.increment(),
        ];
        vec![
            text.set(self.routine(Routine::WholeFile, [file.expr()], Type::TEXT, draft.span)),
            start.set(position()),
            end.set(start),
            end.below(text.length()).repeats(self.rules.words.while_, turn),
            text.through(Operation::Substring, [start.expr(), end.minus(1)], Type::TEXT).returned(),
        ]
    }
}
