//! What the checker must know of TestDesk. `docs/testdesk.md` says the same in prose.

use draco_sema::rules::{
    Accepts, Action, Builtin, Entry, EntryKind, Features, Meaning, OperatorRow, Rules, Scoping,
    Words, usual,
};
use draco_syntax::tree::BinaryOp::Add;
use draco_syntax::tree::Primitive::{Bool, Float, Int, Text, Void};

/// The rules of TestDesk, for the shared checker.
pub(crate) static RULES: Rules = Rules {
    words: Words {
        bool: "logico",
        char: "",
        text: "texto",
        void: "",
        join: Some("+"),
        ..Words::SPANISH
    },
    ranges: usual::RANGES,
    operators: &[
        usual::on_ints(usual::ARITHMETIC),
        usual::on_floats(usual::ARITHMETIC),
        usual::COMPARING_NUMBERS,
        usual::COMPARING_TEXTS,
        usual::EQUATING_BOOLEANS,
        OperatorRow::new(
            &[Add],
            &[(Text, Text), (Text, Int), (Text, Float), (Text, Bool)],
            Text,
            Meaning::Join,
        ),
    ],
    negations: usual::NEGATIONS,
    steps: &[],
    conversions: &[usual::INT_TO_FLOAT],
    scoping: Scoping { is_flat: true, ..Scoping::BLOCKS },
    entry: Entry { name: "principal", tolerated_names: &[], kind: EntryKind::Optional },
    features: Features { calculates_input: true, ..Features::USUAL },
    builtins: &[Builtin::new(
        "escribir",
        &[("valor", Accepts::AnyPrimitive)],
        Void,
        Action::PrintLine,
    )],
};
