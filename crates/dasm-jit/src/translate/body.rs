//! The copies of a function's code that inlining makes, and a place in one of them.

use std::ops::Range;

use cranelift_codegen::ir::Value;
use dasm_syntax::instruction::{FunctionId, Pc};

use super::roots::Root;
use crate::sites::SiteId;

/// One copy of a function's code, or of a part of it.
pub(super) struct Body {
    /// The instructions to translate. A jump to any other leaves the body.
    pub(super) code: Range<Pc>,
    /// The cells that the native function was given for calls, and how many of them the inlined
    /// calls that lead here take.
    pub(super) room: Value,
    pub(super) taken: i64,
    /// The function, after those that it is inlined into.
    pub(super) nesting: Vec<FunctionId>,
    pub(super) inlined_at: Option<SiteId>,
    /// Not in a function that is inlined into a peeled turn, or the copies would multiply.
    pub(super) peels: bool,
    /// What the functions that it is inlined into need to have kept from the collector.
    pub(super) outer_roots: Vec<Root>,
    /// Whether this copy of a recursive function holds no further ones.
    pub(super) is_last_level: bool,
}

impl Body {
    pub(super) fn at(&self, pc: Pc) -> At {
        At { pc, inlined_at: self.inlined_at }
    }
}

/// An instruction, in one copy of its function.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct At {
    pub(super) pc: Pc,
    pub(super) inlined_at: Option<SiteId>,
}
