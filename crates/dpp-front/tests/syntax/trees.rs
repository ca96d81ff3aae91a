//! Valid programs get the right tree.

use draco_diagnostics::{Source, Sources, finalise};
use draco_language::definition::{Compiler, FrontEnd};
use draco_syntax::tree::{Expr, ExprKind, Item, Literal, Stmt, StmtKind};

use crate::{codes, in_principal, parse};

fn statements(source: &str) -> Vec<Stmt> {
    let mut parsed = parse(&in_principal(source));
    assert_eq!(parsed.diagnostics, [], "{source}");
    let Some(Item::Function(function)) = parsed.tree.items.pop() else { panic!("{source}") };
    function.body.statements
}

fn expression(source: &str) -> Expr {
    let StmtKind::Assign(assign) = statements(&format!("x = {source};")).remove(0).kind else {
        panic!("{source}")
    };
    assign.value
}

fn show(expression: &Expr) -> String {
    let all = |items: &[Expr]| items.iter().map(show).collect::<Vec<_>>().join(", ");
    match &expression.kind {
        ExprKind::Literal(Literal::Int(number)) => number.to_string(),
        ExprKind::Literal(other) => format!("{other:?}"),
        ExprKind::Name(name) => name.text.clone(),
        ExprKind::Array(values) => format!("{{{}}}", all(values)),
        ExprKind::Unary { operator, operand } => format!("({operator:?} {})", show(operand)),
        ExprKind::Step { operator, operand } => format!("({} {operator:?})", show(operand)),
        ExprKind::Binary { operator, left, right, .. } => {
            format!("({} {operator:?} {})", show(left), show(right))
        }
        ExprKind::Conditional { condition, then, otherwise } => {
            format!("({} ? {} : {})", show(condition), show(then), show(otherwise))
        }
        ExprKind::Call { callee, arguments } => format!("{}({})", callee.text, all(arguments)),
        ExprKind::Index { array, index } => format!("{}[{}]", show(array), show(index)),
        ExprKind::Member { object, member } => format!("{}.{}", show(object), member.text),
        ExprKind::Error => "error".to_owned(),
        other => panic!("D++ has no {other:?}"),
    }
}

#[test]
fn precedence_and_associativity() {
    for (source, expected) in [
        ("1 + 2 * 3", "(1 Add (2 Multiply 3))"),
        ("1 - 2 - 3", "((1 Subtract 2) Subtract 3)"),
        ("8 / 4 % 3 * 2", "(((8 Divide 4) Remainder 3) Multiply 2)"),
        ("(1 + 2) * 3", "((1 Add 2) Multiply 3)"),
        ("-2 ^ 2", "(Negate (2 Power 2))"),
        ("(-2) ^ 2", "(-2 Power 2)"),
        ("2 ^ 3 ^ 2", "(2 Power (3 Power 2))"),
        ("2 ^ -1 * 3", "((2 Power -1) Multiply 3)"),
        ("-a * b", "((Negate a) Multiply b)"),
        ("-2147483648", "-2147483648"),
        ("1 - -2", "(1 Subtract -2)"),
        ("5++ ^ a--", "((5 Increment) Power (a Decrement))"),
        ("-a++", "(Negate (a Increment))"),
        ("a + 1 < b == c", "(((a Add 1) Less b) Equal c)"),
        ("!a <> b && c", "((Not (a NotEqual b)) And c)"),
        ("a || !!b && c", "(a Or ((Not (Not b)) And c))"),
        ("a || b ? 1 : c >= d ? 2 : 3", "((a Or b) ? 1 : ((c GreaterOrEqual d) ? 2 : 3))"),
        ("a ? b ? 1 : 2 : 3", "(a ? (b ? 1 : 2) : 3)"),
        ("f(x, 1).m[2][i].n++", "(f(x, 1).m[2][i].n Increment)"),
        ("entero(este.x) + g()", "(entero(este.x) Add g())"),
        ("{{1, 2}, {}}", "{{1, 2}, {}}"),
    ] {
        assert_eq!(show(&expression(source)), expected, "{source}");
    }
}

