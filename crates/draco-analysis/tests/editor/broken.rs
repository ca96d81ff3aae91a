//! Whatever the text and wherever the cursor, there is an answer.

use draco_analysis::{Point, Region};

use crate::support::{Editor, dpp, end_of, path};

const DPP: &str = "importar(\"b.dpp\"); /* ñ🐉 */\r
estructura P { entero x, v[2] = {1, 2}; P s; }
P f(P[] a, int n) {
  para (entero i = 0; i < n; i++) { a[i].s.x = este.g; } // é
  si (f(a, 'c').x) { retornar “🐉”; }
}";
const SCRIPT: &str = "$* 🐉 *$ var año :=: 1, b;\r
for (var i = 0; i < AÑO; i++) { Point(i, b, \"#F00\", 2) } $$ é
RunMultDasm('b.dasm'); // c";
const DASM: &str = "/* 🐉 */ Call $f\r
Function $f
año: “%d” -1.5 Get_local $calc Br_if $AÑO // é
Call sqrt #FF0000
End";

fn ask_about_the_file(editor: &Editor) {
    let Editor { workspace, path, .. } = editor;
    // `slice` and `applied` fail unless each region lies in the text.
    for problem in workspace.problems().get(path).into_iter().flatten() {
        editor.slice(problem.region);
    }
    for outline in workspace.outline(path) {
        assert!(editor.slice(outline.whole).contains(editor.slice(outline.name_region)));
    }
    assert!(workspace.colours(path).array_windows().all(|[a, b]| a.region.end <= b.region.start));
    let everywhere = Region { start: Point::default(), end: Point { line: u32::MAX, column: 0 } };
    let fixes = workspace.quick_fixes(path, everywhere).into_iter().chain(workspace.fix_all(path));
    for replacements in fixes.map(|fix| fix.replacements).chain(workspace.format(path)) {
        editor.applied(path, &replacements);
    }
}

fn ask_at(Editor { workspace, path, .. }: &Editor, point: Point) {
    assert!(workspace.completions(path, point).iter().all(|it| it.region.end <= point));
    assert!(workspace.hover(path, point).is_none_or(|it| it.region.start <= point));
    assert!(workspace.signature_help(path, point).is_none_or(|it| it.active < it.overloads.len()));
    // The rest checks whole programs again, and depends only on which name the cursor touches.
    if workspace.prepare_rename(path, point).is_ok_and(|(name, _)| name.start != point) {
        return;
    }
    let (definition, references) =
        (workspace.definition(path, point), workspace.references(path, point, true));
    assert!(references.is_empty() || references.contains(&definition.unwrap()));
    if let Ok(changes) = workspace.rename(path, point, "nuevo") {
        assert_eq!(changes.values().flatten().count(), references.len());
    }
}

fn ask_everything(name: &str, sample: &str) {
    let boundaries = |end| (0..=end).filter(|&at| sample.is_char_boundary(at));
    // No editor leaves half of a line end.
    for end in boundaries(sample.len()).filter(|&end| !sample[..end].ends_with('\r')) {
        let editor = Editor::new(&[(name, &sample[..end]), ("b.dpp", "entero g;")]);
        ask_about_the_file(&editor);
        boundaries(end).for_each(|at| ask_at(&editor, end_of(&sample[..at])));
        ask_at(&editor, Point { line: u32::MAX, column: u32::MAX });

        let rest = Editor::new(&[(name, &sample[end..])]);
        ask_about_the_file(&rest);
        (0..8).for_each(|column| ask_at(&rest, Point { line: 0, column }));
    }
}

#[test]
fn every_feature_at_every_offset_of_every_prefix_of_dpp() {
    ask_everything("a.dpp", DPP);
}

#[test]
fn every_feature_at_every_offset_of_every_prefix_of_dracoscript() {
    ask_everything("a.djs", SCRIPT);
}

#[test]
fn every_feature_at_every_offset_of_every_prefix_of_dasm() {
    ask_everything("a.dasm", DASM);
}

#[test]
fn every_feature_at_every_offset_of_every_prefix_of_the_other_languages() {
    ask_everything("a.qz", "int[] v;void f(){struct P{P p}for x in v print(\"ñ$x $(v.pop())\");}");
    ask_everything(
        "a.acl",
        "local clase A{privada Arreglo<A> v;publica f[A *a]{v.obtener[#0].f[~a];}}",
    );
    ask_everything("a.ome", "Start <Class> c{Var int v[1]\nDef Void f(){Print(v:size)}} Finish");
    ask_everything("a.td", "real r=leer();repetir(2)veces{escribir(r);}");
}

#[test]
fn deep_nesting_needs_no_stack_of_the_caller_s() {
    for (open, close) in
        [("(", ")"), ("f(", ")"), ("a[", "]"), ("{", "}"), ("p.", ""), ("1 + ", "")]
    {
        for depth in [250, 20_000] {
            let text = format!(
                "entero f(entero a) {{ {}‸a{}; }}",
                open.repeat(depth),
                close.repeat(depth)
            );
            let editor = dpp(&text);
            ask_at(&editor, editor.point);
            editor.workspace.format(&editor.path);
            assert!(editor.workspace.colours(&editor.path).len() >= 2);
        }
    }
}

#[test]
fn a_file_that_is_not_open_has_no_answers() {
    let mut editor = Editor::new(&[("a.dpp", ""), ("b.dpp", "entero g;")]);
    editor.path = path("b.dpp");
    editor.workspace.edit(&editor.path, None, "entero h;");
    assert_eq!(editor.labels(), [""; 0]);
    assert_eq!(editor.workspace.outline(&editor.path), []);
}
