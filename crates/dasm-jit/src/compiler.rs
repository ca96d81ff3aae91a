//! Turns loops and functions into machine code, as they are asked for, and owns that code.

use std::collections::HashMap;
use std::mem::ManuallyDrop;
use std::sync::Arc;

use cranelift_codegen::isa::OwnedTargetIsa;
use cranelift_codegen::settings::{self, Configurable};
use cranelift_frontend::FunctionBuilderContext;
use cranelift_jit::{ArenaMemoryProvider, JITBuilder, JITModule};
use cranelift_module::{FuncId, Module, default_libcall_names};
use dasm_syntax::instruction::{FunctionId, Pc};
use dasm_syntax::verify::{Heights, verify};
use dasm_vm::cell::Cell;
use dasm_vm::{CALL_OVERHEAD, Handover};

use crate::analysis::{Facts, Program};
use crate::context::Context;
use crate::fallback::Fallback;
use crate::pages::ask_for_large_pages;
use crate::passes;
use crate::sites::SiteId;
use crate::translate::{self, Functions, Unit};

/// Address space for all of a run's code, in one piece so that every call can be a near one.
const CODE_SPACE: usize = 120 << 20;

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

pub(crate) struct Compiler {
    program: Program,
    facts: Facts,
    /// Optimising is a step of its own, so that passes of ours can follow it; `jit` only emits.
    optimiser: OwnedTargetIsa,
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
        if !Handover(&mut context.machine).heap().cells().is_reserved() {
            return Err(Fallback::NoMemory);
        }
        let module = Arc::clone(context.machine.module());
        let verified = verify(&module).map_err(Fallback::Unverified)?;
        let program =
            Program::new(module, verified, Handover(&mut context.machine).heap().blocks());
        let functions = (0..program.frame_sizes.len() as u32).map(FunctionId);
        let largest_state =
            functions.map(|function| program.state_size(function)).max().unwrap_or(0);
        if largest_state > MAX_STATE {
            return Err(Fallback::TooLarge);
        }
        let facts = program.analyse()?;
        context.operands = vec![Cell::ZERO; largest_state + 1];

        ask_for_large_pages(Handover(&mut context.machine).heap());

        let mut builder = JITBuilder::with_isa(host_isa("none")?, default_libcall_names());
        let space =
            ArenaMemoryProvider::new_with_size(CODE_SPACE).map_err(|_| Fallback::NoMemory)?;
        builder.memory_provider(Box::new(space));
        Ok(Self {
            functions: Functions::new(&program),
            program,
            facts,
            optimiser: host_isa("speed")?,
            jit: ManuallyDrop::new(JITModule::new(builder)),
            entries: HashMap::new(),
            frame_bytes: 0,
            bytes_per_cell: 0,
        })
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
        let mut calls = vec![(id, self.define(id, Unit::Entry(pc), context)?)];
        while let Some((function, id)) = self.functions.next_undefined() {
            if Handover(&mut context.machine).stop().check().is_err() {
                return Ok(None);
            }
            calls.push((id, self.define(id, Unit::Function(function), context)?));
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

    /// Compiles one unit, and returns where in its code each call to a function is.
    fn define(
        &mut self,
        id: FuncId,
        unit: Unit,
        context: &mut Context,
    ) -> Result<Vec<(std::ops::Range<usize>, SiteId)>, Fallback> {
        let mut cranelift = self.jit.make_context();
        let environment = translate::Environment {
            program: &self.program,
            facts: &self.facts,
            jit: &mut self.jit,
            functions: &mut self.functions,
            context,
        };
        translate::translate(
            environment,
            unit,
            &mut cranelift.func,
            &mut FunctionBuilderContext::new(),
        )?;
        passes::optimise(&mut cranelift, &*self.optimiser).map_err(Fallback::cranelift)?;
        self.jit.define_function(id, &mut cranelift).map_err(Fallback::cranelift)?;

        let buffer = &cranelift.compiled_code().expect("it has just been compiled").buffer;
        let frame = buffer.frame_layout().ok_or_else(|| Fallback::cranelift("no frame layout"))?;
        let bytes = frame.frame_to_fp_offset as usize + FRAME_EXTRA;
        self.frame_bytes += bytes;
        if let Unit::Function(function) = unit
            && self.program.calls.may_recur[function.index()]
        {
            let cells = CALL_OVERHEAD + self.program.frame_sizes[function.index()];
            self.bytes_per_cell = self.bytes_per_cell.max(bytes.div_ceil(cells));
        }
        let marked = buffer.get_srclocs_sorted().iter().filter(|code| !code.loc.is_default());
        Ok(marked
            .map(|code| (code.start as usize..code.end as usize, SiteId(code.loc.bits())))
            .collect())
    }
}

impl Drop for Compiler {
    fn drop(&mut self) {
        // SAFETY: the module is not used again, and nor is its code: `NativeMachine` drops its
        // compiler only when nothing is running, or after the runner.
        unsafe { ManuallyDrop::take(&mut self.jit).free_memory() };
    }
}

fn host_isa(opt_level: &str) -> Result<OwnedTargetIsa, Fallback> {
    // The layout of frames and of cells has been worked out for these only.
    if !cfg!(all(any(target_arch = "x86_64", target_arch = "aarch64"), target_endian = "little")) {
        return Err(Fallback::UnsupportedHost);
    }
    let mut flags = settings::builder();
    for (name, value) in [
        ("opt_level", opt_level),
        ("enable_verifier", if cfg!(debug_assertions) { "true" } else { "false" }),
        ("preserve_frame_pointers", "true"),
        ("unwind_info", "false"),
        ("enable_multi_ret_implicit_sret", "true"),
        ("enable_probestack", "true"),
        ("probestack_strategy", "inline"),
    ] {
        flags.set(name, value).map_err(Fallback::cranelift)?;
    }
    let mut isa = cranelift_native::builder().map_err(|_| Fallback::UnsupportedHost)?;
    // A signed return address could not be looked up. Only AArch64 has this setting.
    let _ = isa.set("sign_return_address", "false");
    isa.finish(settings::Flags::new(flags)).map_err(Fallback::cranelift)
}
