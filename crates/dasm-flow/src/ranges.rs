//! The range of every value.
//!
//! DASM has only floats. This finds out which cells hold whole numbers and how large they get,
//! across calls and through the heap; so those can live in integer registers and narrow cells, and
//! many checks are known to pass.

mod propagate;
mod range;
mod transfer;

use std::collections::HashMap;

pub use self::range::Range;
pub use self::transfer::{given_index, result_of};
use crate::program::MAX_WORK;
use crate::{KindId, Program, Region, Unanalysable};

#[derive(Debug)]
pub struct Facts {
    /// The addresses at which the built-ins put their blocks of memory.
    pub addresses: std::ops::Range<usize>,
    /// For each block, the range of each part of its state. `None` if it is never reached.
    pub states: Vec<Option<Vec<Range>>>,
    /// The range of each named heap cell that is ever set; `None` if a computed address may be one.
    pub globals: Option<HashMap<u32, Range>>,
    /// The range of each region, if the program has kinds.
    pub regions: Vec<Range>,
}

/// The least that the cells of a region can be stored in.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Encoding {
    /// A whole number from 0 to 255. Only for the elements of arrays of numbers.
    Byte,
    /// A signed integer of 32 bits. Likewise.
    Int32,
    Int64,
    Float,
}

impl Encoding {
    pub fn bytes(self) -> usize {
        match self {
            Self::Byte => 1,
            Self::Int32 => 4,
            Self::Int64 | Self::Float => 8,
        }
    }
}

impl Facts {
    pub fn new(program: &Program, addresses: std::ops::Range<usize>) -> Result<Self, Unanalysable> {
        propagate::ranges(program, addresses, MAX_WORK).ok_or(Unanalysable::TooLarge)
    }

    /// The range of a named heap cell.
    pub fn global(&self, cell: u32) -> Range {
        self.globals
            .as_ref()
            .map_or(Range::ANY, |globals| globals.get(&cell).copied().unwrap_or(Range::ZERO))
    }

    /// For each region.
    pub fn encodings(&self, program: &Program) -> Vec<Encoding> {
        let encoding = |(region, range): (&Region, &Range)| {
            let may_narrow =
                !region.has_members && !region.is_text && region.holds == KindId::NUMBER;
            match range {
                _ if may_narrow && range.is_within(Range::CHAR) => Encoding::Byte,
                _ if may_narrow && range.is_within(Range::INT) => Encoding::Int32,
                Range { is_whole: true, .. } => Encoding::Int64,
                _ => Encoding::Float,
            }
        };
        program
            .kinds
            .iter()
            .flat_map(|kinds| &kinds.regions)
            .zip(&self.regions)
            .map(encoding)
            .collect()
    }
}
