//! The style in Quetzal, Armus, Omedetou and TestDesk.

use draco_format::Syntax::{self, Armus, Omedetou, Quetzal, TestDesk};

use crate::soundness::format;

const QUETZAL: &str = r#"struct Nodo {
    int[] v,
    Nodo sig
};
void main() {
    for x in [1, -2] {
        do {
            println("$(x+1)", #v[begin:n - 1] #* -2, sin#(v), v[a ? 1 : 2:end]);
        } while (x < 0);
    }
    while (a) a = !a;
    if (a) return;
    else if (b) {
        switch (int.parse(s)) {
            case 1:
                break;
            default:
                x++;
        }
    }
}
"#;

const ARMUS: &str = r#"incluir "B.acl";
publica clase A {
    privada entero n = 2 * #F;
    publica f[Cuenta *c, Arreglo<Arreglo<entero>> *v] Arreglo<real> {
        si[n < 1 && n > -1, n = n * 2, g[~n]];
        hacer {
            probar[n] {
                caso -1:
                    retornar -n;
            }
        } mientras[n <> 0];
        si[a] {} sino {
            Sistema.mostrar[si[a, 1, 2]];
        }
    }
}
"#;

const OMEDETOU: &str = "Start
Var int v[3][2] # tres
<Class> pato {
    Var int edad = -1
    Def Void f() {
        Return
    }
}
Void Main() {
    If ((v:size < 2) & True) {
        Print(v[0][1], p.f())
    } Else {
        Read(x)
    }
}
Finish
";

const TESTDESK: &str = "entero a = leer(), veces;
mientras que (!(a > 0)) {
    repetir (veces - 1) veces {
        escribir(-a ^ 2);
    }
}
";

const SAMPLES: [(&str, Syntax); 4] =
    [(QUETZAL, Quetzal), (ARMUS, Armus), (OMEDETOU, Omedetou), (TESTDESK, TestDesk)];

#[test]
fn spaces_and_indentation_are_restored() {
    for (sample, syntax) in SAMPLES {
        let lines: Vec<_> = sample.lines().map(str::trim_start).collect();
        let messy = lines.join("\n").replace(" {", "\n{").replace('[', " [ ").replace(", ", " ,");
        assert_eq!(format(&messy, syntax).unwrap(), sample);
    }
}

#[test]
fn a_program_in_one_line_is_spread_out() {
    for (sample, syntax) in SAMPLES.into_iter().filter(|&(_, syntax)| syntax != Omedetou) {
        let line = sample.replace(",\n    ", ",").replace('\n', " ");
        assert_eq!(format(&line, syntax).unwrap(), sample);
    }
    let spread = "Start\nMain() {\n    Print(1)\n}\nFinish\n";
    assert_eq!(format("Start Main(){Print(1)}Finish", Omedetou).unwrap(), spread);
}

#[test]
fn omedetou_statements_that_start_with_no_word_keep_their_lines() {
    let source = "Start\nVoid Main() {\n    Print(1)\n    42\n    \"a\"\n    (2)\n    {\n        Return\n        -1\n    }\n}\nFinish\n";
    assert_eq!(format(source, Omedetou).unwrap(), source);
}
