//! Postfix forms, and lone expressions.

use draco_diagnostics::Locale;
use draco_pipeline::Language;
use draco_trees::postfix;
use draco_trees::read::{self, Lone};

use crate::support::tree;

fn lone(language: &str, text: &str) -> Lone {
    read::expression("e", text, Language::named(language).unwrap(), false).unwrap()
}

#[test]
fn each_operator_follows_its_operands() {
    for (language, text, wanted) in [
        ("td", "a * (b + c / d)", "a b c d / + *"),
        ("td", "a - b - c", "a b - c -"),
        ("td", "x = leer( );", "x leer/0 ="),
        ("td", "-a - -1", "a (-) -1 -"),
        ("td", "7", "7"),
        ("dpp", "a ^ b ^ c", "a b c ^ ^"),
        ("qz", "a ^ b ^ c", "a b ^ c ^"),
        ("dpp", "v[i++].x += f(1, g()) // fin", "v i ++ [] .x 1 g/0 f/2 +="),
        ("dpp", "!a < b ? 'x' : \"y z\"", "a b < ! 'x' \"y z\" ?:"),
        ("djs", "++a + +b--", "a (++) b -- (+) +"),
        ("djs", "a :=: 1 + 2", "a 1 2 + :=:"),
        ("qz", "[1, 2][2:end].push(\"a$b\")", "1 2 […]/2 2 end [:] \"a\" b $/2 .push/2"),
        ("acl", "si[a, f[~b], #FF]", "a b ~ f/1 #FF ?:"),
        ("ome", "a:size > 1 | b & c", "a .size/1 1 > b c & |"),
        ("ome", "Read(a)", "a Read/1"),
    ] {
        let Lone { tree, diagnostics, .. } = lone(language, text);
        assert_eq!(diagnostics, [], "{text}");
        assert_eq!(postfix::form(&tree.unwrap().nodes), wanted);
    }
}

#[test]
fn a_mistake_is_shown_in_the_expression_alone() {
    for language in Language::all().filter(|language| language.name() != "dasm") {
        for text in ["", "a +", "(a", "a b c", "a; b", "a } {", "\"a", "/* a", "ñ ¿", "{ a; }"] {
            let lone = lone(language.name(), text);
            assert!(lone.has_errors(), "{language}: {text}");
            let mut spans = lone.diagnostics.iter().flat_map(|it| it.labels()).map(|it| it.span());
            let mut messages = lone.diagnostics.iter().map(|it| it.message().get(Locale::English));
            assert!(
                text.contains(';') || messages.all(|it| !it.contains(';')),
                "{language}: {text}"
            );
            assert!(spans.all(|span| text.get(span.range()).is_some()), "{language}: {text}");
        }
    }
}

#[test]
fn a_table_has_each_whole_expression_once() {
    let long = "\"una frase bastante larga, más que la columna\" + a";
    let source =
        format!("entero a = 1, b = a +\n  2;\nsi ( a > b ) {{ a = 0; }}\nescribir({long});");
    let table = postfix::to_text(&tree("a.td", source).unwrap(), Locale::Spanish);
    let wanted = format!(
        "Línea  Expresión  Postfija
    1  a + 2      a 2 +
    3  a > b      a b >
    3  a = 0      a 0 =
    4  escribir({long})
                  \"una frase bastante larga, más que la columna\" a + escribir/1
"
    );
    assert_eq!(table, wanted);
}
