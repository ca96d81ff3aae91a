//! Addresses that the system has set aside, with memory committed to the first of them.

use std::ptr::NonNull;

/// Memory is committed in steps of this many bytes: a large page, and a multiple of any small one.
const STEP: usize = 2 << 20;

pub(crate) struct Reservation {
    start: NonNull<u8>,
    committed: usize,
    size: usize,
}

impl Reservation {
    pub(crate) fn new(bytes: usize) -> Option<Self> {
        let size = bytes.max(1).checked_next_multiple_of(STEP)?;
        Some(Self { start: system::reserve(size)?, committed: 0, size })
    }

    pub(crate) fn start(&self) -> NonNull<u8> {
        self.start
    }

    pub(crate) fn committed(&self) -> usize {
        self.committed
    }

    /// Makes the first `bytes` readable and writable. Those that were not hold zeros.
    pub(crate) fn commit(&mut self, bytes: usize) -> Option<()> {
        let end = bytes.checked_next_multiple_of(STEP).filter(|&end| end <= self.size)?;
        if end > self.committed {
            // SAFETY: the range is a part of this reservation that nothing uses yet.
            unsafe { system::commit(self.start.add(self.committed), end - self.committed) }?;
            self.committed = end;
        }
        Some(())
    }

    #[cfg(target_os = "linux")]
    pub(crate) fn ask_for_large_pages(&mut self, offset: usize) {
        let skipped = offset.saturating_add(self.start.addr().get()).next_multiple_of(STEP)
            - self.start.addr().get();
        if let Some(length) = self.size.checked_sub(skipped) {
            // SAFETY: the range is in this reservation, and the advice changes no contents.
            unsafe {
                libc::madvise(self.start.add(skipped).as_ptr().cast(), length, libc::MADV_HUGEPAGE)
            };
        }
    }

    #[cfg(not(target_os = "linux"))]
    pub(crate) fn ask_for_large_pages(&mut self, _: usize) {}
}

impl Drop for Reservation {
    fn drop(&mut self) {
        // SAFETY: it came from `reserve`, and nothing can reach it any more.
        unsafe { system::release(self.start, self.size) };
    }
}

#[cfg(unix)]
mod system {
    use std::ptr::{NonNull, null_mut};

    use libc::{MAP_ANON, MAP_FAILED, MAP_PRIVATE, PROT_NONE, PROT_READ, PROT_WRITE};

    pub(super) fn reserve(bytes: usize) -> Option<NonNull<u8>> {
        // SAFETY: the system chooses addresses that nothing else has.
        let start =
            unsafe { libc::mmap(null_mut(), bytes, PROT_NONE, MAP_PRIVATE | MAP_ANON, -1, 0) };
        NonNull::new(start.cast()).filter(|_| start != MAP_FAILED)
    }

    pub(super) unsafe fn commit(start: NonNull<u8>, bytes: usize) -> Option<()> {
        // SAFETY: the caller owns the range.
        let status =
            unsafe { libc::mprotect(start.as_ptr().cast(), bytes, PROT_READ | PROT_WRITE) };
        (status == 0).then_some(())
    }

    pub(super) unsafe fn release(start: NonNull<u8>, bytes: usize) {
        // SAFETY: the caller owns the range.
        unsafe { libc::munmap(start.as_ptr().cast(), bytes) };
    }
}

#[cfg(windows)]
mod system {
    use std::ptr::{NonNull, null};

    use windows_sys::Win32::System::Memory::{
        MEM_COMMIT, MEM_RELEASE, MEM_RESERVE, PAGE_NOACCESS, PAGE_READWRITE, VirtualAlloc,
        VirtualFree,
    };

    pub(super) fn reserve(bytes: usize) -> Option<NonNull<u8>> {
        // SAFETY: the system chooses addresses that nothing else has.
        NonNull::new(unsafe { VirtualAlloc(null(), bytes, MEM_RESERVE, PAGE_NOACCESS) }.cast())
    }

    pub(super) unsafe fn commit(start: NonNull<u8>, bytes: usize) -> Option<()> {
        // SAFETY: the caller owns the range.
        let done =
            unsafe { VirtualAlloc(start.as_ptr().cast(), bytes, MEM_COMMIT, PAGE_READWRITE) };
        (!done.is_null()).then_some(())
    }

    pub(super) unsafe fn release(start: NonNull<u8>, _: usize) {
        // SAFETY: the caller owns the reservation that starts there.
        unsafe { VirtualFree(start.as_ptr().cast(), 0, MEM_RELEASE) };
    }
}

/// WebAssembly has no addresses without memory.
#[cfg(not(any(unix, windows)))]
mod system {
    use std::ptr::NonNull;

    pub(super) fn reserve(_: usize) -> Option<NonNull<u8>> {
        None
    }

    pub(super) unsafe fn commit(_: NonNull<u8>, _: usize) -> Option<()> {
        None
    }

    pub(super) unsafe fn release(_: NonNull<u8>, _: usize) {}
}
