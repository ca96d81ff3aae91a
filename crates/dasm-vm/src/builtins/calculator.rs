//! Works out a constant expression that was typed as input, such as `2 + 3 * 4`.
//!
//! Two whole numbers give a whole number, `+` joins a text to anything, and the signs are C's, with
//! `^` for a power.

use std::cmp::Ordering;

use crate::arithmetic::{power, remainder};
use crate::number;

/// The most parentheses, signs and powers that may be open at once.
const MAX_NESTING: usize = 64;

/// With their priorities. A sign comes before any other that it starts with.
const SIGNS: [(&str, u8); 14] = [
    ("||", 1),
    ("&&", 2),
    ("==", 3),
    ("!=", 3),
    ("<=", 3),
    (">=", 3),
    ("<", 3),
    (">", 3),
    ("+", 4),
    ("-", 4),
    ("*", 5),
    ("/", 5),
    ("%", 5),
    ("^", POWER),
];
const POWER: u8 = 6;

/// The words for false and for true.
type Words = [String; 2];

#[derive(Debug, PartialEq)]
pub(super) enum Value {
    Whole(i64),
    Decimal(f64),
    Truth(bool),
    Text(String),
}

/// `None` if `source` is no expression, or has no value.
pub(super) fn evaluate(source: &str, words: &Words) -> Option<Value> {
    let mut reader = Reader { rest: source, words };
    let value = reader.expression(0, 0)?;
    reader.rest.trim().is_empty().then_some(value)
}

struct Reader<'a> {
    rest: &'a str,
    words: &'a Words,
}

impl Reader<'_> {
    /// Reads on for as long as the signs have more priority than `above`.
    fn expression(&mut self, above: u8, nesting: usize) -> Option<Value> {
        let mut left = self.operand(nesting)?;
        while let Some(&(sign, priority)) =
            SIGNS.iter().find(|&&(sign, priority)| priority > above && self.takes(sign))
        {
            let right = self.expression(priority.min(POWER - 1), nesting + 1)?;
            left = match (sign, left, right) {
                ("+", left @ Value::Text(_), right) | ("+", left, right @ Value::Text(_)) => {
                    Value::Text(left.shown(self.words) + &right.shown(self.words))
                }
                (_, left, right) => apply(sign, &left, &right)?,
            };
        }
        Some(left)
    }

    fn operand(&mut self, nesting: usize) -> Option<Value> {
        if nesting > MAX_NESTING {
            None
        } else if self.takes("(") {
            self.expression(0, nesting + 1).filter(|_| self.takes(")"))
        } else if self.takes("-") {
            apply("-", &Value::Whole(0), &self.expression(POWER - 1, nesting + 1)?)
        } else if self.takes("!") {
            apply("==", &Value::Truth(false), &self.operand(nesting + 1)?)
        } else if self.takes("\"") {
            let text;
            (text, self.rest) = self.rest.split_once('"')?;
            Some(Value::Text(text.to_owned()))
        } else {
            self.literal()
        }
    }

    fn literal(&mut self) -> Option<Value> {
        let end = self.rest.find(|it: char| !it.is_alphanumeric() && it != '.');
        let word;
        (word, self.rest) = self.rest.split_at(end.unwrap_or(self.rest.len()));
        if let Some(truth) = self.words.iter().position(|known| known == word) {
            return Some(Value::Truth(truth == 1));
        }
        word.parse().ok().map(Value::Whole).or_else(|| decimal(word.parse().ok()?))
    }

    fn takes(&mut self, sign: &str) -> bool {
        self.rest = self.rest.trim_start();
        self.rest.strip_prefix(sign).map(|rest| self.rest = rest).is_some()
    }
}

