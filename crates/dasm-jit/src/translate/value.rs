//! The forms in which machine code holds a cell, and the conversions between them.

use cranelift_codegen::cursor::{Cursor, FuncCursor};
use cranelift_codegen::ir::condcodes::{FloatCC, IntCC};
use cranelift_codegen::ir::types::{F64, I32, I64};
use cranelift_codegen::ir::{
    Block, InstBuilder, InstructionData, MemFlagsData, Opcode, Type, Value,
};
use dasm_flow::Range;
use dasm_vm::cell::Cell;

use super::Translator;

/// For what never changes while it can be reached: such a load is done once, outside any loop.
pub(super) const CONSTANT: MemFlagsData = MemFlagsData::trusted().with_readonly().with_can_move();

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Form {
    Constant(f64),
    /// A 64-bit integer.
    Int(Value),
    Float(Value),
    /// 1 if the comparison's outcome is `holds`, and otherwise 0.
    Truth {
        outcome: Value,
        holds: bool,
    },
    /// An integer that has been checked to be an address, and the pointer to that cell.
    Address {
        number: Value,
        pointer: Value,
    },
    /// As the heap stores it. Only `$int` ever takes this form.
    Stored(Value),
}

#[derive(Debug, Clone, Copy)]
pub(super) struct Operand {
    pub(super) form: Form,
    pub(super) range: Range,
}

impl Operand {
    pub(super) fn new(form: Form, range: Range) -> Self {
        match (form, range.as_point()) {
            (Form::Constant(value), _) | (Form::Float(_), Some(value)) => Self::constant(value),
            (Form::Int(_), Some(value)) if range.is_whole => Self::constant(value),
            _ => Self { form, range },
        }
    }

    pub(super) fn constant(value: f64) -> Self {
        Self { form: Form::Constant(value), range: Range::point(value) }
    }

    pub(super) fn as_constant(self) -> Option<f64> {
        match self.form {
            Form::Constant(value) => Some(value),
            _ => None,
        }
    }

    /// Whether it is at hand as an integer, with no conversion from a float.
    pub(super) fn is_int(self) -> bool {
        match self.form {
            Form::Constant(_) => self.range.is_whole,
            Form::Int(_) | Form::Truth { .. } | Form::Address { .. } => true,
            Form::Float(_) | Form::Stored(_) => false,
        }
    }
}

/// The type in which a value of `range` is passed to a block or a function. A constant needs none.
pub(super) fn passed_as(range: Range) -> Option<Type> {
    range.as_point().is_none().then_some(if range.is_whole { I64 } else { F64 })
}

/// The operands that were passed as `values`.
pub(super) fn received(ranges: &[Range], values: &[Value]) -> Vec<Operand> {
    let mut values = values.iter().copied();
    let operand =
        |&range: &Range| match passed_as(range).and_then(|kind| Some((kind, values.next()?))) {
            Some((I64, value)) => Operand::new(Form::Int(value), range),
            Some((_, value)) => Operand::new(Form::Float(value), range),
            None => Operand::constant(range.low),
        };
    ranges.iter().map(operand).collect()
}

