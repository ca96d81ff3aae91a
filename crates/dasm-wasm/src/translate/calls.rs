//! Functions, the entries to them and to loops, and calls.

use std::ops::Range;

use dasm_flow::{BlockId, Variable};
use dasm_syntax::instruction::{Area, FunctionId, Instruction, Pc};
use dasm_vm::CALL_OVERHEAD;

use super::glue::word;
use super::value::{Binding, Frame, Value, type_of};
use super::{Style, Translator};
use crate::bets::Assumption;
use crate::code::Plain::*;
use crate::code::{Access, Function, Global, Name, Op, Role, Slot, Type};
use crate::exchange::{OPERANDS, Site};

/// In instructions: the longest function that is inlined, and the most that one function takes in.
const LONGEST_INLINED: usize = 150;
const MOST_INLINED: usize = 1_500;
const DEEPEST_INLINING: u8 = 3;

/// The most instructions in the last level of copies of a recursive function.
const LARGEST_LEVEL: usize = 200;

/// A call takes this many of its function's locals from the room already, as the interpreter counts.
const COUNTED_LOCALS: usize = CALL_OVERHEAD - 3;

impl Translator<'_> {
    pub(super) fn function(&mut self, id: FunctionId) -> Function {
        let (first, last) = (self.program.first_block(id), self.program.last_block(id));
        let frame = self.start(first);
        let parameters = self.body.locals.len();
        let results = self.results(id);
        self.body.results = results.iter().map(|&(_, range)| type_of(range)).collect();
        self.guarded(&frame, first..last, true);
        let returning = self.frame_at(last, 0);
        self.emit([Op::Origin(self.program.blocks[last].code.start)]);
        results
            .iter()
            .for_each(|&(slot, range)| self.push_as(returning.cell(slot), type_of(range)));
        let fuel = self.local(Role::Fuel, Type::I32);
        self.emit([Op::Get(fuel)]);
        if self.body.may_overdraw {
            self.emit([Op::I32(0), Op::Get(fuel), Op::I32(0), I32GeS.into(), Select.into()]);
        }
        self.finish(Name::Function(id), parameters)
    }

    /// Calls a function that the interpreter has just entered, and gives it back at its end.
    pub(super) fn function_entry(&mut self, id: FunctionId) -> (Function, Site) {
        let (first, last) = (self.program.first_block(id), self.program.last_block(id));
        let (frame, site) = self.start_entry(first);
        let (fuel, room) = (self.local(Role::Fuel, Type::I32), self.local(Role::Room, Type::I32));
        self.emit([Op::Get(fuel), Op::Get(room)]);
        for (slot, range) in self.varying_state(first) {
            self.push_as(frame.cell(slot), type_of(range));
        }
        self.emit([Op::Call(Name::Function(id)), Op::Tee(fuel), Op::I32(0), I32LtS.into()]);
        self.open(Op::If);
        self.emit([Op::I32(-1), Return.into()]);
        self.close();
        let mut returning = self.frame_at(last, 0);
        self.results(id).iter().rev().for_each(|&(slot, _)| self.define(returning.cell(slot)));
        returning.staged.clear();
        self.exit(&returning, self.program.blocks[last].code.start);
        (self.finish(Name::Entry(site.pc), 2), site)
    }

    /// A copy of a loop that the interpreter is at the start of, and gets back where it is left.
    pub(super) fn loop_entry(&mut self, blocks: Range<BlockId>) -> (Function, Site) {
        let (frame, site) = self.start_entry(blocks.start);
        self.guarded(&frame, blocks, false);
        self.emit([Unreachable]);
        (self.finish(Name::Entry(site.pc), 2), site)
    }

    /// Declares the first locals: the fuel, the room, and the state at `block`.
    fn start(&mut self, block: BlockId) -> Frame {
        self.local(Role::Fuel, Type::I32);
        self.local(Role::Room, Type::I32);
        self.frame_at(block, 0)
    }

    fn start_entry(&mut self, block: BlockId) -> (Frame, Site) {
        let frame = self.start(block);
        let (site, values) = self.site(&frame, self.program.blocks[block].code.start);
        self.most_operands = self.most_operands.max(values.len());
        for (position, value) in values.into_iter().enumerate() {
            let load = if value.range.is_whole { Access::I64Load } else { Access::F64Load };
            self.emit([
                Op::GetGlobal(Global::Exchange),
                Op::Memory(load, word(OPERANDS + position)),
            ]);
            self.define(value);
        }
        (frame, site)
    }

    /// Writes `blocks` after one test of the fuel and of the room: that for the locals on the host's
    /// stack, and for the deepest inlined call on the machine's.
    fn guarded(&mut self, frame: &Frame, blocks: Range<BlockId>, returns: bool) {
        let (program, room) = (self.program, self.local(Role::Room, Type::I32));
        let start = program.blocks[blocks.start].code.start;
        self.burn_fuel(program.blocks[blocks.end].code.start - start);
        self.emit([Op::Get(room), Op::I32(0), I32Sub.into(), Op::Tee(room), I32Or.into()]);
        let amount = self.body.code.len() - 4;
        self.emit([Op::I32(0), I32LtS.into()]);
        self.open(Op::If);
        self.exit_against(Assumption::HasRoom, frame, start);
        self.close();
        self.refresh_bases();
        self.region(blocks, returns, 0);
        let spills = self.body.locals.len().saturating_sub(COUNTED_LOCALS);
        self.body.code[amount] = Op::I32(spills.max(self.body.most_inlined_room) as i32);
    }

    /// What a function gives back besides the fuel. Arguments that it leaves staged are dropped.
    fn results(&self, id: FunctionId) -> Vec<(Slot, dasm_flow::Range)> {
        let mut state = self.varying_state(self.program.last_block(id));
        state.retain(|(slot, _)| !matches!(slot, Slot::Staged(_)));
        state
    }

    /// Says whether control comes back from the call.
    pub(super) fn call(&mut self, frame: &mut Frame, callee: FunctionId, pc: Pc) -> bool {
        let program = self.program;
        let (first, last) = (program.first_block(callee), program.last_block(callee));
        if !self.is_callable(callee) {
            self.exit(frame, pc);
            return false;
        }
        let cells = program.frame_sizes[callee.index()].max(frame.staged.len());
        let cost = CALL_OVERHEAD + cells + frame.operands.len();
        let argument = |(slot, range)| match slot {
            Slot::Variable(Variable::RET) => (slot, range, frame.cell(slot)),
            Slot::Variable(Variable(number)) => {
                (slot, range, frame.staged.get(number - 1).copied().unwrap_or(Value::constant(0.0)))
            }
            _ => unreachable!("a call starts with empty stacks"),
        };
        let arguments: Vec<_> = self.varying_state(first).into_iter().map(argument).collect();
        self.detach(frame, Variable::RET);
        let after = &program.live[program.blocks.at(pc + 1)];
        frame.variables.retain(|it, _| *it != Variable::RET && after.binary_search(it).is_ok());
        frame.staged.clear();

        let depth = frame.depth + 1;
        if self.should_inline(callee, depth) {
            let bindings = self.body.bindings.len();
            for (slot, range, value) in arguments {
                if self.is_never_set(callee, slot) {
                    self.bind(depth, slot, first..last + 1, Binding::Same(value));
                } else {
                    let parameter = self.home(depth, slot, range, type_of(range));
                    self.copy(value, parameter);
                }
            }
            self.inline(frame, pc, first..last, cost);
            self.body.bindings.truncate(bindings);
        } else {
            let (fuel, room) =
                (self.local(Role::Fuel, Type::I32), self.local(Role::Room, Type::I32));
            self.emit([Op::Get(fuel), Op::Get(room), Op::I32(cost as i32), I32Sub.into()]);
            arguments.iter().for_each(|&(_, range, value)| self.push_as(value, type_of(range)));
            self.emit([Op::Call(Name::Function(callee)), Op::Tee(fuel), Op::I32(0), I32LtS.into()]);
            self.open(Op::If);
            self.emit([Op::Unwinding]);
            self.unwind(frame, pc);
            self.close();
            for (slot, range) in self.results(callee).into_iter().rev() {
                let result = self.home(depth, slot, range, type_of(range));
                self.define(result);
            }
            if program.calls.may_collect[callee.index()] {
                self.refresh_bases();
            }
        }
        if self.facts.states[last].is_none() {
            self.emit([Unreachable]);
            return false;
        }
        let Frame { variables, operands, .. } = self.frame_at(last, depth);
        variables.into_iter().for_each(|(it, value)| self.set_variable(frame, it, value));
        for value in operands {
            let value = self.moved(value, frame.depth, Slot::Operand(frame.operands.len()));
            frame.operands.push(value);
        }
        true
    }

    fn is_never_set(&self, function: FunctionId, parameter: Slot) -> bool {
        let Slot::Variable(Variable(number @ 1..)) = parameter else { return false };
        let code = &self.program.module.code()[self.program.code_of(function)];
        let mut sets = code.iter().filter(|it| !matches!(it, Instruction::Get(..)));
        sets.all(|set| set.cell_in(Area::Local) != Some(number as u32 - 1))
    }

    fn should_inline(&self, callee: FunctionId, depth: u8) -> bool {
        let length = self.program.code_of(callee).len();
        let deepest = if self.program.calls.may_recur[callee.index()] {
            self.levels_of_recursion(callee)
        } else {
            DEEPEST_INLINING
        };
        self.style == Style::Fast
            && depth <= deepest
            && length <= LONGEST_INLINED
            && self.body.inlined_instructions + length <= MOST_INLINED
    }

    /// A recursive function is inlined by whole levels. Beside a loop of its own a call costs little.
    fn levels_of_recursion(&self, function: FunctionId) -> u8 {
        let program = self.program;
        let blocks =
            &program.blocks.all[program.first_block(function)..program.last_block(function)];
        if blocks.iter().any(|block| block.inner_loop.is_some()) {
            return 0;
        }
        let calls = blocks.iter().filter_map(|block| block.calls);
        let calls = calls.filter(|callee| program.calls.may_recur[callee.index()]).count();
        let size = |level: u8| {
            calls.saturating_pow(level.into()).saturating_mul(program.code_of(function).len())
        };
        (2..=DEEPEST_INLINING).rfind(|&level| size(level) <= LARGEST_LEVEL).unwrap_or(1)
    }

    fn inline(&mut self, caller: &Frame, pc: Pc, blocks: Range<BlockId>, cost: usize) {
        let body = &mut self.body;
        body.inlined_instructions +=
            self.program.code_of(self.program.blocks[blocks.start].function).len();
        body.waiting.push((pc, caller.clone()));
        body.inlined_room += cost;
        body.most_inlined_room = body.most_inlined_room.max(body.inlined_room);
        self.region(blocks, true, caller.depth + 1);
        self.body.inlined_room -= cost;
        self.body.waiting.pop();
    }
}
