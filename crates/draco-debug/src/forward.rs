//! Running forwards to where a command ends.

use crate::command::Reason;
use crate::execution::{Execution, Granularity, Mode, Obstacle, Slice};
use crate::history::History;

/// Where a move forwards ends, if it meets no breakpoint first.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Target {
    End,
    /// The next place where a step of this size may end.
    Step(Granularity),
    /// The same, but no deeper in calls than `floor`, which sinks as calls return.
    Over {
        granularity: Granularity,
        floor: usize,
    },
}

impl Target {
    /// `None` if the slice ends first.
    pub(crate) fn run(
        &mut self,
        execution: &mut Execution,
        history: &mut History,
        slice: &mut Slice<'_>,
    ) -> Result<Option<Reason>, Obstacle> {
        while !slice.is_spent() {
            // Code in which the command cannot end runs at full speed, up to a mark.
            let (most, floor) = match *self {
                Self::End => (u64::MAX, None),
                Self::Over { floor, .. } if execution.depth() > floor => (u64::MAX, Some(floor)),
                Self::Step(_) | Self::Over { .. } => (1, None),
            };
            if most > 1 {
                execution.set_marks(slice.code, floor);
            }
            execution.advance(slice, most, Mode::Live)?;
            history.save_if_due(execution);
            if let Self::Over { floor, .. } = self {
                *floor = execution.depth().min(*floor);
            }
            if execution.is_at_breakpoint(slice.code) {
                return Ok(Some(Reason::Breakpoint));
            }
            if self.is_reached(execution) {
                return Ok(Some(Reason::Step));
            }
        }
        Ok(None)
    }

    pub(crate) fn is_reached(self, execution: &Execution) -> bool {
        match self {
            Self::End => false,
            Self::Step(granularity) => execution.is_at(granularity),
            Self::Over { granularity, floor } => {
                execution.depth() <= floor && execution.is_at(granularity)
            }
        }
    }
}
