//! The syntax tree of a script.
//!
//! Broken source has a tree too. Wherever a node is an `Error`, the parser has reported a problem
//! already. No tree is deeper than `MAX_TREE_DEPTH`, so a pass may walk it by recursion.

use draco_diagnostics::Span;
pub use draco_syntax::tree::{BinaryOp, Name, Skipped, StepOp};

#[derive(Debug, Clone, PartialEq)]
pub struct Block {
    pub statements: Vec<Stmt>,
    pub span: Span,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Stmt {
    pub kind: StmtKind,
    pub span: Span,
}

#[derive(Debug, Clone, PartialEq)]
pub enum StmtKind {
    Variables(Vec<Declarator>),
    Assign {
        target: Name,
        value: Expr,
    },
    /// A call or a step; in a broken script, any expression.
    Expr(Expr),
    /// Braces group statements, but open no scope.
    Block(Block),
    /// `if`, each `elif`, and `if not`.
    If {
        branches: Vec<Branch>,
        otherwise: Option<Block>,
    },
    While(Box<Branch>),
    For(Box<For>),
    Smash,
    Error(Skipped),
}

/// One name of a `var` statement.
#[derive(Debug, Clone, PartialEq)]
pub struct Declarator {
    pub name: Name,
    pub value: Option<Expr>,
}

/// A block and the condition under which it runs.
#[derive(Debug, Clone, PartialEq)]
pub struct Branch {
    pub condition: Expr,
    pub body: Block,
}

#[derive(Debug, Clone, PartialEq)]
pub struct For {
    pub start: Option<Stmt>,
    pub condition: Option<Expr>,
    pub step: Option<Stmt>,
    pub body: Block,
}

/// Parentheses have no node: they widen the span of the expression inside them.
#[derive(Debug, Clone, PartialEq)]
pub struct Expr {
    pub kind: ExprKind,
    pub span: Span,
}

#[derive(Debug, Clone, PartialEq)]
pub enum ExprKind {
    Literal(Literal),
    Name(Name),
    Unary { operator: UnaryOp, operator_span: Span, operand: Box<Expr> },
    Binary { operator: BinaryOp, operator_span: Span, left: Box<Expr>, right: Box<Expr> },
    Step(Box<Step>),
    Call { callee: Name, arguments: Vec<Expr> },
    Error,
}

/// `++` or `--`, before or after any expression.
#[derive(Debug, Clone, PartialEq)]
pub struct Step {
    pub operator: StepOp,
    pub operator_span: Span,
    pub operand: Expr,
}

impl Step {
    pub fn is_prefix(&self) -> bool {
        self.operator_span < self.operand.span
    }
}

#[derive(Debug, Clone, PartialEq)]
pub enum Literal {
    Number(f64),
    Boolean(bool),
    Character(char),
    Text(String),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum UnaryOp {
    Plus,
    Minus,
    Not,
}

impl Stmt {
    /// The statements directly inside this one, in source order.
    pub fn children(&self) -> Vec<&Self> {
        match &self.kind {
            StmtKind::Block(block) => block.statements.iter().collect(),
            StmtKind::If { branches, otherwise } => {
                let blocks = branches.iter().map(|branch| &branch.body).chain(otherwise);
                blocks.flat_map(|block| &block.statements).collect()
            }
            StmtKind::While(branch) => branch.body.statements.iter().collect(),
            StmtKind::For(parts) => {
                parts.start.iter().chain(&parts.step).chain(&parts.body.statements).collect()
            }
            _ => Vec::new(),
        }
    }
}

impl Expr {
    /// The expressions directly inside this one, from left to right.
    pub fn children(&self) -> impl Iterator<Item = &Self> {
        let (operands, arguments) = match &self.kind {
            ExprKind::Unary { operand, .. } => ([Some(&**operand), None], &[][..]),
            ExprKind::Step(step) => ([Some(&step.operand), None], &[][..]),
            ExprKind::Binary { left, right, .. } => ([Some(&**left), Some(&**right)], &[][..]),
            ExprKind::Call { arguments, .. } => ([None, None], &arguments[..]),
            ExprKind::Literal(_) | ExprKind::Name(_) | ExprKind::Error => ([None, None], &[][..]),
        };
        operands.into_iter().flatten().chain(arguments)
    }

    /// Whether `test` holds for this expression or for any inside it.
    pub fn contains(&self, test: &impl Fn(&Self) -> bool) -> bool {
        test(self) || self.children().any(|child| child.contains(test))
    }
}
