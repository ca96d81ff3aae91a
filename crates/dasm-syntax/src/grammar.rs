//! From tokens to a flat list of items. Names are resolved later, by the linker.
//!
//! Mistakes are productions of the grammar, so any tokens parse and one mistake hides no other.
#![allow(missing_docs)]

use chumsky::prelude::*;
use draco_diagnostics::Span;

use crate::instruction::{Instruction, Literal, Mnemonic, Slot};
use crate::lexer::{Token, TokenKind};

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Item {
    pub kind: ItemKind,
    pub span: Span,
}

/// A span in a variant is that of a name, with its `$` if it has one.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum ItemKind {
    /// An instruction that names no label or function.
    Plain(Instruction),
    Br(Span),
    BrIf(Span),
    Call(Span),
    Label(Span),
    Function(Span),
    End,
    MissingOperand(Mnemonic),
    UnknownWord(Span),
    /// What the lexer has already reported.
    Broken,
}

pub fn items(source: &str, tokens: &[Token]) -> Vec<Item> {
    item(source).repeated().collect().parse(tokens).into_output().unwrap_or_default()
}

fn item<'a>(source: &'a str) -> impl Parser<'a, &'a [Token], Item> {
    let leftover = any().filter(is_leftover);

    let alone = any().filter_map(|token: Token| {
        let kind = match token.kind {
            TokenKind::Literal(literal) => ItemKind::Plain(Instruction::Push(literal)),
            TokenKind::Mnemonic(Mnemonic::Operation(operation)) => {
                ItemKind::Plain(Instruction::Operate(operation))
            }
            TokenKind::Mnemonic(Mnemonic::End) => ItemKind::End,
            TokenKind::Name | TokenKind::Label => ItemKind::Label(token.span),
            TokenKind::Broken => ItemKind::Broken,
            TokenKind::Mnemonic(_) | TokenKind::Word => return None,
        };
        Some(Item { kind, span: token.span })
    });

    let with_operand = any().then(any()).filter_map(move |(first, operand): (Token, Token)| {
        let kind = match first.kind {
            TokenKind::Mnemonic(_) if operand.kind == TokenKind::Broken => ItemKind::Broken,
            TokenKind::Mnemonic(Mnemonic::Br) => ItemKind::Br(name(operand)?),
            TokenKind::Mnemonic(Mnemonic::BrIf) => ItemKind::BrIf(name(operand)?),
            TokenKind::Mnemonic(Mnemonic::Call) => ItemKind::Call(name(operand)?),
            TokenKind::Mnemonic(Mnemonic::Function) => ItemKind::Function(name(operand)?),
            TokenKind::Mnemonic(Mnemonic::Get(area)) => {
                ItemKind::Plain(Instruction::Get(area, slot(source, operand)?))
            }
            TokenKind::Mnemonic(Mnemonic::Set(area)) => {
                ItemKind::Plain(Instruction::Set(area, slot(source, operand)?))
            }
            TokenKind::Mnemonic(Mnemonic::Tee(area)) => {
                ItemKind::Plain(Instruction::Tee(area, slot(source, operand)?))
            }
            _ => return None,
        };
        Some(Item { kind, span: first.span.to(operand.span) })
    });

    let mistake = any().then_ignore(leftover.or_not()).map(|token: Token| {
        let kind = match token.kind {
            TokenKind::Mnemonic(mnemonic) => ItemKind::MissingOperand(mnemonic),
            _ => ItemKind::UnknownWord(token.span),
        };
        Item { kind, span: token.span }
    });

    choice((alone, with_operand, mistake))
}

/// What follows a mistake on its line was surely meant as an operand, and is not a label.
pub(crate) fn is_leftover(token: &Token) -> bool {
    !token.starts_line && matches!(token.kind, TokenKind::Name | TokenKind::Word)
}

/// A name needs no `$`, and may then even be a mnemonic (`Call add`) if it is on the same line.
fn name(token: Token) -> Option<Span> {
    match token.kind {
        TokenKind::Name | TokenKind::Word => Some(token.span),
        TokenKind::Mnemonic(_) | TokenKind::Label if !token.starts_line => Some(token.span),
        _ => None,
    }
}

fn slot(source: &str, token: Token) -> Option<Slot> {
    let spelled = |word: &str| source[token.span.range()].eq_ignore_ascii_case(word);
    match token.kind {
        TokenKind::Literal(Literal::Number(number)) if f64::from(number as u32) == number => {
            Some(Slot::Cell(number as u32))
        }
        TokenKind::Literal(Literal::Number(number)) => Some(Slot::Wild(number)),
        TokenKind::Name if spelled("$calc") => Some(Slot::Calc),
        TokenKind::Name if spelled("$ret") => Some(Slot::Ret),
        _ => None,
    }
}
