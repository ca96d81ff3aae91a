//! What each language's constructs become.

use draco_diagnostics::Locale;
use draco_trees::tree::Kind;

use crate::support::tree;

const PROGRAMS: &[(&str, &str)] = &[
    (
        "a.dpp",
        r#"importar("lib\b.dpp");
estructura P { entero x; }
entero[] f(P p, decimal m[2][]) { retornar nulo; }
principal() {
    entero v[] = {1, (/* uno */ -2)}, n;
    para (n = 0; !n <> 3; n++) {
        si (p.x > 1.50) { detener; } sino si (verdadero) { continuar; } sino { v[0] += 1; }
    }
    selecciona (n) { caso 'a': defecto: imprimir(n ? "sí\n" : -n); }
}"#,
    ),
    (
        "a.djs",
        "var a :=: 1, b;
FOR (b $* c *$ := 'x'; TRUE; ++a) { Smash; }
if (-a ^ 2 != 0) { Print(a--); } elif (a) { {} } if not { RunDasm('lib\\a.dasm'); }
while (a) {}",
    ),
    (
        "a.qz",
        r#"void main() {
    struct P { int[][] m }
    for x in #a[begin:2] println("x: $x $(x & 1)");
    do { a = sin#(a) #* int.parse(s.trim()); } while ([] != null);
}"#,
    ),
    (
        "a.acl",
        "local clase A {
    privada f[entero *n] Arreglo< entero > { si[n > #FF, f[~n], n = si[n, 1, 2]]; }
    publica real r;
    publica principal[] {
        para[entero i = 1, 9, 2] {}
        paraCada[Objeto o, lista] {}
    }
}",
    ),
    (
        "a.ome",
        "Start
<Class> pato { Var int v[3] }
Void Main() {
    Read(p.v[0])
    While (p.v:size > 1 & True) { Print(1) }
}
Finish",
    ),
    ("a.td", "lógico a = leer( );\nrepetir ( 2 ) veces { a = a + ; }\n) 3 3;"),
];

#[test]
fn each_language_keeps_its_spelling() {
    let shown = PROGRAMS.iter().map(|&(name, source)| {
        format!("{source}\n\n{}", tree(name, source).unwrap().to_text(Locale::English))
    });
    insta::assert_snapshot!(shown.collect::<Vec<_>>().join("\n"));
}

#[test]
fn those_programs_have_every_kind_of_node() {
    let trees = PROGRAMS.iter().map(|&(name, source)| tree(name, source).unwrap());
    let found: Vec<_> = trees.flat_map(|tree| tree.nodes).map(|node| node.kind).collect();
    let missing: Vec<_> = Kind::ALL.iter().filter(|kind| !found.contains(kind)).collect();
    assert!(missing.is_empty(), "{missing:?}");
}

#[test]
fn the_docs_list_every_kind_and_role() {
    let docs = include_str!("../../../../docs/trees.md");
    let roles = draco_trees::tree::Role::ALL.iter().map(|role| role.key());
    for key in Kind::ALL.iter().map(|kind| kind.key()).chain(roles) {
        assert!(docs.contains(&format!("`{key}`")), "docs/trees.md lacks {key}");
    }
}
