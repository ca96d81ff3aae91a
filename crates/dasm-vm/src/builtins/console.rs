//! Printing, and the texts that the host gives whole: files and arguments.

use super::{Runtime, strings, texts};
use crate::cell::Cell;
use crate::fault::{Fault, Trap, mention};
use crate::host::Host;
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
}
