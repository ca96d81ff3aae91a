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
    /// In source order.
    pub comments: Vec<Span>,
    pub span: Span,
}

/// What stands at the top level of a file.
#[derive(Debug, Clone, PartialEq)]
pub enum Item {
    Import(Import),
    Structure(Structure),
    Function(Function),
    Variables(Declaration),
    /// Runs before the entry function, in source order with the initial values of the globals.
    Statement(Stmt),
    /// Its names may be globals, functions or structures, of any file that imports this one too.
    Error(Skipped),
}

impl Item {
    pub fn span(&self) -> Span {
        match self {
            Self::Import(it) => it.span,
            Self::Structure(it) => it.span,
            Self::Function(it) => it.span,
            Self::Variables(it) => it.span,
            Self::Statement(it) => it.span,
            Self::Error(it) => it.span,
        }
    }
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

/// Who may use a structure, a member or a method.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Visibility {
    Public,
    /// A structure is for its own file alone; a member or a method, for its own structure's methods.
    Private,
}

/// A structure, or with methods a class.
#[derive(Debug, Clone, PartialEq)]
pub struct Structure {
    pub visibility: Visibility,
    pub name: Name,
    pub members: Vec<Declaration>,
    /// They name the members and the other methods of their object without a qualifier.
    pub methods: Vec<Function>,
    /// Some members may be missing, so no member is unknown.
    pub damaged: bool,
    pub span: Span,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Function {
    /// Only a method can be private.
    pub visibility: Visibility,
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
    /// It stands for the caller's variable, which arrives as an [`ExprKind::Reference`].
    pub by_reference: bool,
    pub span: Span,
}

/// One type and the variables that share it: `entero a, b[3], c = 7`.
#[derive(Debug, Clone, PartialEq)]
pub struct Declaration {
    /// Only members can be private.
    pub visibility: Visibility,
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
    /// A sequence of this type that grows and shrinks.
    List(Box<Type>),
    /// Holds an object of any class.
    AnyObject,
    /// A text file to read from.
    File,
    Error,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Primitive {
    Int,
    /// A whole number with a small range.
    Byte,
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
    /// The body runs once before the condition is first tested.
    DoWhile(Box<Branch>),
    For(Box<For>),
    ForEach(Box<ForEach>),
    Count(Box<Count>),
    /// `times` is evaluated once.
    Repeat {
        times: Box<Expr>,
        body: Block,
    },
    /// The checker knows whether control falls from each case into the next.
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

/// A loop over the elements of a list or the characters of a text.
#[derive(Debug, Clone, PartialEq)]
pub struct ForEach {
    /// The type of the variable, where the source gives one.
    pub ty: Option<Type>,
    /// A new variable, which lasts until the loop ends.
    pub variable: Name,
    pub sequence: Expr,
    pub body: Block,
}

/// A loop that takes an existing variable from `start` to `limit`, inclusive, upwards or downwards.
#[derive(Debug, Clone, PartialEq)]
pub struct Count {
    pub variable: Name,
    pub start: Expr,
    pub limit: Expr,
    pub step: Expr,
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
    /// `[a, b]`: a new list, wherever a value may stand.
    List(Vec<Expr>),
    /// A text with values in it: its parts, joined as they would print.
    Interpolation(Vec<Expr>),
    /// A line of input, as a value of the type of the variable that receives it. It is only ever
    /// a whole initial value or a whole assigned value.
    Input,
    /// The variable itself in place of its value, only as an argument. It holds any expression.
    Reference(Box<Expr>),
    /// A new list with the elements of this one.
    Copy(Box<Expr>),
    /// Holds a `Binary` or a `Call`, which applies to each element of the lists among its operands.
    ElementWise(Box<Expr>),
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
    /// The built-in operations of texts, lists, arrays and files are methods like any other.
    MethodCall {
        object: Box<Expr>,
        method: Name,
        arguments: Vec<Expr>,
    },
    Index {
        array: Box<Expr>,
        index: Box<Expr>,
    },
    /// A new list with part of another. A bound that is `None` is the list's own.
    Slice {
        list: Box<Expr>,
        from: Option<Box<Expr>>,
        to: Option<Box<Expr>>,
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
    /// Joins any two values as they would print.
    Join,
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    And,
    Or,
}
