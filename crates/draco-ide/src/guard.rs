//! Who may talk to the server, and what the browser may do with the answers.
//!
//! The token is the first part of every path. A cookie would also be sent to the other servers on
//! this machine, since cookies ignore ports.

use std::io;
use std::sync::Arc;

use axum::extract::{Request, State};
use axum::http::StatusCode;
use axum::http::header::{self, HeaderName, HeaderValue};
use axum::middleware::Next;
use axum::response::{IntoResponse, Redirect, Response};
use subtle::ConstantTimeEq;

use crate::problems;

const HEADERS: [(HeaderName, &str); 4] = [
    (header::CACHE_CONTROL, "no-store"),
    (header::REFERRER_POLICY, "same-origin"),
    (header::X_CONTENT_TYPE_OPTIONS, "nosniff"),
    (HeaderName::from_static("cross-origin-resource-policy"), "same-origin"),
];

/// For every answer but the page itself, which has a policy of its own.
const INERT: &str = "default-src 'none'; frame-ancestors 'none'";

#[derive(Debug)]
pub(crate) struct Guard {
    port: u16,
    token: String,
}

impl Guard {
    pub(crate) fn new(port: u16) -> io::Result<Self> {
        Ok(Self { port, token: secret()? })
    }

    pub(crate) fn url(&self) -> String {
        format!("http://127.0.0.1:{}/{}/", self.port, self.token)
    }

    fn admits(&self, request: &Request) -> bool {
        let field = |name| request.headers().get(name).map(|it| it.to_str().unwrap_or_default());
        let Some(host) = field(header::HOST).filter(|host| self.is_own(host)) else { return false };
        let token = request.uri().path().split('/').nth(1).unwrap_or_default();
        field(header::ORIGIN).is_none_or(|origin| origin.strip_prefix("http://") == Some(host))
            && token.as_bytes().ct_eq(self.token.as_bytes()).into()
    }

    /// Another name that leads here is a site that has pointed its own name at this machine.
    fn is_own(&self, host: &str) -> bool {
        let (name, port) = host.split_once(':').unwrap_or((host, "80"));
        matches!(name, "127.0.0.1" | "localhost") && port.parse() == Ok(self.port)
    }
}

pub(crate) async fn check(
    State(guard): State<Arc<Guard>>,
    request: Request,
    next: Next,
) -> Response {
    let path = request.uri().path();
    let mut response = if !guard.admits(&request) {
        (StatusCode::FORBIDDEN, problems::wrong_address()).into_response()
    } else if path.matches('/').count() == 1 {
        Redirect::temporary(&format!("{path}/")).into_response()
    } else {
        next.run(request).await
    };
    let headers = response.headers_mut();
    headers.extend(HEADERS.map(|(name, value)| (name, HeaderValue::from_static(value))));
    headers.entry(header::CONTENT_SECURITY_POLICY).or_insert(HeaderValue::from_static(INERT));
    response
}

/// 128 random bits, in hexadecimal.
pub(crate) fn secret() -> io::Result<String> {
    let mut bytes = [0; 16];
    getrandom::fill(&mut bytes).map_err(|error| io::Error::other(error.to_string()))?;
    Ok(format!("{:032x}", u128::from_le_bytes(bytes)))
}
