//! Runs one module on the engine that the options choose.

use std::sync::Arc;

use dasm_syntax::Module;
use dasm_vm::{Failure, Machine, Pause, Stop};
use dasm_wasm::WasmMachine;
use draco_diagnostics::{Diagnostic, Span};

use super::relay::{Ending, Relay};
use crate::front::is_compiled;
use crate::language::FrontEnd;
use crate::loader::Opened;
use crate::options::{Engine, Options};
use crate::problems::running as problems;

/// Compiled code needs its entry. Hand-written DASM may do without, and is only warned if nothing
/// at all would run.
pub fn require_entry(
    relay: &mut Relay<'_>,
    module: &Module,
    opened: &Opened,
) -> Result<(), Diagnostic> {
    if module.has_entry() {
        return Ok(());
    }
    let rules = match opened.language.front_end() {
        FrontEnd::Compiled(compiler) => Some(compiler.rules),
        FrontEnd::Script | FrontEnd::Dasm => None,
    };
    let (name, start) = (&opened.place.name, Span::new(opened.file, 0..0));
    if is_compiled(module) {
        return Err(problems::no_entry(name, rules, start));
    }
    let top_level_is_just_its_end = module.functions()[0].code.len() == 1;
    if top_level_is_just_its_end {
        relay.warn_of(vec![problems::nothing_to_run(name, start)]);
    }
    Ok(())
}

pub fn setup(options: &Options, stop: Stop) -> dasm_vm::Options {
    dasm_vm::Options::default()
        .with_limits(options.limits)
        .with_stop(stop)
        .with_line_ends(!options.omits_line_ends)
}

pub fn ending(relay: &mut Relay<'_>, module: &Module, failure: &Failure) -> Ending {
    let error = failure.to_diagnostic(module, &mut relay.loader.store.sources);
    match failure.halt() {
        Some(halt) => relay.halted(halt, error),
        None => Ending::fault(vec![error]),
    }
}

/// A machine, on the engine that the options choose.
pub(super) enum Runner {
    Interpreter(Box<Machine>),
    WebAssembly(Box<WasmMachine>),
    #[cfg(feature = "jit")]
    Native(Box<dasm_jit::NativeMachine>),
}

impl Runner {
    pub(super) fn new(module: &Arc<Module>, relay: &Relay<'_>) -> Self {
        let options = relay.loader.options;
        let machine = Machine::new(Arc::clone(module), &setup(options, relay.stop.clone()));
        #[cfg(feature = "jit")]
        if options.engine != Engine::Interpreter {
            use dasm_jit::{Compile, NativeMachine};

            let when =
                if options.engine == Engine::Native { Compile::AtOnce } else { Compile::WhenHot };
            return Self::Native(Box::new(NativeMachine::new(machine, when)));
        }
        match options.web_assembly.filter(|_| options.engine != Engine::Interpreter) {
            Some(runtime) => {
                let at_once = options.engine == Engine::Native;
                Self::WebAssembly(Box::new(WasmMachine::new(machine, runtime(), at_once)))
            }
            None => Self::Interpreter(Box::new(machine)),
        }
    }

    pub(super) fn resume(&mut self, relay: &mut Relay<'_>, fuel: u64) -> Pause {
        let (pause, fallback) = match self {
            Self::Interpreter(machine) => {
                (machine.resume(relay, fuel), Some(problems::built_without_jit()))
            }
            Self::WebAssembly(machine) => (machine.resume(relay, fuel), machine.fallback()),
            #[cfg(feature = "jit")]
            Self::Native(machine) => (machine.resume(relay), machine.fallback()),
        };
        if let Some(reason) = fallback.filter(|_| relay.loader.options.engine == Engine::Native) {
            relay.warn_of(vec![problems::interpreted(&reason)]);
        }
        pause
    }
}
