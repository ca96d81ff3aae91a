//! The checkpoints of a run: close together in its recent past, and ever further apart before that.

use std::sync::Arc;

use crate::execution::{Checkpoint, Execution};

/// The most memory that checkpoints take. A state of more than half as much is not saved.
const MAX_CHECKPOINT_BYTES: usize = 256 << 20;

const MAX_CHECKPOINTS: usize = 64;

/// The fewest instructions between two checkpoints that are not taken at a stop.
const LEAST_INTERVAL: u64 = 1 << 21;

/// A large state is saved less often, so that copying stays a small part of the work.
const INSTRUCTIONS_PER_BYTE: u64 = 2;

#[derive(Debug, Default)]
pub(crate) struct History {
    /// Oldest first, each with its size. The first is the start, and stays.
    checkpoints: Vec<(Arc<Checkpoint>, usize)>,
    /// The clock at which the next is due.
    due: u64,
}

impl History {
    /// The clock at the first statement.
    pub(crate) fn start(&self) -> u64 {
        self.checkpoints.first().map_or(u64::MAX, |(first, _)| first.progress.clock)
    }

    /// The last checkpoint that is not after `clock`, which is not before the start.
    pub(crate) fn latest(&self, clock: u64) -> &Checkpoint {
        &self.checkpoints[self.count_up_to(clock) - 1].0
    }

    /// Forgets all that comes after `clock`.
    pub(crate) fn cut(&mut self, clock: u64) {
        self.checkpoints.truncate(self.count_up_to(clock));
        if let Some((last, bytes)) = self.checkpoints.last() {
            self.due = last.progress.clock + interval(*bytes);
        }
    }

    pub(crate) fn save_if_due(&mut self, execution: &Execution) {
        if execution.progress.clock >= self.due {
            self.save(execution);
        }
    }

    /// `execution` is not before any checkpoint. Gives `None` if it is too large to save.
    pub(crate) fn save(&mut self, execution: &Execution) -> Option<Arc<Checkpoint>> {
        let (clock, bytes) = (execution.progress.clock, execution.checkpoint_bytes());
        self.due = clock + interval(bytes);
        match self.checkpoints.last() {
            Some((last, _)) if last.progress.clock == clock => return Some(Arc::clone(last)),
            Some(_) if bytes > MAX_CHECKPOINT_BYTES / 2 => return None,
            _ => {}
        }
        self.make_room(clock, bytes);
        let checkpoint = Arc::new(execution.checkpoint());
        self.checkpoints.push((Arc::clone(&checkpoint), bytes));
        Some(checkpoint)
    }

    /// Drops the checkpoints that leave the smallest gaps for their age.
    fn make_room(&mut self, now: u64, bytes: usize) {
        while self.checkpoints.len() >= MAX_CHECKPOINTS
            || self.checkpoints.iter().map(|(_, size)| size).sum::<usize>() + bytes
                > MAX_CHECKPOINT_BYTES
        {
            let clock = |index| {
                self.checkpoints
                    .get(index)
                    .map_or(now, |(it, _): &(Arc<Checkpoint>, _)| it.progress.clock)
            };
            let loss = |&index: &usize| {
                (clock(index + 1) - clock(index - 1)) as f64 / (now - clock(index - 1)) as f64
            };
            let least = (1..self.checkpoints.len()).min_by(|a, b| loss(a).total_cmp(&loss(b)));
            let Some(index) = least else { return };
            self.checkpoints.remove(index);
        }
    }

    fn count_up_to(&self, clock: u64) -> usize {
        self.checkpoints.partition_point(|(it, _)| it.progress.clock <= clock)
    }
}

fn interval(bytes: usize) -> u64 {
    LEAST_INTERVAL.max(bytes as u64 * INSTRUCTIONS_PER_BYTE)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::console::Progress;

    #[test]
    fn thinning_keeps_the_start_and_gaps_in_proportion_to_their_age() {
        let (mut history, now) = (History::default(), 100_000);
        for clock in 0..=now {
            let progress = Progress { clock, ..Progress::default() };
            history.save(&Execution { progress, page: None, dasm: None });
        }
        assert_eq!((history.checkpoints.len(), history.start()), (MAX_CHECKPOINTS, 0));
        for target in 0..now {
            assert!(target - history.latest(target).progress.clock <= now - target, "{target}");
        }
    }

    #[test]
    fn thinning_keeps_within_the_memory_allowed() {
        let mut history = History::default();
        for clock in 0..10 {
            let progress = Progress { clock, ..Progress::default() };
            history.make_room(clock, MAX_CHECKPOINT_BYTES / 4);
            let checkpoint = Checkpoint { progress, page: None, dasm: None };
            history.checkpoints.push((Arc::new(checkpoint), MAX_CHECKPOINT_BYTES / 4));
        }
        assert_eq!((history.checkpoints.len(), history.start()), (4, 0));
    }
}
