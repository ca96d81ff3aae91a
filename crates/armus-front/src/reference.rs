//! What an editor says of each word of Armus.

use draco_language::definition::{Reference, Rows};

pub(crate) const REFERENCE: Reference =
    Reference { words: KEYWORDS, unreserved: &[], functions: FUNCTIONS };

const KEYWORDS: Rows = &[
    (
        "entero",
        "A whole number of 32 bits, such as `42` or `#2A`.",
        "Un número entero de 32 bits, como `42` o `#2A`.",
    ),
    ("byte", "A whole number from -127 to 128.", "Un número entero entre -127 y 128."),
    (
        "real",
        "A number with a fraction, such as `3.1416`.",
        "Un número con decimales, como `3.1416`.",
    ),
    ("booleano", "Holds `verdadero` or `falso`.", "Guarda `verdadero` o `falso`."),
    ("caracter", "One character in single quotes.", "Un carácter entre comillas simples."),
    ("cadena", "A text. `concatenar[a, b]` joins two.", "Un texto. `concatenar[a, b]` une dos."),
    (
        "vacio",
        "The result of a method that returns nothing. It may be left out.",
        "El resultado de un método que no retorna nada. Se puede omitir.",
    ),
    ("Objeto", "Holds an object of any class.", "Guarda un objeto de cualquier clase."),
    (
        "Archivo",
        "A text file to read, once `abrir` has opened it.",
        "Un archivo de texto para leer, después de abrirlo con `abrir`.",
    ),
    (
        "Arreglo",
        "`Arreglo<entero> v;` makes an empty list, which grows with `agregar`.",
        "`Arreglo<entero> v;` crea una lista vacía, que crece con `agregar`.",
    ),
    ("verdadero", "What a condition that holds gives.", "Lo que da una condición que se cumple."),
    ("falso", "What a condition that fails gives.", "Lo que da una condición que no se cumple."),
    (
        "incluir",
        "`incluir \"Cuenta.acl\";` brings in the public classes of a file.",
        "`incluir \"Cuenta.acl\";` trae las clases públicas de un archivo.",
    ),
    (
        "clase",
        "Declares a class. `Cuenta c;` then makes an object of it.",
        "Declara una clase. Luego `Cuenta c;` crea un objeto de ella.",
    ),
    ("publica", "Any class may use this.", "Cualquier clase puede usar esto."),
    (
        "privada",
        "Only the methods of this class may use this.",
        "Solo los métodos de esta clase pueden usar esto.",
    ),
    ("local", "Only this file may use this class.", "Solo este archivo puede usar esta clase."),
    (
        "si",
        "`si[c] { … }` runs a block if `c` holds; `si[c, a, b]` chooses between two values or assignments.",
        "`si[c] { … }` ejecuta un bloque si `c` se cumple; `si[c, a, b]` elige entre dos valores o asignaciones.",
    ),
    (
        "sino",
        "Its block runs if that of the `si` does not.",
        "Su bloque se ejecuta si el del `si` no lo hace.",
    ),
    (
        "probar",
        "Runs the one `caso` with the same value, and no other.",
        "Ejecuta el `caso` que tiene el mismo valor, y ningún otro.",
    ),
    (
        "caso",
        "`caso 1:` starts an option of a `probar`.",
        "`caso 1:` empieza una opción de un `probar`.",
    ),
    (
        "defecto",
        "The option of a `probar` for any other value.",
        "La opción de un `probar` para cualquier otro valor.",
    ),
    ("romper", "Leaves the innermost loop or `probar`.", "Sale del ciclo o `probar` más interno."),
    (
        "mientras",
        "`mientras[c] { … }` repeats its block as long as `c` holds.",
        "`mientras[c] { … }` repite su bloque mientras `c` se cumpla.",
    ),
    (
        "hacer",
        "`hacer { … } mientras[c];` tests `c` after each turn.",
        "`hacer { … } mientras[c];` prueba `c` después de cada vuelta.",
    ),
    (
        "para",
        "`para[i = 0, i < 3, i = i + 1]` has a condition; `para[i = 1, 10, 2]` has a limit and a step.",
        "`para[i = 0, i < 3, i = i + 1]` lleva una condición; `para[i = 1, 10, 2]` lleva un límite y un paso.",
    ),
    (
        "paraCada",
        "`paraCada[entero n, v] { … }` goes through an `Arreglo`.",
        "`paraCada[entero n, v] { … }` recorre un `Arreglo`.",
    ),
    (
        "retornar",
        "Gives the result of a method that has a type.",
        "Da el resultado de un método que tiene tipo.",
    ),
    (
        "Sistema",
        "Holds the built-in methods, which also work without it.",
        "Contiene los métodos predefinidos, que también funcionan sin él.",
    ),
];

