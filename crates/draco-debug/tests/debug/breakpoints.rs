//! Breakpoints by a file's name, one at a time.

use std::path::Path;

use draco_debug::{Command, Document};

use crate::session::{Session, file};

const PROGRAM: (&str, &str) = ("src/a.dpp", "vacio principal() {\n\n imprimir(1);\n}\n\n");

fn find(session: &Session, name: &str) -> Option<Document> {
    session.debugger.find_document(&session.files, Path::new(name))
}

#[test]
fn only_a_page_finds_a_file_that_it_has_not_loaded() {
    let page = Session::new(&[("src/p.djs", "RunMultDasm('a.dasm');"), PROGRAM]);
    assert_eq!([find(&page, "a.dpp"), find(&page, "b.dpp")], [Some(file("src/a.dpp")), None]);

    let mut program = Session::new(&[PROGRAM, ("src/b.dpp", PROGRAM.1)]);
    assert_eq!(find(&program, "a.dasm"), Some(Document::Listing("/src/a.dpp".into())));
    assert_eq!(find(&program, "b.dpp"), None);
    program.go(Command::Continue);
    assert_eq!(find(&program, "b.dpp"), None);
}

#[test]
fn a_breakpoint_needs_code_and_is_removed_by_either_of_its_lines() {
    let mut debugger = Session::new(&[PROGRAM]).debugger;
    let main = debugger.main();
    for line in [2, 3] {
        assert_eq!(debugger.add_breakpoint(&main, 2).unwrap().line, Some(3));
        assert_eq!(debugger.add_breakpoint(&main, 5), None);
        assert_eq!(debugger.breakpoints(&main).len(), 1);
        assert!(debugger.remove_breakpoints(&main, line));
        assert!(!debugger.remove_breakpoints(&main, line));
    }
}
