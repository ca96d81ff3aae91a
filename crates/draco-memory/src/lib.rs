//! Buffers that start empty and are lengthened with zeros. Nothing here is a promise to embedders.
//!
//! A *reserved* buffer takes all its addresses at once and so never moves, which native code needs.
//! Memory is *committed* to those addresses as it is lengthened. The difference matters on Windows,
//! which counts committed memory against the whole machine whether it is touched or not.

#![doc(hidden)]
#![expect(unsafe_code, reason = "asks the system for memory, and makes slices of it")]

mod reservation;

use std::fmt;
use std::ops::{Deref, DerefMut};
use std::ptr::NonNull;

use bytemuck::Zeroable;

use self::reservation::Reservation;

pub struct Buffer<T> {
    /// The first `len` items from here on are in `storage`, and have been given their zeros.
    start: NonNull<T>,
    len: usize,
    most: usize,
    storage: Storage<T>,
}

enum Storage<T> {
    Movable(Vec<T>),
    Reserved(Reservation),
}

// SAFETY: a buffer owns its items, as a vector does.
unsafe impl<T: Send> Send for Buffer<T> {}
// SAFETY: likewise.
unsafe impl<T: Sync> Sync for Buffer<T> {}

impl<T: Zeroable + Copy> Buffer<T> {
    /// Room for up to `most` items, which may move whenever they are lengthened.
    pub fn movable(most: usize) -> Self {
        Self { start: NonNull::dangling(), len: 0, most, storage: Storage::Movable(Vec::new()) }
    }

    /// Room for up to `most` items that never move; `None` if the system has no such addresses.
    pub fn reserved(most: usize) -> Option<Self> {
        const { assert!(align_of::<T>() <= 4096, "a reservation starts at a page") };
        let reservation = Reservation::new(most.checked_mul(size_of::<T>())?)?;
        let start = reservation.start().cast();
        Some(Self { start, len: 0, most, storage: Storage::Reserved(reservation) })
    }

    pub fn is_reserved(&self) -> bool {
        matches!(self.storage, Storage::Reserved(_))
    }

    /// Sees to it that there are `len` items. `None` if that is too many, or the system refuses.
    #[must_use]
    pub fn lengthen(&mut self, len: usize) -> Option<()> {
        if len > self.most {
            return None;
        }
        if len > self.len {
            match &mut self.storage {
                Storage::Reserved(reservation) => reservation.commit(len * size_of::<T>())?,
                Storage::Movable(items) => {
                    make_room(items, len, self.most)?;
                    items.resize(len, T::zeroed());
                    self.start = NonNull::new(items.as_mut_ptr()).expect("a vector is never null");
                }
            }
            self.len = len;
        }
        Some(())
    }

    /// The bytes that have been asked of the system.
    pub fn bytes(&self) -> usize {
        match &self.storage {
            Storage::Movable(items) => items.capacity() * size_of::<T>(),
            Storage::Reserved(reservation) => reservation.committed(),
        }
    }

    /// Where the items are. It makes no reference to them, so earlier pointers stay valid.
    pub fn as_mut_ptr(&mut self) -> *mut T {
        self.start.as_ptr()
    }

    /// Suggests large pages for the items from `first` on. Walking down a column of a matrix touches
    /// a new small page at every step, and looking those up costs more than the arithmetic does.
    pub fn ask_for_large_pages(&mut self, first: usize) {
        if let Storage::Reserved(reservation) = &mut self.storage {
            reservation.ask_for_large_pages(first.saturating_mul(size_of::<T>()));
        }
    }
}

/// Moving needs the old items and the new at once, and WebAssembly never gives memory back. So the
/// capacities are `most`, a quarter of it, a sixteenth and so on: all of them together come to a
/// third more than the last. Capacity that is not used yet is not touched.
fn make_room<T>(items: &mut Vec<T>, len: usize, most: usize) -> Option<()> {
    if len > items.capacity() {
        let steps = std::iter::successors(Some(most), |step| Some(step / 4));
        let step = steps.take_while(|&step| step >= len).last()?;
        let modest = step.min(len + len / 8);
        [step, modest]
            .into_iter()
            .find(|all| items.try_reserve_exact(all - items.len()).is_ok())?;
    }
    Some(())
}

impl<T> Deref for Buffer<T> {
    type Target = [T];

    #[inline]
    fn deref(&self) -> &[T] {
        // SAFETY: see `start`.
        unsafe { std::slice::from_raw_parts(self.start.as_ptr(), self.len) }
    }
}

impl<T> DerefMut for Buffer<T> {
    #[inline]
    fn deref_mut(&mut self) -> &mut [T] {
        // SAFETY: see `start`.
        unsafe { std::slice::from_raw_parts_mut(self.start.as_ptr(), self.len) }
    }
}

impl<T> fmt::Debug for Buffer<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Buffer").field("len", &self.len).finish_non_exhaustive()
    }
}

#[cfg(test)]
mod tests {
    use super::Buffer;

    #[test]
    fn a_reserved_buffer_stays_put_and_commits_only_what_is_used() {
        let mut buffer = Buffer::<u64>::reserved(1 << 27).unwrap();
        let start = buffer.as_mut_ptr();
        assert_eq!(buffer.bytes(), 0);
        for len in [1, 1000, 1 << 20, 3 << 20] {
            buffer.lengthen(len).unwrap();
            assert_eq!((buffer.len(), buffer[len - 1]), (len, 0));
            buffer[len - 1] = 7;
            assert!((8 * len..=8 * len + (2 << 20)).contains(&buffer.bytes()));
        }
        assert_eq!((buffer.as_mut_ptr(), buffer[999]), (start, 7));
    }

    #[test]
    fn no_buffer_passes_its_most() {
        for mut buffer in [Buffer::<u8>::movable(10), Buffer::reserved(10).unwrap()] {
            assert_eq!((buffer.lengthen(11), buffer.lengthen(10)), (None, Some(())));
            assert_eq!((buffer.lengthen(3), buffer.len()), (Some(()), 10));
        }
        assert!(Buffer::<u64>::reserved(usize::MAX / 8).is_none());
    }
}
