//! Runs the examples in the README and `docs/`. `docs/architecture.md` tells what each tag asks for.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::thread;

use draco_driver::Language;
use pulldown_cmark::{CodeBlockKind, Event, Parser, Tag, TagEnd};

use crate::support::{Project, Ran, finish, repository};

/// Tags of what is not an example, or is run by other tests.
const NOT_RUN: [&str; 10] =
    ["text", "js", "json", "ebnf", "lua", "toml", "markdown", "rust", "c", "csv"];

/// Commands that do not end by themselves.
const SERVERS: [&str; 2] = ["draco ide", "draco lsp"];

struct Block {
    words: Vec<String>,
    text: String,
}

#[test]
fn the_examples_in_the_docs_do_what_they_say() {
    let runs: Vec<_> =
        pages().into_iter().map(|page| thread::spawn(move || run_page(&page))).collect();
    let counts: Vec<_> = runs.into_iter().map(|run| run.join().ok()).collect();
    let ran = counts.into_iter().sum::<Option<usize>>().expect("an example failed");
    assert!(ran >= 30, "only {ran} examples were found");
}

/// Gives the number of its examples.
fn run_page(page: &Path) -> usize {
    let mut ran = 0;
    let project = Project::new(&[]);
    for example in fs::read_dir(repository("examples")).unwrap().map(Result::unwrap) {
        let name = format!("examples/{}", example.file_name().display());
        project.write(&name, fs::read(example.path()).unwrap());
    }
    let blocks = blocks(&fs::read_to_string(page).unwrap());
    for block in &blocks {
        block.name().inspect(|name| project.write(name, &block.text));
    }
    for (index, block) in blocks.iter().enumerate() {
        let context = format!("{}:\n{}", page.display(), block.text);
        match block.tag() {
            "sh" | "console" => run_commands(&project, block, &context),
            tag if block.is_program() => {
                let name = block.name().map_or(format!("example.{tag}"), str::to_owned);
                run_program(&project, &name, block, &blocks[index + 1..], &context);
            }
            "input" | "output" => continue,
            tag if NOT_RUN.contains(&tag) => continue,
            tag => panic!("unknown tag `{tag}` in {context}"),
        }
        ran += 1;
    }
    ran
}

#[test]
fn every_link_in_the_docs_leads_somewhere() {
    for page in pages() {
        for event in Parser::new(&fs::read_to_string(&page).unwrap()) {
            if let Event::Start(Tag::Link { dest_url, .. } | Tag::Image { dest_url, .. }) = event
                && !dest_url.contains("://")
            {
                let (file, anchor) = dest_url.split_once('#').unwrap_or((&dest_url, ""));
                let target = if file.is_empty() { page.clone() } else { page.with_file_name(file) };
                let leads = target.exists() && (anchor.is_empty() || has_heading(&target, anchor));
                assert!(leads, "{}: {dest_url}", page.display());
            }
        }
    }
}

fn pages() -> Vec<PathBuf> {
    let paths = fs::read_dir(repository("docs")).unwrap().map(|entry| entry.unwrap().path());
    paths.filter(|path| path.is_file()).chain([repository("README.md")]).collect()
}

fn has_heading(page: &Path, anchor: &str) -> bool {
    let text = fs::read_to_string(page).unwrap().to_lowercase();
    text.lines().filter(|line| line.starts_with('#')).any(|line| {
        let mut slug = line.trim_start_matches(['#', ' ']).replace(' ', "-");
        slug.retain(|it| it.is_alphanumeric() || it == '-' || it == '_');
        slug == anchor
    })
}

fn blocks(page: &str) -> Vec<Block> {
    let (mut blocks, mut open) = (Vec::new(), None);
    for event in Parser::new(page) {
        match event {
            Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(info))) => {
                let words = info.split_whitespace().map(str::to_owned).collect();
                open = Some(Block { words, text: String::new() });
            }
            Event::Text(text) => open.iter_mut().for_each(|block| block.text += &text),
            Event::End(TagEnd::CodeBlock) => blocks.extend(open.take()),
            _ => {}
        }
    }
    blocks
}

impl Block {
    fn tag(&self) -> &str {
        self.words.first().map_or("", String::as_str)
    }

    fn name(&self) -> Option<&str> {
        self.words.iter().map(String::as_str).find(|word| word.contains('.'))
    }

    fn says(&self, word: &str) -> bool {
        self.words.iter().any(|it| it == word)
    }

    fn is_program(&self) -> bool {
        Language::of(Path::new(&format!("a.{}", self.tag()))).is_some()
    }
}

fn run_program(project: &Project, name: &str, program: &Block, later: &[Block], context: &str) {
    let attached = |tag| {
        let mut blocks = later.iter().take_while(|it| matches!(it.tag(), "input" | "output"));
        blocks.find(|block| block.tag() == tag).map(|block| block.text.as_str())
    };
    project.write(name, &program.text);
    let verb = if program.says("part") { "check" } else { "run" };
    let ran = finish(project.command(&format!("{verb} {name}")), attached("input").unwrap_or(""));
    let statuses: &[i32] = if program.says("wrong") { &[1, 3] } else { &[0] };
    assert!(statuses.contains(&ran.status), "{context}{ran:?}");
    if let Some(output) = attached("output") {
        assert_eq!(ran.out.trim_end(), output.trim_end(), "{context}");
    }
}

fn run_commands(project: &Project, block: &Block, context: &str) {
    let mut commands: Vec<(&str, Vec<&str>)> = Vec::new();
    for line in block.text.lines() {
        match line.strip_prefix("$ ").or((block.tag() == "sh").then_some(line)) {
            Some(command) => commands.push((command, Vec::new())),
            None => commands.last_mut().expect(context).1.push(line.trim_end()),
        }
    }
    for (line, shown) in commands {
        let (line, comment) = line.split_once(" #").unwrap_or((line, ""));
        let calls_draco = line.split('|').any(|command| command.trim_start().starts_with("draco "));
        if block.tag() == "sh" && !calls_draco {
            continue;
        }
        let is_server = SERVERS.iter().any(|server| line.starts_with(server));
        let ran = shell(project, &format!("{line}{}", if is_server { " --help" } else { "" }));
        let stated = comment.split_once("status ").or(comment.split_once("estado "));
        let status = stated.map_or("0", |(_, rest)| &rest[..1]);
        assert_eq!(ran.status.to_string(), status, "`{line}` in {context}{ran:?}");
        let printed: Vec<_> = ran.out.lines().map(str::trim_end).collect();
        assert!(block.tag() == "sh" || matches(&shown, &printed), "{context}{}", ran.out);
    }
}

fn shell(project: &Project, line: &str) -> Ran {
    let mut command = Command::new("sh");
    command.arg("-c").arg(format!("draco() {{ \"$DRACO\" \"$@\"; }}; {line}"));
    command.current_dir(project.path("")).env("HOME", project.path("")).env("LC_ALL", "C");
    command.env("DRACO", env!("CARGO_BIN_EXE_draco")).env("SOURCE_DATE_EPOCH", "1700000000");
    finish(command, "")
}

/// A line `...` stands for any lines.
fn matches(shown: &[&str], printed: &[&str]) -> bool {
    match shown {
        [] => printed.is_empty(),
        [dots, rest @ ..] if dots.trim() == "..." => {
            (0..=printed.len()).any(|skipped| matches(rest, &printed[skipped..]))
        }
        [line, rest @ ..] => printed.first() == Some(line) && matches(rest, &printed[1..]),
    }
}
