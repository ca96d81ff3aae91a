//! Loops: the variables that stay the same in them, their counters, and the fuel that they burn.
//!
//! A loop tests the fuel on every jump back, unless it is known as it starts that it will end soon.
//! Such an *unmetered* loop pays for all its turns when it is left.

use std::ops::Range;

use dasm_flow::{BlockId, Counter, Effects, Loop};
use dasm_syntax::instruction::Pc;

use super::hoisting::{Bet, Work};
use super::value::{Binding, Form, Frame, Invariant, Value};
use super::{Label, Style, Translator};
use crate::bets::Assumption;
use crate::code::Plain::*;
use crate::code::{Op, Role, Slot, Type};

/// In instructions, the longest loop that is looked into.
const LONGEST_STUDIED: usize = 3_000;

/// How much more fuel than is left an unmetered loop may burn: about a slice of a run.
const OVERDRAFT: f64 = (1 << 26) as f64;

/// A loop that cannot burn more than this need not ask.
const NEGLIGIBLE_FUEL: f64 = (1 << 14) as f64;

pub(super) struct OpenLoop {
    blocks: Range<BlockId>,
    pub(super) label: Label,
    /// The call as the loop starts, where its code does, and how many bindings there were.
    frame: Frame,
    position: usize,
    bindings: usize,
    /// `None` if it has not been looked into.
    pub(super) effects: Option<Effects>,
    pub(super) takes_work: bool,
    pub(super) preheader: Vec<Op>,
    pub(super) has_guards: bool,
    pub(super) hoisted: Vec<(Work, Value)>,
    counter: Option<Counter>,
    /// The least and the greatest that the counter is in any turn, once its test has been seen.
    bounds: Option<[Bound; 2]>,
    /// The counter as the turn started, if the loop may go unmetered.
    turn: Option<Value>,
    account: Option<Account>,
}

/// A value that the preheader has, and what is added to it.
type Bound = (Value, i64);

/// What an unmetered loop pays by.
#[derive(Clone, Copy)]
struct Account {
    start: Value,
    turn: Value,
    /// For each 1 that is added to the counter. It is negative if that falls.
    rate: i32,
    needs_guard: bool,
}

