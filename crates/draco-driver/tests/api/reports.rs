use draco_driver::{Language, Locale, Options, Status, check, symbols};

use crate::{files, run_first, summary};

#[test]
fn several_programs_share_one_report() {
    let files = files(&[
        ("a.dpp", "importar(\"c.dpp\");\nentero a = x;"),
        ("b.dpp", "importar(\"c.dpp\");"),
        ("c.dpp", "\n\nentero c = y;"),
    ]);
    let outcome = check(&files, ["a.dpp", "b.dpp", "./a.dpp"], &Options::default());
    assert_eq!(outcome.status(), Status::SourceErrors);
    assert_eq!(summary(&outcome), ["error D0301 a.dpp:2", "error D0301 c.dpp:3"]);

    let outcome = check(&files, ["z.dpp", "b.dpp"], &Options::default());
    assert_eq!(outcome.status(), Status::Unreadable);
    assert_eq!(summary(&outcome), ["error D0001", "error D0301 c.dpp:3"]);
}

#[test]
fn the_language_goes_by_extension_unless_it_is_given() {
    assert_eq!(Language::of("x/A.Ds"), Language::named("DracoScript"));
    assert_eq!(Language::named("d++").map(Language::name), Some("dpp"));
    let contents = [("a.txt", "Print(1);")];
    assert_eq!(summary(&run_first(&contents, &Options::default()).1), ["error D0006"]);
    let options = Options::default().with_language(Language::named("djs").unwrap());
    assert_eq!(run_first(&contents, &options).0, "1\n");
}

#[test]
fn dasm_with_nothing_to_run_is_told_so() {
    let (_, outcome) = run_first(&[("a.dasm", "Function $f\nEnd")], &Options::default());
    assert_eq!(outcome.status(), Status::Done);
    assert_eq!(summary(&outcome), ["warning D0020 a.dasm:1"]);
}

#[test]
fn every_language_has_a_symbol_table() {
    let files = files(&[
        (
            "a.dpp",
            "estructura P { entero x, y; }\ndecimal m[2][3];\nP f(cadena s) { P p; retornar p; }",
        ),
        ("a.djs", "var uno := 1;\nvar Dos, UNO;"),
        ("a.dasm", "$arriba\nFunction $f\n  Get_local 2 Br_if $fin\n$fin\nEnd"),
        ("roto.dpp", "entero antes;\nentero x = ;\nvacio despues() { }"),
    ]);
    let table = |path| symbols(&files, path, &Options::default()).0.to_terminal(Locale::Spanish);
    insta::assert_snapshot!(["a.dpp", "a.djs", "a.dasm", "roto.dpp"].map(table).join("\n"));
}

#[test]
fn a_file_name_stays_text_in_html() {
    let (table, _) = symbols(&files(&[("<b>.djs", "var x;")]), "<b>.djs", &Options::default());
    let page = table.to_html(Locale::English, "today");
    assert!(page.contains("<td>&lt;b&gt;.djs</td>") && page.contains("<time>today</time>"));
}
