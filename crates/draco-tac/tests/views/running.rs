//! The corners in which C could differ from `draco run`. All of these are built with `-O2`.

use std::path::Path;

use draco_pipeline::MemoryFiles;

use crate::support::Built;

/// Runs a program once for each input, and gives the code of each run's error.
fn errors_of(built: &Built, inputs: &[&str]) -> String {
    let errors = inputs.iter().map(|input| built.agrees(input, &[]).error);
    Vec::from_iter(errors.map(|error| error.get(..5).unwrap_or("-").to_owned())).join(" ")
}

#[test]
fn numbers_and_arrays_fail_where_the_machine_does() {
    let built = Built::of(
        "a.dpp",
        r#"estructura Nodo { entero valor; Nodo otro; }
        vacio principal() {
            entero caso = leerEntero(); entero n = leerEntero(); entero menor = -2147483647 - 1;
            entero m[2][3]; Nodo nodo; decimal x = n;
            imprimir("antes");
            si (caso == 1) { imprimir(2147483647 + n); }
            si (caso == 2) { imprimir(menor % n); imprimir(7 / n); imprimir(-7 % 2); }
            si (caso == 3) { imprimir(x * 1000000.0 * 1000000.0); }
            si (caso == 4) { imprimir(m[1][n]); }
            si (caso == 5) { entero v[n]; entero w[2]; w = v; }
            si (caso == 6) { imprimir(nodo.otro.valor); }
            si (caso == 7) { imprimir(x ^ 0.5); }
            si (caso == 8) { imprimir(2 ^ n); }
            si (caso == 9) { caracter c = 'a'; mientras (verdadero) { c++; } }
            si (caso == 10) { imprimir(1 / 2); imprimir(n % 0); }
            si (caso == 11) { imprimir(leerDecimal()); }
        }"#,
    );
    let inputs = [
        "1\n0",
        "1\n1",
        "2\n-1",
        "2\n0",
        "3\n900",
        "3\n-923",
        "4\n2",
        "4\n3",
        "4\n-1",
        "5\n-1",
        "5\n3",
        "6\n0",
        "7\n-4",
        "8\n30",
        "8\n31",
        "8\n-1",
        "9\n0",
        "10\n1",
        "",
        "1.0",
        "2147483648",
        "0x1",
        " +11\u{a0}\r\n0\r\n.5e1",
        "11\n0\ninf",
        "11\n0\n1e15",
        "11\n0\n\n",
    ];
    assert_eq!(
        errors_of(&built, &inputs),
        "- D0602 - D0601 - D0603 - D0607 D0607 D0608 D0610 D0609 D0604 - D0602 D0606 D0605 D0601 \
         D0614 D0613 D0613 D0613 - D0613 D0613 D0614"
    );
}

#[test]
fn lists_and_texts_fail_where_the_machine_does() {
    let built = Built::of(
        "a.acl",
        r#"publica clase A {
            publica principal[entero cual, cadena texto] {
                Arreglo<entero> lista; Objeto algo = lista;
                byte b; real x; caracter c; booleano v; entero i;
                mostrar[texto];
                si[cual == 1] { lista.obtener[0]; }
                si[cual == 2] { A otro = algo; }
                si[cual == 3] { b = cual * 100; }
                si[cual == 4] { para[i = 1, 5, -1] { } }
                si[cual == 5] { obtenerCaracter[c]; obtenerBooleano[v]; obtenerReal[x]; mostrar[c, v, x]; }
                si[cual == 6] { obtenerReal[x]; mostrar[parteEntera[x], absoluto[x], modulo[-7, 2]]; }
                si[cual == 7] { Archivo f; f.abrir[texto]; }
            }
        }"#,
    );
    let error = |input, arguments: &[&str]| built.agrees(input, arguments).error;
    assert_eq!(error("", &["0"]), "D0640 a.acl:2");
    assert_eq!(error("", &["x", ""]), "D0631 a.acl:2");
    assert_eq!(error("", &["99999999999", ""]), "D0602 a.acl:2");
    for (case, code) in [("1", "D0607"), ("2", "D0637"), ("3", "D0602"), ("4", "D0636")] {
        assert!(error("", &[case, "año 🐉"]).starts_with(code));
    }
    for input in [" ñ \nVERDADERO\n-0", " \nfalso\n1e308", "ab", "", "a\nsí", "a\nfalso\n1e999"] {
        error(input, &["5", ""]);
    }
    for input in ["-2147483648.9", "2147483647.9", "2147483648", "-0.5"] {
        error(input, &["6", ""]);
    }
    for path in ["/dev/null", "x/../../a.c", ".", ""] {
        assert!(error("", &["7", path]).starts_with("D0639"));
    }
}

