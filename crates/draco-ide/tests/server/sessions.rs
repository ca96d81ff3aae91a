//! Runs, and how they are kept in hand.

use draco_driver::{Canvas, MemoryFiles, Options, Recorder};
use serde_json::json;
use tungstenite::Message;

use crate::support::Ide;

const PRINTS_FOR_EVER: &str =
    "vacio principal() { mientras (verdadero) { imprimir(\"otra vez\"); } }";

#[test]
fn endless_output_waits_for_the_page_and_stop_does_not() {
    let ide = Ide::with(&[("a.dpp", PRINTS_FOR_EVER)]);
    for mode in ["run", "debug"] {
        let mut session = ide.start(mode, "a.dpp");
        if mode == "debug" {
            session.until("paused");
            session.send(json!({ "order": "move", "step": "continue" }));
        }
        while session.update().unwrap()["console"]["cut"] != true {
            session.acknowledge();
        }
        // Were anything else on its way, it would come before the answer to this.
        session.socket.send(Message::Ping("".into())).unwrap();
        assert!(session.socket.read().unwrap().is_pong());

        session.send(json!({ "order": "stop" }));
        session.acknowledge();
        assert_eq!(
            session.until("ended")["ending"],
            json!({ "status": "stopped", "problems": [] })
        );
    }
}

#[test]
fn a_program_is_given_lines_and_can_be_stopped_while_it_waits() {
    let source = "vacio principal() { imprimir(2 * leerEntero()); leerCadena(); }";
    let ide = Ide::with(&[("a.dpp", source)]);
    let mut session = ide.start("run", "a.dpp");
    session.until("reading");
    session.send(json!({ "order": "input", "line": "21" }));
    session.until("reading");
    session.send(json!({ "order": "stop" }));
    assert_eq!(session.until("ended")["ending"]["status"], "stopped");
    assert_eq!(session.console, "21\n42\n");
}

#[test]
fn the_picture_comes_while_the_program_runs_and_ends_as_the_driver_s() {
    let source = r##"vacio principal() {
        punto(50, 50, "#F40", 40);
        cadena(10, 600, "#000", leerCadena());
    }"##;
    let ide = Ide::with(&[("a.dpp", source)]);
    let mut session = ide.start("run", "a.dpp");
    while session.pngs.is_empty() {
        session.update().unwrap();
        session.acknowledge();
    }
    session.send(json!({ "order": "input", "line": "año" }));
    while session.update().is_some() {
        session.acknowledge();
    }
    let files = MemoryFiles::new().with("a.dpp", source);
    let outcome =
        draco_driver::run(&files, "a.dpp", &Options::default(), &mut Recorder::with_input("año"));
    assert_eq!(session.pngs.len(), 2);
    assert_eq!(session.pngs[1], outcome.picture().to_png(&Canvas::default()));
}

#[test]
fn stop_ends_a_painting_that_would_take_hours() {
    let source = r##"vacio principal() {
        para (entero i = 0; i < 200000; i++) { punto(400 + i % 90, 300 + i % 71, "#F40", 900); }
        leerCadena();
    }"##;
    let ide = Ide::with(&[("a.dpp", source)]);
    let mut session = ide.start("run", "a.dpp");
    session.until("reading");
    session.send(json!({ "order": "stop" }));
    while session.update().is_some() {
        session.acknowledge();
    }
    assert!(session.pngs.last().is_some_and(|png| !png.is_empty()));
}

#[test]
fn help_speaks_of_the_ide_and_not_of_the_command_line() {
    let source = "publica clase A { publica principal[entero n] { mostrar[n]; } }";
    let ide = Ide::with(&[("a.acl", source), ("new.td", "")]);
    let missing = ide.start("run", "a.acl").until("ended")["ending"]["problems"].to_string();
    assert!(missing.contains("Program menu") && !missing.contains("--"), "{missing}");
    let empty = ide
        .ask("check", json!({ "path": "new.td", "unsaved": { "new.td": "" } }))
        .unwrap()
        .to_string();
    assert!(empty.contains("Insert menu") && !empty.contains("your editor"), "{empty}");
}

#[test]
fn arguments_reach_the_entry_whether_it_is_run_or_debugged() {
    let source = "publica clase A { publica principal[cadena s, entero n] { mostrar[s, n + 1]; } }";
    let ide = Ide::with(&[("a.acl", source)]);
    let mut run = ide.start_with("run", "a.acl", &["Ana Peña", "6"]);
    run.until("ended");
    let mut debugged = ide.start_with("debug", "a.acl", &["Ana Peña", "6"]);
    debugged.until("paused");
    debugged.send(json!({ "order": "move", "step": "continue" }));
    debugged.until("paused");
    assert_eq!([run.console, debugged.console], ["Ana Peña7"; 2]);
}
