//! Finds each `Not` that is applied to a truth, or whose result is tested as one.
//!
//! A bitwise `Not` turns 1 and 0 into -2 and -1, and neither is false. Values are followed within
//! straight-line code, on the operand stack and through named cells.

use std::collections::{BTreeSet, HashMap};

use crate::effect::Effects;
use crate::instruction::{Area, Callee, Instruction, Operation, Pc, Slot};
use crate::module::Module;

#[derive(Debug, Clone, Copy, PartialEq)]
enum Value {
    Unknown,
    Literal(f64),
    /// 1 or 0, from a comparison.
    Truth,
    /// The result of the `Not` at `pc`, whose operand was a truth or may have been one.
    Flipped {
        pc: Pc,
        was_truth: bool,
    },
}

pub(super) fn misused_nots(module: &Module) -> BTreeSet<Pc> {
    let mut walk = Walk::default();
    if !module.code().contains(&Instruction::Operate(Operation::Not)) {
        return walk.misused;
    }
    let effects = Effects::new(module);
    for (pc, &instruction) in module.code().iter().enumerate() {
        if effects.is_target[pc] {
            walk.forget();
        }
        match (instruction, effects.at(pc, 0)) {
            (Instruction::Push(literal), _) => walk.operands.push(Value::Literal(literal.value())),
            (Instruction::Operate(operation), _) if operation != Operation::Print => {
                walk.operate(operation, pc);
            }
            (Instruction::BrIf(_), _) => walk.test(),
            (Instruction::Get(area, Slot::Cell(cell)), _) => {
                let known = walk.cells.get(&(area, cell));
                walk.operands.push(known.copied().unwrap_or(Value::Unknown));
            }
            (
                Instruction::Set(area, Slot::Cell(cell)) | Instruction::Tee(area, Slot::Cell(cell)),
                _,
            ) => {
                let value = walk.pop();
                walk.use_up(value);
                walk.cells.insert((area, cell), value);
                walk.operands.extend(matches!(instruction, Instruction::Tee(..)).then_some(value));
            }
            (Instruction::Br(_) | Instruction::End, _)
            | (Instruction::Call(Callee::Function(_) | Callee::Drawing(_)), _)
            | (_, Err(_)) => walk.forget(),
            (_, Ok(effect)) => {
                if !matches!(instruction, Instruction::Get(..)) {
                    walk.cells = HashMap::new();
                }
                walk.use_up_from(walk.operands.len().saturating_sub(effect.pops));
                walk.operands.extend((0..effect.pushes).map(|_| Value::Unknown));
            }
        }
    }
    walk.misused
}

#[derive(Default)]
struct Walk {
    /// Those on top. Nothing is known of any below them.
    operands: Vec<Value>,
    cells: HashMap<(Area, u32), Value>,
    misused: BTreeSet<Pc>,
}

impl Walk {
    fn operate(&mut self, operation: Operation, pc: Pc) {
        use Operation::{Add, And, Eqz, Gt, Gte, Lt, Lte, Not, Or};
        use Value::{Flipped, Literal, Truth, Unknown};

        if operation == Eqz {
            self.test();
            return self.operands.push(Truth);
        }
        let right = self.pop();
        let left = if operation == Not { Unknown } else { self.pop() };
        let result = match (operation, left, right) {
            (Not, _, Truth) => Flipped { pc, was_truth: true },
            (Not, _, Unknown | Literal(0.0 | 1.0)) => Flipped { pc, was_truth: false },
            (Not, _, Flipped { was_truth: true, .. }) => Truth,
            (Not, ..) => Unknown,
            (And, Flipped { .. }, Flipped { was_truth: false, .. }) => left,
            (And, Flipped { .. }, Flipped { .. }) | (Or, _, Flipped { was_truth: true, .. }) => {
                right
            }
            (Or, Flipped { .. }, _) => left,
            (Or, _, Flipped { .. }) => right,
            // A mask makes a right answer of it, and so does adding 2.
            (And, Truth | Literal(1.0), _) | (And, _, Truth | Literal(1.0)) => Truth,
            (Or, Truth, Truth) => Truth,
            (And, ..) | (Add, Literal(2.0), _) | (Add, _, Literal(2.0)) => Unknown,
            _ => {
                self.use_up(left);
                self.use_up(right);
                if matches!(operation, Lt | Gt | Lte | Gte) { Truth } else { Unknown }
            }
        };
        self.operands.push(result);
    }

    /// Pops a value that is tested for being 0.
    fn test(&mut self) {
        if let Value::Flipped { pc, .. } = self.pop() {
            self.misused.insert(pc);
        }
    }

    /// Notes that a value is used as it is.
    fn use_up(&mut self, value: Value) {
        if let Value::Flipped { pc, was_truth: true } = value {
            self.misused.insert(pc);
        }
    }

    fn use_up_from(&mut self, height: usize) {
        self.operands.split_off(height).into_iter().for_each(|value| self.use_up(value));
    }

    fn forget(&mut self) {
        self.use_up_from(0);
        self.cells = HashMap::new();
    }

    fn pop(&mut self) -> Value {
        self.operands.pop().unwrap_or(Value::Unknown)
    }
}
