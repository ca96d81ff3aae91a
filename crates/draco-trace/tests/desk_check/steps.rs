//! The rows of small programs, against tables worked out from their sources.

use std::fs;
use std::path::Path;

use draco_pipeline::{Language, Locale, MemoryFiles, Options, Recorder, run};

use crate::support::{rows, table, trace};

#[track_caller]
fn check(name: &str, source: &str, input: &str, expected: &str) {
    let expected: Vec<_> = expected.split('|').map(str::trim).collect();
    assert_eq!(rows(&table(name, source, input)), expected);
}

#[test]
fn declarations_are_shown_where_they_are_written() {
    let source = "entero n, i;\nn = leer();\ntexto t;\nreal x;
        mientras que (i < n) { i = i + 1; }\nn = n;\nrepetir (2) veces {\nescribir(x);\n}";
    let expected = r#"1 n:0 i:0 | 2 n:1 Input:3-2 | 3 t:"" | 4 x:0.0 | 5 verdadero | 5 i:1 | 5 falso
        | 6 n:1 | 7 verdadero | 8 Output:0.0 | 7 verdadero | 8 Output:0.0 | 7 falso"#;
    check("a.td", source, "3-2", expected);
}

#[test]
fn a_condition_has_one_value_even_without_code_to_show_it() {
    let source = "vacio principal() { entero i = 1;
        si (i == 1 || i == 2) {}
        si (i == 1 && i == 2) {}
        si (falso) { i = 7; } sino si (i > 5 || falso) {} sino si (!(i > 5)) {}
        si (verdadero) { mientras (i++ < 2) {} }
        mientras (verdadero) { si (i == 4) { detener; } i++; }
        selecciona (i) { caso 1: i = 0; caso 4: i = 1; defecto: i = 2; }
    }";
    let expected = "1 i:1 | 2 verdadero | 3 falso | 4 falso | 4 falso | 4 verdadero
        | 5 verdadero | 5 i:2 verdadero | 5 i:3 falso
        | 6 verdadero | 6 falso | 6 i:4 | 6 verdadero | 6 verdadero | 6 | 7 4 | 7 i:1 | 7 i:2";
    check("a.dpp", source, "", expected);
}

#[test]
fn calls_show_their_depth_arguments_and_results() {
    let source = "entero f(entero n) {
        si (n <= 1) { retornar 1; }
        retornar n * f(n - 1); }
        vacio principal() { entero n = 2;
        n = f(n++) + 1;
        f(0); }";
    let expected = "4 principal.n:2 | 5 principal.n:3 | 5> f(2) f.n:2 | 2> falso | 3>> f(1) f.n:1
        | 2>> verdadero | 2>> Returns:1 | 3> Returns:2 | 5 principal.n:3
        | 6> f(0) f.n:0 | 2> verdadero | 2> Returns:1";
    check("a.dpp", source, "", expected);
}

#[test]
fn stores_to_parts_are_named_by_the_way_to_them() {
    let source = "estructura P { entero x = 1; }
        vacio pon(entero v[]) { v[1] = 9; }
        vacio principal() { entero a[2] = {0, 5};
        entero m[2][2];
        m[1][a[0]] = 0;
        P p[2];
        p[1].x = p[0].x;
        pon(a);
        a = {0, 9};
        { entero a = 3; } }";
    let expected = "3 a:3:{0, 5} | 4 m:{{0, 0}, {0, 0}} | 5 m:[1][0] = 0
        | 6 p:{{x = 1}, {x = 1}} | 7 p:[1].x = 1 | 8> pon({0, 5}) v:{0, 5} | 2> v:[1] = 9
        | 8 a:3:{0, 9} | 9 a:3:{0, 9} | 10 a:10:3";
    check("a.dpp", source, "", expected);
}

#[test]
fn quetzal_lists_and_loops() {
    let source = "int[] v = [1];\nfor x in v {\nprintln(x);\n}\ndo {\nv.push(2);
        } while (v.length() < 3);\nv[0] = 7;";
    let expected = "1 v:[1] | 2 true | 2 x:1 | 3 Output:1 | 2 false | 6 v:[1,2] | 7 true
        | 6 v:[1,2,2] | 7 false | 8 v:[0] = 7";
    check("a.qz", source, "", expected);
}

