//! The words that students bring from Java and C, and what D++ has for each.

/// Where a foreign word must stand to be taken for one.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    Type,
    Value,
    /// Starts a statement, with parentheses after it.
    Header,
    /// Starts a statement in any other way.
    Statement,
    Structure,
}

/// What a word is used for, and its translation. A capital letter is as foreign as English.
pub(super) fn translate(word: &str) -> Option<(Role, &'static str)> {
    Some(match word {
        "int" | "long" => (Role::Type, "entero"),
        "double" | "float" => (Role::Type, "decimal"),
        "boolean" | "bool" => (Role::Type, "booleano"),
        "char" => (Role::Type, "caracter"),
        "String" | "string" => (Role::Type, "cadena"),
        "void" => (Role::Type, "vacio"),
        "true" | "True" => (Role::Value, "verdadero"),
        "false" | "False" => (Role::Value, "falso"),
        "null" | "NULL" => (Role::Value, "nulo"),
        "if" | "Si" => (Role::Header, "si"),
        "while" | "Mientras" => (Role::Header, "mientras"),
        "for" | "Para" => (Role::Header, "para"),
        "switch" => (Role::Header, "selecciona"),
        "else" | "Sino" => (Role::Statement, "sino"),
        "case" => (Role::Statement, "caso"),
        "default" => (Role::Statement, "defecto"),
        "return" | "Retornar" | "retorna" | "regresar" | "devolver" => {
            (Role::Statement, "retornar")
        }
        "break" | "romper" => (Role::Statement, "detener"),
        "continue" => (Role::Statement, "continuar"),
        "struct" | "class" => (Role::Structure, "estructura"),
        _ => return None,
    })
}

/// Whether the translation of a word may mean something else than the word did.
pub(super) fn is_approximate(word: &str) -> bool {
    matches!(word, "long" | "retorna" | "regresar" | "devolver" | "romper")
}

pub(super) fn is_modifier(word: &str) -> bool {
    matches!(word, "public" | "private" | "protected" | "static" | "final" | "const")
}

/// The library calls of Java and C, with the D++ function for each.
pub(super) const LIBRARY: &[(&[&str], &str)] = &[
    (&["System", ".", "out", ".", "println"], "imprimir"),
    (&["System", ".", "out", ".", "print"], "imprimirSinSalto"),
    (&["System", ".", "out", ".", "printf"], "imprimir"),
    (&["printf"], "imprimir"),
    (&["Math", ".", "sqrt"], "raiz"),
    (&["Math", ".", "abs"], "absoluto"),
    (&["Math", ".", "sin"], "seno"),
    (&["Math", ".", "cos"], "coseno"),
    (&["Math", ".", "tan"], "tangente"),
    (&["Math", ".", "atan"], "arcotangente"),
    (&["Math", ".", "log"], "logaritmo"),
    (&["Math", ".", "exp"], "exponencial"),
    (&["Math", ".", "max"], "maximo"),
    (&["Math", ".", "min"], "minimo"),
    (&["Math", ".", "floor"], "piso"),
    (&["Math", ".", "ceil"], "techo"),
    (&["Math", ".", "round"], "redondear"),
    (&["Math", ".", "random"], "aleatorio"),
    (&["Integer", ".", "parseInt"], "entero"),
    (&["Integer", ".", "valueOf"], "entero"),
    (&["Double", ".", "parseDouble"], "decimal"),
    (&["Double", ".", "valueOf"], "decimal"),
    (&["Float", ".", "parseFloat"], "decimal"),
    (&["Integer", ".", "toString"], "cadena"),
    (&["Double", ".", "toString"], "cadena"),
    (&["String", ".", "valueOf"], "cadena"),
    (&["String", ".", "format"], "cadena"),
    (&["sqrt"], "raiz"),
    (&["abs"], "absoluto"),
    (&["sin"], "seno"),
    (&["cos"], "coseno"),
    (&["tan"], "tangente"),
];

/// Whether a name could be the start of a slip. Most files have none, and need no closer look.
pub(super) fn is_suspect(word: &str) -> bool {
    translate(word).is_some()
        || is_modifier(word)
        || matches!(word, "hacer" | "new" | "main" | "Scanner" | "Random")
        || LIBRARY.iter().any(|(path, _)| path[0] == word)
}
