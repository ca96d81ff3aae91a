//! The cues that a run passes on its way from one instruction to the next.
//!
//! An instruction alone does not tell: after `si (c) {}` the run is at the same one whichever way
//! the test went. So the program is compiled once more with beacons, which take up room. That draft
//! never runs, but shows between which beacons each instruction lies and each jump lands.

use std::collections::HashMap;

use dasm_syntax::Module;
use dasm_syntax::instruction::{Area, Pc};
use dpp_codegen::generate_outlined;
use draco_diagnostics::{Sources, Span};
use draco_sema::Checked;

use super::cast::Cast;
use super::planting::{Cue, FIRST_BEACON, Planter};
use crate::chart::target;

#[derive(Debug)]
pub(super) struct Cues {
    /// Each with its place in the draft, in order.
    cues: Vec<(Pc, Cue)>,
    /// Where each instruction of the module lies in the draft.
    places: Vec<Pc>,
    /// Where each of its jumps lands there.
    landings: HashMap<Pc, Pc>,
    /// For each instruction. The others are the compiler's own, and run at full speed.
    is_watched: Vec<bool>,
}

impl Cues {
    /// `None` unless the draft is `module` with beacons.
    pub(super) fn of(
        module: &Module,
        mut checked: Checked,
        cast: &Cast,
        sources: &Sources,
        options: &dpp_codegen::Options,
    ) -> Option<Self> {
        let planted = Planter::plant(&mut checked, cast, sources);
        let (draft, outlines) = generate_outlined(&checked.program, sources, options);

        let mut cues = Vec::new();
        for (function, outline) in draft.functions().iter().zip(&outlines) {
            cues.extend(outline.statements.iter().filter_map(|mark| {
                let condition = Span::new(mark.head.file(), mark.viewpoint..mark.head.end());
                let site = *planted.outlined.get(&condition)?;
                Some((function.code.start + mark.offset, Cue::Start(site)))
            }));
        }
        let mut places = Vec::with_capacity(module.code().len());
        for (pc, instruction) in draft.code().iter().enumerate() {
            match instruction.cell_in(Area::Global).and_then(|it| it.checked_sub(FIRST_BEACON)) {
                // The instruction before it pushes the value to store.
                Some(beacon) => cues.push((places.pop()?, planted.cues[beacon as usize])),
                None => places.push(pc),
            }
        }
        cues.sort_by_key(|&(place, _)| place);
        if places.len() != module.code().len() {
            return None;
        }
        let landing = |(pc, &place)| Some((pc, target(&draft, place)?));
        let landings = places.iter().enumerate().filter_map(landing).collect();

        let mut is_watched = vec![false; places.len()];
        let is_written = checked.program.functions.iter().map(|it| it.symbol.is_some());
        for (function, is_written) in
            module.functions().iter().zip([true].into_iter().chain(is_written))
        {
            is_watched[function.code.clone()].fill(is_written);
        }
        let mut cues = Self { cues, places, landings, is_watched };
        cues.overlook_filling_of_arrays(module);
        Some(cues)
    }

    /// A loop without a cue is one that gives each element of a new array its first value.
    fn overlook_filling_of_arrays(&mut self, module: &Module) {
        for pc in 0..self.places.len() {
            if let Some(top) = target(module, pc).filter(|&top| top <= pc && self.is_watched[pc])
                && self.between(self.landings[&pc], self.places[pc]).is_empty()
            {
                self.is_watched[top..=pc].fill(false);
            }
        }
    }

    pub(super) fn is_watched(&self, pc: Pc) -> bool {
        self.is_watched[pc]
    }

    pub(super) fn watched(&self) -> Vec<Pc> {
        (0..self.places.len()).filter(|&pc| self.is_watched(pc)).collect()
    }

    /// The cues on the way to `pc`, from the instruction before it unless the run took a `jump`.
    pub(super) fn before(&self, pc: Pc, jump: Option<Pc>) -> impl Iterator<Item = Cue> {
        let from = match jump {
            Some(jump) => self.landings[&jump],
            None => pc.checked_sub(1).map_or(0, |previous| self.places[previous] + 1),
        };
        self.between(from, self.places[pc]).iter().map(|&(_, cue)| cue)
    }

    fn between(&self, first: Pc, last: Pc) -> &[(Pc, Cue)] {
        let later = &self.cues[self.cues.partition_point(|&(place, _)| place < first)..];
        &later[..later.partition_point(|&(place, _)| place <= last)]
    }
}