impl Translator<'_> {
    /// The values in which to pass `operands` to something that expects `ranges`.
    pub(super) fn passed(&mut self, operands: &[Operand], ranges: &[Range]) -> Vec<Value> {
        let pass = |(&operand, &range)| {
            passed_as(range)
                .map(|kind| if kind == I64 { self.int(operand) } else { self.float(operand) })
        };
        operands.iter().zip(ranges).filter_map(pass).collect()
    }

    pub(super) fn word(&mut self, value: impl TryInto<i64>) -> Value {
        let value = value.try_into().unwrap_or(i64::MAX);
        self.ins().iconst(I64, value)
    }

    /// A constant that can stay in a register. Cranelift would build its own anew at every use.
    pub(super) fn float_constant(&mut self, value: f64) -> Value {
        self.loaded_constant(F64, value.to_bits())
    }

    /// The same for a large integer; but a recursive function would save that register in every
    /// frame, which costs more than building the constant does.
    pub(super) fn large_constant(&mut self, bits: u64) -> Value {
        if self.may_recur { self.word(bits as i64) } else { self.loaded_constant(I64, bits) }
    }

    /// The same for the address of a memory, which is loaded once as the function starts. Only then
    /// does Cranelift take out of loops the loads that depend on it.
    pub(super) fn memory_address(&mut self, bits: u64) -> Value {
        if self.may_recur {
            return self.large_constant(bits);
        }
        let address = self.address_of_constant(bits);
        *self.memories.entry(bits).or_insert_with(|| {
            let start = self.builder.func.layout.entry_block().expect("it has been begun");
            let mut cursor = FuncCursor::new(self.builder.func).at_first_inst(start);
            let address = cursor.ins().iconst(I64, address);
            cursor.ins().load(I64, MemFlagsData::trusted(), address, 0)
        })
    }

    fn loaded_constant(&mut self, kind: Type, bits: u64) -> Value {
        let address = self.address_of_constant(bits);
        let address = self.word(address);
        self.ins().load(kind, CONSTANT, address, 0)
    }

    fn address_of_constant(&mut self, bits: u64) -> i64 {
        let constant = self.context.constants.entry(bits).or_insert_with(|| Box::new(bits));
        std::ptr::from_ref::<u64>(constant) as i64
    }

    /// The whole part of `operand`, as an integer.
    pub(super) fn int(&mut self, operand: Operand) -> Value {
        match operand.form {
            Form::Constant(value) => self.word(value as i64),
            Form::Int(value) | Form::Address { number: value, .. } => value,
            Form::Truth { outcome, holds } => {
                let outcome = self.ins().uextend(I64, outcome);
                if holds { outcome } else { self.ins().bxor_imm_u(outcome, 1) }
            }
            Form::Float(_) | Form::Stored(_) => {
                let float = self.float(operand);
                self.ins().fcvt_to_sint_sat(I64, float)
            }
        }
    }

    pub(super) fn float(&mut self, operand: Operand) -> Value {
        match operand.form {
            Form::Constant(value) => self.float_constant(value),
            Form::Float(value) => value,
            Form::Stored(cell) => self.stored_to_float(cell),
            Form::Int(_) | Form::Truth { .. } | Form::Address { .. } => {
                let int = self.int(operand);
                self.ins().fcvt_from_sint(F64, int)
            }
        }
    }

    /// The comparison that tells whether `operand` is not 0, and which outcome says so.
    pub(super) fn truth(&mut self, operand: Operand) -> (Value, bool) {
        if let Form::Truth { outcome, holds } = operand.form {
            return (outcome, holds);
        }
        if operand.is_int() {
            let int = self.int(operand);
            let dfg = &self.builder.func.dfg;
            // DASM compares for equality by subtracting.
            let [a, b] = match dfg.value_def(int).inst().map(|it| dfg.insts[it]) {
                Some(InstructionData::Binary { opcode: Opcode::Isub, args }) => args,
                _ => [int, self.word(0)],
            };
            return (self.ins().icmp(IntCC::NotEqual, a, b), true);
        }
        let (float, zero) = (self.float(operand), self.float_constant(0.0));
        (self.ins().fcmp(FloatCC::NotEqual, float, zero), true)
    }

    /// `operand` as the heap stores it: as an integer if its range allows, and otherwise a float.
    pub(super) fn encode(&mut self, operand: Operand) -> Value {
        match operand.form {
            Form::Stored(cell) => cell,
            Form::Constant(value) => self.word(Cell::number(value).to_bits() as i64),
            _ if operand.range.is_within(Range::INT) => self.int(operand),
            _ => {
                let float = self.float(operand);
                let bits = self.ins().bitcast(I64, MemFlagsData::new(), float);
                let offset = self.large_constant(Cell::FLOAT_OFFSET);
                self.ins().iadd(bits, offset)
            }
        }
    }

    /// The operand for a cell of `range` that is stored as an integer if that range allows.
    pub(super) fn decode(&mut self, cell: Value, range: Range) -> Operand {
        if range.is_within(Range::INT) {
            return Operand::new(Form::Int(cell), range);
        }
        let float = Operand::new(Form::Float(self.stored_to_float(cell)), range);
        if range.is_whole { Operand::new(Form::Int(self.int(float)), range) } else { float }
    }

    /// Whether a 64-bit integer fits 32 bits; and so also whether a cell is stored as an integer.
    pub(super) fn fits_int(&mut self, value: Value) -> Value {
        let low = self.ins().ireduce(I32, value);
        let extended = self.ins().sextend(I64, low);
        self.ins().icmp(IntCC::Equal, extended, value)
    }

    /// The value of a cell that is stored as a float.
    pub(super) fn stored_float(&mut self, cell: Value) -> Value {
        let bits = self.without_offset(cell);
        self.ins().bitcast(F64, MemFlagsData::new(), bits)
    }

    fn without_offset(&mut self, cell: Value) -> Value {
        let offset = self.large_constant(Cell::FLOAT_OFFSET);
        self.ins().isub(cell, offset)
    }

    /// The offset comes off first and the test is made on what is left, so one register does for all.
    fn stored_to_float(&mut self, cell: Value) -> Value {
        let bits = self.without_offset(cell);
        let float = self.ins().bitcast(F64, MemFlagsData::new(), bits);
        let least_int = Cell::int(i32::MIN).to_bits().wrapping_sub(Cell::FLOAT_OFFSET);
        let least_int = self.large_constant(least_int);
        let is_int = self.ins().icmp(IntCC::UnsignedGreaterThanOrEqual, bits, least_int);
        let (as_int, done) = (self.cold_block(), self.builder.create_block());
        let result = self.builder.append_block_param(done, F64);
        self.ins().brif(is_int, as_int, &[], done, &[float.into()]);

        self.builder.switch_to_block(as_int);
        let int = self.ins().ireduce(I32, bits);
        let converted = self.ins().fcvt_from_sint(F64, int);
        self.ins().jump(done, &[converted.into()]);
        self.builder.switch_to_block(done);
        result
    }

    /// Keeps the block that is being filled out of the way of the usual path.
    pub(super) fn mark_cold(&mut self) {
        let block = self.builder.current_block().expect("a block is being filled");
        self.builder.set_cold_block(block);
    }

    /// A block that is kept out of the way of the usual path.
    pub(super) fn cold_block(&mut self) -> Block {
        let block = self.builder.create_block();
        self.builder.set_cold_block(block);
        block
    }
}
