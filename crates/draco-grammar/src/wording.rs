//! The words of the Insert menu and of its blanks, and the key to the grammars' notation.

use draco_diagnostics::Locale;

/// A section of the menu, by its place there.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Group(usize);

impl Group {
    pub fn title(self, locale: Locale) -> &'static str {
        let ([english, spanish], _) = TITLES[self.0];
        locale.pick(english, spanish)
    }
}

/// A key, and its title in English and in Spanish.
type Words = [&'static str; 3];

/// Each group's title, and those of its skeletons.
const TITLES: &[([&str; 2], &[Words])] = &[
    (
        ["Program", "Programa"],
        &[
            ["program", "Main program", "Programa principal"],
            ["import", "Import a file", "Importar un archivo"],
            ["run", "Run a DASM file", "Ejecutar un archivo DASM"],
            ["block", "Block", "Bloque"],
            ["label", "Label", "Etiqueta"],
            ["jump", "Jump", "Salto"],
        ],
    ),
    (
        ["Variables and data", "Variables y datos"],
        &[
            ["integer", "Whole number variable", "Variable entera"],
            ["decimal", "Real number variable", "Variable real"],
            ["boolean", "Logical variable", "Variable lógica"],
            ["text", "Text variable", "Variable de texto"],
            ["declaration", "Variable", "Variable"],
            ["variable", "Variable with a value", "Variable con valor inicial"],
            ["array", "Array", "Arreglo"],
            ["array_values", "Array with values", "Arreglo con valores"],
            ["structure", "Structure", "Estructura"],
            ["class", "Class", "Clase"],
            ["local_class", "Class for this file alone", "Clase solo para este archivo"],
            ["field", "Field", "Atributo"],
            ["object", "Variable of a type of your own", "Variable de un tipo propio"],
            ["assignment", "Assignment", "Asignación"],
            ["update", "Add to a variable", "Sumar a una variable"],
            ["increment", "Add one", "Sumar uno"],
            ["decrement", "Subtract one", "Restar uno"],
            ["get_local", "Load a stack cell", "Cargar una celda del stack"],
            ["set_local", "Store in the stack", "Guardar en el stack"],
            ["tee_local", "Copy to the stack", "Copiar al stack"],
            ["get_global", "Load a heap cell", "Cargar una celda del heap"],
            ["set_global", "Store in the heap", "Guardar en el heap"],
            ["tee_global", "Copy to the heap", "Copiar al heap"],
            ["operation", "Operation", "Operación"],
        ],
    ),
    (
        ["Input and output", "Entrada y salida"],
        &[
            ["print", "Print", "Escribir"],
            ["print_part", "Print without ending the line", "Escribir sin terminar la línea"],
            ["read", "Read", "Leer"],
            ["read_integer", "Read a whole number", "Leer un entero"],
            ["read_decimal", "Read a decimal number", "Leer un decimal"],
            ["read_text", "Read a text", "Leer un texto"],
            ["read_character", "Read a character", "Leer un carácter"],
            ["read_boolean", "Read true or false", "Leer verdadero o falso"],
            ["read_file", "Read a line of a file", "Leer una línea de un archivo"],
        ],
    ),
    (
        ["Decisions", "Decisiones"],
        &[
            ["if", "If", "Si"],
            ["if_else", "If … else", "Si … si no"],
            ["else_if", "Several conditions", "Varias condiciones"],
            ["short_if", "If, in one line", "Si, en una línea"],
            ["switch", "Choose among cases", "Elegir entre casos"],
            ["case", "One more case", "Un caso más"],
        ],
    ),
    (
        ["Loops", "Ciclos"],
        &[
            ["while", "While", "Mientras"],
            ["do_while", "Do … while", "Hacer … mientras"],
            ["for", "For", "Para"],
            ["count", "Count up to a limit", "Contar hasta un límite"],
            ["for_each", "For each element", "Para cada elemento"],
            ["repeat", "Repeat a number of times", "Repetir varias veces"],
            ["break", "Leave the loop", "Salir del ciclo"],
            ["continue", "Go on to the next turn", "Pasar a la siguiente vuelta"],
        ],
    ),
    (
        ["Functions", "Funciones"],
        &[
            ["function", "Function with a result", "Función con resultado"],
            ["procedure", "Function without a result", "Función sin resultado"],
            ["method", "Method with a result", "Método con resultado"],
            ["void_method", "Method without a result", "Método sin resultado"],
            ["call", "Call", "Llamada"],
            ["method_call", "Call an object's method", "Llamar a un método de un objeto"],
            ["return", "Return a value", "Retornar un valor"],
        ],
    ),
    (
        ["Drawing", "Dibujo"],
        &[
            ["point", "Point", "Punto"],
            ["rectangle", "Rectangle", "Rectángulo"],
            ["oval", "Oval", "Óvalo"],
            ["caption", "Text", "Texto"],
            ["line", "Line", "Línea"],
        ],
    ),
];

/// The names of blanks, in English and in Spanish. They have no accents, so that a skeleton parses
/// before it is filled in.
const BLANKS: &[[&str; 2]] = &[
    ["Name", "Nombre"],
    ["Type", "Tipo"],
    ["again", "repetir"],
    ["arguments", "argumentos"],
    ["condition", "condicion"],
    ["count", "cantidad"],
    ["diameter", "diametro"],
    ["done", "fin"],
    ["field", "campo"],
    ["file", "archivo"],
    ["first", "primero"],
    ["height", "alto"],
    ["instance", "instancia"],
    ["item", "elemento"],
    ["label", "etiqueta"],
    ["last", "ultimo"],
    ["limit", "limite"],
    ["list", "lista"],
    ["message", "mensaje"],
    ["name", "nombre"],
    ["other", "otra"],
    ["parameter", "parametro"],
    ["second", "segundo"],
    ["size", "cantidad"],
    ["start", "inicio"],
    ["step", "paso"],
    ["subject", "opcion"],
    ["thickness", "grosor"],
    ["type", "tipo"],
    ["value", "valor"],
    ["width", "ancho"],
];

/// The group and the title of a skeleton.
pub(crate) fn heading(key: &str, locale: Locale) -> Option<(Group, &'static str)> {
    TITLES.iter().enumerate().find_map(|(group, (_, titles))| {
        let &[_, english, spanish] = titles.iter().find(|words| words[0] == key)?;
        Some((Group(group), locale.pick(english, spanish)))
    })
}

/// A blank that is not listed holds a likely value, which is the same in every locale.
pub(crate) fn blank_name(name: &str, locale: Locale) -> &str {
    let listed = BLANKS.iter().find(|[english, _]| *english == name);
    listed.map_or(name, |&[english, spanish]| locale.pick(english, spanish))
}

/// How to read a grammar.
pub fn notation(locale: Locale) -> &'static str {
    locale.pick(
        "\"x\": as written   a | b: either   [ a ]: optional   { a }: any number of times\n\
         \"a\" .. \"z\": one of a range   a - b: any a but b   CAPITALS: no spaces inside",
        "\"x\": tal cual   a | b: uno u otro   [ a ]: opcional   { a }: cero o más veces\n\
         \"a\" .. \"z\": uno del rango   a - b: a, salvo b   MAYÚSCULAS: sin espacios dentro",
    )
}
