//! Classes of values and of cells, merged by unification as in Steensgaard's analysis.
//!
//! Two values that can meet in one variable are of one class, and so then are the cells that they
//! lead to. Copying a number from one array to another merges the classes of their *values*, and
//! not those of their cells.

use std::collections::BTreeMap;

/// A class of values.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Values(u32);

/// A class of heap cells.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Cells(u32);

/// What the program does with the values of a class, as a set of bits.
pub(super) mod traits {
    /// One may be a number that is computed, or a positive literal.
    pub(in crate::kinds) const NUMBER: u8 = 1;
    /// One may be 0, or a negative literal such as compiled code uses for a mark.
    pub(in crate::kinds) const NULL: u8 = 2;
    /// One came from `$member` or `$element`.
    pub(in crate::kinds) const INTERIOR: u8 = 4;
    /// One is loaded from or stored to with no check for null.
    pub(in crate::kinds) const FOLLOWED: u8 = 8;
    pub(in crate::kinds) const IN_HEAP: u8 = 16;
    pub(in crate::kinds) const NEGATIVE: u8 = 32;
}

#[derive(Default)]
pub(super) struct ValueClass {
    pub(super) traits: u8,
    /// The literal that all of them are, if there is one.
    pub(super) literal: Option<f64>,
    pub(super) shape: Option<Box<Shape>>,
}

pub(super) enum Shape {
    Record { members: BTreeMap<usize, Cells>, least_size: usize },
    Array { elements: Cells, rank: Option<usize> },
    Characters,
}

#[derive(Clone, Copy)]
pub(super) struct CellClass {
    pub(super) holds: Values,
    pub(super) has_members: bool,
    pub(super) is_text: bool,
    pub(super) is_stored_to: bool,
}

#[derive(Default)]
pub(super) struct Classes {
    value_roots: DisjointSets,
    values: Vec<ValueClass>,
    cell_roots: DisjointSets,
    cells: Vec<CellClass>,
    /// Whether two shapes have met that cannot be one.
    has_clash: bool,
}

impl Classes {
    pub(super) fn new_values(&mut self, class: ValueClass) -> Values {
        self.values.push(class);
        Values(self.value_roots.add())
    }

    pub(super) fn with_shape(&mut self, traits: u8, shape: Shape) -> Values {
        self.new_values(ValueClass { traits, literal: None, shape: Some(shape.into()) })
    }

    /// Cells that start as 0.
    pub(super) fn new_cells(&mut self) -> Cells {
        let traits = traits::NULL | traits::IN_HEAP;
        let holds = self.new_values(ValueClass { traits, ..ValueClass::default() });
        self.cells.push(CellClass {
            holds,
            has_members: false,
            is_text: false,
            is_stored_to: false,
        });
        Cells(self.cell_roots.add())
    }

    pub(super) fn values_root(&mut self, values: Values) -> Values {
        Values(self.value_roots.find(values.0))
    }

    pub(super) fn cells_root(&mut self, cells: Cells) -> Cells {
        Cells(self.cell_roots.find(cells.0))
    }

    pub(super) fn values(&mut self, values: Values) -> &mut ValueClass {
        &mut self.values[self.value_roots.find(values.0) as usize]
    }

    pub(super) fn cells(&mut self, cells: Cells) -> &mut CellClass {
        &mut self.cells[self.cell_roots.find(cells.0) as usize]
    }

    pub(super) fn unify(&mut self, a: Values, b: Values) {
        let (mut pending, mut next) = (Vec::new(), Some((a, b)));
        while let Some((a, b)) = next {
            if let Some([kept, gone]) = self.value_roots.union(a.0, b.0) {
                let gone = std::mem::take(&mut self.values[gone]);
                let class = &mut self.values[kept];
                class.traits |= gone.traits;
                class.literal = class.literal.filter(|_| class.literal == gone.literal);
                self.values[kept].shape = match (class.shape.take(), gone.shape) {
                    (Some(a), Some(b)) => Some(self.merged(*a, *b, &mut pending).into()),
                    (a, b) => a.or(b),
                };
            }
            next = pending.pop();
        }
    }