#[test]
fn literals() {
    for (source, expected) in [
        ("1.50", Literal::Float(1.5)),
        ("'ñ'", Literal::Char('ñ')),
        (r"'\''", Literal::Char('\'')),
        (r"'\u0000'", Literal::Char('\0')),
        (r#""\n\t\r\0\\\"\u00e9\uD83D\uDC09""#, Literal::Text("\n\t\r\0\\\"é🐉".into())),
        ("\"“así” /* no */ // no\"", Literal::Text("“así” /* no */ // no".into())),
        ("\u{A0}falso", Literal::Bool(false)),
        ("nulo", Literal::Null),
    ] {
        assert_eq!(expression(source).kind, ExprKind::Literal(expected), "{source}");
    }
}

#[test]
fn parentheses_are_part_of_the_span() {
    assert_eq!(expression("(1 + 2) * (3)").span.range().len(), "(1 + 2) * (3)".len());
}

#[test]
fn an_else_if_chain_is_flat() {
    let chain = statements("si (a) { } sino si (b) { } sino si (c) { } sino { }");
    let StmtKind::If { branches, otherwise } = &chain[0].kind else { panic!("{chain:?}") };
    assert_eq!((branches.len(), otherwise.is_some()), (3, true));
}

#[test]
fn cases_hold_the_statements_up_to_the_next_label() {
    let switch =
        statements("selecciona (x) { caso -1: caso (2): caso = 1; f(); defecto: defecto++; }");
    let StmtKind::Switch { cases, .. } = &switch[0].kind else { panic!("{switch:?}") };
    let shapes = cases.iter().map(|case| (case.value.is_some(), case.body.statements.len()));
    assert_eq!(shapes.collect::<Vec<_>>(), [(true, 0), (true, 2), (false, 1)]);
}

#[test]
fn the_dimensions_of_a_parameter_join_its_type() {
    let tree = parse("entero[] f(entero a[], entero m[3][], entero[] b, Nodo[][] n) { }").tree;
    let [Item::Function(function)] = &tree.items[..] else { panic!("{tree:?}") };
    let ranks = function.parameters.iter().map(|parameter| parameter.ty.dimensions.len());
    assert_eq!(ranks.collect::<Vec<_>>(), [1, 2, 1, 2]);
    assert_eq!(function.result.dimensions.len(), 1);
}

#[test]
fn backslashes_in_an_import_separate_folders() {
    for source in [r#"importar("lib\nueva\uno.dpp");"#, r#"importar("lib\\nueva/uno.dpp");"#] {
        let parsed = parse(source);
        let [Item::Import(import)] = &parsed.tree.items[..] else { panic!("{source}") };
        assert_eq!((&*import.path, parsed.diagnostics.len()), ("lib/nueva/uno.dpp", 0));
    }
}

#[test]
fn unusual_programs_are_valid() {
    for source in [
        "",
        "// solo un comentario",
        "vacío principal() { línea(1, 2, 3, 4, \"#000\", 1); cadena(1, 2, c, t); a[i]; p.x; }",
        "Principal() { para (;;) { } para (i = 0; ; i += 2) { } retornar; }",
        "entero selecciona(entero caso) { entero defecto = caso; selecciona(caso); retornar caso; }",
        "estructura caso { } vacio f() { caso x; caso[] y = g(); Nodo\nn; x = caso > 1 ? defecto : 2; }",
    ] {
        assert_eq!(codes(source), [""; 0], "{source}");
    }
}

#[test]
fn foreign_words_that_the_program_declares_are_left_alone() {
    for source in [
        "entero int, end, main; vacio principal() { int = end; main = int\n+ 1; }",
        "booleano a, true = verdadero; vacio f(entero null) { g(true, null); }",
        "estructura String { entero new; } String f(String s) { String t; t.new = 1; retornar t; }",
        "entero if(entero x) { retornar x; } vacio principal() { if(1); }",
        "vacio f(caracter string[], entero final) { }",
        "vacio main() { }",
        "entero main() { retornar 0; }",
        "estructura static { } static x; entero return, break; vacio f() { return = 1; break++; }",
        "estructura A { entero default; } vacio f(A System) { System.default = 1; }",
    ] {
        assert_eq!(codes(source), [""; 0], "{source}");
    }
}

fn compiler() -> Compiler {
    let FrontEnd::Compiled(compiler) = dpp_front::DEFINITION.front_end else { unreachable!() };
    compiler
}

#[test]
fn foreign_words_that_another_file_declares_are_left_alone() {
    let mut sources = Sources::new();
    let file = sources.add(Source::new("a.dpp", "String s; booleano b = true;"));
    assert_eq!(dpp_front::parse(&sources, file).1.len(), 2);
    assert_eq!(compiler().parse(&sources, file, &["String", "true"]).1, []);
}

#[test]
fn strict_mode_refuses_the_extra_operators() {
    let mut sources = Sources::new();
    let file =
        sources.add(Source::new("a.dpp", in_principal("a += 1; a -= 1; a *= 2; a /= 5 % 3;")));
    let (_, mut diagnostics) = compiler().parse(&sources, file, &[]);
    finalise(&mut diagnostics, true);
    assert_eq!(diagnostics.iter().filter(|diagnostic| diagnostic.is_error()).count(), 5);
}
