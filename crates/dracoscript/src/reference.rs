//! What an editor says of each word of DracoScript.

use draco_language::definition::{Reference, Rows};

pub(crate) const REFERENCE: Reference =
    Reference { words: KEYWORDS, unreserved: &[], functions: FUNCTIONS };

const KEYWORDS: Rows = &[
    (
        "var",
        "`var x :=: 1;` declares a variable, which the whole file can use.",
        "`var x :=: 1;` declara una variable, que sirve en todo el archivo.",
    ),
    (
        "if",
        "`if (c) { … }` runs the block if the condition holds.",
        "`if (c) { … }` ejecuta el bloque si se cumple la condición.",
    ),
    (
        "elif",
        "`elif (c) { … }` tries another condition if the earlier ones failed.",
        "`elif (c) { … }` prueba otra condición si fallaron las anteriores.",
    ),
    (
        "not",
        "`if not { … }` runs if no earlier condition held.",
        "`if not { … }` se ejecuta si no se cumplió ninguna condición anterior.",
    ),
    (
        "while",
        "`while (c) { … }` repeats the block while the condition holds.",
        "`while (c) { … }` repite el bloque mientras se cumpla la condición.",
    ),
    (
        "for",
        "`for (var i :=: 0; i < n; i++) { … }` is a loop with a start, a condition and a step.",
        "`for (var i :=: 0; i < n; i++) { … }` es un ciclo con inicio, condición y paso.",
    ),
    ("Smash", "Leaves the nearest loop.", "Sale del ciclo más cercano."),
    ("true", "The value of a condition that holds.", "El valor de una condición que se cumple."),
    (
        "false",
        "The value of a condition that does not hold.",
        "El valor de una condición que no se cumple.",
    ),
];

const FUNCTIONS: Rows = &[
    ("Print", "Prints a value and ends the line.", "Imprime un valor y termina la línea."),
    (
        "RunMultDasm RunDasm",
        "Runs each DASM file in turn, on this page's console and canvas.",
        "Ejecuta cada archivo DASM, en orden, con la consola y el lienzo de esta página.",
    ),
    ("Point", "Draws a disc centred on (x, y).", "Dibuja un círculo relleno con centro en (x, y)."),
    (
        "Quadrate",
        "Draws a rectangle whose top left corner is (x, y).",
        "Dibuja un rectángulo con su esquina superior izquierda en (x, y).",
    ),
    ("Oval", "Draws an ellipse centred on (x, y).", "Dibuja una elipse con centro en (x, y)."),
    (
        "String",
        "Draws a value as text, with its top left corner at (x, y).",
        "Dibuja un valor como texto, con su esquina superior izquierda en (x, y).",
    ),
    ("Line", "Draws a line from (x1, y1) to (x2, y2).", "Dibuja una línea de (x1, y1) a (x2, y2)."),
];
