//! What the checker must know of D++. `docs/dpp.md` says the same in prose.

use draco_sema::rules::usual::{self, A_FLOAT, AN_INT, COMPARISONS, Pairs, TWO_TEXTS};
use draco_sema::rules::{
    Accepts, Builtin, Conversion, Entry, EntryKind, Features, Figure, Meaning, Operation,
    OperatorRow, Parameter, Ranges, Rules, Scoping, Standing, When, Words,
};
use draco_syntax::tree::BinaryOp::{
    Add, Divide, Equal, Multiply, NotEqual, Power, Remainder, Subtract,
};
use draco_syntax::tree::Primitive::{self, Bool, Char, Float, Int, Text, Void};

/// The rules of D++, for the shared checker.
pub static RULES: Rules = Rules {
    words: WORDS,
    ranges: Ranges { float: -GREATEST_DECIMAL..=GREATEST_DECIMAL, char: 0..=255, ..usual::RANGES },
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
    scoping: Scoping { global_qualifier: Some("este"), ..Scoping::BLOCKS },
    entry: Entry { name: "principal", tolerated_names: &["Principal"], kind: EntryKind::Function },
    features: Features { has_imports: true, has_null: true, ..Features::USUAL },
    builtins: BUILTINS,
};

/// The nearest 64-bit float to the specification's 922,337,203,685,477.58.
const GREATEST_DECIMAL: f64 = 922_337_203_685_477.6;

const WORDS: Words = Words { float: "decimal", join: Some("+"), ..Words::SPANISH };

const WHOLE: Pairs = &[(Int, Int), (Int, Char), (Int, Bool)];
const FRACTIONAL: Pairs = &[(Float, Float), (Float, Int), (Float, Char), (Float, Bool)];
const ORDERED: Pairs =
    &[(Int, Int), (Int, Float), (Int, Char), (Float, Float), (Float, Char), (Char, Char)];

const OPERATORS: &[OperatorRow] = &[
    OperatorRow::new(&[Add, Subtract, Multiply, Remainder, Power], WHOLE, Int, Meaning::Numbers),
    OperatorRow::new(&[Divide], WHOLE, Float, Meaning::Numbers),
    OperatorRow::new(
        &[Add, Subtract, Multiply, Divide, Remainder, Power],
        FRACTIONAL,
        Float,
        Meaning::Numbers,
    ),
    OperatorRow::new(
        &[Add],
        &[(Text, Text), (Text, Int), (Text, Float), (Text, Char)],
        Text,
        Meaning::Join,
    ),
    OperatorRow::new(&[Add], &[(Bool, Bool)], Bool, Meaning::Either),
    OperatorRow::new(&[Multiply], &[(Bool, Bool)], Bool, Meaning::Both),
    OperatorRow::new(COMPARISONS, ORDERED, Bool, Meaning::Numbers),
    OperatorRow::new(COMPARISONS, &[(Text, Text), (Text, Char)], Bool, Meaning::CodeSums),
    tolerated(OperatorRow::new(&[Add], &[(Text, Bool)], Text, Meaning::Join)),
    tolerated(OperatorRow::new(&[Equal, NotEqual], &[(Bool, Bool)], Bool, Meaning::Numbers)),
];

const fn tolerated(row: OperatorRow) -> OperatorRow {
    OperatorRow { tolerated: true, ..row }
}

const A_CHAR: &[Parameter] = &[("x", Accepts::Value(Char))];
const A_BOOL: &[Parameter] = &[("x", Accepts::Value(Bool))];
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
    Builtin::operation("imprimir", &[("valor", Accepts::AnyPrimitive)], Void, Operation::PrintLine),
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

const fn drawing(name: &'static str, parameters: &'static [Parameter], figure: Figure) -> Builtin {
    Builtin::operation(name, parameters, Void, Operation::Draw(figure))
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
    Builtin {
        standing: Standing::Extension,
        ..Builtin::operation(name, parameters, result, operation)
    }
}
