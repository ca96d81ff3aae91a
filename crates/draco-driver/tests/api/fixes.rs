//! Applying the certain fixes leads to a clean program that means the same.

use std::path::Path;

use draco_driver::rewrite::{MAX_FIX_ROUNDS, fix, format};
use draco_driver::{Options, check};

use crate::{files, run_first, shown, summary};

/// The first file, once it is mended.
fn fixed_among(contents: &[(&str, &str)]) -> String {
    let (name, source) = contents[0];
    let mended = fix(&files(contents), Path::new(name), &Options::default());
    assert!(mended.as_ref().is_none_or(|mended| !mended.is_unfinished), "{source}");
    mended.map_or(source.to_owned(), |mended| String::from_utf8(mended.bytes).unwrap())
}

fn fixed(source: &str) -> String {
    fixed_among(&[("a.dpp", source)])
}

#[test]
#[expect(clippy::disallowed_methods, reason = "the test's own data")]
fn programs_with_foreign_habits_come_out_clean_and_run() {
    insta::glob!("habits/*.{dpp,djs}", |path| {
        let name = path.file_name().unwrap().to_str().unwrap();
        let source = fixed_among(&[(name, &std::fs::read_to_string(path).unwrap())]);
        let (printed, outcome) = run_first(&[(name, &source)], &Options::default());
        assert_eq!(shown(&outcome), "", "{source}");
        assert_eq!(printed, std::fs::read_to_string(path.with_extension("out")).unwrap());
        insta::assert_snapshot!(source);
    });
}

#[test]
fn a_program_that_is_cut_short_or_lacks_a_word_needs_fixing_only_once() {
    for source in [include_str!("habits/lista.dpp"), include_str!("habits/primos.dpp")] {
        let ends: Vec<_> = source.match_indices([' ', '(', ')', '.']).map(|(at, _)| at).collect();
        for &[start, end] in ends.array_windows().filter(|[start, end]| end - start > 1).step_by(4)
        {
            for broken in [&source[..end], &[&source[..start], &source[end..]].concat()] {
                let once = fixed(broken);
                assert_eq!(fixed(&once), once);
            }
        }
    }
}

#[test]
fn small_programs() {
    for (source, expected) in [
        ("int main(void) { return 0; }", "vacio principal() { retornar; }"),
        ("int main() { return 1 }", "vacio principal() { retornar; }"),
        ("main() { }", "vacio principal() { }"),
        ("void main() { } principal() { main(); }", "vacio main() { } principal() { main(); }"),
        ("public class A { static void main() { } }", "vacio principal() { } "),
        ("struct P { struct P otro; };", "estructura P { P otro; };"),
        ("int int = 1;", "entero int = 1;"),
        ("float m[][] = new float[2][1 + 1];", "decimal m[2][1 + 1];"),
        ("double d = (double) (int) -2f;", "decimal d = decimal(entero(-2.0));"),
        (
            "void f() {\nif (a) return\nf()\n}\nint g() { return\ng() }",
            "vacio f() {\nsi (a) { retornar; }\nf();\n}\nentero g() { retornar\ng(); }",
        ),
        (
            "principal() {\nf()\n++a\n--b\nif (a)\n  ++b\n}",
            "principal() {\nf();\na++;\nb--;\nsi (a) {\n  b++;\n}\n}",
        ),
        ("principal() { if (a) f() else g() }", "principal() { si (a) { f(); } sino { g(); } }"),
        ("principal() { si (a); { } }", "principal() { si (a) { } }"),
        (
            "principal() { si (a) si (b) f(); sino g(); }",
            "principal() { si (a) { si (b) { f(); } sino { g(); } } }",
        ),
        (
            "principal() { do {a++} while (a < 3); }",
            "principal() { mientras (verdadero) {a++;si (!(a < 3)) { detener; } } }",
        ),
        (
            "class P { } principal() { while (a) f(new P(), new P()); }",
            "estructura P { } principal() { mientras (a) { P nuevoP; P nuevoP_2; f(nuevoP, nuevoP_2); } }",
        ),
    ] {
        assert_eq!(fixed(source), expected);
    }
}

#[test]
fn guesses_are_not_applied() {
    for statements in [
        "si (a = 1) { }",
        "a = ++a;",
        "a = 1 a = 2;",
        "imprimir(1;",
        "static entero _veces;",
        "long _grande;",
        "do { continuar; } mientras (a > 0);",
        "imprimir(\"a\".compareTo(\"b\"));",
        "printf(\"%5.2f\\n\", 1.0);",
        "printf(\"%d\\n\" /* a */, a);",
        "printf(\"%d %d\\n\", a);",
        "P p = new P(1);",
        "mientras (q == new P()) { detener; }",
        "para (q = new P(); ; ) { }",
        "v = new entero[3];",
        "\n    si (a > 0)\n        a++;\n        a++;\n",
    ] {
        let source =
            format!("estructura P {{ }} entero a, v[2]; P q; vacio f() {{ {statements} }}");
        let outcome = check(&files(&[("a.dpp", &source)]), ["a.dpp"], &Options::default());
        assert_eq!(summary(&outcome).len(), 1, "{}", shown(&outcome));
        assert_eq!(fixed(&source), source);
    }
    let with_method = "class P { entero f() { retornar 1; } }";
    assert_eq!(fixed(with_method), with_method);
    let member = "estructura P { } estructura Q { P v[] = {new P()}; }";
    assert_eq!(fixed(&member.replace("estructura", "public class")), member);
}

#[test]
fn the_names_of_an_imported_file_are_no_slips() {
    let main = "importar(\"b.dpp\");\nString s = nulo;\nint n=s.length;\n";
    let library = ("b.dpp", "estructura String { int length; }");
    let mended = fixed_among(&[("a.dpp", main), library]);
    assert_eq!(mended, main.replace("int ", "entero "));

    let files = files(&[("a.dpp", &mended), library]);
    let formatted = format(&files, Path::new("a.dpp"), &Options::default()).0.unwrap();
    assert_eq!(formatted.bytes, mended.replace("n=s", "n = s").as_bytes());
}

#[test]
fn the_rounds_have_a_limit() {
    let source = format!("principal() {{ {}f(); }}", "si (a) ".repeat(MAX_FIX_ROUNDS + 1));
    let mended = fix(&files(&[("a.dpp", &source)]), Path::new("a.dpp"), &Options::default());
    assert!(mended.is_some_and(|it| it.is_unfinished && it.problems.len() == MAX_FIX_ROUNDS));
}
