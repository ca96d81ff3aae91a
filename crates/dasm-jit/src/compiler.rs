//! Turns loops and functions into machine code, as they are asked for, and owns that code.

use std::collections::HashMap;
use std::mem::ManuallyDrop;
use std::sync::Arc;

use cranelift_frontend::FunctionBuilderContext;
use cranelift_jit::{JITBuilder, JITModule};
use cranelift_module::{FuncId, Module, ModuleReloc, default_libcall_names};
use dasm_syntax::instruction::{FunctionId, Pc};
use dasm_syntax::verify::Heights;
use dasm_vm::cell::Cell;
use dasm_vm::{CALL_OVERHEAD, Halt, Handover};

use crate::backend::Backend;
use crate::code_space;
use crate::context::Context;
use crate::fallback::Fallback;
use crate::sites::SiteId;
use crate::translate::{self, Functions, Unit};
use dasm_flow::{Facts, Program};

/// No call's state may have more cells. It keeps every offset small, and compiling quick.
const MAX_STATE: usize = 1 << 16;

/// The return address and the frame pointer that every frame starts with.
const FRAME_EXTRA: usize = 16;

/// The machine code that takes over a call at one instruction.
#[derive(Clone, Copy)]
pub(crate) struct Entry {
    /// Takes the call's state and the room left for calls; returns the instruction at which the
    /// interpreter goes on, with the state changed to match.
    pub(crate) code: unsafe extern "C" fn(*mut Cell, i64) -> usize,
    /// The cells that the state must have room for.
    pub(crate) state_size: usize,
}

/// Where in the code of a unit each call to a function is.
type Calls = Vec<(std::ops::Range<usize>, SiteId)>;

pub(crate) struct Compiler {
    program: Arc<Program>,
    facts: Facts,
    backend: Backend,
    jit: ManuallyDrop<JITModule>,
    functions: Functions,
    entries: HashMap<Pc, Entry>,
    /// The bytes of one frame of everything compiled.
    frame_bytes: usize,
    /// The most bytes of stack that a recursive function takes for each cell that it counts as.
    bytes_per_cell: usize,
}

impl Compiler {
    pub(crate) fn new(context: &mut Context) -> Result<Self, Fallback> {
        if !context.machine.heap().cells().is_reserved() {
            return Err(Fallback::NoMemory);
        }
        let program = context.machine.program()?;
        let functions = (0..program.frame_sizes.len() as u32).map(FunctionId);
        let largest_state =
            functions.map(|function| program.state_size(function)).max().unwrap_or(0);
        if largest_state > MAX_STATE {
            return Err(Fallback::Unanalysable(dasm_flow::Unanalysable::TooLarge));
        }
        let facts = Facts::new(&program, context.machine.heap().addresses())?;
        context.machine.heap_mut().provide_named();
        context.operands = vec![Cell::ZERO; largest_state + 1];

        let backend = Backend::for_host()?;
        let mut builder = JITBuilder::with_isa(backend.emitter(), default_libcall_names());
        builder.memory_provider(code_space::reserve().ok_or(Fallback::NoMemory)?);
        Ok(Self {
            functions: Functions::new(&program),
            program,
            facts,
            backend,
            jit: ManuallyDrop::new(JITModule::new(builder)),
            entries: HashMap::new(),
            frame_bytes: 0,
            bytes_per_cell: 0,
        })
    }

    /// Stores the heap as this compiler's code expects it.
    pub(crate) fn pack_heap(&self, machine: &mut Handover) -> Result<(), Halt> {
        machine.pack(self.facts.encodings(&self.program))?;
        machine.heap_mut().ask_for_large_pages();
        Ok(())
    }

    pub(crate) fn has_compiled(&self, function: FunctionId) -> bool {
        self.functions.is_declared(function)
    }

    /// The size of the frame at `pc`, and the heights of its stacks.
    pub(crate) fn shape_at(&self, pc: Pc) -> (usize, Heights) {
        let function = self.program.blocks[self.program.blocks.at(pc)].function;
        (self.program.frame_sizes[function.index()], self.program.heights(pc))
    }

    /// The bytes of stack that the code so far can use, when calls may take `room` cells.
    pub(crate) fn stack_needed(&self, room: usize) -> usize {
        self.bytes_per_cell.saturating_mul(room).saturating_add(self.frame_bytes)
    }

