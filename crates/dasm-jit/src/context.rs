//! What machine code calls when it needs the machine: to run a built-in, or to fail.
//!
//! Machine code never returns an error. It calls [`fail`], which suspends the stack that it runs on
//! for good; so a call needs no check afterwards, and the frames are still there to be listed.
//!
//! # Safety
//!
//! Only generated code calls the functions here, while [`Runner::run`](crate::runner::Runner::run)
//! is resuming it. For that long the context is borrowed by nobody else, `host` and `yielder` are
//! valid, and every generated frame starts with its caller's frame pointer and its return address.

use std::any::Any;
use std::collections::HashMap;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::ptr::NonNull;

use corosensei::Yielder;
use dasm_vm::cell::Cell;
use dasm_vm::{Fault, Halt, Handover, Host, Pause, Trap, arithmetic};

use crate::sites::{SiteId, Sites};

/// Why machine code handed control back before its end.
pub(crate) enum Suspension {
    Paused(Pause),
    /// The host panicked. The panic cannot cross machine code, and goes on from the other side.
    Panicked(Box<dyn Any + Send>),
}

/// Everything that machine code knows the address of. It stays in one place.
pub(crate) struct Context {
    pub(crate) machine: Handover,
    pub(crate) sites: Sites,
    /// Where machine code leaves the operands of [`perform`] and [`fail`].
    pub(crate) operands: Vec<Cell>,
    /// The constants that machine code loads, each by its own bits.
    pub(crate) constants: HashMap<u64, Box<u64>>,
    /// For each length of a short text, the address of its run and the cells that it takes.
    pub(crate) text_runs: Vec<[usize; 2]>,
    pub(crate) host: Option<NonNull<dyn Host>>,
    pub(crate) yielder: *const Yielder<(), Suspension>,
}

/// Runs the instruction of `site` on its operands, and returns its result as a stored cell.
pub(crate) unsafe extern "C" fn perform(
    context: *mut Context,
    site: u32,
    frame: *const usize,
) -> u64 {
    let site = SiteId(site);
    loop {
        let attempt = catch_unwind(AssertUnwindSafe(|| {
            // SAFETY: see the module's.
            let context = unsafe { &mut *context };
            // SAFETY: see the module's.
            let host = unsafe { context.host.expect("the runner lends a host").as_mut() };
            let (pc, operands) =
                (context.sites.pc(site), &context.operands[..context.sites.operands(site)]);
            let trap = match context.machine.perform(pc, operands, host) {
                Ok(result) => return Ok(Some(result)),
                // SAFETY: see the module's.
                Err(Trap::NeedsCollection) => match unsafe { collect(context, site, frame) } {
                    Ok(()) => return Ok(None),
                    Err(halt) => halt.into(),
                },
                Err(trap) => trap,
            };
            // SAFETY: see the module's.
            Err(unsafe { pause_for(context, trap, site, frame) })
        }));
        let suspension = match attempt {
            Ok(Ok(Some(result))) => return result.to_bits(),
            Ok(Ok(None)) => continue,
            Ok(Err(pause)) => Suspension::Paused(pause),
            Err(panic) => Suspension::Panicked(panic),
        };
        // SAFETY: see the module's. Nothing in this frame needs dropping if it is never resumed.
        unsafe { (*(*context).yielder).suspend(suspension) };
    }
}

/// Says whether the used-up run at `run` could be given more blocks.
pub(crate) unsafe extern "C" fn refill(context: *mut Context, run: usize) -> usize {
    // SAFETY: see the module's.
    unsafe { &mut *context }.machine.heap_mut().refill(run).into()
}

/// Ends the run because a check at `site` did not pass.
///
/// Machine code knows only that. What went wrong is found by doing the instruction again, on its
/// operands, so the two engines cannot word it differently. With no operands, the check
/// was for a stop or for room to make a call.
pub(crate) unsafe extern "C" fn fail(context: *mut Context, site: u32, frame: *const usize) -> ! {
    let site = SiteId(site);
    // SAFETY: see the module's. The instructions that machine code checks by itself neither use
    // the host nor allocate. The borrow ends before the suspension, after which nothing runs.
    unsafe {
        let context = &mut *context;
        let host = context.host.expect("the runner lends a host").as_mut();
        let machine = &mut context.machine;
        let trap = match context.operands[..context.sites.operands(site)] {
            [] => machine.stop().check().err().unwrap_or(Halt::CallDepth).into(),
            ref operands @ [first, ..] => {
                (machine.perform(context.sites.pc(site), operands, host).err())
                    .unwrap_or(Fault::BadOperand(first.to_f64()).into())
            }
        };
        let (pause, yielder) = (pause_for(context, trap, site, frame), context.yielder);
        (*yielder).suspend(Suspension::Paused(pause));
    }
    unreachable!("a run that has failed is not resumed")
}

/// Collects, from the roots of the generated frame `frame` and of those that wait for it.
#[cold]
unsafe fn collect(context: &mut Context, site: SiteId, frame: *const usize) -> Result<(), Halt> {
    let sites = &context.sites;
    context.machine.collect(|marker| {
        // SAFETY: the caller vouches for `frame`.
        for (site, frame) in unsafe { frames(sites, site, frame) } {
            let (kinds, depth) = sites.roots(site);
            for (index, &kind) in kinds.iter().enumerate() {
                // SAFETY: the frame stored so many roots there just before it made its call.
                marker
                    .keep(unsafe { frame.byte_sub(depth).cast::<Cell>().add(index).read() }, kind);
            }
        }
    })
}

/// The pause for a trap at `site`, in the generated frame `frame`.
#[cold]
unsafe fn pause_for(context: &mut Context, trap: Trap, site: SiteId, frame: *const usize) -> Pause {
    let sites = &context.sites;
    // SAFETY: the caller vouches for `frame`.
    let calls =
        unsafe { frames(sites, site, frame) }.flat_map(|(site, _)| sites.instructions(site));
    context.machine.pause_for(trap, calls)
}

/// The generated frame `frame`, which is at `site`, and then each one that waits for it.
unsafe fn frames(
    sites: &Sites,
    site: SiteId,
    frame: *const usize,
) -> impl Iterator<Item = (SiteId, *const usize)> {
    std::iter::successors(Some((site, frame)), |&(_, frame)| {
        // SAFETY: `frame` is a generated one: the first was given by generated code, and each later
        // one is followed only if the address that it is returned to lies in generated code.
        let (caller, return_address) = unsafe { (frame.read(), frame.add(1).read()) };
        Some((sites.returning_to(return_address)?, caller as *const usize))
    })
}

pub(crate) extern "C" fn remainder(a: f64, b: f64) -> f64 {
    arithmetic::remainder(a, b)
}

pub(crate) extern "C" fn power(base: f64, exponent: f64) -> f64 {
    arithmetic::power(base, exponent)
}

pub(crate) extern "C" fn sin(radians: f64) -> f64 {
    arithmetic::sin(radians)
}

pub(crate) extern "C" fn cos(radians: f64) -> f64 {
    arithmetic::cos(radians)
}

pub(crate) extern "C" fn tan(radians: f64) -> f64 {
    arithmetic::tan(radians)
}
