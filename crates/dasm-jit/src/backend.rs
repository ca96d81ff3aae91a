//! From Cranelift's intermediate form to machine code for this processor.

use std::sync::Arc;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use cranelift_codegen::Context;
use cranelift_codegen::isa::OwnedTargetIsa;
use cranelift_codegen::settings::{self, Configurable};
use dasm_vm::Stop;

use crate::fallback::Fallback;
use crate::passes;

/// Nothing interrupts Cranelift. So a function of more instructions than this, which may take it a
/// twentieth of a second, is compiled on a thread that can be left behind.
const LONGEST_AWAITED: usize = 5000;

/// How often the stop flag is looked at meanwhile.
const POLLING_PERIOD: Duration = Duration::from_millis(10);

/// Optimising is a step of its own, so that passes of ours can follow it.
#[derive(Clone)]
pub(crate) struct Backend {
    optimiser: OwnedTargetIsa,
    emitter: OwnedTargetIsa,
}

impl Backend {
    pub(crate) fn for_host() -> Result<Self, Fallback> {
        Ok(Self { optimiser: host_isa("speed")?, emitter: host_isa("none")? })
    }

    pub(crate) fn emitter(&self) -> OwnedTargetIsa {
        Arc::clone(&self.emitter)
    }

    /// Gives `function` back with its machine code; `None` if the run is asked to stop first.
    pub(crate) fn compile(
        &self,
        function: Context,
        stop: &Stop,
    ) -> Result<Option<Context>, Fallback> {
        if function.func.dfg.num_insts() <= LONGEST_AWAITED {
            return stop.check().ok().map(|()| self.compile_now(function)).transpose();
        }
        let (backend, (sender, receiver)) = (self.clone(), mpsc::channel());
        let work = move || sender.send(backend.compile_now(function)).is_ok();
        thread::Builder::new().spawn(work).map_err(|_| Fallback::NoMemory)?;
        while stop.check().is_ok() {
            match receiver.recv_timeout(POLLING_PERIOD) {
                Err(RecvTimeoutError::Timeout) => {}
                compiled => return compiled.map_err(Fallback::cranelift)?.map(Some),
            }
        }
        Ok(None)
    }

    fn compile_now(&self, mut function: Context) -> Result<Context, Fallback> {
        passes::optimise(&mut function, &*self.optimiser).map_err(Fallback::cranelift)?;
        let emitted = function.compile(&*self.emitter, &mut Default::default());
        emitted.map_err(|error| Fallback::cranelift(error.inner))?;
        Ok(function)
    }
}

fn host_isa(opt_level: &str) -> Result<OwnedTargetIsa, Fallback> {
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