    /// The code for the loop or function that starts at `pc`. It is compiled now if need be, with
    /// every function that it calls.
    ///
    /// Gives `None` if the run was asked to stop meanwhile, which the interpreter is about to see.
    pub(crate) fn entry(
        &mut self,
        pc: Pc,
        context: &mut Context,
    ) -> Result<Option<Entry>, Fallback> {
        if let Some(&entry) = self.entries.get(&pc) {
            return Ok(Some(entry));
        }
        let signature = translate::entry_signature(&self.jit);
        let id = self.jit.declare_anonymous_function(&signature).map_err(Fallback::cranelift)?;
        let (mut next, mut calls) = (Some((Unit::Entry(pc), id)), Vec::new());
        while let Some((unit, id)) = next {
            let Some(its_calls) = self.define(id, unit, context)? else { return Ok(None) };
            calls.push((id, its_calls));
            next = self.functions.next_undefined().map(|(it, id)| (Unit::Function(it), id));
        }
        self.jit.finalize_definitions().map_err(Fallback::cranelift)?;
        for (id, calls) in calls {
            let start = self.jit.get_finalized_function(id) as usize;
            for (code, site) in calls {
                context.sites.add_call(start + code.start..start + code.end, site);
            }
        }

        let address = self.jit.get_finalized_function(id);
        // SAFETY: the function was built with `entry_signature`, which is this type's.
        let code = unsafe {
            std::mem::transmute::<*const u8, unsafe extern "C" fn(*mut Cell, i64) -> usize>(address)
        };
        let state_size = self.program.state_size(self.program.module.function_at(pc));
        Ok(Some(*self.entries.entry(pc).or_insert(Entry { code, state_size })))
    }

    /// Compiles one unit, and returns its calls to functions; `None` if the run was asked to stop.
    fn define(
        &mut self,
        id: FuncId,
        unit: Unit,
        context: &mut Context,
    ) -> Result<Option<Calls>, Fallback> {
        let (mut cranelift, first_site) = (self.jit.make_context(), context.sites.next_id());
        let environment = translate::Environment {
            program: &self.program,
            facts: &self.facts,
            jit: &mut self.jit,
            functions: &mut self.functions,
            context,
        };
        let scratch = &mut FunctionBuilderContext::new();
        let roots = translate::translate(environment, unit, &mut cranelift.func, scratch)?;
        let Some(cranelift) = self.backend.compile(cranelift, context.machine.stop())? else {
            return Ok(None);
        };

        let buffer = &cranelift.compiled_code().expect("it has just been compiled").buffer;
        let relocation = |it| ModuleReloc::from_mach_reloc(it, &cranelift.func, id);
        let relocations: Vec<_> = buffer.relocs().iter().map(relocation).collect();
        self.jit
            .define_function_bytes(id, buffer.alignment.into(), buffer.data(), &relocations)
            .map_err(Fallback::cranelift)?;

        let frame = buffer.frame_layout().ok_or_else(|| Fallback::cranelift("no frame layout"))?;
        let depth = frame.frame_to_fp_offset - frame.stackslots[roots].offset;
        context.sites.place_roots(first_site, depth as usize);
        let bytes = frame.frame_to_fp_offset as usize + FRAME_EXTRA;
        self.frame_bytes += bytes;
        if let Unit::Function(function) = unit
            && self.program.calls.may_recur[function.index()]
        {
            let cells = CALL_OVERHEAD + self.program.frame_sizes[function.index()];
            self.bytes_per_cell = self.bytes_per_cell.max(bytes.div_ceil(cells));
        }
        let marked = buffer.get_srclocs_sorted().iter().filter(|code| !code.loc.is_default());
        Ok(Some(
            marked
                .map(|code| (code.start as usize..code.end as usize, SiteId(code.loc.bits())))
                .collect(),
        ))
    }
}

impl Drop for Compiler {
    fn drop(&mut self) {
        // SAFETY: the module is not used again, and nor is its code: `NativeMachine` drops its
        // compiler only when nothing is running, or after the runner.
        unsafe { ManuallyDrop::take(&mut self.jit).free_memory() };
    }
}
