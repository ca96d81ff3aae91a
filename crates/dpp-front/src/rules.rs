//! What the checker must know of D++. `docs/dpp.md` says the same in prose.

use draco_sema::rules::{
    Accepts, Builtin, Conversion, Entry, Figure, Meaning, Operation, OperatorRow, Ranges, Rules,
    Scoping, Standing, When, Words,
};
use draco_syntax::tree::BinaryOp::{self, Add, Divide, Multiply, Power, Remainder, Subtract};
use draco_syntax::tree::BinaryOp::{Equal, Greater, GreaterOrEqual, Less, LessOrEqual, NotEqual};
use draco_syntax::tree::Primitive::{self, Bool, Char, Float, Int, Text, Void};

/// The rules of D++, for the shared checker.
pub static RULES: Rules = Rules {
    words: WORDS,
    ranges: Ranges {
        int: i32::MIN as i64..=i32::MAX as i64,
        float: -GREATEST_DECIMAL..=GREATEST_DECIMAL,
        char: 0..=255,
    },
    operators: OPERATORS,
    negations: &[(Int, Int), (Float, Float), (Char, Int)],
    steps: &[Int, Float, Char],
    conversions: &[
        Conversion { from: Int, to: Float, when: When::Always, tolerated: false },
        Conversion { from: Int, to: Bool, when: When::Literal(0.0..=1.0), tolerated: false },
        Conversion { from: Int, to: Char, when: When::Literal(0.0..=255.0), tolerated: false },
        Conversion { from: Float, to: Int, when: When::WholeQuotient, tolerated: true },
        Conversion { from: Float, to: Int, when: When::Position, tolerated: true },
    ],
    scoping: Scoping { global_qualifier: Some("este") },
    entry: Entry { name: "principal", tolerated_names: &["Principal"] },
    builtins: BUILTINS,
};

/// The nearest 64-bit float to the specification's 922,337,203,685,477.58.
const GREATEST_DECIMAL: f64 = 922_337_203_685_477.6;

const WORDS: Words = Words {
    int: "entero",
    float: "decimal",
    bool: "booleano",
    char: "caracter",
    text: "cadena",
    void: "vacio",
    true_: "verdadero",
    false_: "falso",
    null: "nulo",
    if_: "si",
    else_: "sino",
    while_: "mientras",
    for_: "para",
    switch: "selecciona",
    case: "caso",
    default: "defecto",
    break_: "detener",
    continue_: "continuar",
    return_: "retornar",
    end: "fin",
    new: "nuevo",
};

type Pairs = &'static [(Primitive, Primitive)];

const WHOLE: Pairs = &[(Int, Int), (Int, Char), (Int, Bool)];
const FRACTIONAL: Pairs = &[(Float, Float), (Float, Int), (Float, Char), (Float, Bool)];
const ORDERED: Pairs =
    &[(Int, Int), (Int, Float), (Int, Char), (Float, Float), (Float, Char), (Char, Char)];
const COMPARISONS: &[BinaryOp] = &[Equal, NotEqual, Less, LessOrEqual, Greater, GreaterOrEqual];

const OPERATORS: &[OperatorRow] = &[
    row(&[Add, Subtract, Multiply, Remainder, Power], WHOLE, Int, Meaning::Numbers),
    row(&[Divide], WHOLE, Float, Meaning::Numbers),
    row(&[Add, Subtract, Multiply, Divide, Remainder, Power], FRACTIONAL, Float, Meaning::Numbers),
    row(&[Add], &[(Text, Text), (Text, Int), (Text, Float), (Text, Char)], Text, Meaning::Join),
    row(&[Add], &[(Bool, Bool)], Bool, Meaning::Either),
    row(&[Multiply], &[(Bool, Bool)], Bool, Meaning::Both),
    row(COMPARISONS, ORDERED, Bool, Meaning::Numbers),
    row(COMPARISONS, &[(Text, Text), (Text, Char)], Bool, Meaning::CodeSums),
    tolerated(row(&[Add], &[(Text, Bool)], Text, Meaning::Join)),
    tolerated(row(&[Equal, NotEqual], &[(Bool, Bool)], Bool, Meaning::Numbers)),
];

