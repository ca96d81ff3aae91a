//! DASM, laid out as the compiler writes it. Comments are copied exactly: they hold the source map.

use dasm_syntax::COMMENT_COLUMN;
use dasm_syntax::grammar::{ItemKind, items};
use dasm_syntax::lexer::{TokenKind, lex};
use draco_diagnostics::FileId;
use draco_layout::Page;

pub(crate) fn lay_out(source: &str, file: FileId) -> String {
    let lexed = lex(source, file);
    let mut page = Page::new(source, &lexed.comments);
    let mut items = items(source, &lexed.tokens).into_iter().peekable();
    let mut level = 0;
    for token in &lexed.tokens {
        let start = token.span.start();
        let item = items.next_if(|item| item.span.start() == start).map(|item| item.kind);
        let is_interrupted = comments(&mut page, source, start, level);
        match item {
            Some(ItemKind::Label(_) | ItemKind::Function(_) | ItemKind::End) => {
                page.new_line(0, start);
            }
            None if !(is_interrupted && page.starts_line(start)) => page.space(),
            _ => page.new_line(level, start),
        }
        let colon = usize::from(token.kind == TokenKind::Label);
        page.copy(start..token.span.end() + colon);
        match item {
            Some(ItemKind::Function(_)) => level = 1,
            Some(ItemKind::End) => level = 0,
            _ => {}
        }
    }
    comments(&mut page, source, source.len(), 0);
    page.finish()
}

/// Copies the comments before `offset`, and tells whether there were any.
fn comments(page: &mut Page<'_>, source: &str, offset: usize, level: usize) -> bool {
    let mut has_any = false;
    while let Some(comment) = page.take_comment(offset) {
        if page.starts_line(comment.start) {
            page.new_line(level, comment.start);
        } else if !has_any && source[comment.clone()].starts_with("//") {
            page.pad_to(COMMENT_COLUMN);
        } else {
            page.space();
        }
        page.copy(comment);
        has_any = true;
    }
    has_any
}
