use std::cell::Cell;
use std::ffi::OsString;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use draco_driver::{Files, MemoryFiles, Options, Recorder, Status, check, compile, run};

use crate::{files, run_first, shown, summary};

const PRINTS_ONE: &str = r#""%d" 1 Print"#;

#[test]
fn a_page_stays_inside_its_project() {
    for path in
        ["../x.dasm", "/x.dasm", "lib/../../x.dasm", "../X.DASM", "../nada.dasm", "../y.dasm"]
    {
        let page = format!("RunMultDasm('{path}');");
        let contents = [
            ("p/a.djs", &*page),
            ("p/lib/z.dasm", PRINTS_ONE),
            ("x.dasm", PRINTS_ONE),
            ("y.dpp", "vacio principal() { imprimir(1); }"),
        ];
        let (output, outcome) = run_first(&contents, &Options::default());
        assert_eq!((output.as_str(), outcome.status()), ("", Status::RuntimeError), "{path}");
        assert_eq!(summary(&outcome), ["error D0011 p/a.djs:1"], "{path}");
    }
    let contents = [("p/a.djs", "RunMultDasm('../x.dasm', '/x.dasm');"), ("x.dasm", PRINTS_ONE)];
    assert_eq!(run_first(&contents, &Options::default().with_root(".")).0, "11");
}

#[test]
fn a_missing_file_is_a_warning_for_check_and_an_error_when_reached() {
    let contents = [("a.djs", "Print(1);\nRunMultDasm('x.dasm');")];
    let checked = check(&files(&contents), ["a.djs"], &Options::default().with_strict(true));
    assert_eq!(checked.status(), Status::Done);
    assert_eq!(summary(&checked), ["warning D0010 a.djs:2"]);

    let (output, outcome) = run_first(&contents, &Options::default());
    assert_eq!((output.as_str(), outcome.status()), ("1\n", Status::RuntimeError));
    assert_eq!(summary(&outcome), ["error D0010 a.djs:2"]);
}

#[test]
fn a_file_that_cannot_run_ends_the_page_and_names_both() {
    for (name, text, first) in [
        ("x.dasm", "1\nAdd", "error D0620 x.dasm:2"),
        ("x.dasm", "\nBr $nada", "x.dasm:2"),
        ("x.dasm", " \n", "error D0005 x.dasm:1"),
        ("x.dpp", "\nvacio principal() { imprimir(x); }", "error D0301 x.dpp:2"),
        ("x.dpp", "entero f() { retornar 1; }", "error D0020 x.dpp:1"),
    ] {
        let page = "\n\nRunMultDasm('x.dasm');\nPrint(2);";
        let (output, outcome) = run_first(&[("a.djs", page), (name, text)], &Options::default());
        assert_eq!((output.as_str(), outcome.status()), ("", Status::RuntimeError));
        assert!(summary(&outcome)[0].ends_with(first), "{}", shown(&outcome));
        assert!(shown(&outcome).contains("a.djs:3"), "{}", shown(&outcome));
    }
}

#[test]
fn stale_dasm_runs_with_a_warning_that_names_what_changed() {
    let main = "importar(\"lib/b.dpp\");\nvacio principal() { imprimir(n); }\n";
    let mut fresh = files(&[("otro/x.dpp", main), ("otro/lib/b.dpp", "entero n = 1;")]);
    let dasm = compile(&fresh, "otro/x.dpp", &Options::default()).0.unwrap().to_dasm().unwrap();
    fresh = files(&[("a.djs", "RunMultDasm('x.dasm');"), ("x.dasm", &dasm)]);
    let warnings = |files: &MemoryFiles| {
        let mut console = Recorder::new();
        let outcome = run(files, "a.djs", &Options::default(), &mut console);
        assert_eq!(console.output(), "1\n");
        shown(&outcome)
    };
    assert_eq!(warnings(&fresh), "");
    fresh = fresh.with("x.dpp", main.replace('\n', "\r\n")).with("lib/b.dpp", "entero n = 1;");
    assert_eq!(warnings(&fresh), "");
    for changed in ["x.dpp", "lib/b.dpp"] {
        let shown = warnings(&fresh.clone().with(changed, "entero n = 2;"));
        assert!(shown.contains(&format!("another version of `{changed}`")), "{shown}");
    }
}

struct Counting(MemoryFiles, Cell<usize>);

impl Files for Counting {
    fn canonicalize(&self, path: &Path) -> io::Result<PathBuf> {
        self.0.canonicalize(path)
    }

    fn open(&self, path: &Path) -> io::Result<Box<dyn Read + '_>> {
        self.1.set(self.1.get() + 1);
        self.0.open(path)
    }

    fn list(&self, folder: &Path) -> io::Result<Vec<OsString>> {
        self.0.list(folder)
    }
}

#[test]
fn a_file_run_in_a_loop_is_loaded_and_warned_of_once() {
    let page = "for (var i := 0; i < 3; i++) { RunMultDasm('X.dasm', './' + 'x.dasm'); }";
    let program = "entero n;\nPrincipal() { n++; imprimir(n); punto(1, 1, \"#FFF\" + n, 1); }";
    let files = Counting(files(&[("a.djs", page), ("x.dpp", program)]), Cell::new(0));
    let mut console = Recorder::new();
    let outcome = run(&files, "a.djs", &Options::default(), &mut console);
    assert_eq!((console.output(), outcome.picture().len()), ("1\n".repeat(6).as_str(), 6));
    assert_eq!(
        summary(&outcome),
        ["warning D0012 a.djs:1", "warning D0360 x.dpp:2", "warning D0612"]
    );
    assert_eq!(files.1.get(), 2);
}

#[test]
fn strict_mode_ends_a_run_at_a_tolerated_form() {
    for (name, source, expected) in [
        ("a.djs", "Print(1);\nPoint(1, 1, \"#FFF\" + 1, 1);", "error D0450 a.djs:2"),
        ("a.djs", "Print(1);\nRunMultDasm('X' + '.dasm');", "error D0012 a.djs:2"),
        (
            "a.dpp",
            "principal() { imprimir(1);\npunto(1, 1, \"#FFF\" + 1, 1); }",
            "error D0612 a.dpp:2",
        ),
    ] {
        let contents = [(name, source), ("x.dasm", PRINTS_ONE)];
        let (output, outcome) = run_first(&contents, &Options::default().with_strict(true));
        assert_eq!((output.as_str(), outcome.status()), ("1\n", Status::RuntimeError));
        assert_eq!(summary(&outcome), [expected]);
        assert!(outcome.picture().is_empty());
    }
}
