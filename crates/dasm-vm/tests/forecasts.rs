//! The warnings about heights, against the verifier and against what a run does.

use dasm_syntax::{lint, verify::verify};
use dasm_vm::{Machine, Options, Pause, Recorder};
use draco_diagnostics::{Source, Sources};
use fastrand::Rng;

const PIECES: [&str; 14] = [
    "0",
    "1",
    "1",
    "Get_local 0",
    "Set_local 0",
    "Tee_global 0",
    "Add",
    "Eqz",
    "0 Br_if $a",
    "Br_if $b",
    "Get_global 0 Br_if $b",
    "Br $a",
    "Call $f",
    "Call $g",
];

/// It calls only the functions that are not `barred`.
fn body(random: &mut Rng, barred: &[&str]) -> String {
    let mut pieces = Vec::from_iter((0..random.usize(..6)).filter_map(|_| random.choice(PIECES)));
    pieces.retain(|piece| !barred.contains(piece));
    for label in ["$a", "$b"] {
        pieces.insert(random.usize(..=pieces.len()), label);
    }
    pieces.join("\n")
}

#[test]
fn what_runs_out_of_operands_is_warned_of_and_what_verifies_is_not() {
    let (mut random, mut verified, mut starved) = (Rng::with_seed(17), 0, 0);
    for _ in 0..20_000 {
        let top = body(&mut random, &[]);
        // A recursion has a way out. One without any fails whatever it does with its operands.
        let [f, g] = match random.bool() {
            true => {
                [(); 2].map(|()| format!("Get_global 0 Br_if $out {} $out", body(&mut random, &[])))
            }
            false => [body(&mut random, &["Call $f"]), body(&mut random, &["Call $f", "Call $g"])],
        };
        let text = format!("{top}\nFunction $f\n{f}\nEnd\nFunction $g\n{g}\nEnd");
        let mut sources = Sources::new();
        let file = sources.add(Source::new("a.dasm", &text));
        let module = dasm_syntax::parse(&sources, file).0.unwrap();
        let warnings = lint::heights(&module, &sources);
        // The verifier does not look at a function that is never called.
        if verify(&module).is_ok_and(|it| it.leaves.iter().all(Option::is_some)) {
            assert!(warnings.is_empty(), "{text}");
            verified += 1;
        }
        let mut machine = Machine::new(module.clone(), &Options::default().with_growing_heap());
        if let Pause::Failed(failure) = machine.resume(&mut Recorder::default(), 200) {
            assert_eq!(failure.to_diagnostic(&module, &mut sources).code().id(), "D0620");
            assert!(!warnings.is_empty(), "{text}");
            starved += 1;
        }
    }
    assert!(verified > 50 && starved > 5000, "{verified} {starved}");
}
