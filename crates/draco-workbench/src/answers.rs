//! The questions that the page asks about programs. Each is JSON, answered by a plain function.

mod desk_check;
mod editing;
mod languages;
mod programs;
mod syntax;
mod three_address;
mod web_assembly;

use std::collections::HashMap;
use std::path::Path;

use draco_pipeline::{Locale, Options, Outcome, Sources, Span};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::Value;

pub use self::languages::languages;
use crate::problems::{self, Refusal};
use crate::project::Project;
use crate::wire::{Place, View};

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
        Self::new(handler(parse(question)?)?)
    }

    fn new(answer: impl Serialize) -> Result<Self, Refusal> {
        Ok(Self {
            json: serde_json::to_string(&answer).map_err(problems::misunderstood)?,
            written: None,
        })
    }
}

/// Reads those fields of a question that `T` has.
fn parse<T: DeserializeOwned>(question: &[u8]) -> Result<T, Refusal> {
    serde_json::from_slice(question).map_err(problems::misunderstood)
}

/// `web/src/backend/api.ts` in `draco-ide` lists the routes, with their types.
pub fn answer(
    project: &Project,
    locale: Locale,
    route: &str,
    question: &[u8],
) -> Result<Reply, Refusal> {
    if route == "languages" {
        return Reply::new(languages(locale));
    }
    let edited: Edited = parse(question)?;
    let files = project.with_unsaved(&edited.unsaved);
    let subject = &Subject { saved: project, options: files.options(), files, edited, locale };
    match route {
        "compile" => programs::compile(subject, parse(question)?),
        "listing" => Reply::new(programs::listing(subject)?),
        "symbols" => Reply::new(programs::symbols(subject)),
        "tree" => Reply::new(syntax::tree(subject, parse(question)?)),
        "postfix" => Reply::new(syntax::postfix(subject)),
        "exportTree" => Reply::new(syntax::export(subject, parse(question)?)),
        "c" => Reply::new(three_address::c(subject)?),
        "wasm" => Reply::new(web_assembly::text(subject)?),
        "quads" => Reply::new(three_address::quads(subject, parse(question)?)),
        "exportQuads" => Reply::new(three_address::export(subject, parse(question)?)),
        "deskCheck" => Reply::new(desk_check::whole(subject, parse(question)?)?),
        "practice" => Reply::new(desk_check::practice(subject, parse(question)?)?),
        "colours" => Reply::new(editing::colours(subject)?),
        "check" => Reply::new(editing::check(subject)?),
        "complete" => Reply::new(editing::complete(subject, parse(question)?)?),
        "hover" => Reply::new(editing::hover(subject, parse(question)?)?),
        "signature" => Reply::new(editing::signature(subject, parse(question)?)?),
        "definition" => Reply::new(editing::definition(subject, parse(question)?)?),
        "format" => Reply::new(editing::format(subject)?),
        _ => Err(problems::misunderstood(route)),
    }
}

/// A file as the editor has it, and its neighbours too.
#[derive(Deserialize)]
struct Edited {
    path: String,
    /// The text of each file that may differ from the saved one.
    #[serde(default)]
    unsaved: HashMap<String, String>,
}

/// What every answer may depend on.
struct Subject<'a> {
    edited: Edited,
    saved: &'a Project,
    /// The same project, with the unsaved text laid over it.
    files: Project,
    options: Options,
    locale: Locale,
}

impl Subject<'_> {
    fn path(&self) -> &Path {
        Path::new(&self.edited.path)
    }

    fn place(&self, sources: &Sources, span: Span) -> Place {
        Place::of(self.saved, sources, span)
    }

    fn view(&self, view: Option<Value>, outcome: &Outcome) -> View {
        View::new(self.saved, self.locale, view, outcome.sources(), outcome.diagnostics())
    }
}
