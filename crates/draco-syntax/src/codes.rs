//! The lexical and syntax problems that any language can have.

draco_diagnostics::codes! {
    explained_in ["lexical.md", "syntax.md", "statements.md", "slips.md"];

    /// A character that is no part of the language.
    pub(crate) STRAY_CHARACTER = "D0101", Lexical;
    /// A number with letters in it, or a name that starts with a digit.
    pub(crate) MALFORMED_NUMBER = "D0102", Lexical;
    /// A string or character whose closing quote is missing.
    pub(crate) UNCLOSED_QUOTE = "D0103", Lexical;
    /// A comment that is never closed.
    pub(crate) UNCLOSED_COMMENT = "D0104", Lexical;
    /// A backslash that starts no known escape.
    pub(crate) UNKNOWN_ESCAPE = "D0105", Lexical;
    /// Single quotes around no character, or around several.
    pub(crate) NOT_ONE_CHARACTER = "D0106", Lexical;
    /// Curly quotes in the place of straight ones.
    pub(crate) CURLY_QUOTES = "D0107", Lexical;
    /// A name with letters beyond A to Z.
    pub(crate) ACCENTED_NAME = "D0108", Lexical;
    /// A number too large for any type.
    pub(crate) HUGE_NUMBER = "D0109", Lexical;
    /// A `$(` in a string that is never closed, or that holds too much.
    pub(crate) UNCLOSED_HOLE = "D0120", Lexical;

    /// Something that the grammar does not allow where it stands.
    pub(crate) UNEXPECTED = "D0201", Syntax;
    /// A statement without its `;`.
    pub(crate) MISSING_SEMICOLON = "D0202", Syntax;
    /// A bracket that is never closed.
    pub(crate) UNCLOSED_BRACKET = "D0203", Syntax;
    /// A closing bracket that was never opened.
    pub(crate) UNOPENED_BRACKET = "D0204", Syntax;
    /// A bracket closed by one of another shape.
    pub(crate) MISMATCHED_BRACKET = "D0205", Syntax;
    /// A reserved word used as a name.
    pub(crate) RESERVED_WORD = "D0206", Syntax;
    /// Brackets or statements nested beyond the limit.
    pub(crate) NESTED_TOO_DEEPLY = "D0207", Syntax;
    /// A chain of operators or of branches beyond the limit.
    pub(crate) CHAIN_TOO_LONG = "D0208", Syntax;
    /// More errors in one file than the limit.
    pub(crate) TOO_MANY_ERRORS = "D0209", Syntax;
    /// A statement of pseudocode, or one that the language writes another way.
    pub(crate) PSEUDOCODE = "D0210", Syntax;
    /// The `&` of a reference or the `*` of a pointer, in a language without them.
    pub(crate) REFERENCE = "D0211", Syntax;
    /// `++` or `--` before its operand.
    pub(crate) PREFIX_STEP = "D0226", Syntax;
    /// `=` in a condition.
    pub(crate) ASSIGNMENT_IN_CONDITION = "D0227", Syntax;
    /// A body without braces.
    pub(crate) BODY_WITHOUT_BRACES = "D0228", Syntax;
    /// A statement outside every function.
    pub(crate) STATEMENT_OUTSIDE_FUNCTION = "D0229", Syntax;
    /// A function, structure or import inside a block.
    pub(crate) NESTED_ITEM = "D0231", Syntax;
    /// The other branch of a conditional, with no conditional before it.
    pub(crate) STRAY_ELSE = "D0232", Syntax;
    /// The label of a case outside the statement that chooses among cases.
    pub(crate) STRAY_CASE = "D0233", Syntax;
    /// A `;` between a header and its block.
    pub(crate) SEMICOLON_BEFORE_BODY = "D0234", Syntax;
    /// A `;` that ends no statement.
    pub(crate) SPARE_SEMICOLON = "D0235", Syntax;
    /// A keyword or sign in the wrong letter case, or as another language spells it.
    pub(crate) MISSPELT = "D0290", Syntax;
    /// A construct that lacks one of its words.
    pub(crate) MISSING_WORD = "D0291", Syntax;
    /// A text in single quotes.
    pub(crate) SINGLE_QUOTES = "D0292", Syntax;
    /// A name whose first letter is of the wrong case.
    pub(crate) WRONG_INITIAL = "D0293", Syntax;
    /// `++`, `+=` or the like, in a language without them.
    pub(crate) SHORT_UPDATE = "D0294", Syntax;
    /// A comma in the place of a decimal point.
    pub(crate) DECIMAL_COMMA = "D0295", Syntax;
    /// Several words where a declaration takes one name.
    pub(crate) SPACED_NAME = "D0296", Syntax;
    /// An array declared as in C or Java, in a language that does it another way or has none.
    pub(crate) FOREIGN_ARRAY = "D0297", Syntax;
    /// The name of a type called as a function, where that converts nothing.
    pub(crate) ABSENT_CONVERSION = "D0298", Syntax;
    /// A list of values where only one value may go.
    pub(crate) MISPLACED_LIST = "D0299", Syntax;
}
