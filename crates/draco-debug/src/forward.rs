//! Running forwards to where a command ends.

use crate::command::Reason;
use crate::execution::{Execution, Grain, Mode, Obstacle, World};
use crate::history::History;

/// Where a move forwards ends, if it meets no breakpoint first.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Goal {
    End,
    /// The next place where a step of this size may end.
    Step(Grain),
    /// The same, but no deeper in calls than `floor`, which sinks as calls return.
    Over {
        grain: Grain,
        floor: usize,
    },
}

impl Goal {
    /// `None` if the slice ends first.
    pub(crate) fn pursue(
        &mut self,
        execution: &mut Execution,
        history: &mut History,
        world: &mut World<'_>,
    ) -> Result<Option<Reason>, Obstacle> {
        while !world.is_spent() {
            // Code in which the command cannot end runs at full speed, up to a mark.
            let (most, floor) = match *self {
                Self::End => (u64::MAX, None),
                Self::Over { floor, .. } if execution.depth() > floor => (u64::MAX, Some(floor)),
                Self::Step(_) | Self::Over { .. } => (1, None),
            };
            if most > 1 {
                execution.set_marks(world.atlas, floor);
            }
            execution.advance(world, most, Mode::Live)?;
            history.save_if_due(execution);
            if let Self::Over { floor, .. } = self {
                *floor = execution.depth().min(*floor);
            }
            if execution.is_at_breakpoint(world.atlas) {
                return Ok(Some(Reason::Breakpoint));
            }
            if self.is_met(execution) {
                return Ok(Some(Reason::Step));
            }
        }
        Ok(None)
    }

    pub(crate) fn is_met(self, execution: &Execution) -> bool {
        match self {
            Self::End => false,
            Self::Step(grain) => execution.is_at(grain),
            Self::Over { grain, floor } => execution.depth() <= floor && execution.is_at(grain),
        }
    }
}
