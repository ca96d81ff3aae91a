//! Each feature, in the protocol's own shapes.

use draco_pipeline::Language;
use draco_pipeline::inspect::FrontEnd;
use serde_json::{Value, json};

use crate::support::{MAIN, Script, range};

const LIBRARY: &str = "file:///curso/b.dpp";
const PROGRAM: &str =
    "importar(\"b.dpp\");\nvacio principal() {\n    Caja c; c.año = doble(1);\n}\n";
const DECLARATIONS: &str =
    "estructura Caja { entero año; }\nentero doble(entero n) { retornar 2 * n; }\n";

pub(crate) fn answer(
    capabilities: Value,
    text: &str,
    method: &str,
    line: u32,
    column: u32,
) -> Value {
    let mut script =
        Script::initialised(json!({ "rootUri": "file:///curso", "capabilities": capabilities }));
    script.files.insert("/curso/b.dpp", DECLARATIONS);
    script.open(MAIN, text);
    let id = script.ask_at(method, MAIN, line, column);
    script.finish().result(id).clone()
}

fn in_program(method: &str, column: u32) -> Value {
    let can = json!({ "textDocument": { "hover": { "contentFormat": ["markdown"] } } });
    answer(can, PROGRAM, method, 2, column)
}

#[test]
fn diagnostics_follow_imports_and_clear_on_closing() {
    let can = json!({ "textDocument": { "publishDiagnostics": { "relatedInformation": true } } });
    let mut script =
        Script::initialised(json!({ "rootUri": "file:///curso", "capabilities": can }));
    script.files.insert("/curso/b.dpp", "entero n = nadie;");
    script.open(MAIN, "importar(\"b.dpp\");\nentero m = n;");
    script.sync();
    script.open(LIBRARY, "entero n;");
    script.sync();
    script.change(LIBRARY, 2, json!({ "text": "entero n, m;" }));
    script.sync();
    script.tell("textDocument/didClose", json!({ "textDocument": { "uri": MAIN } }));
    let transcript = script.finish();
    assert_eq!(
        (transcript.counts(MAIN), transcript.counts(LIBRARY)),
        (vec![0, 1, 0], vec![1, 0, 0])
    );

    let duplicate = &transcript.published(MAIN)[1]["diagnostics"][0];
    assert_eq!((&duplicate["severity"], &duplicate["source"]), (&json!(1), &json!("draco")));
    assert!(duplicate["code"].as_str().unwrap().starts_with("D03"));
    let first = json!({ "uri": LIBRARY, "range": range(0, 10, 11) });
    assert_eq!(
        duplicate["relatedInformation"],
        json!([{ "location": first, "message": "first declared here" }])
    );
}

#[test]
fn completion_and_hover() {
    let edit = json!({ "range": range(2, 14, 15), "newText": "año" });
    let member = json!({
        "label": "año", "kind": 5, "detail": "entero año", "sortText": "0000000", "filterText": "año", "textEdit": edit
    });
    assert_eq!(in_program("completion", 15), json!([member]));

    let value = "```dpp\nentero doble(entero n)\n```\n\nFunction, in `b.dpp`";
    let hover =
        json!({ "contents": { "kind": "markdown", "value": value }, "range": range(2, 20, 25) });
    assert_eq!(in_program("hover", 21), hover);
}

#[test]
fn parameters_are_offsets_only_for_an_editor_that_takes_them() {
    let text = "vacio f(entero año, cadena s) { f(1, ";
    let help = answer(json!({}), text, "signatureHelp", 0, 99);
    assert_eq!((&help["activeSignature"], &help["activeParameter"]), (&json!(0), &json!(1)));
    assert_eq!(help["signatures"][0]["parameters"][1]["label"], "cadena s");

    let information = json!({ "parameterInformation": { "labelOffsetSupport": true } });
    let can =
        json!({ "textDocument": { "signatureHelp": { "signatureInformation": information } } });
    let help = answer(can, text, "signatureHelp", 0, 99);
    assert_eq!(help["signatures"][0]["parameters"][1]["label"], json!([20, 28]));
}

#[test]
fn references_and_rename_reach_a_file_that_is_not_open() {
    let (used, declared) = (range(2, 14, 17), range(0, 25, 28));
    let found = json!([{ "uri": MAIN, "range": used }, { "uri": LIBRARY, "range": declared }]);
    assert_eq!(in_program("references", 15), found);
    assert_eq!(in_program("prepareRename", 15), json!({ "range": used, "placeholder": "año" }));
    let edit = |range| json!([{ "range": range, "newText": "nuevo" }]);
    assert_eq!(
        in_program("rename", 15),
        json!({ "changes": { MAIN: edit(used), LIBRARY: edit(declared) } })
    );
}

