//! Damages every test program, a token at a time. `docs/fuzzing.md` tells what is demanded, and
//! which variables widen the search.

// The programs are read from the disk, and then served from memory.
#![allow(clippy::disallowed_methods)]

use std::env;
use std::fmt::Write;
use std::fs;
use std::ops::Range;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::{Path, PathBuf};

use draco_diagnostics::decode;
use draco_driver::{
    Diagnostic, Language, Locale, MemoryFiles, Options, Outcome, Source, Sources, check, compile,
};
use draco_syntax::scanner::scan;
use fastrand::Rng;
use walkdir::WalkDir;

/// How many tokens of each program each test damages, unless it is asked to damage all.
const SAMPLE: usize = 3;

/// These lose every sign in turn on every run. Between them they use every construct, and every
/// layout that has misled the repair of brackets.
const THOROUGH: [&str; 20] = [
    "armus/control.acl",
    "armus/manual.acl",
    "armus/sorted_objects.acl",
    "dpp/scopes.dpp",
    "dpp/variables.dpp",
    "examples/colores.dpp",
    "examples/inventario.qz",
    "examples/mandelbrot.dpp",
    "omedetou/functions.ome",
    "omedetou/manual.ome",
    "omedetou/objects.ome",
    "omedetou/operators.ome",
    "quetzal/control.qz",
    "quetzal/functions.qz",
    "quetzal/stack.qz",
    "quetzal/structs.qz",
    "quetzal/switch_scope.qz",
    "students/cajero.dpp",
    "students/tablero.djs",
    "testdesk/statements.td",
];

#[test]
fn no_deletion_swap_or_truncation_panics() {
    let (mut tally, mut rng) = (Tally::default(), rng());
    for mut program in programs() {
        for at in sample((0..program.tokens.len()).collect(), &mut rng) {
            let other = rng.usize(..program.tokens.len());
            let (token, text) = (program.tokens[at].clone(), &program.text);
            let middle = text.floor_char_boundary(token.start.midpoint(token.end));
            for (damage, text) in [
                ("deleted", program.without(at)),
                ("swapped with the next", program.swapped(at, (at + 1) % program.tokens.len())),
                ("swapped with another", program.swapped(at, other)),
                ("cut off in the middle", text[..middle].to_owned()),
                ("made the first", text[token.start..].to_owned()),
            ] {
                let survives = catch_unwind(AssertUnwindSafe(|| program.compile_and_show(&text)));
                tally.note(survives.is_ok(), || format!("{} {damage}", program.describe(at)));
            }
        }
    }
    tally.conclude();
}

#[test]
fn deleting_a_semicolon_or_a_bracket_gives_one_error_near_it() {
    delete_signs(programs(), Program::is_near);
}

/// Nothing then tells which block a missing brace belongs to, so the error may be anywhere.
#[test]
fn it_is_still_one_error_without_indentation() {
    delete_signs(programs().into_iter().map(Program::unindented), |_, _, _| true);
}

fn delete_signs(
    programs: impl IntoIterator<Item = Program>,
    is_well_placed: fn(&Program, &Diagnostic, usize) -> bool,
) {
    let (mut tally, mut rng) = (Tally::default(), rng());
    for mut program in programs {
        if !errors(&program.check(&program.text.clone())).is_empty() {
            continue;
        }
        let is_sign =
            |&at: &usize| matches!(program.token(at), ";" | "(" | ")" | "[" | "]" | "{" | "}");
        let signs = (0..program.tokens.len()).filter(is_sign).collect();
        let is_thorough = THOROUGH.iter().any(|name| program.path.ends_with(name));
        for at in if is_thorough { signs } else { sample(signs, &mut rng) } {
            let outcome = program.check(&program.without(at));
            let is_right = match errors(&outcome)[..] {
                [] => program.can_spare(at) && program.keeps_its_code_without(at),
                [error] => is_well_placed(&program, error, at),
                _ => false,
            };
            tally.spared += usize::from(errors(&outcome).is_empty());
            let shown = || outcome.report(Locale::English).to_terminal(false);
            tally.note(is_right, || format!("{} deleted\n{}", program.describe(at), shown()));
        }
    }
    tally.conclude();
}

fn errors(outcome: &Outcome) -> Vec<&Diagnostic> {
    outcome.diagnostics().iter().filter(|it| it.is_error()).collect()
}

struct Program {
    path: PathBuf,
    /// Those of its folder and below, which it may import.
    files: MemoryFiles,
    text: String,
    tokens: Vec<Range<usize>>,
}

impl Program {
    fn new(path: PathBuf, files: MemoryFiles, text: String) -> Self {
        let mut sources = Sources::new();
        let file = sources.add(Source::new("", text));
        let text = sources[file].text();
        let spans: Vec<_> = match Language::of(&path).unwrap().lexicon() {
            Some(lexicon) => scan(&sources, file, lexicon, &mut Vec::new())
                .list
                .iter()
                .map(|it| it.span)
                .collect(),
            None => dasm_syntax::lexer::lex(text, file).tokens.iter().map(|it| it.span).collect(),
        };
        let tokens = spans.iter().map(|span| span.range()).filter(|it| !it.is_empty()).collect();
        Self { path, files, text: text.to_owned(), tokens }
    }

    fn unindented(self) -> Self {
        let lines: Vec<_> = self.text.lines().map(str::trim_start).collect();
        let text = lines.join("\n");
        Self::new(self.path, self.files, text)
    }

    /// The text of a token; empty past either end.
    fn token(&self, at: usize) -> &str {
        self.tokens.get(at).map_or("", |token| &self.text[token.clone()])
    }

