//! What a check tells whoever writes a compiler, and the spellings that such compilers have.

use dasm_syntax::{Addressing, Module, lint};
use draco_diagnostics::{Diagnostic, Locale, Report, Source, Sources};

fn parse(text: &str) -> (Module, Sources, Vec<Diagnostic>) {
    let mut sources = Sources::new();
    let file = sources.add(Source::new("a.dasm", text));
    let (module, diagnostics) = dasm_syntax::parse(&sources, file);
    (module.unwrap_or_else(|| panic!("{text}: {diagnostics:?}")), sources, diagnostics)
}

/// Each as its code and the text that it points at.
fn brief(found: &[Diagnostic], sources: &Sources) -> Vec<String> {
    let brief = |it: &Diagnostic| format!("{} {}", it.code(), sources.slice(it.span().unwrap()));
    found.iter().map(brief).collect()
}

fn heights(text: &str) -> Vec<String> {
    let (module, sources, _) = parse(text);
    brief(&lint::heights(&module, &sources), &sources)
}

fn printed(text: &str) -> String {
    parse(text).0.to_string().split_whitespace().skip(4).collect::<Vec<_>>().join(" ")
}

#[test]
fn each_mistake_gets_one_warning_at_its_place() {
    let cases: &[(&str, &[&str])] = &[
        ("1 Add Set_local 0", &["D0530 Add"]),
        ("7 Print 1 2 3 Add Add Mult", &["D0530 Print", "D0530 Mult"]),
        ("Br_if $a $a", &["D0530 Br_if $a"]),
        ("1 2 3 Call $point", &["D0530 Call $point"]),
        ("65 2 Call $text", &["D0530 Call $text"]),
        ("0 Get_local $calc Set_local $calc", &["D0530 Set_local $calc"]),
        ("Function $f 1 Set_local $ret End Call $f Set_local 0", &["D0530 Set_local 0"]),
        ("Function $f Add End 1 Call $f Set_local 0", &["D0530 Add"]),
        ("Function $f Add Set_local 0 End 1 2 Call $f 1 call $f", &["D0530 call $f"]),
        ("$a 1 Add Br_if $a", &["D0530 Add"]),
        ("$a 1 Br $a", &["D0531 Br $a"]),
        ("$a 1 Set_local $calc Br $a", &["D0531 Br $a"]),
        ("1 2 $a Br_if $a", &["D0531 Br_if $a"]),
        ("Function $f 1 End $a Call $f 0 Br_if $a", &["D0531 Br_if $a"]),
        ("Br $test $body 7 $test 0 Br_if $body", &["D0531 7"]),
        ("$a 0 Br_if $b 7 Br $a $b Set_local 0", &["D0531 Br $a"]),
        ("$a 1 0 Br_if $a $b 1 0 Br_if $b", &["D0531 Br_if $a", "D0531 Br_if $b"]),
        ("Function $unused $a 1 Br $a End", &["D0531 Br $a"]),
        ("0 Br_if $a 5 $a Set_local 0", &["D0532 $a"]),
        ("5 0 Br_if $a Set_local 0 $a Set_local 0", &["D0532 $a"]),
        ("$l 0 Br_if $a 5 $a 0 Br_if $l", &["D0532 $a"]),
        ("Function $f 0 Br_if $a 5 $a End $l Call $f 0 Br_if $l", &["D0532 $a"]),
        ("0 Br_if $a 5 $a $b 7 0 Br_if $b", &["D0532 $a", "D0531 Br_if $b"]),
        ("0 Br_if $a 5 Set_local $calc $a", &["D0532 $a"]),
        ("0 Get_local $calc Br_if $a 5 $a", &["D0532 $a"]),
        ("1 Set_local $calc Call $point", &["D0533 Call $point"]),
        ("Get_local -1 Set_global 0.5", &["D0534 Get_local -1", "D0534 Set_global 0.5"]),
    ];
    for (text, expected) in cases {
        assert_eq!(heights(text), *expected, "{text}");
    }
}

#[test]
fn right_code_gets_no_warning_even_where_it_does_not_verify() {
    for text in [
        "Function $sum Add End \"%d\" 1 2 Call $sum Print",
        "Function $g Add End Function $f Call $g End 1 2 Call $f 3 Call $f Set_local 0",
        "Function $f Tee_local 0 Br_if $z Get_local 0 1 Diff Call $f Br $e $z 1 $e End 3 Call $f Eqz",
        "Function $unused Add End",
        "Function $f Call $f End Call $f Add",
        "65 Get_local 0 Call $text Call $print_text",
        "0 Br_if $a 5 1 0 Call $fail $a",
        "0 Br_if $a 5 Br $b $a 6 $b Set_local 0",
        "Br $a Add $a 1 2",
        "$a Get_local 0 7 Set_local $calc 0 Get_local $calc Br_if $a",
    ] {
        assert_eq!(heights(text), [""; 0], "{text}");
    }
}

