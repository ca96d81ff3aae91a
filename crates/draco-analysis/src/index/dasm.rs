//! The tokens, functions and labels of a DASM file.

use dasm_syntax::grammar::{self, Item, ItemKind};
use dasm_syntax::instruction::{Literal, Mnemonic};
use dasm_syntax::lexer::{TokenKind, lex};
use draco_diagnostics::Span;
use draco_syntax::token::Kind;

use super::tokens::set_comments;
use crate::document::{Document, Token};
use crate::names::{Definition, DefinitionId, Meaning, Names};
use crate::vocabulary::NameKind;

pub(crate) fn index(document: &mut Document, names: &mut Names) {
    let lexed = lex(document.lines.text(), document.file);
    let items = grammar::items(document.lines.text(), &lexed.tokens);
    let tokens = lexed.tokens.iter().map(|token| {
        let word = |wanted| names.vocabulary.find(document.slice(token.span), |it| it == wanted);
        let (kind, word) = match token.kind {
            TokenKind::Mnemonic(_) => (Kind::Keyword, word(NameKind::Instruction)),
            TokenKind::Name => (Kind::Name, word(NameKind::Register)),
            TokenKind::Word | TokenKind::Label => (Kind::Name, None),
            TokenKind::Literal(Literal::Format(_)) => (Kind::DoubleQuoted, None),
            TokenKind::Literal(_) => (Kind::Decimal, None),
            TokenKind::Broken => (Kind::Invalid, None),
        };
        Token { meaning: word.map(Meaning::Word), ..Token::new(kind, token.span) }
    });
    document.tokens = tokens.collect();
    set_comments(document, &lexed.comments, Some(("/*", "*/")));
    declare(&items, document, names);
    resolve(&items, document, names);
}

fn declare(items: &[Item], document: &mut Document, names: &mut Names) {
    for (at, item) in items.iter().enumerate() {
        match item.kind {
            ItemKind::Function(name) => {
                let whole = item.span.to(function_end(&items[at + 1..], document));
                let function = definition(document, name, NameKind::Function);
                let detail = format!("{} {}", Mnemonic::Function.name(), function.name);
                let id = names.add(Definition { whole, detail, ..function });
                document.items.push((whole, id));
                document.mark(name, Meaning::Declares(id));
            }
            ItemKind::Label(name) => {
                let label = definition(document, name, NameKind::Label);
                let id = names.add(Definition { owner: owner(document, name), ..label });
                document.mark(name, Meaning::Declares(id));
            }
            _ => {}
        }
    }
}

fn resolve(items: &[Item], document: &mut Document, names: &Names) {
    for item in items {
        let (span, owner, kind) = match item.kind {
            ItemKind::Br(name) | ItemKind::BrIf(name) => {
                (name, owner(document, name), NameKind::Label)
            }
            ItemKind::Call(name) => (name, None, NameKind::Function),
            _ => continue,
        };
        let name = document.slice(span);
        let provided = || names.vocabulary.find(name, |it| it == kind).map(Meaning::Word);
        if let Some(meaning) = names.find(owner, name, kind).map(Meaning::Uses).or_else(provided) {
            document.mark(span, meaning);
        }
    }
}

/// A function that lacks its `End` goes on until the next one, or to the end of the file.
fn function_end(rest: &[Item], document: &Document) -> Span {
    let end = rest.iter().find_map(|item| match item.kind {
        ItemKind::End => Some(item.span),
        ItemKind::Function(_) => Some(item.span.before()),
        _ => None,
    });
    end.unwrap_or(Span::new(document.file, 0..document.lines.text().len()).after())
}

fn owner(document: &Document, name: Span) -> Option<DefinitionId> {
    document.item_at(name.end())
}

/// The name is shown with its `$`, however it was written.
fn definition(document: &Document, span: Span, kind: NameKind) -> Definition {
    let name = format!("${}", document.slice(span).trim_start_matches('$'));
    Definition::new(&name, kind, span, name.clone())
}
