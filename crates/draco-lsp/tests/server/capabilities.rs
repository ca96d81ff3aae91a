//! An editor is sent only what it says that it takes.

use serde_json::{Value, json};

use crate::features::answer;
use crate::support::{MAIN, Script};

fn can(text_document: Value) -> Value {
    json!({ "textDocument": text_document })
}

#[test]
fn markdown_is_for_an_editor_that_prefers_it() {
    for (formats, kind) in [
        (json!(null), "plaintext"),
        (json!(["plaintext", "markdown"]), "plaintext"),
        (json!(["html", "markdown"]), "markdown"),
    ] {
        let can = can(json!({
            "hover": { "contentFormat": formats },
            "completion": { "completionItem": { "documentationFormat": formats } },
            "signatureHelp": { "signatureInformation": { "documentationFormat": formats } },
        }));
        let ask =
            |method, column| answer(can.clone(), "vacio f() { imprimir(1); }", method, 0, column);
        let hover = &ask("hover", 14)["contents"];
        assert_eq!(hover["kind"], kind);
        assert_eq!(hover["value"].as_str().unwrap().contains("```"), kind == "markdown");
        let completions = ask("completion", 14);
        let item = completions.as_array().unwrap().iter().find(|it| it["label"] == "imprimir");
        for documented in [item.unwrap(), &ask("signatureHelp", 21)["signatures"][0]] {
            assert_eq!(documented["documentation"].is_string(), kind == "plaintext");
            assert_eq!(documented["documentation"]["kind"] == "markdown", kind == "markdown");
        }
    }
}

#[test]
fn a_structure_is_a_class_to_an_editor_of_the_first_kinds() {
    let kinds = json!({ "valueSet": Vec::from_iter(1..=25) });
    let newer = json!({ "completion": { "completionItemKind": kinds }, "documentSymbol": { "symbolKind": kinds } });
    for (can, symbol, completion) in [(json!({}), 5, 7), (can(newer), 23, 22)] {
        let ask = |method| answer(can.clone(), "estructura Caja { entero n; }\nCa", method, 1, 2);
        assert_eq!(ask("documentSymbol")[0]["kind"], symbol);
        let items = ask("completion");
        let item = items.as_array().unwrap().iter().find(|it| it["label"] == "Caja");
        assert_eq!(item.unwrap()["kind"], completion);
    }
}

#[test]
fn a_related_place_is_in_the_message_if_it_cannot_be_a_link() {
    let mut script = Script::plain();
    script.open(MAIN, "entero n;\nentero n;");
    let transcript = script.finish();
    let duplicate = &transcript.published(MAIN)[0]["diagnostics"][0];
    assert!(duplicate["message"].as_str().unwrap().contains("\na.dpp:1: first declared here"));
    assert!(duplicate.get("relatedInformation").is_none());
}

#[test]
fn options_are_offered_only_to_an_editor_that_reads_them() {
    let offer =
        |can| Script::initialised(json!({ "capabilities": can })).finish().result(1).clone();
    let older = can(json!({ "codeAction": {} }));
    let offered = &offer(older.clone())["capabilities"];
    assert_eq!(
        (&offered["renameProvider"], &offered["codeActionProvider"]),
        (&json!(true), &json!(false))
    );
    assert_eq!(answer(older, "entero n\n", "codeAction", 0, 0), json!([]));

    let newer = json!({ "rename": { "prepareSupport": true }, "codeAction": { "codeActionLiteralSupport": {} } });
    let offered = &offer(can(newer))["capabilities"];
    assert_eq!(offered["renameProvider"]["prepareProvider"], true);
    assert_eq!(offered["codeActionProvider"]["codeActionKinds"][0], "quickfix");
}
