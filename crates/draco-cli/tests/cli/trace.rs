//! `draco trace`

use serde_json::json;

use crate::support::{Project, finish};

const SUM: &str =
    "entero n = leer();\nmientras que (n > 1) {\n  n = n - 1;\n}\nescribir(\"漢ñ\" + n);";

#[test]
fn the_table_is_aligned_and_is_all_that_is_printed() {
    let project = Project::new(&[("a.td", SUM)]);
    finish(project.command("trace a.td --locale es"), "2\n").succeeds_with(
        "\
Paso │ Línea │ Instrucción          │ n │ Condición │ Entrada │ Salida
─────┼───────┼──────────────────────┼───┼───────────┼─────────┼───────
   1 │     1 │ entero n = leer()    │ 2 │           │ 2       │
   2 │     2 │ mientras que (n > 1) │   │ verdadero │         │
   3 │     3 │ n = n - 1            │ 1 │           │         │
   4 │     2 │ mientras que (n > 1) │   │ falso     │         │
   5 │     5 │ escribir(\"漢ñ\" + n)  │   │           │         │ 漢ñ1
",
    );
}

#[test]
fn json_is_the_same_in_both_locales() {
    let project = Project::new(&[("a.td", SUM)]);
    let report =
        |locale| finish(project.command(&format!("trace a.td --json --locale {locale}")), "1");
    let english = report("en").json();
    assert_eq!(english, report("es").json());
    assert_eq!(english["generated_at"], "2023-11-14T22:13:20Z");
    assert_eq!(english["rows"][0]["changes"], json!([{"column": "n", "path": "", "value": "1"}]));
    assert_eq!(english["rows"][2]["output"], "漢ñ1\n");
}

#[test]
fn the_text_of_a_program_stays_text() {
    let source = r#"vacio principal() { imprimir("=1+1"); imprimir(-5); imprimir("-5+a\n<b>"); }"#;
    let project = Project::new(&[("a.dpp", source)]);
    let csv = project.draco("trace a.dpp --csv").out;
    let outputs: Vec<_> = csv.lines().map(|row| row.rsplit(',').next().unwrap()).collect();
    assert_eq!(outputs, ["Output", "'=1+1", "-5", r"'-5+a\n<b>"]);
    let html = project.draco("trace a.dpp --html").out;
    assert!(html.contains("&lt;b&gt;") && !html.contains("<b>"));

    project.write("own.csv", csv);
    let marked = project.draco("trace a.dpp --compare own.csv");
    assert!(marked.status == 0 && marked.out.ends_with("3 of 3 (100%)\n"), "{marked:?}");
}

#[test]
fn an_endless_run_is_cut_with_a_note() {
    let project =
        Project::new(&[("a.td", "mientras que (verdadero) {}"), ("b.td", "escribir(1);")]);
    let ran = project.draco("trace a.td --csv");
    assert_eq!((ran.status, ran.out.lines().count()), (0, 1001));
    assert!(ran.err.contains("cut after step 1000"));
    assert!(project.draco("trace a.td --max-rows 3").out.contains("cut after step 3"));
    assert_eq!(project.draco("trace b.td --max-rows 1 --json").json()["truncated"], false);
}

#[test]
fn an_error_or_a_limit_is_the_last_row() {
    let project = Project::new(&[("a.td", "entero n;\nescribir(123);\nescribir(1 / n);")]);
    for (words, status, row) in [("", 3, "3,3,"), ("--max-output 2", 4, "2,2,")] {
        let ran = project.draco(&format!("trace a.td --csv {words}"));
        let last = ran.fails(status, "a.td").out.lines().last().unwrap();
        assert!(last.starts_with(row) && last.contains("D0"), "{last}");
    }
}

#[test]
fn marks_come_in_every_format() {
    let source = "entero a = 1;\nentero b = 2;\na = 3;";
    let project = Project::new(&[("a.td", source), ("mine.csv", "Ana\n\nb;a\n;1\n2;\n;4\n")]);
    let marked = |format| project.draco(&format!("trace a.td --compare mine.csv {format}"));
    for (format, mistake) in [("", "✗ 4 → 3"), ("--csv", "✗ 4 → 3"), ("--html", "<ins>3</ins>")]
    {
        let ran = marked(format);
        assert!(
            ran.status == 1 && ran.out.contains(mistake) && ran.out.contains("2 of 3"),
            "{ran:?}"
        );
    }
    let mistake = json!({"row": 6, "step": 3, "line": 3, "kind": "variable", "column": "a",
        "verdict": "wrong", "given": "4", "expected": "3"});
    let expected =
        json!({"right": 2, "total": 3, "percent": 66, "passed": false, "mistakes": [mistake]});
    assert_eq!(marked("--json").json()["comparison"], expected);
    assert_eq!(marked("--vars b").status, 0);
}

#[test]
fn what_cannot_be_done_is_refused() {
    let project = Project::new(&[("a.td", "entero total = leer();"), ("a.djs", "Print(1);")]);
    project.draco("trace a.td --vars totla").fails(2, "did you mean `total`?");
    project.draco("trace a.td --compare none.csv").fails(2, "none.csv");
    project.draco("trace a.td --max-rows 0").fails(2, "MAX_ROWS");
    project.draco("trace a.djs").fails(2, "draco debug");
}
