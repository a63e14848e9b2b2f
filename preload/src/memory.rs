//! Allocation that refuses where Rust's own would abort.

use std::ptr::{self, NonNull};
use std::slice;

use crate::refusal::{Refusal, Result, require};

const HUGE_PAGE: usize = 2 << 20;

pub fn zeros<T: Clone + Default>(len: usize) -> Result<Vec<T>> {
    let mut vector = Vec::new();
    vector.try_reserve_exact(len)?;
    vector.resize(len, T::default());
    Ok(vector)
}

pub fn boxed<T>(value: T) -> Result<Box<[T; 1]>> {
    let mut vector = Vec::new();
    vector.try_reserve_exact(1)?;
    vector.push(value);
    vector.try_into().map_err(|_| Refusal)
}

/// Bytes mapped from the system, so that they neither fragment the host's heap nor linger in it.
pub struct Block(NonNull<[u8]>);

impl Default for Block {
    fn default() -> Self {
        Self(NonNull::slice_from_raw_parts(NonNull::dangling(), 0))
    }
}

impl Block {
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// At least `len` bytes, which hold anything.
    pub fn bytes(&mut self, len: usize) -> Result<&mut [u8]> {
        if len > self.len() {
            *self = Self::default();
            *self = Self::map(len)?;
        }
        // SAFETY: the mapping is this block's alone, and the system initialised it.
        Ok(unsafe { slice::from_raw_parts_mut(self.0.as_ptr().cast(), self.len()) })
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
