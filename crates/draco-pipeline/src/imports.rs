//! Parses a program's main file and all that it imports.

use std::collections::{HashMap, HashSet};
use std::path::Path;

use draco_diagnostics::{Diagnostic, Sources};
use draco_sema::Input;
use draco_syntax::tree::{self, Import, Item};

use crate::language::{Compiler, Language};
use crate::loader::{Loader, Opened};
use crate::locate::{Folders, Found, locate};
use crate::problems::paths as problems;

/// The most imports that a program may have, counting all its files.
pub const MAX_IMPORTS: usize = 10_000;

/// No more imports are read once the files of a program come to this many bytes.
const MAX_PROGRAM_BYTES: usize = 32 << 20;

/// The main file comes first, and each file comes once.
pub(crate) fn parse_program(
    loader: &mut Loader<'_>,
    main: &Opened,
    compiler: Compiler,
    diagnostics: &mut Vec<Diagnostic>,
) -> Vec<Input> {
    let mut queue = vec![main.clone()];
    let mut indexes = HashMap::from([(main.file, 0)]);
    let (mut inputs, mut syntax_problems) = (Vec::new(), Vec::new());
    let mut folders = Folders::default();
    let size = |loader: &Loader<'_>, of: &Opened| loader.store.sources[of.file].text().len();
    let (mut count, mut bytes, mut is_cut_short) = (0, size(loader, main), false);
    while let Some(from) = queue.get(inputs.len()).cloned() {
        let (tree, found) = (compiler.parse)(&loader.store.sources, from.file, &[]);
        let mut imports = Vec::new();
        for import in imports_of(&tree) {
            count += 1;
            if !is_cut_short && let Some(problem) = excess(import, count, bytes) {
                diagnostics.push(problem);
                is_cut_short = true;
            }
            let opened =
                (!is_cut_short).then(|| open(loader, &mut folders, &from, import, diagnostics));
            imports.push(opened.flatten().map(|opened| {
                *indexes.entry(opened.file).or_insert_with(|| {
                    bytes += size(loader, &opened);
                    queue.push(opened);
                    queue.len() - 1
                })
            }));
        }
        inputs.push(Input { tree, imports });
        syntax_problems.push(found);
    }
    if inputs.len() > 1 {
        reparse(&loader.store.sources, compiler, &mut inputs, &mut syntax_problems);
    }
    diagnostics.extend(syntax_problems.into_iter().flatten());
    inputs
}

/// The limit that keeps an import from being read, if it is number `count` and follows `bytes` of source.
fn excess(import: &Import, count: usize, bytes: usize) -> Option<Diagnostic> {
    if count > MAX_IMPORTS {
        return Some(problems::too_many_imports(import.span, MAX_IMPORTS));
    }
    (bytes >= MAX_PROGRAM_BYTES)
        .then(|| problems::too_much_imported(import.span, MAX_PROGRAM_BYTES))
}

fn imports_of(tree: &tree::File) -> impl Iterator<Item = &Import> {
    tree.items.iter().filter_map(|item| match item {
        Item::Import(import) => Some(import),
        _ => None,
    })
}

fn open(
    loader: &mut Loader<'_>,
    folders: &mut Folders,
    from: &Opened,
    import: &Import,
    diagnostics: &mut Vec<Diagnostic>,
) -> Option<Opened> {
    let (written, span) = (import.path.as_str(), import.path_span);
    let mut attempt = || {
        if Language::of(written).is_some_and(|language| language != from.language) {
            return Err(problems::foreign_import(written, from.language, span));
        }
        let root = loader.store.root.as_deref();
        let Found { place, respelt } =
            locate(loader.files, folders, &from.place, Path::new(written), root)
                .map_err(|miss| problems::miss(written, miss, span, Diagnostic::error))?;
        diagnostics.extend(respelt.map(|right| problems::letter_case(&right, span)));
        loader.open(place, from.language).map_err(|problem| problems::named_at(problem, span))
    };
    let opened = attempt().map_err(|problem| diagnostics.push(problem)).ok()?;
    loader.store.links.push((span, opened.place.real.clone()));
    if loader.is_empty(opened.file) {
        diagnostics.push(problems::empty_import(&opened.place.name, span));
    }
    Some(opened)
}

/// A word that looked like a slip from another language may be a name that another file declares.
/// So each file with a problem is parsed again, told of the names that it borrows.
fn reparse(
    sources: &Sources,
    compiler: Compiler,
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
        let (tree, again) = (compiler.parse)(sources, file, &borrowed);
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
