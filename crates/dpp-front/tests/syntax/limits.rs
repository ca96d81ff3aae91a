//! Deep and long programs either work or get one error that names the limit.

use draco_syntax::limits::{MAX_CHAIN, MAX_NESTING};

use crate::{codes, in_principal};

/// Unoptimised code needs more stack at the limits than a test's thread has.
const STACK: usize = 32 << 20;

fn codes_of(statements: String) -> Vec<&'static str> {
    let thread = std::thread::Builder::new().stack_size(STACK);
    thread.spawn(move || codes(&in_principal(&statements))).unwrap().join().unwrap()
}

fn chains(links: usize) -> Vec<String> {
    let before = ["1 + ", "2 ^ ", "- ", "!", "a && ", "a ? 1 : "];
    let after = [".b", "[0]", "++ "];
    let before = before.map(|link| format!("x = {}a;", link.repeat(links)));
    let after = after.map(|link| format!("x = a{};", link.repeat(links)));
    let middle = format!("x = {}1{};", "a ? ".repeat(links), " : 2".repeat(links));
    let branches = format!("si (a) {{ }}{}", " sino si (a) { }".repeat(links));
    [&before[..], &after, &[middle, branches]].concat()
}

fn nests(depth: usize) -> Vec<String> {
    let nest = |open: &str, inside, close: &str| open.repeat(depth) + inside + &close.repeat(depth);
    vec![
        format!("x = {};", nest("(", "1", ")")),
        format!("x = {};", nest("f(", "1", ")")),
        format!("x = {};", nest("a[", "1", "]")),
        format!("x = {};", nest("{", "1", "}")),
        nest("{", "", "}"),
        nest("si (a) {", "", "}"),
        nest("selecciona (a) { caso 1: ", "", "}"),
    ]
}

#[test]
fn programs_just_within_the_limits_parse() {
    let two_per_link = format!("x = {}0;", "a == 1 ? 2 : ".repeat(500));
    let both = "para (;;) {".repeat(MAX_NESTING - 2)
        + &format!("x = {}1{};", "a ? ".repeat(MAX_CHAIN - 1), " : 2".repeat(MAX_CHAIN - 1))
        + &"}".repeat(MAX_NESTING - 2);
    for source in [chains(MAX_CHAIN - 4), nests(MAX_NESTING - 1), vec![two_per_link, both]].concat()
    {
        assert_eq!(codes_of(source.clone()), [""; 0], "{source:.40}");
    }
}

#[test]
fn a_long_chain_is_one_error() {
    for source in
        [chains(MAX_CHAIN + 2), vec![format!("x = {}1;", "1 + ".repeat(200_000))]].concat()
    {
        assert_eq!(codes_of(source.clone()), ["D0208"], "{source:.40}");
    }
}

#[test]
fn chains_inside_chains_add_up() {
    let links = " + 1".repeat(MAX_CHAIN / 2);
    assert_eq!(codes_of(format!("x = ((1{links}){links}){links};")), ["D0208"]);
}

#[test]
fn deep_nesting_is_one_error() {
    let unclosed = vec!["(".repeat(100_000), "{".repeat(5_000)];
    let braceless =
        vec!["si (a) ".repeat(5_000) + "f();", "si (a) si (b) f(); sino ".repeat(2_000)];
    for source in [nests(MAX_NESTING), nests(5_000), unclosed, braceless].concat() {
        assert_eq!(codes_of(source.clone()), ["D0207"], "{source:.40}");
    }
}

#[test]
fn a_mistake_deep_inside_is_not_retried_at_every_level() {
    for (open, close) in [("-a[", "]"), ("a ? b : c ? (", ") : d"), ("f(1 + ", ")")] {
        let source = format!("x = {}1 2{};", open.repeat(100), close.repeat(100));
        assert_eq!(codes_of(source), ["D0201"], "{open}");
    }
}

#[test]
fn long_lists_and_long_functions_have_no_limit() {
    let list = format!("x = {{{}1}};", "-1 + 2, ".repeat(5_000));
    assert_eq!(codes_of(list + &"si (a < 1) { a = a + 1; }".repeat(2_000)), [""; 0]);
}
