//! The syntax problems that are peculiar to Armus.

draco_diagnostics::codes! {
    explained_in ["grammar.md"];

    /// Parentheses in the place of square brackets.
    pub(crate) PARENTHESES = "D0280", Syntax;
    /// A class, member or method that does not say who may use it.
    pub(crate) MISSING_VISIBILITY = "D0281", Syntax;
    /// A `privada` class, or a `local` member or method.
    pub(crate) WRONG_VISIBILITY = "D0282", Syntax;
    /// A method with the type of its result before its name.
    pub(crate) RESULT_BEFORE_NAME = "D0283", Syntax;
    /// A member, a method or a statement outside every class.
    pub(crate) OUTSIDE_CLASS = "D0284", Syntax;
    /// `%` in the place of `modulo`.
    pub(crate) REMAINDER_SIGN = "D0285", Syntax;
    /// A class that inherits from another.
    pub(crate) INHERITANCE = "D0286", Syntax;
    /// `new`, or `nuevo`.
    pub(crate) CREATION = "D0287", Syntax;
}
