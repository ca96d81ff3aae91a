//! Runs one module on the engine that the options choose.

use std::sync::Arc;

use dasm_syntax::Module;
use dasm_vm::{Failure, Machine, Pause, Stop};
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

pub(super) fn run(relay: &mut Relay<'_>, module: &Arc<Module>) -> Result<(), Ending> {
    let options = relay.loader.options;
    let mut machine = Machine::new(Arc::clone(module), &setup(options, relay.stop.clone()));
    let pause = match options.engine {
        Engine::Interpreter => machine.resume(relay, u64::MAX),
        Engine::Auto | Engine::Native => run_natively(relay, machine, options.engine),
    };
    // The fuel is endless and a host always answers, so the machine has either failed or finished.
    let Pause::Failed(failure) = pause else { return Ok(()) };
    Err(ending(relay, module, &failure))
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

#[cfg(feature = "jit")]
fn run_natively(relay: &mut Relay<'_>, machine: Machine, engine: Engine) -> Pause {
    use dasm_jit::{Compile, NativeMachine};

    let when = if engine == Engine::Native { Compile::AtOnce } else { Compile::WhenHot };
    let mut machine = NativeMachine::new(machine, when);
    let pause = machine.resume(relay);
    if engine == Engine::Native
        && let Some(reason) = machine.fallback()
    {
        relay.warn_of(vec![problems::interpreted(&reason)]);
    }
    pause
}

#[cfg(not(feature = "jit"))]
fn run_natively(relay: &mut Relay<'_>, mut machine: Machine, engine: Engine) -> Pause {
    if engine == Engine::Native {
        relay.warn_of(vec![problems::interpreted(&problems::built_without_jit())]);
    }
    machine.resume(relay, u64::MAX)
}
