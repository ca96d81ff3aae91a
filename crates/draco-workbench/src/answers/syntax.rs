//! Questions about a file's syntax tree: its picture, and its postfix forms.

mod folding;

use std::path::Path;

use draco_pipeline::Outcome;
use draco_trees::layout::{Frame, Layout};
use draco_trees::postfix;
use draco_trees::tree::{Node, Tree};
use serde::Deserialize;
use serde_json::{Value, json};

use self::folding::{Fold, Folded, Folding};
use super::{Context, Subject};
use crate::problems::Refusal;
use crate::wire::{self, Place, View};

#[derive(Deserialize)]
pub(super) struct Drawing {
    #[serde(flatten)]
    subject: Subject,
    #[serde(flatten)]
    folding: Folding,
}

#[derive(Deserialize)]
pub(super) struct Export {
    #[serde(flatten)]
    subject: Subject,
    format: Format,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
enum Format {
    Svg,
    Dot,
    Text,
    Postfix,
}

/// The part of the tree that is unfolded, in preorder, with a box for each node.
pub(super) fn tree(context: Context<'_>, drawing: Drawing) -> Result<View, Refusal> {
    let (tree, outcome) = read(context, drawing.subject);
    let picture = tree.map(|tree| picture(context, drawing.folding.apply(tree)));
    Ok(context.view(picture, &outcome))
}

pub(super) fn postfix(context: Context<'_>, subject: Subject) -> Result<View, Refusal> {
    let (tree, outcome) = read(context, subject);
    let rows = tree.map(|tree| {
        wire::first_rows(&postfix::rows(&tree), |row| {
            let place = Place::of(context.project, &tree.sources, row.span);
            json!({ "place": place, "source": row.source, "postfix": row.postfix })
        })
    });
    Ok(context.view(rows, &outcome))
}

/// The whole tree, as `draco ast` writes it.
pub(super) fn export(context: Context<'_>, export: Export) -> Result<Option<String>, Refusal> {
    let (tree, _) = read(context, export.subject);
    Ok(tree.map(|tree| match export.format {
        Format::Svg => tree.to_svg(context.locale),
        Format::Dot => tree.to_dot(context.locale),
        Format::Text => tree.to_text(context.locale),
        Format::Postfix => postfix::to_text(&tree, context.locale),
    }))
}

fn read(context: Context<'_>, subject: Subject) -> (Option<Tree>, Outcome) {
    let files = context.project.with_unsaved(subject.unsaved);
    draco_trees::read::file(&files, Path::new(&subject.path), &files.options())
}

fn picture(Context { project, locale }: Context<'_>, folded: Folded) -> Value {
    let Folded { tree, folds, omitted, sought } = folded;
    let Layout { width, height, boxes } = Layout::of(&tree, locale);
    let describe = |((node, fold), frame): ((&Node, Fold), Frame)| {
        json!({
            "key": fold.key,
            "hidden": fold.hidden,
            "label": node.label(locale),
            "caption": node.caption(locale),
            "family": node.kind.family().key(),
            "depth": node.depth,
            "children": node.children,
            "place": Place::of(project, &tree.sources, node.span),
            "box": { "x": frame.x, "y": frame.y, "width": frame.width, "height": frame.height },
        })
    };
    let nodes: Vec<_> = tree.nodes.iter().zip(folds).zip(boxes).map(describe).collect();
    json!({ "width": width, "height": height, "nodes": nodes, "omitted": omitted, "sought": sought })
}
