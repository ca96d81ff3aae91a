//! The problems that only a script can have.

draco_diagnostics::codes! {
    explained_in ["syntax.md", "meaning.md", "warnings.md", "runtime.md"];

    /// A word or a sign of another language, or a misspelt keyword.
    pub(crate) FOREIGN_WORD = "D0401", Syntax;
    /// A comment written with `//` or `/* */`.
    pub(crate) FOREIGN_COMMENT = "D0402", Syntax;
    /// A kind of statement that DracoScript does not have.
    pub(crate) ABSENT_FEATURE = "D0403", Syntax;
    /// `+=` or one of its kin.
    pub(crate) COMPOUND_ASSIGNMENT = "D0404", Syntax;
    /// An assignment where a comparison belongs.
    pub(crate) ASSIGNMENT_IN_CONDITION = "D0405", Syntax;
    /// A call without its `;`.
    pub(crate) CALL_WITHOUT_SEMICOLON = "D0406", Syntax;
    /// The body of a branch or a loop without its braces.
    pub(crate) MISSING_BRACES = "D0407", Syntax;
    /// A `;` where the body of a branch or a loop belongs.
    pub(crate) SEMICOLON_FOR_BODY = "D0408", Syntax;
    /// An `elif` or an `if not` that follows no `if`.
    pub(crate) BRANCH_WITHOUT_IF = "D0409", Syntax;
    /// A statement that computes a value and does nothing with it.
    pub(crate) UNUSED_VALUE = "D0410", Syntax;

    /// A variable that no `var` declares.
    pub(crate) UNKNOWN_VARIABLE = "D0421", Semantic;
    /// A call to a function that the language does not have.
    pub(crate) UNKNOWN_FUNCTION = "D0422", Semantic;
    /// A call with too many or too few arguments.
    pub(crate) ARGUMENT_COUNT = "D0423", Semantic;
    /// A call where a value belongs.
    pub(crate) CALL_AS_VALUE = "D0424", Semantic;
    /// A `Smash` outside any loop.
    pub(crate) SMASH_OUTSIDE_LOOP = "D0425", Semantic;
    /// A literal that is not a colour.
    pub(crate) BAD_COLOUR = "D0426", Semantic;
    /// A literal colour with 4 or 5 digits.
    pub(crate) SHORT_COLOUR = "D0427", Semantic;

    /// Warning: a variable is declared and never mentioned again.
    pub(crate) UNUSED_VARIABLE = "D0431", Semantic;
    /// Warning: statements come after one that control never gets past.
    pub(crate) UNREACHABLE = "D0432", Semantic;
    /// Warning: of several variables declared together, only the last has an initial value.
    pub(crate) LONE_INITIAL_VALUE = "D0433", Semantic;
    /// Warning: `%` is given a quotient that has kept its fraction.
    pub(crate) REMAINDER_OF_QUOTIENT = "D0434", Semantic;
    /// Warning: a loop that counts cannot start, or moves away from its limit.
    pub(crate) MISCOUNTED_LOOP = "D0435", Semantic;
    /// Warning: nothing in a loop changes its condition.
    pub(crate) ENDLESS_LOOP = "D0436", Semantic;

    /// A variable used before it has a value.
    pub(crate) UNASSIGNED = "D0441", Runtime;
    /// An operator on types that it does not take.
    pub(crate) OPERAND_TYPES = "D0442", Runtime;
    /// A condition that is neither true nor false.
    pub(crate) NOT_A_BOOLEAN = "D0443", Runtime;
    /// A division or a remainder by zero.
    pub(crate) DIVISION_BY_ZERO = "D0444", Runtime;
    /// A power with no real value.
    pub(crate) NOT_A_NUMBER = "D0445", Runtime;
    /// A result too large for a number.
    pub(crate) OVERFLOW = "D0446", Runtime;
    /// An argument of the wrong type.
    pub(crate) ARGUMENT_TYPE = "D0447", Runtime;
    /// A coordinate or a size beyond 32 bits, or a negative size.
    pub(crate) ARGUMENT_RANGE = "D0448", Runtime;
    /// A computed string that is not a colour.
    pub(crate) BAD_COMPUTED_COLOUR = "D0449", Runtime;
    /// A computed colour with 4 or 5 digits.
    pub(crate) SHORT_COMPUTED_COLOUR = "D0450", Runtime;
}
