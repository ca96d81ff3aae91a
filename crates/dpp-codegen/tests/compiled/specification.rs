//! The examples of the specification's chapter on D++. Where it miscalculates, the true value is here.

use crate::support::{body_prints, evaluate, fail, prints, run};

/// Each result with a fraction is right to the digits that are given.
#[track_caller]
fn approximate(cases: &[(&str, &str)]) {
    for (expression, expected) in cases {
        let run = run(&format!("principal() {{ imprimir({expression}); }}"));
        let printed = run.host.output().trim_end();
        let digits = expected.split_once('.').unwrap().1.len();
        assert!(printed.contains('.'), "{expression}");
        assert_eq!(
            format!("{:.digits$}", printed.parse::<f64>().unwrap()),
            *expected,
            "{expression}"
        );
    }
}

#[test]
fn addition() {
    approximate(&[
        ("5 + 4.5", "9.5"),
        ("7.8 + 3", "10.8"),
        ("15.3 + 'a'", "112.3"),
        ("'b' + 2.7", "100.7"),
    ]);
    approximate(&[("verdadero + 1.2", "2.2"), ("4.5 + falso", "4.5"), ("3.56 + 2.3", "5.86")]);
    evaluate(&[("7 + 'c'", "106"), ("'C' + 7", "74"), ("4 + verdadero", "5"), ("falso + 4", "4")]);
    evaluate(&[("4 + 5", "9"), ("\"hola\" + 2", "hola2"), ("\"hola\" + 3.5", "hola3.5")]);
    evaluate(&[
        ("4.5 + \"hola\"", "4.5hola"),
        ("8 + \"hola\"", "8hola"),
        ("\"hola\" + 't'", "holat"),
    ]);
    evaluate(&[("'u' + \"hola\"", "uhola"), ("\"hola\" + \"mundo\"", "holamundo")]);
    evaluate(&[("verdadero + verdadero", "verdadero"), ("falso + verdadero", "verdadero")]);
    evaluate(&[("falso + falso", "falso"), ("(verdadero + verdadero) + 1", "2")]);
}

#[test]
fn subtraction() {
    approximate(&[
        ("5 - 4.5", "0.5"),
        ("7.8 - 3", "4.8"),
        ("15.3 - 'a'", "-81.7"),
        ("'b' - 2.7", "95.3"),
    ]);
    approximate(&[("verdadero - 1.2", "-0.2"), ("4.5 - falso", "4.5"), ("3.56 - 2.3", "1.26")]);
    evaluate(&[("7 - 'c'", "-92"), ("'C' - 7", "60"), ("4 - verdadero", "3"), ("falso - 4", "-4")]);
    evaluate(&[("4 - 5", "-1")]);
}

#[test]
fn multiplication() {
    approximate(&[
        ("5 * 4.5", "22.5"),
        ("7.8 * 3", "23.4"),
        ("15.3 * 'a'", "1484.1"),
        ("'b' * 2.7", "264.6"),
    ]);
    approximate(&[("verdadero * 1.2", "1.2"), ("4.5 * falso", "0.0"), ("3.56 * 2.3", "8.188")]);
    evaluate(&[("7 * 'c'", "693"), ("'C' * 7", "469"), ("4 * verdadero", "4"), ("falso * 4", "0")]);
    evaluate(&[
        ("4 * 5", "20"),
        ("verdadero * falso", "falso"),
        ("verdadero * verdadero", "verdadero"),
    ]);
}

#[test]
fn division() {
    approximate(&[
        ("5 / 4.5", "1.11111"),
        ("7.8 / 3", "2.6"),
        ("15.3 / 'a'", "0.1577"),
        ("'b' / 2.7", "36.2963"),
    ]);
    approximate(&[("verdadero / 1.2", "0.8333"), ("3.56 / 2.3", "1.5478"), ("7 / 'c'", "0.0707")]);
    approximate(&[("'C' / 7", "9.5714"), ("4 / verdadero", "4.0"), ("4 / 5", "0.8")]);
    approximate(&[("55 * ((85 - 3) / 8)", "563.75")]);
    fail(&["imprimir(«4.5 / falso»);", "imprimir(«4 / falso»);"]);
}

