//! What a file declares, as a tree.

use std::collections::HashMap;
use std::path::Path;

use crate::lines::Region;
use crate::names::{Definition, DefinitionId};
use crate::vocabulary::NameKind;
use crate::workspace::Workspace;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Outline {
    pub name: String,
    pub kind: NameKind,
    /// The declaration in one line.
    pub detail: String,
    /// The declaration, with any body.
    pub whole: Region,
    pub name_region: Region,
    /// The members, methods, parameters, local variables or labels.
    pub children: Vec<Outline>,
}

impl Workspace {
    /// In source order.
    pub fn outline(&self, path: &Path) -> Vec<Outline> {
        let Some(view) = self.view(path) else { return Vec::new() };
        let mut own: Vec<_> = view.program.names.iter().collect();
        own.retain(|(_, definition)| definition.span.file() == view.document.file);
        own.sort_by_key(|(_, definition)| definition.span);

        let entry = |definition: &Definition, children| Outline {
            name: definition.name.clone(),
            kind: definition.kind,
            detail: definition.detail.clone(),
            whole: view.document.region(definition.whole.to(definition.span)),
            name_region: view.document.region(definition.span),
            children,
        };
        // From the end, so that each has all its children by the time that it is reached.
        let mut children: HashMap<Option<DefinitionId>, Vec<Outline>> = HashMap::new();
        for &(id, definition) in own.iter().rev() {
            let mut inside = children.remove(&Some(id)).unwrap_or_default();
            inside.reverse();
            if definition.owner.is_some() || definition.is_top_level() {
                children.entry(definition.owner).or_default().push(entry(definition, inside));
            }
        }
        children.remove(&None).unwrap_or_default().into_iter().rev().collect()
    }
}
