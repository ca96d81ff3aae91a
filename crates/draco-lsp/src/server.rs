//! The life of a connection, from `initialize` to `exit`.

use std::collections::VecDeque;
use std::io::{self, BufReader, Read, Write};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::time::Duration;
use std::{iter, thread};

use draco_diagnostics::Locale;
use draco_pipeline::{Files, Language};
use lsp_server::{Message, Notification, Request, RequestId, Response};
use lsp_types::notification::{
    Cancel, DidChangeWatchedFiles, Exit, Initialized, LogMessage, Notification as _,
    PublishDiagnostics,
};
use lsp_types::request::{Initialize, RegisterCapability, Request as _, Shutdown};
use lsp_types::{LogMessageParams, MessageType};
use serde_json::{Value, json};

use crate::client::{Client, Preferences};
use crate::problems::Failure;
use crate::requests;
use crate::session::Session;
use crate::transport::{self, Incoming};

/// Diagnostics wait for a pause this long, so that a burst of edits is checked once.
const PAUSE: Duration = Duration::from_millis(40);

/// How often a server with nothing to do looks whether its editor is still there.
const EDITOR_POLL: Duration = Duration::from_secs(1);

/// How a connection ended. The protocol wants the exit status 0 for the first, and 1 for the other.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Ending {
    /// The editor asked for a shutdown first.
    Orderly,
    /// It did not, or it could no longer be written to.
    Abrupt,
}

/// Answers one editor until it says `exit` or hangs up. A thread reads `input` until that ends.
pub fn serve(
    input: impl Read + Send + 'static,
    output: impl Write,
    files: impl Files + Clone + Send + Sync + 'static,
    preferences: Preferences,
) -> Ending {
    let (sender, inbox) = mpsc::channel();
    thread::spawn(move || {
        let mut input = BufReader::new(input);
        iter::from_fn(|| transport::read(&mut input)).try_for_each(|it| sender.send(it))
    });
    let (locale, editor) =
        (preferences.locale(), Editor::new(preferences.editor_process, preferences));
    let mut server = Server { inbox, waiting: VecDeque::new(), output, locale, editor };
    let ending = server.initialise(preferences).and_then(|client| match client {
        Some(client) => server.work(Session::new(files, client)),
        None => Ok(Ending::Abrupt),
    });
    ending.unwrap_or(Ending::Abrupt)
}

struct Server<W> {
    inbox: Receiver<Incoming>,
    /// Messages taken from the inbox ahead of their turn.
    waiting: VecDeque<Incoming>,
    output: W,
    locale: Locale,
    editor: Option<Editor>,
}

/// The editor's process. Its end need not close the input, which other processes may have inherited.
struct Editor {
    process: u32,
    is_running: fn(u32) -> bool,
}

impl Editor {
    /// `None` for a process that cannot be seen from here, as from inside a container.
    fn new(process: Option<u32>, preferences: Preferences) -> Option<Self> {
        let (process, is_running) = (process?, preferences.is_running?);
        is_running(process).then_some(Self { process, is_running })
    }
}

impl<W: Write> Server<W> {
    fn initialise(&mut self, preferences: Preferences) -> io::Result<Option<Client>> {
        while let Some(message) = self.next()? {
            let Message::Request(request) = message else { continue };
            if request.method != Initialize::METHOD {
                self.respond(request.id, Err(Failure::NotInitialised))?;
                continue;
            }
            let client = Client::new(&request.params, preferences);
            let process = request.params["processId"].as_u64().and_then(|it| it.try_into().ok());
            self.editor = self.editor.take().or_else(|| Editor::new(process, preferences));
            self.locale = client.settings.locale;
            let about = json!({ "name": "draco", "version": env!("CARGO_PKG_VERSION") });
            self.respond(
                request.id,
                Ok(json!({ "capabilities": client.offer(), "serverInfo": about })),
            )?;
            return Ok(Some(client));
        }
        Ok(None)
    }

    fn work(&mut self, mut session: Session) -> io::Result<Ending> {
        loop {
            if session.is_stale && !self.has_more_soon() {
                self.publish(&mut session)?;
            }
            match self.next()? {
                Some(Message::Request(request)) if request.method == Shutdown::METHOD => {
                    self.publish(&mut session)?;
                    self.respond(request.id, Ok(Value::Null))?;
                    return self.await_exit();
                }
                Some(Message::Request(request)) => self.answer(&mut session, request)?,
                Some(Message::Notification(notification)) => {
                    self.notice(&mut session, notification)?
                }
                Some(Message::Response(_)) => {}
                None => return Ok(Ending::Abrupt),
            }
        }
    }

    /// Whether a sound message is next in line, or arrives without a pause.
    fn has_more_soon(&mut self) -> bool {
        if self.waiting.is_empty() {
            self.waiting.extend(self.inbox.recv_timeout(PAUSE));
        }
        matches!(self.waiting.front(), Some(Incoming::Message(_)))
    }

