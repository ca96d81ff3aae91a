//! What the C says when it fails. The codes and the exit statuses are those of `draco run`.

/// In the message, `#0` stands for the number in `stack[0]`, and `@0` for the text there.
pub(crate) struct Failure {
    /// The C function that reports it is called this, after `fail_`.
    pub(crate) name: &'static str,
    pub(crate) code: &'static str,
    pub(crate) english: &'static str,
    pub(crate) spanish: &'static str,
}

impl Failure {
    pub(crate) fn status(&self) -> u8 {
        let is_limit = self.code.starts_with("D07");
        if is_limit { 4 } else { 3 }
    }
}

macro_rules! failures {
    ($($name:ident $code:ident $english:literal $spanish:literal;)*) => {
        pub(crate) const FAILURES: &[Failure] = &[$(
            Failure { name: stringify!($name), code: stringify!($code), english: $english, spanish: $spanish }
        ),*];
    };
}

failures! {
    division D0601 "division by zero" "división entre cero";
    whole D0602
        "the result, #0, does not fit in a whole number"
        "el resultado, #0, no cabe en un número entero";
    byte D0602
        "#0 does not fit in this type, which goes from #1 to #2"
        "#0 no cabe en este tipo, que va de #1 a #2";
    decimal D0603
        "the result, #0, does not fit in a decimal number"
        "el resultado, #0, no cabe en un número decimal";
    not_a_number D0604 "the result is not a number" "el resultado no es un número";
    character D0605 "the value #0 is not a character" "el valor #0 no es un carácter";
    exponent D0606
        "a whole number cannot have the negative exponent #0"
        "un número entero no puede tener el exponente negativo #0";
    index D0607
        "the index #0 is out of range: the size is #1"
        "el índice #0 está fuera de rango: el tamaño es #1";
    size D0608 "a size cannot be #0" "un tamaño no puede ser #0";
    null D0609 "a null value was used" "se usó un valor nulo";
    shape D0610
        "the arrays differ in size: #0 and #1"
        "los arreglos tienen distinto tamaño: #0 y #1";
    whole_input D0613
        "the input `@0` is not a whole number"
        "la entrada `@0` no es un número entero";
    decimal_input D0613
        "the input `@0` is not a decimal number"
        "la entrada `@0` no es un número decimal";
    end_of_input D0614 "there is no more input" "no queda más entrada";
    unset D0630 "this element has no value yet" "este elemento todavía no tiene valor";
    whole_text D0631 "`@0` is not a whole number" "`@0` no es un número entero";
    decimal_text D0631 "`@0` is not a decimal number" "`@0` no es un número decimal";
    character_text D0631 "`@0` is not a single character" "`@0` no es un solo carácter";
    truth_text D0631 "`@0` is not `@1` or `@2`" "`@0` no es `@1` ni `@2`";
    empty_list D0632 "the array is empty" "el arreglo está vacío";
    slice D0633
        "the array has no part from #0 to #1: its length is #2"
        "el arreglo no tiene una parte de #0 a #1: su longitud es #2";
    substring D0633
        "the text has no part from #0 to #1: its length is #2"
        "el texto no tiene una parte de #0 a #1: su longitud es #2";
    lengths D0634
        "the arrays differ in length: #0 and #1"
        "los arreglos tienen distinta longitud: #0 y #1";
    count D0635 "a text cannot be repeated #0 times" "un texto no se puede repetir #0 veces";
    step D0636
        "steps of #2 do not lead from #0 to #1"
        "con pasos de #2 no se llega de #0 a #1";
    class D0637
        "this object is of type `@0`, and not `@1`"
        "este objeto es de tipo `@0`, y no `@1`";
    closed_file D0638 "the file is not open" "el archivo no está abierto";
    file D0639
        "`@0` cannot be read: it must be a text file of up to 16 MB, inside the current folder"
        "no se puede leer `@0`: debe ser un archivo de texto de hasta 16 MB, dentro de la carpeta actual";
    argument D0640 "the program's argument #0 is missing" "falta el argumento #0 del programa";
    empty_range D0641
        "there is no number from #0 to #1 to choose"
        "no hay ningún número de #0 a #1 que elegir";
    places D0641
        "a number cannot be written with #0 decimals: they must be from 0 to #1 (MAX_PLACES)"
        "un número no se puede escribir con #0 decimales: deben ser de 0 a #1 (MAX_PLACES)";
    channel D0641
        "a colour cannot have #0 of red, green or blue: each must be from 0 to 255"
        "un color no puede tener #0 de rojo, verde o azul: cada uno debe estar entre 0 y 255";
    memory D0702
        "the heap's #0 cells are used up (MAX_HEAP_CELLS); this C frees no memory, so give `heap` more"
        "se agotaron las #0 celdas del heap (MAX_HEAP_CELLS); este C no libera memoria, así que dale más a `heap`";
    depth D0704
        "the calls go too deep for the stack (MAX_STACK_CELLS); look for a function that calls itself without end"
        "las llamadas son demasiado profundas para la pila (MAX_STACK_CELLS); busca una función que se llama a sí misma sin fin";
    long_line D0708
        "a line of input is longer than #0 bytes (MAX_INPUT_LINE)"
        "una línea de la entrada supera los #0 bytes (MAX_INPUT_LINE)";
}
