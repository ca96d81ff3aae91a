//! All that the checker knows of a language. A front end declares one [`Rules`] as plain data.

mod builtins;
mod routine;
pub mod usual;
mod words;

use std::ops::RangeInclusive;

use draco_syntax::tree::{BinaryOp, Primitive};

pub use self::builtins::{
    Accepts, Action, Arithmetic, Builtin, Failure, Figure, Gives, Operation, Parameter, Receiver,
    Standing, parameter_name,
};
pub use self::routine::Routine;
pub use self::words::Words;

#[derive(Debug)]
pub struct Rules {
    pub words: Words,
    pub ranges: Ranges,
    /// Which primitive operands each arithmetic and comparison operator takes.
    pub operators: &'static [OperatorRow],
    /// The types that have a negative, each with the type of that negative.
    pub negations: &'static [(Primitive, Primitive)],
    /// The types that `++` and `--` apply to.
    pub steps: &'static [Primitive],
    /// Where a value may stand for one of another type. The first that applies is used.
    pub conversions: &'static [Conversion],
    pub scoping: Scoping,
    pub entry: Entry,
    pub features: Features,
    /// Those of one name are overloads. They are tried when no function of the program fits a call.
    pub builtins: &'static [Builtin],
}

/// The choices on which languages that share a construct differ.
#[derive(Debug)]
pub struct Features {
    pub structures: Structures,
    pub has_imports: bool,
    /// Null can be written. Where its word is no keyword, a variable may hide it.
    pub has_null: bool,
    /// Functions may share a name.
    pub has_overloads: bool,
    /// Control goes on from each case of a switch into the next.
    pub cases_fall_through: bool,
    /// A function with a result must hold a return, and one without may hold none.
    pub has_strict_returns: bool,
    /// The variable that a for loop starts by assigning must be whole.
    pub counters_are_whole: bool,
    /// `==` and `!=` take any two values, and those of unlike types are unequal.
    pub compares_unlike_types: bool,
    /// The two results of a choice may differ in type, where only its text is wanted.
    pub shows_unlike_results: bool,
    /// A variable that starts as a new list is a list, although its type names only the elements.
    pub infers_lists: bool,
    /// What an array's declaration gives is its last index, which is one less than its size.
    pub declares_last_index: bool,
    /// Reading an array's element before it is assigned is an error.
    pub elements_start_unset: bool,
    /// A line of input may be a constant expression.
    pub calculates_input: bool,
    /// As an extension, an index on a text reads one of its characters.
    pub indexes_texts: bool,
}

impl Features {
    /// What most languages choose.
    pub const USUAL: Self = Self {
        structures: Structures::Declared,
        has_imports: false,
        has_null: false,
        has_overloads: true,
        cases_fall_through: true,
        has_strict_returns: false,
        counters_are_whole: false,
        compares_unlike_types: false,
        shows_unlike_results: false,
        infers_lists: false,
        declares_last_index: false,
        elements_start_unset: false,
        calculates_input: false,
        indexes_texts: false,
    };
}

/// How a structure comes to be.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Structures {
    /// Declaring a variable makes one.
    Declared,
    /// The same, but they are called classes.
    Classes,
    /// A variable starts as null, and calling the type with a value for each member makes one.
    Called,
}

/// The values of each type. Arithmetic that leaves them is an error.
#[derive(Debug)]
pub struct Ranges {
    pub int: RangeInclusive<i64>,
    pub byte: RangeInclusive<i32>,
    pub float: RangeInclusive<f64>,
    pub char: RangeInclusive<u32>,
}

/// One row of an operator's type table.
#[derive(Debug)]
pub struct OperatorRow {
    pub operators: &'static [BinaryOp],
    /// Each pair holds in either order.
    pub operands: &'static [(Primitive, Primitive)],
    pub result: Primitive,
    pub meaning: Meaning,
    pub tolerated: bool,
}

impl OperatorRow {
    pub const fn new(
        operators: &'static [BinaryOp],
        operands: &'static [(Primitive, Primitive)],
        result: Primitive,
        meaning: Meaning,
    ) -> Self {
        Self { operators, operands, result, meaning, tolerated: false }
    }
}

/// What an operator does with its operands.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Meaning {
    /// Calculates with them or compares them as numbers.
    Numbers,
    /// Evaluates both, and is true if either is.
    Either,
    /// Evaluates both, and is true if both are.
    Both,
    /// Joins them as they would print.
    Join,
    /// Compares the sums of their character codes.
    CodeSums,
    /// Compares two texts character by character.
    Characters,
    /// Repeats the text on its left.
    Repeat,
}

/// A conversion that needs no writing.
#[derive(Debug)]
pub struct Conversion {
    pub from: Primitive,
    pub to: Primitive,
    pub when: When,
    pub tolerated: bool,
}

impl Conversion {
    pub const fn new(from: Primitive, to: Primitive, when: When) -> Self {
        Self { from, to, when, tolerated: false }
    }
}

#[derive(Debug, PartialEq)]
pub enum When {
    Always,
    /// The value turns out to fit, as the program runs.
    InRange,
    /// The value comes straight from a built-in function that does one of these.
    ResultOf(&'static [Action]),
    /// The value is a literal in this range.
    Literal(RangeInclusive<f64>),
    /// The value would be whole but for a division of whole numbers.
    WholeQuotient,
    /// The value is an index, or a position or size on the canvas.
    Position,
}

#[derive(Debug)]
pub struct Scoping {
    /// `qualifier.x` names the global `x`, unless a variable has the qualifier's name.
    pub global_qualifier: Option<&'static str>,
    /// `qualifier.f()` calls the built-in `f`, on the same condition.
    pub builtin_qualifier: Option<&'static str>,
    /// Blocks are no scopes: a variable lasts to the end of its function, or of the program.
    pub is_flat: bool,
    /// The cases of a switch are one scope, rather than one each.
    pub cases_share_scope: bool,
}

impl Scoping {
    /// Each block is a scope, and no name needs a qualifier.
    pub const BLOCKS: Self = Self {
        global_qualifier: None,
        builtin_qualifier: None,
        is_flat: false,
        cases_share_scope: false,
    };
}

/// The function with which a program starts.
#[derive(Debug)]
pub struct Entry {
    pub name: &'static str,
    /// Spellings that serve in a file which lacks the proper one.
    pub tolerated_names: &'static [&'static str],
    pub kind: EntryKind,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum EntryKind {
    Function,
    /// A function, unless the top-level statements are all the program.
    Optional,
    /// A method, of an object that is made for it. Its parameters are the program's arguments.
    Method,
}