fn apply(sign: &str, left: &Value, right: &Value) -> Option<Value> {
    let holds = |test: fn(Ordering) -> bool| left.order(right).map(test).map(Value::Truth);
    match (sign, left, right) {
        ("&&", &Value::Truth(a), &Value::Truth(b)) => Some(Value::Truth(a && b)),
        ("||", &Value::Truth(a), &Value::Truth(b)) => Some(Value::Truth(a || b)),
        ("==", ..) => holds(Ordering::is_eq),
        ("!=", ..) => holds(Ordering::is_ne),
        ("<", ..) => holds(Ordering::is_lt),
        ("<=", ..) => holds(Ordering::is_le),
        (">", ..) => holds(Ordering::is_gt),
        (">=", ..) => holds(Ordering::is_ge),
        (_, &Value::Whole(a), &Value::Whole(b)) => of_wholes(sign, a, b).map(Value::Whole),
        _ => decimal(of_decimals(sign, left.number()?, right.number()?)?),
    }
}

fn of_wholes(sign: &str, a: i64, b: i64) -> Option<i64> {
    match sign {
        "+" => a.checked_add(b),
        "-" => a.checked_sub(b),
        "*" => a.checked_mul(b),
        "/" => a.checked_div(b),
        "%" => a.checked_rem(b),
        "^" => a.checked_pow(b.try_into().ok()?),
        _ => None,
    }
}

fn of_decimals(sign: &str, a: f64, b: f64) -> Option<f64> {
    Some(match sign {
        "+" => a + b,
        "-" => a - b,
        "*" => a * b,
        "/" => a / b,
        "%" => remainder(a, b),
        "^" => power(a, b),
        _ => return None,
    })
}

fn decimal(number: f64) -> Option<Value> {
    number.is_finite().then_some(Value::Decimal(number))
}

impl Value {
    pub(super) fn shown(self, words: &Words) -> String {
        match self {
            Self::Whole(whole) => whole.to_string(),
            Self::Decimal(decimal) => {
                let mut text = String::new();
                number::write_decimal(&mut text, decimal);
                text
            }
            Self::Truth(truth) => words[usize::from(truth)].clone(),
            Self::Text(text) => text,
        }
    }

    fn number(&self) -> Option<f64> {
        match *self {
            Self::Whole(whole) => Some(whole as f64),
            Self::Decimal(decimal) => Some(decimal),
            Self::Truth(_) | Self::Text(_) => None,
        }
    }

    fn order(&self, other: &Self) -> Option<Ordering> {
        match (self, other) {
            (Self::Truth(a), Self::Truth(b)) => Some(a.cmp(b)),
            (Self::Text(a), Self::Text(b)) => Some(a.cmp(b)),
            _ => self.number()?.partial_cmp(&other.number()?),
        }
    }
}

#[cfg(test)]
mod tests {
    fn calculate(source: &str) -> Option<String> {
        let words = ["no".to_owned(), "sí".to_owned()];
        super::evaluate(source, &words).map(|value| value.shown(&words))
    }

    #[test]
    fn constant_expressions_have_values() {
        let cases = [
            (" 2+3 * 4 ", "14"),
            ("10 - 4 - 3", "3"),
            ("-7 / 2", "-3"),
            ("7 / 2.0", "3.5"),
            ("2 ^ 3 ^ 2", "512"),
            ("-2 ^ 2", "-4"),
            ("(1 + 2) % 2 == 1 && !no", "sí"),
            ("1 >= 2 || \"a\" > \"b\"", "no"),
            ("\"x \" + 1 + 2.0 + sí", "x 12.0sí"),
        ];
        for (source, value) in cases {
            assert_eq!(calculate(source).as_deref(), Some(value), "{source}");
        }
    }

    #[test]
    fn anything_else_has_none() {
        let deep = "(".repeat(100_000);
        for source in [
            "", "x", "1 +", "1 2", "(1", "1 / 0", "1.0 % 0", "2 ^ 99", "sí + 1", "inf", "\"a",
            &deep,
        ] {
            assert_eq!(calculate(source), None, "{source}");
        }
    }
}
