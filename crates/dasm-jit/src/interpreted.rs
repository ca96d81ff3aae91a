//! What stands for native code on a host that has none.

use std::sync::Arc;

use dasm_syntax::Module;
use dasm_vm::{Host, Machine, Pause};
use draco_diagnostics::Text;

use crate::Compile;

/// A [`Machine`] that stays on the interpreter.
#[derive(Debug)]
pub struct NativeMachine(Machine);

impl NativeMachine {
    /// Takes over the run of `machine`, from wherever that has got to.
    pub fn new(machine: Machine, _: Compile) -> Self {
        Self(machine)
    }

    /// The module that is being run.
    pub fn module(&self) -> &Arc<Module> {
        self.0.module()
    }

    /// Why the run has been left to the interpreter.
    pub fn fallback(&self) -> Option<Text> {
        Some(crate::unsupported_host())
    }

    /// Runs until the program ends or needs input.
    pub fn resume(&mut self, host: &mut dyn Host) -> Pause {
        self.0.resume(host, u64::MAX)
    }
}
