//! Operations and built-ins: those on numbers inline, and the rest through the machine.

use dasm_flow::deferred::may_defer_past;
use dasm_flow::{Range, result_of};
use dasm_syntax::builtin::Builtin;
use dasm_syntax::instruction::{Callee, Instruction, Operation, Pc};

use super::hoisting::{Bet, Work};
use super::value::{Form, Frame, Value, type_of};
use super::{Label, Translator};
use crate::code::Plain::{self, *};
use crate::code::{Op, Role, Type};

/// Below this magnitude, a whole float is an `i64`.
const LARGEST_WHOLE: f64 = 9e18;

/// Code that leaves an instruction's result on WebAssembly's stack, or else goes to its label.
pub(super) type Inline<'a> = Box<dyn FnOnce(&mut Translator<'_>, Label) + 'a>;

/// How an instruction that has a result is done.
pub(super) enum Way<'a> {
    /// It gives back its first operand, which needs no check now.
    Nothing,
    /// Likewise, once that has been checked to be no further from 0 than this.
    Decimal(f64),
    /// It adds so many cells to its first operand, which must not be null.
    Member(u32),
    /// Inline, and by the interpreter if that fails.
    Checked(Type, Inline<'a>),
    /// Inline, and by the machine where that will not do.
    Quick(Inline<'a>),
    Machine,
}

pub(super) fn checked<'a>(of: Type, code: impl FnOnce(&mut Translator<'_>, Label) + 'a) -> Way<'a> {
    Way::Checked(of, Box::new(code))
}

