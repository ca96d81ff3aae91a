//! Why a request is refused, and the wording of that.

use draco_diagnostics::{Text, text};

use crate::project::MAX_PROJECT_ENTRIES;

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Refusal {
    /// The cursor is on no name that the program declares.
    NoName,
    /// The name, old or new, is a keyword, a built-in or an instruction.
    Reserved(String),
    /// The name, old or new, is that of the function at which a program starts.
    Entry(String),
    /// The parser could not read the declaration of the name.
    BrokenDeclaration(String),
    InvalidName(String),
    /// The new name is declared already, in the same scope.
    Taken {
        name: String,
        file: String,
        line: u32,
    },
    /// Under the new name, some name in `file` would mean something else.
    Captures {
        name: String,
        file: String,
    },
    ProjectTooLarge,
}

impl Refusal {
    pub fn message(&self) -> Text {
        match self {
            Self::NoName => text!(
                "put the cursor on a name that the program declares",
                "pon el cursor sobre un nombre que el programa declare"
            ),
            Self::Reserved(name) => text!(
                "`{name}` belongs to the language itself",
                "`{name}` pertenece al propio lenguaje"
            ),
            Self::Entry(name) => text!(
                "`{name}` is the name of the function at which a program starts",
                "`{name}` es el nombre de la función por la que empieza un programa"
            ),
            Self::BrokenDeclaration(name) => text!(
                "first mend the error in the declaration of `{name}`",
                "primero corrige el error en la declaración de `{name}`"
            ),
            Self::InvalidName(name) => text!(
                "`{name}` cannot be a name; use letters from A to Z, digits and `_`, and start with a letter",
                "`{name}` no sirve como nombre; usa letras de la A a la Z, dígitos y `_`, y empieza con una letra"
            ),
            Self::Taken { name, file, line } => text!(
                "`{name}` is already declared, on line {line} of `{file}`",
                "`{name}` ya está declarado, en la línea {line} de `{file}`"
            ),
            Self::Captures { name, file } => text!(
                "`{name}` would be confused with another name, and change the meaning of `{file}`",
                "`{name}` se confundiría con otro nombre y cambiaría el significado de `{file}`"
            ),
            Self::ProjectTooLarge => text!(
                "the project has more than {MAX_PROJECT_ENTRIES} files (MAX_PROJECT_ENTRIES), so some uses could be missed; open a smaller folder",
                "el proyecto tiene más de {MAX_PROJECT_ENTRIES} archivos (MAX_PROJECT_ENTRIES) y podrían quedar usos sin cambiar; abre una carpeta más pequeña"
            ),
        }
    }
}
