//! The titles of the tables, and the comments of the C. Each is in English and then in Spanish.

use draco_diagnostics::Locale;

#[derive(Clone, Copy)]
pub(crate) struct Words(pub(crate) &'static str, pub(crate) &'static str);

impl Words {
    pub(crate) fn get(self, locale: Locale) -> &'static str {
        locale.pick(self.0, self.1)
    }
}

pub(crate) const QUADRUPLES: Words = Words("Quadruples", "Cuádruplos");
pub(crate) const DIRECTORY: Words = Words("Function directory", "Directorio de funciones");
pub(crate) const VARIABLES: Words = Words("Variables", "Variables");
pub(crate) const CONSTANTS: Words = Words("Constants", "Constantes");

pub(crate) const NUMBER: Words = Words("#", "#");
pub(crate) const OPERATOR: Words = Words("operator", "operador");
pub(crate) const LEFT: Words = Words("left", "izquierdo");
pub(crate) const RIGHT: Words = Words("right", "derecho");
pub(crate) const RESULT: Words = Words("result", "resultado");
pub(crate) const LINE: Words = Words("line", "línea");
pub(crate) const SOURCE: Words = Words("source", "código");
pub(crate) const FUNCTION: Words = Words("function", "función");
pub(crate) const TYPE: Words = Words("type", "tipo");
pub(crate) const START: Words = Words("start", "inicio");
pub(crate) const PARAMETERS: Words = Words("parameters", "parámetros");
pub(crate) const LOCALS: Words = Words("variables", "variables");
pub(crate) const TEMPORARIES: Words = Words("temporaries", "temporales");
pub(crate) const NAME: Words = Words("name", "nombre");
pub(crate) const VALUE: Words = Words("value", "valor");
pub(crate) const ADDRESS: Words = Words("address", "dirección");

pub(crate) const C_TITLE: Words = Words(
    "Three-address code. Build it with: cc FILE.c -lm",
    "Código de tres direcciones. Compílalo con: cc ARCHIVO.c -lm",
);
pub(crate) const C_STACK_POINTER: Words =
    Words("the frame of the running call", "el marco de la llamada en curso");
pub(crate) const C_HEAP_POINTER: Words =
    Words("the first free cell of the heap", "la primera celda libre del heap");
pub(crate) const C_PLACE: Words =
    Words("where an error is reported", "dónde se informa de un error");
pub(crate) const C_PRELUDE: Words = Words(
    "Ordinary C, for errors, input and what else three-address code cannot do.",
    "C corriente, para los errores, la entrada y lo demás que no cabe en tres direcciones.",
);
pub(crate) const C_ERRORS: Words = Words("Run-time errors", "Errores de ejecución");
pub(crate) const C_LITERALS: Words = Words(
    "Puts each text in the heap: where it starts, its length and its characters.",
    "Pone cada texto en el heap: dónde empieza, su longitud y sus caracteres.",
);
