//! Who calls whom.

use dasm_syntax::Module;

use crate::blocks::{BlockId, Blocks};

/// Each list is indexed by function.
#[derive(Debug)]
pub struct CallGraph {
    /// The blocks that end in a call to it.
    pub callers: Vec<Vec<BlockId>>,
    /// Whether a collection can happen before it returns.
    pub may_collect: Vec<bool>,
    /// Whether it can be on the stack twice. Some that only lie between two such count as well.
    pub may_recur: Vec<bool>,
}

impl CallGraph {
    pub(crate) fn new(module: &Module, blocks: &Blocks) -> Self {
        let count = module.functions().len();
        let mut callers = vec![Vec::new(); count];
        let (mut up, mut down) = (vec![Vec::new(); count], vec![Vec::new(); count]);
        for (id, block) in blocks.all.iter().enumerate().filter(|(_, block)| block.is_reachable) {
            if let Some(callee) = block.calls {
                callers[callee.index()].push(id);
                up[callee.index()].push(block.function.index());
                down[block.function.index()].push(callee.index());
            }
        }

        let bodies =
            module.functions().iter().map(|function| &module.code()[function.code.clone()]);
        let mut may_collect: Vec<_> =
            bodies.map(|code| code.iter().any(|at| at.allocates())).collect();
        let mut pending: Vec<_> = (0..count).filter(|&function| may_collect[function]).collect();
        while let Some(function) = pending.pop() {
            pending.extend(
                up[function]
                    .iter()
                    .filter(|&&caller| !std::mem::replace(&mut may_collect[caller], true)),
            );
        }

        let (below, above) = (leads_to_cycle(&down, &up), leads_to_cycle(&up, &down));
        let may_recur = below.into_iter().zip(above).map(|(below, above)| below && above).collect();
        Self { callers, may_collect, may_recur }
    }
}

/// For each node, whether following `edges` can go on for ever: what is left after removing nodes
/// that lead nowhere, again and again.
fn leads_to_cycle(edges: &[Vec<usize>], reversed: &[Vec<usize>]) -> Vec<bool> {
    let mut remaining: Vec<_> = edges.iter().map(Vec::len).collect();
    let mut dead_ends: Vec<_> = (0..edges.len()).filter(|&node| remaining[node] == 0).collect();
    while let Some(node) = dead_ends.pop() {
        for &source in &reversed[node] {
            remaining[source] -= 1;
            if remaining[source] == 0 {
                dead_ends.push(source);
            }
        }
    }
    remaining.into_iter().map(|count| count > 0).collect()
}
