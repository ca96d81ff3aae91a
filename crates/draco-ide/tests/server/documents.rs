//! No work is lost.

use std::fs;

use serde_json::{Value, json};

use crate::support::Ide;

#[test]
fn a_file_keeps_its_encoding_and_line_ends() {
    let ide = Ide::with(&[]);
    let cases: [(&[u8], &[u8]); 4] = [
        (b"\xF1\r\n", b"\xE1\r\n\r\n"),
        (b"\xEF\xBB\xBF\xC3\xB1\n", b"\xEF\xBB\xBF\xC3\xA1\n\n"),
        (b"\xFF\xFE\xF1\0\r\0\n\0", b"\xFF\xFE\xE1\0\r\0\n\0\r\0\n\0"),
        (b"\xC3\xB1\r", b"\xC3\xA1\r\r"),
    ];
    for (before, after) in cases {
        ide.write("año 1/a.dpp", before);
        assert_eq!(ide.ask("read", json!({ "path": "año 1/a.dpp" })).unwrap()["text"], "ñ\n");
        ide.edit("año 1/a.dpp", "á\n\n").unwrap();
        assert_eq!(fs::read(ide.path("año 1/a.dpp")).unwrap(), after);
    }
    assert_eq!(fs::read_dir(ide.path("año 1")).unwrap().count(), 1);
}

#[test]
fn a_character_that_the_encoding_lacks_needs_consent_to_utf8() {
    let ide = Ide::with(&[]);
    ide.write("a.dpp", b"\xF1\r\n");
    let refusal = ide.edit("a.dpp", "ñπ\n").unwrap_err();
    assert_eq!(refusal["cause"], "encoding");
    assert!(refusal["message"].as_str().unwrap().contains('π'));
    assert_eq!(fs::read(ide.path("a.dpp")).unwrap(), b"\xF1\r\n");

    let base = &ide.ask("read", json!({ "path": "a.dpp" })).unwrap()["version"];
    ide.ask("save", json!({ "path": "a.dpp", "text": "ñπ\n", "base": base, "recode": true }))
        .unwrap();
    assert_eq!(ide.text("a.dpp"), "ñπ\r\n");
}

#[test]
fn a_file_changed_on_disk_is_overwritten_only_with_consent() {
    let ide = Ide::with(&[("a.dpp", "uno")]);
    let base = &ide.ask("read", json!({ "path": "a.dpp" })).unwrap()["version"];
    let save = |overwrite| {
        ide.ask(
            "save",
            json!({ "path": "a.dpp", "text": "mío", "base": base, "overwrite": overwrite }),
        )
    };
    ide.write("a.dpp", "dos");
    assert_eq!(save(false).unwrap_err()["cause"], "conflict");
    assert_eq!(ide.text("a.dpp"), "dos");
    save(true).unwrap();
    assert_eq!(ide.text("a.dpp"), "mío");
}

#[test]
fn a_save_puts_a_whole_new_file_in_the_old_one_s_place() {
    let ide = Ide::with(&[("a.dpp", "uno")]);
    fs::hard_link(ide.path("a.dpp"), ide.path("viejo")).unwrap();
    ide.edit("a.dpp", "dos").unwrap();
    assert_eq!([ide.text("viejo"), ide.text("a.dpp")], ["uno", "dos"]);
}

#[test]
fn a_file_that_is_read_only_or_not_text_is_left_alone() {
    let ide = Ide::with(&[("a.dpp", "uno"), ("a.png", "\0\0")]);
    let mut permissions = fs::metadata(ide.path("a.dpp")).unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(ide.path("a.dpp"), permissions).unwrap();
    let message = |path| ide.edit(path, "dos").unwrap_err()["message"].to_string();
    assert!(message("a.dpp").contains("permission") && message("a.png").contains("binary"));
    assert_eq!([ide.text("a.dpp"), ide.text("a.png")], ["uno", "\0\0"]);
}