#[test]
fn decimals_print_their_shortest_digits() {
    let built = Built::of("a.td", "real x; mientras que (verdadero) { x = leer(); escribir(x); }");
    let powers = (-1074..1024).step_by(3).map(|power| 2_f64.powf(power.into()));
    let scattered = (1..2000_u64).map(|it| f64::from_bits(it.wrapping_mul(0x9E37_79B9_7F4A_7C15)));
    let ordinary =
        (1..500).flat_map(|it| [1.0 / f64::from(it), f64::from(it) * 0.1, 0.5_f64.powi(it % 60)]);
    let numbers = powers.chain(scattered).chain(ordinary).filter(|it| it.is_finite());
    let input: String = numbers.map(|number| format!("{number}\n")).collect();
    assert!(built.agrees(&input, &[]).output.lines().count() > 4000);
}

#[test]
fn typed_expressions_are_worked_out() {
    let built = Built::of(
        "a.td",
        "texto t; real r; logico v; entero n;
         t = leer(); escribir(t);
         si (t == \"r\") { r = leer(); escribir(r); }
         si (t == \"v\") { v = leer(); escribir(v); }
         si (t == \"n\") { n = leer(); escribir(n); }",
    );
    let deep = "(".repeat(70) + "1" + &")".repeat(70);
    let expressions = [
        " 2+3 * 4 ",
        "10 - 4 - 3",
        "-7 / 2",
        "7 / 2.0",
        "2 ^ 3 ^ 2",
        "-2 ^ 2",
        "2 ^ -1",
        "2.0 ^ -1",
        "(1 + 2) % 2 == 1 && !falso",
        "1 >= 2 || \"a\" > \"b\"",
        "\"ab\" <= \"a\"",
        "1 != 1.0",
        "\"x \" + 1 + 2.0 + verdadero",
        "1 + 2 + \"ñ\"",
        "\"\"",
        "hola",
        "\"a",
        "1 +",
        "1 2",
        "(1",
        "1 / 0",
        "1.0 % 0",
        "2 ^ 99",
        "(-1) ^ 101",
        "3 ^ 39",
        "verdadero + 1",
        "verdadero > falso",
        "!1",
        "inf",
        "1e3",
        "1e-3",
        "5.",
        "99999999999999999999",
        "1 = 1",
        "- - 1",
        "-0.0",
        &deep,
    ];
    for expression in expressions {
        for wanted in ["", "r\n", "v\n", "n\n"] {
            built.agrees(&format!("{wanted}{expression}\n"), &[]);
        }
    }
    assert_eq!(built.agrees("n\n2+3", &[]).output, "n\n5\n");
    assert_eq!(built.run(b"\xEF\xBB\xBFn\r7", &[]).output, "n\n7\n");
    assert_eq!(built.run(b"a\xF1o \x80\r\n", &[]).output, "año €\n");
}

#[test]
fn operands_keep_their_order_and_survive_recursion() {
    let built = Built::of(
        "a.qz",
        r#"int total = 1;
        int[] lista = [1];
        int sumar(int n) { total = total + n; lista.push(n); return total; }
        int fib(int n) { return n < 2 ? n : fib(n - 1) + fib(n - 2); }
        int hondo(int n) { return n == 0 ? 0 : 1 + hondo(n - 1); }
        int inverso(int n) { return 6 / n; }
        void main() {
            int i = 1;
            println(i + i++ * i, " ", total + sumar(2) + total, " ", lista[0] + sumar(3));
            lista[0] = sumar(4) + sumar(5);
            println(lista, fib(15), " ", hondo(1000000));
            switch (total) { case 1: println("no"); case 15: println("sí"); default: println("y"); }
            println("ñandú ß ÿ ǆ".toUppercase().toLowercase(), "abc".subString(1, 9));
            println(inverso#([1, 2]) #* 2147483647);
        }"#,
    );
    assert_eq!(built.agrees("", &[]).error, "D0602 a.qz:14");
}

#[test]
fn a_variable_whose_declaration_is_skipped_shows_nothing_of_an_earlier_call() {
    let source = "Start
        Def Void f(bool b) {
            If (b) { Var int n = 7 }
            Print(n)
        }
        Void Main() {
            f(True)
            f(False)
            Var int v[1]
            v[0] = 9007199254740991
            Print(v[0], v[1])
        }
        Finish";
    let seen = Built::of("a.ome", source).agrees("", &[]);
    assert_eq!((&*seen.output, &*seen.error), ("7\n0\n9007199254740991\n", "D0630 a.ome:11"));
}

#[test]
fn names_and_texts_stay_what_they_are() {
    let source = r#"entero y0 = 1; entero heap = 2; entero t1 = 3;
        entero main() { retornar y0; } entero printf(entero P) { retornar P; }
        entero printf(decimal H) { retornar 5; } entero año() { retornar 6; } entero ano() { retornar 7; }
        vacio principal() { /* ??/ */ imprimir("*/ %d %s /* ??/ \\"); // \
            imprimir(main() + printf(heap) + printf(0.5) + año() + ano() + t1); // ??/
            imprimir("€🐉" + 'ñ' + 1 % 0); }"#;
    let seen = Built::of("*/a\"%s??-.dpp", &format!("{source} // \u{202E}")).agrees("", &[]);
    assert_eq!(seen.output, "*/ %d %s /* ??/ \\\n24\n");
}

#[test]
fn texts_that_share_characters_do_not_change_each_other() {
    let source = r#"void main() {
        String base = "0123456789" ^ 4;
        String a = base & "a"; String b = base & "b"; String c = "c" & base; String d = "d" & base;
        int[] menos = [-1, -1, -1];
        println(a, b, c, d, a.subString(5, 38) & "e", base & base, "f" & c & 1.5 & 'g', menos);
        String s = "";
        for (int i = 0; i < 200000; i++) { s = "(" & s & i % 10 & ")"; }
        println(s.length(), s.subString(199995, 200010));
    }"#;
    assert_eq!(Built::of("a.qz", source).agrees("", &[]).status, 0);
}

#[test]
fn limits_are_errors_and_printing_is_not_one() {
    let files = MemoryFiles::new().with(
        "a.qz",
        r#"int sin_fin(int n) { return sin_fin(n) + 1; }
        void main() {
            int[] lista = [1, 2, 3];
            for (int i = 0; i < 5000; i++) { println("vuelta $i de ", lista, " ", i / 2.0); }
            for (int i = 0; i < 100000; i++) { lista.push(i); }
            sin_fin(0);
        }"#,
    );
    let path = Path::new("a.qz");
    let c = draco_tac::to_c(&files, path, &Default::default(), Default::default()).0.unwrap().text;
    let roomy = Built::new(&files, path, &c, "-O0").agrees("", &[]);
    assert_eq!((roomy.status, &*roomy.error), (4, "D0704 a.qz:1"));

    let declaration = c.lines().find(|line| line.starts_with("double heap[")).unwrap();
    let cramped = c.replace(declaration, "double heap[2000];");
    let cramped = Built::new(&files, path, &cramped, "-O0").run("", &[]);
    assert_eq!((cramped.status, &*cramped.error), (4, "D0702 a.qz:5"));
    assert_eq!(cramped.output, roomy.output);
}
