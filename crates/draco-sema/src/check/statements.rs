//! Statements and blocks.

use std::collections::HashMap;
use std::mem;

use draco_diagnostics::Span;
use draco_syntax::tree::{self, StmtKind as Tree};

use super::checker::Checker;
use super::flow;
use super::scopes::Binding;
use crate::problems::statements as problems;
use crate::problems::suspicions::falls_through;
use crate::problems::types::Site;
use crate::shorthand::Code;
use crate::typed::{Branch, Case, Expr, ExprKind, Stmt, StmtKind};
use crate::types::Type;

/// A comment with one of these, at the end of a case, says that it is meant to go on into the next.
const FALLING_WORDS: [&str; 7] =
    ["sigue", "contin", "falls", "fallthr", "fall thr", "fall-thr", "d0390"];

/// A case's value, where that is a literal.
#[derive(PartialEq, Eq, Hash)]
enum Constant {
    Number(u64),
    Text(String),
}

impl<'a> Checker<'a> {
    pub(super) fn statements(&mut self, statements: &'a [tree::Stmt], out: &mut Vec<Stmt>) {
        for statement in statements {
            self.statement(statement, out);
        }
    }

    pub(super) fn block(&mut self, block: &'a tree::Block) -> Vec<Stmt> {
        let mut out = Vec::with_capacity(block.statements.len());
        self.block_into(block, &mut out);
        out
    }

    fn block_into(&mut self, block: &'a tree::Block, out: &mut Vec<Stmt>) {
        self.open_block(block.span);
        self.statements(&block.statements, out);
        self.close_block();
    }

    pub(super) fn open_block(&mut self, span: Span) {
        self.frame.blocks.push(self.frame.blocks_opened);
        self.frame.blocks_opened += 1;
        if !self.rules.scoping.is_flat {
            self.frame.scopes.open(span);
        }
    }

    pub(super) fn close_block(&mut self) {
        self.frame.blocks.pop();
        if !self.rules.scoping.is_flat {
            self.frame.scopes.close();
        }
    }

    pub(super) fn statement(&mut self, statement: &'a tree::Stmt, out: &mut Vec<Stmt>) {
        let (outer, start) = (mem::take(&mut self.frame.preparations), out.len());
        self.statement_alone(statement, out);
        out.splice(start..start, mem::replace(&mut self.frame.preparations, outer));
    }

    fn statement_alone(&mut self, statement: &'a tree::Stmt, out: &mut Vec<Stmt>) {
        let span = statement.span;
        let kind = match &statement.kind {
            Tree::Variables(declaration) => {
                self.note_hiding(declaration);
                return self.local_variables(declaration, out);
            }
            Tree::Block(block) => return self.block_into(block, out),
            Tree::Error(skipped) => return self.skipped(skipped),
            Tree::For(cycle) => return self.for_loop(cycle, span, out),
            Tree::ForEach(cycle) => return self.for_each(cycle, span, out),
            Tree::Count(cycle) => return self.count(cycle, span, out),
            Tree::Repeat { times, body } => return self.repeat(times, body, span, out),
            Tree::Assign(assign) => self.assignment(assign, span),
            Tree::Expr(expr) => StmtKind::Evaluate(self.discarded(expr)),
            Tree::If { branches, otherwise } => self.if_chain(branches, otherwise.as_ref()),
            Tree::While(cycle) => self.while_loop(cycle, true),
            Tree::DoWhile(cycle) => self.while_loop(cycle, false),
            Tree::Switch { subject, cases } => self.switch(subject, cases, span, out),
            Tree::Break => self.break_statement(span),
            Tree::Continue => self.continue_statement(span),
            Tree::Return(value) => StmtKind::Return(self.returned(value.as_ref(), span)),
        };
        out.push(Stmt { kind, span });
    }

    fn note_hiding(&mut self, declaration: &tree::Declaration) {
        for tree::Variable { name, value, .. } in &declaration.variables {
            if value.is_some() && self.binding(&name.text).is_some() {
                self.warning_facts.hiding.insert(name.span);
            }
        }
    }

    fn skipped(&mut self, skipped: &'a tree::Skipped) {
        self.warning_facts.has_gaps = true;
        for name in &skipped.names {
            if self.frame.scopes.find_in_innermost_block(&name.text).is_none() {
                self.frame.scopes.bind(&name.text, Binding::Unreadable);
            }
        }
    }

    pub(super) fn condition(&mut self, condition: &'a tree::Expr) -> Expr {
        self.expect(condition, Type::BOOL, Site::Condition)
    }

    fn if_chain(
        &mut self,
        branches: &'a [tree::Branch],
        otherwise: Option<&'a tree::Block>,
    ) -> StmtKind {
        let mut typed = Vec::with_capacity(branches.len());
        for branch in branches {
            let condition = self.condition(&branch.condition);
            typed.push(Branch { condition, body: self.block(&branch.body) });
        }
        let otherwise = otherwise.map_or_else(Vec::new, |block| self.block(block));
        StmtKind::If { branches: typed, otherwise }
    }

