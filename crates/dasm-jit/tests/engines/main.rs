//! Native code must do just what the interpreter does.
//!
//! The random tests are seeded. `DRACO_CASES` sets how many programs each tries, and `DRACO_SEED`
//! the first seed; a failure prints its seed and its program.

mod cases;
mod harness;
mod random_dasm;
mod random_dpp;
mod random_formulas;

use dasm_jit::Compile;
use harness::{Program, assert_engines_agree, small};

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

#[test]
fn random_dpp_programs_agree() {
    let run = |seed| {
        assert_engines_agree(&Program::dpp(&random_dpp::generate(seed)), seed).error.is_none()
    };
    assert_varied(&seeds(150).map(run).collect::<Vec<_>>());
}

#[test]
fn random_dasm_programs_agree() {
    let run = |seed| {
        assert_engines_agree(&Program::dasm(&random_dasm::generate(seed, false)), seed)
            .error
            .is_none()
    };
    assert_varied(&seeds(300).map(run).collect::<Vec<_>>());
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

/// These programs forge arrays and overwrite headers, which leaves their results unspecified.
#[test]
fn hostile_dasm_stays_inside_the_heap() {
    for seed in seeds(300) {
        harness::assert_contained(&Program::dasm(&random_dasm::generate(seed, true)), seed);
    }
}
