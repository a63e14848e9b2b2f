//! The terms of a product that a call asks for.

use std::ops::Range;

use zpx::MAX_LEN;

use crate::flint::abi::Fmpz;
use crate::runtime::memory::array;

/// `len` terms of a·b from degree `start`. Neither operand is empty, and each of their terms reaches the window.
pub struct Window<'a> {
    pub a: &'a [Fmpz],
    pub b: &'a [Fmpz],
    pub start: usize,
    pub len: usize,
}

impl Window<'_> {
    /// `None` unless the product has terms of all these `degrees`, and there are some.
    ///
    /// # Safety
    /// Each array holds its length, unless that is past the limit, and stays unchanged while the window is in use.
    #[inline]
    pub unsafe fn new(
        (a, a_len): (*const Fmpz, usize),
        (b, b_len): (*const Fmpz, usize),
        degrees: Range<usize>,
    ) -> Option<Self> {
        let is_served = |len| (1..=MAX_LEN).contains(&len);
        if !is_served(a_len) || !is_served(b_len) || degrees.is_empty() || degrees.end >= a_len + b_len {
            return None;
        }
        // SAFETY: the caller's promise.
        let (a, b) = unsafe { (array(a, a_len.min(degrees.end)), array(b, b_len.min(degrees.end))) };
        let [a_skipped, b_skipped] = [b, a].map(|other| degrees.start.saturating_sub(other.len() - 1));
        let start = degrees.start - a_skipped - b_skipped;
        Some(Self { a: &a[a_skipped..], b: &b[b_skipped..], start, len: degrees.len() })
    }

    /// # Safety
    /// That of [`Self::new`].
    #[inline]
    pub unsafe fn whole(a: (*const Fmpz, usize), b: (*const Fmpz, usize)) -> Option<Self> {
        // SAFETY: the caller's promise.
        unsafe { Self::new(a, b, 0..a.1.wrapping_add(b.1).wrapping_sub(1)) }
    }

    #[inline]
    pub fn is_square(&self) -> bool {
        std::ptr::eq(self.a, self.b)
    }
}
