//! Questions about a file's syntax tree: its picture, and its postfix forms.

mod folding;

use draco_pipeline::Outcome;
use draco_trees::layout::{Frame, Layout};
use draco_trees::postfix;
use draco_trees::tree::{Node, Tree};
use serde::Deserialize;
use serde_json::{Value, json};

use self::folding::{Fold, Folded, Folding};
use super::Subject;
use crate::wire::{self, View};

#[derive(Deserialize)]
pub(super) struct Export {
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
pub(super) fn tree(subject: &Subject<'_>, folding: Folding) -> View {
    let (tree, outcome) = read(subject);
    let picture = tree.map(|tree| picture(subject, folding.apply(tree)));
    subject.view(picture, &outcome)
}

pub(super) fn postfix(subject: &Subject<'_>) -> View {
    let (tree, outcome) = read(subject);
    let rows = tree.map(|tree| {
        wire::first_rows(&postfix::rows(&tree), |row| {
            let place = subject.place(&tree.sources, row.span);
            json!({ "place": place, "source": row.source, "postfix": row.postfix })
        })
    });
    subject.view(rows, &outcome)
}

/// The whole tree, as `draco ast` writes it.
pub(super) fn export(subject: &Subject<'_>, export: Export) -> Option<String> {
    let (tree, _) = read(subject);
    tree.map(|tree| match export.format {
        Format::Svg => tree.to_svg(subject.locale),
        Format::Dot => tree.to_dot(subject.locale),
        Format::Text => tree.to_text(subject.locale),
        Format::Postfix => postfix::to_text(&tree, subject.locale),
    })
}

fn read(subject: &Subject<'_>) -> (Option<Tree>, Outcome) {
    draco_trees::read::file(&subject.files, subject.path(), &subject.options)
}

fn picture(subject: &Subject<'_>, Folded { tree, folds, omitted, sought }: Folded) -> Value {
    let locale = subject.locale;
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
            "place": subject.place(&tree.sources, node.span),
            "box": { "x": frame.x, "y": frame.y, "width": frame.width, "height": frame.height },
        })
    };
    let nodes: Vec<_> = tree.nodes.iter().zip(folds).zip(boxes).map(describe).collect();
    json!({ "width": width, "height": height, "nodes": nodes, "omitted": omitted, "sought": sought })
}
