//! Names for the functions that the checker writes itself.

use crate::types::Type;

/// Each is listed with its arguments.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Routine {
    /// A list and an item.
    Push,
    /// A list.
    Pop,
    /// A list and an index.
    Remove,
    /// A list, and the first and last positions, which count from 1.
    Slice,
    /// A list and the first position.
    SliceToEnd,
    /// A text, and an object to append to it as it prints.
    Show,
    /// A text and a count.
    Repeat,
    /// A text.
    ParseBit,
    /// A whole number.
    Binary,
    /// Two numbers.
    Greatest,
    Least,
    /// A number, as the next two have.
    Floor,
    Ceiling,
    Round,
    /// A text and a position.
    RestOfText,
    /// A value for each member of the result.
    Construct,
    /// An object.
    Box,
    /// A box, whose object must be of the result's type.
    Unbox,
    /// A box, whose object may be of any type.
    Identity,
    /// A file and a path.
    Open,
    /// A file, as the next two have.
    NextLine,
    WholeFile,
    Close,
}

/// A routine with the types of its arguments and of its result.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Instance {
    pub(super) routine: Routine,
    pub(super) parameters: Vec<Type>,
    pub(super) result: Type,
}
