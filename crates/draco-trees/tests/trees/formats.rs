//! Text, JSON, DOT and SVG, and the layout.

use draco_diagnostics::Locale::{English, Spanish};
use draco_trees::layout::Layout;
use draco_trees::postfix;
use draco_trees::tree::{Kind, Tree};
use serde_json::Value;

use crate::support::{corpus, tree};

const HOSTILE: &str = r#"escribir("</text>&lt; \"\\N\u001B\uFFFF\u202E");"#;
const HOSTILE_SHOWN: &str = r#""</text>&lt; \"\\N\u001B\uFF…"#;

fn kinds_in(node: &Value) -> Vec<&str> {
    let below = node["children"].as_array().unwrap().iter().flat_map(kinds_in);
    node["kind"].as_str().into_iter().chain(below).collect()
}

fn assert_tidy(tree: &Tree) {
    let Layout { width, height, boxes } = Layout::of(tree, Spanish);
    let mut right_edges = Vec::new();
    for (node, frame) in tree.nodes.iter().zip(&boxes) {
        right_edges.resize(right_edges.len().max(node.depth + 1), 0.0);
        assert!(frame.x > right_edges[node.depth], "{node:?} touches the box to its left");
        right_edges[node.depth] = frame.x + frame.width;
        assert!(frame.x + frame.width < width && frame.y + frame.height < height);
        if let (Some(&first), Some(&last)) = (node.children.first(), node.children.last()) {
            let [first, last] = [first, last].map(|at| boxes[at].x + boxes[at].width / 2.0);
            assert!((frame.x + frame.width / 2.0 - (first + last) / 2.0).abs() <= 0.5);
            assert!(boxes[node.children[0]].y > frame.y + frame.height);
        }
    }
}

#[test]
fn every_test_program_is_well_formed_in_every_format() {
    for tree in corpus() {
        assert_tidy(&tree);
        let count = tree.nodes.len();
        assert_eq!(tree.to_text(Spanish).lines().count(), count);
        assert_eq!(tree.to_dot(English).matches(" -> n").count(), count - 1);
        let svg = tree.to_svg(English);
        let svg = roxmltree::Document::parse(&svg).unwrap();
        assert_eq!(svg.descendants().filter(|it| it.has_tag_name("g")).count(), count);
        let json: Value = serde_json::from_str(&tree.to_json(Spanish, "")).unwrap();
        let kinds: Vec<_> = tree.nodes.iter().map(|node| node.kind.key()).collect();
        assert_eq!(kinds_in(&json["tree"]), kinds);
    }
}

#[test]
fn a_small_subtree_is_tucked_in_above_a_wide_one() {
    let tree = tree("a.td", "a; f(g(uno, dos, tres, cuatro, cinco, seis));").unwrap();
    let boxes = Layout::of(&tree, English).boxes;
    assert!(boxes[1].x > boxes[4].x + boxes[4].width);
}

#[test]
fn a_program_s_text_stays_text() {
    let tree = tree("<a>\n.td", HOSTILE).unwrap();
    let literal = &HOSTILE["escribir(".len()..HOSTILE.len() - 2];
    assert_eq!(
        tree.to_text(English),
        format!("program <a> .td\n└─ call escribir\n   └─ text {literal}\n")
    );

    let json: Value = serde_json::from_str(&tree.to_json(English, "")).unwrap();
    assert_eq!(json["tree"]["children"][0]["children"][0]["text"], literal);

    let svg = tree.to_svg(English);
    let svg = roxmltree::Document::parse(&svg).unwrap();
    assert_eq!(
        svg.descendants().rfind(|it| it.has_tag_name("text")).unwrap().text(),
        Some(HOSTILE_SHOWN)
    );

    let label = r#"[label="text\n\"</text>&amp;lt; \\\"\\\\N\\u001B\\uFF…","#;
    assert!(tree.to_dot(English).contains(label), "{}", tree.to_dot(English));
}

#[test]
fn raw_control_characters_reach_no_output() {
    let tree = tree("a.td", "escribir(\"\x1B[2J\x07\" + 1); \x1B \u{9B} 1;").unwrap();
    let (text, table) = (tree.to_text(English), postfix::to_text(&tree, English));
    for output in [text, table, tree.to_dot(English), tree.to_svg(English)] {
        assert!(!output.contains(|next: char| next.is_control() && next != '\n'), "{output}");
    }
}

#[test]
fn the_deepest_source_needs_no_stack_and_only_linear_room() {
    let nested = |open: &str, inside: String| open.repeat(255) + &inside + &"}".repeat(255);
    let sum = "+a".repeat(1023);
    let sources = [
        ("a.qz", nested("while (a) {", format!("a = a{};", "#+a".repeat(1023)))),
        ("a.td", nested("si (a) {} sino si (a) {", format!("a = a{};", "^a".repeat(1023)))),
        ("a.djs", nested("if (a) {", format!("a :=: a{sum};"))),
    ];
    let work = move || {
        for (name, source) in sources {
            let tree = tree(name, source).unwrap();
            assert!(tree.nodes.iter().all(|node| node.kind != Kind::Error), "{name}");
            assert!(tree.nodes.iter().any(|node| node.depth > 1500), "{name}");
            assert_tidy(&tree);
            let texts = [tree.to_text(English), tree.to_json(English, ""), tree.to_dot(English)];
            for output in texts.into_iter().chain([tree.to_svg(English)]) {
                assert!(output.len() < 400 * tree.nodes.len(), "{name}");
            }
            assert_eq!(postfix::rows(&tree)[0].postfix.split(' ').count(), 2049);
        }
    };
    std::thread::Builder::new().stack_size(128 << 10).spawn(work).unwrap().join().unwrap();
}
