//! The typed tree: a program with its names resolved and all that was implicit spelt out.
//!
//! A variable is a cell, a declaration is an assignment of its first value, a structure is made by
//! an ordinary function, a method is a function whose first argument is its object, and every
//! conversion has a node. Whatever takes a loop, such as growing a list or printing a structure,
//! calls a function that the checker writes. Nothing here belongs to one language.
//! The tree means something only if the program has no errors.

use std::collections::BTreeMap;

use draco_diagnostics::{FileId, Span};

pub use crate::rules::Arithmetic;
use crate::rules::{Operation, Ranges, Words};
use crate::symbols::SymbolId;
use crate::types::Type;

#[derive(Debug, Clone)]
pub struct Program {
    /// The main file comes first.
    pub files: Vec<FileId>,
    /// How many cells the global variables take.
    pub globals: u32,
    /// The globals' first values and the top-level statements. It runs before the entry.
    pub start: Vec<Stmt>,
    /// How many cells the nameless locals of `start` take.
    pub start_locals: u32,
    pub functions: Vec<Function>,
    /// A program without one compiles, but has nothing to run.
    pub entry: Option<FunctionId>,
    /// Whether a text can be null anywhere in the program.
    pub has_null_texts: bool,
    /// Whether an array's element can hold the value of [`Operation::Unset`].
    pub has_unset_elements: bool,
    /// The types that are put in a [box](crate::layout), in the order of their tags.
    pub boxed: Vec<Type>,
    pub words: &'static Words,
    pub ranges: &'static Ranges,
}

/// An index into [`Program::functions`].
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct FunctionId(pub u32);

#[derive(Debug, Clone)]
pub struct Function {
    /// Overloads share it.
    pub name: String,
    /// `None` for a function that the checker wrote.
    pub symbol: Option<SymbolId>,
    /// They are its first locals, and a method's object is the first of them.
    pub parameters: u32,
    /// How many cells its parameters and then its variables take. No two of them share a cell.
    pub locals: u32,
    /// The locals that lie outside the frame, whose cell holds their address.
    pub indirect: BTreeMap<u32, Indirect>,
    /// No source stands behind its code, so what fails in it is its caller's fault.
    pub is_support: bool,
    /// Unless the function gives no value, every path through it ends in a return.
    pub body: Vec<Stmt>,
    pub span: Span,
}

/// Why a local lies outside the frame.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Indirect {
    /// It is a parameter, whose argument is an [`ExprKind::Address`].
    Borrowed,
    /// Its address is taken, so the function starts by moving it to a record of one cell.
    Lent,
}

#[derive(Debug, Clone)]
pub struct Stmt {
    pub kind: StmtKind,
    /// Empty if the checker added the statement, which is then no step of the user's program.
    pub span: Span,
}

#[derive(Debug, Clone)]
pub enum StmtKind {
    Assign(Box<Assignment>),
    /// Drops the value, if there is one.
    Evaluate(Expr),
    If {
        branches: Vec<Branch>,
        otherwise: Vec<Stmt>,
    },
    Loop(Box<Loop>),
    /// Starts at the first case whose test holds, or else at the one without a test, and goes on
    /// through those below it.
    Switch {
        subject: Box<Expr>,
        cases: Vec<Case>,
    },
    Break,
    Continue,
    Return(Option<Expr>),
}

/// The place is worked out first, and once. But a call in the value may change a list, so of an
/// item only the list and the index are: it is looked for after the value.
#[derive(Debug, Clone)]
pub struct Assignment {
    pub place: Place,
    pub place_span: Span,
    pub value: Expr,
}

#[derive(Debug, Clone)]
pub struct Branch {
    pub condition: Expr,
    pub body: Vec<Stmt>,
}

#[derive(Debug, Clone)]
pub struct Loop {
    /// The word that starts it in the source.
    pub keyword: &'static str,
    /// Otherwise the condition is first tested after one turn.
    pub tests_first: bool,
    pub condition: Expr,
    pub body: Vec<Stmt>,
    /// Runs after the body, and after a continue.
    pub step: Vec<Stmt>,
}

#[derive(Debug, Clone)]
pub struct Case {
    /// A condition on [`ExprKind::Current`].
    pub test: Option<Expr>,
    pub body: Vec<Stmt>,
}

/// Where a value is kept.
#[derive(Debug, Clone)]
pub enum Place {
    Global(u32),
    Local(u32),
    Member {
        record: Box<Expr>,
        offset: u32,
    },
    /// Has an index for every dimension.
    Element {
        array: Box<Expr>,
        indices: Vec<Expr>,
    },
    /// Fails unless the index is below the [list](crate::layout)'s length.
    Item {
        list: Box<Expr>,
        index: Box<Expr>,
    },
}

#[derive(Debug, Clone)]
pub struct Expr {
    pub kind: ExprKind,
    pub ty: Type,
    pub span: Span,
}

