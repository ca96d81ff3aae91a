//! Takes the checks that follow a loop's counter out of the loop.
//!
//! An inner loop gets a copy without its test, its checks of indexes and of overflow, and its look
//! at the stop flag. A *guard* works out how far the counter can go before any of those could have
//! another outcome, and the copy runs that far. The loop itself takes the next turn, with every
//! check; so it is the loop that ends or fails, on the very turn and in the very way that it must.
//!
//! ```text
//! --> guard --> copy, while the counter is within the guard's limit
//!      ^  |       |
//!      |  v       v
//!      one checked turn --> out
//! ```
//!
//! A loop of a few turns whose number is known, as over the neighbours of a cell, is unrolled instead.

mod plan;
mod rewrite;

use std::collections::HashSet;

use cranelift_codegen::Context;
use cranelift_codegen::ir::Block;

use self::plan::Plan;

/// The graph is worked out anew after each, so only this many loops of a function are copied.
const MOST_LOOPS: usize = 24;

pub(super) fn hoist_checks(context: &mut Context) {
    rewrite_inner_loops(context, |context, header| {
        let plan = Plan::for_hoisting(context, header)?;
        rewrite::hoist_checks(&mut context.func, &context.cfg, &plan);
        Some(())
    });
}

/// Says whether it has unrolled any.
pub(super) fn unroll(context: &mut Context) -> bool {
    rewrite_inner_loops(context, |context, header| {
        let (plan, turns) = Plan::for_unrolling(context, header)?;
        rewrite::unroll(&mut context.func, &context.cfg, &plan, turns);
        Some(())
    })
}

fn rewrite_inner_loops(
    context: &mut Context,
    rewrite: impl Fn(&mut Context, Block) -> Option<()>,
) -> bool {
    context.func.dfg.resolve_all_aliases();
    context.flowgraph();
    context.compute_loop_analysis();
    let loops = &context.loop_analysis;
    let outer: HashSet<_> = loops.loops().filter_map(|it| loops.loop_parent(it)).collect();
    let mut inner: Vec<_> = loops.loops().filter(|it| !outer.contains(it)).collect();
    inner.sort_by_key(|&it| std::cmp::Reverse(loops.loop_level(loops.loop_header(it)).level()));
    let headers: Vec<_> = inner.iter().take(MOST_LOOPS).map(|&it| loops.loop_header(it)).collect();

    let mut has_rewritten = false;
    for header in headers {
        if rewrite(context, header).is_some() {
            context.flowgraph();
            context.compute_loop_analysis();
            has_rewritten = true;
        }
    }
    has_rewritten
}