impl Translator<'_> {
    pub(super) fn open_loop(&mut self, blocks: Range<BlockId>, depth: u8) -> Label {
        let (frame, header) = (self.frame_at(blocks.start, depth), self.start_of(blocks.start));
        let is_studied = self.style == Style::Fast
            && self.start_of(blocks.end) - header <= LONGEST_STUDIED
            && self.facts.states[blocks.start].is_some();
        let known =
            is_studied.then(|| Loop::new(self.program, self.facts, &self.effects, blocks.clone()));

        let (level, bindings) = (self.body.loops.len(), self.body.bindings.len());
        for (&variable, &value) in &frame.variables {
            if known.as_ref().is_some_and(|known| !known.sets(variable)) {
                let invariant = value.invariant.or(Some(Invariant { level, range: value.range }));
                let value = Binding::Same(Value { invariant, ..value });
                self.bind(depth, Slot::Variable(variable), blocks.clone(), value);
            }
        }

        let (position, label) = (self.body.code.len(), self.open(Op::Loop));
        let counter = known.as_ref().and_then(|known| known.counter);
        let effects = known.map(|known| known.effects);
        let may_go_unmetered =
            effects.is_some_and(|it| !it.repeats) && self.bets.allow(Assumption::EndsSoon(header));
        let turn = counter.filter(|_| may_go_unmetered).map(|counter| {
            let current = frame.cell(Slot::Variable(counter.variable));
            let turn = self.new_kept(current.range, Type::I64);
            self.copy(current, turn);
            turn
        });
        let takes_work = is_studied && self.bets.allow(Assumption::GuardsPass(header));
        self.body.loops.push(OpenLoop {
            blocks,
            label,
            frame,
            position,
            bindings,
            effects,
            takes_work,
            preheader: Vec::new(),
            has_guards: false,
            hoisted: Vec::new(),
            counter,
            bounds: None,
            turn,
            account: None,
        });
        label
    }

    /// Ends the innermost loop, and puts its preheader in front of it.
    pub(super) fn close_loop(&mut self) {
        self.close();
        let open = self.body.loops.pop().expect("a loop is open");
        let (turns, header) =
            (self.body.code.split_off(open.position), self.start_of(open.blocks.start));
        self.body.bindings.truncate(open.bindings);
        self.unless(
            |this, fail| {
                this.emit(open.preheader);
                this.body.scopes[fail.0] = open.has_guards;
            },
            |this| this.exit_against(Assumption::GuardsPass(header), &open.frame, header),
        );
        if let Some(((account, [low, high]), counter)) =
            open.account.zip(open.bounds).zip(open.counter)
        {
            self.copy(open.frame.cell(Slot::Variable(counter.variable)), account.start);
            if account.needs_guard {
                let fuel = self.local(Role::Fuel, Type::I32);
                self.apply(&[high.0, low.0], Type::I64, I64Sub);
                self.emit([Op::I64(account.rate.abs().into()), I64Mul.into(), Op::Get(fuel)]);
                self.emit([I64ExtendI32S.into(), Op::I64(OVERDRAFT as i64), I64Add.into()]);
                self.emit([I64GtS]);
                self.open(Op::If);
                self.exit_against(Assumption::EndsSoon(header), &open.frame, header);
                self.close();
            }
        }
        self.emit(turns);
    }

    /// Looks at the comparison at `pc`, in case it is that of a counter with a limit that stays put.
    pub(super) fn look_for_counter(&mut self, frame: &Frame, pc: Pc, operands: &[Value]) {
        let Some((open, outer)) = self.body.loops.split_last() else { return };
        let Some(counter) = open.counter.filter(|it| it.test == pc) else { return };
        let (level, slot) = (outer.len(), Slot::Variable(counter.variable));
        let (start, limit) = (open.frame.cell(slot), operands[1].outside());
        let counts = frame.depth == open.frame.depth
            && operands[0].form == start.form
            && matches!(start.form, Form::Local(..))
            && limit.level() <= level
            && limit.is_int();
        if !counts {
            return;
        }
        let gap = i64::from(counter.is_strict);
        let bounds =
            if counter.rises { [(start, 0), (limit, -gap)] } else { [(limit, gap), (start, 0)] };
        let blocks = open.blocks.clone();
        let length = (self.start_of(blocks.end) - self.start_of(blocks.start)) as f64;
        let account = open.turn.zip(counter.step.filter(|&step| step <= length));
        let account = account.and_then(|(turn, step)| {
            let rate = (length / step).floor();
            let most = (bounds[1].0.range.high - bounds[0].0.range.low) * rate;
            let is_long = most > OVERDRAFT && limit.form.as_constant().is_some();
            (!is_long).then(|| Account {
                start: self.new_kept(start.range, Type::I64),
                turn,
                rate: if counter.rises { rate as i32 } else { -rate as i32 },
                needs_guard: most > NEGLIGIBLE_FUEL,
            })
        });
        self.bind(frame.depth, slot, blocks.start + 1..blocks.end, Binding::Counter(level));
        self.body.may_overdraw |= account.is_some();
        (self.body.loops[level].bounds, self.body.loops[level].account) = (Some(bounds), account);
    }

    /// Says whether a guard shows that `index`, which may follow a counter, is always below `size`.
    pub(super) fn guard_index(&mut self, index: Value, size: Value) -> bool {
        let Some((level, offset)) = index.counter.filter(|it| size.level() <= it.0) else {
            return false;
        };
        let Some([low, high]) = self.body.loops[level].bounds else { return false };
        let size = size.outside();
        let mut guard = |this: &mut Self, fail| {
            let (least, greatest) = (low.1 + offset, high.1 + offset);
            if low.0.range.low + (least as f64) < 0.0 {
                this.apply(&[low.0, Value::constant(-least as f64)], Type::I64, I64LtS);
                this.branch(Op::BrIf, fail);
            }
            if high.0.range.high + greatest as f64 >= size.range.low {
                this.apply(&[high.0, Value::constant(greatest as f64 + 1.0)], Type::I64, I64Add);
                this.apply(&[size], Type::I64, I64GtS);
                this.branch(Op::BrIf, fail);
            }
            Some(Value::constant(0.0))
        };
        let work = Work::Counted(offset, size.form);
        self.hoisted(work, level..level + 1, Bet::Cautious, &mut guard).is_some()
    }

    /// Goes round the loop at `label` again, with the cells in place for its first block.
    pub(super) fn turn_again(&mut self, label: Label, header: BlockId, depth: u8) {
        if self.body.loops.last().is_some_and(|it| it.label == label && it.account.is_some()) {
            return self.branch(Op::Br, label);
        }
        self.burn_fuel(self.program.blocks.loop_code(header).len());
        self.emit([Op::I32(0), I32GeS.into()]);
        self.branch(Op::BrIf, label);
        let frame = self.frame_at(header, depth);
        self.exit(&frame, self.start_of(header));
    }

    /// Pays for the innermost loop, which is being left, if it is unmetered.
    pub(super) fn pay_for_loop(&mut self) {
        if let Some(account) = self.body.loops.last().and_then(|it| it.account) {
            let fuel = self.local(Role::Fuel, Type::I32);
            self.emit([Op::Get(fuel)]);
            self.apply(&[account.turn, account.start], Type::I32, I32Sub);
            self.emit([Op::I32(account.rate), I32Mul.into(), I32Sub.into(), Op::Set(fuel)]);
        }
    }

    /// Pushes the fuel that is left after so many instructions.
    pub(super) fn burn_fuel(&mut self, instructions: usize) {
        let fuel = self.local(Role::Fuel, Type::I32);
        self.emit([Op::Get(fuel), Op::I32(instructions as i32), I32Sub.into(), Op::Tee(fuel)]);
    }
}
