//! Ctrl-C, and the ways out of the process that must leave no half-written file.

use std::sync::{Mutex, PoisonError};

use draco_driver::{Exit, saving};

type Handler = Box<dyn FnMut() + Send>;

/// `None` while Ctrl-C is left to the system.
static HANDLER: Mutex<Option<Handler>> = Mutex::new(None);

/// From now on, Ctrl-C calls `handler`.
pub(crate) fn handle(handler: impl FnMut() + Send + 'static) -> Result<(), ctrlc::Error> {
    let mut current = HANDLER.lock().unwrap_or_else(PoisonError::into_inner);
    if current.replace(Box::new(handler)).is_some() {
        return Ok(());
    }
    ctrlc::set_handler(|| {
        HANDLER.lock().unwrap_or_else(PoisonError::into_inner).iter_mut().for_each(|it| it());
    })
}

/// To be called before a write. Unless Ctrl-C is handled already, it will end the process tidily.
pub(crate) fn guard_writes() {
    if HANDLER.lock().unwrap_or_else(PoisonError::into_inner).is_none() {
        // Without a thread for the handler, the write is still worth making.
        let _ = handle(|| exit(Exit::Interrupted));
    }
}

/// Ends the process at once, whatever its other threads are doing.
#[allow(clippy::exit)]
pub(crate) fn exit(exit: Exit) -> ! {
    let _no_more_writes = saving::abandon();
    std::process::exit(exit as i32)
}
