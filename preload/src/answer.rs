//! zpx's result for a call, held until it is either handed to the caller or compared with FLINT's.

use std::{ptr, slice};

use crate::abi::{Out, Poly, array};
use crate::loader::Helpers;

pub trait Answer {
    /// What the C function returns.
    type Return;

    /// Writes the call's outputs.
    ///
    /// # Safety
    /// The call's arguments are still valid.
    unsafe fn deliver(self) -> Self::Return;

    /// Whether FLINT's outputs are this answer.
    ///
    /// # Safety
    /// FLINT has just served the same call.
    unsafe fn agrees(&self, returned: &Self::Return) -> bool;
}

/// One of the caller's output arrays.
pub struct Output {
    pub start: Out,
    pub len: usize,
    /// The result, unless it was written in place.
    pub staged: Option<Vec<u64>>,
}

impl Output {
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

    /// zpx's first `len` words and FLINT's.
    ///
    /// # Safety
    /// FLINT has written that many.
    pub unsafe fn both(&self, len: usize) -> (&[u64], &[u64]) {
        // SAFETY: the caller's promise.
        (self.staged.as_ref().map_or(&[], |words| &words[..len]), unsafe { array(self.start, len) })
    }
}

/// Arrays, and a returned value.
pub struct Arrays<const N: usize, R> {
    pub outputs: [Output; N],
    pub returned: R,
}

impl<const N: usize, R: PartialEq> Answer for Arrays<N, R> {
    type Return = R;

    unsafe fn deliver(self) -> R {
        for output in &self.outputs {
            if let Some(words) = &output.staged {
                // SAFETY: the caller's array holds as many words, and is not the staged copy.
                unsafe { ptr::copy_nonoverlapping(words.as_ptr(), output.start, words.len()) };
            }
        }
        self.returned
    }

    unsafe fn agrees(&self, returned: &R) -> bool {
        // SAFETY: FLINT writes these outputs in full.
        let mut pairs = self.outputs.iter().map(|output| unsafe { output.both(output.len) });
        *returned == self.returned && pairs.all(|(ours, theirs)| ours == theirs)
    }
}

/// The new value of an `nmod_poly_t`.
pub struct Polynomial {
    pub out: *mut Poly,
    /// They may end in zeros.
    pub terms: Vec<u64>,
    pub helpers: Helpers,
}

impl Answer for Polynomial {
    type Return = ();

    unsafe fn deliver(self) {
        // SAFETY: `out` is initialised, and FLINT makes room in it for all the terms.
        unsafe {
            (self.helpers.fit_length)(self.out, self.terms.len());
            ptr::copy_nonoverlapping(self.terms.as_ptr(), (*self.out).terms, self.terms.len());
            (*self.out).len = trimmed(&self.terms).len();
        }
    }

    unsafe fn agrees(&self, (): &()) -> bool {
        // SAFETY: FLINT has just set it.
        trimmed(&self.terms) == unsafe { (*self.out).as_slice() }
    }
}

pub fn trimmed(terms: &[u64]) -> &[u64] {
    &terms[..terms.iter().rposition(|&term| term != 0).map_or(0, |top| top + 1)]
}
