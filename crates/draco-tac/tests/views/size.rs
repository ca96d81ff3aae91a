//! The output grows in step with the source, and the deepest source fits on the stack.

use std::path::Path;

use draco_pipeline::{Locale, MemoryFiles, Options};
use draco_tac::Operands;

/// The bytes of the C and of the listing.
fn sizes(statements: &str) -> [usize; 2] {
    let source = format!("int f(int n) {{ return n; }} void main() {{ int x = 1; {statements} }}");
    let (files, path) = (MemoryFiles::new().with("a.qz", source), Path::new("a.qz"));
    let (c, outcome) = draco_tac::to_c(&files, path, &Options::default(), Locale::English);
    let c = c.unwrap_or_else(|| panic!("{:?}", outcome.diagnostics().first()));
    let quads = draco_tac::to_quads(&files, path, &Options::default(), Operands::Names).0.unwrap();
    [c.text.len(), quads.to_text(outcome.sources(), Locale::English).len()]
}

#[test]
fn twice_the_source_gives_twice_the_output() {
    let shapes: [fn(usize) -> String; 3] = [
        |count| "x = f(x) + f(x);".repeat(count),
        |count| format!("println({}x);", "f(x), ".repeat(count)),
        |count| format!("println(\"{}\");{}", "a".repeat(count), "x++;".repeat(count)),
    ];
    for shape in shapes {
        for (small, large) in sizes(&shape(300)).into_iter().zip(sizes(&shape(600))) {
            assert!(large < small * 5 / 2, "{small} and {large} for {}", shape(2));
        }
    }
}

#[test]
fn the_deepest_source_is_translated() {
    let chain = " + x".repeat(760);
    let nested = format!("x = {}x{chain}{};", "f(".repeat(250), ")".repeat(250));
    let blocks = format!("{}x = x{chain};{}", "while (x < 1) { ".repeat(250), "}".repeat(250));
    assert!(sizes(&(nested + &blocks)).iter().all(|&bytes| bytes > 100_000));
}
