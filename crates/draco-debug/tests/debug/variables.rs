//! Which variables are shown, and how.

use draco_debug::Command::{Continue, Next, StepInto};
use draco_debug::{Area, Scope};
use draco_pipeline::Locale;

use crate::session::{ALL, Session};

#[test]
fn only_what_is_declared_and_in_scope_is_shown() {
    let source = "entero x = 1;
entero y = 2;
vacio principal() {
    entero a = 10;
    para (entero i = 0; i < 1; i++) {
        cadena a = \"dentro\";
        decimal x = 2;
        imprimir(a + x);
    }
    booleano b = verdadero;
}";
    let mut session = Session::new(&[("a.dpp", source)]);
    let mut seen = Vec::new();
    while session.debugger.frames(0..0).total > 0 {
        let globals = session.variables(Scope::Globals, &[]).len();
        seen.push(format!("{} ({globals}): {}", session.line(), session.locals().join(", ")));
        if session.line() == 8 {
            assert_eq!([session.value("x"), session.value("y")], ["2.0", "2"]);
        }
        session.go(Next);
    }
    let expected = [
        "1 (0): ",
        "2 (1): ",
        "4 (2): ",
        "5 (2): entero a = 10",
        "6 (2): entero a = 10, entero i = 0",
        "7 (2): entero i = 0, cadena a = \"dentro\"",
        "8 (2): entero i = 0, cadena a = \"dentro\", decimal x = 2.0",
        "5 (2): entero a = 10, entero i = 0",
        "10 (2): entero a = 10",
        "11 (2): entero a = 10, booleano b = verdadero",
    ];
    assert_eq!(seen, expected);
    assert_eq!(session.value("x"), "1");
}

const SHAPES: &str = "estructura Nodo { entero v; Nodo sig; }
vacio principal() {
    entero m[2][3] = {{1, 2, 3}, {4, 5, 6}};
    Nodo a[3];
    entero i = 2;
    a[2].sig = a[2]; a[2].v = 7; a[1] = nulo;
    caracter c = 'ñ'; cadena s = \"a\\n\\\"b\"; cadena vacia; decimal d = 0.5;
    entero grande[1000000]; grande[999999] = 9;
    imprimir(1);
}";

fn shapes() -> Session {
    let mut session = Session::new(&[("a.dpp", SHAPES)]);
    session.run_to(9);
    session
}

#[test]
fn values_are_written_as_the_language_writes_them() {
    insta::assert_snapshot!(shapes().locals().join("\n"));
}

#[test]
fn arrays_and_structures_unfold_a_page_at_a_time() {
    let (session, frame) = (shapes(), Scope::Frame(0));
    assert_eq!(
        session.variables(frame, &[0]),
        ["entero[3] [0] = {1, 2, 3}", "entero[3] [1] = {4, 5, 6}"]
    );
    assert_eq!(session.variables(frame, &[0, 1])[2], "entero [2] = 6");
    let round_the_cycle = [&[1, 2][..], &[1; 1000]].concat();
    assert_eq!(session.variables(frame, &round_the_cycle)[0], "entero v = 7");
    let last = session.debugger.variables(frame, &[7], 999_999..usize::MAX);
    assert_eq!(
        (last.total, &*last.items[0].name, &*last.items[0].value),
        (1_000_000, "[999999]", "9")
    );
    assert_eq!(session.debugger.unfold(0, "m[1]", 1..2).unwrap().items[0].value, "5");
    for path in [&[99][..], &[0, 2], &[1, 1], &[2], &[4], &[0, 0, 0, 0]] {
        assert_eq!(session.debugger.variables(frame, path, ALL).total, 0, "{path:?}");
    }
    assert_eq!(session.debugger.variables(Scope::Frame(usize::MAX), &[], ALL).total, 0);
}

#[test]
fn a_path_leads_to_a_value_or_to_a_reason() {
    let session = shapes();
    assert_eq!(
        ["a[2].sig.v", " a [ i ] . v ", "m[1][i]"].map(|it| session.value(it)),
        ["7", "7", "6"]
    );
    let wrong = [
        "", "grand", "a[3]", "a[-1]", "a[1].v", "a[0].sg", "a.v", "i[0]", "a[d]", "a[i+1]", "a[",
        "a[0].", "3", "i + 1",
    ];
    let reason = |path| {
        let reason = session.debugger.evaluate(0, path).unwrap_err();
        format!("{path}\n  {}\n  {}\n", reason.get(Locale::English), reason.get(Locale::Spanish))
    };
    insta::assert_snapshot!(wrong.map(reason).concat());
}

#[test]
fn a_page_shows_each_variable_from_its_declaration_on() {
    let mut session =
        Session::new(&[("a.djs", "var n = 1.5, nada;\nvar s = \"hola\";\nn = true;")]);
    assert_eq!(session.locals(), [""; 0]);
    session.go(Next);
    assert_eq!(session.locals(), ["number n = 1.5", "null nada = null"]);
    session.go(Continue);
    assert_eq!(session.locals(), ["boolean n = true", "null nada = null", "string s = \"hola\""]);
    let variables = session.debugger.variables(Scope::Frame(0), &[], ALL).items;
    assert_eq!(variables.iter().map(|it| it.changed).collect::<Vec<_>>(), [true, false, true]);
}

#[test]
fn a_million_calls_are_paged() {
    let source = "vacio f(entero n) {\nsi (n == 1000000) {\nimprimir(n);\n} sino { f(n + 1); }\n}\nprincipal() { f(1); }";
    let mut session = Session::new(&[("a.dpp", source)]);
    session.run_to(3);
    session.go(StepInto);
    let outermost = session.debugger.frames(999_999..usize::MAX);
    let names: Vec<_> = outermost.items.iter().map(|it| it.function.as_deref().unwrap()).collect();
    assert_eq!((outermost.total, names), (1_000_001, vec!["f", "principal"]));
    assert_eq!(session.debugger.evaluate(400_000, "n").unwrap().value, "600000");
    let cell = &session.debugger.cells(Area::Stack, 500_000..500_001).items[0];
    assert_eq!((cell.value, cell.name.as_deref()), (500_001.0, Some("n")));
}
