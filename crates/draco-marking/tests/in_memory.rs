//! Marking with no disk, process or clock, as a browser would.

use std::cell::RefCell;
use std::ffi::OsString;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use draco_diagnostics::{Locale, Palette, Text};
use draco_marking::{Entry, Folder, Plan, Settings, Storage, judge, report};
use draco_pipeline::{Canvas, Files, MemoryFiles, Options, Stop};

/// A file with this text stands for a link to a folder that cannot be read.
const CLOSED_LINK: &str = "link";

struct Memory(RefCell<MemoryFiles>);

impl Files for Memory {
    fn canonicalize(&self, path: &Path) -> io::Result<PathBuf> {
        self.0.borrow().canonicalize(path)
    }

    fn open(&self, path: &Path) -> io::Result<Box<dyn Read + '_>> {
        Ok(Box::new(io::Cursor::new(io::read_to_string(self.0.borrow().open(path)?)?)))
    }

    fn list(&self, folder: &Path) -> io::Result<Vec<OsString>> {
        self.0.borrow().list(folder)
    }
}

impl Storage for Memory {
    fn files(&self) -> &dyn Files {
        self
    }

    fn entry(&self, path: &Path) -> io::Result<Entry> {
        if self.open(path).and_then(io::read_to_string).is_ok_and(|text| text == CLOSED_LINK) {
            return Ok(Entry::Link { to_folder: true });
        }
        self.canonicalize(path).map(|it| self.list(&it).map_or(Entry::File, |_| Entry::Folder))
    }

    fn write(&self, path: &Path, bytes: &[u8]) -> Result<(), Text> {
        self.0.borrow_mut().insert(path, bytes);
        Ok(())
    }

    fn remove(&self, _: &Path) {}
}

/// Without `answers`, it blesses.
fn mark(memory: &Memory, folder: &str, answers: Option<&str>) -> String {
    let open = |name: &str| Folder { given: name.into(), real: Path::new("/").join(name) };
    let settings = Settings {
        folder: open(folder),
        answers: answers.map(open),
        blesses: answers.is_none(),
        options: Options::default().with_root(folder),
        canvas: Canvas::default(),
        locale: Locale::English,
    };
    let results = Plan::new(&settings, memory)
        .run(|jobs| jobs.iter().map(|job| judge(job, &settings, memory, Stop::new())).collect());
    report::text(&results, Locale::English, Palette(false))
}

#[test]
fn a_class_is_marked_against_the_answers_that_were_blessed() {
    let printing = |value| format!("vacio principal() {{ imprimir({value}); }}");
    let files = MemoryFiles::new()
        .with("key/sum.dpp", printing("leerEntero() + leerEntero()"))
        .with("key/sum.in", "2\r\n3")
        .with("key/library.dpp", "entero one() { retornar 1; }")
        .with("class/ana/week 1/Sum.dpp", printing("5"))
        .with("class/beto/sum.dpp", printing("leerEntero() * leerEntero()"))
        .with("class/ciro/.hidden/sum.dpp", printing("5"));
    let memory = Memory(files.into());

    let blessed = "\
skipped library.dpp: it has nothing to run
blessed sum.dpp: wrote key/sum.out

0 passed, 0 failed, 1 blessed, 1 skipped
";
    assert_eq!(mark(&memory, "key", None), blessed);
    let marked = "\
ok      ana/week 1/Sum.dpp
FAILED  beto/sum.dpp: the output differs at line 1
        (- expected, + printed)
        -    1 | 5
        +    1 | 6

FAILED  ciro/sum: there is no program called `sum`

ana   1/1
beto  0/1
ciro  0/1

1 passed, 2 failed
";
    assert_eq!(mark(&memory, "class", Some("key")), marked);
}

#[test]
fn a_link_to_a_folder_that_cannot_be_read_is_still_a_student() {
    let files = MemoryFiles::new().with("key/sum.out", "5\n").with("class/ana", CLOSED_LINK);
    let marked = mark(&Memory(files.into()), "class", Some("key"));
    assert!(marked.starts_with("FAILED  ana/sum: there is no program called `sum`\n"), "{marked}");
}