#[test]
fn creating_renaming_and_adding_the_examples_replace_nothing() {
    let ide = Ide::with(&[("hola.dpp", "uno"), ("b.dpp", "dos")]);
    ide.ask("create", json!({ "path": "hola.dpp", "folder": false })).unwrap_err();
    ide.ask("rename", json!({ "from": "b.dpp", "to": "hola.dpp" })).unwrap_err();
    ide.ask("rename", json!({ "from": "b.dpp", "to": "sub/c.dpp" })).unwrap();
    ide.ask("examples", Value::Null).unwrap();
    assert_eq!([ide.text("hola.dpp"), ide.text("sub/c.dpp")], ["uno", "dos"]);
    assert!(ide.text("flor.djs").contains("RunMultDasm"));
}

#[test]
fn compiling_replaces_its_own_output_but_asks_about_a_person_s() {
    let ide = Ide::with(&[("a.dpp", "vacio principal() {}"), ("a.dasm", "1 2 Add")]);
    let compile =
        |overwrite| ide.ask("compile", json!({ "path": "a.dpp", "overwrite": overwrite }));
    assert_eq!(compile(false).unwrap_err()["cause"], "conflict");
    assert_eq!(compile(true).unwrap()["written"], "a.dasm");
    assert_eq!(compile(false).unwrap()["written"], "a.dasm");

    let compiled = ide.text("a.dasm");
    ide.write("a.dpp", "vacio principal() { x; ");
    assert!(compile(false).unwrap()["written"].is_null());
    assert_eq!(ide.text("a.dasm"), compiled);
}

#[test]
fn a_draft_outlives_the_server_and_leaves_no_trace_once_discarded() {
    let mut ide = Ide::with(&[]);
    let draft = json!({ "path": "a.dpp", "base": "b", "time": 1, "text": "ñ" });
    ide.ask("draft", draft.clone()).unwrap();
    ide.restart();
    assert_eq!(ide.ask("project", Value::Null).unwrap()["drafts"], json!([draft]));
    ide.ask("discard", json!({ "path": "a.dpp" })).unwrap();
    assert_eq!(fs::read_dir(ide.path("")).unwrap().count(), 0);
}

/// Every release must pass this as it stands.
#[test]
fn a_draft_of_format_1_is_read_and_others_are_left_alone() {
    let name = "f1cff75f6494959386a018f44d2d6bcb45c60ef0.json";
    let [first, newer] = [1, 999].map(|format| format!(".draco/drafts/{format}-{name}"));
    let ide = Ide::with(&[
        (
            &first,
            r#"{"format":1,"path":"a.dpp","base":"81b6f50734d17c2cfc160cfc07ec31b9bcd2a91e","time":5,"text":"dos"}"#,
        ),
        (&newer, r#"{"format":999,"path":"a.dpp","base":"","time":6,"text":"tres"}"#),
        (".draco/drafts/1-roto.json", "{"),
        ("a.dpp", "uno"),
    ]);
    let base = &ide.ask("read", json!({ "path": "a.dpp" })).unwrap()["version"];
    let expected = json!([{ "path": "a.dpp", "base": base, "time": 5, "text": "dos" }]);
    assert_eq!(ide.ask("project", Value::Null).unwrap()["drafts"], expected);
    ide.ask("discard", json!({ "path": "a.dpp" })).unwrap();
    assert!(!ide.path(&first).exists() && ide.path(&newer).exists());
}

#[test]
fn a_new_name_must_be_one_that_windows_allows() {
    let ide = Ide::with(&[("a.dpp", "")]);
    for (path, words) in [("aux.dpp", "`aux`"), ("con/a.dpp", "`con`"), ("b.dpp ", "a space")] {
        for (route, question) in [
            ("create", json!({ "path": path, "folder": false })),
            ("rename", json!({ "from": "a.dpp", "to": path })),
        ] {
            let refusal = ide.ask(route, question).unwrap_err();
            assert!(refusal["message"].as_str().unwrap().contains(words), "{refusal}");
        }
    }
    assert_eq!(fs::read_dir(ide.path("")).unwrap().count(), 1);
    if cfg!(unix) {
        ide.write("aux/con.dpp", "");
        ide.edit("aux/con.dpp", "entero n;").unwrap();
        ide.ask("rename", json!({ "from": "aux/con.dpp", "to": "aux/b.dpp" })).unwrap();
    }
}
