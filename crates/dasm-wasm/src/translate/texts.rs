//! Short joins, sums and comparisons of texts, in a program that has kinds. Long texts and nulls are
//! left to the machine, which counts their cost.

use dasm_flow::{Encoding, Range, Variable};
use dasm_syntax::instruction::{Format, Pc};
use dasm_vm::heap::{ARRAY_SIZES, LONGEST_SHORT_TEXT, TEXT_HEADER};

use super::arithmetic::Way;
use super::glue::word;
use super::value::{Form, Value};
use super::{Label, Translator};
use crate::code::Plain::*;
use crate::code::{Access, Global, Op, Role, Type};
use crate::exchange::TEXT_RUNS;

const MOST_PARTS: usize = 8;
const CELL: i32 = 8;

/// The first scratch local past those of the parts.
const TAKEN_SPARE: u8 = 2 * (MOST_PARTS as u8 + 1);

enum Part {
    Spelt(Vec<i64>),
    Character(Value),
    Whole(Value),
    Text(Value),
}

impl Translator<'_> {
    fn scratch<const COUNT: usize>(&mut self, first: u8, of: Type) -> [u32; COUNT] {
        std::array::from_fn(|at| self.local(Role::Scratch(first + at as u8), of))
    }

    /// Puts the length of a short text in one local, and a pointer to its characters in another.
    fn open_text(&mut self, text: Value, [length, pointer]: [u32; 2], slow: Label) {
        self.check_not_null(text, slow);
        self.push_header(text, ARRAY_SIZES);
        self.emit([
            I32WrapI64.into(),
            Op::Tee(length),
            Op::I32(LONGEST_SHORT_TEXT as i32),
            I32GtU.into(),
        ]);
        self.branch(Op::BrIf, slow);
        self.push_header(text, 0);
        let [first] = self.scratch(0, Type::I64);
        self.emit([Op::Set(first)]);
        self.push_pointer(Value::local(first, Type::I64, Range::INT), Encoding::Int64);
        self.emit([Op::Set(pointer)]);
    }

    /// Does `turn` as many times as the local `count` says, moving each of `pointers` on by a cell.
    fn repeat(&mut self, count: u32, pointers: &[u32], turn: impl FnOnce(&mut Self)) {
        self.emit([Op::Get(count)]);
        self.open(Op::If);
        let again = self.open(Op::Loop);
        turn(self);
        pointers.iter().for_each(|&pointer| self.advance(pointer, CELL));
        self.emit([Op::Get(count), Op::I32(1), I32Sub.into(), Op::Tee(count)]);
        self.branch(Op::BrIf, again);
        self.close();
        self.close();
    }

    fn advance(&mut self, local: u32, by: i32) {
        self.emit([Op::Get(local), Op::I32(by), I32Add.into(), Op::Set(local)]);
    }

    pub(super) fn text_sum(&mut self, text: Value, slow: Label) {
        let ([length, pointer], [sum]) = (self.scratch(0, Type::I32), self.scratch(1, Type::I64));
        self.open_text(text, [length, pointer], slow);
        self.emit([Op::I64(0), Op::Set(sum)]);
        self.repeat(length, &[pointer], |this| {
            this.emit([
                Op::Get(sum),
                Op::Get(pointer),
                Op::Memory(Access::I64Load, 0),
                I64Add.into(),
                Op::Set(sum),
            ]);
        });
        self.emit([Op::Get(sum)]);
    }

    pub(super) fn text_equal(&mut self, a: Value, b: Value, slow: Label) {
        let [length, pointer, other_length, other, answer] = self.scratch(0, Type::I32);
        self.open_text(a, [length, pointer], slow);
        self.open_text(b, [other_length, other], slow);
        let unequal = self.open(Op::Block);
        self.emit([
            Op::I32(0),
            Op::Set(answer),
            Op::Get(length),
            Op::Get(other_length),
            I32Ne.into(),
        ]);
        self.branch(Op::BrIf, unequal);
        self.repeat(length, &[pointer, other], |this| {
            let load = Op::Memory(Access::I32Load, 0);
            this.emit([Op::Get(pointer), load, Op::Get(other), load, I32Ne.into()]);
            this.branch(Op::BrIf, unequal);
        });
        self.emit([Op::I32(1), Op::Set(answer)]);
        self.close();
        self.emit([Op::Get(answer), I64ExtendI32S.into()]);
    }

    /// The length is added up first; then the text is cut from the run for that length, and each
    /// part is written into it.
    ///
    /// An [append](dasm_flow::Appends) that fits writes only what it adds.
    pub(super) fn join(&mut self, operands: &[Value], pc: Pc) -> Option<Way<'static>> {
        let pairs =
            Some(operands.as_chunks().0).filter(|it| (1..=MOST_PARTS).contains(&it.len()))?;
        let parts: Vec<_> =
            pairs.iter().map(|&[format, it]| self.part(format, it)).collect::<Option<_>>()?;
        let spare = self.program.appends.appended_at(pc).map(|variable| self.spare(variable));
        Some(Way::Quick(Box::new(move |this, slow| {
            let ([total, pointer], [text]) =
                (this.scratch(0, Type::I32), this.scratch(1, Type::I64));
            let locals: Vec<[u32; 2]> =
                (1..=parts.len() as u8).map(|at| this.scratch(2 * at, Type::I32)).collect();
            let measure = |this: &mut Translator<'_>, part: usize| {
                this.push_part_length(&parts[part], locals[part], slow);
                this.emit([Op::Get(total), I32Add.into(), Op::Set(total)]);
            };
            this.emit([Op::I32(0), Op::Set(total)]);
            (1..parts.len()).for_each(|part| measure(this, part));
            let in_place = |this: &mut Translator<'_>, fresh| match (spare, &parts[0]) {
                (Some(spare), &Part::Text(old)) => {
                    this.lengthen_text(old, [total, pointer, text, spare], fresh);
                }
                _ => this.branch(Op::Br, fresh),
            };
            this.unless(in_place, |this| {
                measure(this, 0);
                this.new_text([total, pointer, text], spare, slow);
                this.write(&parts[0], locals[0], pointer);
            });
            (1..parts.len()).for_each(|part| this.write(&parts[part], locals[part], pointer));
            this.emit([Op::Get(text)]);
        })))
    }

    fn spare(&mut self, variable: Variable) -> u32 {
        self.local(Role::Spare(self.body.waiting.len() as u8, variable), Type::I32)
    }

    pub(super) fn forget_spare(&mut self, variable: Variable) {
        let spare = self.spare(variable);
        self.emit([Op::I32(0), Op::Set(spare)]);
    }

    /// Keeps the spare for the append that follows. Only inline code gives the variable one again.
    pub(super) fn take_spare(&mut self, variable: Variable) {
        let (spare, [taken]) = (self.spare(variable), self.scratch(TAKEN_SPARE, Type::I32));
        self.emit([Op::Get(spare), Op::Set(taken)]);
        self.forget_spare(variable);
    }

    /// Makes `old` longer by `more`, with `pointer` at the first new character; or goes to `fresh`.
    fn lengthen_text(&mut self, old: Value, [more, pointer, text, spare]: [u32; 4], fresh: Label) {
        let [taken, length] = self.scratch(TAKEN_SPARE, Type::I32);
        self.emit([
            Op::Get(taken),
            Op::Get(more),
            I32Sub.into(),
            Op::Tee(taken),
            Op::I32(1),
            I32LtS.into(),
        ]);
        self.branch(Op::BrIf, fresh);
        self.emit([Op::Get(taken), Op::Set(spare)]);
        self.copy(old, Value::local(text, Type::I64, old.range));
        self.push_pointer(old, Encoding::Int64);
        let size = word(ARRAY_SIZES);
        self.emit([
            Op::Tee(pointer),
            Op::Get(pointer),
            Op::Memory(Access::I32Load, size),
            Op::Tee(length),
        ]);
        self.emit([Op::Get(more), I32Add.into(), Op::Memory(Access::I32Store, size)]);
        self.emit([
            Op::Get(pointer),
            Op::Get(length),
            Op::I32(3),
            I32Shl.into(),
            I32Add.into(),
            Op::Set(pointer),
        ]);
        self.advance(pointer, word(TEXT_HEADER) as i32);
    }

    fn part(&self, format: Value, value: Value) -> Option<Part> {
        let format = format.range.as_point()?;
        Some(match (Format::from_value(format), value.form) {
            (Some(Format::Character), _) if value.range.is_within(Range::CHAR) => {
                Part::Character(value)
            }
            (Some(Format::Whole), Form::Constant(whole)) if value.is_int() => {
                Part::Spelt((whole as i32).to_string().bytes().map(i64::from).collect())
            }
            (Some(Format::Whole), _) if value.is_int() => Part::Whole(value),
            (None, Form::Constant(header @ 1.0..)) if format == 0.0 => {
                let cells = self.machine.heap().cells();
                let [first, length] =
                    [0, ARRAY_SIZES].map(|it| cells[header as usize + it].to_f64() as usize);
                let codes = (length <= LONGEST_SHORT_TEXT).then_some(first..first + length)?;
                Part::Spelt(codes.map(|address| cells[address].to_f64() as i64).collect())
            }
            (None, _) if format == 0.0 => Part::Text(value),
            _ => return None,
        })
    }

    /// A number's `source` gets its magnitude, and a text's a pointer to its characters.
    fn push_part_length(&mut self, part: &Part, [length, source]: [u32; 2], slow: Label) {
        match *part {
            Part::Spelt(ref codes) => self.emit([Op::I32(codes.len() as i32)]),
            Part::Character(_) => self.emit([Op::I32(1)]),
            Part::Text(text) => {
                self.open_text(text, [length, source], slow);
                self.emit([Op::Get(length)]);
            }
            Part::Whole(whole) => {
                let zero = Value::constant(0.0);
                self.apply(&[zero, whole], Type::I32, I32Sub);
                self.push_as(whole, Type::I32);
                self.apply(&[whole, zero], Type::I32, I32LtS);
                self.emit([Select.into(), Op::Set(source), Op::I32(1)]);
                self.apply(&[whole, zero], Type::I32, I32LtS);
                self.emit([I32Add]);
                let powers = (1..10).map(|it| 10_i32.pow(it));
                for power in powers.filter(|&it| f64::from(it) <= whole.range.magnitude()) {
                    self.emit([Op::Get(source), Op::I32(power - 1), I32GtU.into(), I32Add.into()]);
                }
                self.emit([Op::Tee(length)]);
            }
        }
    }

    /// Puts in `text` the address of a text of `total` characters. `pointer` gets theirs.
    fn new_text(&mut self, [total, pointer, text]: [u32; 3], spare: Option<u32>, slow: Label) {
        self.emit([Op::Get(total), Op::I32(LONGEST_SHORT_TEXT as i32), I32GtU.into()]);
        self.branch(Op::BrIf, slow);
        let entry = [
            Op::GetGlobal(Global::Exchange),
            Op::Get(total),
            Op::I32(3),
            I32Shl.into(),
            I32Add.into(),
        ];
        let runs = word(TEXT_RUNS + usize::from(spare.is_some()) * (LONGEST_SHORT_TEXT + 1));
        let cells = entry.into_iter().chain([Op::Memory(Access::I32Load, runs + 4)]);
        self.emit(entry.into_iter().chain([Op::Memory(Access::I32Load, runs), Op::Set(pointer)]));
        self.cut_from_run(
            (Op::Get(pointer), 0),
            cells.clone().chain([I64ExtendI32S.into()]),
            text,
            slow,
        );
        if let Some(spare) = spare {
            self.emit(cells.chain([Op::Get(total), I32Sub.into(), Op::Set(spare)]));
            self.advance(spare, 1 - TEXT_HEADER as i32);
        }

        self.push_pointer(Value::local(text, Type::I64, Range::INT), Encoding::Int64);
        let store = |field| Op::Memory(Access::I64Store, word(field));
        self.emit([
            Op::Tee(pointer),
            Op::Get(text),
            Op::I64(TEXT_HEADER as i64),
            I64Add.into(),
            store(0),
        ]);
        self.emit([Op::Get(pointer), Op::I64(1), store(1)]);
        self.emit([Op::Get(pointer), Op::Get(total), I64ExtendI32S.into(), store(ARRAY_SIZES)]);
        self.advance(pointer, word(TEXT_HEADER) as i32);
    }

    /// Writes a part at `pointer`, and moves that past it.
    fn write(&mut self, part: &Part, [length, source]: [u32; 2], pointer: u32) {
        let store = |cell| Op::Memory(Access::I64Store, word(cell));
        match *part {
            Part::Spelt(ref codes) => {
                let each = codes.iter().enumerate();
                self.emit(
                    each.flat_map(|(at, &code)| [Op::Get(pointer), Op::I64(code), store(at)]),
                );
                self.advance(pointer, word(codes.len()) as i32);
            }
            Part::Character(code) => {
                self.emit([Op::Get(pointer)]);
                self.push_as(code, Type::I64);
                self.emit([store(0)]);
                self.advance(pointer, CELL);
            }
            Part::Text(_) => self.repeat(length, &[pointer, source], |this| {
                this.emit([
                    Op::Get(pointer),
                    Op::Get(source),
                    Op::Memory(Access::I64Load, 0),
                    store(0),
                ]);
            }),
            Part::Whole(_) => {
                // The digits go from the last, and the first goes over this unless it is negative.
                self.emit([Op::Get(pointer), Op::I64(b'-'.into()), store(0)]);
                self.emit([
                    Op::Get(pointer),
                    Op::Get(length),
                    Op::I32(3),
                    I32Shl.into(),
                    I32Add.into(),
                ]);
                let place = length;
                self.emit([Op::Tee(pointer), Op::Set(place)]);
                let again = self.open(Op::Loop);
                self.advance(place, -CELL);
                self.emit([Op::Get(place), Op::Get(source), Op::I32(10), I32RemU.into()]);
                self.emit([Op::I32(b'0'.into()), I32Add.into(), I64ExtendI32S.into(), store(0)]);
                self.emit([Op::Get(source), Op::I32(10), I32DivU.into(), Op::Tee(source)]);
                self.branch(Op::BrIf, again);
                self.close();
            }
        }
    }
}
