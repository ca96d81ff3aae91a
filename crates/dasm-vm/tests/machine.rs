//! What instructions and built-ins do, with the superinstructions and without them.

use dasm_syntax::{Addressing, Module};
use dasm_vm::{Halt, Handover, Limits, Machine, Options, Pause, Recorder};
use draco_diagnostics::{Locale, Report, Source, Sources};

fn parse(text: &str) -> (Module, Sources) {
    let mut sources = Sources::new();
    let file = sources.add(Source::new("a.dasm", text));
    (dasm_syntax::parse(&sources, file).0.unwrap(), sources)
}

fn options() -> Options {
    Options::default().with_limits(Limits::default().with_max_memory(4 << 20))
}

/// What the program prints, followed by the code of its error if it has one.
fn run(text: &str) -> String {
    let (module, mut sources) = parse(text);
    let ways = [(1, options()), (u64::MAX, options()), (u64::MAX, options().with_growing_heap())];
    let [stepped, quick, growing] = ways.map(|(fuel, options)| {
        let mut machine = Machine::new(module.clone(), &options);
        let mut host = Recorder::with_input(" 12 \n2.5\nñu\n");
        loop {
            match machine.resume(&mut host, fuel) {
                Pause::OutOfFuel => {}
                Pause::Failed(failure) => {
                    break format!(
                        "{}{}",
                        host.output(),
                        failure.to_diagnostic(&module, &mut sources).code()
                    );
                }
                _ => break host.output().to_owned(),
            }
        }
    });
    assert_eq!([&stepped, &growing], [&quick; 2], "{text}");
    quick
}

fn assert_values(cases: &[(&str, &str)]) {
    for (code, expected) in cases {
        assert_eq!(run(&format!("\"%f\" {code} Print")), *expected, "{code}");
    }
}

#[test]
fn cells_are_floats() {
    assert_values(&[
        ("2147483647 1 Add", "2147483648.0"),
        ("-2147483648 -1 Mod", "0.0"),
        ("65536 65536 Mult", "4294967296.0"),
        ("-7 3 Mod", "-1.0"),
        ("7.5 -2 Mod", "1.5"),
        ("0 -5 Mult -1 Pot", "inf"),
        ("4294967297 -1.9 And", "1.0"),
        ("5 2 Or Not", "-8.0"),
        ("1 0 Div", "D0601"),
        ("1 0 Mod", "D0601"),
    ]);
    assert_eq!(run("\"%d\" -2.9 Print \"%c\" 241 Print \"%c\" -1 Print"), "-2ñD0605");
    assert_eq!(run("5 \"%d\" Print"), "D0622");
}

#[test]
fn checks_pass_or_name_their_range() {
    assert_values(&[
        ("-2147483648 Call $int", "-2147483648.0"),
        ("2147483648 Call $int", "D0602"),
        ("-2147483648.9 Call $to_int", "-2147483648.0"),
        ("922337203685478 Call $decimal", "D0603"),
        ("-1 Call $sqrt Call $decimal", "D0604"),
        ("256 Call $char", "D0605"),
        ("-2 31 Call $int_power", "-2147483648.0"),
        ("2 31 Call $int_power", "D0602"),
        ("2 -1 Call $int_power", "D0606"),
    ]);
}

#[test]
fn addresses() {
    assert_values(&[
        ("Get_global 77", "0.0"),
        ("9 4 Tee_global $calc 9 Get_global $calc Add", "8.0"),
        ("3 Set_global $ret Get_local $ret", "3.0"),
        ("Get_global -1", "D0621"),
        ("1.5 Get_global $calc", "D0621"),
        ("1 Tee_global 1e15", "D0702"),
        ("1e15 Get_local $calc", "D0705"),
        ("Add", "D0620"),
    ]);
    assert_eq!(run("$a 1 Br $a"), "D0705");
}

#[test]
fn the_entry_runs_once_after_the_top_level() {
    let principal = "Function $principal \"%d\" 2 Print End";
    assert_eq!(run(&format!("{principal} \"%d\" 1 Print")), "12");
    assert_eq!(run(&format!("Call $principal {principal} \"%d\" 1 Print")), "21");
}

#[test]
fn addressing_can_be_overridden() {
    let (mut module, _) =
        parse("Function $f \"%d\" Get_local 3 Print End 3 7 Set_local $calc Call $f");
    let mut print = |addressing| {
        module.set_addressing(addressing);
        let mut host = Recorder::default();
        Machine::new(module.clone(), &options()).resume(&mut host, 100);
        host.output().to_owned()
    };
    assert_eq!([print(Addressing::Framed), print(Addressing::Flat)], ["0", "7"]);
}

