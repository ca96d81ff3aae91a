//! The names that the open blocks declare.

use std::collections::HashSet;

use draco_diagnostics::Span;
use indexmap::IndexMap;

use crate::types::StructureId;

/// What a name in a block stands for.
#[derive(Clone, Copy)]
pub(super) enum Binding {
    Local(u32),
    /// The top level runs only once, so the variables of its blocks are globals too.
    Global(u32),
    /// A member of the object whose method, or whose initialisers, are being checked.
    Member(StructureId, u32),
    /// Whatever was declared in source that the parser had to skip.
    Unreadable,
}

/// Each name has its own stack of bindings, so that a look-up costs the same at any depth.
#[derive(Default)]
pub(super) struct Scopes<'a> {
    names: IndexMap<&'a str, Name>,
    /// The names that the open blocks have bound, by their index, oldest first.
    bound: Vec<usize>,
    blocks: Vec<Block>,
    /// The names that were sought in vain.
    missed: HashSet<String>,
}

#[derive(Default)]
struct Name {
    /// Each with the depth of its block; the innermost is the last.
    bindings: Vec<(usize, Binding)>,
    /// The last binding whose block has ended.
    ended: Option<Binding>,
}

struct Block {
    span: Span,
    /// The length of `bound` when it was opened.
    mark: usize,
}

impl<'a> Scopes<'a> {
    pub(super) fn open(&mut self, span: Span) {
        self.blocks.push(Block { span, mark: self.bound.len() });
    }

    pub(super) fn close(&mut self) {
        let mark = self.blocks.pop().map_or(0, |block| block.mark);
        for index in self.bound.drain(mark..) {
            let name = &mut self.names[index];
            name.ended = name.bindings.pop().map(|(_, binding)| binding);
        }
    }

    /// From the end of `declaration` to the end of the innermost block.
    pub(super) fn rest_of_block(&self, declaration: Span) -> Option<Span> {
        self.blocks.last().map(|block| declaration.after().to(block.span.after()))
    }

    pub(super) fn bind(&mut self, name: &'a str, binding: Binding) {
        let entry = self.names.entry(name);
        self.bound.push(entry.index());
        entry.or_default().bindings.push((self.blocks.len(), binding));
    }

    pub(super) fn find(&self, name: &str) -> Option<Binding> {
        self.names.get(name)?.bindings.last().map(|&(_, binding)| binding)
    }

    pub(super) fn find_in_innermost_block(&self, name: &str) -> Option<Binding> {
        let &(depth, binding) = self.names.get(name)?.bindings.last()?;
        (depth == self.blocks.len()).then_some(binding)
    }

    pub(super) fn find_ended(&self, name: &str) -> Option<Binding> {
        self.names.get(name)?.ended
    }

    /// Notes that a name was not found. One declaration mends all its uses, so only the first counts.
    pub(super) fn is_first_miss(&mut self, name: &str) -> bool {
        self.missed.insert(name.to_owned())
    }

    /// The names in scope, the latest first.
    pub(super) fn visible(&self) -> impl Iterator<Item = &'a str> {
        self.bound.iter().rev().filter_map(|&index| Some(*self.names.get_index(index)?.0))
    }
}
