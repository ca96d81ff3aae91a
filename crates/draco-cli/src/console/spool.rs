//! A buffered stream, written by a thread of its own.

use std::io::{self, Write};
use std::mem;
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

use draco_driver::{Halt, Stop};

use super::POLL;
use crate::output::send;

/// A program that is this many bytes ahead of the stream waits for it.
const CAPACITY: usize = 1 << 16;

/// The longest that text waits for more to join it: too short for anyone to notice.
const LINGER: Duration = Duration::from_millis(10);

/// How long a stopped run still waits for a reader to take what was printed.
const GRACE: Duration = Duration::from_secs(1);

pub(super) struct Spool {
    shared: Arc<Shared>,
    stop: Stop,
    /// The thread's work, until there is something to write.
    writer: Option<Box<dyn FnOnce() + Send>>,
    /// Whether the reader has used up its grace.
    is_stuck: bool,
}

#[derive(Default)]
struct Shared {
    state: Mutex<State>,
    changed: Condvar,
}

#[derive(Default)]
struct State {
    pending: Vec<u8>,
    is_writing: bool,
    is_awaited: bool,
    is_closed: bool,
    failure: Option<io::Error>,
}

impl Spool {
    pub(super) fn new(
        mut stream: impl Write + Send + 'static,
        stop: Stop,
        on_failure: impl FnOnce() + Send + 'static,
    ) -> Self {
        let shared = Arc::new(Shared::default());
        let theirs = Arc::clone(&shared);
        let writer = Box::new(move || {
            theirs.close(theirs.deliver(&mut stream));
            on_failure();
        });
        Self { shared, stop, writer: Some(writer), is_stuck: false }
    }

    pub(super) fn write(&mut self, bytes: &[u8]) -> Result<(), Halt> {
        if let Some(writer) = self.writer.take()
            && let Err(error) = thread::Builder::new().spawn(writer)
        {
            self.shared.close(error);
        }
        let mut state = self.shared.lock();
        while state.pending.len() >= CAPACITY && !state.is_closed {
            self.stop.check()?;
            state = self.shared.wait(state, POLL);
        }
        if state.is_closed {
            return Err(Halt::Cancelled);
        }
        let was_empty = state.pending.is_empty();
        state.pending.extend_from_slice(bytes);
        if was_empty || state.pending.len() >= CAPACITY {
            self.shared.changed.notify_all();
        }
        Ok(())
    }

    pub(super) fn flush(&mut self) -> Result<(), Halt> {
        let mut stopped_at = None;
        let mut state = self.shared.lock();
        while !state.is_closed && (state.is_writing || !state.pending.is_empty()) {
            if let Err(halt) = self.stop.check() {
                self.is_stuck |= stopped_at.get_or_insert_with(Instant::now).elapsed() > GRACE;
                if self.is_stuck {
                    return Err(halt);
                }
            }
            state.is_awaited = true;
            self.shared.changed.notify_all();
            state = self.shared.wait(state, POLL);
        }
        state.is_awaited = false;
        if state.is_closed { Err(Halt::Cancelled) } else { Ok(()) }
    }

    pub(super) fn take_failure(&mut self) -> Option<io::Error> {
        self.shared.lock().failure.take()
    }
}

impl Shared {
    /// Writes batch after batch, until the stream fails.
    fn deliver(&self, stream: &mut impl Write) -> io::Error {
        let mut batch = Vec::new();
        let mut state = self.lock();
        loop {
            while state.pending.is_empty() {
                state = self.changed.wait(state).unwrap_or_else(PoisonError::into_inner);
            }
            if !state.is_awaited && state.pending.len() < CAPACITY {
                state = self.wait(state, LINGER);
            }
            mem::swap(&mut batch, &mut state.pending);
            state.is_writing = true;
            drop(state);
            self.changed.notify_all();

            if let Err(error) = send(stream, &batch) {
                return error;
            }
            batch.clear();
            state = self.lock();
            state.is_writing = false;
            self.changed.notify_all();
        }
    }

    fn close(&self, error: io::Error) {
        let mut state = self.lock();
        (state.is_closed, state.failure) = (true, Some(error));
        self.changed.notify_all();
    }

    fn lock(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn wait<'a>(&self, state: MutexGuard<'a, State>, longest: Duration) -> MutexGuard<'a, State> {
        self.changed.wait_timeout(state, longest).unwrap_or_else(PoisonError::into_inner).0
    }
}
