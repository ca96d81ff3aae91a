//! Addresses for all of a run's code, in one piece so that every call can be a near one.

use std::io;

use cranelift_jit::{ArenaMemoryProvider, BranchProtection, JITMemoryKind, JITMemoryProvider};
use cranelift_module::{ModuleError, ModuleResult};
use draco_memory::Buffer;

const SIZE: usize = 120 << 20;

/// Cranelift's own arena commits all of itself on Windows. It is used only where new code needs the
/// processor's caches flushed, which it knows how to do.
pub(crate) fn reserve() -> Option<Box<dyn JITMemoryProvider + Send>> {
    Some(match cfg!(target_arch = "x86_64") {
        true => Box::new(CodeSpace { bytes: Buffer::reserved(SIZE)?, sealed: 0 }),
        false => Box::new(ArenaMemoryProvider::new_with_size(SIZE).ok()?),
    })
}

struct CodeSpace {
    bytes: Buffer<u8>,
    /// The bytes before this one can be run, and no longer written.
    sealed: usize,
}

impl CodeSpace {
    fn lengthen(&mut self, length: usize) -> io::Result<()> {
        self.bytes.lengthen(length).ok_or(io::ErrorKind::OutOfMemory.into())
    }
}

impl JITMemoryProvider for CodeSpace {
    fn allocate(&mut self, size: usize, align: u64, kind: JITMemoryKind) -> io::Result<*mut u8> {
        assert!(matches!(kind, JITMemoryKind::Executable), "generated code has no data of its own");
        let start = self.bytes.len().next_multiple_of(align as usize);
        self.lengthen(start + size)?;
        Ok(self.bytes.as_mut_ptr().wrapping_add(start))
    }

    fn finalize(&mut self, _: BranchProtection) -> ModuleResult<()> {
        let end = self.bytes.len().next_multiple_of(region::page::size());
        self.lengthen(end).map_err(|error| ModuleError::Backend(error.into()))?;
        let start = std::mem::replace(&mut self.sealed, end);
        let first = self.bytes.as_mut_ptr().wrapping_add(start);
        // SAFETY: these are whole pages of the buffer, which nothing writes to from now on.
        unsafe { region::protect(first, end - start, region::Protection::READ_EXECUTE) }
            .map_err(|error| ModuleError::Backend(error.into()))
    }

    unsafe fn free_memory(&mut self) {
        self.bytes = Buffer::movable(0);
    }
}
