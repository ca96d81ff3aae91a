//! Reading the console: a line at a time, or an item.
//!
//! Nothing but white space is taken until a read is sure to succeed, so one that waits for a line or
//! for a collection can be tried again.

use draco_diagnostics::MAX_INPUT_LINE;

use super::{Runtime, parsing, streams, texts};
use crate::arithmetic::LARGEST_DECIMAL;
use crate::cell::Cell;
use crate::fault::{Fault, Trap, mention};
use crate::host::{Host, Input};
use crate::limits::Halt;
use crate::streams::Lookahead;

impl Runtime {
    pub(super) fn read_number(
        &mut self,
        wants_whole: bool,
        host: &mut dyn Host,
    ) -> Result<Cell, Trap> {
        let input = self.skip_to_item(host)?;
        let word = input.items().split(char::is_whitespace).next().unwrap_or_default();
        let number = if wants_whole {
            word.parse().ok().map(Cell::int)
        } else {
            parsing::number_within(word, LARGEST_DECIMAL)
        };
        let number = number.ok_or_else(|| Fault::BadInput { word: mention(word), wants_whole })?;
        input.take_item(word.len());
        Ok(number)
    }

    pub(super) fn read_character(&mut self, host: &mut dyn Host) -> Result<Cell, Trap> {
        let input = self.skip_to_item(host)?;
        let character = input.items().chars().next().unwrap_or_default();
        input.take_item(character.len_utf8());
        Ok(Cell::int(character as i32))
    }

    pub(super) fn read_text(&mut self, host: &mut dyn Host) -> Result<Cell, Trap> {
        if self.input(host).held() == 0 {
            self.look_ahead(host)?;
        }
        let input = &mut streams(&mut self.streams, host).input;
        let line = input.line().ok_or(Fault::EndOfInput)?;
        let text = texts::from_str(&mut self.heap, line)?;
        input.take_line(line.len());
        Ok(text)
    }

    /// The blank lines that it looks past are kept, since the next read may be of a line.
    pub(super) fn has_input(&mut self, host: &mut dyn Host) -> Result<bool, Trap> {
        while self.input(host).items().is_empty() {
            if self.input(host).held() > MAX_INPUT_LINE {
                return Err(Halt::InputLine(MAX_INPUT_LINE as u64).into());
            }
            if !self.look_ahead(host)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn skip_to_item<'a>(&'a mut self, host: &'a mut dyn Host) -> Result<&'a mut Lookahead, Trap> {
        while self.input(host).items().is_empty() {
            self.input(host).clear();
            if !self.look_ahead(host)? {
                return Err(Fault::EndOfInput.into());
            }
        }
        Ok(self.input(host))
    }

    /// Asks the host for one more line, and gives whether there was one.
    fn look_ahead(&mut self, host: &mut dyn Host) -> Result<bool, Trap> {
        let answer = if self.input(host).has_ended { Input::End } else { host.read_line() };
        // A host that waits for input gives up when the run is stopped; that is no end of input.
        self.stop.check()?;
        let input = self.input(host);
        match answer {
            Input::Line(line) => input.push_line(&line),
            Input::End => input.has_ended = true,
            Input::Pending => return Err(Trap::NeedsInput),
            Input::Halt(halt) => return Err(halt.into()),
        }
        Ok(!input.has_ended)
    }

    fn input<'a>(&'a mut self, host: &'a mut dyn Host) -> &'a mut Lookahead {
        &mut streams(&mut self.streams, host).input
    }
}
