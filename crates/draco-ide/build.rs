//! Bundles the page into `OUT_DIR`. If that cannot be done, the crate is built without a page, but
//! never unnoticed.

// A build script is all about files and the environment.
#![allow(clippy::disallowed_methods)]

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs, io};

const LOCK: &str = "package-lock.json";
const INPUTS: [&str; 6] =
    ["src", "bundle.js", "bundling.js", "package.json", LOCK, "tsconfig.json"];
const OUTPUTS: [&str; 2] = ["main.js", "main.css"];
/// The variable that asks for a build without the page.
const WITHOUT: &str = "DRACO_WITHOUT_IDE";

fn main() -> io::Result<()> {
    let variable = |name| PathBuf::from(env::var_os(name).expect("cargo sets it"));
    let (home, out) = (variable("CARGO_MANIFEST_DIR"), variable("OUT_DIR"));
    locate_examples(&home);

    for input in INPUTS {
        println!("cargo::rerun-if-changed=web/{input}");
    }
    println!("cargo::rerun-if-env-changed={WITHOUT}");
    if env::var_os(WITHOUT).is_none_or(|value| value.is_empty()) {
        let Err(error) = bundle(&home.join("web"), &out) else { return Ok(()) };
        complain(&home, &error);
        // Watching a file that never exists makes the next build try again.
        println!("cargo::rerun-if-changed={}", out.join("retry").display());
    }
    OUTPUTS.iter().try_for_each(|name| fs::write(out.join(name), ""))
}

/// Cargo hides the warnings of sources that it fetched itself, which it marks with a file.
fn complain(home: &Path, error: &io::Error) {
    if !home.ancestors().any(|folder| folder.join(".cargo-ok").exists()) {
        return println!(
            "cargo::warning=building without `draco ide`, which needs Node.js: {error}"
        );
    }
    println!("cargo::error=the IDE's page could not be built: {error}");
    println!(
        "cargo::error=install Node.js 20 or later, with npm; or set {WITHOUT}=1 to do without `draco ide`"
    );
    println!(
        "cargo::error=instala Node.js 20 o posterior, con npm; o define {WITHOUT}=1 para prescindir de `draco ide`"
    );
}

fn locate_examples(home: &Path) {
    let link = home.join("starters");
    // Where git makes no symbolic links, it leaves a file that holds the target.
    let folder = fs::read_to_string(&link).map_or(link, |target| home.join(target.trim()));
    println!("cargo::rerun-if-changed={}", folder.display());
    println!("cargo::rustc-env=DRACO_EXAMPLES={}", folder.display());
}

/// Works on a copy, so that nothing is written among the sources.
fn bundle(web: &Path, out: &Path) -> io::Result<()> {
    let work = out.join("web");
    fs::create_dir_all(&work)?;
    if work.join("src").exists() {
        fs::remove_dir_all(work.join("src"))?;
    }
    INPUTS.iter().try_for_each(|input| copy(&web.join(input), &work.join(input)))?;

    let (lock, installed) = (fs::read(work.join(LOCK))?, work.join("node_modules").join(LOCK));
    if !fs::read(&installed).is_ok_and(|known| known == lock) {
        let npm = if cfg!(windows) { "npm.cmd" } else { "npm" };
        let flags = ["--omit=dev", "--ignore-scripts", "--no-audit", "--fetch-retries=1"];
        run(Command::new(npm).arg("ci").args(flags).current_dir(&work))?;
        fs::write(installed, lock)?;
    }
    run(Command::new("node").arg("bundle.js").arg(out).current_dir(&work))
}

fn copy(from: &Path, to: &Path) -> io::Result<()> {
    if !from.is_dir() {
        return fs::write(to, fs::read(from)?);
    }
    fs::create_dir_all(to)?;
    fs::read_dir(from)?.try_for_each(|entry| {
        let name = entry?.file_name();
        copy(&from.join(&name), &to.join(&name))
    })
}

fn run(command: &mut Command) -> io::Result<()> {
    let program = command.get_program().display().to_string();
    let failure = |reason: String| io::Error::other(format!("`{program}` failed: {reason}"));
    let output = command.output().map_err(|error| failure(error.to_string()))?;
    let complaint = String::from_utf8_lossy(&output.stderr);
    let words: Vec<_> = complaint.split_whitespace().take(60).collect();
    if output.status.success() { Ok(()) } else { Err(failure(words.join(" "))) }
}
