//! The tracepoints that a run passes on its way from one instruction to the next.
//!
//! An instruction alone does not tell: after `si (c) {}` the run is at the same one whichever way
//! the test went. So the program is compiled once more with sentinels, which take up room. That copy
//! never runs, but shows between which sentinels each instruction lies and each jump lands.

use std::collections::HashMap;

use dasm_syntax::Module;
use dasm_syntax::instruction::{Area, Pc};
use dpp_codegen::generate_outlined;
use draco_diagnostics::{Sources, Span};
use draco_sema::Checked;

use super::instrument::{FIRST_SENTINEL, Instrumenter, Tracepoint};
use super::variables::Variables;

#[derive(Debug)]
pub(super) struct Tracepoints {
    /// Each with its place in the copy, in order.
    points: Vec<(Pc, Tracepoint)>,
    /// Where each instruction of the module lies in the copy.
    places: Vec<Pc>,
    /// Where each of its jumps lands there.
    landings: HashMap<Pc, Pc>,
    /// For each instruction. The others are the compiler's own, and run at full speed.
    is_traced: Vec<bool>,
}

impl Tracepoints {
    /// `None` unless the copy is `module` with sentinels.
    pub(super) fn of(
        module: &Module,
        mut checked: Checked,
        variables: &Variables,
        sources: &Sources,
        options: &dpp_codegen::Options,
    ) -> Option<Self> {
        let instrumented = Instrumenter::run(&mut checked, variables, sources);
        let (copy, outlines) = generate_outlined(&checked.program, sources, options);

        let mut points = Vec::new();
        for (function, outline) in copy.functions().iter().zip(&outlines) {
            points.extend(outline.statements.iter().filter_map(|mark| {
                let condition = Span::new(mark.head.file(), mark.viewpoint..mark.head.end());
                let site = *instrumented.outlined.get(&condition)?;
                Some((function.code.start + mark.offset, Tracepoint::Start(site)))
            }));
        }
        let mut places = Vec::with_capacity(module.code().len());
        for (pc, instruction) in copy.code().iter().enumerate() {
            match instruction.cell_in(Area::Global).and_then(|it| it.checked_sub(FIRST_SENTINEL)) {
                // The instruction before it pushes the value to store.
                Some(sentinel) => {
                    points.push((places.pop()?, instrumented.tracepoints[sentinel as usize]))
                }
                None => places.push(pc),
            }
        }
        points.sort_by_key(|&(place, _)| place);
        if places.len() != module.code().len() {
            return None;
        }
        let landing = |(pc, &place)| Some((pc, copy.jump_target(place)?));
        let landings = places.iter().enumerate().filter_map(landing).collect();

        let mut is_traced = vec![false; places.len()];
        let is_written = checked.program.functions.iter().map(|it| it.symbol.is_some());
        for (function, is_written) in
            module.functions().iter().zip([true].into_iter().chain(is_written))
        {
            is_traced[function.code.clone()].fill(is_written);
        }
        let mut points = Self { points, places, landings, is_traced };
        points.skip_array_initialisers(module);
        Some(points)
    }

    /// A loop without a tracepoint is one that gives each element of a new array its first value.
    fn skip_array_initialisers(&mut self, module: &Module) {
        for pc in 0..self.places.len() {
            if let Some(top) = module.jump_target(pc).filter(|&top| top <= pc && self.is_traced[pc])
                && self.between(self.landings[&pc], self.places[pc]).is_empty()
            {
                self.is_traced[top..=pc].fill(false);
            }
        }
    }

    pub(super) fn is_traced(&self, pc: Pc) -> bool {
        self.is_traced[pc]
    }

    pub(super) fn traced(&self) -> Vec<Pc> {
        (0..self.places.len()).filter(|&pc| self.is_traced(pc)).collect()
    }

    /// The points on the way to `pc`, from the instruction before it unless the run took a `jump`.
    pub(super) fn before(&self, pc: Pc, jump: Option<Pc>) -> impl Iterator<Item = Tracepoint> {
        let from = match jump {
            Some(jump) => self.landings[&jump],
            None => pc.checked_sub(1).map_or(0, |previous| self.places[previous] + 1),
        };
        self.between(from, self.places[pc]).iter().map(|&(_, point)| point)
    }

    fn between(&self, first: Pc, last: Pc) -> &[(Pc, Tracepoint)] {
        let later = &self.points[self.points.partition_point(|&(place, _)| place < first)..];
        &later[..later.partition_point(|&(place, _)| place <= last)]
    }
}
