//! Corners of the checker that only one language reaches.

use draco_driver::{Locale, Options};

use crate::{run_first, shown};

#[test]
fn binary_digits_are_a_number_where_no_text_would_do() {
    let values = "decimalBin[5] + 1, -decimalBin[2], decimalBin[3] * decimalBin[2], decimalBin[5] == 101, decimalBin[5] == \"101\"";
    let source = format!(
        "publica clase A {{ publica principal[] {{ mostrar[{}]; }} }}",
        values.replace(", ", ", ' ', ")
    );
    let (output, outcome) = run_first(&[("a.acl", &source)], &Options::default());
    assert_eq!(output, "102 -10 110 verdadero verdadero", "{}", shown(&outcome));
}

#[test]
fn an_object_whose_declaration_is_skipped_is_made_once_when_it_is_first_used() {
    let source = "Start
        Var int g = 1
        Def int aviso() {
            Print(\"nace\")
            Return g
        }
        <Class> c {
            Var int x = aviso()
        }
        Void Main() {
            If (False) {
                Var c usado
                Var c sobrante
            }
            g = 5
            While (usado.x < 7) {
                usado.x = usado.x + 1
            }
            Print(usado.x)
        }
        Finish";
    let (output, outcome) = run_first(&[("a.ome", source)], &Options::default());
    assert_eq!(output, "nace\n7\n", "{}", shown(&outcome));
}

#[test]
fn the_parameters_of_a_built_in_are_named_in_the_language_of_the_reader() {
    let source = "vacio principal() { punto(1, 1, \"#000\", \"a\"); }";
    let (_, outcome) = run_first(&[("a.dpp", source)], &Options::default());
    for (locale, name) in [(Locale::English, "diameter"), (Locale::Spanish, "diametro")] {
        let report = outcome.report(locale).to_terminal(false);
        assert!(
            report.contains(&format!("`{name}`")) && report.contains(&format!("entero {name})")),
            "{report}"
        );
    }
}
