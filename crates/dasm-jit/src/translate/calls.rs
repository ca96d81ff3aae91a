//! Functions and the calls to them.
//!
//! A native function takes the room left for calls and then the state at its first block, and
//! returns the state at its `End`. Small functions are inlined.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::I64;
use cranelift_codegen::ir::{AbiParam, InstBuilder, Signature, SourceLoc, Value};
use cranelift_codegen::isa::CallConv;
use cranelift_module::{FuncId, Module};
use dasm_flow::{BlockId, Facts, Program, Variable};
use dasm_syntax::instruction::{FunctionId, Pc};
use dasm_vm::CALL_OVERHEAD;

use super::Translator;
use super::body::Body;
use super::frame::Frame;
use super::value::{Operand, passed_as, received};
use crate::fallback::Fallback;
use crate::sites::SiteId;

/// The most instructions in a function that is inlined, and the most inlined into one unit.
const INLINED_SIZE: usize = 120;
const INLINED_TOTAL: usize = 700;

/// How deep inlining goes.
const INLINED_DEPTH: usize = 4;

/// The same limits for the copies of a function that has side calls, which go into itself.
const UNROLLED_TOTAL: usize = 1400;
const UNROLLED_DEPTH: usize = 8;

/// The functions that machine code calls.
pub(crate) struct Functions {
    ids: Vec<Option<FuncId>>,
    undefined: Vec<(FunctionId, FuncId)>,
}

impl Functions {
    pub(crate) fn new(program: &Program) -> Self {
        Self { ids: vec![None; program.frame_sizes.len()], undefined: Vec::new() }
    }

    pub(crate) fn is_declared(&self, function: FunctionId) -> bool {
        self.ids[function.index()].is_some()
    }

    /// A function that is called and has no code yet. The caller must give it some.
    pub(crate) fn next_undefined(&mut self) -> Option<(FunctionId, FuncId)> {
        self.undefined.pop()
    }
}

pub(super) fn signature(program: &Program, facts: &Facts, function: FunctionId) -> Signature {
    let types = |block: BlockId| {
        facts.states[block].iter().flatten().copied().filter_map(passed_as).map(AbiParam::new)
    };
    let mut signature = Signature::new(CallConv::Fast);
    signature.params.push(AbiParam::new(I64));
    signature.params.extend(types(program.first_block(function)));
    signature.returns.extend(types(program.last_block(function)));
    signature
}

