//! What an editor says of each word of DASM.
//!
//! `a b → c` is what leaves the operand stack, top last, and what joins it.

use draco_language::definition::{Reference, Rows};

pub(crate) const REFERENCE: Reference =
    Reference { words: INSTRUCTIONS, unreserved: &[], functions: FUNCTIONS };

const INSTRUCTIONS: Rows = &[
    ("Add", "`a b → a + b`: adds.", "`a b → a + b`: suma."),
    ("Diff", "`a b → a - b`: subtracts.", "`a b → a - b`: resta."),
    ("Mult", "`a b → a * b`: multiplies.", "`a b → a * b`: multiplica."),
    (
        "Div",
        "`a b → a / b`: divides, keeping the fraction.",
        "`a b → a / b`: divide y conserva los decimales.",
    ),
    (
        "Mod",
        "`a b → a % b`: the remainder, with the sign of `a`.",
        "`a b → a % b`: el residuo, con el signo de `a`.",
    ),
    ("Pot", "`a b → a ^ b`: raises to a power.", "`a b → a ^ b`: eleva a una potencia."),
    (
        "Lt",
        "`a b → a < b`: 1 if `a` is less, else 0.",
        "`a b → a < b`: 1 si `a` es menor; si no, 0.",
    ),
    (
        "Gt",
        "`a b → a > b`: 1 if `a` is greater, else 0.",
        "`a b → a > b`: 1 si `a` es mayor; si no, 0.",
    ),
    (
        "Lte",
        "`a b → a <= b`: 1 if `a` is less or equal, else 0.",
        "`a b → a <= b`: 1 si `a` es menor o igual; si no, 0.",
    ),
    (
        "Gte",
        "`a b → a >= b`: 1 if `a` is greater or equal, else 0.",
        "`a b → a >= b`: 1 si `a` es mayor o igual; si no, 0.",
    ),
    ("Eqz", "`a → a == 0`: 1 if `a` is zero, else 0.", "`a → a == 0`: 1 si `a` es cero; si no, 0."),
    (
        "And",
        "`a b → a & b`: and, bit by bit, on 32 bits.",
        "`a b → a & b`: conjunción bit a bit, en 32 bits.",
    ),
    (
        "Or",
        "`a b → a | b`: or, bit by bit, on 32 bits.",
        "`a b → a | b`: disyunción bit a bit, en 32 bits.",
    ),
    (
        "Not",
        "`a → ~a`: flips all 32 bits. To negate a condition, use `Eqz`.",
        "`a → ~a`: invierte los 32 bits. Para negar una condición, usa `Eqz`.",
    ),
    (
        "Print",
        "`format value →`: prints with `\"%c\"`, `\"%d\"` or `\"%f\"`, and does not end the line.",
        "`formato valor →`: imprime con `\"%c\"`, `\"%d\"` o `\"%f\"`, sin terminar la línea.",
    ),
    (
        "Br",
        "`Br $label` jumps to a label of the same function.",
        "`Br $etiqueta` salta a una etiqueta de la misma función.",
    ),
    (
        "Br_if",
        "`Br_if $label` pops a value, and jumps if it is 0.",
        "`Br_if $etiqueta` saca un valor y salta si es 0.",
    ),
    (
        "Get_local",
        "`Get_local N` pushes cell N of the stack.",
        "`Get_local N` apila la celda N del stack.",
    ),
    (
        "Set_local",
        "`Set_local N` pops a value into cell N of the stack.",
        "`Set_local N` saca un valor y lo guarda en la celda N del stack.",
    ),
    (
        "Tee_local",
        "`Tee_local N` copies the top value into cell N of the stack, without popping it.",
        "`Tee_local N` copia el valor del tope en la celda N del stack, sin sacarlo.",
    ),
    (
        "Get_global",
        "`Get_global N` pushes cell N of the heap.",
        "`Get_global N` apila la celda N del heap.",
    ),
    (
        "Set_global",
        "`Set_global N` pops a value into cell N of the heap.",
        "`Set_global N` saca un valor y lo guarda en la celda N del heap.",
    ),
    (
        "Tee_global",
        "`Tee_global N` copies the top value into cell N of the heap, without popping it.",
        "`Tee_global N` copia el valor del tope en la celda N del heap, sin sacarlo.",
    ),
    (
        "Call",
        "`Call $f` runs a function of this file, or a built-in one.",
        "`Call $f` ejecuta una función de este archivo o una predefinida.",
    ),
    (
        "Function",
        "`Function $f` starts a function, which lasts until its `End`.",
        "`Function $f` abre una función, que llega hasta su `End`.",
    ),
    (
        "End",
        "Ends a function, and goes back to its caller.",
        "Termina una función y vuelve a quien la llamó.",
    ),
    (
        "$calc",
        "An address taken from the operand stack. With frames, `Set_local $calc` passes the next argument.",
        "Una dirección que se toma de la pila de operandos. Con marcos, `Set_local $calc` pasa el siguiente argumento.",
    ),
    (
        "$ret",
        "The one register that carries a function's result.",
        "El único registro que lleva el resultado de una función.",
    ),
];

