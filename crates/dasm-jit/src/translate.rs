//! From DASM to Cranelift's intermediate form.
//!
//! The translator runs each block on a [`Frame`] whose operands and variables are SSA values, so no
//! stack is left at run time. The submodules take one kind of instruction each.

mod arithmetic;
mod arrays;
mod body;
mod calls;
mod decimals;
mod entry;
mod flow;
mod frame;
mod joins;
mod machine;
mod memory;
mod roots;
mod texts;
mod value;

use std::collections::HashMap;

use cranelift_codegen::ir::{self, InstBuilder, StackSlot, StackSlotData, StackSlotKind};
use cranelift_frontend::{FunctionBuilder, FunctionBuilderContext};
use cranelift_jit::JITModule;
use cranelift_module::Module;
use dasm_flow::deferred::Deferred;
use dasm_flow::{Facts, Place, Program, Variable, result_of};
use dasm_syntax::builtin::Builtin;
use dasm_syntax::instruction::{Callee, FunctionId, Instruction, Pc};

use self::body::{At, Body};
pub(crate) use self::calls::Functions;
pub(crate) use self::entry::entry_signature;
use self::frame::Frame;
use self::machine::Failure;
use self::value::Operand;
use crate::context::Context;
use crate::fallback::Fallback;

/// A backstop for the instructions in one unit, peeled and inlined copies included.
const MAX_UNIT_SIZE: usize = 200_000;

/// What becomes one native function.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Unit {
    /// A function, for machine code to call.
    Function(FunctionId),
    /// The loop or function that starts at an instruction, for the interpreter to hand over to.
    Entry(Pc),
}

pub(crate) struct Environment<'a> {
    pub(crate) program: &'a Program,
    pub(crate) facts: &'a Facts,
    pub(crate) jit: &'a mut JITModule,
    pub(crate) functions: &'a mut Functions,
    pub(crate) context: &'a mut Context,
}

/// Gives the slot in which the function keeps its roots.
pub(crate) fn translate(
    environment: Environment<'_>,
    unit: Unit,
    function: &mut ir::Function,
    scratch: &mut FunctionBuilderContext,
) -> Result<StackSlot, Fallback> {
    let Environment { program, facts, jit, functions, context } = environment;
    function.signature = match unit {
        Unit::Function(function) => calls::signature(program, facts, function),
        Unit::Entry(_) => entry_signature(jit),
    };
    let mut builder = FunctionBuilder::new(function, scratch);
    let start = builder.create_block();
    builder.append_block_params_for_function_params(start);
    builder.switch_to_block(start);
    let parameters = builder.block_params(start).to_vec();
    // The first block is kept for the addresses of the memories.
    let first = builder.create_block();
    builder.ins().jump(first, &[]);
    builder.switch_to_block(first);
    let roots =
        builder.create_sized_stack_slot(StackSlotData::new(StackSlotKind::ExplicitSlot, 0, 3));

    let mut translator = Translator {
        program,
        facts,
        jit,
        functions,
        context,
        builder,
        roots,
        failures: Vec::new(),
        deferred: Deferred::default(),
        signatures: HashMap::new(),
        may_recur: matches!(unit, Unit::Function(function) if program.calls.may_recur[function.index()]),
        translated: 0,
        inlined: 0,
        joins: 0,
        spares: HashMap::new(),
        memories: HashMap::new(),
    };
    match unit {
        Unit::Function(function) => translator.function(function, &parameters)?,
        Unit::Entry(pc) => translator.entry(pc, parameters[0], parameters[1])?,
    }
    translator.emit_failures();
    translator.builder.seal_all_blocks();
    translator.builder.finalize(translator.jit.target_config());
    Ok(roots)
}

struct Translator<'a> {
    program: &'a Program,
    facts: &'a Facts,
    jit: &'a mut JITModule,
    functions: &'a mut Functions,
    context: &'a mut Context,
    builder: FunctionBuilder<'a>,
    /// Where values are kept for the collector to find, around a call that can collect.
    roots: StackSlot,
    /// The checks whose failing side has yet to be written.
    failures: Vec<Failure>,
    /// The range checks that have been put off; see [`decimals`].
    deferred: Deferred<Operand, At>,
    signatures: HashMap<ir::Signature, ir::SigRef>,
    /// Whether the unit is a function that may call itself.
    may_recur: bool,
    /// How many instructions have been translated, and how many of those by inlining.
    translated: usize,
    inlined: usize,
    /// How many joins have been given inline code.
    joins: usize,
    /// For each variable that is appended to, by how deep it is inlined; see [`joins`].
    spares: HashMap<(usize, Variable), cranelift_frontend::Variable>,
    /// The value that holds the address of each memory in use.
    memories: HashMap<u64, ir::Value>,
}

