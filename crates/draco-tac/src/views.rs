//! What the two views are made of. It holds no tree, so it can be kept and dropped on any stack.

use std::ops::Range;

use draco_diagnostics::Span;

/// A program as three-address code in C.
#[derive(Debug, Clone, Default)]
pub struct CProgram {
    pub text: String,
    /// The source behind each line of `text`, if any is.
    pub origins: Vec<Option<Span>>,
    /// The lines of ordinary C, counted from 0, with the two marks around them.
    pub prelude: Range<usize>,
}

/// How quadruples show their operands.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Operands {
    Names,
    Addresses,
}

/// A program as quadruples.
#[derive(Debug, Clone, Default)]
pub struct Quads {
    pub rows: Vec<Quad>,
    /// The function directory. The first entry is the global scope, with the top-level code.
    pub functions: Vec<Scope>,
    pub constants: Vec<Constant>,
}

/// A field that the operator does not use is empty.
#[derive(Debug, Clone)]
pub struct Quad {
    /// Counted from 1.
    pub number: usize,
    pub operator: &'static str,
    pub left: String,
    pub right: String,
    pub result: String,
    /// The number of the quadruple that it jumps to or calls, which `result` shows too.
    pub target: Option<usize>,
    pub span: Option<Span>,
}

/// An entry of the function directory.
#[derive(Debug, Clone)]
pub struct Scope {
    pub name: String,
    /// The type of its result; empty for the global scope.
    pub type_name: String,
    /// The number of its first quadruple.
    pub start: usize,
    /// How many of `variables`, from the first, are its parameters.
    pub parameters: usize,
    pub variables: Vec<Variable>,
    pub temporaries: usize,
    /// Its name in the source, unless the compiler wrote it.
    pub span: Option<Span>,
}

#[derive(Debug, Clone)]
pub struct Variable {
    pub name: String,
    pub type_name: String,
    /// Only with [`Operands::Addresses`].
    pub address: Option<u32>,
    /// Its name in the source, unless the compiler added it.
    pub span: Option<Span>,
}

#[derive(Debug, Clone)]
pub struct Constant {
    /// As a literal: a text has its quotes.
    pub value: String,
    pub type_name: String,
    /// Only with [`Operands::Addresses`].
    pub address: Option<u32>,
}
