//! The desk check of DASM.

use draco_debug::{Command, Debugger};
use draco_pipeline::{Locale, MemoryFiles, Options, compile};
use draco_trace::{Table, Tracer};

use crate::support::{table, trace};

/// The cells of each row, without its number.
fn rows(table: &Table) -> Vec<String> {
    let sheet = table.sheet(Locale::English);
    let skipped = usize::from(sheet.headings[0].title == "Step");
    let row = |row: &draco_trace::SheetRow| {
        let cells = row.cells[skipped..].iter().map(|cell| cell.text.as_str());
        Vec::from_iter(cells.filter(|text| !text.is_empty())).join(" | ")
    };
    sheet.rows.iter().map(row).collect()
}

#[test]
fn each_instruction_shows_the_stack_and_the_cell_that_it_wrote() {
    let source = "Function $f\nGet_local 0 Tee_local 1\nSet_local $ret\nEnd\n\
                  Function $principal\n2.5 Set_local $calc Call $f\n9 -1 Set_global $calc\nEnd";
    assert_eq!(
        rows(&table("a.dasm", source, "")),
        [
            "6 | 2.5 | 0 | [2.5]",
            "6 | Set_local $calc | 0 | [] | arg[0] = 2.5",
            "6 | Call $f | 0 | []",
            "2 | Get_local 0 | 1 | [2.5]",
            "2 | Tee_local 1 | 1 | [2.5] | stack[1] = 2.5",
            "3 | Set_local $ret | 1 | [] | $ret = 2.5",
            "4 | End | 1 | []",
            "7 | 9 | 0 | [9]",
            "7 | -1 | 0 | [9, -1]",
            "7 | Set_global $calc | 0 | [] | heap[9] = -1",
            "8 | End | 0 | []",
        ]
    );
}

#[test]
fn flat_stores_input_output_and_the_error_have_their_rows() {
    let source =
        "4 Call $read_int Set_local $calc\n\"%d\" 4 Get_local $calc Print\n-1 7 Set_local $calc";
    let rows = rows(&table("a.dasm", source, "12"));
    assert_eq!(
        rows[1..3],
        ["1 | Call $read_int | [4, 12] | 12", "1 | Set_local $calc | [] | stack[4] = 12"]
    );
    assert_eq!(rows[5..7], ["2 | Get_local $calc | [100, 12]", "2 | Print | [] | 12"]);
    assert!(
        rows[9].starts_with("3 | Set_local $calc | [-1, 7] | D06") && rows.len() == 10,
        "{rows:?}"
    );
}

#[test]
fn an_endless_leak_is_cut_and_shows_only_the_top() {
    let files = MemoryFiles::new().with("a.dasm", "$a 1e300 Br $a");
    let rows = rows(&trace(&files, "a.dasm", "", 50).unwrap().table());
    assert_eq!(rows.len(), 50);
    assert_eq!(rows[49], format!("1 | Br $a | […{}]", ", 1e300".repeat(16)));
}

#[test]
fn a_line_quotes_each_instruction_once_and_keeps_its_last_values() {
    let source = "$a Get_local 0 1 Add 1 Mult Tee_local 0\n2 Gte Br_if $a";
    assert_eq!(
        rows(&table("a.dasm", source, "").by_line()),
        [
            "1 | Get_local 0 1 Add 1 Mult Tee_local 0 | [2] | stack[0] = 2",
            "2 | 2 Gte Br_if $a | []"
        ]
    );
}

#[test]
fn a_table_is_marked_in_any_usual_notation() {
    let table = table("a.dasm", "\"%d\" 7 Tee_local 2 Print", "");
    let score = |csv: &str| {
        let sheet = table.compare_file("a.csv", csv.as_bytes(), Locale::English).unwrap();
        sheet.score.map(|score| (score.right, score.total)).unwrap()
    };
    assert_eq!(score(&table.sheet(Locale::Spanish).to_csv()), (6, 6));
    assert_eq!(score(&table.blank(Locale::English).to_csv()), (0, 4));
    let own = |stack, cell| format!("Pila;Celda;Salida\n%d;;\n{stack};;\n100, 7;{cell};\n;;7\n");
    assert_eq!(score(&own("%d 7", "Pila[2]=7")), (5, 5));
    assert_eq!(score("Pila;Celda\n100;\n100 7;\n;stack[2] = 7\n"), (3, 3));
    assert_eq!(score(&own("7 %d", "heap[2] = 7")), (3, 5));
    assert_eq!(score(&own("%c 7", "stack[1] = 7")), (3, 5));
}

#[test]
fn the_table_keeps_up_with_a_debugger() {
    let files = MemoryFiles::new().with("a.dasm", "Function $principal\n1\n2\nAdd\nEnd");
    let options = Options::default();
    let program = compile(&files, "a.dasm", &options).0.unwrap();
    let mut debugger = Debugger::new(&program, &files, &options);
    let mut tracer = Tracer::new(&program, &files, &options, 100).unwrap();
    let last_rows = [Command::Next, Command::Next, Command::Next, Command::Back].map(|command| {
        debugger.begin(command);
        debugger.resume(&files, u64::MAX);
        rows(&tracer.follow(&debugger, &files, 100).unwrap()).pop().unwrap_or_default()
    });
    assert_eq!(last_rows, ["2 | 1 | [1]", "3 | 2 | [1, 2]", "4 | Add | [3]", "3 | 2 | [1, 2]"]);
}
