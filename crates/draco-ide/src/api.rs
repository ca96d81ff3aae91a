//! The questions that the page asks. Each is a POST of JSON, answered by a plain function.

mod desk_check;
mod editing;
mod files;
mod languages;
mod programs;
mod syntax;
mod three_address;

use std::collections::HashMap;
use std::sync::Arc;

use axum::extract::{DefaultBodyLimit, State};
use axum::http::{HeaderMap, StatusCode, header};
use axum::response::IntoResponse;
use axum::routing::{MethodRouter, post};
use axum::{Json, Router};
use draco_driver::{Locale, MAX_SOURCE_BYTES, Outcome};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use crate::problems::{self, Refusal};
use crate::project::Project;
use crate::wire::{self, View};

/// Room for a few of the largest sources, escaped.
const MAX_REQUEST_BYTES: usize = 8 * MAX_SOURCE_BYTES;

pub(crate) fn routes() -> Router<Arc<Project>> {
    Router::new()
        .route("/project", answer(files::project))
        .route("/look", answer(files::look))
        .route("/read", answer(files::read))
        .route("/save", answer(files::save))
        .route("/create", answer(files::create))
        .route("/rename", answer(files::rename))
        .route("/examples", answer(files::examples))
        .route("/draft", answer(files::draft))
        .route("/discard", answer(files::discard))
        .route("/compile", answer(programs::compile))
        .route("/listing", answer(programs::listing))
        .route("/symbols", answer(programs::symbols))
        .route("/tree", answer(syntax::tree))
        .route("/postfix", answer(syntax::postfix))
        .route("/exportTree", answer(syntax::export))
        .route("/c", answer(three_address::c))
        .route("/quads", answer(three_address::quads))
        .route("/exportQuads", answer(three_address::export))
        .route("/deskCheck", answer(desk_check::whole))
        .route("/practice", answer(desk_check::practice))
        .route("/colours", answer(editing::colours))
        .route("/check", answer(editing::check))
        .route("/complete", answer(editing::complete))
        .route("/hover", answer(editing::hover))
        .route("/signature", answer(editing::signature))
        .route("/definition", answer(editing::definition))
        .route("/format", answer(editing::format))
        .layer(DefaultBodyLimit::max(MAX_REQUEST_BYTES))
}

/// What every answer may depend on.
#[derive(Clone, Copy)]
struct Context<'a> {
    project: &'a Project,
    locale: Locale,
}

impl Context<'_> {
    fn view(self, view: Option<Value>, outcome: &Outcome) -> View {
        View::new(self.project, self.locale, view, outcome.sources(), outcome.diagnostics())
    }
}

/// A file as the editor has it, and its neighbours too.
#[derive(Deserialize)]
struct Subject {
    path: String,
    /// The text of each file that may differ from the disk's.
    #[serde(default)]
    unsaved: HashMap<String, String>,
}

/// Runs `handler` off the server's thread, which must stay free to hear Stop.
fn answer<Question, Answer>(
    handler: fn(Context<'_>, Question) -> Result<Answer, Refusal>,
) -> MethodRouter<Arc<Project>>
where
    Question: DeserializeOwned + Send + 'static,
    Answer: Serialize + 'static,
{
    post(async move |State(project): State<Arc<Project>>, headers: HeaderMap, Json(question)| {
        let tag = headers.get(header::ACCEPT_LANGUAGE).and_then(|tag| tag.to_str().ok());
        let locale = wire::locale(tag.unwrap_or_default());
        let work = tokio::task::spawn_blocking(move || {
            handler(Context { project: &project, locale }, question)
                .map(|answer| Json(answer).into_response())
        });
        work.await.unwrap_or_else(|_| Err(problems::crashed())).unwrap_or_else(|refusal| {
            let body = json!({ "cause": refusal.cause, "message": refusal.message.get(locale) });
            (StatusCode::UNPROCESSABLE_ENTITY, Json(body)).into_response()
        })
    })
}
