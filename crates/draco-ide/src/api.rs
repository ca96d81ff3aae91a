//! The questions that the page asks, each a POST of JSON. Those about programs go to the workbench.

use std::sync::Arc;

use axum::body::Bytes;
use axum::extract::{DefaultBodyLimit, Path, State};
use axum::http::{HeaderMap, StatusCode, header};
use axum::response::{IntoResponse, Response};
use axum::routing::post;
use axum::{Json, Router};
use draco_driver::{Locale, MAX_SOURCE_BYTES};
use draco_workbench::{Refusal, Reply};

use crate::files;
use crate::project::{DiskProject, documents};

/// Room for a few of the largest sources, escaped.
const MAX_REQUEST_BYTES: usize = 8 * MAX_SOURCE_BYTES;

pub(crate) fn routes() -> Router<Arc<DiskProject>> {
    Router::new().route("/{route}", post(respond)).layer(DefaultBodyLimit::max(MAX_REQUEST_BYTES))
}

/// Answers off the server's thread, which must stay free to hear Stop.
async fn respond(
    State(project): State<Arc<DiskProject>>,
    Path((_token, route)): Path<(String, String)>,
    headers: HeaderMap,
    question: Bytes,
) -> Response {
    let tag = headers.get(header::ACCEPT_LANGUAGE).and_then(|tag| tag.to_str().ok());
    let locale = draco_workbench::locale(tag.unwrap_or_default());
    let work = tokio::task::spawn_blocking(move || answer(&project, locale, &route, &question));
    match work.await.unwrap_or_else(|_| Err(Refusal::crashed())) {
        Ok(json) => ([(header::CONTENT_TYPE, "application/json")], json).into_response(),
        Err(refusal) => {
            (StatusCode::UNPROCESSABLE_ENTITY, Json(refusal.to_json(locale))).into_response()
        }
    }
}

fn answer(
    project: &DiskProject,
    locale: Locale,
    route: &str,
    question: &[u8],
) -> Result<String, Refusal> {
    let Reply { json, written } = files::answer(project, locale, route, question)
        .unwrap_or_else(|| draco_workbench::answer(project, locale, route, question))?;
    if let Some((path, text)) = written {
        let _writing = project.lock();
        documents::write(project, &path, text.as_bytes())?;
    }
    Ok(json)
}
