//! Methods, references, boxes and counting loops, through Armus.

use crate::support::Language;

static ARMUS: Language = Language(&armus_front::DEFINITION);

const CLASSES: &str = "local clase Caja {
    privada entero n = 5;
    publica cadena nombre = \"c\";
    publica Caja otra;
    publica sumar[entero *x] { x = x + n; }
    publica igualar[Caja c] { n = c.n; }
    publica subir[] entero { sumar[~n]; retornar n; }
}";

#[track_caller]
fn runs(members: &str, body: &str, input: &str, expected: &str) {
    let source =
        format!("{CLASSES}\npublica clase P {{ {members}\npublica principal[] {{ {body} }} }}");
    ARMUS.runs(&source, input, expected);
}

#[track_caller]
fn prints(body: &str, expected: &str) {
    runs("", body, "", expected);
}

#[test]
fn methods_work_on_their_own_object() {
    prints("Caja a, b; a.subir[]; b.igualar[a]; mostrar[b.subir[], a];", "20Caja(10, c, nulo)");
    prints("Caja a; a.otra = a; mostrar[a.otra.otra.subir[], a == a.otra];", "10verdadero");
    runs(
        "privada entero n = 1; privada f[entero n] entero { retornar n; }",
        "mostrar[f[2], n];",
        "",
        "21",
    );
    runs(
        "privada mayor[entero a, entero b] entero { retornar 0; }",
        "mostrar[mayor[1, 2], Sistema.mayor[1, 2]];",
        "",
        "02",
    );
}

#[test]
fn a_reference_is_the_variable_itself() {
    let members = "privada real campo;
        privada dos[entero *a, entero *b] { a = a + 1; b = b * 10; }
        privada pasar[entero *a] { dos[~a, ~a]; }
        privada copia[entero a] entero { pasar[~a]; retornar a; }
        privada ver[real *r] { r = 0.5; mostrar[campo]; }
        privada cambiar[cadena *s, Caja *c] { Caja nueva; nueva.nombre = s; c = nueva; s = \"z\"; }";
    runs(
        members,
        "entero x = 1; pasar[~x]; mostrar[x, \" \", copia[x], \" \", x];",
        "",
        "20 210 20",
    );
    runs(members, "ver[~campo];", "", "0.5");
    runs(members, "cadena s = \"a\"; Caja c; cambiar[~s, ~c]; mostrar[s, c.nombre];", "", "za");
    runs(members, "entero i; para[i = 1, 50, 1] { mostrar[i, \" \"]; pasar[~i]; }", "", "1 21 ");
}

#[test]
fn a_box_remembers_its_class() {
    let setup =
        "Caja c; Arreglo<entero> v; Arreglo<Objeto> todo; todo.agregar[c]; todo.agregar[v];";
    prints(&format!("{setup} v.agregar[1]; mostrar[todo];"), "[Caja(5, c, nulo),[1]]");
    prints(
        &format!(
            "{setup} Caja d = todo.obtener[0]; Objeto o = c; mostrar[d == c, o == todo.obtener[0], o == v];"
        ),
        "verdaderoverdaderofalso",
    );
    prints(&format!("{setup} paraCada[Caja d, «todo»] {{ mostrar[d.nombre]; }}"), "c");
    prints("Arreglo<Objeto> v; v.agregar[v]; Objeto o; mostrar[v, o];", "[[...]]nulo");
}

#[test]
fn items_are_removed_by_index() {
    let setup = "Arreglo<real> v; v.agregar[1]; v.agregar[2]; v.agregar[3];";
    prints(
        &format!("{setup} mostrar[v.quitar[1], v, v.cuantos[]]; «v.quitar[2]»;"),
        "2.0[1.0,3.0]2",
    );
}

#[test]
fn counting_loops_and_cases() {
    prints(
        "entero i; para[i = 5, 1, -2] { mostrar[i]; } para[i = 7, 7, -1] { mostrar[i]; }",
        "5317",
    );
    prints("entero i, n = 3; para[i = 1, n, 1] { n = 0; mostrar[i]; }", "123");
    prints("entero i; para[i = 1, 3, «-1»] { }", "");
    prints("entero i; para[i = 3, 1, «1»] { }", "");
    prints("entero i; para[i = 1, 1, «0»] { }", "");
    prints(
        "probar[2] { caso 1: caso 2: mostrar[2]; caso 3: mostrar[3]; defecto: mostrar[4]; }",
        "2",
    );
}

#[test]
fn the_library() {
    prints(
        "mostrar[decimalBin[10], \" \", decimalBin[0], \" \", decimalBin[-2147483648]];",
        &format!("1010 0 -1{}", "0".repeat(31)),
    );
    prints("entero b = decimalBin[5]; mostrar[b + 1];", "102");
    prints(
        "booleano b = esPar[-4] && !comparar[\"ab\", \"ba\"]; mostrar[b, esPar[3], esPar[2.0] == verdadero];",
        "verdadero0verdadero",
    );
    prints(
        "byte b = 128; mostrar[mayor[b, 1], menor[b, 2.5], modulo[-7, 2], potencia[2, 3], parteEntera[-2.9], absoluto[-1.5]];",
        "1282.5-18-21.5",
    );
    prints("byte b = 128; b = «b + 1»;", "");
    prints("Archivo a; mostrar[«a.leerLinea[]»];", "");
}

#[test]
fn input_goes_into_a_variable() {
    let body = "byte b; real r; caracter c; booleano v; Caja k;
        obtenerEntero[b]; obtenerEntero[r]; obtenerCaracter[c]; obtenerBooleano[v];
        obtenerCadena[k.nombre]; mostrar[b, r, c, v, k.nombre]; «obtenerReal[r]»;";
    runs("", body, "1\n2\nñ\nverdadero\n a b\nx\n", "12.0ñverdadero a b");
}
