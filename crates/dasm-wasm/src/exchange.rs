//! The words through which the machine and generated code pass values to each other.
//!
//! ```text
//! | addresses | fuel | top | whole result | float result | runs ... | operands ... | records ... |
//! ```
//!
//! The operands are those of an instruction to perform, or the state with which an entry starts. A
//! record is the number of a [`Site`], and then that site's values.

use dasm_syntax::instruction::Pc;
use dasm_vm::cell::Cell;
use dasm_vm::heap::ARRAY_SIZES;

use crate::code::{Global, Type};

/// The fuel that was left when the code unwound, and the address just past its last record.
pub(crate) const FUEL: usize = Global::ALL.len();
pub(crate) const TOP: usize = FUEL + 1;
pub(crate) const WHOLE_RESULT: usize = TOP + 1;
pub(crate) const FLOAT_RESULT: usize = WHOLE_RESULT + 1;
/// For each length of a short text, a pointer to its run and how many cells it takes, as two `i32`.
pub(crate) const TEXT_RUNS: usize = FLOAT_RESULT + 1;
pub(crate) const OPERANDS: usize = TEXT_RUNS + LONGEST_INLINE_TEXT + 1;

/// A longer text may be able to grow where it is, which the machine knows how to do.
pub(crate) const LONGEST_INLINE_TEXT: usize = 45;
pub(crate) const TEXT_HEADER: usize = ARRAY_SIZES + 1;

/// A place at which one call passes between the interpreter and generated code.
#[derive(Debug)]
pub(crate) struct Site {
    /// The next instruction or, in a call that waits for another, its `Call`.
    pub(crate) pc: Pc,
    /// With its position in the state that the machine hands over. Any other cell is dead.
    pub(crate) cells: Vec<(usize, Kept)>,
}

#[derive(Debug, Clone, Copy)]
pub(crate) enum Kept {
    Constant(f64),
    /// In the next word, as `i64` or `f64`.
    Word(Type),
}

impl Site {
    /// Those of the words that it takes.
    pub(crate) fn words(&self) -> impl Iterator<Item = (usize, Type)> {
        self.cells.iter().filter_map(|&(position, kept)| match kept {
            Kept::Word(of) => Some((position, of)),
            Kept::Constant(_) => None,
        })
    }

    pub(crate) fn write(&self, state: &[Cell], words: &mut [Cell]) {
        for ((position, of), word) in self.words().zip(words) {
            let value = state[position].to_f64();
            *word = Cell::from_bits(if of == Type::F64 {
                value.to_bits()
            } else {
                value as i64 as u64
            });
        }
    }

    pub(crate) fn read(&self, words: &[Cell], state: &mut [Cell]) {
        let mut words = words.iter().map(|word| word.to_bits());
        for &(position, kept) in &self.cells {
            state[position] = Cell::number(match kept {
                Kept::Constant(value) => value,
                Kept::Word(Type::F64) => f64::from_bits(words.next().unwrap_or_default()),
                Kept::Word(_) => words.next().unwrap_or_default() as i64 as f64,
            });
        }
    }
}
