//! `draco lsp`, as a process on real files. `draco-lsp` tests the protocol itself.

use std::io::{Read, Write};
use std::process::Child;

use serde_json::{Value, json};

use crate::support::{Project, finish, next_line, wait};

pub(crate) fn frame(message: &Value) -> String {
    let body = message.to_string();
    format!("Content-Length: {}\r\n\r\n{body}", body.len())
}

fn send(server: &mut Child, message: Value) {
    server.stdin.as_mut().unwrap().write_all(frame(&message).as_bytes()).unwrap();
}

fn receive(server: &mut Child) -> Value {
    let length = next_line(server)["Content-Length:".len()..].trim().parse().unwrap();
    next_line(server);
    serde_json::from_reader(server.stdout.as_mut().unwrap().take(length)).unwrap()
}

#[test]
fn diagnostics_come_unasked_and_follow_the_disk() {
    let project = Project::new(&[("b.dpp", "entero n;")]);
    let mut server = project.command("lsp --stdio --strict --locale es").spawn().unwrap();
    send(&mut server, json!({ "id": 1, "method": "initialize", "params": { "locale": "en" } }));
    assert_eq!(receive(&mut server)["result"]["serverInfo"]["name"], "draco");

    let path = project.path("a.dpp").to_str().unwrap().replace('\\', "/");
    let uri = format!("file:///{}", path.trim_start_matches('/'));
    let text = "importar(\"b.dpp\");\nentero m = n % 2;";
    let file =
        json!({ "textDocument": { "uri": uri, "languageId": "dpp", "version": 1, "text": text } });
    send(&mut server, json!({ "method": "textDocument/didOpen", "params": file }));
    let first = receive(&mut server)["params"]["diagnostics"].to_string();
    assert!(first.contains("solo por usar `--strict`") && !first.contains("`n`"), "{first}");

    project.write("b.dpp", "entero otro;");
    send(
        &mut server,
        json!({ "method": "workspace/didChangeWatchedFiles", "params": { "changes": [] } }),
    );
    assert!(receive(&mut server)["params"]["diagnostics"].to_string().contains("`n`"));

    send(&mut server, json!({ "id": 2, "method": "shutdown" }));
    assert_eq!(receive(&mut server)["id"], 2);
    send(&mut server, json!({ "method": "exit" }));
    assert_eq!(wait(&mut server), (0, String::new()));
}

#[test]
fn leaving_without_a_shutdown_is_status_1() {
    for input in [frame(&json!({ "method": "exit" })), String::new()] {
        let ran = finish(Project::new(&[]).command("lsp"), input);
        assert_eq!((ran.status, &*ran.out, &*ran.err), (1, "", ""));
    }
}
