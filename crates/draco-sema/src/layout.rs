//! How values lie in cells, for whatever compiles the typed tree or reads a running program.
//!
//! Every variable is one cell. That of an object holds the address of a record, or 0 for null.
//!
//! | value | its record |
//! |---|---|
//! | structure, object of a class | one cell for each member, at the member's position |
//! | list | its length; a one-dimensional array, whose first elements are its items |
//! | any object | a box: the object's address, as a number; a number for its type; that type's name, as a text; a cell for each type, of which its own holds it |
//! | file | its whole text, or null while it is closed; how many characters have been read |
//!
//! A list that outgrows its array gets a new one, so both its cells are read anew for each use.
//!
//! A method finds its object in cell 0 of its frame, which has no symbol; its parameters follow.
//!
//! The cell of a [parameter by reference](crate::Symbol::is_indirect) holds the address of the heap
//! cell that has the value. So does the cell of a local that is passed by reference anywhere in its
//! function, from the function's first statement on.

/// The cell of a list that holds its length.
pub const LIST_LENGTH: u32 = 0;
/// The cell of a list that holds its array.
pub const LIST_ITEMS: u32 = 1;
/// The size of a list's record.
pub const LIST_CELLS: u32 = 2;

/// The cell of a box that holds the address of the object, whatever its type.
pub const BOX_OBJECT: u32 = 0;
/// The cell of a box that tells one type from another.
pub const BOX_TAG: u32 = 1;
/// The cell of a box that holds the name of the object's type.
pub(crate) const BOX_TYPE_NAME: u32 = 2;
/// The first of a box's cells for each type. No cell holds two types, so that the collector can
/// infer what each leads to.
pub(crate) const BOX_BY_TYPE: u32 = 3;

/// The cell of a file that holds its text.
pub const FILE_TEXT: u32 = 0;
/// The cell of a file that counts the characters read.
pub const FILE_POSITION: u32 = 1;
/// The size of a file's record.
pub(crate) const FILE_CELLS: u32 = 2;
