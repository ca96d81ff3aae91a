//! What a run draws values from, and whose position outlives any one machine: the DASM files of a
//! page go on where the last one stopped, and a debugger that goes back takes the position with it.

mod lookahead;
mod random;

pub(crate) use self::lookahead::Lookahead;
use self::random::Random;

/// The input and the random numbers of a run. A copy costs little. By default the seed is 0.
#[derive(Debug, Clone, Default)]
pub struct Streams {
    pub(crate) input: Lookahead,
    pub(crate) random: Random,
}

impl Streams {
    /// The streams at the start of a run.
    pub fn new(seed: u64) -> Self {
        Self { input: Lookahead::default(), random: Random::new(seed) }
    }
}
