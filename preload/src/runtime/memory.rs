//! The host's arrays.

use std::slice;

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