impl Translator<'_> {
    /// Translates `function` as a native function with these `parameters`.
    pub(super) fn function(
        &mut self,
        function: FunctionId,
        parameters: &[Value],
    ) -> Result<(), Fallback> {
        let state = received(self.ranges_at(self.program.first_block(function)), &parameters[1..]);
        let body = self.whole_body(function, parameters[0]);
        if let Some(state) = self.function_body(&body, function, state)? {
            let results = self.passed(&state, self.ranges_at(self.program.last_block(function)));
            self.ins().return_(&results);
        }
        Ok(())
    }

    /// Translates the call at `pc`, and says whether it can return.
    pub(super) fn call(
        &mut self,
        body: &Body,
        frame: &mut Frame,
        pc: Pc,
        callee: FunctionId,
        is_peeled: bool,
    ) -> Result<bool, Fallback> {
        let (program, at) = (self.program, body.at(pc));
        let staged = std::mem::take(&mut frame.staged);
        let parameter = |&variable: &Variable| match variable.argument() {
            Some(position) => staged.get(position).copied().unwrap_or(Operand::constant(0.0)),
            None => frame.variable(variable),
        };
        let arguments =
            self.program.live[program.first_block(callee)].iter().map(parameter).collect();

        let live_after = &self.program.live[program.blocks.at(pc + 1)];
        frame.variables.retain(|variable, _| {
            *variable != Variable::RET && live_after.binary_search(variable).is_ok()
        });
        let roots = if program.calls.may_collect[callee.index()] {
            self.roots_of(body, frame, pc, &[])
        } else {
            Vec::new()
        };

        // The call counts for just what the interpreter would count, so both stop at the same one.
        let cells = CALL_OVERHEAD
            + program.frame_sizes[callee.index()].max(staged.len())
            + frame.operands.len();
        let taken = body.taken + cells as i64;
        let is_inlined = self.inlines(body, pc, callee);
        let room = self.ins().iadd_imm_s(body.room, -taken);
        let has_room = if is_inlined {
            self.ins().icmp_imm_s(IntCC::SignedGreaterThanOrEqual, body.room, taken)
        } else {
            let least = self.stop_flag();
            self.ins().icmp(IntCC::SignedGreaterThanOrEqual, room, least)
        };
        self.check(at, has_room, &[]);

        let site = self.site_keeping(at, 0, if is_inlined { &[] } else { &roots });
        let returned = if is_inlined {
            let inlined_before = self.inlined;
            self.inlined += program.code_of(callee).len();
            let nesting = body.nesting.iter().copied().chain([callee]).collect();
            let inner = Body {
                nesting,
                inlined_at: Some(site),
                peels: body.peels && !is_peeled,
                outer_roots: roots,
                is_last_level: self.is_side_call(pc, callee),
                taken,
                ..self.whole_body(callee, body.room)
            };
            let returned = self.function_body(&inner, callee, arguments)?;
            // A peeled turn must not use up what its loop needs.
            if is_peeled {
                self.inlined = inlined_before;
            }
            returned
        } else {
            self.call_native(callee, room, &arguments, Some(site))?
        };
        let Some(state) = returned else { return Ok(false) };
        let returned = self.frame_at(program.last_block(callee), state);
        frame.variables.extend(returned.variables);
        frame.operands.extend(returned.operands);
        Ok(true)
    }

    /// Calls the native function for `callee`. Gives the state that it returns, if it can return.
    pub(super) fn call_native(
        &mut self,
        callee: FunctionId,
        room: Value,
        arguments: &[Operand],
        site: Option<SiteId>,
    ) -> Result<Option<Vec<Operand>>, Fallback> {
        let id = self.declare(callee)?;
        let reference = self.jit.declare_func_in_func(id, self.builder.func);
        let mut values = self.passed(arguments, self.ranges_at(self.program.first_block(callee)));
        values.insert(0, room);
        self.builder
            .set_srcloc(site.map_or_else(SourceLoc::default, |site| SourceLoc::new(site.0)));
        let call = self.ins().call(reference, &values);
        self.builder.set_srcloc(SourceLoc::default());

        let ranges = self.facts.states[self.program.last_block(callee)].as_deref();
        let state = ranges.map(|ranges| received(ranges, self.builder.inst_results(call)));
        if state.is_none() {
            self.unreachable();
        }
        Ok(state)
    }

    fn declare(&mut self, function: FunctionId) -> Result<FuncId, Fallback> {
        if let Some(id) = self.functions.ids[function.index()] {
            return Ok(id);
        }
        let signature = signature(self.program, self.facts, function);
        let id = self.jit.declare_anonymous_function(&signature).map_err(Fallback::cranelift)?;
        self.functions.ids[function.index()] = Some(id);
        self.functions.undefined.push((function, id));
        Ok(id)
    }

    fn inlines(&self, body: &Body, pc: Pc, callee: FunctionId) -> bool {
        let size = self.program.code_of(callee).len();
        let own_calls = self.own_calls(callee).count();
        if size > INLINED_SIZE {
            return false;
        }
        if own_calls == 0 {
            return self.inlined + size <= INLINED_TOTAL && body.nesting.len() <= INLINED_DEPTH;
        }
        // Beside its loop a call costs little, and copies would crowd out the loop's registers.
        let blocks = self.program.first_block(callee)..self.program.last_block(callee);
        if self.program.blocks.all[blocks].iter().any(|block| block.inner_loop.is_some()) {
            return false;
        }
        let side_calls = self.own_calls(callee).filter(|&pc| self.is_side_call(pc, callee)).count();
        let (total, depth) = match side_calls {
            0 => (INLINED_TOTAL, INLINED_DEPTH),
            _ => (UNROLLED_TOTAL, UNROLLED_DEPTH),
        };
        // Inlined anywhere but into itself, it would only make its first call cheaper.
        let level = body.nesting.iter().filter(|&&outer| outer == callee).count();
        if level == 0 || body.is_last_level || self.inlined + size > total {
            return false;
        }
        // It is inlined by whole levels, as many as there is room for.
        let copies = (1..=level as u32).map(|level| (own_calls - side_calls).saturating_pow(level));
        let copies = copies.fold(0, usize::saturating_add);
        self.is_side_call(pc, callee)
            || level <= depth && copies.saturating_mul((1 + side_calls) * size) <= total
    }

    /// The calls that `function` makes to itself.
    fn own_calls(&self, function: FunctionId) -> impl Iterator<Item = Pc> {
        let blocks = self.program.calls.callers[function.index()].iter();
        let blocks = blocks.map(|&call| &self.program.blocks[call]);
        blocks.filter(move |block| block.function == function).map(|block| block.code.end - 1)
    }

    /// Whether the call at `pc` is a tail call of a function to itself that also recurs otherwise.
    ///
    /// It is the other calls that go deep, and a deep return is mispredicted, so the room for copies
    /// goes to them. A side call gets one copy, which handles its base case without a call.
    fn is_side_call(&self, pc: Pc, callee: FunctionId) -> bool {
        let is_tail = |pc| self.program.is_tail_call(pc);
        self.program.module.function_at(pc) == callee
            && is_tail(pc)
            && !self.own_calls(callee).all(is_tail)
    }

    pub(super) fn whole_body(&self, function: FunctionId, room: Value) -> Body {
        let code = self.program.code_of(function);
        Body {
            code: code.start..code.end - 1,
            room,
            taken: 0,
            nesting: vec![function],
            inlined_at: None,
            peels: true,
            outer_roots: Vec::new(),
            is_last_level: false,
        }
    }

    /// Translates a whole function. If it can return, goes on at its `End` and gives the state there.
    fn function_body(
        &mut self,
        body: &Body,
        function: FunctionId,
        state: Vec<Operand>,
    ) -> Result<Option<Vec<Operand>>, Fallback> {
        let start = self.frame_at(self.program.first_block(function), state);
        Ok(self.body(body, &start)?.pop().map(|(_, end)| {
            self.builder.switch_to_block(end.native);
            end.state
        }))
    }
}
