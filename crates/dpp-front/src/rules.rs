//! What the checker must know of D++. `docs/dpp.md` says the same in prose.

use draco_sema::rules::usual::{self, COMPARISONS, Pairs};
use draco_sema::rules::{
    Conversion, Entry, EntryKind, Features, Meaning, OperatorRow, Ranges, Rules, Scoping, When,
    Words,
};
use draco_syntax::tree::BinaryOp::{
    Add, Divide, Equal, Multiply, NotEqual, Power, Remainder, Subtract,
};
use draco_syntax::tree::Primitive::{Bool, Char, Float, Int, Text};

use crate::library::BUILTINS;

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
    features: Features {
        has_imports: true,
        has_null: true,
        indexes_texts: true,
        ..Features::USUAL
    },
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
