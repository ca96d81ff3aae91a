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
use dasm_vm::heap::LONGEST_SHORT_TEXT;

use crate::bets::Assumption;
use crate::code::{Global, Type};

/// The fuel that was left when the code unwound, and the address just past its last record.
pub(crate) const FUEL: usize = Global::ALL.len();
pub(crate) const TOP: usize = FUEL + 1;
pub(crate) const WHOLE_RESULT: usize = TOP + 1;
pub(crate) const FLOAT_RESULT: usize = WHOLE_RESULT + 1;
/// For each of the heap's runs of texts, a pointer to it and the cells of one text, as two `i32`.
pub(crate) const TEXT_RUNS: usize = FLOAT_RESULT + 1;
pub(crate) const OPERANDS: usize = TEXT_RUNS + 2 * (LONGEST_SHORT_TEXT + 1);

/// In place of an instruction to perform, it asks for the run at an address to be refilled.
pub(crate) const REFILL: u32 = u32::MAX;

/// A place at which one call passes between the interpreter and generated code.
#[derive(Debug)]
pub(crate) struct Site {
    /// The next instruction or, in a call that waits for another, its `Call`.
    pub(crate) pc: Pc,
    /// With its position in the state that the machine hands over. Any other cell is dead.
    pub(crate) cells: Vec<(usize, Kept)>,
    /// What turned out to be wrong, if a call unwinds here.
    pub(crate) assumption: Option<Assumption>,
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
