//! Whether what a student wrote, and a spreadsheet then rewrote, is a given value.

use draco_diagnostics::spelling::visible;
use unicode_normalization::UnicodeNormalization;

use super::headings::folded;
use super::mojibake;

/// A language's words for true and false.
pub(super) type Truths = [&'static str; 2];

/// What else students and spreadsheets write for the two.
const TRUTHS: [&[&str]; 2] = [
    &["verdadero", "true", "v", "t", "si", "yes", "cierto", "1"],
    &["falso", "false", "f", "no", "0"],
];

/// A decimal may be rounded, but to no fewer places than this.
const FEWEST_PLACES: usize = 2;

const QUOTES: [[char; 2]; 5] = [['"', '"'], ['\'', '\''], ['“', '”'], ['‘', '’'], ['«', '»']];

/// A dash is how a table on paper says that nothing happens.
pub(super) fn is_blank(given: &str) -> bool {
    given.chars().all(|character| matches!(character, '-' | '–' | '—'))
}

/// Whether a value, once without its quotes, leaves nothing to write.
pub(super) fn is_blank_text(expected: &str) -> bool {
    unquoted(expected).is_some_and(|text| text.trim().is_empty())
}

pub(super) fn agree(expected: &str, given: &str, truths: Truths) -> bool {
    let (expected, given) = (expected.trim(), given.trim());
    // The apostrophe is what keeps a spreadsheet from taking a text for a formula.
    let undefused = given
        .contains('\'')
        .then(|| given.strip_prefix('\'').unwrap_or(given).trim().replace(";'", ";"));
    let is_right = |given: &str| visible(expected) == given || is_same(expected, given, truths);
    expected == given
        || is_right(given)
        || undefused.into_iter().chain(mojibake::repaired(given)).any(|given| is_right(&given))
}

fn is_same(expected: &str, given: &str, truths: Truths) -> bool {
    if let Some(truth) = truths.iter().position(|&word| word == expected) {
        return TRUTHS[truth].contains(&folded(unquoted(given).unwrap_or(given)).as_str());
    }
    if let Some(number) = plain_number(expected) {
        return is_number(number, unquoted(given).unwrap_or(given));
    }
    if let Some(text) = unquoted(expected) {
        let text = text.replace("\\\"", "\"").replace("\\'", "'").replace("\\\\", "\\");
        return match unquoted(given) {
            // A word processor turns some spaces into those that do not break.
            Some(inside) => {
                let mut readings = [inside.to_owned(), inside.replace('\u{A0}', " ")].into_iter();
                readings.any(|it| visible(&it).nfc().eq(text.nfc())) || is_same_text(&text, given)
            }
            None => is_same_text(&text, given) || is_rewritten(&text, given, truths),
        };
    }
    is_same_text(expected, given)
        || unquoted(given).is_some_and(|given| is_same_text(expected, given))
        || is_same_store(expected, given, truths)
        || has_same_items(expected, given, truths)
}

/// A spreadsheet turns the text `007` into 7, and `true` into its own word.
fn is_rewritten(text: &str, given: &str, truths: Truths) -> bool {
    let is_scalar = truths.contains(&text) || plain_number(text).is_some();
    is_scalar && is_same(text, given, truths)
}

/// Any white space is as good as any other. Of a text that was cut, only the start is known.
fn is_same_text(expected: &str, given: &str) -> bool {
    let spaced = |text: &str| {
        let text: String = text.nfc().collect();
        let text = text.replace("\\n", " ").replace("\\t", " ").replace("\\r", " ");
        visible(&text.split_whitespace().collect::<Vec<_>>().join(" "))
    };
    let (expected, given) = (spaced(expected), spaced(given));
    match expected.strip_suffix('…').filter(|start| start.chars().count() > 100) {
        Some(start) => given.starts_with(start) || given.starts_with(start.trim_start_matches('"')),
        None => expected == given,
    }
}

/// `[2] = 5` may be written `a[2]=5`.
fn is_same_store(expected: &str, given: &str, truths: Truths) -> bool {
    let (Some((path, value)), Some((target, given))) =
        (expected.split_once(" = "), given.split_once('='))
    else {
        return false;
    };
    let target: String = target.split_whitespace().collect();
    let is_path = path.starts_with(['[', '.']) && !path.contains(' ');
    is_path
        && (target.ends_with(path) || path.strip_prefix('.') == Some(&target))
        && agree(value, given, truths)
}

/// Arrays, structures and calls agree item by item, whatever their brackets.
fn has_same_items(expected: &str, given: &str, truths: Truths) -> bool {
    let Some((name, inside)) = bracketed(expected) else { return false };
    let (given_name, given) = bracketed(given).unwrap_or(("", given));
    let expected = items(inside, ',');
    let is_item = |(expected, given): (&&str, &&str)| {
        let (member, value) = labelled(expected);
        let (given_member, given) = labelled(given);
        given_member.is_none_or(|it| Some(it) == member) && agree(value, given, truths)
    };
    (given_name.is_empty() || given_name == name)
        && [',', ';', ' ']
            .into_iter()
            .map(|separator| items(given, separator))
            .any(|given| given.len() == expected.len() && expected.iter().zip(&given).all(is_item))
}

/// The part of a value, as it is shown, that a path such as `[1].x` leads to.
pub(super) fn part<'a>(mut value: &'a str, path: &str) -> Option<&'a str> {
    for way in path.split(['[', '.']).skip(1) {
        let items = items(bracketed(value)?.1, ',');
        value = match way.strip_suffix(']') {
            Some(index) => items.get(index.parse::<usize>().ok()?)?,
            None => items.into_iter().map(labelled).find(|(member, _)| *member == Some(way))?.1,
        };
    }
    Some(value).filter(|&value| value != "…" && (path.is_empty() || path.starts_with(['[', '.'])))
}

