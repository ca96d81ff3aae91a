//! Quetzal, Armus, Omedetou and TestDesk: fixes, limits and pages.

use std::path::Path;

use draco_driver::rewrite::fix;
use draco_driver::{Options, Outcome, Status, check, compile};
use draco_syntax::limits::{MAX_CHAIN, MAX_HOLE, MAX_NESTING};

use crate::{files, run_first, shown};

macro_rules! programs {
    ($($path:literal),* $(,)?) => {
        [$(($path, include_str!(concat!("../../../../testdata/", $path)))),*]
    };
}

/// Programs without errors, which between them use every construct.
const PROGRAMS: [(&str, &str); 13] = programs![
    "quetzal/control.qz",
    "quetzal/structs.qz",
    "quetzal/functions.qz",
    "quetzal/sorts.qz",
    "armus/control.acl",
    "armus/stack.acl",
    "armus/sorted_objects.acl",
    "armus/manual.acl",
    "omedetou/manual.ome",
    "omedetou/sort_and_stack.ome",
    "omedetou/functions.ome",
    "testdesk/statements.td",
    "testdesk/primes.td",
];

fn checked(name: &str, source: &str) -> Outcome {
    check(&files(&[(name, source)]), [name], &Options::default())
}

fn errors(outcome: &Outcome) -> Vec<&'static str> {
    outcome.diagnostics().iter().filter(|it| it.is_error()).map(|it| it.code().id()).collect()
}

fn fixed(name: &str, source: &str) -> String {
    let mended = fix(&files(&[(name, source)]), Path::new(name), &Options::default());
    mended.map_or(source.to_owned(), |mended| String::from_utf8(mended.bytes).unwrap())
}

#[test]
fn every_semicolon_that_ends_a_line_is_put_back() {
    for (name, program) in PROGRAMS {
        // Neither the `;` after a struct nor the one that is the body of a `para` ends a statement.
        let kept = program.replace("};\n", "}@\n").replace("i = i + 1];", "i = i + 1]@");
        let broken = kept.replace(";\n", "\n").replace('@', ";");
        assert_eq!(fixed(name, &broken), program);
    }
}

#[test]
fn habits_from_other_languages_are_mended() {
    for (name, wrong, right) in [
        (
            "a.qz",
            "float[] v = {1, 2}; If (v[0] <> 1) ++v[1];",
            "double[] v = [1, 2]; if (v[0] != 1) v[1]++;",
        ),
        (
            "a.acl",
            "class A { public int f(int n) { if (true) { n--; return n % 3 % 2; } } publica principal() { mostrar(f(1)) } }",
            "publica clase A { publica f[entero n] entero { si [verdadero] { n = n - 1; retornar modulo[modulo[n, 3], 2]; } } publica principal[] { mostrar[f[1]]; } }",
        ),
        (
            "a.ome",
            "void Main() {\n    int n = 1;\n    while (n < 2 && true) { n++ }\n    print('a')\n}\n",
            "Start\nVoid Main() {\n    Var int n = 1\n    While (n < 2 & True) { n = n + 1 }\n    Print(\"a\")\n}\nFinish\n",
        ),
        (
            "a.td",
            "int n; mientras (n < 1) { n++; } repetir (2) { imprimir('a'); }",
            "entero n; mientras que (n < 1) { n = n + 1; } repetir (2) veces { escribir(\"a\"); }",
        ),
    ] {
        assert_eq!(fixed(name, wrong), right);
    }
}

#[test]
fn a_name_of_the_program_is_no_habit() {
    for (name, source) in [
        ("a.acl", "publica clase A { publica f[] Objeto { Objeto objeto; retornar objeto; } }"),
        ("a.ome", "Start\n<Class> main { }\nVar int finish\nVar main m\nFinish"),
        ("a.qz", "struct Case { int bool } int float = 1; Case For; println(float, For == null);"),
        (
            "a.td",
            "entero decimal, Real, que; texto cadena; escribir(cadena + decimal + Real + que);",
        ),
        (
            "a.ome",
            "Start Var int start\nDef Void print(int read) { Print(read, start) }\nMain() { print(1) } Finish",
        ),
        (
            "a.acl",
            "publica clase Real { publica principal[] { Real r; r.for[]; } publica for[] { } }",
        ),
    ] {
        let outcome = checked(name, source);
        assert_eq!(errors(&outcome), [""; 0], "{}", shown(&outcome));
    }
}

