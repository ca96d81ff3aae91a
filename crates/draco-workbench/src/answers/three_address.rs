//! Questions about a program's three-address code: as C, and as quadruples.

use draco_pipeline::{Outcome, Span};
use draco_tac::{CProgram, Constant, Operands, Quad, Quads, Scope, Variable};
use serde::Deserialize;
use serde_json::json;

use super::Subject;
use crate::problems::Refusal;
use crate::wire::{self, View};

#[derive(Deserialize)]
pub(super) struct Quadruples {
    addresses: bool,
}

/// The C, with the source behind each run of its lines. Lines count from 1.
pub(super) fn c(subject: &Subject<'_>) -> Result<View, Refusal> {
    let (program, outcome) =
        draco_tac::to_c(&subject.files, subject.path(), &subject.options, subject.locale);
    let Some(CProgram { text, origins, prelude }) = program else {
        return Ok(subject.view(None, &outcome));
    };
    wire::check_listing(&text)?;
    let statements = wire::runs(&origins, |span| subject.place(outcome.sources(), span));
    let prelude = (!prelude.is_empty()).then_some([prelude.start + 1, prelude.end]);
    let listing = json!({ "text": text, "statements": statements, "prelude": prelude });
    Ok(subject.view(Some(listing), &outcome))
}

pub(super) fn quads(subject: &Subject<'_>, question: Quadruples) -> View {
    let (quads, outcome) = lower(subject, question);
    let place = |span: Option<Span>| span.map(|span| subject.place(outcome.sources(), span));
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
    subject.view(tables, &outcome)
}

/// All the quadruples, as `draco compile --emit quads` writes them.
pub(super) fn export(subject: &Subject<'_>, question: Quadruples) -> Option<String> {
    let (quads, outcome) = lower(subject, question);
    quads.map(|quads| quads.to_text(outcome.sources(), subject.locale))
}

fn lower(subject: &Subject<'_>, question: Quadruples) -> (Option<Quads>, Outcome) {
    let operands = if question.addresses { Operands::Addresses } else { Operands::Names };
    draco_tac::to_quads(&subject.files, subject.path(), &subject.options, operands)
}
