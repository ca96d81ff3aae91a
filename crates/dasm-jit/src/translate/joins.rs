//! Short joins of texts, characters and whole numbers, made with no call.
//!
//! The length is added up first; then the text is cut from the run for that length, and each part is
//! written into it. A long join, a null and an empty run are left to the machine.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::I64;
use cranelift_codegen::ir::{Block, InstBuilder, MemFlagsData, Value};
use dasm_flow::Range;
use dasm_syntax::instruction::Format;
use dasm_vm::heap::{ARRAY_SIZES, Contents};

use super::Translator;
use super::body::At;
use super::roots::Root;
use super::value::Operand;

const HEADER: usize = ARRAY_SIZES + 1;

/// The most characters and parts in such a join, and the most joins in one unit. A longer text may
/// be able to grow where it is, which the machine knows how to do.
const LONGEST: usize = 45;
const MOST_PARTS: usize = 8;
const MOST_JOINS: usize = 16;

enum Part {
    Character(Operand),
    Whole(Operand),
    Text(Operand),
}

impl Translator<'_> {
    /// Inline code for `$concat`, if its parts allow. Gives a stored cell.
    pub(super) fn join(&mut self, at: At, operands: &[Operand], roots: &[Root]) -> Option<Value> {
        let pairs = operands.as_chunks().0;
        if self.program.kinds.is_none() || pairs.len() > MOST_PARTS || self.joins == MOST_JOINS {
            return None;
        }
        let parts: Vec<_> = pairs
            .iter()
            .map(|&[format, value]| self.parts(format, value))
            .collect::<Option<_>>()?;
        let parts: Vec<_> = parts.into_iter().flatten().collect();
        self.joins += 1;
        let runs = self.runs_by_length();
        Some(self.or_else_perform(at, operands, roots, |this, slow| {
            let lengths: Vec<_> = parts.iter().map(|part| this.length_of(part, slow)).collect();
            let none = this.word(0);
            let total = lengths.iter().fold(none, |sum, &length| this.ins().iadd(sum, length));
            let is_short = this.is_among(total, 0..LONGEST + 1);
            this.go_on_if(is_short, slow);

            // This load is not a movable one: past the table there may be no memory.
            let entry = this.ins().ishl_imm_u(total, 4);
            let entry = this.ins().iadd_imm_s(entry, runs as i64);
            let [run, cells] =
                [0, 8].map(|it| this.ins().load(I64, MemFlagsData::trusted(), entry, it));
            let text = this.cut_from(run, cells, slow);

            let mut pointer = this.pointer_to(text);
            let header = [this.ins().iadd_imm_s(text, HEADER as i64), this.word(1), total];
            for field in header {
                this.put(field, pointer);
                pointer = this.ins().iadd_imm_s(pointer, 8);
            }
            for (part, length) in parts.iter().zip(lengths) {
                let bytes = this.ins().ishl_imm_u(length, 3);
                let past = this.ins().iadd(pointer, bytes);
                this.write(part, pointer, past, length);
                pointer = past;
            }
            text
        }))
    }

    /// What is constant is spelt out.
    fn parts(&self, format: Operand, value: Operand) -> Option<Vec<Part>> {
        let spelt = |code: f64| Part::Character(Operand::constant(code));
        let format = format.as_constant()?;
        Some(match (Format::from_value(format), value.as_constant()) {
            (Some(Format::Character), _) if value.range.is_within(Range::CHAR) => {
                vec![Part::Character(value)]
            }
            (Some(Format::Whole), constant) if value.range.is_within(Range::INT) => {
                match constant {
                    Some(whole) => {
                        (whole as i32).to_string().bytes().map(|it| spelt(it.into())).collect()
                    }
                    None => vec![Part::Whole(value)],
                }
            }
            (None, _) if format == 0.0 && value.is_int() => match self.constant_array(value) {
                Some(header) => {
                    let cells = self.heap().cells();
                    let [first, length] =
                        [0, ARRAY_SIZES].map(|it| cells[header + it].to_f64() as usize);
                    let codes = (length <= LONGEST).then(|| &cells[first..first + length])?;
                    codes.iter().map(|code| spelt(code.to_f64())).collect()
                }
                None => vec![Part::Text(value)],
            },
            _ => return None,
        })
    }

    /// The address of a table with, for each length, the run for such a text and the cells it takes.
    fn runs_by_length(&mut self) -> usize {
        let (heap, table) = (self.context.machine.heap_mut(), &mut self.context.text_runs);
        table.extend((table.len()..=LONGEST).map(|length| {
            let (run, cells) =
                heap.run_pointer(HEADER + length, Contents::Numbers).expect("it is small");
            [run as usize, cells]
        }));
        table.as_ptr() as usize
    }

    fn length_of(&mut self, part: &Part, slow: Block) -> Value {
        match *part {
            Part::Character(_) => self.word(1),
            Part::Text(text) => {
                let is_there = self.is_not_null(text);
                self.go_on_if(is_there, slow);
                let length = self.trusted_size(text, 0);
                self.int(length)
            }
            Part::Whole(whole) => {
                let (value, magnitude) = (self.int(whole), self.magnitude(whole));
                let powers = (1..10)
                    .map(|it| 10_i64.pow(it))
                    .filter(|&it| it as f64 <= whole.range.magnitude());
                let more = powers.map(|it| (magnitude, IntCC::SignedGreaterThanOrEqual, it));
                let sign = (whole.range.low < 0.0).then_some((value, IntCC::SignedLessThan, 0));
                let one = self.word(1);
                more.chain(sign).fold(one, |length, (value, comparison, bound)| {
                    let holds = self.ins().icmp_imm_s(comparison, value, bound);
                    let holds = self.ins().uextend(I64, holds);
                    self.ins().iadd(length, holds)
                })
            }
        }
    }

    /// Writes a part's `length` characters, which go from `start` up to `past`.
    fn write(&mut self, part: &Part, start: Value, past: Value, length: Value) {
        let (left, source) = match *part {
            Part::Character(code) => {
                let code = self.int(code);
                return self.put(code, start);
            }
            Part::Text(text) => (length, Some(self.characters(text).0)),
            Part::Whole(whole) => {
                // The first digit goes over this, unless the number is negative.
                let minus = self.word(b'-');
                self.put(minus, start);
                (self.magnitude(whole), None)
            }
        };
        let [turn, done] = [(); 2].map(|()| self.builder.create_block());
        let state = [left.into(), past.into()];
        match source {
            Some(_) => self.ins().brif(left, turn, &state, done, &[]),
            None => self.ins().jump(turn, &state),
        };

        // Both go from the end: by the characters that are left, or by what is left of the number.
        let [left, past] = [(); 2].map(|()| self.builder.append_block_param(turn, I64));
        self.builder.switch_to_block(turn);
        let (rest, code) = if let Some(source) = source {
            let index = self.ins().iadd_imm_s(left, -1);
            (index, self.character(source, index))
        } else {
            // For 32 bits, this is dividing by 10.
            let scaled = self.ins().imul_imm_s(left, 0xCCCC_CCCD_i64);
            let rest = self.ins().ushr_imm_u(scaled, 35);
            let tens = self.ins().imul_imm_s(rest, 10);
            let digit = self.ins().isub(left, tens);
            (rest, self.ins().iadd_imm_s(digit, i64::from(b'0')))
        };
        let place = self.ins().iadd_imm_s(past, -8);
        self.put(code, place);
        self.ins().brif(rest, turn, &[rest.into(), place.into()], done, &[]);
        self.builder.switch_to_block(done);
    }

    fn magnitude(&mut self, whole: Operand) -> Value {
        let value = self.int(whole);
        if whole.range.low < 0.0 { self.ins().iabs(value) } else { value }
    }

    fn put(&mut self, cell: Value, pointer: Value) {
        self.ins().store(MemFlagsData::trusted(), cell, pointer, 0);
    }
}