    pub(super) fn unify_cells(&mut self, a: Cells, b: Cells) {
        if let Some((a, b)) = self.merge_cells(a, b) {
            self.unify(a, b);
        }
    }

    /// Gives the two classes of values that have to be unified as a result.
    fn merge_cells(&mut self, a: Cells, b: Cells) -> Option<(Values, Values)> {
        let [kept, gone] = self.cell_roots.union(a.0, b.0)?;
        let (gone, class) = (self.cells[gone], &mut self.cells[kept]);
        class.has_members |= gone.has_members;
        class.is_text |= gone.is_text;
        class.is_stored_to |= gone.is_stored_to;
        Some((class.holds, gone.holds))
    }

    fn merged(&mut self, a: Shape, b: Shape, pending: &mut Vec<(Values, Values)>) -> Shape {
        match (a, b) {
            (
                Shape::Record { members: a, least_size },
                Shape::Record { members: b, least_size: other },
            ) => {
                let (mut members, fewer) = if a.len() < b.len() { (b, a) } else { (a, b) };
                for (offset, cells) in fewer {
                    let known = *members.entry(offset).or_insert(cells);
                    pending.extend(self.merge_cells(known, cells));
                }
                Shape::Record { members, least_size: least_size.min(other) }
            }
            (Shape::Array { elements, rank }, Shape::Array { elements: others, rank: other }) => {
                self.has_clash |= rank.zip(other).is_some_and(|(a, b)| a != b);
                pending.extend(self.merge_cells(elements, others));
                Shape::Array { elements, rank: rank.or(other) }
            }
            (Shape::Characters, Shape::Characters) => Shape::Characters,
            (a, _) => {
                self.has_clash = true;
                a
            }
        }
    }

    pub(super) fn have_negative_nulls(&self) -> bool {
        self.values
            .iter()
            .any(|class| class.shape.is_some() && class.traits & traits::NEGATIVE != 0)
    }

    /// Whether nothing that the program does can reach a cell as anything but what it is.
    pub(super) fn are_consistent(&self) -> bool {
        let is_sound = |class: &ValueClass| {
            let has = |wanted: u8| class.traits & wanted == wanted;
            let members_fit = match class.shape.as_deref() {
                None => return true,
                Some(Shape::Record { members, least_size }) => {
                    members.keys().all(|offset| offset < least_size)
                }
                Some(_) => true,
            };
            members_fit
                && !has(traits::NUMBER)
                && !has(traits::NULL | traits::FOLLOWED)
                && !has(traits::INTERIOR | traits::IN_HEAP)
        };
        let spoils_texts =
            |cells: &CellClass| cells.is_text && (cells.is_stored_to || cells.has_members);
        !self.has_clash && self.values.iter().all(is_sound) && !self.cells.iter().any(spoils_texts)
    }
}

/// Union-find, by rank and with path halving.
#[derive(Default)]
struct DisjointSets {
    parents: Vec<u32>,
    ranks: Vec<u8>,
}

impl DisjointSets {
    fn add(&mut self) -> u32 {
        let id = self.parents.len() as u32;
        self.parents.push(id);
        self.ranks.push(0);
        id
    }

    fn find(&mut self, mut id: u32) -> u32 {
        while self.parents[id as usize] != id {
            self.parents[id as usize] = self.parents[self.parents[id as usize] as usize];
            id = self.parents[id as usize];
        }
        id
    }

    /// The root that is kept and the one that is gone; `None` if the two were in one set already.
    fn union(&mut self, a: u32, b: u32) -> Option<[usize; 2]> {
        let [a, b] = [a, b].map(|id| self.find(id) as usize);
        if a == b {
            return None;
        }
        let [kept, gone] = if self.ranks[a] < self.ranks[b] { [b, a] } else { [a, b] };
        self.ranks[kept] += u8::from(self.ranks[a] == self.ranks[b]);
        self.parents[gone] = kept as u32;
        Some([kept, gone])
    }
}
