//! Gives a name to each store of a statement.
//!
//! The machine stores to an address, but a person thinks of `a[2].x`. To reach that cell a statement
//! has to load `a` and then `a[2]`, so the name is found among what it has loaded.

use std::mem;

use draco_debug::stepper::{Part, Reader, Storage};
use draco_diagnostics::shortened;
use draco_sema::SymbolId;

use super::variables::Variables;
use super::{Change, MAX_SHOWN_CHARS};

/// The most arrays and objects that one statement is followed through.
const MAX_FOLLOWED: usize = 256;

/// A part of a variable, and the way to it.
#[derive(Debug, Clone)]
pub(super) struct Access {
    variable: usize,
    whole: Part,
    path: String,
    part: Part,
}

#[derive(Debug, Default)]
pub(super) struct Accesses {
    /// Whatever a store or a call may reach into, with how it looked when it was loaded.
    loaded: Vec<(Access, Preview)>,
    /// A method's own object, and its class.
    object: Option<(Part, SymbolId)>,
    stored: Vec<Access>,
}

/// A value as it is shown, and the number of its parts.
type Preview = (String, usize);

impl Access {
    pub(super) fn whole(variable: usize, part: Part) -> Self {
        Self { variable, whole: part.clone(), path: String::new(), part }
    }

    pub(super) fn storage(&self) -> &Storage {
        &self.part.storage
    }

    fn further(&self, (way, part): (String, Part)) -> Self {
        Self { path: format!("{}{way}", self.path), part, ..self.clone() }
    }

    pub(super) fn change(&self, reader: Reader<'_>) -> Change {
        let (value, whole) = (shown(reader, &self.part), shown(reader, &self.whole));
        Change { variable: self.variable, path: self.path.clone(), value, whole }
    }
}

impl Accesses {
    pub(super) fn load_object(&mut self, object: Part, class: SymbolId) {
        self.object = Some((object, class));
    }

    /// `is_by_reference` if a call may store to the variable itself.
    pub(super) fn load(&mut self, access: Access, is_by_reference: bool, reader: Reader<'_>) {
        let can_change = is_by_reference || access.part.ty.is_array() || access.part.ty.is_object();
        let is_same =
            |(it, _): &(Access, _)| it.variable == access.variable && it.path == access.path;
        if can_change && self.loaded.len() < MAX_FOLLOWED && !self.loaded.iter().any(is_same) {
            let preview = preview(reader, &access.part);
            self.loaded.push((access, preview));
        }
    }

    pub(super) fn store(&mut self, access: Access) {
        let is_same = |it: &Access| it.variable == access.variable && it.path == access.path;
        if !self.stored.iter().rev().take(MAX_FOLLOWED).any(is_same) {
            self.stored.push(access);
        }
    }

    /// The name of a cell of the heap. Of two names for it, that of the target comes first.
    pub(super) fn cell(
        &self,
        address: usize,
        variables: &Variables,
        reader: Reader<'_>,
    ) -> Option<Access> {
        let within = |(access, _): &(Access, _)| match access.part.storage {
            Storage::Heap(at) if at == address => Some(access.clone()),
            _ => Some(access.further(reader.part_at(&access.part, address)?)),
        };
        let field = || {
            let (object, class) = self.object.as_ref()?;
            let (_, field) = reader.part_at(object, address)?;
            Some(Access::whole(
                variables.at(Some(*class), address - reader.address(object)?)?,
                field,
            ))
        };
        field().or_else(|| self.loaded.iter().find_map(within))
    }

    /// The name of the array at `header`.
    pub(super) fn array(&self, header: usize, reader: Reader<'_>) -> Option<Access> {
        let mut loaded = self.loaded.iter().map(|(access, _)| access);
        loaded.find(|it| reader.address(&it.part) == Some(header)).cloned()
    }

    /// The stores since the last call of this.
    pub(super) fn take_stores(&mut self, reader: Reader<'_>) -> Vec<Change> {
        self.stored.drain(..).map(|access| access.change(reader)).collect()
    }

    /// Ends the statement. Gives its stores, and what its calls did to the things that it passed.
    pub(super) fn finish(&mut self, reader: Reader<'_>) -> Vec<Change> {
        let mut changes = self.take_stores(reader);
        for (access, before) in mem::take(self).loaded {
            let (value, parts) = preview(reader, &access.part);
            if (&value, parts) == (&before.0, before.1)
                || changes.iter().any(|it| it.variable == access.variable)
            {
                continue;
            }
            // The item that a long list has gained lies past what is shown of it.
            let gained = reader.part(&access.part, before.1).filter(|_| value == before.0);
            let gained = gained.map(|item| access.further((item.name.clone(), item)));
            changes.push(gained.unwrap_or(access).change(reader));
        }
        changes
    }
}

pub(super) fn shown(reader: Reader<'_>, part: &Part) -> String {
    shortened(&reader.value(part), MAX_SHOWN_CHARS)
}

fn preview(reader: Reader<'_>, part: &Part) -> Preview {
    (shown(reader, part), reader.count(part))
}
