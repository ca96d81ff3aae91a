//! The operand stack, the stack of frames, the staged arguments and `$ret`.

use crate::cell::Cell;
use crate::fault::{Fault, Trap};
use crate::heap::bad_address;
use crate::limits::Halt;

/// The cells that a call counts for besides its frame and the operands that wait for it.
pub const CALL_OVERHEAD: usize = 8;

/// A call in progress.
#[derive(Debug, Clone, Copy)]
pub(super) struct Call {
    /// The `Call` instruction.
    pub(super) pc: u32,
    /// Where the caller's frame starts.
    pub(super) base: u32,
}

#[derive(Debug, Clone)]
pub(super) struct Stacks {
    /// Room for the operands, of which the first `height` are there.
    pub(super) operands: Vec<Cell>,
    pub(super) height: usize,
    /// The frames; the running call's goes from `base` to the end.
    pub(super) locals: Vec<Cell>,
    pub(super) base: usize,
    pub(super) staged: Vec<Cell>,
    pub(super) ret: Cell,
    pub(super) calls: Vec<Call>,
    /// In flat addressing calls make no frame, and `base` stays 0.
    pub(super) is_framed: bool,
    pub(super) most_cells: usize,
}

impl Stacks {
    /// Stacks that hold only the top-level code's frame, of `size` cells.
    pub(super) fn new(most_cells: usize, is_framed: bool, size: usize) -> Self {
        Self {
            operands: Vec::new(),
            height: 0,
            locals: bytemuck::try_zeroed_vec(size.min(most_cells)).unwrap_or_default(),
            base: 0,
            staged: Vec::new(),
            ret: Cell::ZERO,
            calls: Vec::new(),
            is_framed,
            most_cells,
        }
    }

    /// How many more cells calls may take, with the operand stack at `height`.
    #[inline]
    pub(super) fn room(&self, height: usize) -> i64 {
        self.most_cells as i64
            - (self.calls.len() * CALL_OVERHEAD + self.locals.len() + height) as i64
    }

    /// Starts a call from `pc`, whose frame has `size` cells and begins with the staged arguments.
    #[inline(always)]
    pub(super) fn enter(&mut self, pc: usize, size: usize, height: usize) -> Result<(), Halt> {
        let size = size.max(self.staged.len());
        if self.room(height) < CALL_OVERHEAD as i64 + size as i64 {
            return Err(Halt::CallDepth);
        }
        make_room(&mut self.calls, 1, Halt::CallDepth)?;
        make_room(&mut self.locals, size, Halt::CallDepth)?;
        self.calls.push(Call { pc: pc as u32, base: self.base as u32 });
        if self.is_framed {
            self.base = self.locals.len();
            let staged = &self.staged;
            self.locals.extend((0..size).map(|cell| staged.get(cell).copied().unwrap_or_default()));
            self.staged.clear();
        }
        Ok(())
    }

    /// Ends the running call, and returns the `Call` instruction that made it.
    #[inline(always)]
    pub(super) fn leave(&mut self) -> Option<usize> {
        let call = self.calls.pop()?;
        if self.is_framed {
            self.locals.truncate(self.base);
        }
        self.base = call.base as usize;
        self.staged.clear();
        Some(call.pc as usize)
    }

    /// The cell `index` of the running frame, which grows to have it.
    #[inline]
    pub(super) fn local(&mut self, index: Cell) -> Result<&mut Cell, Trap> {
        let at = index.natural().map(|index| self.base + index).filter(|&at| at < self.most_cells);
        let at = at.ok_or_else(|| bad_address(index.to_f64(), Halt::Stack))?;
        if at >= self.locals.len() {
            let more = at + 1 - self.locals.len();
            make_room(&mut self.locals, more, Halt::Stack)?;
            self.locals.resize(at + 1, Cell::ZERO);
        }
        Ok(&mut self.locals[at])
    }

    #[inline]
    pub(super) fn stage(&mut self, value: Cell) -> Result<(), Halt> {
        if self.staged.len() >= self.most_cells {
            return Err(Halt::Stack);
        }
        make_room(&mut self.staged, 1, Halt::Stack)?;
        self.staged.push(value);
        Ok(())
    }

    /// The `count` operands on top, the deepest first.
    #[inline]
    pub(super) fn top(&self, count: usize) -> Result<&[Cell], Fault> {
        let first = self.height.checked_sub(count).ok_or(Fault::EmptyStack)?;
        Ok(&self.operands[first..self.height])
    }

    #[inline]
    pub(super) fn peek<const COUNT: usize>(&self) -> Result<[Cell; COUNT], Fault> {
        self.operands[..self.height].last_chunk().copied().ok_or(Fault::EmptyStack)
    }

    /// Pops `count` operands that are known to be there, and pushes `result` if there is one.
    #[inline]
    pub(super) fn replace(&mut self, count: usize, result: Option<Cell>) -> Result<(), Halt> {
        self.height -= count;
        if let Some(result) = result {
            if self.height == self.operands.len() {
                self.grow_operands()?;
            }
            self.operands[self.height] = result;
            self.height += 1;
        }
        Ok(())
    }

    #[cold]
    fn grow_operands(&mut self) -> Result<(), Halt> {
        // Calls are refused once operands fill their share, so only a runaway loop gets this far.
        let most = self.most_cells.max(1 << 20) * 2;
        if self.operands.len() >= most {
            return Err(Halt::Stack);
        }
        let more = (self.operands.len() * 2).clamp(256, most) - self.operands.len();
        make_room(&mut self.operands, more, Halt::Stack)?;
        self.operands.resize(self.operands.len() + more, Cell::ZERO);
        Ok(())
    }

    pub(super) fn roots(&self) -> [&[Cell]; 4] {
        [&self.operands[..self.height], &self.locals, &self.staged, std::slice::from_ref(&self.ret)]
    }
}

/// The system may have less memory than the limits allow, and growing without asking would abort.
#[inline(always)]
fn make_room<T>(stack: &mut Vec<T>, more: usize, limit: Halt) -> Result<(), Halt> {
    if stack.capacity() - stack.len() < more && !grow(stack, more) { Err(limit) } else { Ok(()) }
}

#[cold]
fn grow<T>(stack: &mut Vec<T>, more: usize) -> bool {
    stack.try_reserve(more).is_ok()
}
