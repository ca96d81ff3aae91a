//! Large pages for the heap of a program that runs long enough to be compiled.
//!
//! Walking down a column of a matrix touches a new small page at every step, and looking those up
//! then costs more than the arithmetic does.

use dasm_flow::Encoding;
use dasm_vm::heap::Heap;

/// Asks for them where the blocks keep their cells of `encoding`.
#[cfg(target_os = "linux")]
pub(crate) fn ask_for_large_pages(heap: &mut Heap, encoding: Encoding) {
    const LARGE_PAGE: usize = 2 << 20;

    let (memory, blocks) = (heap.memory(encoding), heap.blocks());
    let cell_bytes = memory.len() / blocks.end.max(1);
    // Modest use of a narrow table should not be rounded up to large pages.
    let skipped = if cell_bytes < 8 { LARGE_PAGE * 4 } else { 0 };
    let start = (memory.addr() + blocks.start * cell_bytes + skipped).next_multiple_of(LARGE_PAGE);
    let length = (memory.addr() + memory.len()).saturating_sub(start) / LARGE_PAGE * LARGE_PAGE;
    // SAFETY: the range lies within the heap, and this advice changes no contents. It may be refused.
    unsafe { libc::madvise(start as *mut libc::c_void, length, libc::MADV_HUGEPAGE) };
}

#[cfg(not(target_os = "linux"))]
pub(crate) fn ask_for_large_pages(_: &mut Heap, _: Encoding) {}
