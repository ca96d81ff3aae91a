//! The bytes of standard input, read by a thread of its own.

use std::io::{self, BufRead, ErrorKind};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::thread;

use draco_driver::{Halt, Stop};

use super::POLL;

/// Reads only when asked, so that what is typed after the program's last question is left alone.
#[derive(Default)]
pub(crate) struct StdinThread {
    reader: Option<Reader>,
}

struct Reader {
    requests: Sender<()>,
    answers: Receiver<io::Result<Vec<u8>>>,
}

impl StdinThread {
    /// Waits for some bytes. There are none at the end of the input.
    pub(crate) fn next(&mut self, stop: &Stop) -> Result<io::Result<Vec<u8>>, Halt> {
        let reader = match self.reader.take().map_or_else(Reader::start, Ok) {
            Ok(reader) => self.reader.insert(reader),
            Err(error) => return Ok(Err(error)),
        };
        let _ = reader.requests.send(());
        loop {
            stop.check()?;
            match reader.answers.recv_timeout(POLL) {
                Ok(answer) => return Ok(answer),
                Err(RecvTimeoutError::Timeout) => {}
                Err(RecvTimeoutError::Disconnected) => return Ok(Ok(Vec::new())),
            }
        }
    }
}

impl Reader {
    fn start() -> io::Result<Self> {
        let (requests, asked) = mpsc::channel();
        let (answer, answers) = mpsc::channel();
        thread::Builder::new()
            .spawn(move || asked.iter().try_for_each(|()| answer.send(read())))?;
        Ok(Self { requests, answers })
    }
}

fn read() -> io::Result<Vec<u8>> {
    let mut input = io::stdin().lock();
    loop {
        match input.fill_buf().map(<[u8]>::to_vec) {
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            Err(error) if error.kind() == ErrorKind::WouldBlock => thread::sleep(POLL),
            result => return result.inspect(|bytes| input.consume(bytes.len())),
        }
    }
}
