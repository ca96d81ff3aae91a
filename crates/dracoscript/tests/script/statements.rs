//! Variables, branches, loops and calls.

use dasm_vm::Recorder;
use draco_canvas::{Colour, Shape};
use draco_diagnostics::{Diagnostic, finalise};
use dracoscript::Pause;
use dracoscript::analysis::analyse;

use crate::harness::{check, codes, load, output, run, start};

#[test]
fn four_signs_assign_and_letter_case_never_matters() {
    let script = "$$ uno\n$* dos\ntres *$ VAR Uno :=: 1, dos := 2, tres, CUATRO = 4; TRES :: 3;
        pRiNt(\"\" + uno + DOS + tres + cuatro + TRUE + False);";
    assert_eq!(output(script), "1234truefalse");
    assert_eq!(codes(script), [""; 0]);
    assert_eq!(output("var AÑO :=: 1; Print(año);"), "1");
}

#[test]
fn there_is_one_scope() {
    assert_eq!(output("Print(a); a :=: 1; if (false) { var a :=: 2; } Print(a);"), "null 1");
    assert_eq!(output("var a :=: 1; { var a :=: a + 1; } var a; Print(a);"), "2");
    assert_eq!(output("var a, b :=: 1; b :=: a; Print(b);"), "null");
}

#[test]
fn only_keywords_are_reserved() {
    let script = "var line :=: 1, let :=: 2, else :=: 3, break :=: 4, and :=: 5; break++;
        else :=: line + let; Print(else + break + and);";
    assert_eq!(output(script), "13");
}

#[test]
fn the_first_true_branch_runs() {
    let script = "for (var i :=: 0; i < 4; i++) {
        if (i == 0) { Print('a'); } elif (i < 2) { Print('b'); } elif (i < 3) { } if not { Print('d'); }
        if (i == 3) { Print('e'); };
    }";
    assert_eq!(output(script), "a b d e");
    assert_eq!(output("if (1) { }"), "D0443");
}

#[test]
fn smash_leaves_the_innermost_loop() {
    let script = "var i, j; for (i :=: 0; ; i :=: i + 1) {
        if (i == 3) { Smash; }
        j :=: 0;
        while (true) { if (j == i) { smash; } Print(i * 10 + j++); }
    }
    for (;;) { SMASH; } while (false) { Print(0); } Print(i);";
    assert_eq!(output(script), "10 20 21 3");
}

#[test]
fn each_drawing_call_makes_its_shape() {
    let (host, pause) = run(r##"var c :=: "#F4" + "4000";
        Point(1, 2, c, 3); Quadrate(1, 2, c, 3, 4); Oval(-1.9, 2.9, c, 3, 4);
        String(1, 2, c, 7 / 2); Line(1, 2, -3, 4, "#f44000", 5);"##);
    let colour = Colour::from_rgb(0xF44000);
    let expected = [
        Shape::point(1, 2, colour, 3),
        Shape::rectangle(1, 2, colour, 3, 4),
        Shape::oval(-1, 2, colour, 3, 4),
        Ok(Shape::text(1, 2, colour, "3.5".into())),
        Shape::line(1, 2, -3, 4, colour, 5),
    ];
    assert_eq!(pause, Pause::Finished);
    assert_eq!(host.picture().shapes(), expected.map(Result::unwrap));
}

#[test]
fn drawing_checks_its_arguments() {
    for (arguments, code) in [
        ("'1', 1, c, 1", "D0447"),
        ("1, 1, 1 + 1, 1", "D0447"),
        ("1, 1, c, -1", "D0448"),
        ("1, 2 ^ 31, c, 1", "D0448"),
        ("1, 1, c + 'x', 1", "D0449"),
        ("1, nada, c, 1", "D0441"),
    ] {
        assert_eq!(output(&format!("var nada, c :=: \"#000\"; Point({arguments});")), code);
    }
}

#[test]
fn a_short_colour_warns_once() {
    let looped = |colour| format!("for (var i :=: 0; i < 3; i++) {{ Point(i, 1, {colour}, 1); }}");
    let (computed, literal) = (looped("\"#FFF\" + i"), looped("\"#FFFF\""));
    assert_eq!((check(&computed).len(), run(&computed).0.warnings().len()), (0, 1));
    assert_eq!((check(&literal).len(), run(&literal).0.warnings().len()), (1, 0));
}

#[test]
fn a_call_may_end_without_its_semicolon_unless_strict() {
    let script = "var a :=: 1; Print(1)\n++a; if (true) { Print(a) } Print(3)";
    assert_eq!(output(script), "1 2 3");
    let mut diagnostics = check(script);
    finalise(&mut diagnostics, true);
    assert_eq!(diagnostics.iter().map(Diagnostic::is_error).collect::<Vec<_>>(), [true; 3]);
    assert_eq!(codes("Print(1) Print(2);"), ["D0202"]);
    assert_eq!(codes("var a :=: 1\nPrint(a);"), ["D0202"]);
}

#[test]
fn each_dasm_file_is_a_pause() {
    let script = r#"var n :=: 1; RunMultDasm('a', "b.dasm", 'lib\nuevo' + n++); RUNDASM('c' + n); RunDasm(n);"#;
    let (mut interpreter, mut host) = (start(script), Recorder::default());
    for expected in ["a", "b.dasm", "lib/nuevo1", "c2"] {
        let pause = interpreter.resume(&mut host, u64::MAX);
        assert!(matches!(&pause, Pause::RunDasm { path, .. } if path == expected), "{pause:?}");
    }
    assert!(matches!(interpreter.resume(&mut host, u64::MAX), Pause::Failed(_)));
}

#[test]
fn tools_find_variables_and_paths_in_broken_source() {
    let (sources, file) = load("N++; var n :=: 1; Print(1 +); var N; RunDasm('a\\b', n); $$ fin");
    let (analysis, diagnostics) = analyse(&sources, file);
    let [variable] = analysis.variables.iter().collect::<Vec<_>>()[..] else { panic!() };
    let starts =
        |spans: &[draco_diagnostics::Span]| spans.iter().map(|it| it.start()).collect::<Vec<_>>();
    assert_eq!(diagnostics.len(), 1);
    assert_eq!(
        (starts(&variable.declarations), starts(&variable.uses)),
        (vec![9, 34], vec![0, 52])
    );
    let [import] = &analysis.imports[..] else { panic!() };
    assert_eq!((import.path.as_str(), sources.slice(import.span)), ("a/b", "'a\\b'"));
    assert_eq!(sources.slice(analysis.comments[0]), "$$ fin");
}
