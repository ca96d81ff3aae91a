//! Every cell of every operator's table.

use crate::support::check;

/// A variable of each type, in the order of the tables' rows (left operand) and columns.
const VARIABLES: [&str; 8] = ["e", "d", "c", "b", "s", "p", "v", "nulo"];

/// `e`ntero, `d`ecimal, `c`aracter, `b`ooleano or `s` for cadena; a capital if it is only
/// tolerated; `.` if it is an error.
type Table = [&'static str; 8];

const NONE: &str = "........";
const ADD: Table = ["edees...", "dddds...", "ed..s...", "ed.bS...", "sssSs...", NONE, NONE, NONE];
const SUBTRACT: Table = ["edee....", "dddd....", "ed......", "ed......", NONE, NONE, NONE, NONE];
const MULTIPLY: Table = ["edee....", "dddd....", "ed......", "ed.b....", NONE, NONE, NONE, NONE];
const DIVIDE: Table = ["dddd....", "dddd....", "dd......", "dd......", NONE, NONE, NONE, NONE];
const ORDER: Table = ["bbb.....", "bbb.....", "bbb.b...", NONE, "..b.b...", NONE, NONE, NONE];
const EQUALITY: Table = [
    "bbb.....", "bbb.....", "bbb.b...", "...B....", "..b.b..b", ".....b.b", ".......b", "....bbbb",
];
const LOGIC: Table = [NONE, NONE, NONE, "...b....", NONE, NONE, NONE, NONE];

/// The type of an expression, found by which overload takes it.
fn cell(expression: &str) -> char {
    let outcome = check(&format!(
        "estructura P {{ entero x; }}
         entero e; decimal d; caracter c; booleano b; cadena s; P p; entero v[1];
         vacio es(entero e) {{}} vacio es(decimal d) {{}} vacio es(caracter c) {{}}
         vacio es(booleano b) {{}} vacio es(cadena s) {{}}
         vacio principal() {{ es({expression}); }}"
    ));
    let tolerated = match outcome.codes()[..] {
        [] | ["D0386"] => false,
        ["D0363"] => true,
        ["D0311" | "D0312"] => return '.',
        ref other => panic!("{expression}: {other:?}"),
    };
    let symbols = &outcome.checked.symbols;
    let call = symbols.uses().iter().find(|name| outcome.sources.slice(name.span) == "es").unwrap();
    let draco_sema::Referent::Symbol(function) = call.referent else { panic!("{expression}") };
    let parameter = symbols.iter().find(|symbol| symbol.owner() == Some(function)).unwrap();
    let letter = parameter.name.chars().next().unwrap();
    if tolerated { letter.to_ascii_uppercase() } else { letter }
}

#[test]
fn binary_operators() {
    let tables: [(&[&str], Table); 7] = [
        (&["+"], ADD),
        (&["-", "%", "^"], SUBTRACT),
        (&["*"], MULTIPLY),
        (&["/"], DIVIDE),
        (&["<", "<=", ">", ">="], ORDER),
        (&["==", "<>"], EQUALITY),
        (&["&&", "||"], LOGIC),
    ];
    for (operators, table) in tables {
        for operator in operators {
            let row = |left| -> String {
                VARIABLES.iter().map(|right| cell(&format!("{left} {operator} {right}"))).collect()
            };
            assert_eq!(VARIABLES.map(row), table, "{operator}");
        }
    }
}

#[test]
fn unary_operators() {
    for (form, row) in
        [("-_", "ede....."), ("!_", "...b...."), ("_++", "edc....."), ("_--", "edc.....")]
    {
        let found: String = VARIABLES.iter().map(|name| cell(&form.replace('_', name))).collect();
        assert_eq!(found, row, "{form}");
    }
}

#[test]
fn conditional_results_meet_in_one_type() {
    let cases = [
        ("b ? e : e", 'e'),
        ("b ? e : d", 'd'),
        ("b ? d : 1", 'd'),
        ("b ? e : e / 2", 'd'),
        ("b ? c : 65", 'c'),
        ("b ? 1 : b", 'b'),
        ("b ? nulo : s", 's'),
    ];
    for (expression, letter) in cases {
        assert_eq!(cell(expression), letter, "{expression}");
    }
}
