//! `draco ast` and `draco grammar`

use draco_driver::Language;
use serde_json::json;

use crate::support::{HELLO, Project, finish};

#[test]
fn the_tree_is_labelled_in_the_locale() {
    let project = Project::new(&[("a.td", "escribir( 1 + 2 );")]);
    project.draco("ast a.td --locale es").succeeds_with(
        "programa a.td\n└─ llamada escribir\n   └─ operador +\n      ├─ número 1\n      └─ número 2\n",
    );
    assert!(project.draco("ast a.td --dot").out.starts_with("digraph"));
    assert!(project.draco("ast a.td --svg").out.contains(">operator</text>"));
}

#[test]
fn json_changes_only_its_labels_with_the_locale() {
    let project = Project::new(&[("a.djs", "\n  Print(1);")]);
    let mut document = project.draco("ast a.djs --json --locale es").json();
    let number = json!({
        "kind": "number", "role": null, "text": "1", "label": "número 1", "children": [],
        "line": 2, "column": 9, "end_line": 2, "end_column": 10,
    });
    assert_eq!(document["tree"].take()["children"][0]["children"][0], number);
    let rest = json!({
        "generated_at": "2023-11-14T22:13:20Z", "file": "a.djs", "language": "dracoscript",
        "tree": null,
    });
    assert_eq!(document, rest);
}

#[test]
fn a_file_with_errors_shows_what_could_be_understood() {
    let project = Project::new(&[("a.td", "escribir( 1 + );"), ("b.td", "escribir( nadie );")]);
    let ran = project.draco("ast a.td");
    assert!(ran.fails(1, "a.td:1:").out.ends_with("├─ number 1\n      └─ error\n"), "{ran:?}");
    assert!(project.draco("ast b.td").fails(1, "nadie").out.ends_with("└─ name nadie\n"));
}

#[test]
fn imported_files_are_left_out() {
    let project = Project::new(&[("a.dpp", "importar(\"b.dpp\");"), ("b.dpp", "entero n;")]);
    project.draco("ast a.dpp").succeeds_with("program a.dpp\n└─ import \"b.dpp\"\n");
}

#[test]
fn expressions_come_in_postfix_form() {
    let project = Project::new(&[("a.td", "entero a;\na = (a + 1) * 2;")]);
    let table = "Line  Expression       Postfix\n   2  a = (a + 1) * 2  a a 1 + 2 * =\n";
    project.draco("ast a.td --postfix").succeeds_with(table);
    let row =
        json!({"line": 2, "column": 1, "source": "a = (a + 1) * 2", "postfix": "a a 1 + 2 * ="});
    assert_eq!(project.draco("ast a.td --postfix --json").json()["expressions"], json!([row]));
}

#[test]
fn a_lone_expression_needs_no_file() {
    let project = Project::new(&[]);
    let mut command = project.command("ast --postfix --expression");
    command.arg("a + b * c");
    finish(command, "").succeeds_with("a b c * +\n");
    project.draco("ast --postfix -e -a^b").succeeds_with("a b ^ (-)\n");
    project.draco("ast --postfix -e -a^b --language quetzal").succeeds_with("a (-) b ^\n");
    project.draco("ast -e a<1").succeeds_with("operator <\n├─ name a\n└─ number 1\n");
    let ran = project.draco("ast -e (a+1");
    assert!(!ran.fails(1, "expression:1:").err.contains("principal"));
}

#[test]
fn what_has_no_tree_is_refused() {
    let project = Project::new(&[("a.dpp", HELLO), ("a.dasm", "1 2 Add")]);
    for (line, words) in [
        ("ast a.dasm", "D0820"),
        ("ast -e 1 --language dasm", "D0820"),
        ("ast nada.dpp --json", "nada.dpp"),
        ("ast", "is missing"),
        ("ast a.dpp -e 1", "--expression"),
        ("ast a.dpp --svg --json", "--json"),
        ("ast a.dpp --postfix --dot", "--dot"),
        ("grammar", "is missing"),
        ("grammar java", "`testdesk`"),
    ] {
        assert_eq!(project.draco(line).fails(2, words).out, "");
    }
}

#[test]
fn every_language_has_a_grammar() {
    let project = Project::new(&[]);
    for language in Language::all() {
        project.draco(&format!("grammar {language}")).succeeds_with(draco_grammar::ebnf(language));
    }
}
