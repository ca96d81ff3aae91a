//! The codes of the problems in DASM text.

draco_diagnostics::codes! {
    /// Characters that form no number, name or format.
    pub(crate) STRAY_TEXT = "D0501", Lexical;
    /// A `/*` with no `*/`.
    pub(crate) UNCLOSED_COMMENT = "D0502", Lexical;
    /// A quoted text other than `"%c"`, `"%d"` and `"%f"`.
    pub(crate) BAD_FORMAT = "D0503", Lexical;
    /// Something that starts as a number or a colour, and is not one.
    pub(crate) BAD_NUMBER = "D0504", Lexical;
    /// Curly quotes around a format.
    pub(crate) CURLY_QUOTES = "D0505", Lexical;
    /// A format without its quotes.
    pub(crate) BARE_FORMAT = "D0506", Lexical;
    /// A word that is no instruction.
    pub(crate) UNKNOWN_INSTRUCTION = "D0510", Syntax;
    /// An instruction without the cell, label or function that it needs.
    pub(crate) MISSING_OPERAND = "D0511", Syntax;
    /// A `Function` with no `End`.
    pub(crate) UNCLOSED_FUNCTION = "D0512", Syntax;
    /// An `End` with no `Function`.
    pub(crate) STRAY_END = "D0513", Syntax;
    /// More errors in one file than the limit.
    pub(crate) TOO_MANY_ERRORS = "D0514", Syntax;
    /// A jump to a label that its function does not have.
    pub(crate) UNKNOWN_LABEL = "D0520", Semantic;
    /// A call to a function that does not exist.
    pub(crate) UNKNOWN_FUNCTION = "D0521", Semantic;
    /// Two labels of one name in a function.
    pub(crate) DUPLICATE_LABEL = "D0522", Semantic;
    /// Two functions of one name.
    pub(crate) DUPLICATE_FUNCTION = "D0523", Semantic;
    /// A file in a format newer than this version of Draco knows.
    pub NEWER_FORMAT = "D0524", Semantic;
    /// An instruction that can be reached with fewer operands than it takes.
    pub(crate) TOO_FEW_OPERANDS = "D0530", Semantic;
    /// A loop whose every turn changes the height of the operand stack.
    pub(crate) LEAKING_LOOP = "D0531", Semantic;
    /// A label that is reached with different heights.
    pub(crate) UNEVEN_HEIGHTS = "D0532", Semantic;
    /// A drawing call with some staged arguments, but not as many as it takes.
    pub(crate) PARTLY_STAGED = "D0533", Semantic;
    /// A get, set or tee of a number that no cell has.
    pub(crate) IMPOSSIBLE_CELL = "D0534", Semantic;
    /// A bitwise `Not` where a logical one seems to be meant.
    pub(crate) BITWISE_NOT = "D0535", Semantic;
    /// `Pot` or a built-in, where only the specification's set is allowed.
    pub(crate) UNSPECIFIED = "D0536", Semantic;
}

/// The pages that `draco explain` takes these codes from.
pub const EXPLANATIONS: &[&str] =
    &[include_str!("explanations/text.md"), include_str!("explanations/lints.md")];
