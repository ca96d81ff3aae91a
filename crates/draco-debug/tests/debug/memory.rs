//! The machine's cells.

use draco_debug::Area;
use draco_debug::Command::{Back, Instruction, Next};

use crate::session::{ALL, Session};

/// Each cell as `address=value`, with a star if it has changed.
fn cells(session: &Session, area: Area) -> Vec<String> {
    let cells = session.debugger.cells(area, ALL).items.into_iter();
    cells
        .map(|it| format!("{}={}{}", it.address, it.value, if it.changed { "*" } else { "" }))
        .collect()
}

#[test]
fn the_cells_that_changed_since_the_previous_stop_are_marked() {
    let dasm = "1 2 Set_local 1\n3 Set_global 2  4 Set_local $ret  5 Set_local $calc\n90000 6 Set_global $calc\n7";
    let mut session = Session::new(&[("a.dasm", dasm)]);
    session.go(Next);
    assert_eq!(cells(&session, Area::Operands), ["0=1*"]);
    assert_eq!(cells(&session, Area::Stack), ["0=0", "1=2*"]);
    session.go(Next);
    let areas = [Area::Operands, Area::Heap, Area::Ret, Area::Arguments];
    assert_eq!(areas.map(|area| cells(&session, area).concat()), ["0=1", "2=3*", "0=4*", "0=5*"]);
    session.go(Next);
    assert_eq!(cells(&session, Area::Heap), ["2=3", "90000=6*"]);
    session.go(Instruction);
    session.go(Back);
    session.go(Back);
    assert_eq!(session.debugger.heap_stretches(), Vec::from_iter(Some(2..3)));
}

#[test]
fn a_million_cells_are_paged() {
    let source = "entero a[1000000];\nprincipal() {\na[777777] = 5;\n}";
    let mut session = Session::new(&[("a.dpp", source)]);
    session.run_to(3);
    session.go(Next);
    let [named, block] = &session.debugger.heap_stretches()[..] else { panic!("two stretches") };
    assert_eq!(
        (named, Some(block.start)),
        (&(0..1), session.debugger.evaluate(0, "a").unwrap().address)
    );
    assert_eq!(session.debugger.cells(Area::Heap, 0..1).items[0].name.as_deref(), Some("a"));
    let page = session.debugger.cells(Area::Heap, 777_700..777_800);
    let changed: Vec<_> =
        page.items.iter().filter(|it| it.changed).map(|it| (it.address, it.value)).collect();
    assert_eq!((page.total, changed), (1 + block.len(), vec![(block.start + 3 + 777_777, 5.0)]));
    assert!(session.debugger.evaluate(0, "a[777777]").unwrap().changed);
}

#[test]
fn a_small_program_shows_only_the_blocks_that_it_made() {
    let mut session = Session::new(&[("a.dpp", "principal() {\nentero a[2] = {8, 9};\n}")]);
    session.go(Next);
    let values: Vec<_> =
        session.debugger.cells(Area::Heap, ALL).items.iter().map(|it| it.value).collect();
    assert_eq!(values[1..], [1.0, 2.0, 8.0, 9.0]);
}
