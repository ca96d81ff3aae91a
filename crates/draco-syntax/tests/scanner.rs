//! The scanner, with a lexicon that is unlike that of D++.

use draco_diagnostics::{Source, Sources};
use draco_syntax::scanner::{Lexicon, scan};

const LEXICON: Lexicon = Lexicon {
    keywords: &["var"],
    aliases: &[("let", "var")],
    ignore_case: true,
    accented_names: &[],
    symbols: &[":", ":=:", ":=", "*", "."],
    line_comment: "$$",
    block_comment: Some(("$*", "*$")),
    hexadecimal: None,
    interpolates: false,
};

/// One line for each line of tokens, then the comments and the codes of the diagnostics.
fn scanned(text: &str) -> String {
    let mut sources = Sources::new();
    let file = sources.add(Source::new("a", text));
    let mut diagnostics = Vec::new();
    let tokens = scan(&sources, file, &LEXICON, &mut diagnostics);
    let words = tokens.list.iter().map(|token| {
        format!("{}{:?}({})", if token.starts_line { '\n' } else { ' ' }, token.kind, token.text)
    });
    let comments: Vec<_> = tokens.comments.iter().map(|&span| sources.slice(span)).collect();
    let codes: Vec<_> = diagnostics.iter().map(|diagnostic| diagnostic.code().id()).collect();
    format!("{}\n{comments:?} {codes:?}", words.collect::<String>().trim_start())
}

#[test]
fn keywords_ignore_case_and_the_longest_symbol_wins() {
    insta::assert_snapshot!(scanned("VAR Uno :=: 1.5;\nLet b:=2.x:'a\\b'"), @r"
    Keyword(var) Name(Uno) Symbol(:=:) Decimal(1.5) Symbol(;)
    Keyword(var) Name(b) Symbol(:=) Integer(2) Symbol(.) Name(x) Symbol(:) SingleQuoted('a\b') End()
    [] []
    ");
}

#[test]
fn comments_are_kept_apart_even_when_they_touch_a_word() {
    insta::assert_snapshot!(scanned("a$$uno\nb$*dos\n*$c"), @r#"
    Name(a)
    Name(b)
    Name(c) End()
    ["$$uno", "$*dos\n*$"] []
    "#);
}

#[test]
fn a_broken_word_is_one_token_and_one_error() {
    insta::assert_snapshot!(scanned("en$te#ro 0id @@ año año"), @r#"
    Invalid(en$te#ro) Invalid(0id) Invalid(@@) Name(año) Name(año) End()
    [] ["D0101", "D0102", "D0101", "D0108"]
    "#);
}
