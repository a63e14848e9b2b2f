//! The host's arrays, and allocation that refuses where Rust's own would abort.

use std::ptr::{self, NonNull};
use std::slice;

use super::interrupts::uninterrupted;
use super::refusal::{Refusal, Result, require};

/// The least size of a page.
pub const PAGE: usize = 4096;
const HUGE_PAGE: usize = 2 << 20;

/// An array that a function reads.
pub type In = *const u64;
/// An array that a function writes.
pub type Out = *mut u64;

/// A C array, which may be null if it is empty.
///
/// # Safety
/// `start` holds `len` entries, which nothing writes while the slice is in use.
pub unsafe fn array<'a, T>(start: *const T, len: usize) -> &'a [T] {
    // SAFETY: the caller's promise.
    if len == 0 { &[] } else { unsafe { slice::from_raw_parts(start, len) } }
}

/// A jump out of `malloc` would corrupt the heap, so this is called only under `uninterrupted`.
pub fn boxed<T>(value: T) -> Result<Box<[T; 1]>> {
    let mut vector = Vec::new();
    vector.try_reserve_exact(1)?;
    vector.push(value);
    vector.try_into().map_err(|_| Refusal)
}

/// # Safety
/// Any bytes are a value of the type, whose alignment is at most a word's.
pub unsafe trait Plain {}
// SAFETY: an integer.
unsafe impl Plain for u64 {}
// SAFETY: an integer.
unsafe impl Plain for usize {}

/// Bytes mapped from the system, so that they neither fragment the host's heap nor linger in it.
pub struct Block(NonNull<[u8]>);

impl Default for Block {
    fn default() -> Self {
        Self(NonNull::slice_from_raw_parts(NonNull::<u64>::dangling().cast(), 0))
    }
}

impl Block {
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// At least `len` bytes, which hold anything.
    pub fn bytes(&mut self, len: usize) -> Result<&mut [u8]> {
        if len > self.len() {
            self.release();
            uninterrupted(|| Self::map(len).map(|block| *self = block))?;
        }
        // SAFETY: the mapping is this block's alone, and the system initialised it.
        Ok(unsafe { slice::from_raw_parts_mut(self.0.as_ptr().cast(), self.len()) })
    }

    /// `len` words and then at least `bytes` bytes, which hold anything.
    pub fn words_and_bytes<T: Plain>(&mut self, len: usize, bytes: usize) -> Result<(&mut [T], &mut [u8])> {
        let word_bytes = len.saturating_mul(size_of::<T>());
        let (words, rest) = self.bytes(word_bytes.saturating_add(bytes))?.split_at_mut(word_bytes);
        // SAFETY: a block's start is aligned for words, and any bytes are a `T`.
        Ok((unsafe { slice::from_raw_parts_mut(words.as_mut_ptr().cast(), len) }, rest))
    }

    pub fn release(&mut self) {
        if self.len() > 0 {
            uninterrupted(|| *self = Self::default());
        }
    }

    fn map(len: usize) -> Result<Self> {
        // Rounding up spares a run of growing calls a new mapping each.
        let len = if len < HUGE_PAGE {
            len.next_power_of_two()
        } else {
            len.checked_next_multiple_of(HUGE_PAGE).ok_or(Refusal)?
        };
        let (access, kind) = (libc::PROT_READ | libc::PROT_WRITE, libc::MAP_PRIVATE | libc::MAP_ANONYMOUS);
        // SAFETY: a new anonymous mapping replaces nothing.
        let start = unsafe { libc::mmap(ptr::null_mut(), len, access, kind, -1, 0) };
        require(start != libc::MAP_FAILED)?;
        if len > HUGE_PAGE {
            // SAFETY: advice on the mapping just made. Huge pages spare a long call most of its page faults.
            unsafe { libc::madvise(start, len, libc::MADV_HUGEPAGE) };
        }
        Ok(Self(NonNull::slice_from_raw_parts(NonNull::new(start.cast()).ok_or(Refusal)?, len)))
    }
}

impl Drop for Block {
    fn drop(&mut self) {
        if self.len() > 0 {
            // SAFETY: `map` made exactly this mapping, and every borrow of it has ended.
            unsafe { libc::munmap(self.0.as_ptr().cast(), self.len()) };
        }
    }
}
