//! Pausing, stopping and limits.

use dasm_vm::{Halt, Limits, Recorder, Stop};
use draco_syntax::limits::{MAX_CHAIN, MAX_NESTING};
use dracoscript::{Interpreter, Pause, Probe};

use crate::harness::{codes, compile, output, start};

const MEGABYTE: u64 = 1 << 20;

fn with_a_megabyte(source: &str) -> Pause {
    let limits = Limits::default().with_max_memory(MEGABYTE);
    Interpreter::new(&compile(source), limits, Stop::new())
        .resume(&mut Recorder::default(), u64::MAX)
}

#[test]
fn a_run_can_be_followed_step_by_step() {
    let script = "var s :=: \"\";\nfor (var i :=: 0; i < 2; i++) { s :=: s + i; }\nPrint(s);";
    let (mut probe, mut host) = (Probe::new(start(script)), Recorder::default());
    let (waypoints, mut visited) = (probe.waypoints(), Vec::new());
    while let Some(waypoint) = waypoints.get(probe.next()) {
        visited.push(&script[waypoint.statement.range()]);
        probe.run(&mut host, &mut 1, &|| false);
    }
    visited.dedup();
    let turn = "i < 2|s :=: s + i;|i++";
    assert_eq!(
        visited.join("|"),
        format!("var s :=: \"\";|var i :=: 0|{turn}|{turn}|i < 2|Print(s);")
    );
    assert_eq!([0, 1].map(|index| probe.variable(index).to_string()), ["01", "2"]);
}

#[test]
fn a_clone_goes_on_by_itself() {
    let mut first =
        start("var s :=: \"a\"; for (var i :=: 0; i < 5; i++) { s :=: s + i; } Print(s);");
    let mut host = Recorder::default();
    assert_eq!(first.resume(&mut host, 9), Pause::OutOfFuel);
    for mut interpreter in [first.clone(), first] {
        assert_eq!(interpreter.resume(&mut host, u64::MAX), Pause::Finished);
    }
    assert_eq!(host.output(), "a01234\na01234\n");
}

#[test]
fn an_ended_run_stays_ended() {
    let (mut interpreter, mut host) =
        (start("Print(1); Print(1 / 0); Print(2);"), Recorder::default());
    let failure = interpreter.resume(&mut host, u64::MAX);
    assert!(matches!(failure, Pause::Failed(_)));
    assert_eq!((interpreter.resume(&mut host, u64::MAX), host.output()), (failure, "1\n"));
}

#[test]
fn an_empty_endless_loop_can_be_stopped_from_another_thread() {
    for script in ["while (true) { }", "for (;;) { }"] {
        let stop = Stop::new();
        let mut interpreter = Interpreter::new(&compile(script), Limits::default(), stop.clone());
        let running =
            std::thread::spawn(move || interpreter.resume(&mut Recorder::default(), u64::MAX));
        stop.time_out();
        assert!(matches!(running.join().unwrap(), Pause::Halted(Halt::Timeout, _)));
    }
}

#[test]
fn live_strings_count_against_the_memory_limit() {
    for growth in ["s + s", "s + \"0123456789\"", "\"<\" + s + s"] {
        let pause =
            with_a_megabyte(&format!("var s :=: \"a\"; while (true) {{ s :=: {growth}; }}"));
        assert!(matches!(pause, Pause::Halted(Halt::Memory(MEGABYTE), _)), "{growth}");
    }
    let shared_and_dropped = "var s :=: \"a\", i, a, b, c, d;
        for (i :=: 0; i < 18; i++) { s :=: s + s; }
        a :=: s; b :=: s; c :=: s; d :=: s;
        for (i :=: 0; i < 20; i++) { a :=: s + i; a :=: 0; b :=: s + i; b :=: 0; c :=: s + i; c :=: 0; }";
    assert_eq!(with_a_megabyte(shared_and_dropped), Pause::Finished);
}

#[test]
fn appending_needs_no_second_copy() {
    let script =
        "var s :=: \"\"; for (var i :=: 0; i < 100000; i++) { s :=: s + \"01234567\" + 8 + '9'; }";
    assert_eq!(with_a_megabyte(script), Pause::Finished);
}

#[test]
fn the_deepest_scripts_run_and_deeper_ones_are_refused() {
    // Unoptimised, the parser's frames are too large for the stack of a test thread.
    let roomy = std::thread::Builder::new().stack_size(32 * MEGABYTE as usize);
    roomy.spawn(try_the_limits_of_depth).unwrap().join().unwrap();
}

fn try_the_limits_of_depth() {
    type Maker = fn(usize) -> String;
    let nests: [Maker; 2] = [
        |n| format!("Print({}1{});", "(".repeat(n - 1), ")".repeat(n - 1)),
        |n| format!("{}Print(1);{}", "if (true) {".repeat(n - 1), "}".repeat(n - 1)),
    ];
    let chains: [Maker; 5] = [
        |n| format!("Print(1{});", " * 1".repeat(n - 1)),
        |n| format!("Print(1{});", " ^ 1".repeat(n - 1)),
        |n| format!("Print({}1);", "+ ".repeat(n - 1)),
        |n| format!("if (true{}) {{ Print(1); }}", " && true".repeat(n - 1)),
        |n| format!("if (false) {{ }}{} if not {{ Print(1); }}", " elif (false) { }".repeat(n - 1)),
    ];
    for (makers, limit, code) in
        [(&nests[..], MAX_NESTING, "D0207"), (&chains[..], MAX_CHAIN, "D0208")]
    {
        for make in makers {
            assert_eq!(output(&make(limit)), "1");
            assert_eq!(codes(&make(10 * limit)), [code]);
        }
    }
    assert_eq!(codes(&("if (true) ".repeat(5000) + "Print(1);")), ["D0207"]);
    assert!(codes(&format!("Print(true{});", " and true".repeat(5000))).contains(&"D0208"));
}
