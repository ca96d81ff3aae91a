//! Every program of `testdata/` and `examples/` that has C is built, run and compared.

use std::fs;
use std::path::{Path, PathBuf};

use draco_pipeline::{Language, Locale, MemoryFiles};
use draco_tac::Operands;
use walkdir::WalkDir;

use crate::support::{Built, seeded};

fn try_folder(folder: &str) {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let (mut files, mut programs) = (MemoryFiles::new(), Vec::<PathBuf>::new());
    for entry in WalkDir::new(root.join(folder)).sort_by_file_name() {
        let entry = entry.unwrap();
        let path = entry.path().strip_prefix(&root).unwrap();
        if entry.file_type().is_file() {
            files.insert(path, fs::read(entry.path()).unwrap());
            programs.extend(Language::of(path).filter(|it| it.is_compiled()).map(|_| path.into()));
        }
    }
    let (options, mut compared) = (seeded(), 0);
    for path in &programs {
        let is_sound = draco_pipeline::compile(&files, path, &options).0.is_some();
        let quads = draco_tac::to_quads(&files, path, &options, Operands::Addresses).0;
        assert_eq!(quads.is_some(), is_sound, "{path:?}");

        let locale = [Locale::English, Locale::Spanish][compared % 2];
        let (c, outcome) = draco_tac::to_c(&files, path, &options, locale);
        let Some(c) = c else {
            let excuses = ["D0801", "D0020"];
            let is_excused =
                outcome.diagnostics().iter().any(|it| excuses.contains(&it.code().id()));
            assert!(!is_sound || is_excused, "{path:?}");
            continue;
        };
        let mut built = Built::new(&files, path, &c.text, "-O0");
        built.folder = root.join(path.parent().unwrap());
        let input = fs::read_to_string(root.join(path).with_extension("in")).unwrap_or_default();
        built.agrees(&input, &[]);
        compared += 1;
    }
    assert!(compared > 0);
}

macro_rules! folders {
    ($($folder:ident),*) => {$(
        #[test]
        fn $folder() {
            try_folder(concat!("testdata/", stringify!($folder)));
        }
    )*};
}

folders!(dpp, spec, students, quetzal, armus, omedetou, testdesk);

#[test]
fn examples() {
    try_folder("examples");
}
