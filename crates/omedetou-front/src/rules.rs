//! What the checker must know of Omedetou. `docs/omedetou.md` says the same in prose.

use draco_sema::rules::{
    Accepts, Action, Builtin, Entry, EntryKind, Features, Meaning, Operation, OperatorRow, Ranges,
    Receiver, Rules, Scoping, Structures, Words, usual,
};
use draco_syntax::tree::BinaryOp::{Add, Divide, Multiply, Subtract};
use draco_syntax::tree::Primitive::{Bool, Float, Int, Text, Void};

/// The rules of Omedetou, for the shared checker.
pub(crate) static RULES: Rules = Rules {
    words: Words {
        void: "Void",
        true_: "True",
        false_: "False",
        if_: "If",
        else_: "Else",
        while_: "While",
        return_: "Return",
        declaration: ["Var ", ""],
        and: "&",
        ..Words::ENGLISH
    },
    ranges: Ranges { int: -GREATEST_INT..=GREATEST_INT, ..usual::RANGES },
    operators: SEMANTIC_CUBE,
    negations: usual::NEGATIONS,
    steps: &[],
    conversions: &[],
    scoping: Scoping { is_flat: true, ..Scoping::BLOCKS },
    entry: Entry { name: "Main", tolerated_names: &[], kind: EntryKind::Function },
    features: Features {
        structures: Structures::Classes,
        has_overloads: false,
        declares_last_index: true,
        elements_start_unset: true,
        ..Features::USUAL
    },
    builtins: &[
        Builtin::new("Print", &[("valor", Accepts::AnyPrimitive)], Void, Action::PrintLines)
            .repeating(),
        Builtin::operation("size", &[], Int, Operation::Length).of(Receiver::Array),
    ],
};

/// Up to here, a 64-bit float tells every whole number from both its neighbours.
const GREATEST_INT: i64 = (1 << 53) - 1;

const SEMANTIC_CUBE: &[OperatorRow] = &[
    usual::on_ints(&[Add, Subtract, Multiply]),
    OperatorRow::new(&[Divide], &[(Int, Int)], Float, Meaning::Numbers),
    usual::on_floats(usual::FOUR_OPERATIONS),
    OperatorRow::new(&[Add], &[(Text, Text)], Text, Meaning::Join),
    usual::COMPARING_NUMBERS,
    usual::COMPARING_TEXTS,
    OperatorRow::new(usual::COMPARISONS, &[(Bool, Bool)], Bool, Meaning::Numbers),
];
