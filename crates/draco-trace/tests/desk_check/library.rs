//! The rows of programs that use the library of D++.

use crate::support::{rows, table};

#[test]
fn the_seed_is_fixed_and_the_library_takes_no_rows() {
    let source = "principal() { entero n = aleatorio(1, 100);
        cadena s = subcadena(\"sol\", 1);
        caracter c = s[0];
        imprimirSinSalto(maximo(n, redondear(2.5)) + \"\" + c); }";
    let expected = ["1 n:36", "2 s:\"ol\"", "3 c:'o'", "4 Output:36o"];
    assert_eq!(rows(&table("a.dpp", source, "")), expected);
}

#[test]
fn a_line_of_several_values_shows_where_it_is_first_needed() {
    let source = "principal() { entero a = leerEntero();\na += leerEntero();\na += leerEntero(); }";
    assert_eq!(
        rows(&table("a.dpp", source, "1 2\n4")),
        ["1 a:1 Input:1 2", "2 a:3", "3 a:7 Input:4"]
    );
}