/// A program in which `statements` follow the declaration of the whole number `a`.
fn around(name: &str, statements: &str) -> String {
    match name {
        "a.qz" => format!("int a; {statements}"),
        "a.td" => format!("entero a; {statements}"),
        "a.ome" => format!("Start\nVoid Main() {{ Var int a\n{statements}\n}}\nFinish"),
        _ => format!("publica clase A {{ publica principal[] {{ entero a; {statements} }} }}"),
    }
}

fn chains(links: usize) -> Vec<(&'static str, String)> {
    let sum = format!("a = {}1;", "1 + ".repeat(links));
    let signs = format!("a = {}a;", "- ".repeat(links));
    let mut all: Vec<_> = ["a.qz", "a.td", "a.ome", "a.acl"]
        .into_iter()
        .flat_map(|name| [(name, sum.clone()), (name, signs.clone())])
        .collect();
    all.extend([
        ("a.qz", format!("println(\"a\"{});", ".toUppercase()".repeat(links))),
        ("a.qz", format!("println({}[1]);", "# ".repeat(links))),
        ("a.qz", format!("println([1]{});", " #+ 1".repeat(links))),
        ("a.qz", format!("if (true) a++;{}", " else if (true) a++;".repeat(links))),
    ]);
    all
}

fn nests(depth: usize) -> Vec<(&'static str, String)> {
    let nest = |open: &str, inside, close: &str| open.repeat(depth) + inside + &close.repeat(depth);
    vec![
        ("a.qz", nest("if (true) ", "a++;", "")),
        ("a.qz", nest("do ", "a++;", " while (false);")),
        ("a.qz", nest("for x in \"a\" { ", "", "}")),
        ("a.qz", format!("a = {};", nest("toInt(", "1", ")"))),
        ("a.td", nest("repetir (1) veces {", "", "}")),
        ("a.ome", nest("If (True) {", "", "}")),
        ("a.acl", format!("a = {};", nest("si[a < 1, 1, ", "1", "]"))),
        ("a.acl", nest("para[a = 1, 1, 1] {", "", "}")),
    ]
}

#[test]
fn programs_just_within_the_limits_run() {
    for (name, statements) in [chains(MAX_CHAIN - 8), nests(MAX_NESTING - 4)].concat() {
        let outcome = run_first(&[(name, &around(name, &statements))], &Options::default()).1;
        assert_eq!(outcome.status(), Status::Done, "{statements:.40}: {:?}", errors(&outcome));
    }
}

#[test]
fn a_program_past_a_limit_has_one_error() {
    let long = [
        ("a.qz", format!("println(\"$a{}\");", ".b".repeat(20_000))),
        ("a.qz", format!("int{} v;", "[]".repeat(20_000))),
        ("a.acl", format!("{}entero v;", "Arreglo<".repeat(20_000))),
    ];
    let hole = vec![("a.qz", format!("println(\"$({}a)\");", " ".repeat(MAX_HOLE)))];
    let chains = [&chains(20_000)[..], &long].concat();
    for (code, cases) in [("D0208", chains), ("D0207", nests(5_000)), ("D0120", hole)] {
        for (name, statements) in cases {
            let outcome = checked(name, &around(name, &statements));
            assert_eq!(errors(&outcome), [code], "{name}: {statements:.40}");
        }
    }
}

#[test]
fn a_page_runs_the_compiled_code_of_each() {
    let sources = programs![
        "quetzal/lib/suma.qz",
        "armus/lib/Suma.acl",
        "omedetou/lib/suma.ome",
        "testdesk/lib/suma.td"
    ];
    let printed = sources.map(|(name, source)| {
        let program = compile(&files(&[(name, source)]), name, &Options::default()).0.unwrap();
        let page = "RunMultDasm('suma.dasm', 'suma.dasm');";
        let contents = [("a.djs", page), ("suma.dasm", &program.to_dasm().unwrap())];
        run_first(&contents, &Options::default()).0
    });
    let once = ["Quetzal: 6\n", "Armus: 6\n", "Omedetou:\n6\n", "TestDesk: 6\n"];
    assert_eq!(printed, once.map(|line| line.repeat(2)));
}
