//! What a caller needs to know of each function.

use std::collections::{HashMap, HashSet};

use draco_pipeline::stages::typed::Typed;
use draco_sema::typed::FunctionId;
use petgraph::Graph;
use petgraph::algo::kosaraju_scc;

use crate::ir::{Code, Op};
use crate::names::{UniqueNames, function_name};

pub(super) struct Callees {
    names: HashMap<FunctionId, String>,
    /// Those that can lead to a call to themselves. Any other has one frame at most.
    recursive: HashSet<FunctionId>,
}

impl Callees {
    pub(super) fn new(code: &Code<'_>, typed: &Typed<'_>) -> Self {
        let (mut names, mut namesakes, mut edges) =
            (HashMap::new(), UniqueNames::default(), Vec::new());
        for &(id, ref body) in &code.functions {
            // No name of C or of its libraries starts like these.
            let name: String = function_name(typed, id).chars().map(plain).collect();
            let number = namesakes.add(&name).map(|it| it.to_string()).unwrap_or_default();
            names.insert(id, format!("fn{number}_{name}"));
            for instruction in &body.instructions {
                if let Op::Call(callee) = instruction.op {
                    edges.push((id.0, callee.0));
                }
            }
        }
        let cycles = kosaraju_scc(&Graph::<(), ()>::from_edges(&edges));
        let mutual = cycles.into_iter().filter(|cycle| cycle.len() > 1).flatten();
        let direct = edges.iter().filter(|(caller, callee)| caller == callee).map(|edge| edge.0);
        let recursive = mutual.map(|node| node.index() as u32).chain(direct).map(FunctionId);
        Self { names, recursive: recursive.collect() }
    }

    pub(super) fn name(&self, function: FunctionId) -> &str {
        &self.names[&function]
    }

    pub(super) fn is_recursive(&self, function: FunctionId) -> bool {
        self.recursive.contains(&function)
    }

    pub(super) fn has_recursion(&self) -> bool {
        !self.recursive.is_empty()
    }
}

/// The nearest character that every C compiler takes in a name.
fn plain(character: char) -> char {
    let mut letters = "áéíóúüñÁÉÍÓÚÜÑ".chars().zip("aeiouunAEIOUUN".chars());
    match letters.find(|&(accented, _)| accented == character) {
        Some((_, letter)) => letter,
        None if character.is_ascii_alphanumeric() => character,
        None => '_',
    }
}
