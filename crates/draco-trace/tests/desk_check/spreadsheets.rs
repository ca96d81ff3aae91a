//! Tables that have been through a spreadsheet.

use draco_pipeline::Locale;
use draco_trace::Table;

use crate::support::table;

const RIGHT: &str = "Línea,año,Condición,Salida\n1,0\n2,,V\n3,1\n2,,F\n5,,,niño\n";

fn count() -> Table {
    let source = "vacio principal() { entero año = 0;\nmientras (año < 1) {\naño++;\n}\nimprimir(\"niño\"); }";
    table("a.dpp", source, "")
}

fn score(bytes: impl AsRef<[u8]>) -> (usize, usize) {
    let sheet = count().compare_file("mia.csv", bytes.as_ref(), Locale::English).unwrap();
    sheet.score.map(|it| (it.right, it.total)).unwrap()
}

/// These texts have no byte at which Windows-1252 and Latin-1 differ.
fn mangled(text: &str) -> String {
    text.bytes().map(char::from).collect()
}

#[test]
fn mangled_headings_are_read_and_their_columns_marked() {
    let headed = |headings: &str| RIGHT.replace("Línea,año,Condición", headings);
    for text in [
        mangled(RIGHT),
        mangled(&format!("\u{FEFF}{RIGHT}")),
        headed(&mangled(&mangled("Línea,año,Condición"))),
        headed("L√≠nea,a√±o,Condici√≥n"),
        headed("L?nea,a?o,CONDICI?N"),
        headed("L\u{FFFD}nea,a\u{FFFD}o,Condici\u{FFFD}n"),
        headed("L¡nea,a¤o,Condici¢n"),
    ] {
        assert_eq!(score(&text), (5, 5), "{text}");
        assert_eq!(score(text.replace(",V", ",F")), (4, 5), "{text}");
    }
}

#[test]
fn an_unrecognised_column_never_excuses_one_that_is_absent() {
    for heading in ["¿Se cumple?", ""] {
        assert_eq!(score(RIGHT.replace("Condición", heading)), (3, 5), "{heading}");
    }
    assert_eq!(score("año\n0\n1"), (2, 2));
    assert_eq!(score("año,,\n0,,\n1,,"), (2, 2));
    assert_eq!(score(RIGHT.replace("Salida", "Salida,Notas")), (5, 5));

    let sheet = count().compare_file("a.csv", "año,,Salida\n0,V".as_bytes(), Locale::English);
    let notes = sheet.unwrap().notes.join("\n");
    assert!(notes.contains("recognised: Condition.") && notes.ends_with("column: B."), "{notes}");
}

#[test]
fn the_file_for_a_spreadsheet_is_utf_16_with_tabs_and_reads_back() {
    let bytes = count().sheet(Locale::Spanish).to_spreadsheet();
    assert!(bytes.starts_with(b"\xFF\xFEP\0a\0s\0o\0\t\0L\0\xED\0"));
    assert_eq!(score(bytes), (5, 5));
    let text = table("a.td", "escribir(\"a,b\");", "").sheet(Locale::English).to_tabbed();
    assert!(text.ends_with("\r\n1\t1\t\"escribir(\"\"a,b\"\")\"\t\"a,b\"\r\n"), "{text}");
}

#[test]
fn lines_that_were_saved_as_one_cell_are_split() {
    let wrapped = |line: &str| match line.contains('"') {
        true => format!("\"{}\"\n", line.replace('"', "\"\"")),
        false => format!("{line}\n"),
    };
    let text: String = count().sheet(Locale::Spanish).to_csv().lines().map(wrapped).collect();
    assert_eq!(score(text), (5, 5));
}
