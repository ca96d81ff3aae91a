//! Chooses the nodes that are drawn. The page is sent only those, however large the file.

use std::collections::{HashMap, VecDeque};
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

use draco_trees::tree::{Node, Tree};
use serde::Deserialize;

/// The most nodes that are drawn at once.
const MAX_DRAWN_NODES: usize = 3_000;

/// The most children that are drawn under one node.
const MAX_BRANCHES: usize = 200;

/// A tree or a branch of up to this many nodes opens whole.
const SMALL_TREE: usize = 40;

/// A larger one opens as many levels as have this many nodes.
const OVERVIEW: usize = 16;

/// What the user has folded and unfolded.
#[derive(Deserialize, Default)]
#[serde(default)]
pub(crate) struct Folding {
    /// Whether every node is open, unless it has a choice of its own. By default, size decides.
    all: Option<bool>,
    /// By key, whether a node is open.
    choices: HashMap<String, bool>,
    /// A line and a column. Where there are too many nodes, those around it are drawn.
    point: Option<(usize, usize)>,
    /// Whether to open all that hides the node at `point`.
    seek: bool,
}

pub(super) struct Folded {
    pub(super) tree: Tree,
    /// One for each node.
    pub(super) folds: Vec<Fold>,
    /// How many branches are open but not drawn.
    pub(super) omitted: usize,
    /// The node that was sought.
    pub(super) sought: Option<usize>,
}

pub(super) struct Fold {
    /// It outlasts an edit elsewhere in the file, which an index would not.
    pub(super) key: String,
    /// How many nodes are folded into this one.
    pub(super) hidden: usize,
}

/// A node that is drawn, and whose children are yet to be considered.
struct Waiting {
    index: usize,
    /// Down to this depth its branch is open by default.
    open_above: usize,
}

impl Folding {
    pub(super) fn apply(&self, tree: Tree) -> Folded {
        let sizes = sizes(&tree.nodes);
        let trail = self.point.map_or_else(Vec::new, |point| trail(&tree, point));
        let mut folds: Vec<Option<Fold>> = tree.nodes.iter().map(|_| None).collect();
        folds[0] = Some(Fold { key: String::new(), hidden: 0 });
        let open_above = overview_depth(&tree.nodes);
        let mut queue = VecDeque::from([Waiting { index: 0, open_above }]);
        let (mut drawn, mut omitted) = (1, 0);

        while let Some(Waiting { index, mut open_above }) = queue.pop_front() {
            let node = &tree.nodes[index];
            let fold = folds[index].as_mut().expect("what waits is drawn");
            let onward = trail.get(node.depth + 1).filter(|_| trail[node.depth] == index);
            let choice = self.choices.get(&fold.key).copied();
            let is_open = (self.seek && onward.is_some())
                || choice
                    .or(self.all.map(|all| all || index == 0))
                    .unwrap_or(node.depth < open_above);
            let branches = around(&node.children, onward);
            if !is_open || drawn + branches.len() > MAX_DRAWN_NODES {
                fold.hidden = sizes[index] - 1;
                omitted += if is_open { node.children.len() } else { 0 };
                continue;
            }
            if choice.is_some() && node.depth >= open_above {
                open_above = overview_depth(&tree.nodes[index..index + sizes[index]]);
            }
            drawn += branches.len();
            omitted += node.children.len() - branches.len();
            let keys = keys(&fold.key, &node.children, &tree.nodes);
            for (&child, key) in
                node.children.iter().zip(keys).take(branches.end).skip(branches.start)
            {
                folds[child] = Some(Fold { key: format!("{key:x}"), hidden: 0 });
                let waiting = Waiting { index: child, open_above };
                // What the user has asked for must not be crowded out by the rest.
                if onward == Some(&child) || choice.is_some() {
                    queue.push_front(waiting);
                } else {
                    queue.push_back(waiting);
                }
            }
        }
        let sought = trail.into_iter().rfind(|&index| self.seek && folds[index].is_some());
        keep(tree, folds, omitted, sought)
    }
}

/// The tree with only the nodes that have a fold.
fn keep(tree: Tree, folds: Vec<Option<Fold>>, omitted: usize, sought: Option<usize>) -> Folded {
    let kept: Vec<_> = (0..folds.len()).filter(|&index| folds[index].is_some()).collect();
    let moved = |index: &usize| kept.binary_search(index).ok();
    let nodes = kept.iter().map(|&index| {
        let node = &tree.nodes[index];
        Node { children: node.children.iter().filter_map(moved).collect(), ..node.clone() }
    });
    Folded {
        tree: Tree { nodes: nodes.collect(), ..tree },
        folds: folds.into_iter().flatten().collect(),
        omitted,
        sought: sought.as_ref().and_then(moved),
    }
}

/// How many nodes each node's branch has, counting itself.
fn sizes(nodes: &[Node]) -> Vec<usize> {
    let mut sizes = vec![1; nodes.len()];
    for (index, node) in nodes.iter().enumerate().rev() {
        sizes[index] += node.children.iter().map(|&child| sizes[child]).sum::<usize>();
    }
    sizes
}

/// The depth at which a branch is folded when it is first opened.
fn overview_depth(branch: &[Node]) -> usize {
    if branch.len() <= SMALL_TREE {
        return usize::MAX;
    }
    let mut depths: Vec<_> = branch.iter().map(|node| node.depth).collect();
    let (_, &mut too_deep, _) = depths.select_nth_unstable(OVERVIEW);
    (too_deep - 1).max(branch[0].depth + 1)
}

/// The nodes that hold a point, one for each depth.
fn trail(tree: &Tree, point: (usize, usize)) -> Vec<usize> {
    let at = |span| {
        let position = tree.sources.position(span);
        (position.line, position.column)
    };
    let onward = |&parent: &usize| {
        let children = &tree.nodes[parent].children;
        let begun = children.partition_point(|&child| at(tree.nodes[child].span) <= point);
        let last = *children.get(begun.checked_sub(1)?)?;
        (point <= at(tree.nodes[last].span.after())).then_some(last)
    };
    std::iter::successors(Some(0), onward).collect()
}

/// Which of `children` are drawn: all if they are few, and else those around `chosen`.
fn around(children: &[usize], chosen: Option<&usize>) -> std::ops::Range<usize> {
    let middle = chosen.and_then(|child| children.binary_search(child).ok()).unwrap_or(0);
    let end = (middle.saturating_sub(MAX_BRANCHES / 2) + MAX_BRANCHES).min(children.len());
    end.saturating_sub(MAX_BRANCHES)..end
}

/// A key is made of the parent's, of what the node says, and of how many like it come before.
fn keys(parent: &str, children: &[usize], nodes: &[Node]) -> Vec<u64> {
    let mut seen = HashMap::new();
    let key = |&child: &usize| {
        let words = (nodes[child].kind.key(), &nodes[child].text);
        let count = seen.entry(words).and_modify(|count| *count += 1).or_insert(0_usize);
        BuildHasherDefault::<DefaultHasher>::new().hash_one((parent, words, *count))
    };
    children.iter().map(key).collect()
}
