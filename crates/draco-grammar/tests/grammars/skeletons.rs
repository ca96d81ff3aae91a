//! The skeletons of the Insert menu.

use std::collections::HashSet;

use draco_diagnostics::Locale;
use draco_grammar::{Skeleton, skeletons};
use draco_pipeline::Language;

use crate::support::{complaints, keywords};

const LOCALES: [Locale; 2] = [Locale::English, Locale::Spanish];

/// What a skeleton is until its blanks are typed over.
fn filled(template: &str) -> String {
    let mut pieces = template.split("${");
    let start = pieces.next().unwrap().to_owned();
    pieces.fold(start, |text, piece| {
        let (blank, rest) = piece.split_once('}').unwrap();
        assert!(blank.parse::<u32>().is_err(), "`{blank}` would number a blank, not fill it");
        text + blank.split_once(':').map_or(blank, |(_, default)| default) + rest
    })
}

/// A program with a `…` where the skeleton belongs, unless that is in the language's `program`
/// skeleton, or at the top level for want of one.
fn surroundings(language: Language, key: &str) -> Option<&'static str> {
    let is_item = ["import", "structure", "class", "local_class", "function", "procedure"];
    Some(match (language.name(), key) {
        (_, "program") => "…",
        ("omedetou", _) if is_item.contains(&key) => "Start\n…\nFinish",
        ("omedetou", _) => "Start\nVoid Main() {\n…\n}\nFinish",
        _ if is_item.contains(&key) => "…",
        ("dpp", "case") => "vacio principal() { selecciona (x) {\n…\n} }",
        ("dpp", _) => "vacio principal() {\n…\n}",
        ("quetzal", "case") => "switch (x) {\n…\n}",
        ("quetzal", _) => "void main() {\n…\n}",
        ("armus", "field" | "method" | "void_method") => "publica clase A {\n…\n}",
        ("armus", "case") => "publica clase A { publica f[] { probar[x] {\n…\n} } }",
        ("armus", _) => "publica clase A { publica f[] {\n…\n} }",
        _ => return None,
    })
}

#[test]
fn each_parses_where_it_belongs() {
    for (language, locale) in Language::all().flat_map(|it| LOCALES.map(|locale| (it, locale))) {
        let all = skeletons(language, locale);
        let whole = all.iter().find(|it| it.key == "program" && it.template.contains("${}"));
        let usual = whole.map_or("…".into(), |it| filled(&it.template.replacen("${}", "…", 1)));
        for Skeleton { key, template, .. } in &all {
            let program =
                surroundings(language, key).unwrap_or(&usual).replace('…', &filled(template));
            assert_eq!(complaints(language, &program), None, "{program}");
        }
    }
}

#[test]
fn every_keyword_of_a_statement_is_in_one() {
    let values = "verdadero falso nulo true false null True False";
    let types = "decimal booleano caracter cadena byte real vacio Objeto double boolean char String \
                 float bool";
    let operations = "Diff Mult Div Mod Pot Lt Gt Lte Gte Eqz And Or Not";
    let others: Vec<_> = [values, types, operations].iter().flat_map(|it| it.split(' ')).collect();
    for language in Language::all() {
        let all = skeletons(language, Locale::English);
        let texts = all.iter().map(|skeleton| skeleton.template.as_str());
        let words: HashSet<_> =
            texts.flat_map(|it| it.split(|c: char| !c.is_alphabetic() && c != '_')).collect();
        for keyword in keywords(language).into_iter().filter(|it| !others.contains(it)) {
            assert!(words.contains(keyword), "{language} has no skeleton with {keyword}");
        }
    }
}

#[test]
fn a_variable_can_be_declared_without_a_value() {
    for language in Language::all().filter(|it| it.name() != "dasm") {
        let is_bare = |it: &Skeleton| it.template.trim_end_matches(';').ends_with(" ${name}");
        let all = skeletons(language, Locale::English);
        assert!(all.iter().any(|it| it.key != "object" && is_bare(it)), "{language}");
    }
}

#[test]
fn a_menu_keeps_its_groups_together_and_repeats_no_title() {
    for (language, locale) in Language::all().flat_map(|it| LOCALES.map(|locale| (it, locale))) {
        let all = skeletons(language, locale);
        assert!(all.is_sorted_by_key(|skeleton| skeleton.group), "{language}");
        let titles: HashSet<_> = all.iter().map(|skeleton| skeleton.title).collect();
        assert_eq!(titles.len(), all.len(), "{language}");
    }
}

#[test]
fn blanks_are_named_in_the_locale() {
    let repeat = |locale| skeletons(Language::named("td").unwrap(), locale).pop().unwrap();
    assert_eq!(repeat(Locale::English).template, "repetir ( ${count} ) veces\n{\n\t${}\n}");
    let Skeleton { group, title, template, .. } = repeat(Locale::Spanish);
    assert_eq!(template, "repetir ( ${cantidad} ) veces\n{\n\t${}\n}");
    assert_eq!((group.title(Locale::Spanish), title), ("Ciclos", "Repetir varias veces"));
}
