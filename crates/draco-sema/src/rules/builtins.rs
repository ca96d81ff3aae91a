//! The functions and methods that need no declaration.

use draco_diagnostics::Locale;

use super::routine::Routine;
use crate::types::{Primitive, Type};

#[derive(Debug)]
pub struct Builtin {
    pub name: &'static str,
    pub standing: Standing,
    /// What it is a method of, if it is one. That value is the first operand of its action.
    pub receiver: Option<Receiver>,
    pub parameters: &'static [Parameter],
    /// The last parameter takes any number of arguments from one up.
    pub repeats_last: bool,
    pub result: Gives,
    pub action: Action,
}

/// Its name is in Spanish; [`parameter_name`] translates it.
pub type Parameter = (&'static str, Accepts);

/// The name of a built-in's parameter, for a reader. One such as `x` needs no translation.
pub fn parameter_name(spanish: &str, locale: Locale) -> &str {
    let english = match spanish {
        "alto" => "height",
        "ancho" => "width",
        "arreglo" => "array",
        "azul" => "blue",
        "decimales" => "decimals",
        "desde" => "from",
        "diametro" => "diameter",
        "elemento" => "item",
        "final" => "end",
        "grosor" => "thickness",
        "hasta" => "to",
        "indice" => "index",
        "inicio" => "start",
        "parte" => "part",
        "posicion" => "position",
        "rojo" => "red",
        "ruta" => "path",
        "texto" => "text",
        "valor" => "value",
        "verde" => "green",
        same => same,
    };
    locale.pick(english, spanish)
}

impl Builtin {
    pub const fn new(
        name: &'static str,
        parameters: &'static [Parameter],
        result: Primitive,
        action: Action,
    ) -> Self {
        let (standing, result) = (Standing::Specified, Gives::Value(result));
        Self { name, standing, receiver: None, parameters, repeats_last: false, result, action }
    }

    /// A function that is one operation of the typed tree.
    pub const fn operation(
        name: &'static str,
        parameters: &'static [Parameter],
        result: Primitive,
        operation: Operation,
    ) -> Self {
        Self::new(name, parameters, result, Action::Operation(operation))
    }

    #[must_use]
    pub const fn of(self, receiver: Receiver) -> Self {
        Self { receiver: Some(receiver), ..self }
    }

    #[must_use]
    pub const fn repeating(self) -> Self {
        Self { repeats_last: true, ..self }
    }

    /// A method of lists that gives one of their items.
    pub const fn giving_item(
        name: &'static str,
        parameters: &'static [Parameter],
        action: Action,
    ) -> Self {
        let method = Self::new(name, parameters, Primitive::Void, action).of(Receiver::List);
        Self { result: Gives::Item, ..method }
    }

    /// Its value, if it is no function but a constant, which is named without a call.
    pub fn constant(&self) -> Option<f64> {
        (self.action == Action::Pi).then_some(std::f64::consts::PI)
    }

    /// The same function under another name.
    #[must_use]
    pub const fn named(self, name: &'static str) -> Self {
        Self { name, ..self }
    }
}

/// How a built-in function stands with the language's specification.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Standing {
    Specified,
    /// The name is tolerated in place of this one.
    ToleratedFor(&'static str),
    Extension,
}

/// A kind of value that may have built-in methods.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Receiver {
    Text,
    List,
    Array,
    File,
}

impl Receiver {
    pub fn of(ty: Type) -> Option<Self> {
        match ty {
            Type::TEXT => Some(Self::Text),
            Type::FILE => Some(Self::File),
            _ if ty.is_list() => Some(Self::List),
            _ => ty.is_array().then_some(Self::Array),
        }
    }
}

