//! The codes of what can end a run.

draco_diagnostics::codes! {
    /// A division or a remainder by zero.
    pub(crate) DIVISION_BY_ZERO = "D0601", Runtime;
    /// A result that a whole number of 32 bits cannot hold.
    pub(crate) INT_RANGE = "D0602", Runtime;
    /// A result outside the range of a decimal.
    pub(crate) DECIMAL_RANGE = "D0603", Runtime;
    /// A result that is not a number, such as the root of a negative.
    pub(crate) NOT_A_NUMBER = "D0604", Runtime;
    /// A number that is no character's code.
    pub(crate) CHARACTER_RANGE = "D0605", Runtime;
    /// A whole number raised to a negative power.
    pub(crate) NEGATIVE_EXPONENT = "D0606", Runtime;
    /// An index outside its dimension.
    pub(crate) INDEX_RANGE = "D0607", Runtime;
    /// An array or a shape with a size that cannot be.
    pub(crate) BAD_SIZE = "D0608", Runtime;
    /// A null value used as a structure, an array or a string.
    pub(crate) NULL = "D0609", Runtime;
    /// A copy between arrays of different shapes.
    pub(crate) SHAPE_MISMATCH = "D0610", Runtime;
    /// A value that is not a colour.
    pub(crate) BAD_COLOUR = "D0611", Runtime;
    /// A computed colour with 4 or 5 digits.
    pub(crate) SHORT_COLOUR = "D0612", Runtime;
    /// An item of input that is not the number asked for.
    pub(crate) BAD_INPUT = "D0613", Runtime;
    /// A read after the end of the input.
    pub(crate) END_OF_INPUT = "D0614", Runtime;
    /// An instruction that pops more than the operand stack holds.
    pub(crate) EMPTY_STACK = "D0620", Runtime;
    /// An address that is negative or not whole.
    pub(crate) BAD_ADDRESS = "D0621", Runtime;
    /// A `Print` whose format is not one.
    pub(crate) BAD_FORMAT = "D0622", Runtime;
    /// A drawing call with the wrong number of staged arguments.
    pub(crate) STAGED_ARGUMENTS = "D0623", Runtime;
    /// A built-in given a count, a record, an array or a text that is not one.
    pub(crate) BAD_OPERAND = "D0624", Runtime;
    /// A read of an element that was never set.
    pub(crate) UNSET_ELEMENT = "D0630", Runtime;
    /// A text that does not spell a value of the type asked for.
    pub(crate) BAD_TEXT = "D0631", Runtime;
    /// An element taken from an empty list.
    pub(crate) EMPTY_LIST = "D0632", Runtime;
    /// A part of a list or of a text that does not lie within it.
    pub(crate) BAD_SLICE = "D0633", Runtime;
    /// An operation, element by element, on lists of different lengths.
    pub(crate) UNEQUAL_LENGTHS = "D0634", Runtime;
    /// A text repeated a negative number of times.
    pub(crate) NEGATIVE_COUNT = "D0635", Runtime;
    /// A counting loop whose step does not lead to its limit.
    pub(crate) BAD_STEP = "D0636", Runtime;
    /// An object used as one of another class.
    pub(crate) WRONG_CLASS = "D0637", Runtime;
    /// A read from a file that is not open.
    pub(crate) CLOSED_FILE = "D0638", Runtime;
    /// A file that the program cannot, or may not, read.
    pub(crate) UNREADABLE_FILE = "D0639", Runtime;
    /// An argument that the program needs and was not given.
    pub(crate) MISSING_ARGUMENT = "D0640", Runtime;
    /// A number that a function of the library does not take.
    pub(crate) BAD_ARGUMENT = "D0641", Runtime;

    /// The time limit.
    pub(crate) TIMEOUT = "D0701", Runtime;
    /// The memory limit.
    pub(crate) MEMORY = "D0702", Runtime;
    /// The output limit.
    pub(crate) OUTPUT = "D0703", Runtime;
    /// The limit of call depth.
    pub(crate) CALL_DEPTH = "D0704", Runtime;
    /// The limit of the stack's size.
    pub(crate) STACK = "D0705", Runtime;
    /// The limit of shapes in a picture.
    pub(crate) SHAPES = "D0706", Runtime;
    /// The user stopped the run.
    pub(crate) INTERRUPTED = "D0707", Runtime;
    /// The limit of the length of a line of input.
    pub(crate) INPUT_LINE = "D0708", Runtime;
}

/// The pages that `draco explain` takes these codes from.
pub const EXPLANATIONS: &[&str] = &[
    include_str!("explanations/values.md"),
    include_str!("explanations/collections.md"),
    include_str!("explanations/machine.md"),
    include_str!("explanations/limits.md"),
];