#[test]
fn arrays_and_records() {
    let grid = "2 3 2 Call $new_array 1 2 3 4 5 6 6 Call $fill";
    assert_values(&[
        (&format!("{grid} 1 0 2 Call $element Get_global $calc"), "4.0"),
        (&format!("{grid} 1 Call $row 2 1 Call $element Get_global $calc"), "6.0"),
        (&format!("{grid} Call $clone Call $items Call $length"), "6.0"),
        (&format!("{grid} 0 3 2 Call $element"), "D0607"),
        (&format!("{grid} 3 2 2 Call $new_array Call $copy"), "D0610"),
        ("-1 1 Call $new_array", "D0608"),
        ("100000 100000 2 Call $new_array", "D0702"),
        ("0 1 Call $member", "D0609"),
        ("5 Call $length", "D0624"),
    ]);
}

#[test]
fn a_text_that_grows_in_place_leaves_its_older_selves_alone() {
    let append = |from: u8, code: u8, to: u8| {
        format!("0 Get_local {from} \"%c\" {code} 2 Call $concat Set_local {to} ")
    };
    let print = |cell: u8| format!("Get_local {cell} Call $print_text Call $end_line ");
    let steps = [
        append(0, b'a', 0),
        append(0, 0, 1),
        append(0, b'b', 2),
        append(0, b'c', 3),
        append(2, b'd', 4),
        "0 Get_local 4 \"%d\" 7 2 Call $concat Set_local 5 ".into(),
        "0 Get_local 4 0 122 1 Call $text 2 Call $concat Set_local 6 ".into(),
    ];
    let prints = [0, 1, 2, 3, 4, 5, 6].map(print);
    let program = format!(
        "{} 60 Call $text Set_local 0 {}{}",
        "46 ".repeat(60),
        steps.concat(),
        prints.concat()
    );
    let lines = ["a", "a\0", "ab", "ac", "abd", "abd7", "abdz"]
        .map(|end| format!("{}{end}\n", ".".repeat(60)));
    assert_eq!(run(&program), lines.concat());
}

#[test]
fn a_text_grows_in_place_at_its_start_too() {
    let wrap = |from: u8, code: u8, to: u8| {
        format!("\"%c\" {code} 0 Get_local {from} \"%d\" {to} 3 Call $concat Set_local {to} ")
    };
    let steps =
        [wrap(0, b'a', 0), wrap(0, 0, 1), wrap(0, b'b', 2), wrap(0, b'c', 3), wrap(2, b'd', 4)];
    let prints =
        [0, 1, 2, 3, 4].map(|cell| format!("Get_local {cell} Call $print_text Call $end_line "));
    let program = format!(
        "{} 60 Call $text Set_local 0 {}{}",
        "46 ".repeat(60),
        steps.concat(),
        prints.concat()
    );
    let ends = [("a", "0"), ("\0a", "01"), ("ba", "02"), ("ca", "03"), ("dba", "024")];
    assert_eq!(
        run(&program),
        ends.map(|(start, end)| format!("{start}{}{end}\n", ".".repeat(60))).concat()
    );
}

#[test]
fn input_is_read_a_line_at_a_time() {
    let reads = "\"%d\" Call $read_int Print \"%f\" Call $read_decimal Print";
    assert_eq!(
        run(&format!("{reads} Call $read_line Call $print_text Call $read_line")),
        "122.5ñuD0614"
    );
    assert_eq!(run(&format!("{reads} Call $read_decimal")), "122.5D0613");
}

#[test]
fn fuel_is_counted_exactly_through_superinstructions() {
    let text = "$a Get_local 0 1 Add Call $int Set_local 0 \"%d\" Get_local 0 Print Get_local 0 0 Lt Br_if $a";
    for turns in [1, 7, 500] {
        let (mut machine, mut host) =
            (Machine::new(parse(text).0, &options()), Recorder::default());
        machine.resume(&mut host, turns * 12 + 7);
        assert!(host.output().ends_with(&turns.to_string()));
        machine.resume(&mut host, 1);
        assert!(host.output().ends_with(&(turns + 1).to_string()));
    }
}

#[test]
fn a_failure_names_its_line_and_its_calls() {
    let (module, mut sources) = parse("Function $f\n    Call $f\nEnd\nCall $f\n");
    let pause = Machine::new(module.clone(), &options()).resume(&mut Recorder::default(), u64::MAX);
    let Pause::Failed(failure) = pause else { panic!("{pause:?}") };
    assert_eq!(failure.halt(), Some(Halt::CallDepth));

    let diagnostics = [failure.to_diagnostic(&module, &mut sources)];
    let report = Report::new(&sources, &diagnostics, Locale::English).to_terminal(false);
    assert!(
        report.contains("f, a.dasm:2:5 (65536 times)\n    (top level), a.dasm:4:1"),
        "{report}"
    );
}

/// The code that pushes `source` as a text.
fn text(source: &str) -> String {
    let codes: String = source.chars().map(|it| format!("{} ", u32::from(it))).collect();
    format!("{codes}{} Call $text ", source.chars().count())
}

