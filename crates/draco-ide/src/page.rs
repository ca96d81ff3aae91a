//! The page, as the build script bundled it.

use axum::Router;
use axum::http::{StatusCode, header};
use axum::response::{Html, IntoResponse};
use axum::routing::get;
use draco_diagnostics::Locale;

use crate::guard::secret;

const INDEX: &str = include_str!("../web/src/local/index.html");
const ICON: &str = include_str!("../web/src/icon.svg");
const SCRIPT: &str = include_str!(concat!(env!("OUT_DIR"), "/main.js"));
const STYLE: &str = include_str!(concat!(env!("OUT_DIR"), "/main.css"));

pub(crate) fn is_bundled() -> bool {
    !SCRIPT.is_empty()
}

pub(crate) fn routes<S: Clone + Send + Sync + 'static>(locale: Locale) -> Router<S> {
    let asset = |kind, text| get(async move || ([(header::CONTENT_TYPE, kind)], text));
    Router::new()
        .route("/{token}/", get(async move || index(locale)))
        .route("/{token}/main.js", asset("text/javascript; charset=utf-8", SCRIPT))
        .route("/{token}/main.css", asset("text/css; charset=utf-8", STYLE))
        .route("/{token}/icon.svg", asset("image/svg+xml", ICON))
}

fn index(locale: Locale) -> Result<impl IntoResponse, StatusCode> {
    // The editor makes a style sheet as it starts, and the nonce admits that one alone.
    let nonce = secret().map_err(|_| StatusCode::INTERNAL_SERVER_ERROR)?;
    let policy = format!(
        "default-src 'none'; script-src 'self'; style-src 'self' 'nonce-{nonce}'; \
         img-src 'self' blob: data:; connect-src 'self'; base-uri 'none'; form-action 'none'; \
         frame-ancestors 'none'"
    );
    let html = INDEX.replace("%LOCALE%", locale.pick("en", "es")).replace("%NONCE%", &nonce);
    Ok(([(header::CONTENT_SECURITY_POLICY, policy)], Html(html)))
}
