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
        "A text, such as `\"hola\"`. Compare two with `iguales(a, b)`; `s[i]` reads a character.",
        "Un texto, como `\"hola\"`. Para comparar dos, usa `iguales(a, b)`; `s[i]` lee un carácter.",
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
    ("PI", "The number π, 3.14159…, as a `decimal`.", "El número π, 3.14159…, como `decimal`."),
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
        "cadena",
        "With one value, the text that `imprimir` shows for it. With four, draws a text whose top left corner is (x, y).",
        "Con un valor, el texto que `imprimir` muestra para él. Con cuatro, dibuja un texto con su esquina superior izquierda en (x, y).",
    ),
    (
        "string",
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
        "Converts to `entero`, dropping any fraction. A text must spell a whole number.",
        "Convierte a `entero` y descarta los decimales. Un texto debe contener un número entero.",
    ),
    (
        "decimal",
        "Converts to `decimal`. A text must spell a number, as `esNumero` tells.",
        "Convierte a `decimal`. Un texto debe contener un número, lo que se comprueba con `esNumero`.",
    ),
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
        "arcotangente",
        "The angle in radians that has this tangent.",
        "El ángulo en radianes que tiene esta tangente.",
    ),
    ("logaritmo", "The natural logarithm.", "El logaritmo natural."),
    ("exponencial", "The number e to this power.", "El número e elevado a esta potencia."),
    ("minimo", "The lesser of two numbers.", "El menor de dos números."),
    ("maximo", "The greater of two numbers.", "El mayor de dos números."),
    ("piso", "Rounds down: `piso(-0.5)` is -1.", "Redondea hacia abajo: `piso(-0.5)` es -1."),
    ("techo", "Rounds up: `techo(0.1)` is 1.", "Redondea hacia arriba: `techo(0.1)` es 1."),
    (
        "redondear",
        "The nearest whole number. Halves go away from zero.",
        "El entero más cercano. Las mitades se alejan del cero.",
    ),
    (
        "cociente",
        "Divides and drops the fraction: `cociente(7, 2)` is 3. `%` gives the remainder.",
        "Divide y descarta los decimales: `cociente(7, 2)` es 3. `%` da el residuo.",
    ),
    (
        "formato",
        "The number as a text with so many decimals: `formato(2.5, 2)` is `\"2.50\"`.",
        "El número como texto con esa cantidad de decimales: `formato(2.5, 2)` es `\"2.50\"`.",
    ),
    (
        "aleatorio",
        "A random `entero` between two, both included; without them, a `decimal` from 0 up to 1.",
        "Un `entero` al azar entre dos, ambos incluidos; sin ellos, un `decimal` desde 0 y menor que 1.",
    ),
    (
        "esNumero",
        "Whether `decimal` can convert this text.",
        "Dice si `decimal` puede convertir este texto.",
    ),
    (
        "comparar",
        "-1, 0 or 1, as the first text comes before the second, is the same, or comes after it, by character codes.",
        "-1, 0 o 1, según el primer texto vaya antes que el segundo, sea igual o vaya después, por los códigos de sus caracteres.",
    ),
    (
        "subcadena",
        "The characters from one position, counted from 0, up to but not including another; or to the end.",
        "Los caracteres desde una posición, contada desde 0, hasta otra que no se incluye; o hasta el final.",
    ),
    (
        "buscar",
        "The position, from 0, at which the part first occurs in the text; or -1.",
        "La posición, desde 0, en la que la parte aparece por primera vez en el texto; o -1.",
    ),
    ("mayusculas", "The text in upper case.", "El texto en mayúsculas."),
    ("minusculas", "The text in lower case.", "El texto en minúsculas."),
    (
        "recortar",
        "The text without the white space at its ends.",
        "El texto sin los espacios de sus extremos.",
    ),
    (
        "rgb",
        "The colour `\"#RRGGBB\"` with so much red, green and blue, each from 0 to 255.",
        "El color `\"#RRGGBB\"` con esas cantidades de rojo, verde y azul, cada una de 0 a 255.",
    ),
    (
        "imprimirSinSalto",
        "Prints a value and stays on the line.",
        "Imprime un valor sin terminar la línea.",
    ),
    (
        "leerEntero",
        "Reads the next whole number, after any spaces or line ends.",
        "Lee el siguiente número entero, tras los espacios o saltos de línea que haya.",
    ),
    (
        "leerDecimal",
        "Reads the next number, after any spaces or line ends.",
        "Lee el siguiente número, tras los espacios o saltos de línea que haya.",
    ),
    (
        "leerCaracter",
        "Reads the next character that is not white space.",
        "Lee el siguiente carácter que no sea un espacio ni un salto de línea.",
    ),
    (
        "leerCadena",
        "Reads a line of input, or what is left of one.",
        "Lee una línea de la entrada, o lo que quede de ella.",
    ),
    (
        "hayEntrada",
        "Whether more than white space is left to read.",
        "Dice si queda por leer algo más que espacios y saltos de línea.",
    ),
];
