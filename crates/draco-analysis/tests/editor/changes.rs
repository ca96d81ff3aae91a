//! Quick fixes and formatting.

use draco_analysis::Region;

use crate::support::{Editor, dasm, dpp, script};

fn fixed(editor: &Editor) -> Vec<(String, bool)> {
    let fixes = editor
        .workspace
        .quick_fixes(&editor.path, Region { start: editor.point, end: editor.point });
    fixes
        .iter()
        .map(|fix| (editor.applied(&editor.path, &fix.replacements), fix.is_certain))
        .collect()
}

fn formatted(editor: Editor) -> Option<String> {
    Some(editor.applied(&editor.path, &editor.workspace.format(&editor.path)?))
}

#[test]
fn the_fixes_of_the_cursor_s_line_are_offered() {
    let editor = dpp("‸cadena s = \"🐉\"\r\nint n;");
    assert_eq!(fixed(&editor), [("cadena s = \"🐉\";\r\nint n;".to_owned(), true)]);
    let editor = dpp("entero total;\nentero n = ‸totla;");
    assert_eq!(fixed(&editor), [("entero total;\nentero n = total;".to_owned(), false)]);
    assert_eq!(fixed(&script("while (true) { ‸break; }"))[0].0, "while (true) { Smash; }");
    assert_eq!(fixed(&dasm("‸“%d” 1 Print"))[0].0, "\"%d\" 1 Print");
    assert_eq!(fixed(&dpp("‸entero a;\nint n;")), []);
}

#[test]
fn fixing_all_makes_every_certain_fix_and_no_other() {
    let editor =
        dpp("int total = 1\r\nvoid f() {\r\n  if (true) { System.out.println(totla) }\r\n}\r\n");
    let all = editor.workspace.fix_all(&editor.path).unwrap();
    assert_eq!(
        editor.applied(&editor.path, &all.replacements),
        "entero total = 1;\r\nvacio f() {\r\n  si (verdadero) { imprimir(totla); }\r\n}\r\n"
    );
    let sound = dpp("entero n = nadie;");
    assert_eq!(sound.workspace.fix_all(&sound.path), None);
}

#[test]
fn formatting_keeps_the_line_ends_and_leaves_broken_source_alone() {
    let text = formatted(dpp("// 🐉\r\nvacio f(){imprimir( 1 );}\r\n"));
    assert_eq!(text.unwrap(), "// 🐉\r\nvacio f() {\r\n    imprimir(1);\r\n}\r\n");
    assert_eq!(formatted(script("Print( 1+2 );")).unwrap(), "Print(1 + 2);\n");
    assert_eq!(formatted(dasm("Function $f\n1\nEnd")).unwrap(), "Function $f\n    1\nEnd\n");
    assert_eq!(formatted(dpp("vacio f(){")), None);
    let tidy = dpp("entero n;\r\n");
    assert_eq!(tidy.workspace.format(&tidy.path), Some(Vec::new()));
}
