//! Removes a load whose value every path to it has already loaded or stored.
//!
//! Where paths bring different values, those become a parameter of the block at which they meet. So
//! with the first turn of a loop peeled off, a cell that the loop only reads is loaded once, and one
//! that it adds to stays in a register. Every store remains, so memory is right whenever a run fails.

use std::collections::HashMap;

use cranelift_codegen::dominator_tree::DominatorTree;
use cranelift_codegen::entity::SecondaryMap;
use cranelift_codegen::flowgraph::ControlFlowGraph;
use cranelift_codegen::ir::{AliasRegion, Block, Function, Inst, InstructionData, Type, Value};

use super::repeats::Numbering;

/// The search for one load looks at no more blocks, nor accesses in each. That keeps the pass linear.
const MOST_BLOCKS: usize = 100;
const MOST_ACCESSES: usize = 60;

#[derive(Clone, Copy, PartialEq)]
struct Location {
    region: AliasRegion,
    /// The first value that is computed as the pointer is.
    pointer: Value,
    offset: i32,
    width: Type,
}

#[derive(Clone, Copy)]
enum Access {
    Load(Location, Value, Inst),
    Store(Location, Value),
    Call,
}

/// Says whether it has removed any.
pub(super) fn remove_known(
    function: &mut Function,
    cfg: &ControlFlowGraph,
    domtree: &DominatorTree,
    numbering: &Numbering,
) -> bool {
    let mut accesses = SecondaryMap::<Block, Vec<Access>>::new();
    for &block in domtree.cfg_rpo() {
        let instructions = function.layout.block_insts(block);
        accesses[block] = instructions.filter_map(|it| access(function, numbering, it)).collect();
    }

    let mut has_removed = false;
    for &block in domtree.cfg_rpo() {
        for (position, &access) in accesses[block].iter().enumerate() {
            let Access::Load(location, loaded, load) = access else { continue };
            let value = match latest(&accesses[block][..position], location) {
                Latest::Value(value) => value,
                Latest::Unknown => continue,
                Latest::Untouched => {
                    let birth = numbering.birth(function, location.pointer);
                    let Some(paths) = Paths::to(block, location, birth, &accesses, cfg) else {
                        continue;
                    };
                    paths.join(function, cfg, block, loaded)
                }
            };
            let value = function.dfg.resolve_aliases(value);
            function.dfg.clear_results(load);
            function.dfg.change_to_alias(loaded, value);
            function.layout.remove_inst(load);
            has_removed = true;
        }
    }
    has_removed
}

/// Memory that has no region is never loaded with one.
fn access(function: &Function, numbering: &Numbering, instruction: Inst) -> Option<Access> {
    let dfg = &function.dfg;
    let location = |flags, pointer, offset, value| {
        let region = dfg.mem_flags[flags].alias_region()?;
        let pointer = numbering.twin(function, pointer);
        Some(Location { region, pointer, offset, width: dfg.value_type(value) })
    };
    // A narrow store is given only what fits, so that loading it back gives the same.
    match dfg.insts[instruction] {
        InstructionData::Load { flags, arg, offset, .. } => {
            let value = dfg.first_result(instruction);
            Some(Access::Load(location(flags, arg, offset.into(), value)?, value, instruction))
        }
        InstructionData::Store { flags, args: [value, pointer], offset, .. } => {
            Some(Access::Store(location(flags, pointer, offset.into(), value)?, value))
        }
        other => other.opcode().is_call().then_some(Access::Call),
    }
}

/// What some accesses leave in a location.
#[derive(Clone, Copy)]
enum Latest {
    Value(Value),
    Unknown,
    Untouched,
}

fn latest(accesses: &[Access], location: Location) -> Latest {
    for (&access, seen) in accesses.iter().rev().zip(0..) {
        match access {
            Access::Load(at, value, _) | Access::Store(at, value) if at == location => {
                return Latest::Value(value);
            }
            Access::Store(at, _) if at.region == location.region => return Latest::Unknown,
            Access::Call => return Latest::Unknown,
            _ if seen == MOST_ACCESSES => return Latest::Unknown,
            _ => {}
        }
    }
    Latest::Untouched
}

/// Every way back from the start of a block to an access of one location.
struct Paths {
    /// The blocks at whose start the value is needed.
    crossed: Vec<Block>,
    /// The blocks in which a way ends, with the value that each leaves.
    ends: Vec<(Block, Value)>,
}

impl Paths {
    /// `None` if on some way the value is not known. Above `birth`, the pointer is another.
    fn to(
        start: Block,
        location: Location,
        birth: Block,
        accesses: &SecondaryMap<Block, Vec<Access>>,
        cfg: &ControlFlowGraph,
    ) -> Option<Self> {
        let (mut paths, mut next) = (Self { crossed: vec![start], ends: Vec::new() }, 0);
        while let Some(&block) = paths.crossed.get(next) {
            if block == birth || next == MOST_BLOCKS {
                return None;
            }
            next += 1;
            for before in cfg.pred_iter(block).map(|predecessor| predecessor.block) {
                match latest(&accesses[before], location) {
                    Latest::Value(value) => paths.ends.push((before, value)),
                    Latest::Unknown => return None,
                    Latest::Untouched if paths.crossed.contains(&before) => {}
                    Latest::Untouched => paths.crossed.push(before),
                }
            }
        }
        Some(paths)
    }

    /// The value at the start of `start`, where `loaded` was to be loaded.
    fn join(
        self,
        function: &mut Function,
        cfg: &ControlFlowGraph,
        start: Block,
        loaded: Value,
    ) -> Value {
        let dfg = &mut function.dfg;
        let values = self.ends.iter().map(|&(_, value)| dfg.resolve_aliases(value));
        let mut values = values.filter(|&value| value != loaded);
        if let Some(only) = values.next().filter(|&first| values.all(|other| other == first)) {
            return only;
        }

        let meetings = self.crossed.iter().filter(|&&block| cfg.pred_iter(block).count() > 1);
        let width = dfg.value_type(loaded);
        let meetings: Vec<_> =
            meetings.map(|&it| (it, dfg.append_block_param(it, width))).collect();
        let ends: HashMap<_, _> = self.ends.into_iter().collect();
        let parameters: HashMap<_, _> = meetings.iter().copied().collect();
        let at_start = |mut block| loop {
            if let Some(&parameter) = parameters.get(&block) {
                break parameter;
            }
            block = cfg.pred_iter(block).next().expect("the search stops at the entry").block;
            if let Some(&value) = ends.get(&block) {
                break value;
            }
        };
        for &(block, _) in &meetings {
            for before in cfg.pred_iter(block) {
                let value =
                    ends.get(&before.block).copied().unwrap_or_else(|| at_start(before.block));
                super::edit_jumps(dfg, before.inst, block, |call, lists| {
                    call.append_argument(value, lists);
                });
            }
        }
        at_start(start)
    }
}
