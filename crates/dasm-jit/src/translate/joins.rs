//! Short joins of texts, characters and whole numbers, made with no call.
//!
//! The length is added up first; then the text is cut from the run for that length, and each part is
//! written into it. A long join, a null and an empty run are left to the machine.
//!
//! A variable that is [appended to](dasm_flow::Appends) has a *spare* beside it: 0, or one more than
//! the characters that fit after its text, where the next append can write them.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::I64;
use cranelift_codegen::ir::{Block, InstBuilder, MemFlagsData, Value};
use cranelift_frontend::Variable;
use dasm_flow::Range;
use dasm_syntax::instruction::{Format, Pc};
use dasm_vm::heap::{ARRAY_SIZES, LONGEST_SHORT_TEXT, TEXT_HEADER};

use super::Translator;
use super::body::Body;
use super::roots::Root;
use super::value::Operand;

/// The most parts in such a join, and the most joins in one unit.
const MOST_PARTS: usize = 8;
const MOST_JOINS: usize = 16;

enum Part {
    Character(Operand),
    Whole(Operand),
    Text(Operand),
}

impl Translator<'_> {
    /// Inline code for `$concat`, if its parts allow. Gives a stored cell.
    pub(super) fn join(
        &mut self,
        body: &Body,
        pc: Pc,
        operands: &[Operand],
        roots: &[Root],
    ) -> Option<Value> {
        let spare = self.program.appends.appended_at(pc).map(|it| self.forget_spare(body, it));
        let pairs = operands.as_chunks().0;
        if self.program.kinds.is_none() || pairs.len() > MOST_PARTS || self.joins == MOST_JOINS {
            return None;
        }
        let mut parts = pairs.iter().map(|&[format, value]| self.parts(format, value));
        let first = parts.next()??;
        let added: Vec<_> = parts.collect::<Option<Vec<_>>>()?.into_iter().flatten().collect();
        self.joins += 1;
        Some(self.or_else_perform(body.at(pc), operands, roots, |this, slow| {
            let (lengths, more) = this.measure(&added, slow);
            let adding = this.builder.create_block();
            if let (Some((spare, before)), &[Part::Text(text)]) = (spare, &first[..]) {
                let (fits, fresh) = (
                    this.ins().icmp(IntCC::UnsignedLessThan, more, before),
                    this.builder.create_block(),
                );
                this.go_on_if(fits, fresh);
                let (text, left) = (this.int(text), this.ins().isub(before, more));
                this.builder.def_var(spare, left);
                let end = this.lengthen_text(text, more);
                this.ins().jump(adding, &[text.into(), end.into()]);
                this.builder.switch_to_block(fresh);
            }
            let (first_lengths, length) = this.measure(&first, slow);
            let total = this.ins().iadd(length, more);
            let (text, start) = this.new_text(total, spare.map(|it| it.0), slow);
            let end = this.write_all(&first, &first_lengths, start);
            this.ins().jump(adding, &[text.into(), end.into()]);

            let [text, end] = [(); 2].map(|()| this.builder.append_block_param(adding, I64));
            this.builder.switch_to_block(adding);
            this.write_all(&added, &lengths, end);
            text
        }))
    }

    /// Sets the spare of `variable` to 0, and gives it with what it was.
    pub(super) fn forget_spare(
        &mut self,
        body: &Body,
        variable: dasm_flow::Variable,
    ) -> (Variable, Value) {
        let spare = self.spares.entry((body.nesting.len(), variable));
        let spare = *spare.or_insert_with(|| self.builder.declare_var(I64));
        let (before, none) = (self.builder.use_var(spare), self.word(0));
        self.builder.def_var(spare, none);
        (spare, before)
    }

    /// The length of each part, and their sum.
    fn measure(&mut self, parts: &[Part], slow: Block) -> (Vec<Value>, Value) {
        let lengths: Vec<_> = parts.iter().map(|part| self.length_of(part, slow)).collect();
        let none = self.word(0);
        let total = lengths.iter().fold(none, |sum, &length| self.ins().iadd(sum, length));
        (lengths, total)
    }

    /// The address of a text of `total` characters, and the pointer to the first.
    fn new_text(&mut self, total: Value, spare: Option<Variable>, slow: Block) -> (Value, Value) {
        let is_short = self.is_among(total, 0..LONGEST_SHORT_TEXT + 1);
        self.go_on_if(is_short, slow);
        // This load is not a movable one: past the table there may be no memory.
        let (runs, entry) = (self.text_runs(spare.is_some()), self.ins().ishl_imm_u(total, 4));
        let entry = self.ins().iadd_imm_s(entry, runs as i64);
        let [run, cells] =
            [0, 8].map(|it| self.ins().load(I64, MemFlagsData::trusted(), entry, it));
        let text = self.cut_from(run, cells, slow);
        if let Some(spare) = spare {
            let unused = self.ins().isub(cells, total);
            let unused = self.ins().iadd_imm_s(unused, 1 - TEXT_HEADER as i64);
            self.builder.def_var(spare, unused);
        }

        let mut pointer = self.pointer_to(text);
        for field in [self.ins().iadd_imm_s(text, TEXT_HEADER as i64), self.word(1), total] {
            self.put(field, pointer);
            pointer = self.ins().iadd_imm_s(pointer, 8);
        }
        (text, pointer)
    }

    /// Gives the pointer to the first of the new characters. The longer text must be taken for
    /// another value, since a header is read only once for each.
    fn lengthen_text(&mut self, text: Value, more: Value) -> Value {
        let (header, size) = (self.pointer_to(text), ARRAY_SIZES as i32 * 8);
        let length = self.ins().load(I64, MemFlagsData::trusted(), header, size);
        let longer = self.ins().iadd(length, more);
        self.ins().store(MemFlagsData::trusted(), longer, header, size);
        let cells = self.ins().iadd_imm_s(length, TEXT_HEADER as i64);
        let bytes = self.ins().ishl_imm_u(cells, 3);
        self.ins().iadd(header, bytes)
    }

    /// Gives the pointer past the last character.
    fn write_all(&mut self, parts: &[Part], lengths: &[Value], start: Value) -> Value {
        parts.iter().zip(lengths).fold(start, |start, (part, &length)| {
            let bytes = self.ins().ishl_imm_u(length, 3);
            let past = self.ins().iadd(start, bytes);
            self.write(part, start, past, length);
            past
        })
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
                    let codes =
                        (length <= LONGEST_SHORT_TEXT).then(|| &cells[first..first + length])?;
                    codes.iter().map(|code| spelt(code.to_f64())).collect()
                }
                None => vec![Part::Text(value)],
            },
            _ => return None,
        })
    }

    /// The address of a table with, for each length, the run for such a text and the cells it takes.
    fn text_runs(&mut self, is_roomy: bool) -> usize {
        let (heap, table) = (self.context.machine.heap_mut(), &mut self.context.text_runs);
        if table.is_empty() {
            table.extend(heap.text_runs().map(|(run, cells)| [run as usize, cells]));
        }
        table[usize::from(is_roomy) * (LONGEST_SHORT_TEXT + 1)..].as_ptr() as usize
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
