//! Going back: restoring a checkpoint, and replaying from it.
//!
//! Nothing records where the run has been. To find the last line before some moment, a window of
//! the past is replayed an instruction at a time; if no line starts in it, a wider one before it.

use crate::execution::{Execution, Granularity, Mode, Obstacle, Slice};
use crate::history::History;

/// The instructions in the first window. It serves for many steps back in a row.
const FIRST_WINDOW: u64 = 1 << 12;

#[derive(Debug, Clone, Copy)]
pub(crate) enum Rewind {
    /// To the moment with this clock.
    To(u64),
    /// To the last moment before `end` at which a step may end.
    Before { end: u64, granularity: Granularity, window: u64 },
    /// The same, while the moments from `start` on are looked through.
    Scan { start: u64, end: u64, granularity: Granularity, found: Option<u64> },
}

impl Rewind {
    /// `end` is after the start of the run.
    pub(crate) fn before(end: u64, granularity: Granularity) -> Self {
        Self::Before { end, granularity, window: FIRST_WINDOW }
    }

    /// Whether it has arrived before the slice ended.
    pub(crate) fn run(
        &mut self,
        execution: &mut Execution,
        history: &mut History,
        slice: &mut Slice<'_>,
    ) -> Result<bool, Obstacle> {
        loop {
            match self {
                Self::To(clock) => return replay_to(*clock, execution, history, slice),
                &mut Self::Before { end, granularity, window } => {
                    let start =
                        end.saturating_sub(window).max(history.latest(end - 1).progress.clock);
                    if !replay_to(start, execution, history, slice)? {
                        return Ok(false);
                    }
                    history.save(execution);
                    *self = Self::Scan { start, end, granularity, found: None };
                }
                Self::Scan { start, end, granularity, found } => {
                    let clock = execution.progress.clock;
                    if execution.is_at(*granularity) {
                        *found = Some(clock);
                    }
                    if clock + 1 < *end {
                        if slice.is_spent() {
                            return Ok(false);
                        }
                        execution.advance(slice, 1, Mode::Replay)?;
                    } else if let Some(found) =
                        found.or((*start == history.start()).then_some(*start))
                    {
                        *self = Self::To(found);
                    } else {
                        let window = FIRST_WINDOW.max((*end - *start) * 8);
                        *self = Self::Before { end: *start, granularity: *granularity, window };
                    }
                }
            }
        }
    }
}

/// Whether the run has got to the moment `clock` before the slice ended.
fn replay_to(
    clock: u64,
    execution: &mut Execution,
    history: &mut History,
    slice: &mut Slice<'_>,
) -> Result<bool, Obstacle> {
    if execution.progress.clock > clock {
        history.cut(clock);
        execution.restore(history.latest(clock), &slice.relay);
    }
    while execution.progress.clock < clock {
        if slice.is_spent() {
            return Ok(false);
        }
        execution.advance(slice, clock - execution.progress.clock, Mode::Replay)?;
        history.save_if_due(execution);
    }
    Ok(true)
}
