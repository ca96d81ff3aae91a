//! What a grammar makes, its parser reads; and what the parser reads, the grammar makes.

use std::fs;

use draco_pipeline::{Language, MemoryFiles, Options, check};
use walkdir::WalkDir;

use crate::ebnf::Grammar;
use crate::generator::Generator;
use crate::recogniser::Recogniser;
use crate::support::{complaints, has_manual, lexicon, repository};

fn setting(name: &str, default: u64) -> u64 {
    std::env::var(name).map_or(default, |value| value.parse().unwrap())
}

/// Armus has `para[…];`, but takes it for a slip if a block happens to follow.
fn is_deliberate(report: &str) -> bool {
    report.starts_with("error[D0234]") && report.contains("armus:") && report.contains("para [")
}

#[test]
fn sentences_of_every_alternative_parse() {
    let mut failures = Vec::new();
    for language in Language::all() {
        let grammar = Grammar::of(language);
        let mut generator = Generator::new(&grammar, lexicon(language), setting("DRACO_SEED", 1));
        let goals = generator.alternatives().repeat(setting("DRACO_CASES", 3) as usize);
        assert!(goals.len() > 50, "{language}");
        let mut report = |goal| {
            let mut tries = (0..5).map(|_| complaints(language, &generator.sentence(goal)));
            tries
                .find(|report| !report.as_deref().is_some_and(is_deliberate))
                .expect("none is fair")
        };
        let mut reports: Vec<_> = goals.into_iter().filter_map(&mut report).collect();
        reports.sort_by_key(String::len);
        failures.extend(reports.into_iter().take(5));
    }
    assert!(failures.is_empty(), "{}", failures.concat());
}

#[test]
fn every_faultless_test_program_is_a_sentence() {
    let entries = ["testdata", "examples"].into_iter().flat_map(|it| WalkDir::new(repository(it)));
    let paths: Vec<_> = entries.map(|entry| entry.unwrap().into_path()).collect();
    let mut files = MemoryFiles::new();
    for path in paths.iter().filter(|path| Language::of(path).is_some()) {
        files.insert(path, fs::read(path).unwrap());
    }
    let mut failures = Vec::new();
    for language in Language::all() {
        let (grammar, lexicon) = (Grammar::of(language), lexicon(language));
        let programs = paths.iter().filter(|path| Language::of(path) == Some(language));
        let outcomes = programs.map(|path| check(&files, [path], &Options::default()));
        let faultless: Vec<_> = outcomes.filter(|it| it.diagnostics().is_empty()).collect();
        assert!(faultless.len() >= 5 || !has_manual(language), "{language}");
        for (_, source) in faultless.iter().filter_map(|it| it.sources().iter().next()) {
            if let Err(rest) = Recogniser::new(&grammar, lexicon, source.text()).read(grammar.start)
            {
                failures.push(format!("{}: at {rest:.60}", source.name()));
            }
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}
