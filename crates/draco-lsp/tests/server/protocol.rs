//! The connection's life, bad messages, URIs and what is negotiated.

use draco_lsp::Ending;
use draco_pipeline::Locale;
use serde_json::{Value, json};

use crate::support::{MAIN, Script, range};

const METHODS: [&str; 12] = [
    "completion",
    "hover",
    "signatureHelp",
    "definition",
    "references",
    "prepareRename",
    "rename",
    "documentSymbol",
    "semanticTokens/full",
    "semanticTokens/range",
    "formatting",
    "codeAction",
];

#[test]
fn requests_out_of_turn_are_refused() {
    let mut script = Script::default();
    script.open(MAIN, "nadie");
    script.sync();
    script.ask("initialize", Value::Null);
    script.ask("initialize", json!({}));
    let shutdown = script.ask("shutdown", Value::Null);
    script.sync();
    script.tell("exit", Value::Null);
    script.sync();
    let transcript = script.hang_up();
    assert_eq!(transcript.error_codes(), [-32002, -32600, -32600]);
    assert_eq!((transcript.result(shutdown), transcript.ending), (&Value::Null, Ending::Orderly));
    assert_eq!(transcript.messages.len(), 5);
}

#[test]
fn an_end_without_a_shutdown_is_abrupt() {
    for mut script in [Script::default(), Script::plain()] {
        script.tell("exit", Value::Null);
        assert_eq!(script.hang_up().ending, Ending::Abrupt);
    }
    assert_eq!(Script::plain().hang_up().ending, Ending::Abrupt);
}

