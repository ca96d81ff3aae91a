//! The ordinary C at the head of a program: just the parts that it needs.
//!
//! In the files of `prelude/`, a part starts at a line `//# NAME`. It needs every part whose name
//! it mentions.

use std::collections::HashMap;
use std::fmt::Write;

use dasm_vm::arithmetic::LARGEST_DECIMAL;
use dasm_vm::number::MAX_PLACES;
use draco_diagnostics::Locale;
use draco_pipeline::stages::typed::Typed;

use super::writer::Writer;
use super::{MAX_STACK_CELLS, cases};
use crate::ir::Code;
use crate::problems::failures::{FAILURES, Failure};

const FILES: [&str; 6] = [
    include_str!("prelude/system.c"),
    include_str!("prelude/numbers.c"),
    include_str!("prelude/texts.c"),
    include_str!("prelude/random.c"),
    include_str!("prelude/input.c"),
    include_str!("prelude/calculator.c"),
];

/// The functions of C's library that take one number, each of which gets a part `math_NAME`.
/// Those that C need not round correctly are worked out in `long double`, and then nearly always are.
const MATHEMATICS: [(&str, &str); 9] = [
    ("sqrt", "sqrt"),
    ("trunc", "trunc"),
    ("sin", "(double)sinl"),
    ("cos", "(double)cosl"),
    ("tan", "(double)tanl"),
    ("atan", "(double)atanl"),
    ("log", "(double)logl"),
    ("log10", "(double)log10l"),
    ("exp", "(double)expl"),
];

pub(super) fn of(
    out: &Writer<'_>,
    code: &Code<'_>,
    typed: &Typed<'_>,
    seed: Option<u64>,
) -> String {
    let written = FILES.iter().flat_map(|file| file.split("//# ").skip(1));
    let mut parts: HashMap<_, _> = (written.filter_map(|part| part.split_once('\n')))
        .map(|(name, text)| (name.to_owned(), format!("{}\n", text.trim_end())))
        .collect();
    for failure in FAILURES {
        parts.insert(format!("fail_{}", failure.name), reporter(failure, out.locale));
    }
    for (name, function) in MATHEMATICS {
        let text = format!("void math_{name}(void) {{ RESULT = {function}(ARGUMENT(1)); }}\n");
        parts.insert(format!("math_{name}"), text);
    }
    let limits = [
        ("MAX_STACK_CELLS", MAX_STACK_CELLS as f64),
        ("MAX_PLACES", MAX_PLACES as f64),
        ("LARGEST_DECIMAL", LARGEST_DECIMAL),
    ];
    parts.extend(limits.map(|(name, it)| (name.to_owned(), format!("#define {name} {it}\n"))));
    if let Some(seed) = seed {
        parts.insert("SEED".to_owned(), format!("#define SEED {seed}ULL\n"));
    }
    if out.called.contains("push_recased") {
        parts.insert("case_runs".to_owned(), cases::table(code));
    }

    let mut text = String::new();
    if out.called.iter().any(|name| parts.contains_key(name)) {
        add("headers", &mut parts, &mut text);
        text += &file_name(typed);
    }
    out.called.iter().for_each(|name| add(name, &mut parts, &mut text));
    text
}

/// Moves a part to `text`, after those that it needs.
fn add(name: &str, parts: &mut HashMap<String, String>, text: &mut String) {
    let Some(part) = parts.remove(name) else { return };
    let code = part.split('"').step_by(2).flat_map(|it| it.split("/*").map(after_comment));
    for word in code.flat_map(|it| it.split(|it: char| !it.is_ascii_alphanumeric() && it != '_')) {
        add(word, parts, text);
    }
    *text += &part;
}

fn after_comment(text: &str) -> &str {
    text.split_once("*/").map_or(text, |(_, after)| after)
}

/// Defines the name of the source file to blame.
fn file_name(typed: &Typed<'_>) -> String {
    let names = typed.program.files.iter().map(|&file| string(typed.sources[file].name()));
    match &Vec::from_iter(names)[..] {
        [only] => format!("#define SOURCE {only}\n"),
        all => format!(
            "const char *sources[] = {{{}}};\n#define SOURCE sources[(int)file]\n",
            all.join(", ")
        ),
    }
}

fn reporter(failure: &Failure, locale: Locale) -> String {
    let (mut format, mut values) = (format!("error[{}]: ", failure.code), String::new());
    let mut characters = locale.pick(failure.english, failure.spanish).chars();
    while let Some(character) = characters.next() {
        let (conversion, open, close) = match character {
            '#' => ("%.16g", "", ""),
            '@' => ("%s", "mention(", ")"),
            _ => {
                format.push(character);
                continue;
            }
        };
        format += conversion;
        let _ = write!(values, ", {open}stack[{}]{close}", String::from_iter(characters.next()));
    }
    let (name, status) = (failure.name, failure.status());
    format!("void fail_{name}(void) {{ stop({status}, \"{format}\"{values}); }}\n")
}

/// A string literal of C.
fn string(text: &str) -> String {
    let escaped = text.bytes().map(|byte| match byte {
        b' '..=b'~' if !b"\"\\?*".contains(&byte) => char::from(byte).to_string(),
        _ => format!("\\{byte:03o}"),
    });
    format!("\"{}\"", String::from_iter(escaped))
}
