//! What the checker must know of Armus. `docs/armus.md` says the same in prose.

use draco_sema::rules::usual::{self, A_FLOAT, AN_INT, TWO_FLOATS, TWO_INTS, TWO_TEXTS};
use draco_sema::rules::{
    Accepts, Action, Arithmetic, Builtin, Conversion, Entry, EntryKind, Features, Operation,
    Parameter, Ranges, Receiver, Routine, Rules, Scoping, Structures, When, Words,
};
use draco_syntax::tree::Primitive::{self, Bool, Byte, Char, Float, Int, Text, Void};

/// The rules of Armus, for the shared checker.
pub(crate) static RULES: Rules = Rules {
    words: Words {
        byte: "byte",
        any_object: "Objeto",
        file: "Archivo",
        list: ["Arreglo<", ">"],
        switch: "probar",
        break_: "romper",
        call: ["[", "]"],
        result_comes_last: true,
        choice: "si[…]",
        reference: ["~", "*"],
        ..Words::SPANISH
    },
    ranges: Ranges { byte: -127..=128, char: 0..=0xFFFF, ..usual::RANGES },
    operators: &[
        usual::on_ints(usual::FOUR_OPERATIONS),
        usual::on_floats(usual::FOUR_OPERATIONS),
        usual::COMPARING_NUMBERS,
        usual::COMPARING_TEXTS,
        usual::EQUATING_BOOLEANS,
    ],
    negations: &[(Int, Int), (Byte, Int), (Float, Float)],
    steps: &[],
    conversions: &[
        usual::INT_TO_FLOAT,
        Conversion::new(Byte, Int, When::Always),
        Conversion::new(Byte, Float, When::Always),
        Conversion::new(Int, Byte, When::InRange),
        Conversion::new(Int, Bool, When::ResultOf(&[Action::AreSame, Action::IsEven])),
        // The manual's grammar counts it among the numbers, which only short results fit.
        Conversion::new(Text, Int, When::ResultOf(&[Action::Call(Routine::Binary)])),
    ],
    scoping: Scoping { builtin_qualifier: Some("Sistema"), ..Scoping::BLOCKS },
    entry: Entry { name: "principal", tolerated_names: &[], kind: EntryKind::Method },
    features: Features {
        structures: Structures::Classes,
        has_imports: true,
        has_null: true,
        cases_fall_through: false,
        has_strict_returns: true,
        counters_are_whole: true,
        ..Features::USUAL
    },
    builtins: BUILTINS,
};

const A_TEXT: &[Parameter] = &[("texto", Accepts::Value(Text))];
const AN_INDEX: &[Parameter] = &[("indice", Accepts::Value(Int))];
const A_PATH: &[Parameter] = &[("ruta", Accepts::Value(Text))];

const POWER: Action = Action::Arithmetic(Arithmetic::Power);
const INT_POWER: Builtin = Builtin::new("potencia", TWO_INTS, Int, POWER);
const FLOAT_POWER: Builtin = Builtin::new("potencia", TWO_FLOATS, Float, POWER);

const BUILTINS: &[Builtin] = &[
    Builtin::new("mostrar", &[("valor", Accepts::Anything)], Void, Action::Print).repeating(),
    input("obtenerEntero", Int),
    input("obtenerReal", Float),
    input("obtenerCadena", Text),
    input("obtenerCaracter", Char),
    input("obtenerBooleano", Bool),
    Builtin::new("concatenar", TWO_TEXTS, Text, Action::Join),
    Builtin::new("comparar", TWO_TEXTS, Int, Action::AreSame),
    Builtin::operation("longitudCadena", A_TEXT, Int, Operation::Length),
    Builtin::operation("parteEntera", A_FLOAT, Int, Operation::Convert),
    Builtin::new("mayor", TWO_INTS, Int, Action::Call(Routine::Greatest)),
    Builtin::new("mayor", TWO_FLOATS, Float, Action::Call(Routine::Greatest)),
    Builtin::new("menor", TWO_INTS, Int, Action::Call(Routine::Least)),
    Builtin::new("menor", TWO_FLOATS, Float, Action::Call(Routine::Least)),
    Builtin::new("esPar", AN_INT, Int, Action::IsEven),
    Builtin::new("esPar", A_FLOAT, Int, Action::IsEven),
    Builtin::new("decimalBin", AN_INT, Text, Action::Call(Routine::Binary)),
    INT_POWER,
    FLOAT_POWER,
    // The manual's table of reserved words spells it so.
    INT_POWER.named("pontencia"),
    FLOAT_POWER.named("pontencia"),
    Builtin::operation("absoluto", AN_INT, Int, Operation::Absolute),
    Builtin::operation("absoluto", A_FLOAT, Float, Operation::Absolute),
    Builtin::new("modulo", TWO_INTS, Int, Action::Arithmetic(Arithmetic::Remainder)),
    Builtin::new("agregar", &[("elemento", Accepts::Item)], Void, Action::Call(Routine::Push))
        .of(Receiver::List),
    Builtin::giving_item("obtener", AN_INDEX, Action::ItemAt),
    Builtin::giving_item("quitar", AN_INDEX, Action::Call(Routine::Remove)),
    Builtin::new("cuantos", &[], Int, Action::ListLength).of(Receiver::List),
    Builtin::new("abrir", A_PATH, Void, Action::Call(Routine::Open)).of(Receiver::File),
    Builtin::new("leerLinea", &[], Text, Action::Call(Routine::NextLine)).of(Receiver::File),
    Builtin::new("volcado", &[], Text, Action::Call(Routine::WholeFile)).of(Receiver::File),
    Builtin::new("cerrar", &[], Void, Action::Call(Routine::Close)).of(Receiver::File),
];

const fn input(name: &'static str, primitive: Primitive) -> Builtin {
    Builtin::new(name, &[("variable", Accepts::Variable)], Void, Action::ReadInto(primitive))
}