/// The name before the brackets of `Punto(1, 2)` or `{1, 2}`, and what they hold.
fn bracketed(text: &str) -> Option<(&str, &str)> {
    let (name, rest) = text.split_once(['{', '[', '('])?;
    let inside = rest.strip_suffix(['}', ']', ')'])?;
    is_name(name.trim()).then_some((name.trim(), inside))
}

/// The member and the value of `x = 1`.
fn labelled(item: &str) -> (Option<&str>, &str) {
    match item.split_once(['=', ':']) {
        Some((member, value)) if is_name(member.trim()) => (Some(member.trim()), value.trim()),
        _ => (None, item),
    }
}

fn is_name(text: &str) -> bool {
    text.chars().all(|character| character.is_alphanumeric() || character == '_')
}

/// Splits at each separator that is outside all brackets and quotes.
fn items(list: &str, separator: char) -> Vec<&str> {
    let (mut depth, mut quote, mut is_escaped) = (0_usize, None, false);
    let splits = |character| {
        match (character, quote) {
            _ if is_escaped => is_escaped = false,
            ('\\', Some(_)) => is_escaped = true,
            (_, Some(open)) => quote = Some(open).filter(|&open| open != character),
            ('"' | '\'', None) => quote = Some(character),
            ('{' | '[' | '(', None) => depth += 1,
            ('}' | ']' | ')', None) => depth = depth.saturating_sub(1),
            _ => return depth == 0 && character == separator,
        }
        false
    };
    list.split(splits).map(str::trim).filter(|item| !item.is_empty()).collect()
}

fn unquoted(text: &str) -> Option<&str> {
    QUOTES.into_iter().find_map(|[open, close]| text.strip_prefix(open)?.strip_suffix(close))
}

/// Not `inf` or `nan`, which are words to a program.
fn plain_number(text: &str) -> Option<f64> {
    text.parse().ok().filter(|number: &f64| number.is_finite())
}

