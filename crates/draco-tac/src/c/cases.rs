//! The table of letter cases for the prelude, with only the letters that a program can meet.

use std::collections::BTreeSet;

use draco_sema::rules::Operation;
use draco_sema::types::Type;

use crate::ir::{Code, Op, Value};

const RUNS_PER_LINE: usize = 3;

/// Unicode has no letter with a case beyond this.
const LAST_CASED: char = '\u{1E943}';

/// Letters a fixed step apart, whose other case is a fixed distance away.
struct Run {
    upwards: bool,
    first: u32,
    last: u32,
    step: u32,
    distance: i64,
    /// The further characters of a letter that becomes several, as `ß` does; or 0.
    more: [u32; 2],
}

pub(super) fn table(code: &Code<'_>) -> String {
    let (alphabet, mut runs) = (alphabet(code), Vec::new());
    for (operation, upwards) in [(Operation::LowerCase, false), (Operation::UpperCase, true)] {
        if code.instructions().any(|instruction| instruction.op == Op::Builtin(operation)) {
            alphabet.iter().for_each(|&letter| add(&mut runs, letter, upwards));
        }
    }
    let rows =
        runs.iter().map(|Run { upwards, first, last, step, distance, more: [second, third] }| {
            format!(
                "{{{}, {first}, {last}, {step}, {distance}, {second}, {third}}},",
                u8::from(*upwards)
            )
        });
    let rows = Vec::from_iter(rows);
    let lines = Vec::from_iter(rows.chunks(RUNS_PER_LINE).map(|line| line.join(" ")));
    format!(
        "const struct {{ int upwards, first, last, step, distance, second, third; }} case_runs[] = {{\n    {}\n}};\n",
        lines.join("\n    ")
    )
}

fn add(runs: &mut Vec<Run>, letter: char, upwards: bool) {
    let other = Vec::from_iter(recased(letter, upwards).map(u32::from));
    let code = u32::from(letter);
    if other == [code] {
        return;
    }
    let distance = i64::from(other[0]) - i64::from(code);
    let more = [1, 2].map(|index| other.get(index).copied().unwrap_or(0));
    match runs.last_mut() {
        Some(run)
            if (run.upwards, run.distance, run.more) == (upwards, distance, more)
                && (run.first == run.last || code - run.last == run.step) =>
        {
            (run.step, run.last) = (code - run.last, code);
        }
        _ => runs.push(Run { upwards, first: code, last: code, step: 1, distance, more }),
    }
}

/// Input can bring any character. Otherwise there are those of the literals, those that a number
/// can be turned into, and their other cases.
fn alphabet(code: &Code<'_>) -> Vec<char> {
    use Operation::{Argument, ReadFile, ReadLine};
    if code.instructions().any(|it| matches!(it.op, Op::Builtin(ReadLine | ReadFile | Argument))) {
        return ('\0'..=LAST_CASED).collect();
    }
    let mut pending: Vec<_> =
        code.texts.iter().flat_map(|text| text.chars()).chain('\0'..='ÿ').collect();
    for operand in code.instructions().flat_map(|instruction| &instruction.operands) {
        if let (Value::Number(number), Type::CHAR) = (operand.value, operand.ty) {
            pending.extend(char::from_u32(number as u32));
        }
    }
    let mut alphabet = BTreeSet::new();
    while let Some(letter) = pending.pop() {
        if alphabet.insert(letter) {
            pending.extend(recased(letter, true).chain(recased(letter, false)));
        }
    }
    alphabet.into_iter().collect()
}

fn recased(letter: char, upwards: bool) -> impl Iterator<Item = char> {
    let (upper, lower) =
        (upwards.then(|| letter.to_uppercase()), (!upwards).then(|| letter.to_lowercase()));
    upper.into_iter().flatten().chain(lower.into_iter().flatten())
}
