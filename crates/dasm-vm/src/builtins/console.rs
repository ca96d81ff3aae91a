//! Printing and reading.

use super::{Runtime, texts};
use crate::arithmetic::LARGEST_DECIMAL;
use crate::cell::Cell;
use crate::fault::{Fault, Trap, mention};
use crate::host::{Host, Input};

/// A long text reaches the host in pieces of this many characters, so that it can be cut short.
const PIECE: usize = 1 << 16;

impl Runtime {
    /// The `Print` instruction.
    pub(crate) fn print(
        &mut self,
        format: Cell,
        value: Cell,
        host: &mut dyn Host,
    ) -> Result<(), Trap> {
        self.scratch.clear();
        texts::write_formatted(&mut self.scratch, texts::format(format)?, value)?;
        Ok(host.write(&self.scratch)?)
    }

    pub(super) fn print_text(&mut self, text: Cell, host: &mut dyn Host) -> Result<(), Trap> {
        for piece in texts::codes(&self.heap, text)?.chunks(PIECE) {
            self.scratch.clear();
            texts::decode(piece, &mut self.scratch)?;
            host.write(&self.scratch)?;
        }
        Ok(())
    }

    pub(super) fn end_line(&self, host: &mut dyn Host) -> Result<(), Trap> {
        Ok(if self.ends_lines { host.write("\n") } else { Ok(()) }?)
    }

    pub(super) fn read_number(
        &mut self,
        wants_whole: bool,
        host: &mut dyn Host,
    ) -> Result<Cell, Trap> {
        let line = self.next_line(host)?;
        let number = if wants_whole {
            line.trim().parse().ok().map(Cell::int)
        } else {
            line.trim().parse().ok().filter(|n: &f64| n.abs() <= LARGEST_DECIMAL).map(Cell::float)
        };
        Ok(number.ok_or_else(|| Fault::BadInput { line: mention(&line), wants_whole })?)
    }

    pub(super) fn read_text(&mut self, host: &mut dyn Host) -> Result<Cell, Trap> {
        let line = self.next_line(host)?;
        let codes: Vec<_> = line.chars().map(|character| Cell::int(character as i32)).collect();
        texts::from_codes(&mut self.heap, &codes).inspect_err(|_| self.unread_line = Some(line))
    }

    fn next_line(&mut self, host: &mut dyn Host) -> Result<String, Trap> {
        let input = self.unread_line.take().map_or_else(|| host.read_line(), Input::Line);
        // A host that waits for input gives up when the run is stopped; that is no end of input.
        self.stop.check()?;
        match input {
            Input::Line(line) => Ok(line),
            Input::End => Err(Fault::EndOfInput.into()),
            Input::Pending => Err(Trap::NeedsInput),
            Input::Halt(halt) => Err(halt.into()),
        }
    }
}
