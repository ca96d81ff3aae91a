//! Takes any bytes through a language's front end, and shows whatever comes out.

use std::cell::RefCell;
use std::env;
use std::sync::LazyLock;

use draco_diagnostics::{Source, Sources};
use draco_pipeline::{Fix, Language, Locale, MemoryFiles, Options, Outcome};
use include_dir::{Dir, include_dir};

static TESTDATA: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/../testdata");

static LANGUAGE: LazyLock<Language> = LazyLock::new(|| {
    let name = env::var("DRACO_LANGUAGE").unwrap_or_default();
    Language::named(&name).expect("DRACO_LANGUAGE must name a language")
});

thread_local! {
    /// The files that the seeds import.
    static FILES: RefCell<MemoryFiles> = RefCell::new(libraries());
}

pub fn compile(bytes: &[u8]) {
    let language = *LANGUAGE;
    let path = format!("main.{}", language.extensions()[0]);
    FILES.with_borrow_mut(|files| {
        files.insert(&path, bytes);
        let (program, outcome) = draco_pipeline::compile(files, &path, &Options::default());
        show(&outcome);
        // Mending checks the file again for each round of fixes, so only some inputs get it.
        if bytes.len().is_multiple_of(8) {
            draco_pipeline::rewrite::fix(files, path.as_ref(), &Options::default());
        }
        if let Some(dasm) = program.and_then(|program| program.to_dasm()) {
            read_back(&dasm, language.is_compiled());
        }
    });
}

fn libraries() -> MemoryFiles {
    let mut files = MemoryFiles::new();
    let mut folders = vec![&TESTDATA];
    while let Some(folder) = folders.pop() {
        folders.extend(folder.dirs());
        for file in folder.files().filter(|_| folder.path().ends_with("lib")) {
            let name = file.path().file_name().unwrap();
            files.insert(format!("lib/{}", name.display()), file.contents());
        }
    }
    files
}

fn show(outcome: &Outcome) {
    for diagnostic in outcome.diagnostics() {
        let labels = diagnostic.labels().iter().map(|label| label.span());
        let edits = diagnostic.fix().map_or(&[][..], Fix::edits).iter().map(|edit| edit.span());
        for span in labels.chain(edits) {
            let text = outcome.sources()[span.file()].text();
            assert!(text.get(span.range()).is_some(), "a bad span in {diagnostic:?}");
        }
    }
    // Rendering costs more than compiling, and later diagnostics are the first of other inputs.
    let first = &outcome.diagnostics()[..outcome.diagnostics().len().min(3)];
    let report = draco_pipeline::Report::new(outcome.sources(), first, Locale::Spanish);
    report.to_terminal(false);
    report.to_json("");
    report.to_html("");
}

/// Printed DASM must parse, and what the compiler made must be fit for native code.
fn read_back(dasm: &str, is_compiled: bool) {
    let mut sources = Sources::new();
    let file = sources.add(Source::new("main.dasm", dasm));
    let (module, diagnostics) = dasm_syntax::parse(&sources, file);
    let module = module.unwrap_or_else(|| panic!("{diagnostics:?} in\n{dasm}"));
    if is_compiled && let Err(reason) = dasm_syntax::verify::verify(&module) {
        panic!("{reason:?} in\n{dasm}");
    }
}