#[test]
fn power() {
    approximate(&[("5 ^ 4.5", "1397.54"), ("7.8 ^ 3", "474.55"), ("'b' ^ 2.7", "237853.97")]);
    approximate(&[("verdadero ^ 1.2", "1.0"), ("4.5 ^ falso", "1.0"), ("3.56 ^ 2.3", "18.55")]);
    evaluate(&[("4 ^ verdadero", "4"), ("4 ^ falso", "1"), ("4 ^ 5", "1024"), ("'C' ^ 2", "4489")]);
    fail(&["imprimir(«15.3 ^ 'a'»);", "imprimir(«7 ^ 'c'»);", "imprimir(«'C' ^ 7»);"]);
}

#[test]
fn variables_and_arrays() {
    body_prints(
        "entero este_es_un_identificador_valido_09, _este_tambien_09, Y_este_2018;
         caracter var1, var2, var3 = 0;
         entero b = 20, a = b;
         b = 25; imprimir(b); b = a; imprimir(b);
         Y_este_2018 = 15 * 2 + 10; imprimir(Y_este_2018); imprimir(var1 == var3);
         entero factorial5[5] = {1, 2, 6, 24, 120};
         factorial5[0] = 0; imprimir(factorial5[0] + factorial5[4]);
         decimal arreglo[3][6][2];
         arreglo[2][5][1] = 1.5;
         decimal var = 96 + arreglo[2][5][1] * 1.5 ^ 2; imprimir(var);",
        "25 20 40 verdadero 120 99.375",
    );
    fail(&["decimal arreglo[3][6][2]; «arreglo[3][6][2]» = 1.5;"]);
}

#[test]
fn selection_and_loops() {
    body_prints(
        "entero var1 = 1, variable = -4, cuenta, a[11];
         cadena cadenita = var1==0? \"var1 es 0\": \"var1 NO es 0\"; imprimir(cadenita);
         si (variable > 0) { var1 = 0; } sino si (variable < 0) { var1 = 1; } sino { var1 = 2; }
         mientras (cuenta <= 10) { cuenta++; }
         imprimir(var1 + \" \" + cuenta);
         para (entero cuenta = 0; cuenta <= 10; cuenta++) { a[cuenta] = cuenta; }
         cuenta = 0;
         mientras (cuenta <= 10) { si (cuenta == 5) { detener; } cuenta++; }
         cuenta--;
         imprimir (\"La cuenta es: \" + a[cuenta]);",
        "var1 NO es 0 1 11 La cuenta es: 4",
    );
}

#[test]
fn structures_and_functions() {
    prints(
        "estructura Estudiante {
             entero carne;
             cadena nombre = “cadena de inicio”;
             decimal arreglo[3][6][2];
         }
         estructura Persona { cadena nombre; entero edad; }
         entero op1, op2;
         vacío metodo(entero carne){ carne = 201513630; }
         entero getCarne(){ retornar 201513630; }
         vacio inicia_vars() { op1 = 2; op2 = 3; }
         entero suma(entero op1, entero op2) { retornar op1 + op2; }
         principal () {
             imprimir (\"/****inicializando variables****/\");
             inicia_vars ();
             imprimir (\"suma:\" + suma (este.op1, este.op2));
             Estudiante Jorge;
             Persona Carlos;
             Carlos.nombre = Jorge.nombre;
             Carlos.edad = 23;
             metodo(Jorge.carne);
             getCarne();
             imprimir(Carlos.nombre + Carlos.edad + Jorge.carne + Jorge.arreglo[2][5][1]);
         }",
        "/****inicializando variables****/ suma:5 cadena de inicio2300.0",
    );
}

#[test]
fn drawing() {
    let run = run("entero f(entero n) { retornar n; }
        principal() {
            cadena color = \"#F4\" + 4000;
            punto (100,100, “#000000”, 50);
            punto (50,105, “#FFFF”, 50);
            cuadrado (100, 500, \"#F44000\", 150, 200);
            ovalo (100.9, f(500), color, f(150), 401 / 2);
            cadena (100, f(500), color, \"Hola \" + \"mundo\");
            línea (100, 500, 150, 200, \"#F44000\", 15);
        }");
    let picture = run.host.picture();
    let shapes: Vec<_> = picture.shapes().iter().map(|shape| format!("{shape:?}")).collect();
    insta::assert_snapshot!(shapes.join("\n"));
}
