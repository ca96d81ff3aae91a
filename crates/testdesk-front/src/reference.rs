//! What an editor says of each word of TestDesk.

use draco_language::definition::{Reference, Rows};

pub(crate) const REFERENCE: Reference =
    Reference { words: KEYWORDS, unreserved: &["que", "veces"], functions: FUNCTIONS };

const KEYWORDS: Rows = &[
    (
        "entero",
        "A whole number of 32 bits. It starts as `0`.",
        "Un número entero de 32 bits. Empieza en `0`.",
    ),
    (
        "real",
        "A number with a fraction. It starts as `0.0`, and takes an `entero` too.",
        "Un número con decimales. Empieza en `0.0` y también acepta un `entero`.",
    ),
    (
        "logico",
        "Either `verdadero` or `falso`, which is how it starts.",
        "Vale `verdadero` o `falso`, que es como empieza.",
    ),
    (
        "texto",
        "A text in double quotes. `+` joins it to any value.",
        "Un texto entre comillas dobles. `+` lo une con cualquier valor.",
    ),
    (
        "verdadero",
        "The `logico` of a condition that holds.",
        "El `logico` de una condición que se cumple.",
    ),
    (
        "falso",
        "The `logico` of a condition that fails.",
        "El `logico` de una condición que no se cumple.",
    ),
    (
        "si",
        "`si (a > 0) { … }` runs its block if the condition holds.",
        "`si (a > 0) { … }` ejecuta su bloque si la condición se cumple.",
    ),
    (
        "sino",
        "The block that runs when the condition of the `si` fails.",
        "El bloque que se ejecuta cuando la condición del `si` no se cumple.",
    ),
    (
        "mientras",
        "`mientras que (a > 0) { … }` repeats its block as long as the condition holds.",
        "`mientras que (a > 0) { … }` repite su bloque mientras la condición se cumpla.",
    ),
    ("que", "The second word of `mientras que`.", "La segunda palabra de `mientras que`."),
    (
        "repetir",
        "`repetir (3) veces { … }` runs its block so many times.",
        "`repetir (3) veces { … }` ejecuta su bloque esa cantidad de veces.",
    ),
    ("veces", "Follows the count of a `repetir`.", "Va después de la cantidad de un `repetir`."),
    (
        "leer",
        "`a = leer();` reads a line, which may be a calculation such as `2+3`.",
        "`a = leer();` lee una línea, que puede ser un cálculo como `2+3`.",
    ),
];

const FUNCTIONS: Rows =
    &[("escribir", "Prints a value on a line of its own.", "Imprime un valor en su propia línea.")];
