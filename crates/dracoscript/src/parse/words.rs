//! The words and signs of DracoScript, as the shared scanner and bracket repair need them.

use draco_syntax::brackets::Layout;
use draco_syntax::scanner::Lexicon;
use draco_syntax::token::Token;

/// What the scanner needs to split a script into tokens.
pub const LEXICON: Lexicon = Lexicon {
    keywords: &["var", "if", "elif", "not", "while", "for", "smash", "true", "false"],
    aliases: &[],
    ignore_case: true,
    accented_names: &[],
    #[rustfmt::skip]
    symbols: &[
        ":=:", ":=", "::", "=", "+", "-", "*", "/", "%", "^", "++", "--",
        "==", "!=", "<", "<=", ">", ">=", "&&", "||", "!",
        // These belong to other languages, and are read only to be explained.
        "+=", "-=", "*=", "/=", "%=", "^=", "===", "!==", "<>", "**", "&", "|", "//", "/*",
        "=>", "=<",
    ],
    line_comment: "$$",
    block_comment: Some(("$*", "*$")),
    hexadecimal: None,
    interpolates: false,
};

pub(super) const LAYOUT: Layout =
    Layout { counted_loop: Some("for"), braces_optional: &[], starts_item: |_| false, is_header };

pub(super) fn is_assignment_sign(token: &Token<'_>) -> bool {
    matches!(token.text, ":=:" | ":=" | "::" | "=")
}

fn is_header(statement: &[Token<'_>], _next: &Token<'_>) -> bool {
    match statement {
        [first, second] => first.is("if") && second.is("not"),
        [first, .., last] => matches!(first.text, "if" | "elif" | "while" | "for") && last.is(")"),
        _ => false,
    }
}
