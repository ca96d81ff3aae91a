//! Operators: their types, their precedence and their failures.

use crate::harness::{assert_values, output};

const TYPES: &str = "D0442";
const UNASSIGNED: &str = "D0441";

#[test]
fn every_cell_of_the_operator_table() {
    const E: &str = TYPES;
    let (lefts, rights) = (["true", "7", "\"ab\"", "'a'"], ["true", "2", "\"x\"", "'y'"]);
    let table = [
        (
            "+",
            [
                ["true", "3", "truex", "truey"],
                ["8", "9", "7x", "7y"],
                ["abtrue", "ab2", "abx", "aby"],
                ["98", "99", "ax", "ay"],
            ],
        ),
        ("-", [[E, "-1", E, E], ["6", "5", E, E], [E, "193", E, E], ["96", "95", E, E]]),
        ("*", [["true", "2", E, E], ["7", "14", E, E], [E; 4], ["97", "194", E, E]]),
        ("/", [[E, "0.5", E, E], ["7", "3.5", E, E], [E; 4], ["97", "48.5", E, E]]),
        ("%", [[E, "1", E, E], ["0", "1", E, E], [E; 4], ["0", "1", E, E]]),
        ("^", [[E, "1", E, E], ["7", "49", E, E], [E; 4], ["97", "9409", E, E]]),
    ];
    for (operator, rows) in table {
        for (left, row) in lefts.iter().zip(rows) {
            for (right, cell) in rights.iter().zip(row) {
                assert_values(&[
                    (&format!("{left} {operator} {right}"), cell),
                    (&format!("nada {operator} {right}"), UNASSIGNED),
                    (&format!("{left} {operator} nada"), UNASSIGNED),
                ]);
            }
        }
    }
    assert_values(&[
        ("true + false", "true"),
        ("false + false", "false"),
        ("true * false", "false"),
    ]);
}

#[test]
fn every_pair_of_types_in_a_comparison() {
    // Each value is less than those after it, where the two can be ordered at all.
    let families: [&[&str]; 3] =
        [&["false", "true"], &["96", "'a'", "97.5", "'b'"], &["\"\"", "'a'", "\"ab\"", "\"ba\""]];
    for family in families {
        for (i, left) in family.iter().enumerate() {
            for (j, right) in family.iter().enumerate() {
                let truths = [i == j, i != j, i < j, i <= j, i > j, i >= j];
                for (operator, truth) in ["==", "!=", "<", "<=", ">", ">="].iter().zip(truths) {
                    assert_values(&[
                        (&format!("{left} {operator} {right}"), &truth.to_string()),
                        (&format!("!({left} {operator} {right})"), &(!truth).to_string()),
                    ]);
                }
            }
        }
    }
    for (one, other) in [("1", "true"), ("1", "\"1\""), ("true", "\"true\""), ("true", "'1'")] {
        for (left, right) in [(one, other), (other, one)] {
            // A boolean and a number have an order all the same.
            let less = if (one, other) == ("1", "true") { "false" } else { TYPES };
            assert_values(&[
                (&format!("{left} == {right}"), "false"),
                (&format!("{left} != {right}"), "true"),
                (&format!("{left} < {right}"), less),
            ]);
        }
    }
    assert_values(&[("'a' == 97", "true"), ("'a' == \"a\"", "true"), ("nada == 1", UNASSIGNED)]);
}

#[test]
fn precedence_and_grouping() {
    assert_values(&[
        ("55 * ((85 - 3) / 8)", "563.75"),
        ("100-0.5-95", "4.5"),
        ("2 * 3 ^ 2", "18"),
        ("-2 ^ 2", "-4"),
        ("2 ^ 3 ^ 2", "512"),
        ("2 ^ -1 * 4", "2"),
        ("2 ^ -1 ^ 2", "0.5"),
        ("7 - 4 % 3 * 2", "5"),
        ("1 + 2 + \"a\" + 1 + 2", "3a12"),
        ("1 < 2 == 2 < 3", "true"),
        ("true || false && false", "true"),
        ("!true == false", "true"),
        ("(10 + 15) ++", "26"),
        ("2 * 3--", "4"),
        ("- -'a'", "97"),
        ("+true", "1"),
    ]);
}

#[test]
fn numbers_print_plainly() {
    assert_values(&[
        ("10 / 2", "5"),
        ("90.90", "90.9"),
        ("0.1 + 0.2", "0.30000000000000004"),
        ("-0", "0"),
        ("10 ^ 22", "10000000000000000000000"),
        ("-7 % 3", "-1"),
        ("7 % -3", "1"),
        ("7.5 % 2", "1.5"),
        ("7 % 2.5", "2"),
        ("2 ^ 63 % 10", "8"),
        ("(2 ^ 52 - 1) % 10", "5"),
        ("(2 ^ 52 + 1) % 10", "7"),
        ("0.25 % 3", "0.25"),
        ("1 % 0.25", "0"),
        ("-(2 ^ 63) % -1", "0"),
    ]);
}

#[test]
fn impossible_results_are_errors() {
    assert_values(&[
        ("1 / 0", "D0444"),
        ("0 / 0", "D0444"),
        ("1 % 0", "D0444"),
        ("1 / false", "D0444"),
        ("0 ^ -1", "D0444"),
        ("(-8) ^ 0.5", "D0445"),
        ("10 ^ 400", "D0446"),
        ("10 ^ 308 * 10", "D0446"),
        ("\"a\" ^ 0", TYPES),
        ("1 ^ \"a\"", TYPES),
        ("-\"a\"", TYPES),
        ("\"a\"++", TYPES),
        ("nada++", UNASSIGNED),
    ]);
}

#[test]
fn logic_takes_booleans_and_stops_early() {
    assert_values(&[
        ("false && 1 / 0 > 0", "false"),
        ("true || nada", "true"),
        ("true && 1", "D0443"),
        ("0 || true", "D0443"),
        ("!\"\"", "D0443"),
        ("!nada", UNASSIGNED),
    ]);
}

#[test]
fn steps_change_variables_from_left_to_right() {
    assert_eq!(
        output("var a :=: 1; Print(a++); Print(a); Print(--a); a--; ++a; Print(a);"),
        "1 2 1 1"
    );
    assert_eq!(output("var a :=: 1; Print(a + a++ + a); a :=: a++; Print(a);"), "4 2");
    assert_eq!(output("var b :=: 1; (b + 2)--; (10 + 15)++; Print(b);"), "1");
    assert_eq!(output("var c :=: 'a'; c++; Print(c);"), "98");
}

#[test]
fn appending_to_a_string_changes_no_other() {
    let script = r#"var s :=: "a" + 1, t :=: s; s :=: s + "b" + 2; Print(s); Print(t);
        t :=: t + "-" + t; t :=: t + t; Print(t);
        for (var i :=: 0; i < 2; i++) { s :=: "x"; s :=: s + i; Print(s); }
        s :=: 5; s :=: s + 1 + "!"; Print(s);"#;
    assert_eq!(output(script), "a1b2 a1 a1-a1a1-a1 x0 x1 6!");
}
