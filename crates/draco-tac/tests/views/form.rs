//! Reads C as a strict teacher would: outside the prelude, each line must be three-address code.

use std::collections::HashSet;
use std::path::Path;

use draco_pipeline::{Locale, MemoryFiles, Options};
use draco_tac::CProgram;

/// `v` is a variable, `a` a variable or a number, `m` a cell, `o` an operator, `r` a comparison,
/// `L` a label and `f` a function.
const SHAPES: &[&str] = &[
    "v = a ;",
    "v = a o a ;",
    "v = (int) a ;",
    "v = (int) a % (int) a ;",
    "v = m ;",
    "m = a ;",
    "L :",
    "goto L ;",
    "if ( a r a ) goto L ;",
    "f ( ) ;",
    "printf ( format , a ) ;",
    "printf ( format , (int) a ) ;",
    "return ;",
    "return a ;",
    "void f ( ) ;",
    "void f ( ) {",
    "int main ( ) {",
    "}",
];

/// The few lines that have one fixed spelling.
const FIXED: &[&str] = &[
    "",
    "#include <stdio.h>",
    "int main(int argc, char **argv) {",
    "argument_count = argc;",
    "arguments = argv;",
];

/// Gives the first line that is out of form.
pub(crate) fn offence(c: &str) -> Option<&str> {
    let (head, rest) = c.split_once("/* BEGIN PRELUDE */\n").unwrap();
    let (_, code) = rest.split_once("/* END PRELUDE */\n").unwrap();
    let mut variables = HashSet::from(["heap_cells".to_owned()]);
    head.lines().chain(code.lines()).find(|line| {
        let statement = match line.split_once("/*") {
            Some((before, comment)) if comment.find("*/") == Some(comment.len() - 2) => {
                before.trim()
            }
            _ => line.trim(),
        };
        if let Some(names) = statement.strip_prefix("double ").and_then(|it| it.strip_suffix(';')) {
            variables.extend(names.split(", ").map(str::to_owned));
            return line.starts_with(' ') || names.contains('=');
        }
        !FIXED.contains(&statement) && !SHAPES.iter().any(|it| fits(statement, it, &variables))
    })
}

fn fits(statement: &str, shape: &str, variables: &HashSet<String>) -> bool {
    let is_atom = |word: &str| variables.contains(word) || word.parse().is_ok_and(f64::is_finite);
    let mut rest = statement;
    for wanted in shape.split(' ') {
        rest = rest.trim_start();
        let end = match wanted {
            "m" => rest.find(']').map_or(0, |at| at + 1),
            "v" | "a" | "o" | "r" | "L" | "f" | "format" => {
                rest.find([' ', ';', ':', ',', '(', ')']).unwrap_or(0)
            }
            _ => wanted.len(),
        };
        let Some((word, after)) = rest.split_at_checked(end) else { return false };
        let is_right = match wanted {
            "v" => variables.contains(word),
            "a" => is_atom(word),
            "m" => word.trim_end_matches(']').split_once('[').is_some_and(|(array, index)| {
                ["heap", "stack"].contains(&array) && is_atom(index.trim_start_matches("(int)"))
            }),
            "o" => ["+", "-", "*", "/"].contains(&word),
            "r" => ["==", "!=", "<", "<=", ">", ">="].contains(&word),
            "L" => word.strip_prefix('L').is_some_and(|number| number.parse::<u32>().is_ok()),
            "f" => {
                !word.is_empty() && word.chars().all(|it| it.is_ascii_alphanumeric() || it == '_')
            }
            "format" => ["\"%c\"", "\"%d\"", "\"%f\""].contains(&word),
            _ => word == wanted,
        };
        if !is_right {
            return false;
        }
        rest = after;
    }
    rest.is_empty()
}

fn c_of(name: &str, source: &str) -> (CProgram, draco_pipeline::Outcome) {
    let files = MemoryFiles::new().with(name, source);
    let (c, outcome) =
        draco_tac::to_c(&files, Path::new(name), &Options::default(), Locale::English);
    (c.unwrap(), outcome)
}

const FACTORIAL: &str = "\
entero factorial(entero n) {
    si (n < 2) { retornar 1; }
    retornar factorial(n - 1) * n;
}

vacio principal() {
    imprimir(factorial(5));
}";

#[test]
fn the_check_of_the_form_refuses_ordinary_c() {
    let c = c_of("a.dpp", FACTORIAL).0.text;
    assert_eq!(offence(&c), None);
    for line in [
        "t1 = t1 + t2 + 3;",
        "t1 = stack[(int)P + 1];",
        "stack[0] = heap[1];",
        "t1 = pow(t1, 2);",
        "t1 = t1 < t2;",
        "other = 1;",
        "if (t1 < 2) t1 = 0;",
        "while (t1 < 2) {",
        "void f(double x) {",
        "    double local;",
        "printf(\"%s\", t1);",
        "/* a */ t1++; /* b */",
    ] {
        assert_eq!(offence(&format!("{c}{line}\n")), Some(line));
    }
}

#[test]
fn a_whole_program() {
    insta::assert_snapshot!(c_of("factorial.dpp", FACTORIAL).0.text);
}

#[test]
fn each_line_knows_its_source() {
    let (c, outcome) = c_of("a.dpp", FACTORIAL);
    let lines: Vec<_> = c.text.lines().collect();
    assert_eq!(lines.len(), c.origins.len());
    assert_eq!(
        [lines[c.prelude.start], lines[c.prelude.end - 1]],
        ["/* BEGIN PRELUDE */", "/* END PRELUDE */"]
    );
    let product = (c.prelude.end..lines.len()).find(|&at| lines[at].contains(" * t")).unwrap();
    assert_eq!(outcome.sources().slice(c.origins[product].unwrap()), "factorial(n - 1) * n");
}

#[test]
fn the_prelude_has_only_what_is_used() {
    let prelude = |source| c_of("a.td", source).0.prelude.len();
    assert_eq!(prelude("escribir(7);"), 3);
    assert!(prelude("entero a; escribir(a * a);") < 25);
}
