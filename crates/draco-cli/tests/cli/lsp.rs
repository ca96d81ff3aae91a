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

/// As VS Code spells it, with a drive as `c%3A`.
fn uri_of(project: &Project, name: &str) -> String {
    let path = project.path(name).to_str().unwrap().replace('\\', "/");
    let path = match path.split_once(':') {
        Some((drive, rest)) => format!("/{}%3A{rest}", drive.to_lowercase()),
        None => path,
    };
    format!("file://{}", path.replace(' ', "%20").replace('ñ', "%C3%B1"))
}

#[test]
fn a_file_keeps_the_editors_spelling_and_its_errors_whether_or_not_it_is_open() {
    let (main, library) = ("importar(\"b.dpp\");\nentero m = n;", "entero n = nadie;");
    let project = Project::new(&[("año 1/a.dpp", main), ("año 1/b.dpp", library)]);
    #[cfg(unix)]
    std::os::unix::fs::symlink("año 1", project.path("atajo")).unwrap();
    let folder = uri_of(&project, if cfg!(unix) { "atajo" } else { "año 1" });
    let [a, b] = ["a", "b"].map(|name| format!("{folder}/{name}.dpp"));

    let mut server = project.command("lsp").spawn().unwrap();
    send(&mut server, json!({ "id": 1, "method": "initialize", "params": {} }));
    receive(&mut server);
    for (method, uri, text) in [("Open", &a, main), ("Open", &b, library), ("Close", &b, "")] {
        let file = json!({ "uri": uri, "languageId": "dpp", "version": 1, "text": text });
        let method = format!("textDocument/did{method}");
        send(&mut server, json!({ "method": method, "params": { "textDocument": file } }));
        let place =
            json!({ "textDocument": { "uri": a }, "position": { "line": 1, "character": 11 } });
        send(&mut server, json!({ "id": 2, "method": "textDocument/definition", "params": place }));
        let mut counts = Vec::new();
        let answer = loop {
            let message = receive(&mut server);
            let Some(diagnostics) = message["params"]["diagnostics"].as_array() else {
                break message;
            };
            if message["params"]["uri"] != *a {
                assert_eq!(message["params"]["uri"], *b);
                counts.push(diagnostics.len());
            }
        };
        assert_eq!((counts, &answer["result"]["uri"]), (vec![1], &json!(b)), "{method}");
    }
    drop(server.stdin.take());
    assert_eq!(wait(&mut server).0, 1);
}

#[test]
fn the_server_ends_with_its_editor_though_its_input_stays_open() {
    let project = Project::new(&[]);
    for is_an_option in [true, false] {
        let mut editor = project.command("lsp").spawn().unwrap();
        let (option, parameters) = match is_an_option {
            true => (format!("--clientProcessId={}", editor.id()), json!({})),
            false => (String::new(), json!({ "processId": editor.id() })),
        };
        let mut server = project.command(&format!("lsp {option}")).spawn().unwrap();
        send(&mut server, json!({ "id": 1, "method": "initialize", "params": parameters }));
        receive(&mut server);
        std::thread::sleep(std::time::Duration::from_millis(1200));
        assert!(server.try_wait().unwrap().is_none());
        editor.kill().unwrap();
        editor.wait().unwrap();
        assert_eq!(wait(&mut server), (1, String::new()));
    }
}

#[test]
fn diagnostics_come_unasked_and_follow_the_disk() {
    let project = Project::new(&[("b.dpp", "entero n;")]);
    let mut server = project.command("lsp --stdio --strict --locale es").spawn().unwrap();
    send(&mut server, json!({ "id": 1, "method": "initialize", "params": { "locale": "en" } }));
    assert_eq!(receive(&mut server)["result"]["serverInfo"]["name"], "draco");

    let uri = uri_of(&project, "a.dpp");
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
