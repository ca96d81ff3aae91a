//! Questions about a program's three-address code: as C, and as quadruples.

use std::path::Path;

use draco_pipeline::{Outcome, Span};
use draco_tac::{CProgram, Constant, Operands, Quad, Quads, Scope, Variable};
use serde::Deserialize;
use serde_json::json;

use super::{Context, Subject};
use crate::problems::Refusal;
use crate::wire::{self, Place, View};

#[derive(Deserialize)]
pub(super) struct Quadruples {
    #[serde(flatten)]
    subject: Subject,
    addresses: bool,
}

/// The C, with the source behind each run of its lines. Lines count from 1.
pub(super) fn c(context: Context<'_>, subject: Subject) -> Result<View, Refusal> {
    let files = context.project.with_unsaved(subject.unsaved);
    let (program, outcome) =
        draco_tac::to_c(&files, Path::new(&subject.path), &files.options(), context.locale);
    let Some(CProgram { text, origins, prelude }) = program else {
        return Ok(context.view(None, &outcome));
    };
    wire::check_listing(&text)?;
    let statements =
        wire::runs(&origins, |span| Place::of(context.project, outcome.sources(), span));
    let prelude = (!prelude.is_empty()).then_some([prelude.start + 1, prelude.end]);
    let listing = json!({ "text": text, "statements": statements, "prelude": prelude });
    Ok(context.view(Some(listing), &outcome))
}

pub(super) fn quads(context: Context<'_>, question: Quadruples) -> Result<View, Refusal> {
    let (quads, outcome) = lower(context, question);
    let place =
        |span: Option<Span>| span.map(|span| Place::of(context.project, outcome.sources(), span));
    let row = |Quad { number, operator, left, right, result, target, span }: &Quad| {
        json!({
            "number": number,
            "operator": operator,
            "left": left,
            "right": right,
            "result": result,
            "target": target,
            "place": place(*span),
        })
    };
    let variable = |Variable { name, type_name, address, span }: &Variable| {
        let place = place(*span);
        json!({ "name": name, "type": type_name, "address": address, "place": place })
    };
    let function = |scope: &Scope| {
        json!({
            "name": scope.name,
            "type": scope.type_name,
            "start": scope.start,
            "parameters": scope.parameters,
            "variables": Vec::from_iter(scope.variables.iter().map(variable)),
            "temporaries": scope.temporaries,
            "place": place(scope.span),
        })
    };
    let constant =
        |it: &Constant| json!({ "value": it.value, "type": it.type_name, "address": it.address });
    let tables = quads.map(|quads| {
        json!({
            "rows": wire::first_rows(&quads.rows, row),
            "functions": wire::first_rows(&quads.functions, function),
            "constants": wire::first_rows(&quads.constants, constant),
        })
    });
    Ok(context.view(tables, &outcome))
}

/// All the quadruples, as `draco compile --emit quads` writes them.
pub(super) fn export(
    context: Context<'_>,
    question: Quadruples,
) -> Result<Option<String>, Refusal> {
    let (quads, outcome) = lower(context, question);
    Ok(quads.map(|quads| quads.to_text(outcome.sources(), context.locale)))
}

fn lower(context: Context<'_>, question: Quadruples) -> (Option<Quads>, Outcome) {
    let Quadruples { subject, addresses } = question;
    let operands = if addresses { Operands::Addresses } else { Operands::Names };
    let files = context.project.with_unsaved(subject.unsaved);
    draco_tac::to_quads(&files, Path::new(&subject.path), &files.options(), operands)
}
