//! What the checker must know of Quetzal. `docs/quetzal.md` says the same in prose.

use draco_sema::rules::usual::{self, A_FLOAT, TWO_FLOATS, TWO_INTS};
use draco_sema::rules::{
    Accepts, Action, Arithmetic, Builtin, Entry, EntryKind, Features, Meaning, Operation,
    OperatorRow, Parameter, Receiver, Routine, Rules, Scoping, Structures, Words,
};
use draco_syntax::tree::BinaryOp::{self, Add, Divide, Multiply, Power, Remainder, Subtract};
use draco_syntax::tree::Primitive::{Bool, Char, Float, Int, Text, Void};

/// The rules of Quetzal, for the shared checker.
pub(crate) static RULES: Rules = Rules {
    words: Words {
        float: "double",
        bool: "boolean",
        char: "char",
        join: Some("&"),
        ..Words::ENGLISH
    },
    ranges: usual::RANGES,
    operators: &[
        usual::on_ints(ARITHMETIC),
        usual::on_floats(ARITHMETIC),
        OperatorRow::new(&[Power], &[(Text, Int)], Text, Meaning::Repeat),
        usual::COMPARING_NUMBERS,
        usual::COMPARING_TEXTS,
        usual::EQUATING_BOOLEANS,
    ],
    negations: usual::NEGATIONS,
    steps: &[Int, Float],
    conversions: &[usual::INT_TO_FLOAT],
    scoping: Scoping { cases_share_scope: true, ..Scoping::BLOCKS },
    entry: Entry { name: "main", tolerated_names: &[], kind: EntryKind::Optional },
    features: Features {
        structures: Structures::Called,
        has_null: true,
        compares_unlike_types: true,
        shows_unlike_results: true,
        infers_lists: true,
        ..Features::USUAL
    },
    builtins: BUILTINS,
};

const ARITHMETIC: &[BinaryOp] = &[Add, Subtract, Multiply, Divide, Remainder];

const A_VALUE: &[Parameter] = &[("valor", Accepts::Anything)];
const A_TEXT: &[Parameter] = &[("texto", Accepts::Value(Text))];
const A_POSITION: &[Parameter] = &[("posicion", Accepts::Value(Int))];
const TWO_ENDS: &[Parameter] = &[("inicio", Accepts::Value(Int)), ("final", Accepts::Value(Int))];

const PRINT: Builtin = Builtin::new("print", A_VALUE, Void, Action::Print).repeating();
const PRINT_LINE: Builtin = Builtin::new("println", A_VALUE, Void, Action::PrintLine).repeating();
const END_LINE: Builtin = Builtin::new("println", &[], Void, Action::PrintLine);
const COSINE: Builtin = Builtin::operation("cos", A_FLOAT, Float, Operation::Cosine);
const UPPER_CASE: Builtin =
    Builtin::operation("toUppercase", &[], Text, Operation::UpperCase).of(Receiver::Text);
const LOWER_CASE: Builtin =
    Builtin::operation("toLowercase", &[], Text, Operation::LowerCase).of(Receiver::Text);

const BUILTINS: &[Builtin] = &[
    PRINT,
    PRINT.named("Print"),
    PRINT_LINE,
    PRINT_LINE.named("Println"),
    END_LINE,
    END_LINE.named("Println"),
    Builtin::new("graficar_ts", &[], Void, Action::PrintVariables),
    Builtin::new("pow", TWO_INTS, Int, Action::Arithmetic(Arithmetic::Power)),
    Builtin::new("pow", TWO_FLOATS, Float, Action::Arithmetic(Arithmetic::Power)),
    Builtin::operation("sqrt", A_FLOAT, Float, Operation::SquareRoot),
    Builtin::operation("sin", A_FLOAT, Float, Operation::Sine),
    COSINE,
    // The manual spells it so.
    COSINE.named("con"),
    Builtin::operation("tan", A_FLOAT, Float, Operation::Tangent),
    Builtin::operation("log10", A_FLOAT, Float, Operation::Log10),
    Builtin::operation("toInt", A_FLOAT, Int, Operation::Convert),
    Builtin::operation("toDouble", A_FLOAT, Float, Operation::Convert),
    Builtin::new("int.parse", A_TEXT, Int, Action::Parse),
    Builtin::new("double.parse", A_TEXT, Float, Action::Parse),
    Builtin::new("boolean.parse", A_TEXT, Bool, Action::Call(Routine::ParseBit)),
    Builtin::new("String", &[("valor", Accepts::AnythingButNull)], Text, Action::Join),
    Builtin::new("typeof", A_VALUE, Text, Action::TypeName),
    Builtin::operation("length", &[], Int, Operation::Length).of(Receiver::Text),
    Builtin::new("caracterOfPosition", A_POSITION, Char, Action::CharacterAt).of(Receiver::Text),
    Builtin::operation("subString", TWO_ENDS, Text, Operation::Substring).of(Receiver::Text),
    UPPER_CASE,
    UPPER_CASE.named("toUpperCase"),
    LOWER_CASE,
    LOWER_CASE.named("toLowerCase"),
    Builtin::new("length", &[], Int, Action::ListLength).of(Receiver::List),
    Builtin::new("push", &[("valor", Accepts::Item)], Void, Action::Call(Routine::Push))
        .of(Receiver::List),
    Builtin::giving_item("pop", &[], Action::Call(Routine::Pop)),
];