    fn await_exit(&mut self) -> io::Result<Ending> {
        while let Some(message) = self.next()? {
            if let Message::Request(request) = message {
                self.respond(request.id, Err(Failure::ShutDown))?;
            }
        }
        Ok(Ending::Orderly)
    }

    /// `None` at `exit`, or at the end of the input or of the editor. Malformed messages are answered on the way.
    fn next(&mut self) -> io::Result<Option<Message>> {
        while let Some(incoming) = self.waiting.pop_front().or_else(|| self.receive()) {
            match incoming {
                Incoming::Message(Message::Notification(it)) if it.method == Exit::METHOD => break,
                Incoming::Message(message) => return Ok(Some(message)),
                Incoming::Malformed { id, failure } => {
                    transport::write_error(&mut self.output, &id, &failure.to_error(self.locale))?;
                }
            }
        }
        Ok(None)
    }

    fn receive(&self) -> Option<Incoming> {
        let Some(Editor { process, is_running }) = self.editor else {
            return self.inbox.recv().ok();
        };
        loop {
            match self.inbox.recv_timeout(EDITOR_POLL) {
                Err(RecvTimeoutError::Timeout) if is_running(process) => {}
                received => return received.ok(),
            }
        }
    }

    fn answer(&mut self, session: &mut Session, request: Request) -> io::Result<()> {
        let Request { id, method, params } = request;
        let result = if method == Initialize::METHOD {
            Err(Failure::InitialisedTwice)
        } else if self.is_cancelled(&id) {
            Err(Failure::Cancelled)
        } else {
            // An answer needs the same check, so its diagnostics come at little cost.
            self.publish(session)?;
            guarded(|| requests::answer(session, &method, params))
        };
        self.respond(id, result)
    }

    fn is_cancelled(&mut self, id: &RequestId) -> bool {
        self.waiting.extend(self.inbox.try_iter());
        let id = json!(id);
        self.waiting.iter().any(|incoming| {
            matches!(incoming, Incoming::Message(Message::Notification(it))
                if it.method == Cancel::METHOD && it.params["id"] == id)
        })
    }

    fn notice(&mut self, session: &mut Session, notification: Notification) -> io::Result<()> {
        if notification.method == Initialized::METHOD && session.client.can_watch_files {
            return self.ask_to_watch_files();
        }
        let noticed = guarded(|| session.notice(notification).map_err(Failure::BadParameters));
        noticed.or_else(|failure| self.log(&failure))
    }

    fn ask_to_watch_files(&mut self) -> io::Result<()> {
        let extensions: Vec<_> = Language::all().flat_map(Language::extensions).copied().collect();
        let watcher = json!({ "globPattern": format!("**/*.{{{}}}", extensions.join(",")) });
        let method = DidChangeWatchedFiles::METHOD;
        let registration =
            json!({ "id": method, "method": method, "registerOptions": { "watchers": [watcher] } });
        let parameters = json!({ "registrations": [registration] });
        self.send(Request::new(0.into(), RegisterCapability::METHOD.to_owned(), parameters))
    }

    fn publish(&mut self, session: &mut Session) -> io::Result<()> {
        if !session.is_stale {
            return Ok(());
        }
        match guarded(|| Ok(session.changed_diagnostics())) {
            Ok(news) => news.into_iter().try_for_each(|diagnostics| {
                self.send(Notification::new(PublishDiagnostics::METHOD.to_owned(), diagnostics))
            }),
            Err(failure) => self.log(&failure),
        }
    }

    /// For a failure that has no request to be the answer to.
    fn log(&mut self, failure: &Failure) -> io::Result<()> {
        let message = failure.to_error(self.locale).message;
        let parameters = LogMessageParams { typ: MessageType::ERROR, message };
        self.send(Notification::new(LogMessage::METHOD.to_owned(), parameters))
    }

    fn respond(&mut self, id: RequestId, result: Result<Value, Failure>) -> io::Result<()> {
        let response_result = result.map_err(|failure| failure.to_error(self.locale));
        self.send(Response { id, response_result })
    }

    fn send(&mut self, message: impl Into<Message>) -> io::Result<()> {
        message.into().write(&mut self.output)
    }
}

/// A bug that one text brings out must not take the server away from the rest of the session.
fn guarded<T>(work: impl FnOnce() -> Result<T, Failure>) -> Result<T, Failure> {
    catch_unwind(AssertUnwindSafe(work)).unwrap_or(Err(Failure::Fault))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_request_is_cancelled_by_a_notice_that_waits_behind_it() {
        let (sender, inbox) = mpsc::channel();
        let notice = Notification::new(Cancel::METHOD.to_owned(), json!({ "id": 7 }));
        sender.send(Incoming::Message(notice.into())).unwrap();
        let (waiting, output, locale) = (VecDeque::new(), io::sink(), Locale::English);
        let mut server = Server { inbox, waiting, output, locale, editor: None };
        assert!(server.is_cancelled(&7.into()) && !server.is_cancelled(&8.into()));
    }
}
