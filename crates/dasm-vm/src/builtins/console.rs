//! Printing and reading.

use super::{Runtime, strings, texts};
use crate::arithmetic::LARGEST_DECIMAL;
use crate::cell::Cell;
use crate::fault::{Fault, Trap, mention};
use crate::host::{Host, Input};
use crate::misuse::Misuse;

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
        texts::from_str(&mut self.heap, &line).inspect_err(|_| self.unread_line = Some(line))
    }

    pub(super) fn read_file(&mut self, path: Cell, host: &mut dyn Host) -> Result<Cell, Trap> {
        let path = strings::string(&self.heap, path)?;
        let text = host.read_file(&path);
        let text = text.map_err(|reason| Misuse::UnreadableFile { path: mention(&path), reason });
        texts::from_str(&mut self.heap, &text.map_err(Fault::from)?)
    }

    pub(super) fn argument(&mut self, index: Cell, host: &dyn Host) -> Result<Cell, Trap> {
        let index = index.natural().ok_or(Fault::BadOperand(index.to_f64()))?;
        let text = host.arguments().get(index);
        texts::from_str(&mut self.heap, text.ok_or(Fault::from(Misuse::MissingArgument(index)))?)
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