#[test]
fn a_switch_shows_its_subject_whatever_the_type() {
    let source = "String t = \"b\";\nswitch (t) { case \"a\": t = \"x\"; default: t = \"y\"; }";
    check("a.qz", source, "", r#"1 t:"b" | 2 "b" | 2 t:"y""#);
}

#[test]
fn armus_fields_references_and_counting() {
    let source = "publica clase Prueba { privada entero total;
        privada sumar[entero *n] { n = n + 2; total = n; }
        publica principal[] { entero a, i;
        para[i = 1, 2, 1] {
        sumar[~a]; } } }";
    let expected = "3 a:0 i:0 | 4 i:1 | 4 verdadero | 5> sumar(0) n:0 | 2> n:2 | 2> total:2 | 5 a:2
        | 4 i:2 | 4 verdadero | 5> sumar(2) n:2 | 2> n:4 | 2> total:4 | 5 a:4 | 4 i:3 | 4 falso";
    check("a.acl", source, "", expected);
}

#[test]
fn omedetou_elements_that_were_never_set() {
    let source =
        "Start\nVoid Main() {\nVar float v[1]\nRead(v[1])\nWhile (v[1] < 0.0) { }\n}\nFinish";
    check("a.ome", source, "2.5", "3 v:{?, ?} | 4 v:[1] = 2.5 Input:2.5 | 5 False");
}

#[test]
fn by_line_keeps_the_last_value_of_each_cell() {
    let source = "entero i;\nmientras que (i < 3) {\ni = i + 1;\nescribir(i);\n}";
    assert_eq!(
        rows(&table("a.td", source, "").by_line()),
        ["1 i:0", "2 falso", "3 i:3", "4 Output:3"]
    );
}

#[test]
fn huge_values_take_little_room() {
    let source = "vacio principal() { entero a[2000000]; cadena t = \"ab\";
        mientras (verdadero) { a[1999999]++; si (a[1999999] < 18) { t = t + t; imprimir(t); } } }";
    let rows = rows(&table("a.dpp", source, ""));
    assert!(rows.len() == 1000 && rows.iter().all(|row| row.len() < 250));
    assert!(rows.contains(&"2 a:[1999999] = 200".to_owned()));
}

#[test]
fn every_program_of_testdata_prints_and_ends_as_when_it_is_run() {
    let (root, mut traced) = (Path::new(env!("CARGO_MANIFEST_DIR")).join("../../testdata"), 0);
    for folder in ["dpp", "quetzal", "armus", "omedetou", "testdesk"].map(|it| root.join(it)) {
        let (mut files, mut names) = (MemoryFiles::new(), Vec::new());
        let listed = [folder.clone(), folder.join("lib")].map(fs::read_dir).into_iter().flatten();
        for path in listed.flatten().map(|it| it.unwrap().path()).filter(|it| it.is_file()) {
            let name = path.strip_prefix(&folder).unwrap();
            files.insert(name, fs::read(&path).unwrap());
            names.extend(Language::of(name).map(|_| name.to_str().unwrap().to_owned()));
        }
        for name in names.iter().filter(|name| !name.starts_with("lib")) {
            let input =
                fs::read_to_string(folder.join(name).with_extension("in")).unwrap_or_default();
            let Some(tracer) = trace(&files, name, &input, 500) else { continue };
            let table = tracer.table();
            let own = table.sheet(Locale::Spanish).to_csv();
            let marked = table.compare_file("own.csv", own.as_bytes(), Locale::English).unwrap();
            assert!(marked.score.unwrap().is_perfect(), "{name}: {:?}", marked.notes);
            let printed: String = tracer.steps().filter_map(|it| it.output.as_deref()).collect();
            if tracer.steps().len() < 500 && !printed.contains('…') {
                let mut console = Recorder::with_input(&input);
                let status = run(&files, name, &Options::default(), &mut console).status();
                assert_eq!((tracer.status(), &*printed), (status, console.output()), "{name}");
                traced += 1;
            }
        }
    }
    assert!(traced > 50, "{traced}");
}

#[test]
fn a_test_is_quoted_with_its_keywords() {
    let source = "publica clase A { publica principal[] { entero x;
        si [x > 0] {} sino si [(x) < 0] {}
        hacer {} mientras [x > 0];
        si[x > 0, x = 1, x = 2]; } }";
    let sheet = table("a.acl", source, "").sheet(Locale::English);
    let quoted: Vec<_> = sheet.rows.iter().map(|row| &row.cells[2].text).collect();
    assert_eq!(
        quoted[1..],
        ["si [x > 0]", "sino si [(x) < 0]", "mientras [x > 0]", "x > 0", "x = 2"]
    );
}

#[test]
fn a_very_long_table_has_fewer_columns() {
    let names = Vec::from_iter((0..100).map(|it| format!("v{it}"))).join(", ");
    let source = format!("entero {names}; mientras que (verdadero) {{}}");
    let files = MemoryFiles::new().with("a.td", source);
    let table = trace(&files, "a.td", "", 12_500).unwrap().table();
    let notes = table.blank(Locale::English).notes;
    assert!(notes[1].contains("first 80 of 100 variables are shown (MAX_CELLS)"), "{notes:?}");
}
