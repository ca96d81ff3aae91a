//! The habits of PSeInt, C and Java in every language: the fixes keep the meaning, and a program's
//! own names are left alone.

use std::path::Path;

use draco_driver::rewrite::fix;
use draco_driver::{Locale, Options, Recorder, check, run};

use crate::{files, framed, shown, summary};

const EVERY_LANGUAGE: [&str; 6] = ["dpp", "qz", "acl", "ome", "td", "djs"];

fn fixed(extension: &str, source: &str) -> String {
    let name = format!("a.{extension}");
    let mended = fix(&files(&[(&name, source)]), Path::new(&name), &Options::default());
    mended.map_or(source.to_owned(), |mended| String::from_utf8(mended.bytes).unwrap())
}

/// Once mended, `source` has no diagnostic, and prints `expected` from the input 7 and `Ana`.
#[track_caller]
fn assert_prints(extensions: &[&str], source: &str, expected: &str) {
    for extension in extensions {
        let (name, mended) = (format!("a.{extension}"), fixed(extension, source));
        let mut console = Recorder::with_input("7\nAna\n");
        let outcome = run(&files(&[(&name, &mended)]), &name, &Options::default(), &mut console);
        assert_eq!(shown(&outcome), "", "{mended}");
        assert_eq!(console.output(), expected, "{mended}");
    }
}

fn algorithm(statements: &str) -> String {
    format!("Algoritmo prueba\nDefinir i, n Como Entero\n{statements}\nFinAlgoritmo\n")
}

#[test]
fn conditions_and_while_loops() {
    let source = algorithm(
        "n <- 2\ni <- 0\nMientras i < 3 Hacer\nSi i = n O i < 0 Entonces\nEscribir 'dos'\nSiNo\nSi i <> 0 Y n > 0 Entonces\nEscribir i * 10\nFin Si\nFinSi\ni <- i + 1\nFinMientras",
    );
    assert_prints(&EVERY_LANGUAGE, &source, "10\ndos\n");
}

#[test]
fn values_are_printed_one_after_another() {
    let source = algorithm("i <- 1\nn <- 7 mod 4\nEscribir i, n, \" \", n - i, n + 1");
    assert_prints(&["dpp", "qz", "acl", "td", "djs"], &source, "13 24\n");
    let source = algorithm("i <- 1\nn <- 2\nEscribir i Sin Saltar\nEscribir Sin Saltar n, n");
    assert_prints(&["dpp", "qz", "acl"], &source, "122");
}

#[test]
fn each_variable_is_read_by_its_type() {
    let source =
        algorithm("Definir s Como Caracter\nLeer n, s\ni <- n + 1\nEscribir i\nEscribir s");
    assert_prints(&["dpp", "acl", "ome", "td"], &source, "8\nAna\n");
    let statements = "entero v[1]; cadena s;\ncin >> v[0] >> s;\ncout << v[0] + 1 << s << endl;";
    assert_prints(&["dpp"], &framed("dpp", statements), "8Ana\n");
    let statements = "int n = new Scanner(System.in).nextInt(); imprimir(n);";
    assert!(fixed("dpp", &framed("dpp", statements)).contains("new Scanner"));
    let statements = "Scanner t = new Scanner(System.in); imprimir(t.nextInt() + t.nextLine());";
    assert_prints(&["dpp"], &framed("dpp", statements), "7Ana\n");
}

#[test]
fn loops_that_count_or_test_last() {
    let source = algorithm(
        "n <- 5\nPara i <- 1 Hasta n Con Paso 2 Hacer\nEscribir i\nFinPara\nPara k = 2 hasta 1\nEscribir k\nFinPara\nRepetir\nn <- n + 1\nHasta Que n > 0\nHacer\nn <- n + 1\nMientras Que n < 8\nEscribir n",
    );
    assert_prints(&["dpp", "qz", "acl", "djs"], &source, "1\n3\n5\n2\n1\n8\n");
}

#[test]
fn no_case_goes_on_into_the_next() {
    let source = algorithm(
        "n <- 1\nPara i <- n Hasta 3 Hacer\nSegun i Hacer\n1:\nEscribir \"a\"\n2:\nEscribir \"b\"\nDe Otro Modo:\nEscribir \"c\"\nFinSegun\nFinPara",
    );
    assert_prints(&["dpp", "qz", "acl"], &source, "a\nb\nc\n");
}

