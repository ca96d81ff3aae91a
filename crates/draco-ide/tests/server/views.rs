//! The teaching views, as the panels ask for them.

use std::path::Path;

use draco_driver::{Language, Locale, MemoryFiles, Options};
use serde_json::{Value, json};

use crate::support::Ide;

const SUM: &str = "entero a = 2;\nescribir(a + 3 * 4);\n";

fn view(ide: &Ide, route: &str, question: Value) -> Value {
    let answer = ide.ask(route, question).unwrap();
    assert!(answer["view"].is_object(), "{answer}");
    answer["view"].clone()
}

fn nodes(tree: &Value) -> &[Value] {
    tree["nodes"].as_array().unwrap()
}

/// The node whose box says `text`.
fn node<'a>(tree: &'a Value, text: &str) -> Option<&'a Value> {
    nodes(tree).iter().find(|node| node["caption"][1] == text)
}

fn rows(page: &Value) -> &[Value] {
    page["items"].as_array().unwrap()
}

#[test]
fn a_fold_hides_its_branch_closes_the_gap_and_outlasts_an_edit() {
    let ide = Ide::with(&[("año 1/a.td", SUM)]);
    let whole = view(&ide, "tree", json!({ "path": "año 1/a.td" }));
    let product = node(&whole, "*").unwrap();
    assert_eq!(product["place"], json!({ "path": "año 1/a.td", "start": [2, 14], "end": [2, 19] }));

    let choices = json!({ product["key"].as_str().unwrap(): false });
    let folded = view(&ide, "tree", json!({ "path": "año 1/a.td", "choices": choices }));
    assert_eq!(nodes(&folded).len(), nodes(&whole).len() - 2);
    assert!(folded["height"].as_f64() < whole["height"].as_f64());

    let unsaved = json!({ "año 1/a.td": format!("real b = 1.5;\n{SUM}") });
    let question = json!({ "path": "año 1/a.td", "unsaved": unsaved, "choices": choices });
    let edited = view(&ide, "tree", question);
    assert!(node(&edited, "1.5").is_some() && node(&edited, "4").is_none());
    assert_eq!(node(&edited, "*").unwrap()["hidden"], 2);
}

#[test]
fn any_node_of_a_large_file_can_be_reached_though_few_are_sent() {
    let terms = "+ 1 ".repeat(12);
    let lines = (2..=600).map(|line| format!("a = {line} {terms};\n"));
    let ide = Ide::with(&[("a.td", &format!("entero a;\n{}", String::from_iter(lines)))]);
    let first = view(&ide, "tree", json!({ "path": "a.td" }));
    assert_eq!((nodes(&first).len(), &first["omitted"]), (201, &json!(400)));

    for all in [true, false] {
        let question = json!({ "path": "a.td", "all": all, "point": [555, 6], "seek": true });
        let tree = view(&ide, "tree", question);
        assert!(nodes(&tree).len() <= 3_000);
        assert_eq!(nodes(&tree)[tree["sought"].as_u64().unwrap() as usize]["caption"][1], "555");
    }
}

#[test]
fn a_broken_file_has_a_tree_and_dasm_has_a_reason() {
    let ide = Ide::with(&[("a.td", "escribir(1 + );"), ("a.dasm", "1 2 Add")]);
    let broken = view(&ide, "tree", json!({ "path": "a.td" }));
    assert!(nodes(&broken).iter().any(|node| node["family"] == "error"));
    let answer = ide.ask("tree", json!({ "path": "a.dasm" })).unwrap();
    assert!(answer["view"].is_null());
    assert!(answer["error"]["message"].as_str().unwrap().contains("DASM"));
}

#[test]
fn postfix_forms_and_downloads_are_the_library_s() {
    let ide = Ide::with(&[("a.td", SUM)]);
    let forms = view(&ide, "postfix", json!({ "path": "a.td" }));
    assert!(rows(&forms)[0]["postfix"].as_str().unwrap().starts_with("a 3 4 * +"));

    let files = MemoryFiles::new().with("a.td", SUM);
    let tree = draco_trees::read::file(&files, Path::new("a.td"), &Options::default()).0.unwrap();
    let saved =
        |format| ide.ask("exportTree", json!({ "path": "a.td", "format": format })).unwrap();
    assert_eq!(saved("svg"), tree.to_svg(Locale::English));
    assert_eq!(saved("dot"), tree.to_dot(Locale::English));
}

#[test]
fn lines_of_c_are_tied_to_their_source_even_in_an_import() {
    let main = "importar(\"b.dpp\");\nvacio principal() { imprimir(triple(2)); }";
    let import = "entero triple(entero n) {\n    retornar n * 333;\n}";
    let ide = Ide::with(&[("sub/a.dpp", main), ("sub/b.dpp", import)]);
    let c = view(&ide, "c", json!({ "path": "sub/a.dpp" }));
    let line = c["text"].as_str().unwrap().lines().position(|it| it.ends_with("* 333;"));
    let line = Some(line.unwrap() as u64 + 1);
    let holds = |it: &&Value| it["first"].as_u64() <= line && line <= it["last"].as_u64();
    let place = &c["statements"].as_array().unwrap().iter().find(holds).unwrap()["place"];
    assert_eq!((&place["path"], &place["start"][0]), (&json!("sub/b.dpp"), &json!(2)));
}

#[test]
fn quadruples_come_by_name_or_by_address() {
    let ide = Ide::with(&[("a.td", SUM)]);
    let sum = |addresses| {
        let quads = view(&ide, "quads", json!({ "path": "a.td", "addresses": addresses }));
        let row = rows(&quads["rows"]).iter().find(|row| row["operator"] == "+").unwrap();
        assert_eq!(row["place"]["start"][0], 2);
        (row["left"].clone(), rows(&quads["functions"])[0]["variables"][0]["address"].clone())
    };
    assert_eq!(sum(false), (json!("a"), Value::Null));
    let (operand, address) = sum(true);
    assert_eq!(operand, address.to_string());
}

#[test]
fn a_program_that_draws_is_refused_with_the_reason_and_the_place() {
    let ide = Ide::with(&[("a.dpp", "vacio principal() {\n    punto(1, 1, \"#000\", 1);\n}")]);
    let answer = ide.ask("c", json!({ "path": "a.dpp" })).unwrap();
    assert!(answer["view"].is_null());
    assert!(answer["error"]["message"].as_str().unwrap().contains("draw"), "{answer}");
    assert_eq!(answer["error"]["place"]["start"][0], 2);
}

#[test]
fn every_language_brings_its_grammar_and_its_skeletons() {
    let project = Ide::with(&[]).ask("project", Value::Null).unwrap();
    for (index, language) in Language::all().enumerate() {
        let sent = &project["languages"][index];
        assert_eq!(sent["grammar"], draco_grammar::ebnf(language));
        assert!(sent["skeletons"][0]["template"].is_string(), "{language}");
    }
}
