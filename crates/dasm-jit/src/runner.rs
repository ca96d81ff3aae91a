//! Runs machine code on a stack of its own.
//!
//! That stack is as deep as the limit of call depth needs, whatever thread the embedder uses; and
//! it can be left and come back to, so that waiting for input is a return value here too.

use std::collections::HashMap;
use std::ptr::NonNull;

use corosensei::stack::DefaultStack;
use corosensei::{Coroutine, CoroutineResult};
use dasm_syntax::instruction::Pc;
use dasm_vm::cell::Cell;
use dasm_vm::{Handover, Host, Machine, Pause};

use crate::compiler::Entry;
use crate::context::{Context, Suspension};
use crate::fallback::Fallback;
use crate::sites::Sites;

/// Stack for the built-ins and the host, which run on top of the deepest call.
const HOST_STACK: usize = 8 << 20;

pub(crate) struct Runner {
    /// Owned, but not as a `Box`: machine code holds its address too.
    context: NonNull<Context>,
    /// The state of the call that is handed over, on its way in and on its way out.
    pub(crate) state: Vec<Cell>,
    stack: Option<DefaultStack>,
    stack_size: usize,
    running: Option<Coroutine<(), Suspension, usize, DefaultStack>>,
}

impl Runner {
    pub(crate) fn new(machine: Machine) -> Self {
        let context = Context {
            machine: Handover::new(machine),
            sites: Sites::default(),
            operands: Vec::new(),
            constants: HashMap::new(),
            text_runs: Vec::new(),
            host: None,
            yielder: std::ptr::null(),
        };
        let context = NonNull::from(Box::leak(Box::new(context)));
        Self { context, state: Vec::new(), stack: None, stack_size: 0, running: None }
    }

    pub(crate) fn context(&mut self) -> &mut Context {
        // SAFETY: the context lives as long as `self`, and machine code runs only inside `run`.
        unsafe { self.context.as_mut() }
    }

    pub(crate) fn context_and_state(&mut self) -> (&mut Context, &mut Vec<Cell>) {
        // SAFETY: as in `context`.
        (unsafe { self.context.as_mut() }, &mut self.state)
    }

    /// Whether machine code has been started, and is waiting to be run.
    pub(crate) fn is_running(&self) -> bool {
        self.running.is_some()
    }

    /// Sees to it that generated frames have `bytes` of stack.
    pub(crate) fn reserve_stack(&mut self, bytes: usize) -> Result<(), Fallback> {
        let size = bytes.saturating_add(HOST_STACK);
        if self.stack.is_none() || size > self.stack_size {
            self.stack = None;
            // The slack saves a new mapping for every function that is compiled later.
            self.stack_size = size.saturating_add(HOST_STACK);
            self.stack = Some(DefaultStack::new(self.stack_size).map_err(|_| Fallback::NoMemory)?);
        }
        Ok(())
    }

    /// Gets ready to run `entry` on `self.state`, with `room` cells left for calls.
    ///
    /// # Safety
    ///
    /// The entry's compiler must have been made for this runner's context and must outlive the run,
    /// and the stack that it asks for must have been reserved. The state and the room must be the
    /// machine's own at the entry's instruction, and neither may be touched until the run has ended.
    pub(crate) unsafe fn start(&mut self, entry: Entry, room: i64) {
        assert!(self.state.len() >= entry.state_size, "machine code would write past the state");
        let (context, state) = (self.context.as_ptr(), self.state.as_mut_ptr());
        let stack = self.stack.take().expect("the stack has been reserved");
        self.running = Some(Coroutine::with_stack(stack, move |yielder, ()| {
            // SAFETY: this runs inside `run`, with the context free. Generated code touches only
            // the state, the context, its own frames, and cells that a check or the
            // program's kinds show to be within the heap; the differential tests hold it to that.
            unsafe {
                (*context).yielder = yielder;
                (entry.code)(state, room)
            }
        }));
    }

    /// Runs what was started, to the instruction at which the interpreter must go on, or a pause.
    pub(crate) fn run(&mut self, host: &mut dyn Host) -> Result<Pc, Pause> {
        // SAFETY: only the lifetime changes, and the pointer is taken back before `host` ends.
        let host = unsafe {
            std::mem::transmute::<NonNull<dyn Host + '_>, NonNull<dyn Host>>(host.into())
        };
        self.context().host = Some(host);
        let outcome = self.running.as_mut().expect("machine code has been started").resume(());
        self.context().host = None;
        match outcome {
            CoroutineResult::Yield(Suspension::Paused(Pause::NeedsInput)) => Err(Pause::NeedsInput),
            CoroutineResult::Return(pc) => {
                self.end();
                Ok(pc)
            }
            CoroutineResult::Yield(Suspension::Paused(pause)) => {
                self.end();
                Err(pause)
            }
            CoroutineResult::Yield(Suspension::Panicked(panic)) => {
                self.end();
                std::panic::resume_unwind(panic)
            }
        }
    }

    fn end(&mut self) {
        if let Some(mut running) = self.running.take() {
            // SAFETY: no frame on that stack owns anything; see `context::perform`.
            unsafe { running.force_reset() };
            self.stack = Some(running.into_stack());
        }
    }
}

impl Drop for Runner {
    fn drop(&mut self) {
        self.end();
        // SAFETY: it came from a `Box` in `new`, and no machine code can run any more.
        drop(unsafe { Box::from_raw(self.context.as_ptr()) });
    }
}
