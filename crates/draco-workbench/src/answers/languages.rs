//! What the page is told of each language as it starts. The page itself knows none.

use draco_grammar::Skeleton;
use draco_pipeline::{Language, Locale};
use serde_json::{Value, json};

pub fn languages(locale: Locale) -> Value {
    let languages = Vec::from_iter(Language::all().map(|language| describe(language, locale)));
    json!({ "languages": languages, "notation": draco_grammar::notation(locale) })
}

fn describe(language: Language, locale: Locale) -> Value {
    let [opens, closes] = language.block_words();
    let skeleton = |Skeleton { group, title, template, .. }| {
        let group = group.title(locale);
        json!({ "group": group, "title": title, "template": template })
    };
    let skeletons = draco_grammar::skeletons(language, locale).into_iter().map(skeleton);
    json!({
        "title": language.to_string(),
        "extensions": language.extensions(),
        "compiled": language.is_compiled(),
        "traceable": draco_trace::is_traceable(language),
        "lineComment": language.line_comment(),
        "opens": opens,
        "closes": closes,
        "grammar": draco_grammar::ebnf(language),
        "skeletons": Vec::from_iter(skeletons),
    })
}
