//! The types of values.

pub use draco_syntax::tree::Primitive;

/// A structure, by its place among all those of the program.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct StructureId(pub u32);

/// A type that is no array.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Base {
    Primitive(Primitive),
    Structure(StructureId),
    /// The type of the null literal.
    Null,
    /// The type of whatever has an error already. It fits everywhere, so that no second one follows.
    Error,
}

/// A base type, or an array of it. An array's sizes are no part of its type.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Type {
    pub base: Base,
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
    pub const NULL: Self = Self { base: Base::Null, rank: 0 };
    pub const ERROR: Self = Self { base: Base::Error, rank: 0 };

    pub const fn of(primitive: Primitive) -> Self {
        Self { base: Base::Primitive(primitive), rank: 0 }
    }

    pub fn primitive(self) -> Option<Primitive> {
        match self.base {
            Base::Primitive(primitive) if !self.is_array() => Some(primitive),
            _ => None,
        }
    }

    pub fn structure(self) -> Option<StructureId> {
        match self.base {
            Base::Structure(structure) if !self.is_array() => Some(structure),
            _ => None,
        }
    }

    pub fn is_array(self) -> bool {
        self.rank > 0
    }

    pub fn is_error(self) -> bool {
        self.base == Base::Error
    }

    /// Whether a value is an address, which may be null.
    pub fn is_reference(self) -> bool {
        self.is_array() || self == Self::TEXT || self.structure().is_some()
    }

    /// What is left of an array once every index is given.
    pub fn element(self) -> Self {
        Self { rank: 0, ..self }
    }
}
