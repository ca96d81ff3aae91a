//! Which variable a name means, as a file is read from left to right.

use std::collections::{BTreeMap, HashMap};

use draco_diagnostics::Span;

use crate::names::{DefinitionId, Names};
use crate::scope::Scope;
use crate::vocabulary::NameKind;

/// Forgets each variable once its block is past, so that it costs no more to have thousands of
/// blocks that each declare an `i`.
#[derive(Default)]
pub(super) struct InScope(HashMap<(Option<DefinitionId>, String), SameName>);

/// The variables of one name and one owner.
#[derive(Default)]
struct SameName {
    /// How many of that owner's definitions of the name have been looked at.
    known: usize,
    by_extent: BTreeMap<Option<Span>, DefinitionId>,
}

impl InScope {
    /// The innermost variable of this name at `place`, which is never before the last one asked about.
    pub(super) fn variable(
        &mut self,
        scope: Scope<'_>,
        name: &str,
        place: Span,
    ) -> Option<DefinitionId> {
        let innermost = |owner| {
            let namesakes = self.0.entry((owner, name.to_owned())).or_default();
            namesakes.catch_up(scope.names.named(owner, name), scope.names);
            namesakes.innermost(place)
        };
        let found = scope.owners(place.start()).filter_map(innermost);
        found.max_by_key(|&id| scope.names[id].extent)
    }
}

impl SameName {
    fn catch_up(&mut self, all: &[DefinitionId], names: &Names) {
        let new = all[self.known..]
            .iter()
            .filter(|&&id| names[id].kind.name_space() == NameKind::Variable);
        self.by_extent.extend(new.map(|&id| (names[id].extent, id)));
        self.known = all.len();
    }

    fn innermost(&mut self, place: Span) -> Option<DefinitionId> {
        let latest = Span::new(place.file(), place.start()..usize::MAX);
        loop {
            let (&extent, &id) = self.by_extent.range(..=Some(latest)).next_back()?;
            if extent.is_none_or(|it| it.file() == place.file() && place.start() < it.end()) {
                return Some(id);
            }
            self.by_extent.remove(&extent);
        }
    }
}