impl Translator<'_> {
    fn ins(&mut self) -> impl InstBuilder<'_> {
        self.builder.ins()
    }

    /// Translates an instruction that neither jumps nor calls a function.
    fn instruction(&mut self, body: &Body, frame: &mut Frame, pc: Pc) -> Result<(), Fallback> {
        self.translated += 1;
        if self.translated > MAX_UNIT_SIZE {
            return Err(Fallback::Unanalysable(dasm_flow::Unanalysable::TooLarge));
        }
        let at = body.at(pc);
        if let Some(variable) = self.program.appends.shared_at(pc) {
            self.forget_spare(body, variable);
        }
        match self.program.module.code()[pc] {
            Instruction::Push(literal) => frame.operands.push(Operand::constant(literal.value())),
            Instruction::Get(area, slot) => {
                let value = match Place::of(area, slot) {
                    Place::Variable(variable) => frame.variable(variable),
                    Place::Global(cell) => self.load_global(at, cell),
                    Place::Computed | Place::Staged => self.load(at, frame.pop()),
                };
                frame.operands.push(value);
            }
            instruction @ (Instruction::Set(area, slot) | Instruction::Tee(area, slot)) => {
                let value = frame.pop();
                match Place::of(area, slot) {
                    Place::Variable(variable) => _ = frame.variables.insert(variable, value),
                    Place::Staged => frame.staged.push(value),
                    Place::Global(cell) => self.store_global(at, cell, value),
                    Place::Computed => self.store(at, frame.pop(), value),
                }
                if matches!(instruction, Instruction::Tee(..)) {
                    frame.operands.push(value);
                }
            }
            Instruction::Call(Callee::Drawing(_)) if !frame.staged.is_empty() => {
                self.perform(at, &std::mem::take(&mut frame.staged));
            }
            instruction => {
                let (pops, pushes) = self.program.effect(pc);
                let operands = frame.operands.split_off(frame.operands.len() - pops);
                let result = self.compute(body, frame, pc, instruction, &operands);
                frame.operands.extend(pushes.then_some(result));
            }
        }
        Ok(())
    }

    /// The result of an operation or a built-in: inline code if there is any for it, or else a call.
    fn compute(
        &mut self,
        body: &Body,
        frame: &mut Frame,
        pc: Pc,
        instruction: Instruction,
        operands: &[Operand],
    ) -> Operand {
        if let Some(known) = frame.recall(instruction, operands) {
            return known;
        }
        let at = body.at(pc);
        let ranges: Vec<_> = operands.iter().take(2).map(|operand| operand.range).collect();
        let are_same = matches!(operands, [a, b] if a.form == b.form);
        let range = result_of(instruction, &ranges, are_same, &self.facts.addresses);
        let inline = match instruction {
            Instruction::Operate(operation) => self.operate(at, operation, operands, range),
            Instruction::Call(Callee::Builtin(Builtin::Member)) => self.member(at, frame, operands),
            Instruction::Call(Callee::Builtin(Builtin::Element)) => self.element(at, operands),
            Instruction::Call(Callee::Builtin(Builtin::Length)) => self.length(at, operands[0]),
            Instruction::Call(Callee::Builtin(Builtin::TextSum)) => self.text_sum(at, operands[0]),
            Instruction::Call(Callee::Builtin(Builtin::TextEqual)) => self.text_equal(operands),
            Instruction::Call(Callee::Builtin(builtin)) => {
                self.numeric_builtin(at, builtin, operands, range)
            }
            _ => None,
        };
        if let Some(form) = inline {
            let result = Operand::new(form, range);
            // Without kinds, any store may change a header.
            let reads_header = [Builtin::Element, Builtin::Length].map(Instruction::builtin);
            let may_change = self.program.kinds.is_none() && reads_header.contains(&instruction);
            if !self.is_fused(pc) && !may_change {
                frame.remember(instruction, operands, result);
            }
            if instruction == Instruction::builtin(Builtin::Element) {
                operands[1..].iter().for_each(|&index| frame.note_index(index));
            }
            return result;
        }

        let roots = if instruction.allocates() {
            self.roots_of(body, frame, pc, operands)
        } else {
            Vec::new()
        };
        let inline = match instruction {
            Instruction::Call(Callee::Builtin(Builtin::New)) => {
                self.allocate(at, operands[0], &roots)
            }
            Instruction::Call(Callee::Builtin(Builtin::Concat)) => {
                self.join(body, pc, operands, &roots)
            }
            _ => None,
        };
        let cell = inline.unwrap_or_else(|| self.perform_keeping(at, operands, &roots));
        if self.program.effect(pc).1 { self.decode(cell, range) } else { Operand::constant(0.0) }
    }

    /// The instruction that is sure to follow the one at `pc`, and to follow nothing else.
    fn next_in_block(&self, pc: Pc) -> Option<Instruction> {
        let blocks = &self.program.blocks;
        (blocks.at(pc) == blocks.at(pc + 1)).then(|| self.program.module.code()[pc + 1])
    }

    /// Whether the result of the instruction at `pc` may be left in a form that only the next one
    /// can take: a sum or a product too large to be exact, or a quotient without its fraction.
    fn is_fused(&self, pc: Pc) -> bool {
        use dasm_syntax::instruction::Operation::{Add, Diff, Div, Mult};
        let takers: &[Builtin] = match self.program.module.code()[pc] {
            Instruction::Operate(Mult) => &[Builtin::Int, Builtin::Long],
            Instruction::Operate(Add | Diff) => &[Builtin::Long],
            Instruction::Operate(Div) => &[Builtin::ToInt],
            Instruction::Get(..) => &[Builtin::Int],
            _ => return false,
        };
        takers.iter().any(|&taker| self.next_in_block(pc) == Some(Instruction::builtin(taker)))
    }
}
