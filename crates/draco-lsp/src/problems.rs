//! Why a message gets an error for an answer, and the wording of that.

use draco_analysis::Refusal;
use draco_diagnostics::{Locale, Text, text};
use lsp_server::{ErrorCode, ResponseError};

#[derive(Debug)]
pub(crate) enum Failure {
    BadHeader,
    TooLong {
        limit: usize,
    },
    NotJson(serde_json::Error),
    NotAMessage,
    NotInitialised,
    InitialisedTwice,
    ShutDown,
    UnknownMethod(String),
    BadParameters(serde_json::Error),
    Cancelled,
    Refused(Refusal),
    /// A handler panicked.
    Fault,
}

impl Failure {
    pub(crate) fn to_error(&self, locale: Locale) -> ResponseError {
        let message = self.message().get(locale).to_owned();
        ResponseError { code: self.code() as i32, message, data: None }
    }

    fn code(&self) -> ErrorCode {
        match self {
            Self::BadHeader | Self::NotJson(_) => ErrorCode::ParseError,
            Self::TooLong { .. } | Self::NotAMessage | Self::InitialisedTwice | Self::ShutDown => {
                ErrorCode::InvalidRequest
            }
            Self::NotInitialised => ErrorCode::ServerNotInitialized,
            Self::UnknownMethod(_) => ErrorCode::MethodNotFound,
            Self::BadParameters(_) => ErrorCode::InvalidParams,
            Self::Cancelled => ErrorCode::RequestCanceled,
            Self::Refused(_) => ErrorCode::RequestFailed,
            Self::Fault => ErrorCode::InternalError,
        }
    }

    fn message(&self) -> Text {
        match self {
            Self::BadHeader => text!(
                "the message has no valid `Content-Length`",
                "el mensaje no tiene un `Content-Length` válido"
            ),
            Self::TooLong { limit } => text!(
                "the message is longer than {limit} bytes (MAX_MESSAGE_BYTES)",
                "el mensaje ocupa más de {limit} bytes (MAX_MESSAGE_BYTES)"
            ),
            Self::NotJson(cause) => {
                text!("the message is not JSON: {cause}", "el mensaje no es JSON: {cause}")
            }
            Self::NotAMessage => text!(
                "this is not a request, a notification or a response",
                "esto no es una petición, una notificación ni una respuesta"
            ),
            Self::NotInitialised => {
                text!("`initialize` must come first", "primero debe llegar `initialize`")
            }
            Self::InitialisedTwice => {
                text!("`initialize` has come already", "`initialize` ya había llegado")
            }
            Self::ShutDown => text!(
                "only `exit` may follow `shutdown`",
                "después de `shutdown` solo puede llegar `exit`"
            ),
            Self::UnknownMethod(method) => {
                text!("there is no method `{method}`", "no existe el método `{method}`")
            }
            Self::BadParameters(cause) => {
                text!("wrong parameters: {cause}", "parámetros incorrectos: {cause}")
            }
            Self::Cancelled => text!("the request was cancelled", "la petición se canceló"),
            Self::Refused(refusal) => refusal.message(),
            Self::Fault => text!(
                "Draco itself failed; this is not a mistake in your program",
                "falló el propio Draco; no es un error de tu programa"
            ),
        }
    }
}

pub(crate) fn not_sent(hidden: usize, limit: usize) -> Text {
    text!(
        "note: {hidden} more are not shown; the limit is {limit} (MAX_PROBLEMS_SENT)",
        "nota: no se muestran {hidden} más; el límite es {limit} (MAX_PROBLEMS_SENT)"
    )
}
