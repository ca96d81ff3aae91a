//! The files in `tests/frozen/`, which releases wrote and every later version must run.

use std::fs;
use std::path::Path;

use walkdir::WalkDir;

use crate::support::{Project, finish};

/// A rasteriser may round an edge differently, by this much in a channel.
const SHADES: u8 = 16;

#[test]
fn stored_dasm_still_runs_as_it_did() {
    let paths = WalkDir::new(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/frozen"));
    let mut paths: Vec<_> = paths.into_iter().map(|entry| entry.unwrap().into_path()).collect();
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "dasm"));
    assert!(paths.len() >= 20);
    for path in &paths {
        for engine in ["interp", "jit"] {
            run(path, engine);
        }
    }
}

fn run(path: &Path, engine: &str) {
    let beside = |extension| fs::read_to_string(path.with_extension(extension)).ok();
    let project = Project::new(&[("a.dasm", &beside("dasm").unwrap())]);
    let command = project.command(&format!("run a.dasm --png a.png --engine {engine}"));
    let ran = finish(command, beside("in").unwrap_or_default());

    let context = format!("{} on {engine}: {}", path.display(), ran.err);
    let error = beside("error").unwrap_or_default();
    assert_eq!(Some(ran.out), beside("out"), "{context}");
    assert_eq!(ran.status, if error.is_empty() { 0 } else { 3 }, "{context}");
    assert!(error.lines().all(|line| ran.err.contains(line)), "{context}");

    let drawn = project.picture("a.png");
    match image::open(path.with_extension("png")).map(image::DynamicImage::into_rgb8) {
        Ok(frozen) => {
            assert_eq!(drawn.dimensions(), frozen.dimensions(), "{context}");
            let mut channels = drawn.iter().zip(frozen.iter());
            assert!(channels.all(|(a, b)| a.abs_diff(*b) <= SHADES), "{context}");
        }
        Err(_) => assert!(drawn.iter().all(|&channel| channel == u8::MAX), "{context}"),
    }
}
