//! The desk check: beside the debugger, for a whole run, and in practice.

use serde_json::{Value, json};

use crate::support::{Ide, Session};

const COUNTDOWN: &str = "entero n;\nn = leer();\nmientras que (n > 0) {\n    n = n - 1;\n}\n";

/// The cells under a heading that are not empty.
fn column(check: &Value, title: &str) -> Vec<String> {
    let texts =
        rows(check).map(|row| row["cells"][index_of(check, title)]["text"].as_str().unwrap());
    texts.filter(|text| !text.is_empty()).map(str::to_owned).collect()
}

fn index_of(check: &Value, title: &str) -> usize {
    let mut headings = check["headings"].as_array().unwrap().iter();
    headings.position(|heading| heading["title"] == title).unwrap()
}

fn rows(check: &Value) -> impl Iterator<Item = &Value> {
    check["rows"].as_array().unwrap().iter()
}

fn after_step(session: &mut Session, step: &str) -> Value {
    session.send(json!({ "order": "move", "step": step }));
    session.until("paused");
    loop {
        session.send(json!({ "order": "tabulate", "id": 1, "byLine": false }));
        let answer = session.until("answer")["value"].take();
        if !answer.is_null() {
            return answer["view"].clone();
        }
    }
}

#[test]
fn the_table_grows_and_shrinks_with_the_debugger() {
    let ide = Ide::with(&[("a.td", "entero n = 1;\nn = n * 5;\nn = n + 2;\n")]);
    let mut session = ide.start("debug", "a.td");
    session.until("paused");
    assert_eq!(column(&after_step(&mut session, "next"), "n"), ["1"]);
    assert_eq!(column(&after_step(&mut session, "next"), "n"), ["1", "5"]);
    assert_eq!(column(&after_step(&mut session, "back"), "n"), ["1"]);
    assert_eq!(column(&after_step(&mut session, "continue"), "n"), ["1", "5", "7"]);
}

#[test]
fn a_whole_run_takes_its_input_and_stops_where_that_runs_out() {
    let ide = Ide::with(&[("año 1/a.td", COUNTDOWN)]);
    let check = |input: &[&str], by_line| {
        let question = json!({ "path": "año 1/a.td", "input": input, "byLine": by_line });
        ide.ask("deskCheck", question).unwrap()["view"].take()
    };
    assert_eq!(check(&[], false)["wantsInput"], true);
    let whole = check(&["2"], false);
    assert_eq!(whole["wantsInput"], false);
    assert_eq!(column(&whole, "n"), ["0", "2", "1", "0"]);
    assert_eq!(whole["rows"][1]["place"]["path"], "año 1/a.td");
    assert_eq!(column(&check(&["2"], true), "n"), ["0", "2", "0"]);
}

#[test]
fn an_endless_run_is_cut_with_a_note() {
    let ide = Ide::with(&[("a.td", "mientras que (verdadero) { }")]);
    let check = ide.ask("deskCheck", json!({ "path": "a.td" })).unwrap()["view"].take();
    assert_eq!(rows(&check).count(), 1_000);
    assert!(check["notes"][0].is_string());
}

#[test]
fn practice_hides_the_answers_until_it_marks_each_cell() {
    let ide = Ide::with(&[("a.td", "entero n = 41 + 6;\nn = n * 2;\nn = n + 1;\n")]);
    let practise = |answers: Value, compare| {
        let question = json!({ "path": "a.td", "answers": answers, "compare": compare });
        ide.ask("practice", question).unwrap()["view"].take()
    };
    let blank = practise(json!([]), false);
    assert!(!blank.to_string().contains("47"), "{blank}");

    let n = index_of(&blank, "n");
    let answers = json!(["47", "=93", ""].map(|text| [vec![""; n], vec![text]].concat()));
    let marked = practise(answers, true);
    let cells: Vec<_> = rows(&marked).map(|row| &row["cells"][n]).collect();
    assert_eq!(cells[0]["verdict"], "right");
    assert_eq!(*cells[1], json!({ "text": "=93", "verdict": "wrong", "expected": "94" }));
    assert_eq!(cells[2]["verdict"], "missing");
    assert_eq!(marked["score"], json!({ "right": 1, "total": 3 }));
    assert!(marked["csv"].as_str().unwrap().contains("\t✗ =93 → 94"));
}

#[test]
fn a_page_has_no_desk_check_and_says_why() {
    let ide = Ide::with(&[("a.djs", "Print(1);")]);
    let answer = ide.ask("deskCheck", json!({ "path": "a.djs" })).unwrap();
    assert!(answer["view"].is_null());
    assert!(answer["error"]["message"].as_str().unwrap().contains("DracoScript"));
}

#[test]
fn the_table_has_the_random_numbers_of_the_debugger() {
    let ide = Ide::with(&[("a.dpp", "principal() { decimal x = aleatorio(); imprimir(x); }")]);
    let mut session = ide.start("debug", "a.dpp");
    session.until("paused");
    let table = after_step(&mut session, "continue");
    assert_eq!(column(&table, "x"), [session.console.trim_end()]);
}
