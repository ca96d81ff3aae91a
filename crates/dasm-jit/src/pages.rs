//! Large pages for the heap of a program that runs long enough to be compiled.
//!
//! Walking down a column of a matrix touches a new small page at every step, and looking those up
//! then costs more than the arithmetic does.

use dasm_vm::heap::Heap;

#[cfg(target_os = "linux")]
pub(crate) fn ask_for_large_pages(heap: &Heap) {
    const LARGE_PAGE: usize = 2 << 20;

    let blocks = heap.cells()[heap.blocks()].as_ptr_range();
    let (start, end) = ((blocks.start as usize).next_multiple_of(LARGE_PAGE), blocks.end as usize);
    let length = end.saturating_sub(start) / LARGE_PAGE * LARGE_PAGE;
    // SAFETY: the range lies within the heap, and this advice changes no contents. It may be refused.
    unsafe { libc::madvise(start as *mut libc::c_void, length, libc::MADV_HUGEPAGE) };
}

#[cfg(not(target_os = "linux"))]
pub(crate) fn ask_for_large_pages(_: &Heap) {}
