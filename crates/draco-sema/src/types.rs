//! The types of values.

pub use draco_syntax::tree::Primitive;

/// A structure, by its place among all those of the program.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct StructureId(pub u32);

/// A type that is no array and no list.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Base {
    Primitive(Primitive),
    Structure(StructureId),
    /// Holds a structure, a list or a file of any type, in a [box](crate::layout).
    AnyObject,
    File,
    /// The type of the null literal.
    Null,
    /// The type of whatever has an error already. It fits everywhere, so that no second one follows.
    Error,
}

/// A base type, or a list or an array of it. An array's sizes are no part of its type.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Type {
    pub base: Base,
    /// How many lists lie around the base: 2 for a list of lists.
    pub lists: u8,
    /// The number of dimensions: 0 unless this is an array.
    pub rank: u8,
}

impl Type {
    pub const INT: Self = Self::of(Primitive::Int);
    pub const FLOAT: Self = Self::of(Primitive::Float);
    pub const BOOL: Self = Self::of(Primitive::Bool);
    pub const CHAR: Self = Self::of(Primitive::Char);
    pub const TEXT: Self = Self::of(Primitive::Text);
    pub const VOID: Self = Self::of(Primitive::Void);
    pub const BYTE: Self = Self::of(Primitive::Byte);
    pub const ANY_OBJECT: Self = Self::plain(Base::AnyObject);
    pub const FILE: Self = Self::plain(Base::File);
    pub const NULL: Self = Self::plain(Base::Null);
    pub const ERROR: Self = Self::plain(Base::Error);

    pub const fn plain(base: Base) -> Self {
        Self { base, lists: 0, rank: 0 }
    }

    pub const fn of(primitive: Primitive) -> Self {
        Self::plain(Base::Primitive(primitive))
    }

    pub fn primitive(self) -> Option<Primitive> {
        match self.base {
            Base::Primitive(primitive) if self == Self::plain(self.base) => Some(primitive),
            _ => None,
        }
    }

    pub fn structure(self) -> Option<StructureId> {
        match self.base {
            Base::Structure(structure) if self == Self::plain(self.base) => Some(structure),
            _ => None,
        }
    }

    pub fn is_array(self) -> bool {
        self.rank > 0
    }

    pub fn is_list(self) -> bool {
        self.item().is_some()
    }

    /// The type of a list's items.
    pub fn item(self) -> Option<Self> {
        Some(Self { lists: self.lists.checked_sub(1).filter(|_| !self.is_array())?, ..self })
    }

    /// Whether a value has an identity, which assigning it shares.
    pub fn is_object(self) -> bool {
        self.is_list()
            || self.structure().is_some()
            || matches!(self, Self::ANY_OBJECT | Self::FILE)
    }

    pub fn is_error(self) -> bool {
        self.base == Base::Error
    }

    /// Whether a value is an address, which may be null.
    pub fn is_reference(self) -> bool {
        self.is_array() || self == Self::TEXT || self.is_object()
    }

    /// What is left of an array once every index is given.
    pub fn element(self) -> Self {
        Self { rank: 0, ..self }
    }
}
