//! How long each temporary is needed.
//!
//! Temporaries come from trees, so each lives from its first mention to its last.

use crate::ir::{Body, Op, Value};

#[derive(Clone, Copy, Default)]
pub(crate) struct Lifetime {
    /// The instruction that mentions it last.
    pub(crate) last: usize,
    /// Whether a function of the program is called while it is needed.
    pub(crate) spans_call: bool,
    /// Its stretch of code. No temporary lives from one into another, so they may share storage.
    pub(crate) stretch: usize,
}

/// One for each temporary.
pub(crate) fn lifetimes(body: &Body) -> Vec<Lifetime> {
    let mut all = vec![Lifetime::default(); body.temporaries as usize];
    let mut firsts = Vec::new();
    let mut calls_at_first = vec![None; all.len()];
    let mut calls = 0;
    for (at, instruction) in body.instructions.iter().enumerate() {
        let calls_before = calls;
        calls += u32::from(matches!(instruction.op, Op::Call(_)));
        for operand in instruction.mentions() {
            let Value::Temporary(temporary) = operand.value else { continue };
            let temporary = temporary as usize;
            let born_after = *calls_at_first[temporary].get_or_insert_with(|| {
                firsts.push((at, temporary));
                calls
            });
            let lifetime = &mut all[temporary];
            (lifetime.last, lifetime.spans_call) = (at, calls_before > born_after);
        }
    }
    let (mut stretch, mut busy_until) = (0, 0);
    for (first, temporary) in firsts {
        stretch += usize::from(first > busy_until);
        busy_until = busy_until.max(all[temporary].last);
        all[temporary].stretch = stretch;
    }
    all
}