const FUNCTIONS: Rows = &[
    (
        "mostrar",
        "Prints its arguments one after another, and does not end the line.",
        "Imprime sus argumentos uno tras otro, sin terminar la línea.",
    ),
    (
        "obtenerEntero",
        "Reads a line into a variable, as an `entero`.",
        "Lee una línea y la guarda en la variable, como `entero`.",
    ),
    (
        "obtenerReal",
        "Reads a line into a variable, as a `real`.",
        "Lee una línea y la guarda en la variable, como `real`.",
    ),
    (
        "obtenerCadena",
        "Reads a line into a variable, as it is.",
        "Lee una línea y la guarda en la variable, tal cual.",
    ),
    (
        "obtenerCaracter",
        "Reads a line into a variable, as a `caracter`.",
        "Lee una línea y la guarda en la variable, como `caracter`.",
    ),
    (
        "obtenerBooleano",
        "Reads `verdadero` or `falso` into a variable.",
        "Lee `verdadero` o `falso` y lo guarda en la variable.",
    ),
    ("concatenar", "Joins two texts.", "Une dos textos."),
    (
        "comparar",
        "1 if two texts are the same, and else 0. It serves as a condition.",
        "1 si dos textos son iguales y 0 si no. Sirve como condición.",
    ),
    ("longitudCadena", "How many characters a text has.", "Cuántos caracteres tiene un texto."),
    ("parteEntera", "A number without its fraction.", "Un número sin sus decimales."),
    ("mayor", "The greater of two numbers.", "El mayor de dos números."),
    ("menor", "The lesser of two numbers.", "El menor de dos números."),
    (
        "esPar",
        "1 if a number is even, and else 0. It serves as a condition.",
        "1 si un número es par y 0 si no. Sirve como condición.",
    ),
    ("decimalBin", "The digits of a whole number in base 2.", "Las cifras de un entero en base 2."),
    ("potencia pontencia", "Raises a number to an exponent.", "Eleva un número a un exponente."),
    ("absoluto", "A number without its sign.", "Un número sin su signo."),
    ("modulo", "The remainder of a division.", "El residuo de una división."),
    ("agregar", "Puts an element after the last.", "Pone un elemento después del último."),
    (
        "obtener",
        "The element at an index, counting from 0.",
        "El elemento de un índice, contando desde 0.",
    ),
    (
        "quitar",
        "Removes the element at an index from 0, and gives it.",
        "Quita el elemento de un índice contado desde 0 y lo devuelve.",
    ),
    ("cuantos", "How many elements there are.", "Cuántos elementos hay."),
    (
        "abrir",
        "Opens a file of the project, by its path from the program's folder.",
        "Abre un archivo del proyecto, por su ruta desde la carpeta del programa.",
    ),
    (
        "leerLinea",
        "The next line, or `\"\"` once there are no more.",
        "La siguiente línea, o `\"\"` cuando ya no hay más.",
    ),
    ("volcado", "All the text of the file.", "Todo el texto del archivo."),
    ("cerrar", "Closes the file.", "Cierra el archivo."),
];