#[test]
fn what_could_change_the_meaning_is_one_error_and_is_left() {
    for (extension, statements, help) in [
        ("dpp", "Dimension v[3]; v[1] = 2;", "indices start at 0"),
        ("dpp", "Leer x;", "x = leerEntero();"),
        ("dpp", "entero i, k = 2; para i = 1 hasta 9 paso k { }", "i = i + k"),
        ("dpp", "entero i; repetir { continuar; } hasta que (i > 0);", "detener"),
        ("dpp", "Escribir /* a */ 1;", "imprimir(1);"),
        ("dpp", "imprimir(Subcadena(\"ab\", 1, 1));", "counts from 0"),
        ("dpp", "imprimir(7 div 2);", "cociente(a, b)"),
        ("dpp", "entero a; imprimir(a =! 2);", "`<>`"),
        ("dpp", "entero a; si (a = ! 2) { }", "`<>`"),
        ("dpp", "!vacio f(entero& a) { a = 1; }", "retornar a"),
        ("dpp", "!vacio f(entero &v[]) { v[0] = 1; }", "always shared"),
        ("dpp", "entero a; booleano b = a =! 2;", "`<>`"),
        ("dpp", "imprimir(\"a\".split(\" \"));", "split(x)"),
        ("dpp", "cadena s = hola que tal;", "\"hola que tal\""),
        ("qz", "int a; if (a =! 2) { }", "`!=`"),
        ("qz", "int a; Leer a;", "reads no input"),
        ("qz", "int a; println(\"a\" a);", "put `,`"),
        ("acl", "entero a; si[a =! 2] { }", "`<>`"),
        ("acl", "mostrar[2 ^ 3];", "potencia[a, b]"),
        ("ome", "Var int a\nIf (a =! 2) { }", "`!=`"),
        ("ome", "Print(7 mod 2)", "a = a - b"),
        ("ome", "Escribir 1, 2", "Print(1, 2)"),
        (
            "td",
            "entero i;\nPara i <- 1 Hasta 3 Hacer\nescribir(i);\nFinPara",
            "mientras que (i <= 3)",
        ),
        ("td", "entero i;\nRepetir\ni = i + 1;\nHasta Que i > 3", "mientras que"),
        ("td", "entero i; switch (i) { case 1: escribir(1); }", "sino si"),
        ("djs", "var a :=: 1; if (a =! 2) { }", "`!=`"),
    ] {
        let (name, source) = (format!("a.{extension}"), framed(extension, statements));
        let outcome = check(&files(&[(&name, &source)]), [&name], &Options::default());
        let errors: Vec<_> = outcome.diagnostics().iter().filter(|it| it.is_error()).collect();
        let [error] = errors[..] else { panic!("{}", shown(&outcome)) };
        assert!(
            error.help().is_some_and(|it| it.get(Locale::English).contains(help)),
            "{}",
            shown(&outcome)
        );
        assert_eq!(fixed(extension, &source), source);
    }
}

#[test]
fn the_same_words_stay_usable_as_names() {
    for (name, source) in [
        (
            "a.dpp",
            "estructura Proceso { entero finsi; } estructura no { entero y; }
             vacio leer(entero mod) { } vacio Escribir(no o) { } Proceso y (entero hasta) { Proceso p; retornar p; }
             vacio principal() {
                 Proceso fin; no o; entero entonces = 1, div, mostrar; booleano b;
                 leer(div);
                 Escribir(o);
                 mostrar = y(entonces).finsi + fin.finsi;
                 b =! b;
                 selecciona (div) { caso div: mostrar++; }
                 para (b =! b; div <-1; div++) { }
             }",
        ),
        ("a.qz", "void y(int si) { } int[] o = [1]; int a, mod;\nif (a > 0) y(1);\nfor x in o y (x);\nif (a > 0) while (a > 0) { a--; }\nfor para in [1, 2] { println(para & mod); }"),
        (
            "a.acl",
            "publica clase A { publica leer[entero *n] { } publica principal[] {
                 entero hasta = 3, i; booleano b;
                 leer[~i];
                 para[i = 0, hasta, 1] { mostrar[i]; }
                 si[b, b =! b, b =! b];
                 si[b,
                    mostrar[1],
                    mostrar[2]
                 ];
                 detener[];
             }
             detener[] { } }",
        ),
        ("a.td", "entero leerlo = 1, hacer, para;\npara = leerlo;\nrepetir\n(para) veces { hacer = para; }\nescribir(hacer);"),
        ("a.djs", "var ESCRIBIR :=: 1, no :=: 2;\nescribir :=: no - 1;\nif (no > 1) { Print(escribir); } if not { }"),
    ] {
        let outcome = check(&files(&[(name, source)]), [name], &Options::default());
        let errors = summary(&outcome).into_iter().filter(|it| it.starts_with("error"));
        assert_eq!(errors.count(), 0, "{}", shown(&outcome));
    }
}

#[test]
fn a_program_that_is_cut_short_or_lacks_a_word_needs_fixing_only_once() {
    for source in [include_str!("habits/pseint.dpp"), include_str!("habits/biblioteca.dpp")] {
        let ends: Vec<_> = source.match_indices([' ', '\n', '(', '.']).map(|(at, _)| at).collect();
        let words = ends.array_windows().filter(|[start, end]| end - start > 1);
        for (&[start, end], extension) in words.zip(EVERY_LANGUAGE.iter().cycle()) {
            for broken in [&source[..end], &[&source[..start], &source[end..]].concat()] {
                let once = fixed(extension, broken);
                assert_eq!(fixed(extension, &once), once);
            }
        }
    }
}

#[test]
fn a_loop_without_its_count_is_not_given_its_last_word_for_ever() {
    assert_eq!(fixed("td", "repetir 3 { }"), "repetir 3 veces { }");
}

#[test]
fn a_capital_main_starts_a_quetzal_program_unless_it_is_called() {
    for (source, printed, warnings) in [
        ("void Main() { print(1); }", "1", 1),
        ("void Main() { print(1); } Main();", "1", 0),
        ("void Main() { print(1); } void main() { print(2); }", "2", 0),
    ] {
        let (output, outcome) = crate::run_first(&[("a.qz", source)], &Options::default());
        assert_eq!((output.as_str(), summary(&outcome).len()), (printed, warnings), "{source}");
    }
}
