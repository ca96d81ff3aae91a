//! Wrong programs as a first course writes them. Each snapshot holds all that its author would see.

use std::fmt::Write;

use draco_driver::rewrite::fix;
use draco_driver::{Options, Recorder, run};

use crate::{files, shown};

/// What a run prints and reports, if its input is 7 and 4.
fn seen(name: &str, source: &str) -> String {
    let mut console = Recorder::with_input("7\n4\n");
    let outcome = run(&files(&[(name, source)]), name, &Options::default(), &mut console);
    format!("{}{}", console.output(), shown(&outcome))
}

#[test]
#[expect(clippy::disallowed_methods, reason = "the test's own data")]
fn each_is_told_what_to_write() {
    insta::glob!("beginners/*", |path| {
        let name = path.file_name().unwrap().to_str().unwrap();
        let source = std::fs::read_to_string(path).unwrap();
        let first = seen(name, &source);
        assert!(first.contains("help: "), "{first}");
        let mut snapshot = format!("{source}===== gives\n{first}");
        if let Some(mended) = fix(&files(&[(name, &source)]), name.as_ref(), &Options::default()) {
            let mended = String::from_utf8(mended.bytes).unwrap();
            write!(snapshot, "===== after --fix\n{mended}===== gives\n{}", seen(name, &mended))
                .unwrap();
        }
        insta::assert_snapshot!(snapshot);
    });
}