impl Translator<'_> {
    pub(super) fn operate(&mut self, frame: &mut Frame, pc: Pc) {
        let instruction = self.program.module.code()[pc];
        let (count, has_result) = self.program.effect(pc);
        let mut operands = frame.operands[frame.operands.len() - count..].to_vec();
        if !has_result {
            let draws = matches!(instruction, Instruction::Call(Callee::Drawing(_)));
            operands.extend(frame.staged.iter().filter(|_| draws));
            self.perform(frame, pc, &operands, None);
            frame.staged.retain(|_| !draws);
            return frame.operands.truncate(frame.operands.len() - count);
        }

        let is_narrowing =
            instruction == Instruction::builtin(Builtin::Int) && !operands[0].range.is_whole;
        if !may_defer_past(instruction) || is_narrowing {
            self.make_deferred_checks();
        }
        self.look_for_counter(frame, pc, &operands);
        if let Some(variable) = self.program.appends.appended_at(pc) {
            self.take_spare(variable);
        }
        let (way, range) = self.way(pc, &operands);
        let is_movable = matches!(way, Way::Checked(..) | Way::Member(_) | Way::Decimal(_));
        let early = is_movable.then(|| self.operate_early(pc, &operands, range)).flatten();
        let result = early.unwrap_or_else(|| self.operate_here(frame, pc, &operands, way, range));
        frame.operands.truncate(frame.operands.len() - count);
        frame.operands.push(
            Value { counter: counted(instruction, &operands), ..result }.narrowed(result.range),
        );
    }

    fn way(&mut self, pc: Pc, operands: &[Value]) -> (Way<'static>, Range) {
        let instruction = self.program.module.code()[pc];
        let ranges: Vec<_> = operands.iter().take(2).map(|operand| operand.range).collect();
        let are_same = matches!(operands, [a, b] if a.form == b.form);
        let mut range = result_of(instruction, &ranges, are_same, &self.facts.addresses);
        let way = match instruction {
            Instruction::Operate(operation) => self.operation(operation, operands, pc, &mut range),
            Instruction::Call(Callee::Builtin(builtin)) => {
                self.builtin(builtin, operands, pc, range)
            }
            _ => Way::Machine,
        };
        (way, range)
    }

    fn operate_here(
        &mut self,
        frame: &Frame,
        pc: Pc,
        operands: &[Value],
        way: Way<'_>,
        range: Range,
    ) -> Value {
        let fail = self.continue_expression(frame, pc);
        let of = if let Way::Checked(of, _) = way { of } else { type_of(range) };
        let new_result = |this: &mut Self| this.result(frame, operands.len(), range, of);
        match way {
            Way::Nothing => Value { range, ..operands[0] },
            Way::Decimal(most) => {
                self.defer_check(operands[0], most);
                Value { range, ..operands[0] }
            }
            Way::Member(offset) => {
                let form = self.member(operands[0], offset, fail);
                Value { form, range, invariant: None, ..operands[0] }
            }
            Way::Checked(_, code) => {
                code(self, fail);
                let result = new_result(self);
                self.define(result);
                if let (Instruction::Operate(operation), &[a, b], Type::F64) =
                    (self.program.module.code()[pc], operands, of)
                    && matches!(
                        operation,
                        Operation::Add | Operation::Diff | Operation::Mult | Operation::Div
                    )
                {
                    self.relate(operation, a, b, result);
                }
                result
            }
            Way::Quick(code) => {
                self.end_expression();
                let result = new_result(self);
                let usual = |this: &mut Self, slow| {
                    code(this, slow);
                    this.define(result);
                };
                self.unless(usual, |this| this.perform(frame, pc, operands, Some(result)));
                result
            }
            Way::Machine => {
                let result = new_result(self);
                self.perform(frame, pc, operands, Some(result));
                result
            }
        }
    }

    /// The result, if it can be worked out before a loop. Here it would be in `range`.
    fn operate_early(&mut self, pc: Pc, operands: &[Value], range: Range) -> Option<Value> {
        let instruction = self.program.module.code()[pc];
        let may_be_fused =
            matches!(instruction, Instruction::Operate(Operation::Mult | Operation::Div));
        let forms = operands.iter().map(|operand| operand.form).collect();
        let work = Work::Instruction(instruction, may_be_fused.then_some(pc), forms);
        let levels = self.levels_of(operands);
        let result = self.hoisted(work, levels, Bet::Cautious, &mut |this, fail| {
            let operands: Vec<_> = operands.iter().map(|operand| operand.outside()).collect();
            let (way, wider) = this.way(pc, &operands);
            match way {
                _ if range.is_whole && !wider.is_whole => None,
                Way::Decimal(most) => {
                    this.check_magnitude(operands[0], most, fail);
                    Some(Value { range: wider, ..operands[0] })
                }
                Way::Member(offset) => {
                    let form = this.member(operands[0], offset, fail);
                    Some(Value { form, range: wider, ..operands[0] })
                }
                Way::Checked(of, code) => {
                    code(this, fail);
                    let kept = this.new_kept(wider, of);
                    this.define(kept);
                    Some(kept)
                }
                Way::Nothing | Way::Quick(_) | Way::Machine => None,
            }
        })?;
        Some(if may_be_fused { result } else { result.narrowed(range) })
    }

    /// Where the next instruction makes the result whole, it is worked out so, and `range` says that.
    fn operation(
        &self,
        operation: Operation,
        operands: &[Value],
        pc: Pc,
        range: &mut Range,
    ) -> Way<'static> {
        let (a, b) = (operands[0], operands[operands.len() - 1]);
        let end = self.program.blocks[self.program.blocks.at(pc)].code.end;
        let leads_to = |builtins: &[Builtin]| {
            let next = self.program.module.code()[pc + 1..end].iter().take(builtins.len());
            next.copied().eq(builtins.iter().map(|&it| Instruction::builtin(it)))
        };
        let (are_whole, are_ints) =
            (a.range.is_whole && b.range.is_whole, a.is_int() && b.is_int());
        let are_natural = a.range.low >= 0.0 && b.range.low >= 0.0;
        let by_range = |whole, float| match range.is_whole && are_whole {
            true => binary(a, b, Type::I64, whole, Type::I64),
            false => binary(a, b, Type::F64, float, Type::F64),
        };
        let comparison = |whole, float| match are_whole {
            true => binary(a, b, Type::I64, whole, Type::I32),
            false => binary(a, b, Type::F64, float, Type::I32),
        };
        match operation {
            Operation::Mult if are_ints && !range.is_whole && leads_to(&[Builtin::Int]) => {
                *range = Range::INT;
                checked(Type::I64, move |this, fail| {
                    this.apply(&[a, b], Type::I64, I64Mul);
                    this.check_within(Range::INT, fail);
                })
            }
            Operation::Div
                if are_ints
                    && (leads_to(&[Builtin::ToInt])
                        || leads_to(&[Builtin::Decimal, Builtin::ToInt]))
                    && b.range.low >= 0.0 =>
            {
                *range = Range::whole(range.low.trunc(), range.high.trunc()).narrowed(Range::INT);
                division(a, b, Type::I32, if are_natural { I32DivU } else { I32DivS })
            }
            Operation::Add => by_range(I64Add, F64Add),
            Operation::Diff => by_range(I64Sub, F64Sub),
            Operation::Mult => by_range(I64Mul, F64Mul),
            Operation::Div => division(a, b, Type::F64, F64Div),
            Operation::Mod if are_ints && are_natural => division(a, b, Type::I32, I32RemU),
            Operation::Mod if are_ints => division(a, b, Type::I32, I32RemS),
            Operation::Mod if are_whole => division(a, b, Type::I64, I64RemS),
            Operation::Mod => {
                let of = type_of(*range);
                Way::Quick(Box::new(move |this, slow| {
                    this.check_divisor(b, slow);
                    for operand in [a, b] {
                        this.check_magnitude(operand, LARGEST_WHOLE, slow);
                        this.push_whole(operand, slow);
                    }
                    this.emit([I64RemS]);
                    this.convert(Type::I64, of);
                }))
            }
            Operation::Pot => power(a, b),
            Operation::Lt => comparison(I64LtS, F64Lt),
            Operation::Gt => comparison(I64GtS, F64Gt),
            Operation::Lte => comparison(I64LeS, F64Le),
            Operation::Gte => comparison(I64GeS, F64Ge),
            Operation::Eqz => checked(Type::I32, move |this, _| this.push_is_zero(a)),
            Operation::And => bitwise(a, b, I32And),
            Operation::Or => bitwise(a, b, I32Or),
            Operation::Not => bitwise(a, Value::constant(-1.0), I32Xor),
            Operation::Print => Way::Machine,
        }
    }

    fn builtin(
        &mut self,
        builtin: Builtin,
        operands: &[Value],
        pc: Pc,
        range: Range,
    ) -> Way<'static> {
        let [a, b, c] =
            [0, 1, 2].map(|at| operands.get(at).copied().unwrap_or(Value::constant(0.0)));
        let whole_within = |wanted: Range| match a.range.is_within(wanted) {
            true => Way::Nothing,
            false => checked(Type::I64, move |this, fail| {
                this.push_whole(a, fail);
                this.check_within(wanted, fail);
            }),
        };
        let float_within = |wanted: Range| match a.range.is_within(wanted) {
            true => Way::Nothing,
            false if !a.range.is_whole && !range.is_whole => Way::Decimal(wanted.high),
            false => checked(type_of(range), move |this, fail| {
                this.check_magnitude(a, wanted.high, fail);
                this.push_as(a, type_of(range));
            }),
        };
        match builtin {
            Builtin::Int => whole_within(Range::INT),
            Builtin::Char => whole_within(Range::CHAR),
            Builtin::Long => whole_within(Range::LONG),
            Builtin::Decimal => float_within(Range::DECIMAL),
            Builtin::Finite => float_within(Range::FINITE),
            Builtin::ToInt if a.range.is_whole => whole_within(Range::INT),
            Builtin::ToInt => checked(Type::I64, move |this, fail| {
                this.check_magnitude(a, LARGEST_WHOLE, fail);
                this.push_as(a, Type::I64);
                this.check_within(Range::INT, fail);
            }),
            Builtin::Within if b.is_int() && c.is_int() => checked(Type::I64, move |this, fail| {
                for (bound, beyond) in [(b, I64LtS), (c, I64GtS)] {
                    this.push_whole(a, fail);
                    this.apply(&[bound], Type::I64, beyond);
                    this.branch(Op::BrIf, fail);
                }
                this.push_as(a, Type::I64);
            }),
            Builtin::Index if b.is_int() && b.range.low >= 0.0 => {
                checked(Type::I64, move |this, fail| {
                    this.check_index(a, b, fail);
                    this.push_as(a, Type::I64);
                })
            }
            Builtin::Unset => checked(Type::F64, move |this, _| this.emit([Op::F64(range.low)])),
            Builtin::Sqrt => {
                checked(Type::F64, move |this, _| this.apply(&[a], Type::F64, F64Sqrt))
            }
            Builtin::Abs => checked(Type::F64, move |this, _| this.apply(&[a], Type::F64, F64Abs)),
            Builtin::Power => power(a, b),
            _ => self.on_heap(builtin, operands, pc),
        }
    }

    /// Pushes `operands` as `of`, and does `instruction`.
    pub(super) fn apply(&mut self, operands: &[Value], of: Type, instruction: Plain) {
        operands.iter().for_each(|&operand| self.push_as(operand, of));
        self.emit([instruction]);
    }

    /// Goes to `fail` unless the `i64` on WebAssembly's stack, which stays there, is in `range`.
    fn check_within(&mut self, range: Range, fail: Label) {
        let whole = self.local(Role::Scratch(0), Type::I64);
        let (low, high) = (range.low as i64, range.high as i64);
        self.emit([Op::Tee(whole)]);
        match range == Range::INT {
            true => self.emit([I64Extend32S.into(), Op::Get(whole), I64Ne.into()]),
            false => self.emit([Op::I64(low), I64Sub.into(), Op::I64(high - low), I64GtU.into()]),
        }
        self.branch(Op::BrIf, fail);
        self.emit([Op::Get(whole)]);
    }

    /// What is not a number fails too.
    fn check_magnitude(&mut self, value: Value, most: f64, fail: Label) {
        if value.range.magnitude() > most {
            self.apply(&[value], Type::F64, F64Abs);
            self.emit([Op::F64(most), F64Le.into(), I32Eqz.into()]);
            self.branch(Op::BrIf, fail);
        }
    }

    fn check_divisor(&mut self, divisor: Value, fail: Label) {
        if divisor.range.contains(0.0) {
            self.push_is_zero(divisor);
            self.branch(Op::BrIf, fail);
        }
    }
}

