//! What an editor says of each word of Quetzal.

use draco_language::definition::{Reference, Rows};

pub(crate) const REFERENCE: Reference =
    Reference { words: KEYWORDS, unreserved: &["in", "begin", "end"], functions: FUNCTIONS };

const KEYWORDS: Rows = &[
    (
        "int",
        "A whole number of 32 bits. `/` between two of them drops the fraction.",
        "Un número entero de 32 bits. `/` entre dos de ellos descarta los decimales.",
    ),
    (
        "double",
        "A number with a fraction. It takes an `int` too.",
        "Un número con decimales. También acepta un `int`.",
    ),
    ("boolean", "Either `true` or `false`.", "Vale `true` o `false`."),
    ("char", "One character, such as `'a'`.", "Un solo carácter, como `'a'`."),
    (
        "String",
        "A text, which may hold values: `\"$n y $(n + 1)\"`. `&` joins and `^` repeats.",
        "Un texto, que puede llevar valores: `\"$n y $(n + 1)\"`. `&` une y `^` repite.",
    ),
    ("void", "The type of a function without a result.", "El tipo de una función sin resultado."),
    (
        "true",
        "The `boolean` of a condition that holds.",
        "El `boolean` de una condición que se cumple.",
    ),
    (
        "false",
        "The `boolean` of a condition that fails.",
        "El `boolean` de una condición que no se cumple.",
    ),
    (
        "null",
        "No struct, array or `String` at all.",
        "La ausencia de un struct, un arreglo o un `String`.",
    ),
    (
        "struct",
        "`struct Punto { int x, int y }` declares a type; `Punto(1, 2)` makes a value of it.",
        "`struct Punto { int x, int y }` declara un tipo; `Punto(1, 2)` crea un valor de él.",
    ),
    (
        "if",
        "`if (a > 0) …` runs its body if the condition is `true`.",
        "`if (a > 0) …` ejecuta su cuerpo si la condición vale `true`.",
    ),
    (
        "else",
        "The body that runs when the condition of the `if` is `false`.",
        "El cuerpo que se ejecuta cuando la condición del `if` vale `false`.",
    ),
    (
        "switch",
        "Jumps to the `case` with the same value, and goes on until a `break`.",
        "Salta al `case` que tiene el mismo valor y sigue hasta un `break`.",
    ),
    (
        "case",
        "`case 1:` marks where a `switch` goes for that value.",
        "`case 1:` marca adónde va un `switch` con ese valor.",
    ),
    (
        "default",
        "Marks where a `switch` goes if no `case` fits.",
        "Marca adónde va un `switch` si ningún `case` coincide.",
    ),
    (
        "while",
        "`while (a > 0) …` repeats its body as long as the condition is `true`.",
        "`while (a > 0) …` repite su cuerpo mientras la condición valga `true`.",
    ),
    (
        "do",
        "`do { … } while (a > 0);` runs its body once before it tests the condition.",
        "`do { … } while (a > 0);` ejecuta su cuerpo una vez antes de probar la condición.",
    ),
    (
        "for",
        "`for (int i = 0; i < 3; i++) …` counts; `for x in v …` goes through an array or a text.",
        "`for (int i = 0; i < 3; i++) …` cuenta; `for x in v …` recorre un arreglo o un texto.",
    ),
    ("in", "Comes before what a `for` goes through.", "Va antes de lo que recorre un `for`."),
    ("break", "Leaves the innermost loop or `switch`.", "Sale del ciclo o `switch` más interno."),
    ("continue", "Goes on to the next turn of the loop.", "Pasa a la siguiente vuelta del ciclo."),
    (
        "return",
        "Ends the function, with its result if it has one.",
        "Termina la función, con su resultado si lo tiene.",
    ),
    (
        "begin",
        "`v[begin:3]` is a new array with the first three elements.",
        "`v[begin:3]` es un arreglo nuevo con los tres primeros elementos.",
    ),
    (
        "end",
        "`v[2:end]` is a new array from the second element to the last.",
        "`v[2:end]` es un arreglo nuevo desde el segundo elemento hasta el último.",
    ),
];

const FUNCTIONS: Rows = &[
    (
        "print Print",
        "Prints its arguments with nothing between them.",
        "Imprime sus argumentos sin nada entre ellos.",
    ),
    (
        "println Println",
        "Prints its arguments and ends the line.",
        "Imprime sus argumentos y termina la línea.",
    ),
    (
        "graficar_ts",
        "Prints the variables in scope, with their values.",
        "Imprime las variables visibles, con sus valores.",
    ),
    (
        "pow",
        "Raises a number to a power. Two `int` give an `int`.",
        "Eleva un número a una potencia. Dos `int` dan un `int`.",
    ),
    ("sqrt", "The square root.", "La raíz cuadrada."),
    ("sin", "The sine of an angle in radians.", "El seno de un ángulo en radianes."),
    ("cos con", "The cosine of an angle in radians.", "El coseno de un ángulo en radianes."),
    ("tan", "The tangent of an angle in radians.", "La tangente de un ángulo en radianes."),
    ("log10", "The logarithm in base 10.", "El logaritmo en base 10."),
    ("toInt", "Drops the fraction, without rounding.", "Descarta los decimales, sin redondear."),
    ("toDouble", "The same number as a `double`.", "El mismo número como `double`."),
    ("int.parse", "The `int` that a text spells.", "El `int` que está escrito en un texto."),
    (
        "double.parse",
        "The `double` that a text spells.",
        "El `double` que está escrito en un texto.",
    ),
    (
        "boolean.parse",
        "The `boolean` that a text spells: `true`, `false`, `1` or `0`.",
        "El `boolean` que está escrito en un texto: `true`, `false`, `1` o `0`.",
    ),
    (
        "String",
        "The text that a value would print as.",
        "El texto con el que se imprimiría un valor.",
    ),
    ("typeof", "The name of a value's type.", "El nombre del tipo de un valor."),
    ("length", "How many characters or elements there are.", "Cuántos caracteres o elementos hay."),
    (
        "caracterOfPosition",
        "The character at a position, counting from 0.",
        "El carácter de una posición, contando desde 0.",
    ),
    (
        "subString",
        "The text between two positions from 0, both included.",
        "El texto entre dos posiciones contadas desde 0, ambas incluidas.",
    ),
    ("toUppercase toUpperCase", "The text in capital letters.", "El texto en mayúsculas."),
    ("toLowercase toLowerCase", "The text in small letters.", "El texto en minúsculas."),
    ("push", "Adds an element at the end.", "Agrega un elemento al final."),
    ("pop", "Removes the last element, and gives it.", "Quita el último elemento y lo devuelve."),
];