/// What a parameter of a built-in function takes.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Accepts {
    Value(Primitive),
    /// A whole number, to which the conversions for a [`When::Position`](super::When) apply.
    Position,
    /// A text that names a colour.
    Colour,
    AnyArray,
    AnyPrimitive,
    Anything,
    AnythingButNull,
    /// An item for the list whose method this is.
    Item,
    /// A variable of a primitive type, to be assigned.
    Variable,
}

/// What a call to a built-in function gives.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Gives {
    Value(Primitive),
    /// An item of the list whose method this is.
    Item,
}

/// What a built-in function does. The checker spells each out in the nodes of the typed tree.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Action {
    Operation(Operation),
    Arithmetic(Arithmetic),
    /// A call of a function that the checker writes.
    Call(Routine),

    /// Prints its arguments one after another, as do the next two.
    Print,
    /// Ends the line after the last.
    PrintLine,
    /// Ends the line after each.
    PrintLines,
    /// Prints each variable in scope, with its type and its value.
    PrintVariables,
    /// Assigns its argument a line of input, read as this type.
    ReadInto(Primitive),

    /// The text of its arguments, as they would print.
    Join,
    /// The value of the result's type that a text spells.
    Parse,
    TypeName,
    CharacterAt,
    /// 1 if two texts are the same, and else 0.
    AreSame,
    /// 1 if a number is even, and else 0.
    IsEven,
    /// A [constant](Builtin::constant).
    Pi,

    ListLength,
    ItemAt,
}

/// What the typed tree leaves to the machine.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Operation {
    /// Takes one primitive value, as does `PrintLine`.
    Print,
    PrintLine,
    Draw(Figure),
    /// Gives the number of the result's type, dropping any fraction and checking the range.
    Convert,
    /// Of a text or an array.
    Length,
    /// Whether two texts hold the very same characters.
    TextEqual,
    /// -1, 0 or 1, as one text comes before another, is the same, or comes after it.
    TextOrder,
    /// A text from one position to another, both included, or to its end if that comes first.
    Substring,
    /// A text from one position up to but not including another. Both must lie within it.
    Slice,
    /// The position at which a second text first occurs in the first, or -1.
    Find,
    /// A text without the white space at its ends.
    Trim,
    UpperCase,
    LowerCase,
    /// The number, character or boolean that a text spells. For a boolean the words for true and
    /// for false follow the text.
    Parse,
    /// Whether a text spells a number of the type with fractions.
    IsDecimal,
    /// The text of a number with so many decimal places.
    Fixed,
    /// The text that names the colour with so much red, green and blue.
    ColourText,
    /// The printed value of the constant expression in a text, or else that text. After it come the
    /// words for true and for false, and whether the value has to be a text or has not to be one.
    Calculate,
    SquareRoot,
    Sine,
    Cosine,
    Tangent,
    Arctangent,
    /// The natural logarithm.
    Log,
    Log10,
    Exp,
    Absolute,
    /// From 0 up to but not including 1.
    Random,
    /// A whole number between two, both included.
    RandomBetween,
    /// Skips white space and takes one item, as do the next two.
    ReadInt,
    ReadFloat,
    ReadChar,
    /// A line, or what is left of one.
    ReadLine,
    /// Whether more than white space is left to read.
    HasInput,
    /// The text of the file at a path.
    ReadFile,
    /// The text of the program's argument at an index.
    Argument,
    /// What an array's element holds until it is assigned. Reading it from there fails.
    Unset,
    /// Ends the run with an error.
    Fail(Failure),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Arithmetic {
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    Power,
    BitAnd,
    BitOr,
}

/// An error that compiled code finds for itself, with the operands that tell of it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Failure {
    EmptyList,
    /// The first and last positions, and the list's length.
    BadSlice,
    /// The two lengths.
    UnequalLengths,
    /// The count.
    NegativeCount,
    /// The start, the limit and the step.
    BadStep,
    /// The names of the type found and of the type wanted.
    WrongClass,
    ClosedFile,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Figure {
    Point,
    Rectangle,
    Oval,
    Text,
    Line,
}