    fn switch(
        &mut self,
        subject: &'a tree::Expr,
        cases: &'a [tree::Case],
        span: Span,
        out: &mut Vec<Stmt>,
    ) -> StmtKind {
        let subject = Box::new(self.value(subject));
        let mut typed = self.case_tests(&subject, cases);
        self.frame.switches += 1;
        let shares_scope = self.rules.scoping.cases_share_scope;
        if shares_scope {
            self.open_block(span);
        }
        for (typed, case) in typed.iter_mut().zip(cases) {
            if shares_scope {
                self.statements(&case.body.statements, &mut typed.body);
            } else {
                typed.body = self.block(&case.body);
            }
            if !self.rules.features.cases_fall_through && flow::can_reach_end(&typed.body) {
                typed.body.push(Stmt { kind: StmtKind::Break, span: case.body.span.after() });
            }
        }
        if shares_scope {
            self.case_defaults(cases, span, out);
            self.close_block();
        }
        self.frame.switches -= 1;
        self.note_falls(cases, &typed);
        StmtKind::Switch { subject, cases: typed }
    }

    /// Suspects each case whose statements are followed by those of another.
    fn note_falls(&mut self, cases: &[tree::Case], typed: &[Case]) {
        let mut does_more_below = false;
        for (at, Case { body, .. }) in typed.iter().enumerate().rev() {
            let (Some(first), Some(last)) = (body.first(), cases[at].body.statements.last()) else {
                continue;
            };
            if does_more_below && !self.frame.is_damaged && flow::can_reach_end(body) {
                let comments =
                    self.sources.slice(last.span.after().to(cases[at + 1].span.before()));
                let comments = comments.to_lowercase();
                if !FALLING_WORDS.iter().any(|word| comments.contains(word)) {
                    self.suspect(falls_through(cases[at].span, last.span, &self.rules.words));
                }
            }
            does_more_below = !matches!(first.kind, StmtKind::Break);
        }
    }

    /// A jump to a case skips the declarations above it, so their variables start out as defaults.
    fn case_defaults(&self, cases: &[tree::Case], span: Span, out: &mut Vec<Stmt>) {
        for statement in cases.iter().rev().skip(1).flat_map(|case| &case.body.statements) {
            let Tree::Variables(declaration) = &statement.kind else { continue };
            let names = declaration.variables.iter().map(|variable| &variable.name.text);
            for variable in names.filter_map(|name| self.peek_variable(name, span)) {
                let default = self.default_value(variable.ty, span);
                out.push(variable.set(default));
            }
        }
    }

    /// The cases, as yet without their bodies.
    fn case_tests(&mut self, subject: &Expr, cases: &'a [tree::Case]) -> Vec<Case> {
        let mut constants = HashMap::new();
        let mut default = None;
        let mut typed = Vec::with_capacity(cases.len());
        for case in cases {
            let value = case.value.as_ref().map(|value| self.value(value));
            let words = &self.rules.words;
            let constant = match value.as_ref().map(|value| &value.kind) {
                Some(ExprKind::Number(number)) => Some(Constant::Number(number.to_bits())),
                Some(ExprKind::Text(text)) => Some(Constant::Text(text.clone())),
                Some(_) => None,
                None => {
                    if let Some(first) = default.replace(case.span) {
                        self.report(problems::duplicate_default(case.span, first, words));
                    }
                    None
                }
            };
            if let Some(first) = constant.and_then(|constant| constants.insert(constant, case.span))
            {
                self.report(problems::duplicate_case(case.span, first, words));
            }
            let test = value.map(|value| self.case_test(subject, value));
            typed.push(Case { test, body: Vec::new() });
        }
        typed
    }

    fn break_statement(&mut self, span: Span) -> StmtKind {
        if self.frame.loops + self.frame.switches == 0 && !self.frame.is_damaged {
            self.report(problems::stray_break(span, self.rules));
        }
        StmtKind::Break
    }

    fn continue_statement(&mut self, span: Span) -> StmtKind {
        if self.frame.loops == 0 && !self.frame.is_damaged {
            self.report(problems::stray_continue(span, &self.rules.words));
        }
        StmtKind::Continue
    }

    fn returned(&mut self, value: Option<&'a tree::Expr>, span: Span) -> Option<Expr> {
        self.frame.has_return = true;
        let Some(function) = self.frame.owner.map(|owner| &self.symbols[owner]) else {
            self.report(problems::stray_return(span, &self.rules.words));
            value.into_iter().for_each(|value| self.discard(value));
            return None;
        };
        let (result, declared) = (function.ty, function.span);
        let (name, words) = (self.sources.slice(declared), &self.rules.words);
        match value {
            _ if result == Type::VOID && self.rules.features.has_strict_returns => {
                self.report(problems::return_in_procedure(span, name, declared, words));
                value.into_iter().for_each(|value| self.discard(value));
            }
            Some(value) if result != Type::VOID => {
                return Some(self.expect(value, result, Site::Result(name)));
            }
            Some(value) => {
                let found = self.expression(value).ty;
                if !found.is_error() {
                    let found = (found != Type::VOID).then(|| self.type_name(found));
                    let found = found.as_deref();
                    self.report(problems::unexpected_return_value(
                        value.span, name, declared, found, words,
                    ));
                }
            }
            None if result == Type::VOID || result.is_error() => {}
            None => {
                let result = self.type_name(result);
                self.report(problems::missing_return_value(span, name, &result, words));
            }
        }
        None
    }
}
