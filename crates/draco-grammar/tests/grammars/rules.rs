//! What can be told of a grammar by reading it.

use std::collections::BTreeSet;
use std::fs;

use draco_pipeline::Language;

use crate::ebnf::{Grammar, Part};
use crate::support::{has_manual, keywords, lexicon, repository};

#[test]
fn the_docs_show_the_same_text() {
    let docs = fs::read_to_string(repository("docs/grammars.md")).unwrap();
    let documented: Vec<_> = Language::all().filter(|&it| has_manual(it)).collect();
    for &language in &documented {
        let section = format!("## {language}\n\n```ebnf\n{}```\n", draco_grammar::ebnf(language));
        assert!(docs.contains(&section), "docs/grammars.md lacks the grammar of {language}");
    }
    assert_eq!(docs.matches("```ebnf").count(), documented.len());
}

#[test]
fn every_rule_is_defined_and_reachable() {
    for language in Language::all() {
        let Grammar { start, rules } = Grammar::of(language);
        let (mut reached, mut waiting) = (BTreeSet::from([start]), vec![start]);
        while let Some(name) = waiting.pop() {
            let rule = rules.get(name).unwrap_or_else(|| panic!("{language} lacks {name}"));
            waiting.extend(rule.all().into_iter().filter_map(|part| match *part {
                Part::Rule(used) => reached.insert(used).then_some(used),
                _ => None,
            }));
        }
        assert_eq!(reached, rules.into_keys().collect(), "{language}");
    }
}

#[test]
fn every_keyword_is_in_its_grammar() {
    for language in Language::all() {
        let grammar = Grammar::of(language);
        let parts = grammar.parts();
        // An accent that is stored apart from its letter looks the same as one that is not.
        let aliases = lexicon(language).aliases.iter().map(|&(alias, _)| alias);
        for word in aliases.filter(|it| !it.contains('\u{301}')).chain(keywords(language)) {
            let is_word = |part: &&Part| matches!(part, Part::Terminal(text) if text == word);
            assert!(parts.iter().any(is_word), "{language} lacks {word}");
        }
    }
}
