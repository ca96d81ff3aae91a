//! The parts that a token may play, as far as that decides the space around it.

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Role {
    /// A name, a literal or a type.
    Operand,
    /// One of the style's leading words.
    Lead,
    /// The word that starts the label of a case.
    Label,
    LabelEnd,
    Prefix,
    Infix,
    Postfix,
    Dot,
    Comma,
    /// A `;` in the header of a loop.
    Separator,
    /// The `;` of a statement.
    Terminator,
    /// Any bracket that opens no block.
    Open,
    Close,
    BlockOpen,
    BlockClose,
}

impl Role {
    pub(crate) fn ends_value(self) -> bool {
        matches!(self, Self::Operand | Self::Postfix | Self::Close)
    }
}

/// Where a token stands.
#[derive(Debug, Clone, Copy)]
pub struct Site<'a> {
    pub follows_value: bool,
    /// How many brackets are open inside the statement.
    pub depth: usize,
    /// The innermost of them, or nothing.
    pub bracket: &'a str,
    /// How many `?` inside that bracket still await their `:`.
    pub questions: usize,
    /// Whether the statement has had an `=`.
    pub assigns: bool,
    /// The word two tokens before the innermost block, such as that of a structure.
    pub owner: &'a str,
}
