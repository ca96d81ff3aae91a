//! What the rules of the other languages turn on: its messages, in their words, and its symbols.

use std::fmt::Write;

use draco_diagnostics::Locale;

use crate::support::check_files;
use crate::symbols::table;

type Files = &'static [(&'static str, &'static str)];

pub(crate) const WRONG: [Files; 4] = [QUETZAL, ARMUS, OMEDETOU, TESTDESK];

const QUETZAL: Files = &[(
    "a.qz",
    r#"struct P { int x, String s };
println(tarde);
int tarde = 1;
return;
void main() {
    String mascotas = ["perro", 2];
    int[] v = [1.5];
    int n = v;
    P p = P(1);
    p = P("a", "b");
    println(P, #n, n[1:2], n #* 2, println#(v), v #- "a");
    for x in p { }
    v.pus(1);
    v.push("a");
    n.length();
    println(v.length, "a" + 1, 2 ^ "a", String(null), v.pop().x);
    v.length() = 0;
    String s = 1;
}"#,
)];

const ARMUS: Files = &[
    (
        "a.acl",
        r#"incluir "b.acl";
publica clase A {
    privada doblar[entero *n] { retornar; }
    privada nada[] entero { }
    publica principal[Cuenta c] {
        entero n; real r; byte b = 200;
        Oculta oculta; Objeto o = 1;
        c.total = c.secreto[];
        c.abonr[1];
        c.abonar[~n];
        doblar[n]; doblar[~r]; doblar[~3];
        obtenerEntero[n + 1]; obtenerReal[n];
        mostrar[]; Sistema.mayor["a", 1]; abonar[1]; Cuenta.abonar[1];
        o.abonar[1];
        n = r;
        n = si[n, 1, "a" + "b"];
        para[r = 1, 2, 1] { }
        para[n = 1, 2.5, 1] { }
        para[r = 0, r < 1, r = r + 0.5] { }
        Arreglo<Arreglo<cadena>> m;
        paraCada[cadena s, m] { }
        romper;
    }
}"#,
    ),
    (
        "b.acl",
        "local clase Oculta { }
publica clase Cuenta {
    privada entero total;
    privada secreto[] entero { retornar 1; }
    publica abonar[entero x] { }
}",
    ),
];

const OMEDETOU: Files = &[(
    "a.ome",
    r#"Start
<Class> pato {
    Var int edad
}
Def Void f(int a, int a) {
}
Def int f(float b) {
    Return 1
}
Def Void g(float b) {
}
Void Main() {
    Var int v[3]
    Var pato p
    If (1 & True) {
        Var pato p
    }
    Var gato michi
    Var float x = 1
    Print(g(1.0), pato, p.peso, x.edad, v, "a" + 1)
    g(1)
    g()
    Read(v)
    Var int grande = 9007199254740992
    v[4 / 2] = x:size
}
Finish"#,
)];

const TESTDESK: Files = &[(
    "a.td",
    r#"antes = 1;
entero antes, n = 2.5;
si (n) { real n; }
repetir (1.5) veces { }
logico l = verdad;
escribir(n, l);
escribir(l + 1);"#,
)];

fn transcript(files: Files, locale: Locale) -> String {
    let mut text = String::new();
    files.iter().for_each(|(_, source)| writeln!(text, "{source}\n").unwrap());
    text + &check_files(files, false).rendered(locale)
}

#[test]
fn messages_use_the_words_of_their_language() {
    for files in WRONG {
        let (_, extension) = files[0].0.split_once('.').unwrap();
        insta::assert_snapshot!(extension, transcript(files, Locale::English));
    }
}

#[test]
fn in_spanish() {
    insta::assert_snapshot!(transcript(ARMUS, Locale::Spanish));
}

#[test]
fn symbols_of_classes() {
    let source = "publica clase A {
    privada Arreglo<A> hijos;
    privada poner[entero *n, real r] { n = hijos.cuantos[]; }
    publica principal[] {
        entero k;
        paraCada[A h, hijos] { h.poner[~k, 1]; }
        Sistema.mostrar[k];
    }
}";
    insta::assert_snapshot!(table(source, &check_files(&[("a.acl", source)], false)));
}

#[test]
fn symbols_of_the_top_level() {
    let source = "struct P { int x };
P P = P(1);
for n in [1] { println(\"$P.x $(n)\"); }
int m = [[P.x]];
m.pop();";
    insta::assert_snapshot!(table(source, &check_files(&[("a.qz", source)], false)));
}

#[test]
fn each_file_may_have_its_own_private_class_of_one_name() {
    let main = "incluir \"b.acl\"; local clase N { publica entero a; }
        publica clase A { publica principal[] { N n; B b; mostrar[n.a, b.n.b]; } }";
    let other = "local clase N { publica entero b; } publica clase B { publica N n; }";
    assert!(check_files(&[("a.acl", main), ("b.acl", other)], false).codes().is_empty());
    let twice = [("a.acl", "incluir \"b.acl\"; publica clase B { }"), ("b.acl", other)];
    assert_eq!(check_files(&twice, false).codes(), ["D0305"]);
}

#[test]
fn lists_nest_only_so_deep() {
    let nested = |depth: usize| format!("println({}1{});", "[".repeat(depth), "]".repeat(depth));
    assert!(check_files(&[("a.qz", &nested(32))], false).codes().is_empty());
    assert_eq!(check_files(&[("a.qz", &nested(40))], false).codes(), ["D0325"]);
}

#[test]
fn a_loop_that_tests_last_runs_at_least_once() {
    let codes = |body: &str| {
        let source = format!("int f(boolean c) {{ do {{ {body} }} while (c); }}");
        check_files(&[("a.qz", &source)], false).codes()
    };
    assert!(codes("return 1;").is_empty());
    assert_eq!(codes("switch (1) { case 1: continue; } return 1;"), ["D0364"]);
}
