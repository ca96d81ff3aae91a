//! Numbers the classes that are left when all has been unified.

use std::collections::HashMap;

use super::Inference;
use crate::kinds::unify::{Cells, Classes, Shape, Values, traits};
use crate::kinds::{Field, Kind, KindId, Kinds, Region, RegionId};

impl Inference<'_> {
    pub(super) fn into_kinds(self) -> Kinds {
        let has_negative_nulls = self.classes.have_negative_nulls();
        let mut ids = Numbering { classes: self.classes, ..Numbering::default() };
        let state =
            |state: Option<Vec<_>>| state.into_iter().flatten().map(|it| ids.kind(it)).collect();
        let states = self.states.into_iter().map(state).collect();
        let pushed = self.pushed.into_iter().map(|values| ids.kind(values)).collect();
        let accessed = self.accessed.into_iter().map(|cells| Some(ids.region(cells?))).collect();
        let globals = self.globals.into_iter().map(|(cell, values)| (cell, ids.kind(values)));
        let globals = globals.filter(|&(_, kind)| kind != KindId::NUMBER).collect();

        // Describing a kind can turn up new regions, and a region new kinds.
        let (mut kinds, mut regions) = (vec![Kind::Number], Vec::<Region>::new());
        loop {
            if let Some(&values) = ids.kinds.get(kinds.len() - 1) {
                kinds.push(ids.describe(values));
            } else if let Some(&cells) = ids.regions.get(regions.len()) {
                let class = *ids.classes.cells(cells);
                let holds = ids.kind(class.holds);
                regions.push(Region {
                    holds,
                    has_members: class.has_members,
                    is_text: class.is_text,
                });
            } else {
                let is_plain = |region: RegionId| regions[region.index()].holds == KindId::NUMBER;
                let is_leaf = |kind: &Kind| match *kind {
                    Kind::Record(ref fields) => fields.iter().all(|field| is_plain(field.region)),
                    Kind::Array(region) | Kind::Cell(region) => is_plain(region),
                    Kind::Number | Kind::Characters => true,
                };
                let leaves = kinds.iter().map(is_leaf).collect();
                let links = kinds.iter().map(|kind| links_of(kind, &regions)).collect();
                return Kinds {
                    kinds,
                    leaves,
                    links,
                    regions,
                    states,
                    pushed,
                    accessed,
                    globals,
                    has_negative_nulls,
                };
            }
        }
    }
}

#[derive(Default)]
struct Numbering {
    classes: Classes,
    /// In the order of their numbers, and without that of numbers.
    kinds: Vec<Values>,
    kind_ids: HashMap<Values, KindId>,
    regions: Vec<Cells>,
    region_ids: HashMap<Cells, RegionId>,
}

impl Numbering {
    fn kind(&mut self, values: Values) -> KindId {
        if self.classes.values(values).shape.is_none() {
            return KindId::NUMBER;
        }
        *self.kind_ids.entry(self.classes.values_root(values)).or_insert_with(|| {
            self.kinds.push(values);
            KindId(self.kinds.len() as u32)
        })
    }

    fn region(&mut self, cells: Cells) -> RegionId {
        *self.region_ids.entry(self.classes.cells_root(cells)).or_insert_with(|| {
            self.regions.push(cells);
            RegionId(self.regions.len() as u32 - 1)
        })
    }

    fn describe(&mut self, values: Values) -> Kind {
        let class = self.classes.values(values);
        let is_interior = class.traits & traits::INTERIOR != 0;
        match class.shape.as_deref() {
            None => Kind::Number,
            Some(Shape::Characters) => Kind::Characters,
            Some(&Shape::Array { elements, .. }) => Kind::Array(self.region(elements)),
            Some(Shape::Record { members, .. }) => {
                let members = members.clone();
                if is_interior {
                    return Kind::Cell(self.region(members[&0]));
                }
                let field = |(offset, cells)| Field { offset, region: self.region(cells) };
                Kind::Record(members.into_iter().map(field).collect())
            }
        }
    }
}

fn links_of(kind: &Kind, regions: &[Region]) -> Box<[(usize, KindId)]> {
    let Kind::Record(fields) = kind else { return Box::default() };
    let links = fields.iter().map(|field| (field.offset, regions[field.region.index()].holds));
    links.filter(|&(_, holds)| holds != KindId::NUMBER).collect()
}
