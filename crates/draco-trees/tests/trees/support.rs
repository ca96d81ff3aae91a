//! Trees to test with.

use std::fs;
use std::path::Path;

use draco_pipeline::{MemoryFiles, Options};
use draco_trees::read;
use draco_trees::tree::Tree;
use walkdir::WalkDir;

pub(crate) fn tree(name: &str, source: impl Into<Vec<u8>>) -> Option<Tree> {
    read::file(&MemoryFiles::new().with(name, source), Path::new(name), &Options::default()).0
}

/// Those of all the test programs, right and wrong.
pub(crate) fn corpus() -> Vec<Tree> {
    let entries = WalkDir::new(concat!(env!("CARGO_MANIFEST_DIR"), "/../../testdata"));
    let trees = entries.into_iter().map(Result::unwrap).filter_map(|entry| {
        tree(&entry.file_name().to_string_lossy(), fs::read(entry.path()).ok()?)
    });
    let trees: Vec<_> = trees.collect();
    assert!(trees.len() > 100);
    trees
}
