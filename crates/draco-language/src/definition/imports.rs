//! Parses a program's main file and all that it imports.

use std::collections::{HashMap, HashSet};

use draco_diagnostics::{Diagnostic, FileId, Sources};
use draco_sema::{Checked, Input};
use draco_syntax::tree::{self, Import, Item};

use super::Compiler;

/// Knows which file an import means.
pub trait Importer {
    /// They hold every file that has been opened.
    fn sources(&self) -> &Sources;

    /// The file that an import written in `from` names. If there is none, a diagnostic says why.
    fn open(
        &mut self,
        from: FileId,
        import: &Import,
        diagnostics: &mut Vec<Diagnostic>,
    ) -> Option<FileId>;
}

impl Compiler {
    /// The main file comes first, and each file comes once.
    pub fn parse_program(
        &self,
        importer: &mut dyn Importer,
        main: FileId,
        diagnostics: &mut Vec<Diagnostic>,
    ) -> Vec<Input> {
        let (mut queue, mut indexes) = (vec![main], HashMap::from([(main, 0)]));
        let (mut inputs, mut syntax_problems) = (Vec::new(), Vec::new());
        while let Some(&from) = queue.get(inputs.len()) {
            let (tree, found) = self.parse(importer.sources(), from, &[]);
            let imports = imports_of(&tree).map(|import| {
                let file = importer.open(from, import, diagnostics)?;
                Some(*indexes.entry(file).or_insert_with(|| {
                    queue.push(file);
                    queue.len() - 1
                }))
            });
            inputs.push(Input { imports: imports.collect(), tree });
            syntax_problems.push(found);
        }
        if inputs.len() > 1 {
            reparse(importer.sources(), self, &mut inputs, &mut syntax_problems);
        }
        diagnostics.extend(syntax_problems.into_iter().flatten());
        inputs
    }

    /// Parses and checks. The checker's diagnostics join the parser's.
    pub fn check_program(
        &self,
        importer: &mut dyn Importer,
        main: FileId,
        diagnostics: &mut Vec<Diagnostic>,
    ) -> Checked {
        let inputs = self.parse_program(importer, main, diagnostics);
        let mut checked = draco_sema::check(&inputs, importer.sources(), self.rules);
        diagnostics.append(&mut checked.diagnostics);
        checked
    }
}

fn imports_of(tree: &tree::File) -> impl Iterator<Item = &Import> {
    tree.items.iter().filter_map(|item| match item {
        Item::Import(import) => Some(import),
        _ => None,
    })
}

/// A word that looked like a slip from another language may be a name that another file declares.
/// So each file with a problem is parsed again, told of the names that it borrows.
fn reparse(
    sources: &Sources,
    compiler: &Compiler,
    inputs: &mut [Input],
    problems: &mut [Vec<Diagnostic>],
) {
    let all_names: HashSet<String> =
        inputs.iter().flat_map(|input| declared_names(&input.tree)).map(str::to_owned).collect();
    for (input, found) in inputs.iter_mut().zip(problems).filter(|(_, found)| !found.is_empty()) {
        let file = input.tree.span.file();
        let mut seen: HashSet<_> = declared_names(&input.tree).collect();
        let words = sources[file].text().split(|c: char| !c.is_alphanumeric() && c != '_');
        let borrowed: Vec<_> =
            words.filter(|&word| all_names.contains(word) && seen.insert(word)).collect();
        if borrowed.is_empty() {
            continue;
        }
        let (tree, again) = compiler.parse(sources, file, &borrowed);
        if imports_of(&tree).eq(imports_of(&input.tree)) {
            (input.tree, *found) = (tree, again);
        }
    }
}

fn declared_names(tree: &tree::File) -> impl Iterator<Item = &str> {
    let names = tree.items.iter().flat_map(|item| match item {
        Item::Structure(structure) => vec![&structure.name],
        Item::Function(function) => vec![&function.name],
        Item::Variables(declaration) => declaration.variables.iter().map(|it| &it.name).collect(),
        Item::Import(_) | Item::Statement(_) | Item::Error(_) => Vec::new(),
    });
    names.map(|name| name.text.as_str())
}
