//! The time limit.

use std::io;
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::thread;
use std::time::Duration;

use dasm_vm::Stop;

/// Raises a [`Stop`] when its time is up, unless it is dropped first.
#[derive(Debug)]
pub struct Timer {
    _cancels_when_dropped: Sender<()>,
}

impl Timer {
    /// Fails if the system has no thread to spare.
    pub fn start(timeout: Duration, stop: Stop) -> io::Result<Self> {
        let (sender, receiver) = mpsc::channel();
        thread::Builder::new().name("draco-timer".into()).spawn(move || {
            if receiver.recv_timeout(timeout) == Err(RecvTimeoutError::Timeout) {
                stop.time_out();
            }
        })?;
        Ok(Self { _cancels_when_dropped: sender })
    }

    /// A limit that cannot be kept must not become no limit at all.
    pub(crate) fn start_or_expire(timeout: Duration, stop: &Stop) -> Option<Self> {
        Self::start(timeout, stop.clone()).inspect_err(|_| stop.time_out()).ok()
    }
}
