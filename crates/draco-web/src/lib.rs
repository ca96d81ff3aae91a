//! Draco as WebAssembly: the door through which the site's workers and `draco.js` come in.
//!
//! JavaScript makes one kind of call: a [`Request`] in JSON with some bytes attached, answered in
//! the same form. `web/src/core/instance.ts` in `draco-ide` is the other side. On any other target
//! the crate is empty.

#![cfg(target_arch = "wasm32")]

mod abi;
mod embedded;
mod options;
mod runtime;
mod session;

use std::path::Path;
use std::sync::Arc;

use draco_pipeline::{MemoryFiles, Options};
use draco_workbench::{Project, Refusal, Reply, locale};
use serde::Deserialize;
use serde_json::{Map, Value, json};

use self::embedded::EmbeddedRun;
use self::session::WorkerSession;

/// The most that the heap, the stack and the picture may each take, unless `draco.js` is told
/// otherwise. A phone's browser ends a tab that takes much more.
const MAX_MEMORY: u64 = 256 << 20;

/// How long a program runs before JavaScript may read its messages, in milliseconds.
const SLICE: f64 = 15.0;

/// The project's folder. It is not the top one, so that a path can be found to lead outside it.
const ROOT: &str = "/project";

#[derive(Deserialize)]
#[serde(tag = "call", rename_all = "camelCase")]
enum Request {
    /// The file's bytes are attached.
    Put {
        path: String,
    },
    Remove {
        path: String,
    },
    /// The bytes of a file that the user has chosen are attached.
    Decode {
        path: String,
        locale: String,
    },
    /// The page's question is attached.
    Ask {
        route: String,
        locale: String,
    },
    /// One of the page's messages to its session is attached.
    Message,
    /// Does some of the session's work.
    Step,
    /// Starts a run for `draco.js`. Its input is attached.
    Run {
        path: String,
        options: Map<String, Value>,
    },
    /// Does some of that run, or with `stop` ends it.
    Resume {
        stop: bool,
    },
}

struct Response {
    json: String,
    bytes: Vec<u8>,
}

impl From<Value> for Response {
    fn from(json: Value) -> Self {
        Self { json: json.to_string(), bytes: Vec::new() }
    }
}

/// All that an instance keeps between calls.
#[derive(Default)]
struct Core {
    files: Arc<MemoryFiles>,
    session: Option<WorkerSession>,
    run: Option<EmbeddedRun>,
}

impl Core {
    fn call(&mut self, request: &[u8], attached: &[u8]) -> Response {
        let request = serde_json::from_slice(request).expect("`instance.ts` makes the requests");
        match request {
            Request::Put { path } => Arc::make_mut(&mut self.files).insert(path, attached),
            Request::Remove { path } => Arc::make_mut(&mut self.files).remove(path),
            Request::Decode { path, locale: tag } => {
                return match draco_workbench::text_of(&path, attached) {
                    Ok(text) => json!({ "text": text }).into(),
                    Err(refusal) => refused(&refusal, &tag),
                };
            }
            Request::Ask { route, locale: tag } => {
                return match draco_workbench::answer(
                    &self.project(),
                    locale(&tag),
                    &route,
                    attached,
                ) {
                    Ok(Reply { json, written }) => {
                        let written = json!(written.as_slice());
                        let json = format!(r#"{{"answer":{json},"written":{written}}}"#);
                        Response { json, bytes: Vec::new() }
                    }
                    Err(refusal) => refused(&refusal, &tag),
                };
            }
            Request::Message => match &mut self.session {
                Some(session) => session.hear(attached),
                None => self.session = WorkerSession::start(self.project(), attached),
            },
            Request::Step => return session::step(self.session.as_mut()),
            Request::Run { path, options } => {
                let (files, input) = (Arc::clone(&self.files), String::from_utf8_lossy(attached));
                match EmbeddedRun::start(files, &path, options, &input) {
                    Ok(run) => self.run = Some(run),
                    Err(complaint) => return json!({ "complaint": complaint }).into(),
                }
            }
            Request::Resume { stop } => return embedded::resume(&mut self.run, stop),
        }
        json!({}).into()
    }

    fn project(&self) -> Project {
        Project::new(self.files.clone(), ROOT.into(), |_: &Path| false)
    }
}

/// What every run starts from.
fn default_options() -> Options {
    // The standard library has no source of chance in a browser.
    let seed = (abi::random() * 2_f64.powi(53)) as u64;
    let mut options = Options::default().with_max_memory(MAX_MEMORY).with_seed(seed);
    options.web_assembly = Some(runtime::browser);
    options
}

/// Whether a painting that has come to its `count`th step may go on.
fn may_paint(count: usize, deadline: f64) -> bool {
    // Reading the clock costs more than painting a point.
    !count.is_multiple_of(16) || abi::now() < deadline
}

fn refused(refusal: &Refusal, tag: &str) -> Response {
    json!({ "refusal": refusal.to_json(locale(tag)) }).into()
}