const FUNCTIONS: Rows = &[
    (
        "$point",
        "`x y colour diameter →`: draws a disc.",
        "`x y color diámetro →`: dibuja un círculo relleno.",
    ),
    (
        "$quadrate $quadrature $quadrante",
        "`x y colour width height →`: draws a rectangle.",
        "`x y color ancho alto →`: dibuja un rectángulo.",
    ),
    (
        "$oval",
        "`x y colour width height →`: draws an ellipse.",
        "`x y color ancho alto →`: dibuja una elipse.",
    ),
    (
        "$string",
        "`x y colour address →`: draws the characters at a heap address, up to a 0.",
        "`x y color dirección →`: dibuja los caracteres de esa dirección del heap, hasta un 0.",
    ),
    (
        "$line",
        "`x1 y1 x2 y2 colour thickness →`: draws a line.",
        "`x1 y1 x2 y2 color grosor →`: dibuja una línea.",
    ),
    (
        "$int",
        "`x → x`: checks that it is whole and fits 32 bits.",
        "`x → x`: comprueba que sea entero y quepa en 32 bits.",
    ),
    (
        "$decimal",
        "`x → x`: checks that it is in the range of a D++ `decimal`.",
        "`x → x`: comprueba que esté en el rango de un `decimal` de D++.",
    ),
    (
        "$char",
        "`x → x`: checks that it is whole and from 0 to 255.",
        "`x → x`: comprueba que sea entero y esté entre 0 y 255.",
    ),
    (
        "$to_int",
        "`x → n`: drops the fraction. The result must fit 32 bits.",
        "`x → n`: descarta los decimales. El resultado debe caber en 32 bits.",
    ),
    (
        "$power",
        "`base exponent → power`: raises to a power.",
        "`base exponente → potencia`: eleva a una potencia.",
    ),
    (
        "$int_power",
        "`base exponent → power`: a whole power of 32 bits, with no negative exponent.",
        "`base exponente → potencia`: una potencia entera de 32 bits, sin exponente negativo.",
    ),
    ("$sqrt", "`x → y`: the square root.", "`x → y`: la raíz cuadrada."),
    (
        "$sin",
        "`x → y`: the sine of an angle in radians.",
        "`x → y`: el seno de un ángulo en radianes.",
    ),
    (
        "$cos",
        "`x → y`: the cosine of an angle in radians.",
        "`x → y`: el coseno de un ángulo en radianes.",
    ),
    (
        "$tan",
        "`x → y`: the tangent of an angle in radians.",
        "`x → y`: la tangente de un ángulo en radianes.",
    ),
    ("$abs", "`x → y`: the number without its sign.", "`x → y`: el número sin su signo."),
    (
        "$new",
        "`cells → record`: makes a record full of zeros.",
        "`celdas → registro`: crea un registro lleno de ceros.",
    ),
    (
        "$member",
        "`record offset → address`: the address of a member.",
        "`registro posición → dirección`: la dirección de un miembro.",
    ),
    (
        "$new_array",
        "`size1 … sizeN N → array`: makes an array of zeros, for numbers.",
        "`tamaño1 … tamañoN N → arreglo`: crea un arreglo de ceros, para números.",
    ),
    (
        "$new_ref_array",
        "`size1 … sizeN N → array`: makes an array of zeros, which may hold addresses.",
        "`tamaño1 … tamañoN N → arreglo`: crea un arreglo de ceros, que puede guardar direcciones.",
    ),
    (
        "$element",
        "`array index1 … indexN N → address`: the address of an element.",
        "`arreglo índice1 … índiceN N → dirección`: la dirección de un elemento.",
    ),
    (
        "$row",
        "`array index → array`: a row, which shares its elements.",
        "`arreglo índice → arreglo`: una fila, que comparte sus elementos.",
    ),
    (
        "$items",
        "`array → array`: the same elements, seen in one dimension.",
        "`arreglo → arreglo`: los mismos elementos, vistos en una dimensión.",
    ),
    (
        "$length",
        "`array → size`: the size of its first dimension, or the length of a text.",
        "`arreglo → tamaño`: el tamaño de su primera dimensión, o la longitud de un texto.",
    ),
    (
        "$fill",
        "`array value1 … valueN N → array`: sets its first elements.",
        "`arreglo valor1 … valorN N → arreglo`: asigna sus primeros elementos.",
    ),
    (
        "$copy",
        "`destination source →`: copies between arrays of one shape.",
        "`destino origen →`: copia entre arreglos de la misma forma.",
    ),
    (
        "$clone",
        "`array → array`: a new array with the same shape and values.",
        "`arreglo → arreglo`: un arreglo nuevo con la misma forma y los mismos valores.",
    ),
    (
        "$text",
        "`code1 … codeN N → text`: makes a text of character codes.",
        "`código1 … códigoN N → texto`: crea un texto con esos códigos de caracteres.",
    ),
    (
        "$concat",
        "`format1 value1 … formatN valueN N → text`: joins values. The format of a text is 0.",
        "`formato1 valor1 … formatoN valorN N → texto`: une valores. El formato de un texto es 0.",
    ),
    (
        "$text_sum",
        "`text → sum`: adds up its character codes.",
        "`texto → suma`: suma los códigos de sus caracteres.",
    ),
    (
        "$text_equal",
        "`a b → equal`: 1 if two texts are the same, else 0.",
        "`a b → iguales`: 1 si dos textos son idénticos; si no, 0.",
    ),
    (
        "$characters",
        "`text → address`: its characters, ended by 0, for `$string`.",
        "`texto → dirección`: sus caracteres, terminados en 0, para `$string`.",
    ),
    (
        "$colour",
        "`text → colour`: reads a colour such as `#F44000`.",
        "`texto → color`: interpreta un color como `#F44000`.",
    ),
    ("$print_text", "`text →`: prints a text.", "`texto →`: imprime un texto."),
    (
        "$end_line",
        "Ends the line, unless the run was asked not to.",
        "Termina la línea, salvo que se haya pedido lo contrario.",
    ),
    (
        "$read_int",
        "`→ n`: reads the next whole number of the input.",
        "`→ n`: lee el siguiente número entero de la entrada.",
    ),
    (
        "$read_decimal",
        "`→ x`: reads the next number of the input.",
        "`→ x`: lee el siguiente número de la entrada.",
    ),
    (
        "$read_char",
        "`→ code`: reads the next character that is not white space.",
        "`→ código`: lee el siguiente carácter que no sea un espacio.",
    ),
    (
        "$read_line",
        "`→ text`: reads a line of input, or what is left of one.",
        "`→ texto`: lee una línea de la entrada, o lo que quede de ella.",
    ),
    (
        "$has_input",
        "`→ 1 or 0`: whether more than white space is left to read.",
        "`→ 1 o 0`: si queda por leer algo más que espacios.",
    ),
    (
        "$atan",
        "`x → angle` in radians that has this tangent.",
        "`x → ángulo` en radianes que tiene esta tangente.",
    ),
    ("$log", "`x → ln x`: the natural logarithm.", "`x → ln x`: el logaritmo natural."),
    ("$exp", "`x → e ^ x`: the exponential.", "`x → e ^ x`: la exponencial."),
    ("$random", "`→ x`, at random from 0 up to 1.", "`→ x`, al azar desde 0 y menor que 1."),
    (
        "$random_int",
        "`least most → n`, at random, with both ends included.",
        "`menor mayor → n`, al azar, con ambos extremos incluidos.",
    ),
    (
        "$text_slice",
        "`text start end → text`: that part, from 0 and without `end`.",
        "`texto inicio fin → texto`: esa parte, desde 0 y sin incluir `fin`.",
    ),
    (
        "$text_find",
        "`text part → position` at which it first occurs, or -1.",
        "`texto parte → posición` en la que aparece por primera vez, o -1.",
    ),
    (
        "$text_trim",
        "`text → text` without the white space at its ends.",
        "`texto → texto` sin los espacios de sus extremos.",
    ),
    (
        "$is_decimal",
        "`text → 1 or 0`: whether it spells a D++ decimal.",
        "`texto → 1 o 0`: si tiene escrito un decimal de D++.",
    ),
    (
        "$decimal_text",
        "`x places → text` of the number with so many decimals.",
        "`x decimales → texto` del número con esa cantidad de decimales.",
    ),
    (
        "$colour_text",
        "`red green blue → text`, as `#RRGGBB`.",
        "`rojo verde azul → texto`, como `#RRGGBB`.",
    ),
    (
        "$long",
        "`x → x`: fails unless it is whole and nearer to 0 than 2^53.",
        "`x → x`: falla si no es entero o no está más cerca de 0 que 2^53.",
    ),
    (
        "$finite",
        "`x → x`: fails if it has overflowed or is no number.",
        "`x → x`: falla si se desbordó o no es un número.",
    ),
    (
        "$within",
        "`x least most → x`: fails unless it is whole and between the two.",
        "`x mínimo máximo → x`: falla si no es un entero entre los dos.",
    ),
    (
        "$index",
        "`index size → index`: fails unless it is from 0 to `size` - 1.",
        "`índice tamaño → índice`: falla si no está entre 0 y `tamaño` - 1.",
    ),
    (
        "$unset",
        "`→ x`: the mark of an element that was never set.",
        "`→ x`: la marca de un elemento que nunca se asignó.",
    ),
    (
        "$fail",
        "`reason value1 .. valueN N →`: ends the run with an error.",
        "`motivo valor1 .. valorN N →`: termina la ejecución con un error.",
    ),
    ("$log10", "`x → y`: the logarithm in base 10.", "`x → y`: el logaritmo en base 10."),
    (
        "$text_order",
        "`text text → n`: -1, 0 or 1, as the first comes before, with or after the second.",
        "`texto texto → n`: -1, 0 o 1, según el primero vaya antes, igual o después.",
    ),
    (
        "$substring",
        "`text first last → text`: that part, from 0 and with both ends.",
        "`texto primero último → texto`: esa parte, desde 0 y con ambos extremos.",
    ),
    ("$upper_case", "`text → text` in capital letters.", "`texto → texto` en mayúsculas."),
    ("$lower_case", "`text → text` in small letters.", "`texto → texto` en minúsculas."),
    (
        "$parse_whole",
        "`text → n`: the whole number that it spells.",
        "`texto → n`: el entero que tiene escrito.",
    ),
    (
        "$parse_decimal",
        "`text → x`: the number that it spells.",
        "`texto → x`: el número que tiene escrito.",
    ),
    (
        "$parse_char",
        "`text → code` of its only character.",
        "`texto → código` de su único carácter.",
    ),
    (
        "$parse_truth",
        "`text yes no → 1 or 0`, as it is the one word or the other.",
        "`texto sí no → 1 o 0`, según sea una palabra o la otra.",
    ),
    (
        "$calculate",
        "`text yes no wants_text → text`: the value of a constant expression.",
        "`texto sí no quiere_texto → texto`: el valor de una expresión constante.",
    ),
    (
        "$read_file",
        "`path → text`: reads a file of the project.",
        "`ruta → texto`: lee un archivo del proyecto.",
    ),
    (
        "$argument",
        "`index → text`: an argument of the program, from 0.",
        "`índice → texto`: un argumento del programa, desde 0.",
    ),
];