    /// Blanks take its place, so that its neighbours stay apart and nothing moves.
    fn without(&self, at: usize) -> String {
        let mut text = self.text.clone();
        text.replace_range(self.tokens[at].clone(), &" ".repeat(self.tokens[at].len()));
        text
    }

    fn swapped(&self, one: usize, other: usize) -> String {
        let (first, last) = (one.min(other), one.max(other));
        let mut text = self.text.clone();
        text.replace_range(self.tokens[last].clone(), self.token(first));
        text.replace_range(self.tokens[first].clone(), self.token(last));
        text
    }

    fn check(&mut self, text: &str) -> Outcome {
        self.files.insert(&self.path, text);
        check(&self.files, [&self.path], &Options::default())
    }

    fn compile_and_show(&mut self, text: &str) {
        self.files.insert(&self.path, text);
        let (program, outcome) = compile(&self.files, &self.path, &Options::default());
        assert_eq!(program.is_some(), errors(&outcome).is_empty());
        outcome.report(Locale::Spanish).to_terminal(false);
    }

    /// Whether the language's manual lets this token be left out.
    fn can_spare(&self, at: usize) -> bool {
        let [previous, token, next] = [at.wrapping_sub(1), at, at + 1].map(|at| self.token(at));
        let ends_line = next.is_empty() || self.line(at) < self.line(at + 1);
        token == ";"
            && match Language::of(&self.path).unwrap().name() {
                // After a structure.
                "dpp" => previous == "}",
                // After a structure, or after its last field.
                "quetzal" => previous == "}" || next == "}",
                // After a block, or after a call that nothing follows.
                "dracoscript" => previous == "}" || (previous == ")" && (ends_line || next == "}")),
                _ => false,
            }
    }

    /// Shows that a program which draws no error has not been misread. A page has no DASM to show.
    fn keeps_its_code_without(&mut self, at: usize) -> bool {
        let [whole, damaged] = [self.text.clone(), self.without(at)].map(|text| {
            self.files.insert(&self.path, text);
            let dasm = compile(&self.files, &self.path, &Options::default()).0.unwrap().to_dasm();
            let instructions = dasm.iter().flat_map(|dasm| dasm.lines());
            instructions.filter_map(|line| line.split("//").next()).collect::<String>()
        });
        whole == damaged
    }

    /// Whether an error marks the line of a token, or that of a token beside it.
    fn is_near(&self, error: &Diagnostic, at: usize) -> bool {
        let near = self.line(at.saturating_sub(1))..=self.line((at + 1).min(self.tokens.len() - 1));
        error.labels().iter().any(|label| near.contains(&self.line_at(label.span().start())))
    }

    fn line(&self, at: usize) -> usize {
        self.line_at(self.tokens[at].start)
    }

    fn line_at(&self, offset: usize) -> usize {
        self.text.bytes().take(offset).filter(|&byte| byte == b'\n').count() + 1
    }

    fn describe(&self, at: usize) -> String {
        let line_start = self.text[..self.tokens[at].start].rfind('\n').map_or(0, |end| end + 1);
        let column = self.text[line_start..self.tokens[at].start].chars().count() + 1;
        format!("{}:{}:{column}: `{}`", self.path.display(), self.line(at), self.token(at))
    }
}

fn programs() -> Vec<Program> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let folders = match env::var_os("DRACO_PROGRAMS") {
        Some(folders) => env::split_paths(&folders).map(|folder| root.join(folder)).collect(),
        None => ["testdata", "examples", "bench"].map(|folder| root.join(folder)).to_vec(),
    };
    let paths = folders.iter().flat_map(|folder| files_below(&folder.canonicalize().unwrap()));
    let programs = paths.filter(|path| Language::of(path).is_some()).map(|path| {
        let mut files = MemoryFiles::new();
        for neighbour in files_below(path.parent().unwrap()) {
            if Language::of(&neighbour).is_some() {
                files.insert(&neighbour, fs::read(&neighbour).unwrap());
            }
        }
        let text = decode(&fs::read(&path).unwrap()).unwrap().0;
        Program::new(path, files, text)
    });
    programs.collect()
}

fn files_below(folder: &Path) -> Vec<PathBuf> {
    let entries = WalkDir::new(folder).sort_by_file_name().into_iter().map(Result::unwrap);
    entries.filter(|entry| entry.file_type().is_file()).map(|entry| entry.into_path()).collect()
}

fn rng() -> Rng {
    Rng::with_seed(env::var("DRACO_SEED").map_or(0, |seed| seed.parse().unwrap()))
}

fn sample(mut all: Vec<usize>, rng: &mut Rng) -> Vec<usize> {
    if env::var_os("DRACO_EXHAUSTIVE").is_none() {
        rng.shuffle(&mut all);
        all.truncate(SAMPLE);
    }
    all
}

/// Collects the failures, so that one run shows them all.
#[derive(Default)]
struct Tally {
    tried: usize,
    /// Those that were still right after losing a sign.
    spared: usize,
    failed: usize,
    report: String,
}

impl Tally {
    fn note(&mut self, is_right: bool, describe: impl FnOnce() -> String) {
        self.tried += 1;
        if !is_right {
            self.failed += 1;
            _ = writeln!(self.report, "== {}", describe());
        }
    }

    #[expect(clippy::print_stdout, reason = "the test harness shows it on request")]
    fn conclude(self) {
        println!("{} damaged programs; {} could spare the sign", self.tried, self.spared);
        assert!(self.tried > 0, "there is nothing to damage");
        assert!(self.failed == 0, "{} of {} failed:\n{}", self.failed, self.tried, self.report);
    }
}
