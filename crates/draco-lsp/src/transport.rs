//! Reads and writes messages.
//!
//! `lsp_server` has a reader of its own, but that ends the connection at the first malformed
//! message. This one reports it and goes on to the next.

use std::io::{self, BufRead, Read, Write};

use lsp_server::{Message, ResponseError};
use serde::Deserialize;
use serde_json::{Value, json};

use crate::problems::Failure;
use crate::uris::escape_all;

/// The longest message that is read, in bytes. A longer one is skipped.
const MAX_MESSAGE_BYTES: usize = 512 << 20;

/// A longer line of a header is read in pieces.
const HEADER_LINE_BYTES: u64 = 1 << 16;

pub(crate) enum Incoming {
    Message(Message),
    /// `id` is null unless the message got far enough to have one.
    Malformed {
        id: Value,
        failure: Failure,
    },
}

/// `None` once the input has ended.
pub(crate) fn read(input: &mut impl BufRead) -> Option<Incoming> {
    let malformed = |failure| Some(Incoming::Malformed { id: Value::Null, failure });
    let Some(length) = read_header(input).ok()? else { return malformed(Failure::BadHeader) };
    let mut rest = input.take(length);
    if length > MAX_MESSAGE_BYTES as u64 {
        io::copy(&mut rest, &mut io::sink()).ok()?;
        return malformed(Failure::TooLong { limit: MAX_MESSAGE_BYTES });
    }
    let mut body = Vec::new();
    rest.read_to_end(&mut body).ok()?;
    match serde_json::from_slice(&body) {
        Ok(value) => Some(classify(value)),
        Err(cause) => malformed(Failure::NotJson(cause)),
    }
}

/// Gives the length of the body, if the header has one.
fn read_header(input: &mut impl BufRead) -> io::Result<Option<u64>> {
    let (mut length, mut has_started) = (None, false);
    loop {
        let mut line = Vec::new();
        if input.take(HEADER_LINE_BYTES).read_until(b'\n', &mut line)? == 0 {
            return Err(io::ErrorKind::UnexpectedEof.into());
        }
        let line = String::from_utf8_lossy(&line).trim().to_ascii_lowercase();
        if line.is_empty() && has_started {
            return Ok(length);
        }
        has_started |= !line.is_empty();
        // What is left of a message of the wrong length may come before this, on the same line.
        if let Some((_, value)) = line.rsplit_once("content-length:") {
            length = value.trim().parse().ok();
        }
    }
}

fn classify(mut value: Value) -> Incoming {
    escape_all(&mut value);
    let id = value.get("id").filter(|id| id.is_number() || id.is_string());
    match Message::deserialize(&value) {
        // A request with an id that `lsp_server` cannot hold would pass for a notification.
        Ok(Message::Notification(_)) if id.is_some() => {}
        Ok(message) => return Incoming::Message(message),
        Err(_) => {}
    }
    Incoming::Malformed { id: id.cloned().unwrap_or_default(), failure: Failure::NotAMessage }
}

/// Unlike a `Response`, this can have any id, or none.
pub(crate) fn write_error(
    output: &mut impl Write,
    id: &Value,
    error: &ResponseError,
) -> io::Result<()> {
    let body = json!({ "jsonrpc": "2.0", "id": id, "error": error }).to_string();
    write!(output, "Content-Length: {}\r\n\r\n{body}", body.len())?;
    output.flush()
}
