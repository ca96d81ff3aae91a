use std::fs;
use std::net::TcpStream;
use std::path::PathBuf;
use std::thread::{self, JoinHandle};
use std::time::Duration;

use draco_diagnostics::Locale;
use draco_ide::Server;
use serde_json::{Value, json};
use tempfile::TempDir;
use tungstenite::client::IntoClientRequest;
use tungstenite::{Message, WebSocket};
use ureq::Agent;

/// Far longer than anything takes. It only turns a hang into a failure.
const PATIENCE: Duration = Duration::from_secs(60);

/// Every test works under a name with spaces and accents, as students do.
const FOLDER: &str = "José Peña, año 1";

/// A server for a folder, beside which lies the file `secreto.dpp`.
pub(crate) struct Ide {
    home: TempDir,
    pub(crate) url: String,
    server: Option<JoinHandle<()>>,
}

impl Ide {
    pub(crate) fn with(files: &[(&str, &str)]) -> Self {
        let home = TempDir::new().unwrap();
        fs::create_dir(home.path().join(FOLDER)).unwrap();
        let mut ide = Self { home, url: String::new(), server: None };
        ide.write("../secreto.dpp", "vacio principal() { imprimir(\"SECRETO\"); }");
        files.iter().for_each(|(path, text)| ide.write(path, text));
        ide.restart();
        ide
    }

    pub(crate) fn restart(&mut self) {
        self.exit();
        let server = Server::bind_without_page(&self.path(""), Some(0), Locale::English).unwrap();
        self.url = server.url();
        self.server = Some(thread::spawn(|| server.run().unwrap()));
    }

    fn exit(&mut self) {
        if let Some(server) = self.server.take() {
            self.ask("exit", Value::Null).unwrap();
            server.join().unwrap();
        }
    }

    pub(crate) fn path(&self, path: &str) -> PathBuf {
        self.home.path().join(FOLDER).join(path)
    }

    pub(crate) fn write(&self, path: &str, bytes: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(path).parent().unwrap()).unwrap();
        fs::write(self.path(path), bytes).unwrap();
    }

    pub(crate) fn text(&self, path: &str) -> String {
        fs::read_to_string(self.path(path)).unwrap()
    }

    /// `127.0.0.1:PORT`
    pub(crate) fn host(&self) -> &str {
        self.url.split('/').nth(2).unwrap()
    }

    /// The answer, or else the refusal.
    pub(crate) fn ask(&self, route: &str, question: Value) -> Result<Value, Value> {
        let request = agent().post(format!("{}api/{route}", self.url));
        let mut response =
            request.content_type("application/json").send(question.to_string()).unwrap();
        let body = serde_json::from_reader(response.body_mut().as_reader()).unwrap();
        if response.status().is_success() { Ok(body) } else { Err(body) }
    }

    /// Reads a file and saves it with other text, as the editor does.
    pub(crate) fn edit(&self, path: &str, text: &str) -> Result<Value, Value> {
        let base = &self.ask("read", json!({ "path": path }))?["version"];
        self.ask("save", json!({ "path": path, "text": text, "base": base }))
    }

    /// Opens a session's socket, if the server allows it.
    pub(crate) fn connect(&self, url: &str, origin: &str) -> Option<WebSocket<TcpStream>> {
        let url = format!("{}api/session", url.replacen("http", "ws", 1));
        let mut request = url.into_client_request().unwrap();
        request.headers_mut().insert("Origin", origin.parse().unwrap());
        let stream = TcpStream::connect(self.host()).unwrap();
        stream.set_read_timeout(Some(PATIENCE)).unwrap();
        tungstenite::client(request, stream).ok().map(|(socket, _)| socket)
    }

    pub(crate) fn start(&self, mode: &str, path: &str) -> Session {
        self.start_with(mode, path, &[])
    }

    pub(crate) fn start_with(&self, mode: &str, path: &str, arguments: &[&str]) -> Session {
        let socket = self.connect(&self.url, &format!("http://{}", self.host())).unwrap();
        let mut session = Session { socket, console: String::new(), pngs: Vec::new() };
        session.send(json!({ "mode": mode, "path": path, "arguments": arguments, "locale": "en" }));
        session
    }
}

impl Drop for Ide {
    fn drop(&mut self) {
        self.exit();
    }
}

pub(crate) fn agent() -> Agent {
    let config = Agent::config_builder().http_status_as_error(false).proxy(None);
    config.timeout_global(Some(PATIENCE)).build().into()
}

/// Plays the page's part in a run.
pub(crate) struct Session {
    pub(crate) socket: WebSocket<TcpStream>,
    pub(crate) console: String,
    pub(crate) pngs: Vec<Vec<u8>>,
}

impl Session {
    pub(crate) fn send(&mut self, message: Value) {
        self.socket.send(Message::text(message.to_string())).unwrap();
    }

    /// The next update, which is not acknowledged; `None` once the server has closed.
    pub(crate) fn update(&mut self) -> Option<Value> {
        loop {
            match self.socket.read().unwrap() {
                Message::Binary(png) => self.pngs.push(png.to_vec()),
                Message::Text(json) => {
                    let update: Value = serde_json::from_str(&json).unwrap();
                    if update["console"]["keep"] == 0 {
                        self.console.clear();
                    }
                    let pieces = update["console"]["pieces"].as_array().into_iter().flatten();
                    self.console.extend(pieces.filter_map(|piece| piece["text"].as_str()));
                    return Some(update);
                }
                _ => return None,
            }
        }
    }

    pub(crate) fn acknowledge(&mut self) {
        self.send(json!({ "order": "shown" }));
    }

    pub(crate) fn until(&mut self, name: &str) -> Value {
        loop {
            let update = self.update().expect("the session should last until the event");
            self.acknowledge();
            let mut events = update["events"].as_array().unwrap().iter();
            if let Some(event) = events.find(|event| event["event"] == name) {
                return event.clone();
            }
        }
    }
}
