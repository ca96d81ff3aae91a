//! The limits on a source file. Parsers and later passes recurse, so its depth bounds their stack.

use draco_diagnostics::Span;

use crate::token::{Kind, Token};
use crate::tree::MAX_TREE_DEPTH;

/// The most brackets that may be open at once, and the most statements that may hold one another.
pub const MAX_NESTING: usize = 256;

/// The most operators that one expression may chain, and the most branches of one `if`.
pub const MAX_CHAIN: usize = 1024;

/// The most bytes that an expression inside a string may take.
pub const MAX_HOLE: usize = 1024;

/// The most lexical errors, and the most syntax errors, that are worded for one file.
pub const MAX_ERRORS: usize = 10_000;

const _: () = assert!(MAX_NESTING + MAX_CHAIN < MAX_TREE_DEPTH);

/// Runs `work` on a stack that is big enough for any source, whichever thread is calling.
pub fn with_room<T>(work: impl FnOnce() -> T) -> T {
    /// Several times what the deepest source allowed needs. Only the part that is used takes memory.
    #[cfg(not(target_family = "wasm"))]
    const BYTES: usize = if cfg!(debug_assertions) { 256 << 20 } else { 64 << 20 };

    cfg_select! {
        // WebAssembly would take all those bytes at once. Its stack is sized when it is linked.
        target_family = "wasm" => work(),
        // So would the fibre that `stacker` makes.
        all(windows, target_arch = "x86_64") => match corosensei::stack::DefaultStack::new(BYTES) {
            Ok(stack) => corosensei::on_stack(stack, work),
            Err(_) => work(),
        },
        _ => stacker::grow(BYTES, work),
    }
}

/// A limit, and the place where it is passed.
pub(crate) enum Excess {
    Nesting(Span),
    Chain(Span),
}

/// An upper bound on the depth of the expressions between one pair of brackets.
#[derive(Default)]
struct Group {
    /// The operators of the expression being read.
    links: usize,
    /// The depth of the deepest group inside that expression.
    inner: usize,
    /// The depth of the deepest expression so far.
    deepest: usize,
}

/// Finds the first excess without building a tree. Only the braces of blocks may be unbalanced.
pub(crate) fn check(tokens: &[Token<'_>]) -> Result<(), Excess> {
    let mut outer = Vec::new();
    let mut group = Group::default();
    for (at, token) in tokens.iter().enumerate() {
        let previous = &tokens[at.saturating_sub(1)];
        let after_block = previous.is("}") && token.kind != Kind::Symbol;
        if matches!(token.text, ";" | ",") || after_block || token.starts_afresh(previous) {
            (group.links, group.inner) = (0, 0);
        }
        match token.kind {
            Kind::Open if outer.len() == MAX_NESTING => return Err(Excess::Nesting(token.span)),
            Kind::Open => {
                group.links += usize::from(previous.kind == Kind::Close && !token.is("{"));
                let is_block = token.is("{") && !previous.precedes_list() && !previous.is("{");
                outer.push((std::mem::take(&mut group), is_block));
            }
            Kind::Close => {
                let depth = group.deepest + 1;
                let (enclosing, is_block) = outer.pop().unwrap_or_default();
                group = enclosing;
                if !is_block {
                    group.inner = group.inner.max(depth);
                }
            }
            Kind::Symbol if !matches!(token.text, ";" | "," | ":") => group.links += 1,
            _ => {}
        }
        group.deepest = group.deepest.max(group.links + group.inner);
        if group.deepest > MAX_CHAIN {
            return Err(Excess::Chain(token.span));
        }
    }
    Ok(())
}