/// Operands are evaluated in the order of their fields.
#[derive(Debug, Clone)]
pub enum ExprKind {
    /// Also a character's code, a boolean as 0 or 1, and null as 0.
    Number(f64),
    Text(String),
    /// A colour as `0xRRGGBB`.
    Colour(u32),
    Read(Place),
    /// The address of a member, or of an [indirect](Function::indirect) local, under its own type.
    Address(Place),
    /// Assigns, and unless it has no type gives the value that the place had before.
    Update(Box<Assignment>),
    /// The old value of the nearest enclosing `Update`, or the subject in a case's test.
    Current,
    /// The same number under a type that holds it as it is.
    Widen(Box<Expr>),
    /// Evaluates each in turn, and gives what the last one does.
    Sequence(Vec<Expr>),
    /// Fails unless the result lies in the range of the expression's type. A quotient of a whole
    /// type drops its fraction.
    Arithmetic(Arithmetic, Box<Expr>, Box<Expr>),
    /// Compares numbers, or addresses.
    Compare(Comparison, Box<Expr>, Box<Expr>),
    Not(Box<Expr>),
    /// Evaluates the right side only if the left one does not decide the result.
    Logic(Logic, Box<Expr>, Box<Expr>),
    Conditional {
        condition: Box<Expr>,
        then: Box<Expr>,
        otherwise: Box<Expr>,
    },
    /// The text of some primitive values, one after another.
    Join(Vec<Expr>),
    /// The sum of a text's character codes; -1 for a null text.
    CodeSum(Box<Expr>),
    /// The colour that a text names.
    ParseColour(Box<Expr>),
    Call(FunctionId, Vec<Expr>),
    Builtin(Operation, Vec<Expr>),
    /// A structure of this many cells, all 0.
    NewRecord(u32),
    NewList(Vec<Expr>),
    NewArray {
        sizes: Vec<Expr>,
        /// Evaluated anew for each element. Without it, they are 0.
        each: Option<Box<Expr>>,
    },
    /// The part of an array that has one index fixed. It shares the array's elements.
    Row {
        array: Box<Expr>,
        index: Box<Expr>,
    },
    /// Stores all the elements of an array, row by row, and gives the array.
    Fill {
        array: Box<Expr>,
        elements: Vec<Expr>,
    },
    /// Copies the elements between arrays, whose shapes must be equal, and gives the destination.
    Copy {
        destination: Box<Expr>,
        source: Box<Expr>,
    },
    /// A new array with the shape and the elements of another.
    Clone(Box<Expr>),
    Error,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Comparison {
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
}

impl Comparison {
    /// The comparison that holds just when this one does not.
    pub fn opposite(self) -> Self {
        match self {
            Self::Equal => Self::NotEqual,
            Self::NotEqual => Self::Equal,
            Self::Less => Self::GreaterOrEqual,
            Self::LessOrEqual => Self::Greater,
            Self::Greater => Self::LessOrEqual,
            Self::GreaterOrEqual => Self::Less,
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Logic {
    And,
    Or,
}

impl Expr {
    pub(crate) fn new(kind: ExprKind, ty: Type, span: Span) -> Self {
        Self { kind, ty, span }
    }

    pub(crate) fn error(span: Span) -> Self {
        Self::new(ExprKind::Error, Type::ERROR, span)
    }

    pub(crate) fn number(value: f64, ty: Type, span: Span) -> Self {
        Self::new(ExprKind::Number(value), ty, span)
    }

    /// A node of type `ty` around this one, which spans the same source.
    pub(crate) fn wrap(self, ty: Type, kind: impl FnOnce(Box<Self>) -> ExprKind) -> Self {
        let span = self.span;
        Self::new(kind(Box::new(self)), ty, span)
    }

    /// The value, if this is a literal that a number stands for.
    pub fn as_number(&self) -> Option<f64> {
        match self.kind {
            ExprKind::Number(value) => Some(value),
            ExprKind::Widen(ref operand) => operand.as_number(),
            _ => None,
        }
    }

    /// The expressions directly inside this one, from left to right.
    pub(crate) fn operands(&self) -> Vec<&Self> {
        match &self.kind {
            ExprKind::Number(_)
            | ExprKind::Text(_)
            | ExprKind::Colour(_)
            | ExprKind::Current
            | ExprKind::NewRecord(_)
            | ExprKind::Error => Vec::new(),
            ExprKind::Read(place) | ExprKind::Address(place) => place.operands(),
            ExprKind::Update(update) => [update.place.operands(), vec![&update.value]].concat(),
            ExprKind::Widen(operand)
            | ExprKind::Not(operand)
            | ExprKind::CodeSum(operand)
            | ExprKind::ParseColour(operand)
            | ExprKind::Clone(operand) => vec![operand],
            ExprKind::Arithmetic(_, first, second)
            | ExprKind::Compare(_, first, second)
            | ExprKind::Logic(_, first, second)
            | ExprKind::Row { array: first, index: second }
            | ExprKind::Copy { destination: first, source: second } => vec![first, second],
            ExprKind::Conditional { condition, then, otherwise } => {
                vec![condition, then, otherwise]
            }
            ExprKind::Join(operands)
            | ExprKind::Sequence(operands)
            | ExprKind::NewList(operands)
            | ExprKind::Call(_, operands)
            | ExprKind::Builtin(_, operands) => operands.iter().collect(),
            ExprKind::NewArray { sizes, each } => sizes.iter().chain(each.as_deref()).collect(),
            ExprKind::Fill { array, elements } => [&**array].into_iter().chain(elements).collect(),
        }
    }

    /// Whether `test` holds for this expression or for any inside it.
    pub fn contains(&self, test: &impl Fn(&ExprKind) -> bool) -> bool {
        test(&self.kind) || self.operands().iter().any(|operand| operand.contains(test))
    }

    /// Whether evaluating this may run a function of the program.
    pub fn calls_function(&self) -> bool {
        self.contains(&|kind| matches!(kind, ExprKind::Call(..)))
    }
}

impl Place {
    pub(crate) fn operands(&self) -> Vec<&Expr> {
        match self {
            Self::Global(_) | Self::Local(_) => Vec::new(),
            Self::Member { record, .. } => vec![record],
            Self::Element { array, indices } => [&**array].into_iter().chain(indices).collect(),
            Self::Item { list, index } => vec![list, index],
        }
    }
}

impl Stmt {
    pub(crate) fn assign(place: Place, place_span: Span, value: Expr, span: Span) -> Self {
        Self { kind: StmtKind::Assign(Box::new(Assignment { place, place_span, value })), span }
    }
}
