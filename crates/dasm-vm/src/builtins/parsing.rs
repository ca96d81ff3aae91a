//! From a text to the value that it spells. Spaces around the value do not count.

use super::calculator::{self, Value};
use super::strings::string;
use super::texts;
use crate::arithmetic::{LARGEST_DECIMAL, LARGEST_FINITE, long};
use crate::cell::Cell;
use crate::fault::{Fault, Trap, mention};
use crate::heap::Heap;
use crate::misuse::{Misuse, Spelling};

pub(super) fn whole(heap: &Heap, text: Cell) -> Result<Cell, Fault> {
    let number = |text: &str| text.trim().parse().ok().map(|it: i128| Cell::float(it as f64));
    long(parse(heap, text, Spelling::Whole, number)?)
}

pub(super) fn decimal(heap: &Heap, text: Cell) -> Result<Cell, Fault> {
    parse(heap, text, Spelling::Decimal, |text| number_within(text, LARGEST_FINITE))
}

/// Null spells nothing.
pub(super) fn is_decimal(heap: &Heap, text: Cell) -> Result<bool, Fault> {
    Ok(!text.is_zero() && number_within(&string(heap, text)?, LARGEST_DECIMAL).is_some())
}

/// The number that `text` spells, if it is no further from 0 than `largest`.
pub(super) fn number_within(text: &str, largest: f64) -> Option<Cell> {
    text.trim().parse().ok().filter(|it: &f64| it.abs() <= largest).map(Cell::float)
}

pub(super) fn character(heap: &Heap, text: Cell) -> Result<Cell, Fault> {
    parse(heap, text, Spelling::Character, |text| {
        // A space alone is a character too.
        let character: char = text.parse().or_else(|_| text.trim().parse()).ok()?;
        Some(Cell::int(character as i32))
    })
}

pub(super) fn truth(heap: &Heap, text: Cell, yes: Cell, no: Cell) -> Result<Cell, Fault> {
    let (yes, no) = (string(heap, yes)?, string(heap, no)?);
    let wanted = Spelling::Truth { yes: mention(&yes), no: mention(&no) };
    parse(heap, text, wanted, |text| {
        let found = [&no, &yes].iter().position(|word| word.eq_ignore_ascii_case(text.trim()));
        found.map(Cell::index)
    })
}

/// The operands are the text, the words for true and for false, and whether a text is wanted.
pub(super) fn calculate(heap: &mut Heap, operands: &[Cell]) -> Result<Cell, Trap> {
    let [source, yes, no] = [0, 1, 2].map(|index| string(heap, operands[index]));
    let (source, words) = (source?, [no?, yes?]);
    let value = calculator::evaluate(&source, &words)
        .filter(|value| matches!(value, Value::Text(_)) != operands[3].is_zero());
    texts::from_str(heap, &value.map_or(source, |value| value.shown(&words)))
}

fn parse(
    heap: &Heap,
    text: Cell,
    wanted: Spelling,
    value_of: impl FnOnce(&str) -> Option<Cell>,
) -> Result<Cell, Fault> {
    let text = string(heap, text)?;
    value_of(&text).ok_or_else(|| Misuse::BadText { text: mention(&text), wanted }.into())
}