#[test]
fn wide_and_narrow_checks() {
    assert_values(&[
        ("9007199254740990 1 Add Call $long", "9007199254740991.0"),
        ("9007199254740991 1 Add Call $long", "D0602"),
        ("-9007199254740991 2 Diff Call $long", "D0602"),
        ("0.5 Call $long", "D0602"),
        ("1e308 Call $finite 1e308 Div", "1.0"),
        ("1e308 10 Mult Call $finite", "D0603"),
        ("-1 Call $log10 Call $finite", "D0604"),
        ("1000 Call $log10", "3.0"),
        ("128 -127 128 Call $within", "128.0"),
        ("-128 -127 128 Call $within", "D0602"),
        ("2 3 Call $index", "2.0"),
        ("3 3 Call $index", "D0607"),
        ("-1 3 Call $index", "D0607"),
        ("0 -1 Call $index", "D0608"),
    ]);
    for check in ["int", "long", "decimal", "finite"] {
        assert_eq!(run(&format!("Call $unset Call ${check}")), "D0630");
    }
}

#[test]
fn a_failure_needs_a_reason_and_its_values() {
    assert_eq!(run("1 0 Call $fail"), "D0632");
    assert_eq!(run("5 3 1 1 3 Call $fail"), "D0636");
    assert_eq!(run("5 3 1 Call $fail"), "D0624");
    assert_eq!(run("99 0 Call $fail"), "D0624");
}

#[test]
fn parts_and_cases_of_texts() {
    let shown = |code: &str| run(&format!("{}{code} Call $print_text", text("Año 1")));
    assert_eq!(shown("1 2 Call $substring"), "ño");
    assert_eq!(shown("4 2147483647 Call $substring"), "1");
    assert_eq!(shown("5 9 Call $substring"), "");
    assert_eq!(shown("0 -1 Call $substring"), "");
    for bounds in ["-1 2", "3 1", "6 9", "0 -2"] {
        assert_eq!(shown(&format!("{bounds} Call $substring")), "D0633");
    }
    assert_eq!(shown("Call $upper_case"), "AÑO 1");
    assert_eq!(shown("Call $lower_case"), "año 1");
    for (a, b, order) in [("ab", "b", "-1.0"), ("ab", "ab", "0.0"), ("ab", "a", "1.0")] {
        assert_values(&[(&format!("{}{}Call $text_order", text(a), text(b)), order)]);
    }
}

#[test]
fn texts_spell_values() {
    let truth = text("sí") + &text("no") + "Call $parse_truth";
    for (source, parse, value) in [
        (" -12 ", "Call $parse_whole", "-12.0"),
        ("1.0", "Call $parse_whole", "D0631"),
        ("9007199254740993", "Call $parse_whole", "D0602"),
        ("2.5", "Call $parse_decimal", "2.5"),
        ("inf", "Call $parse_decimal", "D0631"),
        ("nan", "Call $parse_decimal", "D0631"),
        (" ", "Call $parse_char", "32.0"),
        (" ñ ", "Call $parse_char", "241.0"),
        ("ab", "Call $parse_char", "D0631"),
        ("NO ", &truth, "0.0"),
        ("sí", &truth, "1.0"),
        ("1", &truth, "D0631"),
    ] {
        assert_values(&[(&(text(source) + parse), value)]);
    }
    for (source, wants_text, value) in
        [("2+3", 0, "5"), ("2+3", 1, "2+3"), ("\"a\" + 1", 1, "a1"), ("\"5\"", 0, "\"5\"")]
    {
        let operands = [source, "sí", "no"].map(text).concat();
        assert_eq!(run(&format!("{operands}{wants_text} Call $calculate Call $print_text")), value);
    }
}

#[test]
fn a_host_has_no_files_or_arguments_unless_it_says_so() {
    assert_eq!(run(&(text("a.txt") + "Call $read_file")), "D0639");
    assert_eq!(run("0 Call $argument"), "D0640");
}

#[test]
fn a_growing_heap_takes_what_is_used() {
    let bytes_after = |text: &str| {
        let mut machine = Machine::new(parse(text).0, &Options::default().with_growing_heap());
        assert_eq!(machine.resume(&mut Recorder::default(), u64::MAX), Pause::Finished);
        Handover::new(machine).heap().cells().bytes()
    };
    assert!(bytes_after("104 1 Call $text Set_global 0 Get_global 0 Call $print_text") < 1 << 16);
    assert!(bytes_after("Get_global 200000000 Set_global 9") < 1 << 16);
    assert!((8_000_000..32_000_000).contains(&bytes_after("1000000 1 Call $new_array")));
}

#[test]
fn work_on_a_large_array_takes_fuel_in_proportion() {
    for work in ["Get_global 0 Get_global 0 Call $copy", "Get_global 0 Call $clone Set_global 1"] {
        let text = format!("80000 1 Call $new_array Set_global 0 $a {work} \"%d\" 1 Print Br $a");
        let mut host = Recorder::default();
        let pause = Machine::new(parse(&text).0, &options()).resume(&mut host, 100_000);
        assert_eq!(pause, Pause::OutOfFuel);
        assert!((4..=10).contains(&host.output().len()), "{}", host.output());
    }
}
