//! Lists, classes, references and top-level statements, under the debugger.

use draco_driver::Options;
use draco_driver::debug::{Command, Scope};

use crate::session::Session;

#[test]
fn a_method_shows_its_references_and_its_fields() {
    let source = "publica clase A {
        privada Arreglo<entero> v;
        privada Objeto o;
        privada sumar[entero *n] {
            v.agregar[n];
            n = n + 1;
        }
        publica principal[entero x] {
            o = v;
            sumar[~x];
            Archivo f;
            f.abrir[\"b.txt\"];
            mostrar[x, f.volcado[]];
        }
    }";
    let options = Options::default().with_arguments(["7"]);
    let mut session = Session::with(&[("a.acl", source), ("b.txt", "!")], &options);
    session.run_to(6);
    assert_eq!(session.calls(), ["sumar a.acl:6", "principal a.acl:10"]);
    let locals = ["entero n = 7", "Arreglo<entero> v = [7]", "Objeto o = Arreglo<entero>"];
    assert_eq!(
        (session.locals(), session.value("v[0]")),
        (locals.map(String::from).into(), "7".into())
    );
    session.run_to(13);
    assert_eq!(session.value("x"), "8");
    session.go(Command::Continue);
    assert_eq!(session.output, "8!");
}

#[test]
fn steps_go_by_the_lines_that_were_written() {
    let source = "int[][] m = [[1], [2, 3]];
    for fila in m {
        fila.push(0);
    }
    void main() {
        do {
            m.pop();
        } while (m.length() > 1);
    }";
    let mut session = Session::new(&[("a.qz", source)]);
    session.run_to(3);
    let globals = ["int[][] m = [[1], [2, 3]]", "int[] fila = [1]"];
    assert_eq!(session.variables(Scope::Globals, &[]), globals);
    session.run_to(7);
    assert_eq!(session.calls(), ["main a.qz:7"]);
    assert_eq!(session.variables(Scope::Globals, &[]), ["int[][] m = [[1, 0], [2, 3, 0]]"]);
    assert_eq!(session.lines(Command::StepInto), [7, 8, 9]);

    // Line 2 first works out the count, and then tests it before each turn.
    let source = "entero n;\nrepetir (2) veces {\n    n = n + 1;\n}\nescribir(n);";
    let mut session = Session::new(&[("a.td", source)]);
    assert_eq!(session.lines(Command::StepInto), [1, 2, 2, 3, 2, 3, 2, 5]);
    assert_eq!(session.variables(Scope::Globals, &[]), ["entero n = 2"]);
}

#[test]
fn an_element_that_was_never_set_has_no_value() {
    let source = "Start\nVoid Main() {\nVar int v[1]\nv[0] = 4\nPrint(v[0])\n}\nFinish";
    let mut session = Session::new(&[("a.ome", source)]);
    session.run_to(5);
    assert_eq!(session.locals(), ["int[2] v = {4, ?}"]);
}
