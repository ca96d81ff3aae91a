//! `-o`, on every command that prints a report.

use std::fs;

use crate::support::{HELLO, Project, WRONG};

fn project() -> Project {
    Project::new(&[
        ("a.dpp", "vacio principal() { entero n = 1; imprimir(n); }"),
        ("mal.dpp", WRONG),
        ("t/b.dpp", HELLO),
        ("t/b.out", "adiós\n"),
    ])
}

#[test]
fn the_file_holds_what_would_have_been_printed() {
    let project = project();
    for line in [
        "check mal.dpp --json",
        "check mal.dpp --html",
        "symbols a.dpp",
        "ast a.dpp --svg",
        "ast -e a+b --postfix",
        "trace a.dpp",
        "trace a.dpp --html",
        "grammar dpp",
        "test t",
        "explain D0301",
        "explain",
        "fmt --check a.dpp",
        "completions bash",
        "manual",
    ] {
        let (printed, saved) = (project.draco(line), project.draco(&format!("{line} -o informe")));
        assert_ne!(printed.out, "", "{line}");
        assert_eq!((saved.status, &*saved.out), (printed.status, ""), "{line}");
        assert_eq!(project.read("informe"), printed.out, "{line}");
        project.draco(&format!("{line} -o nada/informe")).fails(2, "its folder does not exist");
    }
}

#[test]
fn the_messages_of_check_are_its_report() {
    let project = project();
    let ran = project.draco("check mal.dpp -o errores.txt");
    assert_eq!((ran.status, &*ran.err), (1, ""));
    assert_eq!(project.read("errores.txt"), project.draco("check mal.dpp").err);
    project.draco("check a.dpp -o errores.txt").succeeds_with("");
    assert_eq!(project.read("errores.txt"), "No problems found.\n");
}

#[test]
fn the_extension_chooses_the_format_unless_a_flag_does() {
    let project = project();
    for (line, name, flag) in [
        ("ast a.dpp", "arbol.SVG", "--svg"),
        ("ast a.dpp --dot", "arbol.svg", ""),
        ("ast a.dpp", "arbol.html", ""),
        ("symbols a.dpp", "tabla.html", "--html"),
        ("trace a.dpp", "tabla.json", "--json"),
    ] {
        project.draco(&format!("{line} -o {name}")).succeeds_with("");
        assert_eq!(project.read(name), project.draco(&format!("{line} {flag}")).out, "{line}");
    }
}

#[test]
fn a_csv_file_is_for_a_spreadsheet_and_standard_output_for_a_program() {
    let project = project();
    let printed = project.draco("trace a.dpp --csv --locale es -o -").out;
    assert!(printed.starts_with("Paso,Línea,Instrucción,n,Salida\n"), "{printed}");
    project.draco("trace a.dpp --csv --locale es -o mia.csv").succeeds_with("");
    let bytes = fs::read(project.path("mia.csv")).unwrap();
    let (text, encoding, _) = encoding_rs::UTF_8.decode(&bytes);
    assert_eq!(encoding, encoding_rs::UTF_16LE);
    assert_eq!(text, printed.replace(',', "\t").replace('\n', "\r\n"));
    assert_eq!(project.draco("trace a.dpp --compare mia.csv").status, 0);
    project.draco("trace a.dpp --compare mia.csv -o mia.csv").fails(2, "would destroy");
}

#[test]
fn no_report_replaces_an_input() {
    let project =
        Project::new(&[("a.dpp", "importar(\"b.inc\"); principal() { }"), ("b.inc", "entero n;")]);
    for command in ["check", "symbols", "trace"] {
        project.draco(&format!("{command} a.dpp -o b.inc")).fails(2, "would destroy");
    }
    project.draco("ast b.inc --language dpp -o b.inc").fails(2, "would destroy");
    project.draco("fmt b.inc --language dpp -o b.inc").fails(2, "would destroy");
    assert_eq!(project.read("b.inc"), "entero n;");
}

#[test]
fn fmt_saves_one_file_under_another_name() {
    let project = Project::new(&[("a.dpp", "entero  n;"), ("b.dpp", "entero  m;")]);
    project.draco("fmt a.dpp b.dpp -o c.dpp").fails(2, "one file only");
    project.draco("fmt a.dpp -o c.dpp").succeeds_with("");
    assert_eq!([project.read("a.dpp"), project.read("c.dpp")], ["entero  n;", "entero n;\n"]);
}

#[test]
fn powershell_is_told_the_encoding_of_its_script() {
    let project = project();
    project.draco("completions powershell --locale es -o draco.ps1").succeeds_with("");
    let printed = project.draco("completions powershell --locale es").out;
    assert_eq!(project.read("draco.ps1"), format!("\u{FEFF}{printed}"));
}
