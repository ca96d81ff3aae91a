//! What an editor says of each word of Omedetou.

use draco_language::definition::{Reference, Rows};

pub(crate) const REFERENCE: Reference =
    Reference { words: KEYWORDS, unreserved: &[], functions: FUNCTIONS };

const KEYWORDS: Rows = &[
    ("Start", "The first word of a program.", "La primera palabra de un programa."),
    ("Finish", "The last word of a program.", "La última palabra de un programa."),
    (
        "Var",
        "`Var int n = 1` declares a variable, which lasts to the end of its function.",
        "`Var int n = 1` declara una variable, que dura hasta el final de su función.",
    ),
    (
        "Def",
        "`Def int f(int n) { … }` declares a function or a method.",
        "`Def int f(int n) { … }` declara una función o un método.",
    ),
    (
        "Class",
        "`<Class> pato { … }` declares a class; `Var pato p` makes an object of it.",
        "`<Class> pato { … }` declara una clase; `Var pato p` crea un objeto de ella.",
    ),
    (
        "Main",
        "`Void Main() { … }` is where the program starts.",
        "`Void Main() { … }` es donde empieza el programa.",
    ),
    (
        "If",
        "`If (a > 0) { … }` runs its block if the `bool` is `True`.",
        "`If (a > 0) { … }` ejecuta su bloque si el `bool` vale `True`.",
    ),
    (
        "Else",
        "The block that runs when the condition of the `If` is `False`.",
        "El bloque que se ejecuta cuando la condición del `If` vale `False`.",
    ),
    (
        "While",
        "`While (a > 0) { … }` repeats its block as long as the `bool` is `True`.",
        "`While (a > 0) { … }` repite su bloque mientras el `bool` valga `True`.",
    ),
    (
        "Return",
        "Ends the function with a value of its very type.",
        "Termina la función con un valor de su mismo tipo.",
    ),
    (
        "Read",
        "`Read(x)` reads a line into a variable, as a value of its type.",
        "`Read(x)` lee una línea y la guarda en la variable, como valor de su tipo.",
    ),
    (
        "int",
        "A whole number, exact up to 2^53. `/` between two of them gives a `float`.",
        "Un número entero, exacto hasta 2^53. `/` entre dos de ellos da un `float`.",
    ),
    (
        "float",
        "A number with a fraction. It takes `3.0`, but not `3`.",
        "Un número con decimales. Acepta `3.0`, pero no `3`.",
    ),
    (
        "bool",
        "Either `True` or `False`. `&` and `|` combine two.",
        "Vale `True` o `False`. `&` y `|` combinan dos.",
    ),
    (
        "String",
        "A text in double quotes. `+` joins two.",
        "Un texto entre comillas dobles. `+` une dos.",
    ),
    (
        "Void",
        "The type of a function that returns nothing.",
        "El tipo de una función que no retorna nada.",
    ),
    ("True", "The `bool` of a condition that holds.", "El `bool` de una condición que se cumple."),
    (
        "False",
        "The `bool` of a condition that fails.",
        "El `bool` de una condición que no se cumple.",
    ),
];

const FUNCTIONS: Rows = &[
    (
        "Print",
        "Prints each argument on a line of its own.",
        "Imprime cada argumento en su propia línea.",
    ),
    (
        "size",
        "`a:size` is the number of cells: 4 for `Var int a[3]`.",
        "`a:size` es la cantidad de casillas: 4 para `Var int a[3]`.",
    ),
];
