//! Reading, printing and verifying DASM text.

use dasm_syntax::builder::Builder;
use dasm_syntax::builtin::Builtin;
use dasm_syntax::instruction::{Instruction, Operation};
use dasm_syntax::verify::{Unverified, verify};
use dasm_syntax::{Addressing, Module};
use draco_diagnostics::{Locale, Report, Source, Sources, Span, finalise};

fn parse(text: &str) -> (Option<Module>, String) {
    let mut sources = Sources::new();
    let file = sources.add(Source::new("a.dasm", text));
    let (module, mut diagnostics) = dasm_syntax::parse(&sources, file);
    finalise(&mut diagnostics, false);
    (module, Report::new(&sources, &diagnostics, Locale::English).to_terminal(false))
}

fn module(text: &str) -> Module {
    let (module, report) = parse(text);
    module.unwrap_or_else(|| panic!("{report}"))
}

#[test]
fn every_spelling_reads_as_the_usual_one() {
    let odd = "FUNCTION add /* sin $ */ fin: br FIN get_LOCAL $CALC '%D' 1.0E2 +.5 #f44000 pot END\n\
               call add CALL $Quadrante tee_global -1//x";
    let usual = "// DASM format 1\n\nCall $add\nCall $quadrate\nTee_global -1\n\nFunction $add\n$fin\n    \
                 Br $fin\n    Get_local $calc\n    \"%d\"\n    100\n    0.5\n    #F44000\n    Pot\nEnd\n";
    assert_eq!(module(odd).to_string(), usual);
    assert_eq!(module(usual).to_string(), usual);
    assert_eq!(module(usual).addressing(), Addressing::Flat);
}

#[test]
fn a_function_hides_the_built_in_of_its_name() {
    assert_eq!(module("Call $int").code()[0], Instruction::builtin(Builtin::Int));
    assert_ne!(module("Call $int Function $INT End").code()[0], Instruction::builtin(Builtin::Int));
}

#[test]
fn every_mistake_is_reported_once() {
    let text = "\
Fuction $uno
    5 2 Addd ;
    Brr $fin
    \"hola\" 12ab “%d”
$fin
$FIN
End
End
Function $dos
    Get_local
    Br $fin
    Br_if $otar
$otra
    Call $pont
Function $Dos
End
/* sin cerrar
";
    insta::assert_snapshot!(format!("{text}\n{}", parse(text).1));
}

#[test]
fn habits_from_other_assemblers_get_one_error_that_says_what_to_write() {
    for (text, advice) in [
        ("%s 1 print", "the formats are"),
        ("push 1", "write just the number"),
        ("Fuction $f End Call $f", "`Function`"),
    ] {
        let report = parse(text).1;
        assert!(report.matches("error[").count() == 1 && report.contains(advice), "{report}");
    }
}

#[test]
fn a_newer_format_is_the_only_error() {
    let (module, report) = parse("// DASM format 2\nFrobnicate\n");
    assert!(
        module.is_none() && report.contains("newer Draco") && !report.contains("Frob"),
        "{report}"
    );
}

#[test]
fn the_source_map_survives_printing_whatever_the_source_holds() {
    let mut sources = Sources::new();
    let long = "x; ".repeat(300);
    let main = sources
        .add(Source::new("a |b:1:2\n*/.dpp", format!("\tuno(\u{2028}\x0B1 /\n 0) | */\n{long}")));
    let other = sources.add(Source::new("@año 1/c.dpp", "otro"));
    let mut builder = Builder::new();
    builder.statement(&sources, Span::new(main, 1..4));
    for span in [Span::new(main, 9..15), Span::new(main, 14..15), Span::new(other, 0..4)] {
        builder.emit_at(Instruction::Operate(Operation::Div), &sources, span);
    }
    for start in [22, 25, 900] {
        builder.statement(&sources, Span::new(main, start..start + 1));
        builder.emit(Instruction::number(1));
    }
    let built = builder.finish();

    let read = module(&built.to_string());
    assert_eq!((read.code(), read.source_map()), (built.code(), built.source_map()));
}

#[test]
fn the_verifier_wants_one_height_at_each_instruction() {
    let cases = [
        ("Function $f 5 10 Add End Call $f Eqz Br_if $a $a", Ok(())),
        ("Function $f Get_local 0 Br_if $a Call $f Br $b $a 1 $b End Call $f Not", Ok(())),
        ("Function $f Call $f End Call $f Add", Ok(())),
        ("1 Add", Err(Unverified::Underflow(1))),
        ("$a 1 Br $a", Err(Unverified::UnevenHeights(0))),
        ("$a 1 Set_local $calc Br $a", Err(Unverified::UnevenHeights(0))),
        ("1 Set_local $calc Call $point", Err(Unverified::Irregular(2))),
        ("65 Get_local 0 Call $text", Err(Unverified::Irregular(2))),
        ("0 Get_local $calc", Err(Unverified::Flat)),
    ];
    for (text, expected) in cases {
        assert_eq!(verify(&module(text)).map(drop), expected, "{text}");
    }
}

#[test]
fn a_jump_into_another_function_does_not_verify() {
    use dasm_syntax::instruction::{FunctionId, Instruction};
    use dasm_syntax::verify::{Unverified, verify};

    let mut builder = dasm_syntax::builder::Builder::new();
    let function = builder.declare_function("f");
    builder.switch_to(function);
    let label = builder.new_label("inside");
    builder.place(label);
    builder.switch_to(FunctionId::TOP_LEVEL);
    builder.emit(Instruction::Br(label));
    assert_eq!(verify(&builder.finish()), Err(Unverified::Irregular(0)));
}
