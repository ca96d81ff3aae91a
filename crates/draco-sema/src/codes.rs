//! The codes of the checker's diagnostics.

draco_diagnostics::codes! {
    explained_in [
        "names.md", "types.md", "arrays.md", "functions.md", "statements.md", "objects.md",
        "tolerated.md", "warnings.md", "suspicions.md",
    ];

    /// No variable of this name is in scope.
    pub(crate) UNKNOWN_VARIABLE = "D0301", Semantic;
    /// No function has this name.
    pub(crate) UNKNOWN_FUNCTION = "D0302", Semantic;
    /// No type has this name.
    pub(crate) UNKNOWN_TYPE = "D0303", Semantic;
    /// The structure has no member of this name.
    pub(crate) UNKNOWN_MEMBER = "D0304", Semantic;
    /// One scope declares a name twice.
    pub(crate) DUPLICATE_NAME = "D0305", Semantic;
    /// Two functions have the same name and the same parameter types.
    pub(crate) DUPLICATE_FUNCTION = "D0306", Semantic;
    /// A global's initial value reads a global that has no value yet.
    pub(crate) GLOBAL_NOT_READY = "D0307", Semantic;
    /// More functions share a name than the limit allows.
    pub(crate) TOO_MANY_OVERLOADS = "D0308", Semantic;

    /// A value has another type than its place needs.
    pub(crate) WRONG_TYPE = "D0310", Semantic;
    /// An operator does not apply to these two types.
    pub(crate) INVALID_OPERANDS = "D0311", Semantic;
    /// An operator with one operand does not apply to its type.
    pub(crate) INVALID_OPERAND = "D0312", Semantic;
    /// The two results of `?:` have no type in common.
    pub(crate) UNLIKE_RESULTS = "D0313", Semantic;
    /// A literal lies outside the range of its type.
    pub(crate) LITERAL_OUT_OF_RANGE = "D0314", Semantic;
    /// A variable, member, parameter or array has the type that holds no value.
    pub(crate) VOID_VARIABLE = "D0315", Semantic;
    /// The value of a call is used, but the function gives none.
    pub(crate) NO_VALUE = "D0316", Semantic;
    /// The left side of an assignment is no variable, element or member.
    pub(crate) NOT_ASSIGNABLE = "D0317", Semantic;
    /// A member is asked of something that is no structure.
    pub(crate) NOT_A_STRUCTURE = "D0318", Semantic;
    /// A literal colour is not `#RRGGBB` or `#RGB`.
    pub(crate) INVALID_COLOUR = "D0319", Semantic;

    /// An index is applied to something that is no array.
    pub(crate) NOT_AN_ARRAY = "D0320", Semantic;
    /// An array is declared with no size and nothing to take one from.
    pub(crate) MISSING_SIZE = "D0321", Semantic;
    /// An array is given more or fewer elements than it has.
    pub(crate) WRONG_SHAPE = "D0322", Semantic;
    /// A list in braces stands where a single value is needed.
    pub(crate) UNEXPECTED_LIST = "D0323", Semantic;
    /// A single value stands where a row in braces is needed.
    pub(crate) MISSING_LIST = "D0324", Semantic;
    /// An array has more dimensions than the limit allows.
    pub(crate) TOO_MANY_DIMENSIONS = "D0325", Semantic;
    /// Something that is no list is copied, sliced, looped over or worked on element by element.
    pub(crate) NOT_A_LIST = "D0326", Semantic;

    /// A call has too many or too few arguments.
    pub(crate) WRONG_ARGUMENT_COUNT = "D0330", Semantic;
    /// None of the functions of a name takes these arguments.
    pub(crate) NO_MATCHING_OVERLOAD = "D0331", Semantic;
    /// Several functions fit a call equally well.
    pub(crate) AMBIGUOUS_CALL = "D0332", Semantic;
    /// A parameter by reference is given a value.
    pub(crate) MISSING_REFERENCE = "D0333", Semantic;
    /// A reference stands where a value is needed.
    pub(crate) UNEXPECTED_REFERENCE = "D0334", Semantic;
    /// An argument that is to be changed is no variable.
    pub(crate) NOT_A_VARIABLE = "D0335", Semantic;
    /// A value has no method of this name.
    pub(crate) UNKNOWN_METHOD = "D0336", Semantic;

    /// A break stands outside any loop or switch.
    pub(crate) STRAY_BREAK = "D0340", Semantic;
    /// A continue stands outside any loop.
    pub(crate) STRAY_CONTINUE = "D0341", Semantic;
    /// A function without a result returns a value.
    pub(crate) UNEXPECTED_RETURN_VALUE = "D0342", Semantic;
    /// A function with a result returns without a value.
    pub(crate) MISSING_RETURN_VALUE = "D0343", Semantic;
    /// A switch has two default cases.
    pub(crate) DUPLICATE_DEFAULT = "D0344", Semantic;
    /// A switch has two cases of the same value.
    pub(crate) DUPLICATE_CASE = "D0345", Semantic;
    /// A case's value cannot be compared with the subject of its switch.
    pub(crate) INCOMPARABLE_CASE = "D0346", Semantic;
    /// A return stands outside any function.
    pub(crate) STRAY_RETURN = "D0347", Semantic;
    /// A procedure holds a return, in a language that forbids it.
    pub(crate) RETURN_IN_PROCEDURE = "D0348", Semantic;
    /// A function with a result holds no return at all, in a language that demands one.
    pub(crate) NO_RETURN = "D0349", Semantic;

    /// The entry function has a result.
    pub(crate) ENTRY_WITH_RESULT = "D0350", Semantic;
    /// The only function with the entry's name has parameters, so it is not the entry.
    pub(crate) ENTRY_WITH_PARAMETERS = "D0351", Semantic;
    /// An imported file has an entry function, which is ignored.
    pub(crate) IMPORTED_ENTRY = "D0352", Semantic;
    /// A parameter of the entry has a type that no argument of the program can spell.
    pub(crate) ENTRY_PARAMETER_TYPE = "D0353", Semantic;

    /// Tolerated: the entry function is spelt another way.
    pub(crate) ENTRY_SPELLING = "D0360", Semantic;
    /// Tolerated: a quotient of whole numbers stands where a whole number is needed.
    pub(crate) TRUNCATED_QUOTIENT = "D0361", Semantic;
    /// Tolerated: a number with a fraction is an index, or a position or size on the canvas.
    pub(crate) TRUNCATED_POSITION = "D0362", Semantic;
    /// Tolerated: an operator is applied to types that its table leaves out.
    pub(crate) TOLERATED_OPERANDS = "D0363", Semantic;
    /// Tolerated: a function with a result can end without returning one.
    pub(crate) MISSING_RETURN = "D0364", Semantic;
    /// Tolerated: a built-in function is called by another name.
    pub(crate) BUILTIN_SPELLING = "D0365", Semantic;
    /// Tolerated: a literal colour has four or five digits.
    pub(crate) SHORT_COLOUR = "D0366", Semantic;
    /// Extension: a library function that the specification lacks.
    pub(crate) LIBRARY_FUNCTION = "D0370", Semantic;

    /// A private field or method is used outside its class.
    pub(crate) PRIVATE_MEMBER = "D0375", Semantic;
    /// A class that belongs to one file is used in another.
    pub(crate) PRIVATE_CLASS = "D0376", Semantic;
    /// Input is read into something that no line can spell.
    pub(crate) UNREADABLE_TYPE = "D0377", Semantic;
    /// The variable of a counting loop is not whole.
    pub(crate) COUNTER_NOT_WHOLE = "D0378", Semantic;

    /// Warning: a variable is declared and never mentioned again.
    pub(crate) UNUSED_VARIABLE = "D0380", Semantic;
    /// Warning: statements come after one that control never gets past.
    pub(crate) UNREACHABLE = "D0381", Semantic;
    /// Warning: of several variables declared together, only the last has an initial value.
    pub(crate) LONE_INITIAL_VALUE = "D0382", Semantic;
    /// Warning: two different literal texts count as equal, since their codes add up alike.
    pub(crate) SAME_CODE_SUM = "D0383", Semantic;
    /// Warning: a statement calculates a value and does nothing with it.
    pub(crate) UNUSED_RESULT = "D0384", Semantic;
    /// Warning: more than one class has the method with which a program starts.
    pub(crate) SECOND_ENTRY = "D0385", Semantic;
    /// Warning: strings are compared by the sums of their codes.
    pub(crate) CODE_SUM_COMPARISON = "D0386", Semantic;
    /// Warning: `%` is given a quotient of whole numbers that has kept its fraction.
    pub(crate) REMAINDER_OF_QUOTIENT = "D0387", Semantic;
    /// Warning: a value is read from the input and then lost.
    pub(crate) DROPPED_INPUT = "D0388", Semantic;
    /// Warning: a loop that counts cannot start, or moves away from its limit.
    pub(crate) MISCOUNTED_LOOP = "D0389", Semantic;
    /// Warning: the statements of a case are followed by those of the next.
    pub(crate) FALLS_THROUGH = "D0390", Semantic;
    /// Warning: a quotient of whole numbers loses its fraction where one is wanted.
    pub(crate) LOST_FRACTION = "D0391", Semantic;
    /// Warning: nothing in a loop changes its condition.
    pub(crate) ENDLESS_LOOP = "D0392", Semantic;
    /// Warning: values of unlike types, which are never equal, are compared.
    pub(crate) UNLIKE_TYPES = "D0393", Semantic;
}
