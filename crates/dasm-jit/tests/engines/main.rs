//! Native code must do just what the interpreter does.
//!
//! The random tests are seeded. `DRACO_CASES` sets how many programs each tries, and `DRACO_SEED`
//! the first seed; a failure prints its seed and its program.

#![cfg(any(target_arch = "x86_64", all(target_arch = "aarch64", not(windows))))]

mod cases;
mod harness;
mod library;
mod random_dasm;
mod random_dpp;
mod random_formulas;
mod random_loops;

use dasm_jit::Compile;
use harness::{Program, assert_engines_agree, small};
use random_dasm::Manners;

#[expect(clippy::disallowed_methods, reason = "the tests' own settings")]
fn seeds(default: u64) -> std::ops::Range<u64> {
    let setting = |name| std::env::var(name).ok().map(|value| value.parse::<u64>().unwrap());
    let first = setting("DRACO_SEED").unwrap_or(0);
    first..first + setting("DRACO_CASES").unwrap_or(default)
}

/// A generator that made only programs that fail at once, or never fail, would prove little.
fn assert_varied(endings: &[bool]) {
    let finished = endings.iter().filter(|&&finished| finished).count();
    let share = endings.len() / 10;
    assert!(
        (share..=endings.len() - share).contains(&finished),
        "{finished} of {} finish",
        endings.len()
    );
}

/// Native code is quite another for a program that has kinds, so each test says which it tries.
fn assert_all_agree(count: u64, have_kinds: bool, generate: impl Fn(u64) -> Program) {
    let run = |seed| {
        let program = generate(seed);
        assert!(program.has_kinds() || !have_kinds, "seed {seed} has no kinds");
        assert_engines_agree(&program, seed).error.is_none()
    };
    assert_varied(&seeds(count).map(run).collect::<Vec<_>>());
}

#[test]
fn random_dpp_programs_agree() {
    assert_all_agree(150, true, |seed| Program::dpp(&random_dpp::generate(seed)));
}

#[test]
fn random_loops_agree() {
    assert_all_agree(150, true, |seed| Program::dpp(&random_loops::generate(seed)));
}

#[test]
fn random_orderly_dasm_agrees() {
    assert_all_agree(150, true, |seed| {
        Program::dasm(&random_dasm::generate(seed, Manners::Orderly))
    });
}

#[test]
fn random_loose_dasm_agrees() {
    assert_all_agree(150, false, |seed| {
        Program::dasm(&random_dasm::generate(seed, Manners::Loose))
    });
}

#[test]
fn random_formulas_fail_at_the_same_check() {
    let run = |seed| {
        let program = Program::dasm(&random_formulas::generate(seed));
        let expected = program.interpret(&small(), 1);
        assert_eq!(program.run_native(&small(), Compile::AtOnce, 0), expected, "seed {seed}");
        expected.error.is_none()
    };
    assert_varied(&seeds(1000).map(run).collect::<Vec<_>>());
}

/// These programs keep addresses where no collector looks, so they agree only while nothing is
/// collected. They make too little for that to happen by itself.
#[test]
fn hostile_dasm_agrees_and_stays_inside_the_heap() {
    for seed in seeds(300) {
        let program = Program::dasm(&random_dasm::generate(seed, Manners::Hostile));
        let expected = program.interpret(&small(), 1);
        assert_eq!(program.interpret(&small(), u64::MAX), expected, "seed {seed}");
        assert_eq!(program.run_native(&small(), Compile::AtOnce, 0), expected, "seed {seed}");
        harness::assert_contained(&program, seed);
    }
}
