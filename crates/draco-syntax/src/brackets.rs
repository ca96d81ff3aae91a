//! Pairs every bracket before parsing starts.
//!
//! A parser notices a missing bracket far from where it belongs, and then misreads all that
//! follows. Here the whole file is in view, so the likely culprit can be named and the tokens
//! repaired. A grammar may then count on balanced brackets of bounded depth.

mod blocks;
mod inline;
mod repairs;

use draco_diagnostics::Diagnostic;

pub use self::blocks::Layout;
use crate::limits::{self, Excess};
use crate::problems::syntax;
use crate::token::Tokens;

/// Reports and repairs unpaired brackets. Past one of the [`limits`], no token is left to parse.
pub fn balance(tokens: &mut Tokens<'_>, layout: &Layout, diagnostics: &mut Vec<Diagnostic>) {
    let mut faults = inline::repair(&mut tokens.list, layout.counted_loop);
    // The limits come before the repair of blocks, which is linear only at a bounded depth.
    let Err(excess) = limits::check(&tokens.list) else {
        faults.extend(blocks::repair(tokens, layout));
        return diagnostics.append(&mut faults);
    };
    // A flood of slips in the same chain would otherwise take the place of this error.
    if diagnostics.len() >= limits::MAX_ERRORS {
        diagnostics.clear();
    }
    diagnostics.push(match excess {
        Excess::Nesting(span) => syntax::nested_too_deeply(span),
        Excess::Chain(span) => syntax::too_many_operators(span),
    });
    tokens.give_up();
}
