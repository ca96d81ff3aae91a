//! Formulas in DASM whose values come near the largest decimal, leave it, and cancel out again.
//!
//! Native code lets a later check stand for earlier ones, so a result that is out of range only for
//! a moment is what it could miss.

use std::fmt::Write;

use fastrand::Rng;

const NUMBERS: [&str; 12] = [
    "0",
    "0.01",
    "0.5",
    "-1.5",
    "3",
    "30000000.5",
    "-31000000.5",
    "50000000000000.5",
    "900000000000000.5",
    "-950000000000000.5",
    "950000000000000.5",
    "950000000000001.5",
];

const INPUTS: usize = 3;

pub(crate) fn generate(seed: u64) -> String {
    let mut rng = Rng::with_seed(seed);
    let mut code = String::from("Function $principal\n");
    // By way of a computed address, so that nothing is known of them.
    for input in 0..INPUTS {
        let number = NUMBERS[rng.usize(..NUMBERS.len())];
        writeln!(code, "{input} {number} Set_global $calc").unwrap();
    }
    code += "Call $formula End\nFunction $formula\n";
    for input in 0..INPUTS {
        writeln!(code, "{input} Get_global $calc Set_local {input}").unwrap();
    }
    let last = INPUTS + rng.usize(1..7);
    for local in INPUTS..=last {
        let mut operand = || match rng.usize(..8) {
            0 => NUMBERS[rng.usize(..NUMBERS.len())].to_owned(),
            1..4 => format!("Get_local {}", local - 1),
            _ => format!("Get_local {}", rng.usize(..local)),
        };
        let (a, b) = (operand(), operand());
        let operation = ["Add", "Diff", "Diff", "Mult", "Mult", "Div"][rng.usize(..6)];
        let check = ["Call $decimal", "Call $decimal", "Call $finite", ""][rng.usize(..4)];
        writeln!(code, "{a} {b} {operation} {check} Set_local {local}").unwrap();
    }
    code + &format!("\"%f\" Get_local {last} Print End\n")
}
