//! The syntax problems that are peculiar to D++.

draco_diagnostics::codes! {
    explained_in ["slips.md", "grammar.md"];

    /// A word of Java or C that D++ spells another way.
    pub(crate) FOREIGN_WORD = "D0220", Syntax;
    /// A modifier such as `public` or `static`.
    pub(crate) MODIFIER = "D0221", Syntax;
    /// The operator `new`.
    pub(crate) NEW = "D0222", Syntax;
    /// The `main` of Java or C in the place of `principal`.
    pub(crate) FOREIGN_MAIN = "D0223", Syntax;
    /// A class around the program.
    pub(crate) CLASS_AROUND_PROGRAM = "D0224", Syntax;
    /// A `do` loop.
    pub(crate) DO_LOOP = "D0225", Syntax;
    /// A declaration with the name before the type.
    pub(crate) NAME_BEFORE_TYPE = "D0230", Syntax;
    /// A function without a result type.
    pub(crate) MISSING_RESULT_TYPE = "D0236", Syntax;
    /// `!=` in the place of `<>`.
    pub(crate) FOREIGN_NOT_EQUAL = "D0237", Syntax;
    /// An operator that the specification does not have: `%`, `+=`, `-=`, `*=` or `/=`.
    pub(crate) EXTRA_OPERATOR = "D0238", Syntax;
    /// `&` or `|` in the place of `&&` or `||`.
    pub(crate) SINGLE_LOGICAL_SIGN = "D0239", Syntax;
    /// A conversion written as in Java or C: `(entero) x`.
    pub(crate) CAST = "D0240", Syntax;
    /// `imprimir` without parentheses.
    pub(crate) PRINT_WITHOUT_PARENTHESES = "D0241", Syntax;
    /// An `#include` or `import` of a library of C or Java.
    pub(crate) LIBRARY_HEADER = "D0242", Syntax;
    /// The prototype of a function that the file defines.
    pub(crate) PROTOTYPE = "D0243", Syntax;
    /// A list of values in square brackets.
    pub(crate) SQUARE_LIST = "D0244", Syntax;
}
