//! The time limit. Its thread is compiled only with the feature `timer`.

use std::sync::mpsc::Sender;

use dasm_vm::Stop;

use crate::options::Options;

/// Raises a [`Stop`] when its time is up, unless it is dropped first.
#[derive(Debug)]
pub struct Timer {
    _cancels_when_dropped: Sender<()>,
}

#[cfg(feature = "timer")]
impl Timer {
    /// Keeps the timeout of `options`, if they have one.
    pub fn of(options: &Options, stop: &Stop) -> Option<Self> {
        // A limit that cannot be kept must not become no limit at all.
        Self::start(options.timeout?, stop.clone()).inspect_err(|_| stop.time_out()).ok()
    }

    /// Fails if the system has no thread to spare.
    #[allow(clippy::disallowed_methods)]
    pub fn start(timeout: std::time::Duration, stop: Stop) -> std::io::Result<Self> {
        use std::sync::mpsc::{RecvTimeoutError, channel};

        let (sender, receiver) = channel();
        std::thread::Builder::new().name("draco-timer".into()).spawn(move || {
            if receiver.recv_timeout(timeout) == Err(RecvTimeoutError::Timeout) {
                stop.time_out();
            }
        })?;
        Ok(Self { _cancels_when_dropped: sender })
    }
}

#[cfg(not(feature = "timer"))]
impl Timer {
    /// Without the feature, no timeout can be set.
    pub fn of(options: &Options, _stop: &Stop) -> Option<Self> {
        options.timeout.and(None)
    }
}
