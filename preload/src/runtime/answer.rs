//! zpx's result for a call, held until it is either handed to the caller or compared with the host's.

use std::{ptr, slice};

use super::memory::{Out, array};

/// An answer owns no memory, since the host may jump past it.
pub trait Answer {
    /// What the C function returns.
    type Return;

    /// Writes the call's outputs.
    ///
    /// # Safety
    /// The call's arguments are still valid.
    unsafe fn deliver(&self) -> Self::Return;

    /// Whether the host's outputs are this answer.
    ///
    /// # Safety
    /// The host has just served the same call.
    unsafe fn agrees(&self, returned: &Self::Return) -> bool;
}

/// One of the caller's output arrays.
pub struct Output<'a> {
    pub start: Out,
    pub len: usize,
    /// The result, unless it was written in place.
    pub staged: Option<&'a mut [u64]>,
}

impl Output<'_> {
    /// Where the result is to be written.
    ///
    /// # Safety
    /// An output that is not staged is valid, not empty, and overlaps nothing else in use.
    pub unsafe fn words(&mut self) -> &mut [u64] {
        match &mut self.staged {
            Some(words) => words,
            // SAFETY: the caller's promise. The array may be fresh from `malloc`, so the block, which Rust must assume
            // to write it, stands for giving each word the value that the machine holds there.
            None => unsafe {
                std::arch::asm!("/* {} */", in(reg) self.start, options(nostack, preserves_flags));
                slice::from_raw_parts_mut(self.start, self.len)
            },
        }
    }

    /// zpx's first `len` words and the host's.
    ///
    /// # Safety
    /// The host has written that many.
    pub unsafe fn both(&self, len: usize) -> (&[u64], &[u64]) {
        // SAFETY: the caller's promise.
        (self.staged.as_ref().map_or(&[], |words| &words[..len]), unsafe { array(self.start, len) })
    }
}

/// Arrays, and a returned value.
pub struct Arrays<'a, const N: usize, R> {
    pub outputs: [Output<'a>; N],
    pub returned: R,
}

impl<const N: usize, R: Copy + PartialEq> Answer for Arrays<'_, N, R> {
    type Return = R;

    unsafe fn deliver(&self) -> R {
        for output in &self.outputs {
            if let Some(words) = &output.staged {
                // SAFETY: the caller's array holds as many words, and is not the staged copy.
                unsafe { ptr::copy_nonoverlapping(words.as_ptr(), output.start, words.len()) };
            }
        }
        self.returned
    }

    unsafe fn agrees(&self, returned: &R) -> bool {
        // SAFETY: the host writes these outputs in full.
        let mut pairs = self.outputs.iter().map(|output| unsafe { output.both(output.len) });
        *returned == self.returned && pairs.all(|(ours, theirs)| ours == theirs)
    }
}

pub fn trimmed(terms: &[u64]) -> &[u64] {
    &terms[..terms.iter().rposition(|&term| term != 0).map_or(0, |top| top + 1)]
}

/// Whether the top term is not zero. Where a result's length follows from an operand's, the hosts assume that.
pub fn is_normalised(terms: &[u64]) -> bool {
    terms.last().is_some_and(|&top| top != 0)
}