/// The counter that the result follows, if it is one with a constant added.
fn counted(instruction: Instruction, operands: &[Value]) -> Option<(usize, i64)> {
    let moved = |counter: Value, by: Value, sign: i64| {
        let by = by.form.as_constant().filter(|_| by.is_int())? as i64;
        let (level, offset) = counter.counter?;
        Some((level, offset + sign * by)).filter(|&(_, offset)| i32::try_from(offset).is_ok())
    };
    match (instruction, operands) {
        (Instruction::Operate(Operation::Add), &[a, b]) => moved(a, b, 1).or(moved(b, a, 1)),
        (Instruction::Operate(Operation::Diff), &[a, b]) => moved(a, b, -1),
        (Instruction::Call(Callee::Builtin(Builtin::Int | Builtin::Long)), &[a]) => a.counter,
        _ => None,
    }
}

fn binary(a: Value, b: Value, of: Type, instruction: Plain, result: Type) -> Way<'static> {
    checked(result, move |this, _| this.apply(&[a, b], of, instruction))
}

fn division(a: Value, b: Value, of: Type, instruction: Plain) -> Way<'static> {
    let result = if of == Type::F64 { of } else { Type::I64 };
    checked(result, move |this, fail| {
        this.check_divisor(b, fail);
        this.apply(&[a, b], of, instruction);
        this.convert(of, result);
    })
}

/// On the low 32 bits of each whole part.
fn bitwise(a: Value, b: Value, instruction: Plain) -> Way<'static> {
    checked(Type::I64, move |this, _| {
        for operand in [a, b] {
            this.push_as(operand, Type::I64);
            this.emit([I32WrapI64]);
        }
        this.emit([instruction, I64ExtendI32S]);
    })
}

fn power(base: Value, exponent: Value) -> Way<'static> {
    match exponent.form {
        Form::Constant(2.0) => binary(base, base, Type::F64, F64Mul, Type::F64),
        _ => Way::Machine,
    }
}