#[test]
fn a_refused_rename_says_why() {
    let mut script = Script::plain();
    script.open(MAIN, "entero n, nuevo;");
    let id = script.ask_at("rename", MAIN, 0, 7);
    let message = "`nuevo` is already declared, on line 1 of `a.dpp`";
    assert_eq!(script.finish().answer(id)["error"], json!({ "code": -32803, "message": message }));
}

#[test]
fn symbols_are_nested_only_for_an_editor_that_can_show_that() {
    let flat = in_program("documentSymbol", 0);
    assert_eq!((&flat[1]["name"], &flat[1]["containerName"]), (&json!("c"), &json!("principal")));
    let can = json!({ "textDocument": { "documentSymbol": { "hierarchicalDocumentSymbolSupport": true } } });
    let nested = answer(can, PROGRAM, "documentSymbol", 0, 0);
    assert_eq!(nested[0]["children"][0]["selectionRange"], range(2, 9, 10));
}

#[test]
fn semantic_tokens_are_relative_and_follow_the_legend() {
    let transcript = Script::plain().finish();
    let legend = &transcript.result(1)["capabilities"]["semanticTokensProvider"]["legend"];
    let kind =
        |name| legend["tokenTypes"].as_array().unwrap().iter().position(|it| it == name).unwrap();
    let text = "// 🐉\ndecimal d = raiz(2);";
    let rows = [
        [0, 0, 5, kind("comment"), 0],
        [1, 0, 7, kind("type"), 0],
        [0, 8, 1, kind("variable"), 1],
        [0, 2, 1, kind("operator"), 0],
        [0, 2, 4, kind("function"), 2],
        [0, 5, 1, kind("number"), 0],
    ];
    assert_eq!(answer(json!({}), text, "semanticTokens/full", 0, 0)["data"], json!(rows.concat()));
    assert_eq!(
        answer(json!({}), text, "semanticTokens/range", 1, 0)["data"],
        json!(rows[1..].concat())
    );
}

#[test]
fn formatting_is_an_edit_or_nothing() {
    let edit = json!([{ "range": range(0, 7, 8), "newText": "" }]);
    assert_eq!(answer(json!({}), "entero  n;\n", "formatting", 0, 0), edit);
    assert_eq!(answer(json!({}), "entero  n", "formatting", 0, 0), Value::Null);
}

#[test]
fn code_actions_are_of_the_kinds_asked_for() {
    let actions = answer(json!({}), "entero n\n", "codeAction", 0, 0);
    let edit = json!({ "changes": { MAIN: [{ "range": range(0, 8, 8), "newText": ";" }] } });
    assert_eq!((&actions[0]["edit"], &actions[1]["edit"]), (&edit, &edit));
    assert_eq!(actions[0]["isPreferred"], true);
    assert_eq!(actions[0]["diagnostics"][0]["severity"], 1);

    for (only, kind) in
        [("quickfix", "quickfix"), ("source", "source.fixAll"), ("source.fixAll", "source.fixAll")]
    {
        let mut script = Script::plain();
        script.open(MAIN, "entero n\n");
        let context = json!({ "diagnostics": [], "only": [only] });
        let parameters =
            json!({ "textDocument": { "uri": MAIN }, "range": range(0, 0, 0), "context": context });
        let id = script.ask("textDocument/codeAction", parameters);
        let actions = script.finish().result(id).as_array().unwrap().clone();
        assert_eq!(actions.iter().map(|it| &it["kind"]).collect::<Vec<_>>(), [kind]);
    }
}

#[test]
fn a_flood_of_problems_is_cut_short() {
    let mut script = Script::plain();
    script
        .open(MAIN, &format!("vacio principal() {{ entero n;\n{}}}", "n = \"a\";\n".repeat(1200)));
    script.sync();
    let transcript = script.finish();
    assert_eq!(transcript.counts(MAIN), [1000]);
    assert!(transcript.messages.iter().any(|it| it.to_string().contains("200 more are not shown")));
}

#[test]
fn opening_a_call_asks_for_its_signature_in_every_language() {
    let transcript = Script::plain().finish();
    let offer = &transcript.result(1)["capabilities"]["signatureHelpProvider"];
    for language in Language::all() {
        if let FrontEnd::Compiled(compiler) = language.front_end() {
            let bracket = json!(compiler.rules.words.call[0]);
            assert!(
                offer["triggerCharacters"].as_array().unwrap().contains(&bracket),
                "{language}"
            );
        }
    }
}
