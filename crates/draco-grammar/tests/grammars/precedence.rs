//! A grammar and its parser take the same operators, and group them in the same way.

use draco_pipeline::Language;
use draco_trees::{postfix, read};

use crate::ebnf::{Grammar, Part, is_lexical};
use crate::recogniser::Recogniser;
use crate::support::lexicon;

/// Whether a rule gives a whole expression, around which parentheses change nothing.
fn is_level(rule: &str) -> bool {
    rule != "suffix" && !is_lexical(rule)
}

#[test]
fn every_pair_of_operators_groups_as_the_parser_has_it() {
    let mut failures = Vec::new();
    for language in Language::all().filter(|language| language.name() != "dasm") {
        let (grammar, lexicon) = (Grammar::of(language), lexicon(language));
        let mut signs_in = |pattern: &str| -> Vec<String> {
            let texts = lexicon.symbols.iter().map(|sign| pattern.replace('_', sign));
            let texts = texts.filter(|text| {
                let fits = Recogniser::new(&grammar, lexicon, text).read("expression").is_ok();
                let is_expression = parsed(language, &format!("z == ({text})")).is_some();
                failures.extend((fits != is_expression).then(|| format!("{language}: {text}")));
                fits
            });
            texts.collect()
        };
        let (infixes, prefixes, suffixes) = (signs_in("a _ b"), signs_in("_ c"), signs_in("d _"));
        assert!(infixes.len() >= 12 && !prefixes.is_empty(), "{language}");

        let mut texts = Vec::new();
        let operands = || infixes.iter().chain(&prefixes).chain(&suffixes).map(String::as_str);
        for outer in operands() {
            for hole in ["a", "b", "c", "d"].into_iter().filter(|&hole| outer.contains(hole)) {
                // Put in either side of an infix, an infix gives the same text.
                let inner = operands().filter(|inner| hole != "a" || !inner.contains('b'));
                texts.extend(inner.map(|inner| outer.replace(hole, inner)));
            }
            if lexicon.symbols.contains(&"?") {
                texts.push(format!("{outer} ? {outer} : x ? y : {outer}"));
            }
        }
        for text in texts {
            let mut recogniser = Recogniser::new(&grammar, lexicon, &text);
            let is_sentence = recogniser.read("expression").is_ok();
            let grouped =
                is_sentence.then(|| group(&mut recogniser, &Part::Rule("expression"), 0).0);
            let found = parsed(language, &text);
            let wanted = grouped.and_then(|grouped| parsed(language, &grouped));
            if found.is_some() != is_sentence || found != wanted {
                failures.push(format!("{language}: {text} is {found:?}, not {wanted:?}"));
            }
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

/// The postfix form that the parser gives an expression, unless it finds a fault.
fn parsed(language: Language, text: &str) -> Option<String> {
    let lone = read::expression("", text, language, false).unwrap();
    lone.tree.filter(|_| lone.diagnostics.is_empty()).map(|tree| postfix::form(&tree.nodes))
}

/// The longest text that a part reads from `at`, with parentheses around each operation; and its end.
fn group(recogniser: &mut Recogniser<'_>, part: &Part, at: usize) -> (String, usize) {
    let longest = |recogniser: &mut Recogniser<'_>, part: &Part, at| {
        recogniser.ends(part, at, false).pop_last()
    };
    match part {
        Part::Rule(name) if is_level(name) && *name != "operand" => {
            group(recogniser, &recogniser.grammar.rules[name], at)
        }
        Part::Choice(ways) => {
            let way = ways.iter().max_by_key(|way| longest(recogniser, way, at)).unwrap();
            group(recogniser, way, at)
        }
        Part::Sequence(parts) => {
            let (mut text, mut at) = (String::new(), at);
            for part in parts {
                let Part::Repeat(repeated) = part else {
                    let (more, end) = group(recogniser, part, at);
                    let is_whole = matches!(part, Part::Rule(name) if is_level(name));
                    text += &if is_whole { format!("({more})") } else { more };
                    at = end;
                    continue;
                };
                // What is repeated groups from the left.
                while longest(recogniser, repeated, at).is_some() {
                    let (more, end) = group(recogniser, repeated, at);
                    (text, at) = (format!("({text}{more})"), end);
                }
            }
            (text, at)
        }
        _ => {
            let end = longest(recogniser, part, at).unwrap();
            (recogniser.text[at..end].to_owned(), end)
        }
    }
}
