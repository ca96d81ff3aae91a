//! The built-ins behind the library of D++.

use crate::harness::{Program, assert_engines_agree};

/// Each text is kept across the making of the next, with a collection before every one.
#[test]
fn a_program_that_uses_them_all_has_kinds_and_agrees() {
    let program = Program::dpp(
        r#"vacio principal() {
            imprimir(leerEntero() + leerEntero() + leerDecimal() + " " + leerCaracter());
            imprimir(hayEntrada() ? leerCadena() : "");
            para (entero i = 0; i < 50; i++) {
                decimal x = logaritmo(exponencial(aleatorio())) + arcotangente(i) * PI;
                cadena a = formato(x, 3), b = rgb(i, aleatorio(0, 255), 9);
                cadena c = subcadena(" " + a + b + " ", 0, 9), d = recortar(c), e = subcadena(d, 2);
                imprimir(a + b + c + d + e + e[1] + buscar(d, ".") + comparar(a, e));
                imprimir(esNumero(a) ? piso(decimal(a)) + techo(x) + redondear(-x) : 0);
            }
        }"#,
    );
    assert!(program.has_kinds());
    let outcome = assert_engines_agree(&program, 0);
    assert_eq!(outcome.error, None);
    assert!(outcome.output.starts_with("11.5 c\nanción\n"), "{}", outcome.output);
}
