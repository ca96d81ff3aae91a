//! The library of D++ gives the same in C as in the driver, and fails alike.

use crate::support::Built;

fn program(body: &str) -> Built {
    Built::of("a.dpp", &format!("vacio principal() {{ {body} }}"))
}

#[test]
fn each_misuse_fails_with_its_code() {
    let misuses = [
        ("\"sol\"[3]", "D0607"),
        ("\"sol\"[-1]", "D0607"),
        ("\"€\"[0]", "D0605"),
        ("nada[0]", "D0609"),
        ("subcadena(\"sol\", 1, 4)", "D0633"),
        ("subcadena(\"sol\", -1, 2)", "D0633"),
        ("subcadena(\"sol\", 2, 1)", "D0633"),
        ("subcadena(\"sol\", 4)", "D0633"),
        ("subcadena(nada, 0)", "D0609"),
        ("buscar(nada, \"\")", "D0609"),
        ("buscar(\"\", nada)", "D0609"),
        ("recortar(nada)", "D0609"),
        ("mayusculas(nada)", "D0609"),
        ("comparar(\"a\", nada)", "D0609"),
        ("entero(nada)", "D0609"),
        ("entero(\"3.5\")", "D0631"),
        ("entero(\"\")", "D0631"),
        ("entero(\"2147483648\")", "D0602"),
        ("decimal(\"nan\")", "D0631"),
        ("decimal(\"1e15\")", "D0603"),
        ("logaritmo(-1)", "D0604"),
        ("logaritmo(0)", "D0603"),
        ("exponencial(35)", "D0603"),
        ("exponencial(1000)", "D0603"),
        ("piso(-2147483648.5)", "D0602"),
        ("techo(2147483647.1)", "D0602"),
        ("redondear(2147483647.5)", "D0602"),
        ("cociente(1, 0)", "D0601"),
        ("cociente(-2147483648, -1)", "D0602"),
        ("formato(1, -1)", "D0641"),
        ("formato(1, 1001)", "D0641"),
        ("aleatorio(2, 1)", "D0641"),
        ("rgb(0, 256, 0)", "D0641"),
        ("rgb(0, 0, -1)", "D0641"),
        ("leerCaracter()", "D0614"),
    ];
    let lines = (misuses.iter().enumerate())
        .map(|(n, (call, _))| format!("\nsi (n == {n}) {{ imprimir({call}); }}"));
    let built = program(&format!(
        "cadena nada = nulo; entero n = leerEntero();{}",
        String::from_iter(lines)
    ));
    for (n, (call, code)) in misuses.into_iter().enumerate() {
        let seen = built.agrees(&n.to_string(), &[]);
        assert_eq!(seen.error, format!("{code} a.dpp:{}", n + 2), "{call}");
    }
}

/// Random reads of random inputs.
#[test]
fn reads_agree_however_the_input_is_laid_out() {
    let built = program(
        "cadena plan = leerCadena();
         para (entero i = 0; i < longitud(plan); i++) {
             selecciona (plan[i]) {
                 caso 'e': imprimir(leerEntero()); detener;
                 caso 'd': imprimir(leerDecimal()); detener;
                 caso 'c': imprimir(leerCaracter()); detener;
                 caso 'l': imprimir(\"[\" + leerCadena() + \"]\"); detener;
                 defecto: imprimir(hayEntrada());
             }
         }",
    );
    let mut random = fastrand::Rng::with_seed(1);
    let pieces = ["12", "-3", "7", ".5", "ñ", "€", " ", " ", "\t", "\u{A0}", "\n", "\n", "\r\n"];
    let mut finished = 0;
    for _ in 0..200 {
        let plan = String::from_iter(
            (0..4).map(|_| random.choice(["e", "d", "c", "c", "l", "l", "h", "h"]).unwrap()),
        );
        let input = String::from_iter((0..12).map(|_| random.choice(pieces).unwrap()));
        finished += usize::from(built.agrees(&format!("{plan}\n{input}"), &[]).status == 0);
    }
    assert!((20..180).contains(&finished), "{finished}");
}

#[test]
fn random_numbers_and_their_roundings_agree() {
    let built = program(
        "para (entero i = 0; i < 3000; i++) {
             decimal x = (aleatorio() - 0.5) * 10.0 ^ aleatorio(-9, 9);
             si (i % 2 == 0) { x = aleatorio(-100000, 100000) / 1000; }
             imprimir(formato(x, aleatorio(0, 4)) + \" \" + redondear(x) + \" \" + piso(x));
             imprimir(aleatorio(-2147483648, 2147483647));
         }",
    );
    assert_eq!(built.agrees("", &[]).output.lines().count(), 6000);
}

#[test]
fn without_a_seed_each_run_differs() {
    let source = "vacio principal() { imprimir(aleatorio()); }";
    let built = Built::with("a.dpp", source, &draco_pipeline::Options::default());
    assert_ne!(built.run("", &[]), built.run("", &[]));
}
