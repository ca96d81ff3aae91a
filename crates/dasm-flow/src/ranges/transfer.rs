//! The range of an instruction's result, from the ranges of its operands.
//!
//! Rounding never changes the order of two results, so bounds can be worked out in the very floats
//! that the program uses.

use dasm_syntax::builtin::Builtin;
use dasm_syntax::instruction::{Callee, Instruction, Operation};

use super::range::Range;

const INDEX: Range = Range::whole(0.0, (i32::MAX - 1) as f64);

/// The range of what an operation or a built-in pushes, if it completes.
///
/// `are_same` says that its two operands are one value. `addresses` is where blocks can be.
pub fn result_of(
    instruction: Instruction,
    operands: &[Range],
    are_same: bool,
    addresses: &std::ops::Range<usize>,
) -> Range {
    let a = operands.first().copied().unwrap_or(Range::ANY);
    let b = operands.get(1).copied().unwrap_or(Range::ANY);
    match instruction {
        Instruction::Operate(Operation::Mult) if are_same => square(a),
        Instruction::Operate(operation) => of_operation(operation, a, b),
        Instruction::Call(Callee::Builtin(builtin)) => of_builtin(builtin, a, b, addresses),
        _ => Range::ANY,
    }
}

fn of_operation(operation: Operation, a: Range, b: Range) -> Range {
    use Operation::*;
    let are_whole = a.is_whole && b.is_whole;
    match operation {
        Lt | Gt | Lte | Gte | Eqz => Range::TRUTH,
        And | Or if a.is_within(Range::TRUTH) && b.is_within(Range::TRUTH) => Range::TRUTH,
        And | Or | Not => Range::INT,
        _ if !(a.is_finite() && b.is_finite()) => Range::ANY,
        Add => Range::new(a.low + b.low, a.high + b.high, are_whole),
        Diff => Range::new(a.low - b.high, a.high - b.low, are_whole),
        Mult => corners(a, b, |x, y| x * y, are_whole),
        Div if !b.contains(0.0) => corners(a, b, |x, y| x / y, false),
        // A whole divisor that is not 0 makes nothing larger.
        Div if b.is_whole && b.low >= 0.0 => Range::new(a.low.min(0.0), a.high.max(0.0), false),
        Div if b.is_whole => Range::new(-a.magnitude(), a.magnitude(), false),
        Mod => {
            let most = (b.magnitude() - f64::from(u8::from(are_whole))).max(0.0);
            Range::new(a.low.clamp(-most, 0.0), a.high.clamp(0.0, most), are_whole)
        }
        Pot => power(a, b),
        Div | Print => Range::ANY,
    }
}

fn of_builtin(builtin: Builtin, a: Range, b: Range, addresses: &std::ops::Range<usize>) -> Range {
    use Builtin::*;
    match builtin {
        Int => a.narrowed(Range::INT),
        Decimal => a.narrowed(Range::DECIMAL),
        Char => a.narrowed(Range::CHAR),
        Long => a.narrowed(Range::LONG),
        Finite => a.narrowed(Range::FINITE),
        Within => a.narrowed(Range::INT),
        Index => a.narrowed(INDEX),
        Unset => Range::point(dasm_syntax::bounds::UNSET),
        ToInt => Range::new(a.low.trunc(), a.high.trunc(), true).narrowed(Range::INT),
        Power => power(a, b),
        IntPower => power(a, b).narrowed(Range::INT),
        Sqrt => Range::new(a.low.sqrt(), a.high.sqrt(), false),
        Sin | Cos if a.is_finite() => Range::new(-1.0, 1.0, false),
        Abs => absolute(a),
        Sin | Cos | Tan | Atan | Log | Log10 | Exp | Copy | PrintText | EndLine | Fail => {
            Range::ANY
        }
        New | Member | NewArray | NewRefArray | Element | Row | Items | Fill | Clone | Text
        | Concat | Characters | ReadLine | Substring | UpperCase | LowerCase | Calculate
        | TextSlice | TextTrim | DecimalText | ColourText | ReadFile | Argument => {
            Range::whole(addresses.start as f64, addresses.end as f64)
        }
        Length => Range::whole(0.0, i32::MAX.into()),
        ReadInt | ReadChar | ParseChar | RandomInt | TextFind => Range::INT,
        TextSum => Range::whole(0.0, (1_u64 << 52) as f64),
        TextEqual | ParseTruth | IsDecimal | HasInput => Range::TRUTH,
        TextOrder => Range::whole(-1.0, 1.0),
        ParseWhole => Range::LONG,
        ParseDecimal => Range::FINITE,
        Colour => Range::whole(0.0, f64::from(0xFF_FFFF)),
        ReadDecimal => Range::DECIMAL,
        Random => Range::new(0.0, 1.0, false),
    }
}

/// For an operation that, in each operand, only ever rises or only ever falls.
fn corners(a: Range, b: Range, operate: fn(f64, f64) -> f64, is_whole: bool) -> Range {
    let all = [(a.low, b.low), (a.low, b.high), (a.high, b.low), (a.high, b.high)]
        .map(|(x, y)| operate(x, y));
    Range::new(
        all.into_iter().fold(all[0], f64::min),
        all.into_iter().fold(all[0], f64::max),
        is_whole,
    )
}

fn absolute(a: Range) -> Range {
    let least = if a.contains(0.0) { 0.0 } else { a.low.abs().min(a.high.abs()) };
    Range::new(least, a.magnitude(), a.is_whole)
}

fn square(a: Range) -> Range {
    let a = absolute(a);
    Range::new(a.low * a.low, a.high * a.high, a.is_whole)
}

fn power(base: Range, exponent: Range) -> Range {
    if exponent.as_point() == Some(2.0) { square(base) } else { Range::ANY }
}

/// What two operands are known to be when `comparison` of them gave `outcome`.
pub(super) fn given_comparison(
    comparison: Operation,
    outcome: bool,
    a: Range,
    b: Range,
) -> [Range; 2] {
    if !(a.is_finite() && b.is_finite()) {
        return [a, b];
    }
    let is_strict = matches!(comparison, Operation::Lt | Operation::Gt) == outcome;
    let gap = f64::from(u8::from(is_strict && a.is_whole && b.is_whole));
    let ordered = |small: Range, large: Range| {
        let below = Range::new(small.low, large.high - gap, false);
        let above = Range::new(small.low + gap, large.high, false);
        [small.intersection(below).unwrap_or(small), large.intersection(above).unwrap_or(large)]
    };
    if matches!(comparison, Operation::Lt | Operation::Lte) == outcome {
        ordered(a, b)
    } else {
        let [b, a] = ordered(b, a);
        [a, b]
    }
}

/// What a whole value is known to be once it has served as an index.
pub fn given_index(a: Range) -> Range {
    if a.is_whole { a.intersection(INDEX).unwrap_or(a) } else { a }
}

/// What a value is known to be when it is not 0.
pub(super) fn given_not_zero(a: Range) -> Range {
    if a.is_whole && a.low == 0.0 && a.high > 0.0 { Range::whole(1.0, a.high) } else { a }
}

/// What a finite value is known to be when its square is no more than `most`.
pub(super) fn given_square(a: Range, most: f64) -> Range {
    // The square may have been rounded down, even to 0.
    let side = most.max(1.0).sqrt() * 1.001;
    a.intersection(Range::new(-side, side, false)).filter(|_| a.is_finite()).unwrap_or(a)
}