const fn row(
    operators: &'static [BinaryOp],
    operands: Pairs,
    result: Primitive,
    meaning: Meaning,
) -> OperatorRow {
    OperatorRow { operators, operands, result, meaning, tolerated: false }
}

const fn tolerated(row: OperatorRow) -> OperatorRow {
    OperatorRow { tolerated: true, ..row }
}

type Parameter = (&'static str, Accepts);

const AN_INT: &[Parameter] = &[("x", Accepts::Value(Int))];
const A_FLOAT: &[Parameter] = &[("x", Accepts::Value(Float))];
const A_CHAR: &[Parameter] = &[("x", Accepts::Value(Char))];
const A_BOOL: &[Parameter] = &[("x", Accepts::Value(Bool))];
const TWO_TEXTS: &[Parameter] = &[("a", Accepts::Value(Text)), ("b", Accepts::Value(Text))];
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

const BUILTINS: &[Builtin] = &[
    procedure("imprimir", &[("valor", Accepts::AnyPrimitive)], Operation::PrintLine),
    POINT,
    RECTANGLE,
    OVAL,
    CAPTION,
    LINE,
    Builtin { name: "línea", ..LINE },
    in_english("point", POINT),
    in_english("quadrate", RECTANGLE),
    in_english("oval", OVAL),
    in_english("string", CAPTION),
    in_english("line", LINE),
    library("entero", AN_INT, Int, Operation::Convert),
    library("entero", A_FLOAT, Int, Operation::Convert),
    library("entero", A_CHAR, Int, Operation::Convert),
    library("entero", A_BOOL, Int, Operation::Convert),
    library("decimal", AN_INT, Float, Operation::Convert),
    library("decimal", A_FLOAT, Float, Operation::Convert),
    library("decimal", A_CHAR, Float, Operation::Convert),
    library("decimal", A_BOOL, Float, Operation::Convert),
    library("caracter", AN_INT, Char, Operation::Convert),
    library("caracter", A_FLOAT, Char, Operation::Convert),
    library("caracter", A_CHAR, Char, Operation::Convert),
    library("longitud", &[TEXT], Int, Operation::Length),
    library("longitud", &[("arreglo", Accepts::AnyArray)], Int, Operation::Length),
    library("iguales", TWO_TEXTS, Bool, Operation::TextEqual),
    library("raiz", A_FLOAT, Float, Operation::SquareRoot),
    library("seno", A_FLOAT, Float, Operation::Sine),
    library("coseno", A_FLOAT, Float, Operation::Cosine),
    library("tangente", A_FLOAT, Float, Operation::Tangent),
    library("absoluto", AN_INT, Int, Operation::Absolute),
    library("absoluto", A_FLOAT, Float, Operation::Absolute),
    library("leerEntero", &[], Int, Operation::ReadInt),
    library("leerDecimal", &[], Float, Operation::ReadFloat),
    library("leerCadena", &[], Text, Operation::ReadLine),
];

const fn pixels(name: &'static str) -> Parameter {
    (name, Accepts::Position)
}

const fn procedure(
    name: &'static str,
    parameters: &'static [Parameter],
    operation: Operation,
) -> Builtin {
    Builtin { name, standing: Standing::Specified, parameters, result: Void, operation }
}

const fn drawing(name: &'static str, parameters: &'static [Parameter], figure: Figure) -> Builtin {
    procedure(name, parameters, Operation::Draw(figure))
}

const fn in_english(name: &'static str, proper: Builtin) -> Builtin {
    Builtin { name, standing: Standing::ToleratedFor(proper.name), ..proper }
}

const fn library(
    name: &'static str,
    parameters: &'static [Parameter],
    result: Primitive,
    operation: Operation,
) -> Builtin {
    Builtin { name, standing: Standing::Extension, parameters, result, operation }
}