/// Either of `.` and `,` may mark the decimals, and then the other may group the thousands.
fn is_number(expected: f64, given: &str) -> bool {
    let given = given.replace('−', "-");
    [['.', ','], [',', '.']].into_iter().any(|[point, grouping]| {
        let (whole, fraction) = given.split_once(point).unwrap_or((&given, ""));
        let groups: Vec<_> = whole.split(|it: char| it == grouping || it.is_whitespace()).collect();
        let is_grouped = groups[1..].iter().all(|group| group.len() == 3)
            && (groups.len() == 1 || plain_number(groups[0]).is_some_and(|first| first != 0.0));
        let dot = if fraction.is_empty() { "" } else { "." };
        let number = plain_number(&format!("{}{dot}{fraction}", groups.concat()));
        number.filter(|_| is_grouped).is_some_and(|number| {
            let may_be_rounded = fraction.len() >= FEWEST_PLACES && !fraction.contains(['e', 'E']);
            let half_a_place = 0.5000001 * 0.1_f64.powi(fraction.len().min(400) as i32);
            // A spreadsheet keeps 15 digits.
            let slack = if may_be_rounded { half_a_place.max(expected.abs() * 1e-14) } else { 0.0 };
            (number - expected).abs() <= slack
        })
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn check(expected: &str, right: &[&str], wrong: &[&str]) {
        for (answers, verdict) in [(right, true), (wrong, false)] {
            for given in answers {
                let agrees = agree(expected, given, ["verdadero", "falso"]);
                assert_eq!(agrees, verdict, "{given} for {expected}");
            }
        }
    }

    #[test]
    fn numbers() {
        check("3.0", &["3", "3,0", "3.00", "+3", " 3 "], &["30", "3,1", "-3", "tres", ""]);
        check("-5", &["−5", "'-5", "-5,0"], &["5"]);
        check("1234.5", &["1.234,5", "1,234.50", "1 234,5", "1,2345E+03"], &["12,34.5", "1234"]);
        check("0.6666666666666666", &["0,67", "0.666666667"], &["0.7", "0.66", "1"]);
        check("25", &["25"], &["2,5", "2.5", "0,025"]);
    }

    #[test]
    fn truths() {
        check("verdadero", &["VERDADERO", "TRUE", "V", "t", "Sí"], &["F", "falso", "2"]);
        check("falso", &["FALSO", "False", "f"], &["V"]);
        check("no", &["no"], &["F"]);
    }

    #[test]
    fn texts() {
        check("\"hola\"", &["hola", "“hola”", "'hola'"], &["Hola", "\"hola \"", "hol"]);
        check(r#""di \"a\"\n""#, &["di \"a\""], &["di a"]);
        check("'+'", &["+", "'+", "\"+\""], &["-"]);
        check("\"007\"", &["7", "007"], &["\"7\""]);
        check("a\nb", &["a\\nb", "a b", "\"a\nb\""], &["ab"]);
        check("\"año\"", &["an\u{303}o"], &["ano"]);
        check("\"a b\"", &["\"a\u{A0}b\"", "a\u{A0}b"], &["\"a  b\""]);
        check("=1+1", &["'=1+1"], &["2"]);
    }

    #[test]
    fn values_with_parts() {
        check("{1, 2.0, 3}", &["[1,2,3]", "1 2 3", "{1; 2,0; 3}"], &["{1, 2}", "{1, 3, 2}"]);
        check("{x = 1, y = \"a, b\"}", &["{x=1, y=\"a, b\"}", "(1; a, b)"], &["{y=1, x=\"a, b\"}"]);
        check("[2] = 5", &["a[2]=5", "[2] = 5,0"], &["a[1] = 5", "[2] = 6"]);
        check("f(1, 2)", &["f(1,2)"], &["g(1, 2)"]);
        assert_eq!(part("{{x = 1}, {x = \"},\"}}", "[1].x"), Some("\"},\""));
        assert_eq!([part("[1,…]", "[1]"), part("3", "[0]")], [None, None]);
    }
}
