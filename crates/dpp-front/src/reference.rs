//! What an editor says of each word of D++.

use draco_language::definition::{Reference, Rows};

pub(crate) const REFERENCE: Reference = Reference {
    words: KEYWORDS,
    unreserved: &["selecciona", "caso", "defecto"],
    functions: FUNCTIONS,
};

const KEYWORDS: Rows = &[
    (
        "entero",
        "A whole number from -2147483648 to 2147483647. It starts as `0`.",
        "Un número entero entre -2147483648 y 2147483647. Empieza en `0`.",
    ),
    (
        "decimal",
        "A number with a fraction, such as `3.14`. It starts as `0.0`.",
        "Un número con decimales, como `3.14`. Empieza en `0.0`.",
    ),
    (
        "booleano",
        "Either `verdadero` or `falso`. It starts as `falso`.",
        "Vale `verdadero` o `falso`. Empieza en `falso`.",
    ),
    (
        "caracter",
        "One character with a code from 0 to 255, such as `'a'`.",
        "Un solo carácter con código de 0 a 255, como `'a'`.",
    ),
    (
        "cadena",
        "A text, such as `\"hola\"`. Compare two with `iguales(a, b)`.",
        "Un texto, como `\"hola\"`. Para comparar dos, usa `iguales(a, b)`.",
    ),
    (
        "vacio",
        "Marks a function that gives no value.",
        "Indica que una función no devuelve ningún valor.",
    ),
    (
        "verdadero",
        "The `booleano` of a condition that holds.",
        "El `booleano` de una condición que se cumple.",
    ),
    (
        "falso",
        "The `booleano` of a condition that does not hold.",
        "El `booleano` de una condición que no se cumple.",
    ),
    (
        "nulo",
        "The absence of a structure, an array or a `cadena`.",
        "La ausencia de una estructura, un arreglo o una `cadena`.",
    ),
    (
        "si",
        "`si (c) { … }` runs the block if the condition holds.",
        "`si (c) { … }` ejecuta el bloque si se cumple la condición.",
    ),
    (
        "sino",
        "`sino { … }` runs if no earlier condition of its `si` held.",
        "`sino { … }` se ejecuta si no se cumplió ninguna condición de su `si`.",
    ),
    (
        "mientras",
        "`mientras (c) { … }` repeats the block while the condition holds.",
        "`mientras (c) { … }` repite el bloque mientras se cumpla la condición.",
    ),
    (
        "para",
        "`para (entero i = 0; i < n; i++) { … }` is a loop with a start, a condition and a step.",
        "`para (entero i = 0; i < n; i++) { … }` es un ciclo con inicio, condición y paso.",
    ),
    (
        "detener",
        "Leaves the nearest loop or `selecciona`.",
        "Sale del ciclo o del `selecciona` más cercano.",
    ),
    (
        "continuar",
        "Skips to the next turn of the nearest loop.",
        "Salta a la siguiente vuelta del ciclo más cercano.",
    ),
    (
        "retornar",
        "Ends the function; `retornar e;` gives `e` as its result.",
        "Termina la función; `retornar e;` devuelve `e` como resultado.",
    ),
    (
        "importar",
        "`importar(\"a.dpp\");` brings in all that another file declares.",
        "`importar(\"a.dpp\");` trae todo lo que declara otro archivo.",
    ),
    (
        "estructura",
        "`estructura Punto { entero x, y; }` declares a type made of members.",
        "`estructura Punto { entero x, y; }` declara un tipo formado por miembros.",
    ),
    (
        "selecciona",
        "`selecciona (e) { caso 1: … }` jumps to the `caso` that equals `e`.",
        "`selecciona (e) { caso 1: … }` salta al `caso` que es igual a `e`.",
    ),
    (
        "caso",
        "`caso v:` starts a branch of a `selecciona`, which runs on until a `detener`.",
        "`caso v:` abre una rama de un `selecciona`, que sigue hasta un `detener`.",
    ),
    (
        "defecto",
        "`defecto:` is where a `selecciona` goes when no `caso` matches.",
        "`defecto:` es adonde va un `selecciona` si ningún `caso` coincide.",
    ),
    (
        "este",
        "`este.x` is the global `x`, even where a local variable hides it.",
        "`este.x` es la variable global `x`, aunque una local la oculte.",
    ),
];

const FUNCTIONS: Rows = &[
    ("imprimir", "Prints a value and ends the line.", "Imprime un valor y termina la línea."),
    (
        "punto point",
        "Draws a disc centred on (x, y).",
        "Dibuja un círculo relleno con centro en (x, y).",
    ),
    (
        "cuadrado quadrate",
        "Draws a rectangle whose top left corner is (x, y).",
        "Dibuja un rectángulo con su esquina superior izquierda en (x, y).",
    ),
    (
        "ovalo oval",
        "Draws an ellipse centred on (x, y).",
        "Dibuja una elipse con centro en (x, y).",
    ),
    (
        "cadena string",
        "Draws a text whose top left corner is (x, y).",
        "Dibuja un texto con su esquina superior izquierda en (x, y).",
    ),
    (
        "linea línea line",
        "Draws a line from (x1, y1) to (x2, y2).",
        "Dibuja una línea de (x1, y1) a (x2, y2).",
    ),
    (
        "entero",
        "Converts to `entero`, dropping any fraction.",
        "Convierte a `entero` y descarta los decimales.",
    ),
    ("decimal", "Converts to `decimal`.", "Convierte a `decimal`."),
    (
        "caracter",
        "The character with this code, from 0 to 255.",
        "El carácter que tiene este código, de 0 a 255.",
    ),
    (
        "longitud",
        "The number of characters in a text, or the size of an array's first dimension.",
        "La cantidad de caracteres de un texto, o el tamaño de la primera dimensión de un arreglo.",
    ),
    (
        "iguales",
        "Whether two texts are the same. `==` compares only the sums of their codes.",
        "Dice si dos textos son idénticos. `==` solo compara la suma de sus códigos.",
    ),
    ("raiz", "The square root.", "La raíz cuadrada."),
    ("seno", "The sine of an angle in radians.", "El seno de un ángulo en radianes."),
    ("coseno", "The cosine of an angle in radians.", "El coseno de un ángulo en radianes."),
    ("tangente", "The tangent of an angle in radians.", "La tangente de un ángulo en radianes."),
    ("absoluto", "The number without its sign.", "El número sin su signo."),
    (
        "leerEntero",
        "Reads a line of input as a whole number.",
        "Lee una línea de la entrada como número entero.",
    ),
    (
        "leerDecimal",
        "Reads a line of input as a number.",
        "Lee una línea de la entrada como número decimal.",
    ),
    ("leerCadena", "Reads a line of input as text.", "Lee una línea de la entrada como texto."),
];