#[test]
fn floods_of_mistakes_and_of_operands_are_bounded() {
    assert_eq!(heights(&"Print ".repeat(1000)).len(), 100);
    let double = |n| format!("Function $f{} Call $f{n} Call $f{n} End ", n + 1);
    let text = String::from_iter((0..200).map(double)) + "Call $f200 Function $f0 ";
    assert_eq!(heights(&format!("{text} 1 End")), [""; 0]);
    assert!(!heights(&format!("{text} Br_if $a $a End")).is_empty());
}

#[test]
fn the_warnings_say_where_and_what_to_do() {
    let text = "\
Function $suma
    Add
End
1
Call $suma
Br_if $sino
5
$sino
$otra
7
0
Br_if $otra
1 2 Lt Not Br_if $fin
$fin
2 2 Pot Call $int
";
    let (module, sources, _) = parse(text);
    let found =
        [lint::heights(&module, &sources), lint::bitwise_nots(&module), lint::unspecified(&module)]
            .concat();
    let report = Report::new(&sources, &found, Locale::English).to_terminal(false);
    insta::assert_snapshot!(format!("{text}\n{report}"));
}

#[test]
fn not_is_warned_of_only_where_it_is_taken_for_logical() {
    let count = |text: &str| lint::bitwise_nots(&parse(text).0).len();
    for wrong in [
        "1 2 Gte Not Br_if $a $a",
        "\"%d\" 1 Eqz Not Print",
        "1 2 Lt 3 4 Gt And Not Set_local 0",
        "1 2 Lt 3 4 Gt Or Not",
        "1 2 Lte Set_local 3 Get_local 3 Not Set_local 4",
        "1 2 Lt Not 3 4 Lt Or Br_if $a $a",
        "Get_local 0 Not Br_if $a $a",
        "1 Not Eqz",
        "0 Get_local $calc Not Br_if $a $a",
    ] {
        assert_eq!(count(wrong), 1, "{wrong}");
    }
    for right in [
        "\"%d\" 0 Not Print",
        "\"%d\" Get_local 0 Not Print",
        "5 Not Br_if $a $a",
        "1 2 Lt Not 1 And Br_if $a $a",
        "1 2 Lt Not 2 Add Br_if $a $a",
        "1 2 Lt Not 3 4 Lt And Br_if $a $a",
        "1 2 Lt Not Not Br_if $a $a",
        "Get_local 0 Get_local 1 Not And Br_if $a $a",
        "1 2 Lt Set_local 3 9 Set_local 3 Get_local 3 Not Set_local 4",
    ] {
        assert_eq!(count(right), 0, "{right}");
    }
}

#[test]
fn only_what_the_specification_lacks_is_refused() {
    let (module, sources, _) = parse(
        "Function $sqrt End Call $sqrt Call $Quadrante 1 2 pot CALL abs Function $f Call $$int End",
    );
    assert_eq!(
        brief(&lint::unspecified(&module), &sources),
        ["D0536 pot", "D0536 CALL abs", "D0536 Call $$int"]
    );
}

#[test]
fn formats_may_lack_their_quotes() {
    let (_, sources, found) = parse("%c %D\n%f//");
    assert_eq!(brief(&found, &sources), ["D0506 %c", "D0506 %D", "D0506 %f"]);
    assert_eq!(printed("%c %D\n%f//"), r#""%c" "%d" "%f""#);
}

#[test]
fn names_may_hold_dollar_signs() {
    for (text, expected) in [
        ("Function $a$b$ End Call a$B$", "Call $a$b$ Function $a$b$ End"),
        ("Function add$1 End Call add$1", "Call $add$1 Function $add$1 End"),
        ("Function $$f End Call $f Call $$$f", "Call $$f Call $$f Function $$f End"),
        (
            "Function $$f End Function $f End Call $f Call $$f",
            "Call $f Call $$f Function $$f End Function $f End",
        ),
        ("$$a l$1: Br $$a Br l$1", "$$a $l$1 Br $$a Br $l$1"),
        ("Br$a Get_local$ret Add$a", "Br $a Get_local $ret Add $a"),
    ] {
        assert_eq!(printed(text), expected);
    }
    assert!(parse("Function $$Principal End").0.is_implied(0));
}

#[test]
fn heap_cell_0_starts_as_1_only_where_it_points_to_free_cells() {
    let (flat, allocation) = ("0 Get_local $calc", "Get_global 0 7 Set_global $calc");
    for (text, start) in [
        (format!("{flat} {allocation}"), 1),
        (format!("{flat} Get_global 0 7 Tee_global $calc"), 1),
        (format!("{flat} Get_global 0"), 0),
        (format!("{flat} Get_global 1 7 Set_global $calc"), 0),
        (allocation.to_owned(), 0),
    ] {
        assert_eq!(parse(&text).0.heap_start(), start, "{text}");
    }
    let mut module = parse(allocation).0;
    module.set_addressing(Addressing::Flat);
    assert_eq!(module.heap_start(), 1);
    module.set_heap_start(0);
    assert_eq!(module.heap_start(), 0);
}
