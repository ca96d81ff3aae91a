//! A scripted editor.

use std::io::Cursor;

use draco_lsp::{Ending, Preferences, serve};
use draco_pipeline::MemoryFiles;
use serde_json::{Value, json};

pub(crate) const MAIN: &str = "file:///curso/a.dpp";

/// What an editor will say.
#[derive(Default)]
pub(crate) struct Script {
    pub(crate) files: MemoryFiles,
    pub(crate) preferences: Preferences,
    bytes: Vec<u8>,
    last_id: i64,
}

/// All that the server said.
pub(crate) struct Transcript {
    pub(crate) ending: Ending,
    pub(crate) messages: Vec<Value>,
}

impl Script {
    /// Its `initialize` has the id 1.
    pub(crate) fn initialised(parameters: Value) -> Self {
        let mut script = Self::default();
        script.ask("initialize", parameters);
        script.tell("initialized", json!({}));
        script
    }

    pub(crate) fn plain() -> Self {
        Self::initialised(json!({ "rootUri": "file:///curso", "capabilities": {} }))
    }

    pub(crate) fn raw(&mut self, bytes: impl AsRef<[u8]>) {
        self.bytes.extend(bytes.as_ref());
    }

    pub(crate) fn frame(&mut self, body: impl AsRef<[u8]>) {
        self.raw(format!("Content-Length: {}\r\n\r\n", body.as_ref().len()));
        self.raw(body);
    }

    pub(crate) fn tell(&mut self, method: &str, params: Value) {
        self.frame(json!({ "jsonrpc": "2.0", "method": method, "params": params }).to_string());
    }

    pub(crate) fn ask(&mut self, method: &str, params: Value) -> i64 {
        self.last_id += 1;
        let id = self.last_id;
        self.frame(
            json!({ "jsonrpc": "2.0", "id": id, "method": method, "params": params }).to_string(),
        );
        id
    }

    /// A `textDocument/` request, with every parameter that any of them needs.
    pub(crate) fn ask_at(&mut self, method: &str, uri: &str, line: u32, character: u32) -> i64 {
        let position = json!({ "line": line, "character": character });
        let parameters = json!({
            "textDocument": { "uri": uri },
            "position": position,
            "range": { "start": position, "end": { "line": line.saturating_add(1), "character": 0 } },
            "context": { "includeDeclaration": true, "diagnostics": [] },
            "options": { "tabSize": 4, "insertSpaces": true },
            "newName": "nuevo",
        });
        self.ask(&format!("textDocument/{method}"), parameters)
    }

    /// Makes the server publish its diagnostics, as it does before any answer.
    pub(crate) fn sync(&mut self) {
        self.ask_at("hover", MAIN, 0, 0);
    }

    pub(crate) fn open(&mut self, uri: &str, text: &str) {
        let file = json!({ "uri": uri, "languageId": "dpp", "version": 1, "text": text });
        self.tell("textDocument/didOpen", json!({ "textDocument": file }));
    }

    pub(crate) fn change(&mut self, uri: &str, version: i32, change: Value) {
        let file = json!({ "uri": uri, "version": version });
        self.tell(
            "textDocument/didChange",
            json!({ "textDocument": file, "contentChanges": [change] }),
        );
    }

    pub(crate) fn finish(mut self) -> Transcript {
        self.ask("shutdown", Value::Null);
        self.tell("exit", Value::Null);
        let transcript = self.hang_up();
        assert_eq!(transcript.ending, Ending::Orderly);
        transcript
    }

    pub(crate) fn hang_up(self) -> Transcript {
        let mut output = Vec::new();
        let ending = serve(Cursor::new(self.bytes), &mut output, self.files, self.preferences);
        let (mut rest, mut messages) = (str::from_utf8(&output).unwrap(), Vec::new());
        while let Some((header, after)) = rest.split_once("\r\n\r\n") {
            let body;
            (body, rest) = after.split_at(header["Content-Length: ".len()..].parse().unwrap());
            messages.push(serde_json::from_str(body).unwrap());
        }
        assert_eq!(rest, "");
        Transcript { ending, messages }
    }
}

impl Transcript {
    pub(crate) fn answer(&self, id: i64) -> &Value {
        self.messages.iter().find(|message| message["id"] == id).unwrap()
    }

    #[track_caller]
    pub(crate) fn result(&self, id: i64) -> &Value {
        self.answer(id).get("result").unwrap_or_else(|| panic!("{}", self.answer(id)))
    }

    pub(crate) fn error_codes(&self) -> Vec<i64> {
        self.messages.iter().filter_map(|message| message["error"]["code"].as_i64()).collect()
    }

    /// The parameters of each publication for a file.
    pub(crate) fn published(&self, uri: &str) -> Vec<&Value> {
        self.messages
            .iter()
            .map(|message| &message["params"])
            .filter(|it| it["uri"] == uri)
            .collect()
    }

    /// How many diagnostics each publication for a file had.
    pub(crate) fn counts(&self, uri: &str) -> Vec<usize> {
        self.published(uri).iter().map(|it| it["diagnostics"].as_array().unwrap().len()).collect()
    }
}

pub(crate) fn range(line: u32, start: u32, end: u32) -> Value {
    json!({ "start": { "line": line, "character": start }, "end": { "line": line, "character": end } })
}
