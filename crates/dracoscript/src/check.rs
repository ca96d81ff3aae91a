//! Finds what is wrong with a well-formed script before it runs: names, calls and `Smash`.
//!
//! Types belong to values and not to variables, so they wait for the run.

use std::collections::HashSet;

use draco_canvas::{Colour, Spelling};
use draco_diagnostics::{Diagnostic, Span, closest};

use crate::native::{NATIVES, Native, Parameter};
use crate::problems::meaning;
use crate::tree::{Block, Expr, ExprKind, Literal, Name, Stmt, StmtKind};
use crate::variables::Variables;

/// A suggestion costs a look at every variable, so only the first unknown names get one.
const NAMES_WITH_SUGGESTIONS: usize = 100;

/// A `RunMultDasm` argument that is a plain string.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Import {
    pub path: String,
    /// The path with its quotes.
    pub span: Span,
}

/// With `guessed_blocks`, a statement may lie in the wrong block, so none is called misplaced.
pub(crate) fn check(
    script: &Block,
    guessed_blocks: bool,
    diagnostics: &mut Vec<Diagnostic>,
) -> (Variables, Vec<Import>) {
    let mut checker = Checker {
        variables: Variables::default(),
        imports: Vec::new(),
        excused: HashSet::new(),
        unknown_names: 0,
        diagnostics,
    };
    script.statements.iter().for_each(|statement| checker.declare(statement));
    script.statements.iter().for_each(|statement| checker.statement(statement, guessed_blocks));
    (checker.variables, checker.imports)
}

struct Checker<'a> {
    variables: Variables,
    imports: Vec<Import>,
    /// In lower case: names that broken source may have declared, and those reported already.
    excused: HashSet<String>,
    unknown_names: usize,
    diagnostics: &'a mut Vec<Diagnostic>,
}

impl Checker<'_> {
    /// Declarations come first, because a variable is known above its `var` too.
    fn declare(&mut self, statement: &Stmt) {
        match &statement.kind {
            StmtKind::Variables(declarators) => {
                declarators.iter().for_each(|declarator| self.variables.declare(&declarator.name));
            }
            StmtKind::Error(skipped) => {
                self.excused.extend(skipped.names.iter().map(|name| name.text.to_lowercase()));
            }
            _ => statement.children().into_iter().for_each(|child| self.declare(child)),
        }
    }

    fn statement(&mut self, statement: &Stmt, mut in_loop: bool) {
        match &statement.kind {
            StmtKind::Variables(declarators) => {
                declarators.iter().flat_map(|it| &it.value).for_each(|value| self.value(value));
            }
            StmtKind::Assign { target, value } => {
                self.mention(target);
                self.value(value);
            }
            StmtKind::Expr(Expr { kind: ExprKind::Call { callee, arguments }, .. }) => {
                self.call(callee, arguments);
            }
            StmtKind::Expr(expr) => self.value(expr),
            StmtKind::If { branches, .. } => {
                branches.iter().for_each(|it| self.value(&it.condition))
            }
            StmtKind::While(branch) => self.value(&branch.condition),
            StmtKind::For(parts) => parts.condition.iter().for_each(|it| self.value(it)),
            StmtKind::Smash if !in_loop => {
                self.diagnostics.push(meaning::smash_outside_loop(statement.span));
            }
            StmtKind::Smash | StmtKind::Block(_) | StmtKind::Error(_) => {}
        }
        in_loop |= matches!(statement.kind, StmtKind::While(_) | StmtKind::For(_));
        statement.children().into_iter().for_each(|child| self.statement(child, in_loop));
    }

    fn value(&mut self, expr: &Expr) {
        match &expr.kind {
            ExprKind::Name(name) => self.mention(name),
            ExprKind::Call { callee, .. } => {
                let misuse = self.native(callee).map(|_| meaning::call_as_value(callee, expr.span));
                self.diagnostics.extend(misuse);
            }
            _ => {}
        }
        for child in expr.children() {
            self.value(child);
        }
    }

    fn mention(&mut self, name: &Name) {
        if let Some(variable) = self.variables.get_mut(&name.text) {
            variable.uses.push(name.span);
        } else if self.excused.insert(name.text.to_lowercase()) {
            self.unknown_names += 1;
            let known = self.variables.iter().map(|it| it.name.as_str()).chain(["true", "false"]);
            let meant = (self.unknown_names <= NAMES_WITH_SUGGESTIONS)
                .then(|| closest(&name.text, known))
                .flatten();
            self.diagnostics.push(meaning::unknown_variable(name, meant));
        }
    }

    fn native(&mut self, callee: &Name) -> Option<Native> {
        let native = Native::named(&callee.text);
        if native.is_none() && !self.excused.contains(&callee.text.to_lowercase()) {
            let meant = closest(&callee.text, NATIVES.map(|(name, _)| name));
            self.diagnostics.push(meaning::unknown_function(callee, meant));
        }
        native
    }

    fn call(&mut self, callee: &Name, arguments: &[Expr]) {
        arguments.iter().for_each(|argument| self.value(argument));
        let Some(native) = self.native(callee) else { return };
        if !native.takes(arguments.len()) {
            return self.diagnostics.push(meaning::argument_count(callee, native, arguments));
        }
        for (parameter, argument) in native.parameters().iter().cycle().zip(arguments) {
            let ExprKind::Literal(literal) = &argument.kind else { continue };
            match (parameter, literal) {
                (Parameter::Colour, _) => self.colour(literal, argument.span),
                (Parameter::Path, Literal::Text(path)) => {
                    self.imports.push(Import { path: path.clone(), span: argument.span });
                }
                _ => {}
            }
        }
    }

    fn colour(&mut self, literal: &Literal, span: Span) {
        let text = if let Literal::Text(text) = literal { text } else { "" };
        match Colour::parse(text) {
            Some((_, Spelling::Proper)) => {}
            Some((colour, _)) => self.diagnostics.push(meaning::short_colour(span, text, colour)),
            None => self.diagnostics.push(meaning::bad_colour(span)),
        }
    }
}
