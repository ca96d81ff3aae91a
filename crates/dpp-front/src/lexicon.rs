//! The words and signs of D++.

use draco_syntax::scanner::Lexicon;
use draco_syntax::token::Token;

/// The words and signs of D++. `selecciona`, `caso` and `defecto` stay usable as names.
pub(crate) const LEXICON: Lexicon = Lexicon {
    keywords: &[
        "entero",
        "decimal",
        "booleano",
        "caracter",
        "cadena",
        "vacio",
        "verdadero",
        "falso",
        "nulo",
        "si",
        "sino",
        "mientras",
        "para",
        "detener",
        "continuar",
        "retornar",
        "importar",
        "estructura",
    ],
    aliases: &[("vacío", "vacio"), ("vaci\u{301}o", "vacio")],
    ignore_case: false,
    accented_names: &["línea"],
    symbols: &[
        "+", "-", "*", "/", "%", "^", "++", "--", "==", "<>", "!=", "<", "<=", ">", ">=", "&&",
        "||", "&", "|", "!", "?", ":", ".", "=", "+=", "-=", "*=", "/=",
    ],
    line_comment: "//",
    block_comment: Some(("/*", "*/")),
    hexadecimal: None,
    interpolates: false,
};

/// Whether this names the function at which a program starts, in either accepted spelling.
pub(crate) fn is_entry(token: &Token<'_>) -> bool {
    matches!(token.text, "principal" | "Principal")
}
