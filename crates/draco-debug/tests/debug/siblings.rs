//! Quetzal, Armus, Omedetou and TestDesk: their values, and the code that nobody wrote.

use draco_debug::Command::{Back, Continue, Instruction, Next, StepInto, StepOut};
use draco_debug::{Reason, Scope};
use draco_pipeline::{MemoryFiles, Options, Status};

use crate::session::Session;

const QUETZAL: &str = r#"struct Par { String a, int[] b }
int[] v = [1, 2];
v.push(3);
for n in v {
    Par p = Par("x", v);
    println(p);
}
double tarde = 1.0;
void main() {
    println(v[2:9]);
}"#;

#[test]
fn quetzal_shows_lists_and_structures_as_it_prints_them() {
    let mut session = Session::new(&[("a.qz", QUETZAL)]);
    session.run_to(6);
    assert_eq!(session.calls(), ["- a.qz:6"]);
    assert_eq!(session.locals(), ["int n = 1", r#"Par p = Par("x", [1,2,3])"#]);
    assert_eq!(session.variables(Scope::Globals, &[]), ["int[] v = [1,2,3]"]);
    assert_eq!(session.variables(Scope::Frame(0), &[1, 1]).len(), 3);
    assert_eq!(session.value("p.b[n]"), "2");
    assert!(session.debugger.evaluate(0, "v[3]").is_err());
}

#[test]
fn support_functions_are_neither_steps_nor_frames() {
    let mut session = Session::new(&[("a.qz", QUETZAL)]);
    assert_eq!(session.lines(StepInto), [2, 3, 4, 5, 6, 4, 5, 6, 4, 5, 6, 4, 8, 10]);
    assert_eq!(session.debugger.reason(), Some(Reason::Ended(Status::RuntimeError)));
    assert_eq!(session.calls(), ["main a.qz:10"]);

    let mut session = Session::new(&[("a.qz", QUETZAL)]);
    session.run_to(3);
    for _ in 0..10 {
        session.go(Instruction);
        assert_eq!(session.calls(), ["- a.qz:3"]);
    }
    session.go(Next);
    assert_eq!((session.line(), session.value("v")), (4, "[1,2,3]".into()));
}

const ARMUS: &str = r#"local clase Punto { publica entero x; }
publica clase Prueba {
    privada entero total, paso;
    privada sumar[entero *n, entero paso] {
        n = n + paso;
        total = n;
    }
    publica principal[entero inicio] {
        Arreglo<Punto> puntos;
        Punto p;
        puntos.agregar[p];
        Objeto caja = puntos;
        sumar[~inicio, 2];
        mostrar[inicio];
    }
}"#;

#[test]
fn armus_shows_fields_references_and_boxes() {
    let options = Options::default().with_arguments(["40"]);
    let mut session = Session::with(&[("a.acl", ARMUS)], &options);
    assert_eq!(session.calls(), ["principal a.acl:9"]);
    assert_eq!(session.locals(), ["entero inicio = 40", "entero total = 0", "entero paso = 0"]);
    session.run_to(6);
    assert_eq!(session.calls(), ["sumar a.acl:6", "principal a.acl:13"]);
    assert_eq!(session.locals(), ["entero n = 42", "entero paso = 2", "entero total = 0"]);
    session.go(StepOut);
    let values = ["inicio", "total", "caja", "caja[0].x"].map(|path| session.value(path));
    assert_eq!(values, ["42", "42", "[Punto(0)]", "0"]);
    assert_eq!(session.locals()[1], "Arreglo<Punto> puntos = [Punto(0)]");
}

#[test]
fn a_file_is_replayed_as_it_was_first_read() {
    let source = r#"publica clase Lector { publica principal[] {
        Archivo f;
        f.abrir["datos.txt"];
        mostrar[f.leerLinea[]];
        mostrar[f.leerLinea[]];
    } }"#;
    let page = "RunMultDasm('sub/a.dasm');";
    let contents = [("a.djs", page), ("sub/a.acl", source), ("sub/datos.txt", "uno\ndos")];
    let mut session = Session::new(&contents);
    for _ in 0..4 {
        session.go(StepInto);
    }
    assert_eq!(session.value("f"), r#"Archivo("dos")"#);
    session.files = MemoryFiles::new().with("sub/datos.txt", "otra cosa");
    for _ in 0..2 {
        session.go(Back);
    }
    assert_eq!(session.value("f"), "Archivo()");
    assert_eq!((session.go(Continue), &*session.output), (Reason::Ended(Status::Done), "unodos"));
}

#[test]
fn omedetou_shows_which_elements_were_never_set() {
    let source = r#"Start
<Class> caja {
    Var String nombres[1]
    Def Void poner(String nombre) {
        nombres[0] = nombre
    }
}
Void Main() {
    Var caja c
    Var float notas[2]
    notas[1] = 7.0
    c.poner("Ana")
}
Finish"#;
    let mut session = Session::new(&[("a.ome", source)]);
    session.run_to(6);
    assert_eq!(session.locals(), [r#"String nombre = "Ana""#, r#"String[1] nombres = {"Ana", ?}"#]);
    assert_eq!(session.calls(), ["poner a.ome:6", "Main a.ome:12"]);
    let main = [r#"caja c = caja({"Ana", ?})"#, "float[2] notas = {?, 7.0, ?}"];
    assert_eq!(session.variables(Scope::Frame(1), &[]), main);
}

#[test]
fn testdesk_is_stepped_through_at_its_top_level() {
    let source = "entero n = 2;\nmientras que (n > 0) {\ntexto t = \"v\" + n;\nn = n - 1;\n}\n\
        texto fin1 = \"ya\";";
    let mut session = Session::new(&[("a.td", source)]);
    session.run_to(4);
    assert_eq!(session.variables(Scope::Globals, &[]), ["entero n = 2", r#"texto t = "v2""#]);
    assert!(session.locals().is_empty());
    assert_eq!(session.lines(Next), [4, 2, 3, 4, 2, 6]);
    assert_eq!([session.value("n"), session.value("fin1")], ["0", r#""ya""#]);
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
    assert_eq!(session.locals(), ["int[] fila = [1]"]);
    session.run_to(7);
    assert_eq!(session.calls(), ["main a.qz:7"]);
    assert_eq!(session.variables(Scope::Globals, &[]), ["int[][] m = [[1,0],[2,3,0]]"]);
    assert_eq!(session.lines(StepInto), [7, 8, 9]);

    let source = "entero n;\nrepetir (2) veces {\n    n = n + 1;\n}\nescribir(n);";
    let mut session = Session::new(&[("a.td", source)]);
    assert_eq!(session.lines(StepInto), [1, 2, 3, 2, 3, 2, 5]);
    assert_eq!(session.variables(Scope::Globals, &[]), ["entero n = 2"]);
}
