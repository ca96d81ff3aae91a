//! What the style looks like.

use draco_format::Syntax::{self, Dasm, Dpp, DracoScript};

use crate::soundness::format;

const DPP: &str = r#"importar("b.dpp");
// Una lista.
estructura Nodo {
    entero valor = -1, pesos[3]; // tres
    Nodo sig;
};

entero tabla[][] = {
    {1, -2},

    {3, 4} // la última
};

entero[] f(entero[] a, decimal m[][]) {}
vacio principal() {
    para (entero i = 0; i < 9; i++) {
        si (!(i % 2 == 0) && !!b) {
            continuar;
        } sino si (- -i > 2 ^ -a[i - 1].x--) {
            retornar (i > 0 ? entero(1.5) : -1);
        } sino {
            // nada
        }
    }
    para (;;) {}

    selecciona (caso) {
        caso -1:
        caso (b ? 1 : 2):
            caso = 3;
            detener;
        // lo demás
        defecto: {
            selecciona(/* uno */ 1);
        }
    }
    cadena(1, 2, color, "a  b" +
        f(x,
            y));
}
"#;

const SCRIPT: &str = r#"$* Una
   página. *$
VAR a :=: 1, b :: -a;
For (var i = 0; i < 3; ++i) {
    if (a != +b) {
        Print(a++ + ++b)
        (a)++;
    } elif (!True) {
        Smash;
    } if not {
        RunMultDasm('a\b.dasm') $$ sin punto y coma
    }
    if (a < b) {}
}
"#;

const DASM: &str = r#"// Cuenta.
"%d"
5
Call add                    // sin signo

Function $add
    /* uno */
    Get_local 0
otra:
    BR_IF /* atrás */ $otra
$fin
End
"#;

#[track_caller]
fn assert_formats(syntax: Syntax, cases: &[(&str, &str)]) {
    for (source, expected) in cases {
        assert_eq!(format(source, syntax).unwrap(), *expected, "{source}");
        assert_eq!(format(expected, syntax).unwrap(), *expected);
    }
}

pub(crate) const SAMPLES: [(&str, Syntax); 3] = [(DPP, Dpp), (SCRIPT, DracoScript), (DASM, Dasm)];

#[test]
fn indentation_and_blank_lines_are_restored() {
    for (sample, syntax) in SAMPLES {
        let lines = sample.lines().map(|line| match line.contains("página") {
            true => line.to_owned(),
            false if line.is_empty() => "\n \n".to_owned(),
            false => format!("\t{}", line.trim_start()),
        });
        assert_formats(syntax, &[(&lines.collect::<Vec<_>>().join("\n"), sample)]);
    }
}

#[test]
fn statements_and_braces_get_their_own_places() {
    assert_formats(
        Dpp,
        &[
            (
                "vacio f ( )\n{\n\nsi(a){x=-1;y ++ ;}\nsino\n{ }\n\n}",
                "vacio f() {\n    si (a) {\n        x = -1;\n        y++;\n    } sino {}\n}\n",
            ),
            ("entero\nv [ 2 ]={ 1,2\n}\n;", "entero v[2] = {1, 2};\n"),
            ("principal() // aquí  \n{ }", "principal() // aquí\n{}\n"),
        ],
    );
    assert_formats(
        DracoScript,
        &[("if(a){}\nif\nnot{}if(b){}", "if (a) {} if not {}\nif (b) {}\n")],
    );
    assert_formats(
        Dasm,
        &[("Function f 1 2 Add Br\n$x End", "Function f\n    1\n    2\n    Add\n    Br $x\nEnd\n")],
    );
}

#[test]
fn a_file_needs_no_code() {
    for (syntax, comment) in [(Dpp, "// a"), (DracoScript, "$$ a"), (Dasm, "// a")] {
        let (spread, tidy) =
            (format!("\n  {comment}\n\n\n{comment}"), format!("{comment}\n\n{comment}\n"));
        assert_formats(syntax, &[("", ""), (" \n\n", ""), (&spread, &tidy)]);
    }
}

#[test]
fn only_lexical_and_syntax_errors_are_an_obstacle() {
    for (source, syntax, codes) in [
        ("principal() { x = 1 }", Dpp, &["D0202"][..]),
        ("principal() { if (x) { } }", Dpp, &["D0220"]),
        ("principal() { nadie(1 != “a”); }", Dpp, &[]),
        ("Print(1); // uno", DracoScript, &["D0402"]),
        ("Print(nadie)", DracoScript, &[]),
        ("1 ? 2", Dasm, &["D0501"]),
        ("// DASM format 9999\n1 ? 2", Dasm, &["D0524"]),
        ("Br $nadie", Dasm, &[]),
    ] {
        let errors = format(source, syntax).err().unwrap_or_default();
        assert_eq!(errors.iter().map(|it| it.code().id()).collect::<Vec<_>>(), codes, "{source}");
    }
}

#[test]
fn the_deepest_and_the_longest_are_no_trouble() {
    let deep = format!("principal() {}{}", "{".repeat(250), "}".repeat(250));
    assert_eq!(format(&deep, Dpp).unwrap().lines().count(), 499);
    let long = format!("entero v[] = {{{}0}};", "1, /* uno */ ".repeat(100_000));
    assert_eq!(format(&long, Dpp).unwrap(), long + "\n");
}
