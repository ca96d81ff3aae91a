//! Where a name is declared, and where it is used.

use std::collections::BTreeSet;
use std::path::Path;

use crate::lines::{Location, Point, Region};
use crate::project::counterpart;
use crate::workspace::Workspace;

impl Workspace {
    /// The declaration of a name. For a path, or the word that takes it, the start of that file.
    pub fn definition(&self, path: &Path, point: Point) -> Option<Location> {
        let (view, offset) = self.cursor(path, point)?;
        let (program, document) = (view.program, view.document);
        let word = document.word_at(offset);
        if let Some(id) = word.and_then(|word| word.definition()) {
            return Some(program.location(program.names[id].span));
        }
        let after = word.map(|word| document.count_before(word.span.end()));
        let argument = after.map(|at| at + usize::from(document.text(at) == "("));
        let offset =
            argument.and_then(|at| document.tokens.get(at)).map_or(offset, |it| it.span.start());
        let (_, target) = program.links.iter().find(|(span, _)| {
            span.file() == document.file && (span.start()..=span.end()).contains(&offset)
        })?;
        Some(Location { path: target.clone(), region: Region::default() })
    }

    /// The uses of a name in every program of the project, file by file.
    pub fn references(&self, path: &Path, point: Point, with_declarations: bool) -> Vec<Location> {
        let Some((view, offset)) = self.cursor(path, point) else { return Vec::new() };
        let Some(id) = view.document.word_at(offset).and_then(|word| word.definition()) else {
            return Vec::new();
        };
        let mut found = BTreeSet::new();
        for main in self.candidates(view, id).paths {
            let program = self.check(&main, view.program.language, &[]);
            let Some(id) = counterpart(view.program, id, &program) else { continue };
            for document in &program.documents {
                let wanted = document.mentions(id).filter(|it| with_declarations || !it.declares());
                found.extend(wanted.map(|token| document.location(token.span)));
            }
        }
        found.into_iter().collect()
    }
}
