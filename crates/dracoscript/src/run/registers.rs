//! The values of a running script, and the memory that its strings take.

use std::borrow::Cow;
use std::collections::HashSet;
use std::sync::Arc;

use dasm_vm::Halt;

use crate::bytecode::{Operation, Register};
use crate::value::Value;

/// Every short string has room for this many bytes, so the next one can take over its buffer.
const SHORT_CAPACITY: usize = 56;

/// The bits of a finite number, or one of three NaNs.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct Cell(u64);

impl Cell {
    const FALSE: Self = Self(0x7FF8_0000_0000_0000);
    const TRUE: Self = Self(0x7FF8_0000_0000_0001);
    /// The value is in [`Registers::others`].
    const OTHER: Self = Self(u64::MAX);

    #[inline]
    pub(super) fn finite(number: f64) -> Option<Self> {
        number.is_finite().then_some(Self(number.to_bits()))
    }

    /// NaN, unless it holds a number.
    #[inline]
    pub(super) fn number(self) -> f64 {
        f64::from_bits(self.0)
    }

    #[inline]
    pub(super) fn boolean(self) -> Option<bool> {
        (self == Self::TRUE || self == Self::FALSE).then_some(self == Self::TRUE)
    }

    /// Whether copying the cell copies the value.
    #[inline]
    pub(super) fn is_whole_value(self) -> bool {
        self != Self::OTHER
    }
}

#[derive(Debug, Clone)]
pub(super) struct Registers {
    pub(super) cells: Vec<Cell>,
    /// Strings, characters and nulls. Writing a number to a cell leaves a stale entry here, which
    /// spares the inner loop any thought of freeing it.
    others: Vec<Value>,
    /// The bytes of the live strings at the last count, plus all that were allocated since.
    charged: usize,
}

impl Registers {
    pub(super) fn new(initial: &[Value]) -> Self {
        let (cells, others) = (vec![Cell::OTHER; initial.len()], vec![Value::Null; initial.len()]);
        let mut registers = Self { cells, others, charged: 0 };
        for (index, value) in (0..).zip(initial) {
            registers.set(Register(index), value.clone());
        }
        registers
    }

    #[inline]
    pub(super) fn get(&self, register: Register) -> Value {
        self.peek(register).into_owned()
    }

    /// Like [`Self::get`], without the cost of sharing a string.
    #[inline]
    pub(super) fn peek(&self, register: Register) -> Cow<'_, Value> {
        match self.cells[register.index()] {
            Cell::OTHER => Cow::Borrowed(&self.others[register.index()]),
            cell => Cow::Owned(cell.boolean().map_or(Value::Number(cell.number()), Value::Boolean)),
        }
    }

    #[inline]
    pub(super) fn set(&mut self, register: Register, value: Value) {
        self.cells[register.index()] = match value {
            Value::Number(number) => Cell(number.to_bits()),
            Value::Boolean(true) => Cell::TRUE,
            Value::Boolean(false) => Cell::FALSE,
            other => {
                self.others[register.index()] = other;
                Cell::OTHER
            }
        };
    }

    /// The memory that they take, counting a string once for each register that has it.
    pub(super) fn bytes(&self) -> usize {
        let text = |value: &Value| if let Value::Text(text) = value { text.capacity() } else { 0 };
        self.others.iter().map(|value| size_of::<(Cell, Value)>() + text(value)).sum()
    }

    /// Joins two values as text, keeping all strings within `limit` bytes.
    pub(super) fn concatenate(
        &mut self,
        Operation { to, left, right }: Operation,
        limit: usize,
    ) -> Result<(), Halt> {
        let tail = self.get(right);
        let tail = tail.text();
        if to == left
            && let Some(text) = self.unshared_text(to)
        {
            let (length, capacity) = (text.len(), text.capacity());
            let lacking = (length + tail.len()).saturating_sub(capacity);
            // Doubling keeps a long run of appends linear.
            let extra = if lacking > 0 { self.claim(lacking, capacity, limit)? } else { 0 };
            let text = self.unshared_text(to).expect("counting memory shares no string");
            match text.try_reserve_exact(capacity + extra - length) {
                Ok(()) => text.push_str(&tail),
                Err(_) => return Err(self.refused()),
            }
        } else {
            let head = self.get(left);
            let head = head.text();
            let length = head.len() + tail.len();
            if length <= SHORT_CAPACITY
                && let Some(spare) =
                    self.unshared_text(to).filter(|it| it.capacity() == SHORT_CAPACITY)
            {
                spare.clear();
                spare.extend([head, tail]);
            } else {
                let capacity = self.claim(length, SHORT_CAPACITY, limit)?;
                let mut text = String::new();
                text.try_reserve_exact(capacity).map_err(|_| self.refused())?;
                text.extend([head, tail]);
                self.set(to, Value::Text(Arc::new(text)));
            }
        }
        Ok(())
    }

    fn unshared_text(&mut self, register: Register) -> Option<&mut String> {
        match (self.cells[register.index()], &mut self.others[register.index()]) {
            (Cell::OTHER, Value::Text(text)) => Arc::get_mut(text),
            _ => None,
        }
    }

    /// Grants at least `needed` bytes, and up to `wanted` if there is room.
    fn claim(&mut self, needed: usize, wanted: usize, limit: usize) -> Result<usize, Halt> {
        let wanted = wanted.max(needed);
        if self.charged.saturating_add(wanted) > limit {
            self.count_live_bytes();
        }
        let granted = wanted.min(limit.saturating_sub(self.charged));
        if granted < needed {
            return Err(Halt::Memory(limit as u64));
        }
        self.charged += granted;
        Ok(granted)
    }

    fn refused(&mut self) -> Halt {
        self.count_live_bytes();
        Halt::MemoryRefused(self.charged as u64)
    }

    /// Drops the stale strings, and charges for the others once each.
    fn count_live_bytes(&mut self) {
        let mut counted = HashSet::new();
        self.charged = 0;
        for (&cell, value) in self.cells.iter().zip(&mut self.others) {
            match value {
                Value::Text(_) if cell != Cell::OTHER => *value = Value::Null,
                Value::Text(text) if counted.insert(Arc::as_ptr(text)) => {
                    self.charged += text.capacity();
                }
                _ => {}
            }
        }
    }
}
