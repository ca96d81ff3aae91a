//! A student's table against the program's.

use draco_pipeline::Locale;
use draco_trace::{Sheet, Table};

use crate::support::table;

/// Its rows: `1 i:0`, `2 x:0.0`, twice `3 verdadero`, `4 i`, `5 x`; then `3 falso`, `7 Output`.
fn loop_table() -> Table {
    let source = "entero i;\nreal x;\nmientras que (i < 2) {\ni = i + 1;\nx = x + 1.5;\n}
        escribir(\"año \" + i);";
    table("a.td", source, "")
}

const RIGHT: &str = "Línea;i;x;Condición;Salida\n1;0\n2;;0\n3;;;V\n4;1\n5;;1,5\n3;;;VERDADERO\n\
    4;2\n5;;3\n3;;;FALSE\n7;;;;año 2\n";

fn marked(table: &Table, bytes: impl AsRef<[u8]>) -> Sheet {
    table.compare_file("mine.csv", bytes.as_ref(), Locale::English).unwrap()
}

/// The score, and each mistake as `given>expected`.
fn marks(table: &Table, bytes: impl AsRef<[u8]>) -> String {
    let sheet = marked(table, bytes);
    let mistakes = sheet.rows.iter().flat_map(|row| &row.cells).filter(|cell| cell.is_mistake());
    let mistakes =
        mistakes.map(|it| format!(" {}>{}", it.text, it.expected.as_deref().unwrap_or("")));
    let score = sheet.score.unwrap();
    format!("{}/{}{}", score.right, score.total, mistakes.collect::<String>())
}

#[test]
fn every_way_of_saving_it_reads_the_same() {
    let utf16 = format!("\u{FEFF}{}", RIGHT.replace(';', "\t"));
    let saved: [Vec<u8>; 7] = [
        RIGHT.into(),
        format!("\u{FEFF}sep=;\r\n{}", RIGHT.replace('\n', "\r\n")).into(),
        RIGHT.chars().map(|character| character as u8).collect(),
        utf16.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        RIGHT.replace("1,5", "\"1,5\"").replace(';', ",").into(),
        format!("Prueba de escritorio, de Ana\n;;;\n\n{}", RIGHT.replace('\n', "\n;;\n")).into(),
        RIGHT.replace("Línea;i;x;Condición;Salida", " LINE ;I;X;condicion;output").into(),
    ];
    for bytes in saved {
        assert_eq!(marks(&loop_table(), &bytes), "10/10", "{}", String::from_utf8_lossy(&bytes));
    }
}

#[test]
fn the_variables_alone_will_do_and_values_may_be_repeated() {
    assert_eq!(marks(&loop_table(), "x,i\n,0\n0,0\n0,0\n0,1\n1.5,1\n1.5,2\n3,2\n3,2"), "6/6");
}

#[test]
fn a_variable_that_is_left_out_costs_its_values_unless_it_was_not_picked() {
    assert_eq!(marks(&loop_table(), "x\n0\n1,5\n3"), "3/6 >0 >1 >2");
    assert_eq!(marks(&loop_table().pick(&["x"]).unwrap(), "x\n0\n1,5\n3"), "3/3");
    assert_eq!(marks(&loop_table(), "Salida\naño 2"), "1/7 >0 >0.0 >1 >1.5 >2 >3.0");
    let notes = marked(&loop_table(), "i,z\n0\n1\n2").notes;
    let lists: Vec<_> = notes[2..].iter().filter_map(|note| note.rsplit(": ").next()).collect();
    assert_eq!(lists, ["x.", "Condition, Output.", "z."]);
}

#[test]
fn its_own_csv_is_all_right_whatever_the_texts_hold() {
    let source = r#"texto t = "\"a\" \\n \u202E"; t = "=1;=2; @x"; escribir(t); escribir("a;-1");"#;
    let table = table("a.td", source, "");
    let csv = table.sheet(Locale::English).to_csv();
    assert!(csv.contains("'=1;'=2;' @x") && !csv.contains(";="), "{csv}");
    assert_eq!(marks(&table, csv), "4/4");
}

#[test]
fn one_slip_is_one_mistake() {
    let slip = |right, wrong| marks(&loop_table(), RIGHT.replacen(right, wrong, 1));
    assert_eq!(slip("4;1\n", "4;7\n"), "9/10 7>1");
    assert_eq!(slip("4;1\n", ""), "9/10 >1");
    assert_eq!(slip("4;1\n", "4;1\n4;9\n"), "10/11 9>1");
    assert_eq!(slip("4;1\n", "6;1\n"), "10/11 6>4");
    assert_eq!(slip("4;1\n", "4;1;;;hola\n"), "10/11 hola>");
    assert_eq!(slip("4;1\n", "4;1;8\n"), "10/11 8>0.0");
}

#[test]
fn a_long_table_recovers_from_each_missing_row() {
    let table = table("a.td", "entero i;\nmientras que (i < 450) {\ni = i + 1;\n}", "");
    let values = (0..=450).filter(|i| i % 150 != 7).map(|i| format!("{i}\n"));
    assert_eq!(marks(&table, format!("i\n{}", values.collect::<String>())), "448/451 >7 >157 >307");
}

#[test]
fn a_blank_table_earns_nothing() {
    let table = loop_table();
    assert!(marks(&table, table.blank(Locale::Spanish).to_csv()).starts_with("0/10 "));
    let first = ["", "", "", "0"].map(String::from).to_vec();
    assert_eq!(
        table.mark(&[first], Locale::English).summary.unwrap(),
        "Cells right: 1 of 10 (10%)"
    );
}

#[test]
fn an_element_may_have_a_column_of_its_own() {
    let table = table("a.dpp", "vacio principal() { entero a[2] = {1, 2}; a[1] = 5; }", "");
    assert_eq!(marks(&table, "a[0],a[1]\n1,2\n1,5"), "3/3");
    assert_eq!(marks(&table, "a[0]\n1"), "1/2 >[1] = 5");
    for second in ["5", "a[1]=5", "{1, 5}"] {
        assert_eq!(marks(&table, format!("a\n1 2\n{second}")), "2/2");
    }
}

#[test]
fn a_variable_may_be_called_like_a_heading() {
    let table = table("a.td", "entero salida = 4;\nescribir(salida + 1);", "");
    assert_eq!(marks(&table, "Salida,salida\n,4\n5,"), "2/2");
}

#[test]
fn a_table_of_too_many_cells_is_refused_but_for_empty_rows_at_its_end() {
    let refusal = |text: String| {
        let error =
            loop_table().compare_file("a.csv", text.as_bytes(), Locale::English).unwrap_err();
        error.message().get(Locale::English).contains("MAX_ANSWER_CELLS")
    };
    assert!(refusal(format!("i\n{}1", ",".repeat(1_000_000))));
    assert!(refusal(format!("i\n{}", "1\n".repeat(150_000))));
    assert_eq!(marks(&loop_table(), RIGHT.to_owned() + &";;;;\n".repeat(300_000)), "10/10");
}
