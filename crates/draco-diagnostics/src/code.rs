//! The stable identity of each kind of diagnostic.

use std::fmt;

use crate::{Text, text};

/// The stage that finds a problem.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Kind {
    /// Characters that form no word of the language.
    Lexical,
    /// Words in an order that the grammar does not allow.
    Syntax,
    /// A well-formed program that makes no sense: names, types, misplaced statements.
    Semantic,
    /// Something that went wrong while the program ran.
    Runtime,
}

impl Kind {
    /// The name used in JSON, which no locale changes.
    pub fn key(self) -> &'static str {
        match self {
            Self::Lexical => "lexical",
            Self::Syntax => "syntax",
            Self::Semantic => "semantic",
            Self::Runtime => "runtime",
        }
    }

    pub(crate) fn title(self) -> Text {
        match self {
            Self::Lexical => text!("Lexical", "Léxico"),
            Self::Syntax => text!("Syntax", "Sintáctico"),
            Self::Semantic => text!("Semantic", "Semántico"),
            Self::Runtime => text!("Run time", "De ejecución"),
        }
    }
}

/// A code such as `D0301`. It names one problem for good, whatever its wording or severity.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Code {
    id: &'static str,
    kind: Kind,
}

impl Code {
    #[doc(hidden)]
    pub const fn new(id: &'static str, kind: Kind) -> Self {
        Self { id, kind }
    }

    /// The code as users see it.
    pub fn id(self) -> &'static str {
        self.id
    }

    /// The stage that reports it.
    pub fn kind(self) -> Kind {
        self.kind
    }
}

impl fmt::Display for Code {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.id)
    }
}

/// Declares a crate's codes as constants, and lists them all in `CODES`.
///
/// After `explained_in ["a.md", "b.md"];`, its `CATALOGUE` holds them with those pages of its
/// folder `explanations`.
#[doc(hidden)]
#[macro_export]
macro_rules! codes {
    (explained_in [$($page:literal),* $(,)?]; $($codes:tt)*) => {
        $crate::codes! { $($codes)* }

        /// This crate's codes, and the pages that `draco explain` takes them from.
        pub const CATALOGUE: $crate::explanation::Catalogue = $crate::explanation::Catalogue {
            codes: CODES,
            pages: &[$(include_str!(concat!("explanations/", $page))),*],
        };
    };
    ($($(#[$doc:meta])* $visibility:vis $name:ident = $id:literal, $kind:ident;)*) => {
        $(
            $(#[$doc])*
            $visibility const $name: $crate::Code = $crate::Code::new($id, $crate::Kind::$kind);
        )*

        /// Every code that this crate reports.
        pub const CODES: &[$crate::Code] = &[$($name),*];
    };
}
