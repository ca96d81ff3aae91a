//! Changes to whole words and lines. A change of bytes nearly always makes a lexical or syntax
//! error, and what lies past the parser then goes unvisited.

use draco_syntax::scanner::is_word_part;
use fastrand::Rng;
use libfuzzer_sys::{fuzz_mutator, fuzzer_mutate};

const SIGNS: [&str; 14] =
    ["+", "-", "*", "/", "%", "^", "<", ">=", "==", "&&", "||", "=", ",", "."];

const NUMBERS: [&str; 12] = [
    "0",
    "1",
    "2",
    "-1",
    "0.5",
    "256",
    "46341",
    "2147483647",
    "2147483648",
    "-2147483648",
    "922337203685477",
    "9007199254740992",
];

fuzz_mutator!(|bytes: &mut [u8], size: usize, max_size: usize, seed: u32| {
    let mut rng = Rng::with_seed(seed.into());
    let text = str::from_utf8(&bytes[..size]).ok().filter(|text| !text.is_empty() && rng.bool());
    match text.map(|text| mutate(text, &mut rng)).filter(|text| text.len() <= max_size) {
        Some(text) => {
            bytes[..text.len()].copy_from_slice(text.as_bytes());
            text.len()
        }
        None => fuzzer_mutate(bytes, size, max_size),
    }
});

fn mutate(text: &str, rng: &mut Rng) -> String {
    if rng.u8(..4) == 0 { move_line(text, rng) } else { replace_word(text, rng) }
}

/// Deletes a line, copies it elsewhere, or both.
fn move_line(text: &str, rng: &mut Rng) -> String {
    let mut lines: Vec<_> = text.split_inclusive('\n').collect();
    let at = rng.usize(..lines.len());
    let (line, deletes) = (lines[at], rng.bool());
    if deletes {
        lines.remove(at);
    }
    if !deletes || rng.bool() {
        lines.insert(rng.usize(..=lines.len()), line);
    }
    lines.concat()
}

/// Puts in the place of a word, a number, a sign or a blank another of its kind.
fn replace_word(text: &str, rng: &mut Rng) -> String {
    let mut words = words(text);
    let at = rng.usize(..words.len());
    let is_name = |word: &&str| word.starts_with(char::is_alphabetic);
    let names: Vec<_> = words.iter().copied().filter(is_name).collect();
    let choices: &[&str] = match words[at] {
        " " | "\n" => &[" ", "\n", ""],
        word if word.starts_with(is_word_part) => {
            let changes_kind = rng.u8(..4) == 0;
            if is_name(&word) == changes_kind { &NUMBERS } else { &names }
        }
        word if SIGNS.contains(&word) => &SIGNS,
        _ => &["", "\n"],
    };
    words[at] = rng.choice(choices).unwrap_or(&"");
    words.concat()
}

/// Each run of letters and digits, and each other character.
fn words(mut text: &str) -> Vec<&str> {
    let mut words = Vec::new();
    while let Some(first) = text.chars().next() {
        let length = text.find(|next| !is_word_part(next)).unwrap_or(text.len());
        let word;
        (word, text) = text.split_at(length.max(first.len_utf8()));
        words.push(word);
    }
    words
}
