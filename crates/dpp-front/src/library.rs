//! The functions that need no declaration: those of the specification, and the library.

use draco_sema::rules::usual::{A_FLOAT, AN_INT, TWO_FLOATS, TWO_INTS, TWO_TEXTS};
use draco_sema::rules::{
    Accepts, Action, Arithmetic, Builtin, Figure, Operation, Parameter, Routine, Standing,
};
use draco_syntax::tree::Primitive::{self, Bool, Char, Float, Int, Text, Void};

const A_CHAR: &[Parameter] = &[("x", Accepts::Value(Char))];
const A_BOOL: &[Parameter] = &[("x", Accepts::Value(Bool))];
const A_VALUE: &[Parameter] = &[("valor", Accepts::AnyPrimitive)];
const TEXT: Parameter = ("texto", Accepts::Value(Text));
const COLOUR: Parameter = ("color", Accepts::Colour);
const BOX: &[Parameter] = &[pixels("x"), pixels("y"), COLOUR, pixels("ancho"), pixels("alto")];

const POINT: Builtin =
    drawing("punto", &[pixels("x"), pixels("y"), COLOUR, pixels("diametro")], Figure::Point);
const RECTANGLE: Builtin = drawing("cuadrado", BOX, Figure::Rectangle);
const OVAL: Builtin = drawing("ovalo", BOX, Figure::Oval);
const CAPTION: Builtin = drawing("cadena", &[pixels("x"), pixels("y"), COLOUR, TEXT], Figure::Text);
const LINE: Builtin = drawing(
    "linea",
    &[pixels("x1"), pixels("y1"), pixels("x2"), pixels("y2"), COLOUR, pixels("grosor")],
    Figure::Line,
);

pub(crate) const BUILTINS: &[Builtin] = &[
    Builtin::operation("imprimir", A_VALUE, Void, Operation::PrintLine),
    POINT,
    RECTANGLE,
    OVAL,
    CAPTION,
    LINE,
    LINE.named("línea"),
    in_english("point", POINT),
    in_english("quadrate", RECTANGLE),
    in_english("oval", OVAL),
    in_english("string", CAPTION),
    in_english("line", LINE),
    // Conversions.
    library("entero", AN_INT, Int, Operation::Convert),
    library("entero", A_FLOAT, Int, Operation::Convert),
    library("entero", A_CHAR, Int, Operation::Convert),
    library("entero", A_BOOL, Int, Operation::Convert),
    spelt_out("entero", &[TEXT], Int, Action::Parse),
    library("decimal", AN_INT, Float, Operation::Convert),
    library("decimal", A_FLOAT, Float, Operation::Convert),
    library("decimal", A_CHAR, Float, Operation::Convert),
    library("decimal", A_BOOL, Float, Operation::Convert),
    spelt_out("decimal", &[TEXT], Float, Action::Parse),
    library("caracter", AN_INT, Char, Operation::Convert),
    library("caracter", A_FLOAT, Char, Operation::Convert),
    library("caracter", A_CHAR, Char, Operation::Convert),
    spelt_out("cadena", A_VALUE, Text, Action::Join),
    library("esNumero", &[TEXT], Bool, Operation::IsDecimal),
    // Strings.
    library("longitud", &[TEXT], Int, Operation::Length),
    library("longitud", &[("arreglo", Accepts::AnyArray)], Int, Operation::Length),
    library("iguales", TWO_TEXTS, Bool, Operation::TextEqual),
    library("comparar", TWO_TEXTS, Int, Operation::TextOrder),
    library("subcadena", &[TEXT, whole("desde"), whole("hasta")], Text, Operation::Slice),
    spelt_out("subcadena", &[TEXT, whole("desde")], Text, Action::Call(Routine::RestOfText)),
    library("buscar", &[TEXT, ("parte", Accepts::Value(Text))], Int, Operation::Find),
    library("mayusculas", &[TEXT], Text, Operation::UpperCase),
    library("minusculas", &[TEXT], Text, Operation::LowerCase),
    library("recortar", &[TEXT], Text, Operation::Trim),
    // Numbers.
    spelt_out("PI", &[], Float, Action::Pi),
    library("raiz", A_FLOAT, Float, Operation::SquareRoot),
    library("seno", A_FLOAT, Float, Operation::Sine),
    library("coseno", A_FLOAT, Float, Operation::Cosine),
    library("tangente", A_FLOAT, Float, Operation::Tangent),
    library("arcotangente", A_FLOAT, Float, Operation::Arctangent),
    library("logaritmo", A_FLOAT, Float, Operation::Log),
    library("exponencial", A_FLOAT, Float, Operation::Exp),
    library("absoluto", AN_INT, Int, Operation::Absolute),
    library("absoluto", A_FLOAT, Float, Operation::Absolute),
    spelt_out("minimo", TWO_INTS, Int, Action::Call(Routine::Least)),
    spelt_out("minimo", TWO_FLOATS, Float, Action::Call(Routine::Least)),
    spelt_out("maximo", TWO_INTS, Int, Action::Call(Routine::Greatest)),
    spelt_out("maximo", TWO_FLOATS, Float, Action::Call(Routine::Greatest)),
    spelt_out("piso", A_FLOAT, Int, Action::Call(Routine::Floor)),
    spelt_out("techo", A_FLOAT, Int, Action::Call(Routine::Ceiling)),
    spelt_out("redondear", A_FLOAT, Int, Action::Call(Routine::Round)),
    spelt_out("cociente", TWO_INTS, Int, Action::Arithmetic(Arithmetic::Divide)),
    library("formato", &[("x", Accepts::Value(Float)), whole("decimales")], Text, Operation::Fixed),
    // Chance.
    library("aleatorio", &[whole("desde"), whole("hasta")], Int, Operation::RandomBetween),
    library("aleatorio", &[], Float, Operation::Random),
    // The console.
    library("imprimirSinSalto", A_VALUE, Void, Operation::Print),
    library("leerEntero", &[], Int, Operation::ReadInt),
    library("leerDecimal", &[], Float, Operation::ReadFloat),
    library("leerCaracter", &[], Char, Operation::ReadChar),
    library("leerCadena", &[], Text, Operation::ReadLine),
    library("hayEntrada", &[], Bool, Operation::HasInput),
    // Colour.
    library("rgb", &[whole("rojo"), whole("verde"), whole("azul")], Text, Operation::ColourText),
];

const fn whole(name: &'static str) -> Parameter {
    (name, Accepts::Value(Int))
}

const fn pixels(name: &'static str) -> Parameter {
    (name, Accepts::Position)
}

const fn drawing(name: &'static str, parameters: &'static [Parameter], figure: Figure) -> Builtin {
    Builtin::operation(name, parameters, Void, Operation::Draw(figure))
}

const fn in_english(name: &'static str, proper: Builtin) -> Builtin {
    Builtin { name, standing: Standing::ToleratedFor(proper.name), ..proper }
}

/// A function of the library that the machine performs.
const fn library(
    name: &'static str,
    parameters: &'static [Parameter],
    result: Primitive,
    operation: Operation,
) -> Builtin {
    spelt_out(name, parameters, result, Action::Operation(operation))
}

/// One that the checker writes in terms of others.
const fn spelt_out(
    name: &'static str,
    parameters: &'static [Parameter],
    result: Primitive,
    action: Action,
) -> Builtin {
    Builtin { standing: Standing::Extension, ..Builtin::new(name, parameters, result, action) }
}
