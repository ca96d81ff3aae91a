//! The syntax tree that every compiled language is parsed into.
//!
//! Broken source has a tree too. Wherever a node is an `Error` or is marked as damaged, the parser
//! has reported an error already, and later stages keep quiet about whatever may follow from it.
//!
//! No tree is deeper than [`MAX_TREE_DEPTH`], so a pass may walk it by recursion.

use draco_diagnostics::Span;

/// The most statements and expressions that lie on one path from an item down to a leaf.
pub const MAX_TREE_DEPTH: usize = 1300;

/// One source file.
#[derive(Debug, Clone, PartialEq)]
pub struct File {
    pub items: Vec<Item>,
    pub span: Span,
}

/// What stands at the top level of a file.
#[derive(Debug, Clone, PartialEq)]
pub enum Item {
    Import(Import),
    Structure(Structure),
    Function(Function),
    Variables(Declaration),
    /// Its names may be globals, functions or structures, of any file that imports this one too.
    Error(Skipped),
}

/// Source that the parser could make nothing of.
#[derive(Debug, Clone, PartialEq)]
pub struct Skipped {
    /// The names that it may have declared. Where they would be in scope, none is unknown.
    pub names: Vec<Name>,
    pub span: Span,
}

/// An identifier, spelt as in the source.
#[derive(Debug, Clone, PartialEq)]
pub struct Name {
    pub text: String,
    pub span: Span,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Import {
    /// The path as written, except that `/` separates all its folders.
    pub path: String,
    /// The path with its quotes.
    pub path_span: Span,
    pub span: Span,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Structure {
    pub name: Name,
    pub members: Vec<Declaration>,
    /// Some members may be missing, so no member is unknown.
    pub damaged: bool,
    pub span: Span,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Function {
    /// Where the source gives no type, this is `Void` with an empty span.
    pub result: Type,
    pub name: Name,
    pub parameters: Vec<Parameter>,
    pub body: Block,
    /// `parameters` is only a guess, so any call fits and no overload clashes with this one.
    pub damaged_parameters: bool,
    /// Statements may be missing or misplaced, so the flow of control is not to be judged.
    pub damaged_body: bool,
    pub span: Span,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Parameter {
    /// Holds the dimensions, whether they were written before the name or after it.
    pub ty: Type,
    pub name: Name,
    pub span: Span,
}

/// One type and the variables that share it: `entero a, b[3], c = 7`.
#[derive(Debug, Clone, PartialEq)]
pub struct Declaration {
    pub ty: Type,
    pub variables: Vec<Variable>,
    pub span: Span,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Variable {
    pub name: Name,
    /// The dimensions after the name. They lie outside those of the declaration's type.
    pub dimensions: Vec<Dimension>,
    /// An initial value that could not be read is an [`ExprKind::Error`].
    pub value: Option<Expr>,
    pub span: Span,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Type {
    pub kind: TypeKind,
    /// Outermost first; empty unless the type is an array of `kind`.
    pub dimensions: Vec<Dimension>,
    pub span: Span,
}

#[derive(Debug, Clone, PartialEq)]
pub enum TypeKind {
    Primitive(Primitive),
    Named(Name),
    Error,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Primitive {
    Int,
    Float,
    Bool,
    Char,
    Text,
    /// The grammar accepts it wherever a type may stand; the checker knows where it makes sense.
    Void,
}

/// `[size]` or `[]`. The grammar accepts both everywhere; the checker knows where a size is needed.
#[derive(Debug, Clone, PartialEq)]
pub struct Dimension {
    pub size: Option<Expr>,
    pub span: Span,
}

/// Statements with a scope of their own.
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
    Variables(Declaration),
    Assign(Box<Assign>),
    /// Any expression, whose value is dropped.
    Expr(Expr),
    Block(Block),
    /// A whole else-if chain. The first branch whose condition holds is the one that runs.
    If {
        branches: Vec<Branch>,
        otherwise: Option<Block>,
    },
    While(Box<Branch>),
    For(Box<For>),
    /// Control falls from each case into the next.
    Switch {
        subject: Box<Expr>,
        cases: Vec<Case>,
    },
    Break,
    Continue,
    Return(Option<Expr>),
    /// Its names may be variables of the enclosing block, from here on.
    Error(Skipped),
}

/// `target = value`, or with an operator `target += value`.
#[derive(Debug, Clone, PartialEq)]
pub struct Assign {
    /// Any expression; the checker knows which ones can be assigned to.
    pub target: Expr,
    pub operator: Option<BinaryOp>,
    pub operator_span: Span,
    pub value: Expr,
}

/// A block and the condition under which it runs.
#[derive(Debug, Clone, PartialEq)]
pub struct Branch {
    pub condition: Expr,
    pub body: Block,
}

/// A loop whose `start` may declare variables, which last until the loop ends.
#[derive(Debug, Clone, PartialEq)]
pub struct For {
    pub start: Option<Stmt>,
    pub condition: Option<Expr>,
    pub step: Option<Stmt>,
    pub body: Block,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Case {
    /// `None` for the default case, which the grammar accepts anywhere and any number of times.
    pub value: Option<Expr>,
    pub body: Block,
    /// The label, from its first word to its colon.
    pub span: Span,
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
    /// `{a, b}`, only as an initial value, an assigned value or an element of another one.
    Array(Vec<Expr>),
    Unary {
        operator: UnaryOp,
        operand: Box<Expr>,
    },
    Binary {
        operator: BinaryOp,
        operator_span: Span,
        left: Box<Expr>,
        right: Box<Expr>,
    },
    /// `operand++` or `operand--`, where the operand is any expression.
    Step {
        operator: StepOp,
        operand: Box<Expr>,
    },
    Conditional {
        condition: Box<Expr>,
        then: Box<Expr>,
        otherwise: Box<Expr>,
    },
    /// Printing, drawing and conversions such as `entero(x)` are calls like any other.
    Call {
        callee: Name,
        arguments: Vec<Expr>,
    },
    Index {
        array: Box<Expr>,
        index: Box<Expr>,
    },
    Member {
        object: Box<Expr>,
        member: Name,
    },
    Error,
}

#[derive(Debug, Clone, PartialEq)]
pub enum Literal {
    /// Negative when a minus sign applies to the number alone, as in `-2147483648`. The checker
    /// knows the language's range, for this and for `Float` and `Char`.
    Int(i64),
    Float(f64),
    Bool(bool),
    Char(char),
    Text(String),
    Null,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum UnaryOp {
    Negate,
    Not,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum StepOp {
    Increment,
    Decrement,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum BinaryOp {
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    Power,
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    And,
    Or,
}
