//! What generated code assumes about its loops, and which of those bets the run has lost.

use std::collections::HashMap;

use dasm_syntax::instruction::Pc;

/// A bet is given up once it has been lost this often.
const MOST_LOSSES: u32 = 8;

/// Giving one up takes a new translation. After this many, all are given up.
const MOST_GIVEN_UP: usize = 6;

/// Why code may have to unwind though nothing is wrong.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Assumption {
    /// The checks that were taken out of the loop that starts there.
    GuardsPass(Pc),
    /// That loop need not test the fuel.
    EndsSoon(Pc),
    /// A call fits in the part of the host's stack that it has been given.
    HasRoom,
}

#[derive(Default)]
pub(crate) struct Bets {
    losses: HashMap<Assumption, u32>,
    given_up: usize,
}

impl Bets {
    pub(crate) fn allow(&self, assumption: Assumption) -> bool {
        self.given_up < MOST_GIVEN_UP
            && self.losses.get(&assumption).is_none_or(|&losses| losses < MOST_LOSSES)
    }

    /// Says whether that was one loss too many.
    pub(crate) fn lose(&mut self, assumption: Assumption) -> bool {
        let losses = self.losses.entry(assumption).or_default();
        *losses += 1;
        self.given_up += usize::from(*losses == MOST_LOSSES);
        *losses == MOST_LOSSES
    }
}