#[test]
fn a_malformed_message_is_answered_and_the_next_one_read() {
    let mut script = Script::plain();
    script.frame("{ no es JSON");
    script.frame(b"\"\xFF\"");
    script.frame("[".repeat(100_000));
    script.raw("Content-Length: muchos\r\n\r\n{}");
    script.frame("[1]");
    script.frame(r#"{"id": "sin método"}"#);
    script.frame(r#"{"id": 1.5, "method": "shutdown"}"#);
    script.ask("draco/volar", json!({}));
    script.ask("textDocument/hover", json!({ "position": -1 }));
    script.tell("$/desconocida", Value::Null);
    script.tell("textDocument/didOpen", json!(7));
    script.frame(r#"{"id": 99, "result": null}"#);
    let transcript = script.finish();
    let codes = [-32700, -32700, -32700, -32700, -32600, -32600, -32600, -32601, -32602];
    assert_eq!(transcript.error_codes(), codes);
    assert_eq!(transcript.messages[1].get("id"), Some(&Value::Null));
    assert_eq!(transcript.messages[6]["id"], "sin método");
    assert_eq!(transcript.messages[10]["method"], "window/logMessage");
}

#[test]
fn a_length_beyond_the_limit_takes_no_memory() {
    let mut script = Script::plain();
    script.raw(format!("Content-Length: {}\r\n\r\n{{}}", u64::MAX));
    let error = &script.hang_up().messages[1]["error"];
    assert!(error["message"].as_str().unwrap().contains("MAX_MESSAGE_BYTES"));
}

#[test]
fn places_out_of_range_and_unopened_files_get_answers() {
    let mut script = Script::plain();
    script.open(MAIN, "entero n; // 🐉");
    script.change(MAIN, 2, json!({ "range": range(99, 9, 2), "text": "\n" }));
    script.change("file:///curso/cerrado.dpp", 2, json!({ "text": "x" }));
    let mut asked = Vec::new();
    for (uri, line, column) in
        [(MAIN, u32::MAX, u32::MAX), (MAIN, 0, 14), ("file:///curso/cerrado.dpp", 0, 0)]
    {
        asked.extend(METHODS.map(|method| (method, script.ask_at(method, uri, line, column))));
    }
    let transcript = script.finish();
    for (method, id) in asked {
        assert_eq!(transcript.answer(id).get("result").is_some(), method != "rename", "{method}");
    }
    assert_eq!(transcript.error_codes(), [-32803; 3]);
}

#[test]
fn a_burst_of_edits_is_checked_once_it_ends() {
    let mut script = Script::plain();
    script.open(MAIN, "entero n = 1");
    for version in 2..500 {
        script.change(MAIN, version, json!({ "range": range(0, 11, 11), "text": " " }));
    }
    script.change(MAIN, 500, json!({ "range": range(0, 510, 510), "text": ";" }));
    let transcript = script.finish();
    let published = transcript.published(MAIN);
    // A busy machine may put a pause into the burst.
    assert!(published.len() < 20, "{}", published.len());
    assert_eq!(
        published[published.len() - 1],
        &json!({ "uri": MAIN, "version": 500, "diagnostics": [] })
    );
}

#[test]
fn the_editor_s_first_known_encoding_is_used() {
    for (offered, chosen, column) in [
        (json!(null), "utf-16", 19),
        (json!(["utf-7", "utf-8", "utf-16"]), "utf-8", 22),
        (json!(["utf-32"]), "utf-32", 18),
    ] {
        let mut script = Script::initialised(
            json!({ "capabilities": { "general": { "positionEncodings": offered } } }),
        );
        script.open(MAIN, "\r\ncadena s = \"ñ🐉\" + zzz;\r\n");
        let transcript = script.finish();
        assert_eq!(transcript.result(1)["capabilities"]["positionEncoding"], chosen);
        assert_eq!(
            transcript.published(MAIN)[0]["diagnostics"][0]["range"],
            range(1, column, column + 3)
        );
    }
}

#[test]
fn the_command_line_outranks_the_editor_which_outranks_the_system() {
    use Locale::{English, Spanish};
    for (chosen_locale, parameters, system_locale, word) in [
        (None, json!({}), Spanish, "ayuda"),
        (None, json!({ "locale": "es-GT" }), English, "ayuda"),
        (None, json!({ "locale": "fr" }), Spanish, "help"),
        (
            None,
            json!({ "locale": "en", "initializationOptions": { "locale": "es" } }),
            English,
            "ayuda",
        ),
        (Some(English), json!({ "locale": "es" }), Spanish, "help"),
    ] {
        let mut script = Script::initialised(parameters);
        (script.preferences.chosen_locale, script.preferences.system_locale) =
            (chosen_locale, system_locale);
        script.open(MAIN, "int n;");
        let message = script.finish().published(MAIN)[0]["diagnostics"][0]["message"].to_string();
        assert!(message.contains(&format!("\\n{word}: ")), "{message}");
    }
}

#[test]
fn either_side_can_ask_for_strict_mode() {
    for (flag, option, count) in [(false, false, 0), (true, false, 1), (false, true, 1)] {
        let mut script =
            Script::initialised(json!({ "initializationOptions": { "strict": option } }));
        script.preferences.strict = flag;
        script.open(MAIN, "entero n = 7 % 2;");
        assert_eq!(script.finish().counts(MAIN), [count]);
    }
}

#[test]
fn uris_come_back_as_the_editor_spelt_them() {
    for (main, library) in [
        ("file:///curso/A%c3%b1o%201/a.dpp", "file:///curso/A%C3%B1o%201/b%20%23.dpp"),
        ("file:///c%3A/Tareas/a.dpp", "file:///C:/Tareas/b%20%23.dpp"),
        ("untitled:Untitled-1", "file:///curso/b%20%23.dpp"),
    ] {
        let mut script = Script::plain();
        script.open(library, "entero n;");
        script.open(main, "importar(\"b #.dpp\");\nentero m = n;");
        let definition = script.ask_at("definition", main, 1, 11);
        let transcript = script.finish();
        assert_eq!(transcript.counts(main), [0], "{main}");
        assert_eq!(
            transcript.result(definition),
            &json!({ "uri": library, "range": range(0, 7, 8) })
        );
    }
}

#[test]
fn a_uri_that_is_not_escaped_is_understood() {
    let mut script = Script::plain();
    script.open("file:///curso/año [1].dpp", "entero n = nadie;");
    assert_eq!(script.finish().counts("file:///curso/a%C3%B1o%20%5B1%5D.dpp"), [1]);
}

#[test]
fn an_editor_that_can_watch_files_is_asked_to() {
    let watching =
        json!({ "workspace": { "didChangeWatchedFiles": { "dynamicRegistration": true } } });
    let transcript = Script::initialised(json!({ "capabilities": watching })).finish();
    let options = &transcript.messages[1]["params"]["registrations"][0]["registerOptions"];
    assert!(options["watchers"][0]["globPattern"].as_str().unwrap().starts_with("**/*.{dpp,"));
    assert_eq!(Script::plain().finish().messages.len(), 2);
}
