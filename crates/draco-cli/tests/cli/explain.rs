//! `draco explain`, and the truth of every explanation.

use std::collections::BTreeSet;
use std::fmt::Write;
use std::fs;

use draco_cli::catalogues;
use draco_diagnostics::Locale;
use draco_diagnostics::explanation::Catalogue;

use crate::support::{Project, repository};

#[test]
fn each_code_is_explained_in_its_own_crate_and_nothing_else_is() {
    for catalogue in catalogues() {
        let mut declared: Vec<_> = catalogue.codes.iter().map(|code| code.id()).collect();
        let mut explained: Vec<_> = catalogue.explanations().map(|it| it.code).collect();
        declared.sort_unstable();
        explained.sort_unstable();
        assert_eq!(declared, explained, "see docs/explanations.md");
    }
}

#[test]
fn no_crate_and_no_page_is_left_out() {
    let (mut crates, mut pages) = (0, 0);
    for entry in fs::read_dir(repository("crates")).unwrap() {
        let sources = entry.unwrap().path().join("src");
        crates += usize::from(sources.join("codes.rs").exists());
        pages += fs::read_dir(sources.join("explanations")).map_or(0, Iterator::count);
    }
    assert_eq!(catalogues().count(), crates);
    assert_eq!(catalogues().map(|catalogue| catalogue.pages.len()).sum::<usize>(), pages);
}

#[test]
fn codes_are_unique_across_crates() {
    let mut seen = BTreeSet::new();
    for code in catalogues().flat_map(|catalogue| catalogue.codes) {
        assert!(seen.insert(code.id()), "{code} is declared twice");
    }
}

#[test]
fn each_explanation_is_in_both_languages_and_fits_a_terminal() {
    for explanation in catalogues().flat_map(Catalogue::explanations) {
        let code = explanation.code;
        for text in [&explanation.title, &explanation.reason] {
            let [english, spanish] = [Locale::English, Locale::Spanish].map(|it| text.get(it));
            assert!(!english.is_empty() && !spanish.is_empty() && english != spanish, "{code}");
            let mut lines = english.lines().chain(spanish.lines());
            assert!(lines.all(|line| line.chars().count() <= 80), "{code} has a long line");
        }
    }
}

#[test]
fn pages() {
    let (project, mut transcript) = (Project::new(&[]), String::new());
    for words in ["D0607", "D0010 --locale es", "D0308", "D0613", "D0005", "D0707", "D0399", "x"] {
        let ran = project.draco(&format!("explain {words}"));
        let _ = writeln!(
            transcript,
            "$ draco explain {words}\n{}{}[{}]\n",
            ran.out, ran.err, ran.status
        );
    }
    insta::assert_snapshot!(transcript);
}

#[test]
fn a_code_may_be_written_loosely() {
    let project = Project::new(&[]);
    let page = project.draco("explain D0301").out;
    assert!(page.starts_with("D0301: "));
    for code in ["d0301", "0301", "301", "D301", "DO3O1", "error[D0301]:"] {
        project.draco(&format!("explain {code}")).succeeds_with(&page);
    }
}

#[test]
fn without_a_code_all_are_listed_in_order() {
    let list = Project::new(&[]).draco("explain --locale es").out;
    assert_eq!(list.lines().count(), catalogues().flat_map(|catalogue| catalogue.codes).count());
    assert!(list.lines().is_sorted() && list.contains("\nD0601  División entre cero\n"));
}

#[cfg(target_os = "linux")]
#[test]
fn a_terminal_hears_once_of_the_command() {
    let project =
        Project::new(&[("a.djs", "var sobra; Print(1 / 0);"), ("b.djs", "Print(x + y);")]);
    let on_a_terminal = |words| {
        let line = format!("'{}' {words} --locale en", env!("CARGO_BIN_EXE_draco"));
        let mut script = std::process::Command::new("script");
        script.args(["-qc", &line, "/dev/null"]).current_dir(project.path(""));
        crate::support::finish(script, "").out
    };
    for (words, code) in
        [("run a.djs", "D0444"), ("check a.djs", "D0431"), ("check a.djs b.djs", "D0421")]
    {
        let shown = on_a_terminal(words);
        assert_eq!(shown.matches("draco explain").count(), 1, "{shown}");
        assert!(shown.contains(&format!("draco explain {code}")), "{shown}");
        assert!(!project.draco(words).err.contains("draco explain"));
    }
}

/// The commands of an example are for a Unix shell.
#[cfg(unix)]
mod examples {
    use std::collections::BTreeSet;
    use std::path::Path;
    use std::process::{Command, Stdio};
    use std::sync::Mutex;
    use std::{env, fs, thread};

    use draco_cli::catalogues;
    use draco_diagnostics::explanation::{Catalogue, Example, Explanation};

    use crate::support::{Project, next_line, wait};

    /// Codes that can only follow another, with that other.
    const FOLLOWERS: [(&str, &str); 1] = [("D0022", "D0510")];

    #[test]
    fn each_wrong_one_gives_its_code_alone_and_each_right_one_gives_none() {
        let queue = Mutex::new(catalogues().flat_map(Catalogue::explanations).collect::<Vec<_>>());
        let next = || queue.lock().unwrap().pop();
        let faults: String = thread::scope(|scope| {
            let work = || std::iter::from_fn(next).map(|it| faults(&it)).collect::<String>();
            [(); 4].map(|()| scope.spawn(work)).map(|thread| thread.join().unwrap()).concat()
        });
        assert!(faults.is_empty(), "{faults}");
    }

    fn faults(explanation: &Explanation) -> String {
        let code = explanation.code;
        let leaders = FOLLOWERS.iter().filter(|it| it.0 == code).map(|it| it.1);
        let mut faults = String::new();
        let (_, errors) = run(&explanation.wrong);
        if codes_in(&errors) != leaders.chain([code]).collect() {
            faults += &format!("the wrong example of {code} gives:\n{errors}\n");
        }
        let (status, errors) = run(&explanation.right);
        if status != 0 || !codes_in(&errors).is_empty() {
            faults += &format!("the right example of {code} ends with {status}:\n{errors}\n");
        }
        faults
    }

    fn codes_in(errors: &str) -> BTreeSet<&str> {
        let code = |line| str::split_once(line, "]: ")?.0.split_once('[').map(|(_, code)| code);
        errors.lines().filter(|line| !line.starts_with(' ')).filter_map(code).collect()
    }

    /// Gives its status and its standard error.
    fn run(example: &Example) -> (i32, String) {
        let project = Project::new(&[]);
        for (name, contents) in &example.files {
            project.write(name, contents.in_full());
        }
        project.write(".input", example.input.map(|it| it.in_full()).unwrap_or_default());
        let default = || format!("draco run {}", example.files[0].0);
        let commands = example.commands.map_or_else(default, str::to_owned);
        let interrupted = commands.strip_suffix("^C\n");

        let binaries = Path::new(env!("CARGO_BIN_EXE_draco")).parent().unwrap().display();
        let mut shell = Command::new("sh")
            .args(["-ec", &interrupted.map_or(commands.clone(), |it| format!("exec {it}"))])
            .current_dir(project.path(""))
            .env("PATH", format!("{binaries}:{}", env::var("PATH").unwrap()))
            .env("LC_ALL", "C")
            .stdin(fs::File::open(project.path(".input")).unwrap())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap();
        if interrupted.is_some() {
            next_line(&mut shell);
            Command::new("kill").args(["-INT", &shell.id().to_string()]).status().unwrap();
        }
        wait(&mut shell)
    }
}
