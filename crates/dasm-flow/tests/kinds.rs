//! Which programs have kinds, and how their regions can be stored.

use dasm_flow::Encoding::{self, Byte, Float, Int32, Int64};
use dasm_flow::{Facts, Program};
use draco_diagnostics::{Source, Sources};

fn analyse(text: &str) -> Program {
    let mut sources = Sources::new();
    let file = sources.add(Source::new("a.dasm", text));
    Program::new(dasm_syntax::parse(&sources, file).0.unwrap().into()).unwrap()
}

fn encodings(text: &str) -> Vec<Encoding> {
    let program = analyse(text);
    Facts::new(&program, 1000..2000).unwrap().encodings(&program)
}

const ARRAY: &str = "4 1 Call $new_array";
const FIRST: &str = "0 1 Call $element";

#[test]
fn whatever_could_reach_a_cell_as_something_else_has_no_kinds() {
    let cases = [
        "5 Get_global $calc".to_owned(),
        "0 7 Set_global $calc".into(),
        "Get_global 0 Get_global $calc".into(),
        format!("{ARRAY} 2 Add 1 Set_global $calc"),
        format!("{ARRAY} 1 Set_global $calc"),
        format!("{ARRAY} 0 0 2 Call $element"),
        format!("{ARRAY} 0 Call $row {FIRST}"),
        format!("{ARRAY} 0 Call $member"),
        format!("{ARRAY} Set_global 0  9 Set_global 0"),
        format!("{ARRAY} 1 1 Call $fill Call $print_text"),
        format!("2 Call $new {FIRST}"),
        "2 Call $new 2 Call $member".into(),
        "2 Call $new Call $read_int Call $member".into(),
        "Call $read_int Call $new".into(),
        "3 Call $new Set_global 0  1 Call $new Tee_global 0 2 Call $member".into(),
        "1 Call $new Tee_local 0 0 Call $member Get_local 0 0 Call $member Set_global $calc".into(),
        format!("104 1 Call $text {FIRST} 7 Set_global $calc"),
        "0.5 1 Call $text".into(),
        "1 1 Diff 3145728 1 Call $concat".into(),
        "Call $read_int Br_if $a 0 Br $b $a \"%d\" $b 3145728 1 Call $concat".into(),
    ];
    for text in cases {
        assert!(analyse(&text).kinds.is_none(), "{text}");
    }
}

#[test]
fn a_variable_may_hold_one_kind_and_later_another() {
    let text = format!(
        "{ARRAY} Set_local 0 Get_local 0 Call $length Set_local 0  2 Call $new Set_local 0"
    );
    assert!(analyse(&text).kinds.is_some());
}

#[test]
fn a_region_is_as_narrow_as_all_that_is_stored_in_it() {
    let cases =
        [("255", Byte), ("256", Int32), ("-1", Int32), ("2147483648", Int64), ("0.5", Float)];
    for (value, expected) in cases {
        assert_eq!(encodings(&format!("{ARRAY} {FIRST} {value} Set_global $calc")), [expected]);
        assert_eq!(encodings(&format!("{ARRAY} 1 {value} 2 Call $fill")), [expected]);
    }
    assert_eq!(encodings("1 Call $new 0 Call $member 1 Set_global $calc"), [Int64]);
}

#[test]
fn arrays_share_a_region_only_if_they_can_meet() {
    let two = format!("{ARRAY} 1 1 Call $fill Set_local 0  {ARRAY} 999 1 Call $fill Set_local 1");
    let moved =
        format!("Get_local 1 {FIRST} Get_local 0 {FIRST} Get_global $calc Set_global $calc");
    assert_eq!(encodings(&format!("{two} {moved}")), [Byte, Int32]);
    assert_eq!(encodings(&format!("{two} Get_local 0 Get_local 1 Call $copy")), [Int32]);
}
