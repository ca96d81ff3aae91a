//! Numbers as text. No number is ever printed with an exponent, and zero has no sign.

use std::fmt::Write;
use std::iter;

/// The most decimal places that a number may be given. None prints with more than 324.
pub const MAX_PLACES: usize = 1000;

/// Appends the shortest digits that give `value` back, with no fraction if it is whole: `5`, `3.5`.
pub fn write_plain(out: &mut String, value: f64) {
    let whole = value as i64;
    if whole as f64 == value && whole.unsigned_abs() <= 1 << 53 {
        out.push_str(itoa::Buffer::new().format(whole));
    } else {
        let _ = write!(out, "{value}");
    }
}

/// Appends `value` as `"%f"` prints it: like [`write_plain`], but `5.0`.
pub fn write_decimal(out: &mut String, value: f64) {
    write_plain(out, value);
    if value.fract() == 0.0 {
        out.push_str(".0");
    }
}

/// `value` with exactly so many decimal places. What is rounded is the digits that print for it, and
/// not its binary value, which for 2.675 lies a little lower. Halves go away from zero.
pub(crate) fn with_places(value: f64, places: usize) -> String {
    let mut shown = String::new();
    write_plain(&mut shown, value.abs());
    let (whole, fraction) = shown.split_once('.').unwrap_or((&shown, ""));
    let mut fraction = fraction.chars().chain(iter::repeat('0'));
    let mut digits = Vec::from_iter(whole.chars().chain(fraction.by_ref().take(places)));
    if fraction.next() >= Some('5') {
        let last = digits.iter().rposition(|&digit| digit != '9');
        digits[last.map_or(0, |last| last + 1)..].fill('0');
        match last {
            Some(last) => digits[last] = char::from(digits[last] as u8 + 1),
            None => digits.insert(0, '1'),
        }
    }
    let is_negative = value < 0.0 && digits.iter().any(|&digit| digit != '0');
    if places > 0 {
        digits.insert(digits.len() - places, '.');
    }
    is_negative.then_some('-').into_iter().chain(digits).collect()
}

/// `value` for a message, where 300 digits would help nobody.
pub(crate) fn brief(value: f64) -> String {
    if value.abs() >= 1e21 {
        return format!("{value:.3e}");
    }
    let mut text = String::new();
    write_plain(&mut text, value);
    text
}

#[cfg(test)]
mod tests {
    #[test]
    fn decimals_print_their_shortest_digits() {
        let cases = [
            (0.1 + 0.2, "0.30000000000000004"),
            (-0.0, "0.0"),
            (-4.0, "-4.0"),
            (1e-7, "0.0000001"),
            (1e22, "10000000000000000000000.0"),
            (f64::INFINITY, "inf"),
        ];
        for (value, expected) in cases {
            let mut text = String::new();
            super::write_decimal(&mut text, value);
            assert_eq!(text, expected);
        }
    }
}
