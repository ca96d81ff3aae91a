//! From a page's instructions to its lines and variables.

use std::collections::HashSet;

use draco_diagnostics::{FileId, Sources, Span};
use draco_pipeline::front::with_room;
use dracoscript::analysis::analyse;
use dracoscript::{Probe, Waypoint};

use crate::line_table::{FilePosition, LineTable, Node};

#[derive(Debug)]
pub(crate) struct PageInfo {
    pub(crate) lines: LineTable,
    /// For each instruction.
    statements: Vec<Span>,
    /// Each name, with the offset at which it is first declared.
    pub(crate) variables: Vec<(String, usize)>,
}

impl PageInfo {
    pub(crate) fn new(probe: &Probe, sources: &Sources, file: FileId) -> Self {
        let waypoints = probe.waypoints();
        let variables = with_room(|| {
            let (analysis, _) = analyse(sources, file);
            let variables = analysis.variables.iter();
            variables.map(|it| (it.name.clone(), it.declarations[0].start())).collect()
        });
        let statements = waypoints.iter().map(|it| it.statement).collect();
        Self { lines: lines(&waypoints, sources), statements, variables }
    }

    /// There is none past the last instruction.
    pub(crate) fn statement(&self, instruction: usize) -> Option<Span> {
        self.statements.get(instruction).copied()
    }
}

fn lines(waypoints: &[Waypoint], sources: &Sources) -> LineTable {
    let loop_tops: HashSet<_> = (waypoints.iter().enumerate())
        .filter_map(|(index, it)| it.target.filter(|&target| target <= index))
        .collect();
    let node = |(index, waypoint): (usize, &Waypoint)| Node {
        position: Some(FilePosition::of(waypoint.statement, sources)),
        starts_statement: index == 0
            || waypoints[index - 1].statement != waypoint.statement
            || loop_tops.contains(&index),
        falls_through: waypoint.falls_through,
        target: waypoint.target,
    };
    let mut nodes: Vec<_> = waypoints.iter().enumerate().map(node).collect();
    // A loop opens with a jump to its condition. If that starts the line too, once is enough.
    let draft = LineTable::of(&nodes);
    for (index, waypoint) in waypoints.iter().enumerate().filter(|(_, it)| !it.falls_through) {
        let is_repeated = |to: usize| {
            to > index && draft.starts_at(to) && waypoints[to].statement == waypoint.statement
        };
        nodes[index].starts_statement &= !waypoint.target.is_some_and(is_repeated);
    }
    LineTable::of(&nodes)
}
