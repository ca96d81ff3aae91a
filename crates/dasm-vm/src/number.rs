//! Numbers as text. No number is ever printed with an exponent, and zero has no sign.

use std::fmt::Write;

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
