//! The questions that the page asks about programs. Each is JSON, answered by a plain function.

mod desk_check;
mod editing;
mod languages;
mod programs;
mod syntax;
mod three_address;
mod web_assembly;

use std::collections::HashMap;

use draco_pipeline::{Locale, Outcome};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::Value;

pub use self::languages::languages;
use crate::problems::{self, Refusal};
use crate::project::Project;
use crate::wire::View;

pub struct Reply {
    pub json: String,
    /// The path and the text of a file that the door must save before it answers.
    pub written: Option<(String, String)>,
}

impl Reply {
    /// Has `handler` answer a question that is in JSON.
    pub fn of<Question: DeserializeOwned, Answer: Serialize>(
        question: &[u8],
        handler: impl FnOnce(Question) -> Result<Answer, Refusal>,
    ) -> Result<Self, Refusal> {
        let misunderstood = |error: serde_json::Error| problems::misunderstood(&error.to_string());
        let answer = handler(serde_json::from_slice(question).map_err(misunderstood)?)?;
        Ok(Self { json: serde_json::to_string(&answer).map_err(misunderstood)?, written: None })
    }
}

/// `web/src/backend/api.ts` in `draco-ide` lists the routes, with their types.
pub fn answer(
    project: &Project,
    locale: Locale,
    route: &str,
    question: &[u8],
) -> Result<Reply, Refusal> {
    let context = Context { project, locale };
    match route {
        "languages" => Reply::of(question, |()| Ok(languages(locale))),
        "compile" => programs::compile(context, question),
        "listing" => Reply::of(question, |it| programs::listing(context, it)),
        "symbols" => Reply::of(question, |it| programs::symbols(context, it)),
        "tree" => Reply::of(question, |it| syntax::tree(context, it)),
        "postfix" => Reply::of(question, |it| syntax::postfix(context, it)),
        "exportTree" => Reply::of(question, |it| syntax::export(context, it)),
        "c" => Reply::of(question, |it| three_address::c(context, it)),
        "wasm" => Reply::of(question, |it| web_assembly::text(context, it)),
        "quads" => Reply::of(question, |it| three_address::quads(context, it)),
        "exportQuads" => Reply::of(question, |it| three_address::export(context, it)),
        "deskCheck" => Reply::of(question, |it| desk_check::whole(context, it)),
        "practice" => Reply::of(question, |it| desk_check::practice(context, it)),
        "colours" => Reply::of(question, |it| editing::colours(context, it)),
        "check" => Reply::of(question, |it| editing::check(context, it)),
        "complete" => Reply::of(question, |it| editing::complete(context, it)),
        "hover" => Reply::of(question, |it| editing::hover(context, it)),
        "signature" => Reply::of(question, |it| editing::signature(context, it)),
        "definition" => Reply::of(question, |it| editing::definition(context, it)),
        "format" => Reply::of(question, |it| editing::format(context, it)),
        _ => Err(problems::misunderstood(route)),
    }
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
    /// The text of each file that may differ from the saved one.
    #[serde(default)]
    unsaved: HashMap<String, String>,
}
