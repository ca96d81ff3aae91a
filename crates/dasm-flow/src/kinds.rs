//! The types that DASM forgot, inferred again.
//!
//! A program *has kinds* if it treats the heap as a compiler does: every address that it follows
//! came from a built-in, is used as what it was made as, and reaches a cell only through `$member`
//! or `$element`. Then no header or text is ever overwritten, the heap falls into *regions* that
//! cannot overlap, and a number is never an address. Back ends leave out checks on the strength of
//! this, so whatever cannot be proved leaves the program without kinds.

mod infer;
mod unify;

use std::collections::BTreeMap;

use dasm_syntax::instruction::{Callee, Instruction, Pc};

pub(crate) use self::infer::infer;
use crate::{Place, Program, Variable};

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct KindId(u32);

impl KindId {
    pub const NUMBER: Self = Self(0);
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct RegionId(u32);

impl RegionId {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// What a value is. Any but a number may also be null, which here means 0 or less.
#[derive(Debug, PartialEq, Eq)]
pub enum Kind {
    Number,
    /// With the members that the program uses. Every record of the kind has them all.
    Record(Vec<Field>),
    /// An array or a text, with the region of its elements.
    Array(RegionId),
    /// The address of one cell, anywhere in its block. The heap never holds such an address.
    Cell(RegionId),
    /// What `$characters` gives.
    Characters,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Field {
    pub offset: usize,
    pub region: RegionId,
}

/// One member of some records, or the elements of some arrays. No cell is in two regions.
#[derive(Debug, Clone, Copy)]
pub struct Region {
    pub holds: KindId,
    pub has_members: bool,
    /// Whether it is the characters of all texts, to which the program never stores.
    pub is_text: bool,
}

#[derive(Debug)]
pub struct Kinds {
    kinds: Vec<Kind>,
    /// For each kind, whether its blocks hold no address.
    leaves: Vec<bool>,
    /// For each kind of record, the members that hold addresses: the offset and the kind of each.
    links: Vec<Box<[(usize, KindId)]>>,
    pub regions: Vec<Region>,
    /// For each block, the kind of each part of its state. Empty if it is never reached.
    states: Vec<Vec<KindId>>,
    /// For each instruction, the kind of what it pushes.
    pushed: Vec<KindId>,
    accessed: Vec<Option<RegionId>>,
    /// The named heap cells that hold addresses.
    pub globals: Vec<(u32, KindId)>,
    /// Whether any null can be less than 0.
    pub has_negative_nulls: bool,
}

/// The kinds in a call at one moment. A variable that is not there is dead.
#[derive(Debug, Default)]
pub struct FrameKinds {
    pub variables: BTreeMap<Variable, KindId>,
    pub operands: Vec<KindId>,
    pub staged: Vec<KindId>,
}

impl Kinds {
    #[inline]
    pub fn kind(&self, id: KindId) -> &Kind {
        &self.kinds[id.0 as usize]
    }

    /// Whether the members or elements of a kind are all numbers.
    #[inline]
    pub fn is_leaf(&self, id: KindId) -> bool {
        self.leaves[id.0 as usize]
    }

    #[inline]
    pub fn links(&self, id: KindId) -> &[(usize, KindId)] {
        &self.links[id.0 as usize]
    }

    #[inline]
    pub fn region(&self, id: RegionId) -> Region {
        self.regions[id.index()]
    }

    /// The region that the instruction loads from, stores to, gives an address in or adds to.
    pub fn region_at(&self, pc: Pc) -> Option<RegionId> {
        self.accessed[pc]
    }

    /// The running call, just before the instruction at `pc`.
    pub fn before(&self, program: &Program, pc: Pc) -> FrameKinds {
        let block = program.blocks.at(pc);
        let (variables, operands, staged) = program.split(block, &self.states[block]);
        let mut frame = FrameKinds {
            variables: variables.collect(),
            operands: operands.to_vec(),
            staged: staged.to_vec(),
        };
        for at in program.blocks[block].code.start..pc {
            let instruction = program.module.code()[at];
            let pushes = match instruction {
                Instruction::Set(area, slot) | Instruction::Tee(area, slot) => {
                    let value = frame.operands.last().copied().unwrap_or_default();
                    match Place::of(area, slot) {
                        Place::Variable(variable) => _ = frame.variables.insert(variable, value),
                        Place::Staged => frame.staged.push(value),
                        Place::Global(_) | Place::Computed => {}
                    }
                    matches!(instruction, Instruction::Tee(..))
                }
                Instruction::Push(_) | Instruction::Get(..) => true,
                Instruction::Call(Callee::Drawing(_)) => {
                    frame.staged.clear();
                    false
                }
                _ => program.effect(at).1,
            };
            let height = program.heights(at + 1).operands as usize;
            frame.operands.truncate(height - usize::from(pushes));
            frame.operands.extend(pushes.then_some(self.pushed[at]));
        }
        frame
    }

    /// What a call needs to have kept while it waits at the `Call` at `pc`: variables and operands.
    pub fn waiting_at<'a>(
        &'a self,
        program: &'a Program,
        pc: Pc,
    ) -> (impl Iterator<Item = (Variable, KindId)>, &'a [KindId]) {
        let next = program.blocks.at(pc + 1);
        // After a call that never returns, the next block is reached only in other states.
        let callee = program.blocks[next - 1].calls.expect("a call ends its block");
        let returns = program.blocks[program.last_block(callee)].is_reachable;
        let (variables, operands, _) = program.split(next, &self.states[next]);
        let own = if returns { program.heights(pc).operands as usize } else { 0 };
        (
            variables.filter(move |&(variable, _)| returns && variable != Variable::RET),
            &operands[..own],
        )
    }
}
