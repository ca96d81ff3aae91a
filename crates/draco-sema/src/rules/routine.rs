//! Names for the functions that the checker writes itself.

/// Each is listed with its arguments.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Routine {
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
    /// A text that spells a boolean, as a word or as 1 or 0.
    ParseBit,
    /// A whole number, to write in base 2.
    Binary,
    /// Two numbers.
    Greatest,
    Least,
    /// A number, as the next two have.
    Floor,
    Ceiling,
    /// Halves go away from zero.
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
    /// A file, as the next two have. A line lacks its end, and is empty once there are no more.
    NextLine,
    WholeFile,
    Close,
}
