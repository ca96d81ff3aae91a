//! The quadruples, their tables and their addresses.

use std::path::Path;

use draco_pipeline::{Locale, MemoryFiles, Options, Outcome};
use draco_tac::{Operands, Quads};

fn quads_of(name: &str, source: &str, operands: Operands) -> (Option<Quads>, Outcome) {
    let files =
        MemoryFiles::new().with(name, source).with("lib.dpp", "vacio ayuda() { imprimir(1); }");
    draco_tac::to_quads(&files, Path::new(name), &Options::default(), operands)
}

fn listing(name: &str, source: &str, operands: Operands, locale: Locale) -> String {
    let (quads, outcome) = quads_of(name, source, operands);
    let quads = quads.unwrap_or_else(|| panic!("{}", outcome.report(locale).to_terminal(false)));
    quads.to_text(outcome.sources(), locale)
}

const OMEDETOU: &str = "Start
Var float tabla[1][2]
<Class> pato {
    Var int edad = 1
    Def int doble() { Return edad * 2 }
}
Def bool positivo(int n) {
    Return n > 0
}
Void Main() {
    Var pato lucas
    Var int i
    Read(i)
    While (positivo(i) & i < 3) {
        tabla[1][i] = lucas.doble() / 4
        i = i + 1
    }
    Print(\"fin\")
}
Finish";

#[test]
fn by_name() {
    insta::assert_snapshot!(listing("a.ome", OMEDETOU, Operands::Names, Locale::English));
}

#[test]
fn by_address() {
    insta::assert_snapshot!(listing("a.ome", OMEDETOU, Operands::Addresses, Locale::Spanish));
}

#[test]
fn an_instruction_list() {
    let source = "entero t1;\nt1 = leer();\nsi (t1 > 0) {\n  repetir (2) veces { escribir(\"x\" + t1); }\n} sino {\n  t1 = -t1;\n}";
    insta::assert_snapshot!(listing("a.td", source, Operands::Names, Locale::English));
}

#[test]
fn namesakes_imports_and_drawing() {
    let source = r##"importar("lib.dpp");
entero x = 1;
vacio f(entero x) { }
vacio f(decimal y) { imprimir(x); entero x = 2; si (x > 1) { cadena x = "a\n\"b\""; } }
vacio principal() { punto(x, 2, "#FF0000", 3); }"##;
    insta::assert_snapshot!(listing("a.dpp", source, Operands::Names, Locale::English));
}

#[test]
fn temporaries_go_round_their_range_and_nothing_else_does() {
    let statements = "a = a * a + a;\n".repeat(600);
    let quads =
        quads_of("a.td", &format!("entero a;\n{statements}"), Operands::Addresses).0.unwrap();
    let computed = quads.rows.iter().filter(|row| ["*", "+"].contains(&row.operator));
    let expected = (4001..=5000).cycle().take(1200).map(|address| address.to_string());
    assert!(computed.map(|row| row.result.clone()).eq(expected));

    let variables: String = (0..=1000).map(|number| format!("logico v{number};\n")).collect();
    let (quads, outcome) = quads_of("a.td", &variables, Operands::Addresses);
    let error = outcome.diagnostics().iter().find(|it| it.is_error()).unwrap();
    assert!(quads.is_none());
    assert!(error.message().get(Locale::English).contains("`global bool`, from 2001 to 3000"));
    assert_eq!(outcome.sources().slice(error.span().unwrap()), "v1000");
    assert!(quads_of("a.td", &variables, Operands::Names).0.is_some());
}
