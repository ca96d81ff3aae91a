//! Short joins, sums and comparisons of texts, in a program that has kinds. Long texts and nulls are
//! left to the machine, which counts their cost.

use dasm_flow::{Encoding, Range};
use dasm_syntax::instruction::Format;
use dasm_vm::heap::ARRAY_SIZES;

use super::arithmetic::Way;
use super::glue::word;
use super::value::{Form, Value};
use super::{Label, Translator};
use crate::code::Plain::*;
use crate::code::{Access, Global, Op, Role, Type};
use crate::exchange::{LONGEST_INLINE_TEXT, TEXT_HEADER, TEXT_RUNS};

const MOST_PARTS: usize = 8;
const CELL: i32 = 8;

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
            Op::I32(LONGEST_INLINE_TEXT as i32),
            I32GtU.into(),
        ]);
        self.branch(Op::BrIf, slow);
        self.push_header(text, 0);
        let [first] = self.scratch(0, Type::I64);
        self.emit([Op::Set(first)]);
        self.push_pointer(
            Value { range: Range::INT, form: Form::Local(first, Type::I64) },
            Encoding::Int64,
        );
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
    pub(super) fn join(&mut self, operands: &[Value]) -> Option<Way<'static>> {
        let pairs = Some(operands.as_chunks().0).filter(|pairs| pairs.len() <= MOST_PARTS)?;
        let parts: Vec<_> =
            pairs.iter().map(|&[format, it]| self.part(format, it)).collect::<Option<_>>()?;
        Some(Way::Quick(Box::new(move |this, slow| {
            let [total, pointer] = this.scratch(0, Type::I32);
            let locals: Vec<[u32; 2]> =
                (1..=parts.len() as u8).map(|at| this.scratch(2 * at, Type::I32)).collect();
            this.emit([Op::I32(0), Op::Set(total)]);
            for (part, &locals) in parts.iter().zip(&locals) {
                this.push_length(part, locals, slow);
                this.emit([Op::Get(total), I32Add.into(), Op::Set(total)]);
            }
            let text = this.new_text(total, pointer, slow);
            parts.iter().zip(locals).for_each(|(part, locals)| this.write(part, locals, pointer));
            this.emit([Op::Get(text)]);
        })))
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
                let codes = (length <= LONGEST_INLINE_TEXT).then_some(first..first + length)?;
                Part::Spelt(codes.map(|address| cells[address].to_f64() as i64).collect())
            }
            (None, _) if format == 0.0 => Part::Text(value),
            _ => return None,
        })
    }

    /// A number's `source` gets its magnitude, and a text's a pointer to its characters.
    fn push_length(&mut self, part: &Part, [length, source]: [u32; 2], slow: Label) {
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

    /// Gives the local that has the address of a text of `total` characters. `pointer` gets theirs.
    fn new_text(&mut self, total: u32, pointer: u32, slow: Label) -> u32 {
        let [text] = self.scratch(1, Type::I64);
        self.emit([Op::Get(total), Op::I32(LONGEST_INLINE_TEXT as i32), I32GtU.into()]);
        self.branch(Op::BrIf, slow);
        let entry = [
            Op::GetGlobal(Global::Exchange),
            Op::Get(total),
            Op::I32(3),
            I32Shl.into(),
            I32Add.into(),
        ];
        self.emit(entry);
        self.emit([Op::Memory(Access::I32Load, word(TEXT_RUNS)), Op::Set(pointer)]);
        let cells = entry.into_iter().chain([Op::Memory(Access::I64Load32S, word(TEXT_RUNS) + 4)]);
        self.cut_from_run((Op::Get(pointer), 0), cells, text, slow);

        self.push_pointer(
            Value { range: Range::INT, form: Form::Local(text, Type::I64) },
            Encoding::Int64,
        );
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
        text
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
