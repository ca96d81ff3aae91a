//! Prints the random programs that test native code, for the site's tests to run as WebAssembly.
//!
//! `cargo run -p dasm-wasm --example random_programs FIRST_SEED COUNT` gives a line of JSON for each.

#![allow(clippy::print_stdout, reason = "printing is its job")]

#[path = "../../dasm-jit/tests/engines/random_dasm.rs"]
mod random_dasm;
#[path = "../../dasm-jit/tests/engines/random_dpp.rs"]
mod random_dpp;
#[path = "../../dasm-jit/tests/engines/random_formulas.rs"]
mod random_formulas;
#[path = "../../dasm-jit/tests/engines/random_loops.rs"]
mod random_loops;

use random_dasm::Manners;

fn main() {
    let numbers: Vec<u64> =
        std::env::args().skip(1).map(|it| it.parse().expect("a number")).collect();
    let [first, count] = numbers[..] else { panic!("give the first seed and a count") };
    for seed in first..first + count {
        let (extension, text) = match seed % 6 {
            0 => ("dpp", random_dpp::generate(seed)),
            1 => ("dpp", random_loops::generate(seed)),
            2 => ("dasm", random_formulas::generate(seed)),
            3 => ("dasm", random_dasm::generate(seed, Manners::Orderly)),
            4 => ("dasm", random_dasm::generate(seed, Manners::Loose)),
            _ => ("dasm", random_dasm::generate(seed, Manners::Hostile)),
        };
        println!("{}", serde_json::json!([format!("seed{seed}.{extension}"), text]));
    }
}
