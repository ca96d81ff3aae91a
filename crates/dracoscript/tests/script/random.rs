//! Generated scripts: right ones against a direct evaluation, and wrong ones against panics.

use proptest::prelude::*;
use proptest::sample::select;

use crate::harness::{check, output};

#[derive(Debug, Clone)]
enum Number {
    Literal(u8),
    Variable(usize),
    Increment(usize),
    Binary(Box<Number>, char, Box<Number>),
}

#[derive(Debug, Clone)]
enum Truth {
    Less(Number, Number),
    Not(Box<Truth>),
    And(Box<Truth>, Box<Truth>),
    Or(Box<Truth>, Box<Truth>),
}

impl Number {
    fn any() -> impl Strategy<Value = Self> {
        let leaf = prop_oneof![
            3 => (0..9_u8).prop_map(Self::Literal),
            6 => (0..2_usize).prop_map(Self::Variable),
            1 => (0..2_usize).prop_map(Self::Increment),
        ];
        leaf.prop_recursive(3, 8, 2, |inner| {
            (inner.clone(), select(&['+', '+', '-', '*'][..]), inner).prop_map(
                |(left, operator, right)| Self::Binary(left.into(), operator, right.into()),
            )
        })
    }

    fn source(&self) -> String {
        match self {
            Self::Literal(value) => value.to_string(),
            Self::Variable(index) => format!("v{index}"),
            Self::Increment(index) => format!("v{index}++"),
            Self::Binary(left, operator, right) => {
                format!("({} {operator} {})", left.source(), right.source())
            }
        }
    }

    fn value(&self, variables: &mut [f64; 2]) -> f64 {
        match self {
            Self::Literal(value) => f64::from(*value),
            Self::Variable(index) => variables[*index],
            Self::Increment(index) => {
                let old = variables[*index];
                variables[*index] += 1.0;
                old
            }
            Self::Binary(left, '+', right) => left.value(variables) + right.value(variables),
            Self::Binary(left, '-', right) => left.value(variables) - right.value(variables),
            Self::Binary(left, _, right) => left.value(variables) * right.value(variables),
        }
    }
}

impl Truth {
    fn any() -> impl Strategy<Value = Self> {
        let leaf = (Number::any(), Number::any()).prop_map(|(left, right)| Self::Less(left, right));
        leaf.prop_recursive(3, 8, 2, |inner| {
            let pair = || (inner.clone().prop_map(Box::new), inner.clone().prop_map(Box::new));
            prop_oneof![
                inner.clone().prop_map(|truth| Self::Not(truth.into())),
                pair().prop_map(|(left, right)| Self::And(left, right)),
                pair().prop_map(|(left, right)| Self::Or(left, right)),
            ]
        })
    }

    fn source(&self) -> String {
        match self {
            Self::Less(left, right) => format!("({} < {})", left.source(), right.source()),
            Self::Not(truth) => format!("!{}", truth.source()),
            Self::And(left, right) => format!("({} && {})", left.source(), right.source()),
            Self::Or(left, right) => format!("({} || {})", left.source(), right.source()),
        }
    }

    fn value(&self, variables: &mut [f64; 2]) -> bool {
        match self {
            Self::Less(left, right) => left.value(variables) < right.value(variables),
            Self::Not(truth) => !truth.value(variables),
            Self::And(left, right) => left.value(variables) && right.value(variables),
            Self::Or(left, right) => left.value(variables) || right.value(variables),
        }
    }
}

const WORDS: &str = "var if elif not while for smash true else function do break let print Point \
    RunDasm console.log x y 1 \"a\" 'b' ' \" ( ) ( ) { } { } [ ] ; ; ; , :=: = += + ++ ! == && // /* */ \
    $* *$ $$ @ ñ \n \n";

proptest! {
    #![proptest_config(ProptestConfig { failure_persistence: None, cases: 1000, ..ProptestConfig::default() })]

    #[test]
    fn compiled_code_agrees_with_the_tree(number in Number::any(), truth in Truth::any()) {
        let script = format!(
            "var v0 :=: 2, v1 :=: 3; Print({truth}); v0 :=: {}; Print(v0); Print(v1);",
            number.source(),
            truth = truth.source(),
        );
        let mut variables = [2.0, 3.0];
        let holds = truth.value(&mut variables);
        // Adding zero takes the sign off a zero.
        let assigned = number.value(&mut variables) + 0.0;
        prop_assert_eq!(output(&script), format!("{holds} {assigned} {}", variables[1]));
    }

    #[test]
    fn any_words_in_any_order_are_checked(
        words in prop::collection::vec(select(WORDS.split(' ').collect::<Vec<_>>()), 0..16),
    ) {
        let source = words.join(" ");
        for diagnostic in check(&source) {
            prop_assert!(diagnostic.labels().iter().all(|it| source.get(it.span().range()).is_some()));
        }
    }
}
