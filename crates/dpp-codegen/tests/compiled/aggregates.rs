//! Arrays and structures.

use crate::support::{body_prints, fail, prints};

#[test]
fn arrays_copy_on_assignment_and_are_shared_by_calls() {
    prints(
        "vacio poner(entero v[], entero x) { v[0] = x; }
         vacio llenar(entero[] v) { v = {7, 8}; }
         entero[] mismo(entero v[2]) { retornar v; }
         principal() {
             entero n = 2, a[n], m[2][n];
             a = {1, 2};
             entero b[2] = a, c[] = mismo(a);
             poner(mismo(a), 9);
             m[0] = a; llenar(m[1]); a = {a[1], a[0]};
             imprimir(\"\" + a[0] + a[1] + b[0] + c[0] + m[0][0] + m[1][1]);
         }",
        "291198",
    );
}

#[test]
fn arrays_of_any_rank_and_type() {
    body_prints(
        "caracter c[2][2][2] = {{{'a', 'b'}, {'c', 'd'}}, {{'e', 'ñ'}, {'g', 104}}};
         decimal d[][] = {{1, 2.5, 3}, {4, 5, 6}};
         cadena s[2][3]; s[1][2] += \"x\";
         entero nada[0][4], tampoco[] = {};
         imprimir(\"\" + c[1][0][1] + c[1][1][1] + d[1][0] + longitud(d) + longitud(d[0]) + s[0][0] + s[1][2]);
         imprimir(longitud(nada) + longitud(tampoco));",
        "ñh4.023x 0",
    );
}

#[test]
fn a_declaration_in_a_loop_starts_afresh() {
    prints(
        "estructura P { entero x; }
         principal() { para (entero i = 0; i < 2; i++) {
             entero n, v[1]; cadena s; P p;
             n++; v[0]++; s += \"a\"; p.x++;
             imprimir(s + n + v[0] + p.x);
         } }",
        "a111 a111",
    );
}

#[test]
fn structures_are_references_with_members_of_their_own() {
    prints(
        "entero serie;
         entero siguiente() { serie++; retornar serie; }
         estructura Vacia {}
         estructura Pieza { entero id = siguiente(), doble = id * 2, huecos[id]; cadena nombre; }
         estructura Caja { Pieza tapa; Pieza piezas[2][2]; }
         Pieza misma(Pieza p) { retornar p; }
         principal() {
             Caja a; Caja b = a; Vacia v, w;
             misma(b.tapa).nombre = \"t\";
             Pieza dos[2] = {a.tapa, nulo}, copia[2] = dos;
             imprimir(a.tapa.nombre + a.piezas[1][0].id + a.piezas[1][1].doble + longitud(a.piezas[0][1].huecos) + serie);
             imprimir(copia[0] == a.tapa && a.tapa <> a.piezas[0][0] && v <> w && v <> nulo);
         }",
        "t41035 verdadero",
    );
}

#[test]
fn a_member_that_would_recurse_starts_as_null() {
    prints(
        "estructura Lista { Nodo cabeza; }
         estructura Nodo { Nodo sig; Nodo hijos[2]; }
         estructura A { B b; } estructura B { C c[1]; } estructura C { A a; Nodo n; }
         estructura Casa { Dueno dueno; } estructura Dueno { Casa casa = nulo; }
         principal() {
             Lista l; A a; B b; C c; Casa casa;
             imprimir(l.cabeza <> nulo && l.cabeza.sig == nulo && l.cabeza.hijos[1] == nulo);
             imprimir(a.b == nulo && b.c[0] == nulo && c.a == nulo && c.n <> nulo);
             imprimir(casa.dueno <> nulo);
         }",
        "verdadero verdadero verdadero",
    );
}

#[test]
fn a_linked_list_survives_collection() {
    prints(
        "estructura Nodo { cadena texto; Nodo sig; }
         Nodo cabeza = nulo;
         Nodo unir(cadena texto, Nodo sig) { Nodo n; n.texto = texto; n.sig = sig; retornar n; }
         principal() {
             para (entero i = 0; i < 3; i++) { cabeza = unir(\"a\" + i, unir(\"b\" + i, cabeza)); }
             para (Nodo n = cabeza; n <> nulo; n = n.sig) { imprimir(n.texto); }
         }",
        "a2 b2 a1 b1 a0 b0",
    );
}

#[test]
fn accesses_are_checked() {
    fail(&[
        "entero m[3][3]; «m[0][3]» = 1;",
        "entero v[3]; imprimir(«v[-1]»);",
        "entero m[1][1]; imprimir(longitud(«m[1]»));",
        "entero n = -1, «v[n]»;",
        "entero n = 3, v[n]; «v = {1, 2};»",
        "entero n = 1, «v[n] = {1, 2}»;",
        "entero n = 2, a[n][3], b[3][n]; «a = b;»",
        "N n; imprimir(«n.sig.x»);",
        "N n = nulo; «n.x»++;",
    ]);
}
