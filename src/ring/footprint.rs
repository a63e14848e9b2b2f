//! Adding up the memory that an algorithm takes.

use crate::base::pool::MAX_TASKS;
use crate::base::scratch::LINE;
use crate::base::shape::FOR_SPEED;
use crate::base::word::Word;
use crate::ring::{LEVELS, Ring};

/// Sixteen words are a whole number of lines, so rounding arrays up to lines costs nothing extra.
const MIN_UNIT: usize = 16;
/// For aligning the memory, and for one array of at most 64 words whatever the lengths.
const SLACK: usize = LINE + 512;

/// A ring with a pool splits trees of at least this many points into tasks. Not tuned: a smaller tree takes about as
/// long as a few calls to an ordinary pool.
pub(crate) const SHARED_LEN: usize = 4096;
/// What that adds to any footprint: the subtrees' products, and the fixed part of each task's walk.
const SHARING: Footprint = Footprint::words(3).and(Footprint::fixed(MAX_TASKS * 512));

/// Memory in multiples of N, the least power of two that holds a problem's length.
#[derive(Clone, Copy)]
pub(crate) struct Footprint {
    /// Arrays of N words.
    words: usize,
    /// Spectra of size N. Each could hold N words instead.
    spectra: usize,
    /// No plan's size or number of terms exceeds this times N.
    reach: usize,
    /// Words whatever the length, for rounding many short arrays up to lines.
    fixed: usize,
}

impl Footprint {
    pub const fn words(words: usize) -> Self {
        Self { words, spectra: 0, reach: 1, fixed: 0 }
    }

    pub const fn spectra(spectra: usize) -> Self {
        Self { spectra, ..Self::words(0) }
    }

    pub const fn fixed(fixed: usize) -> Self {
        Self { fixed, ..Self::words(0) }
    }

    /// Both at once.
    pub const fn and(self, other: Self) -> Self {
        let (words, spectra) = (self.words + other.words, self.spectra + other.spectra);
        Self { words, spectra, fixed: self.fixed + other.fixed, ..self.or(other) }
    }

    /// One after the other.
    pub const fn or(self, other: Self) -> Self {
        const fn max(a: usize, b: usize) -> usize {
            if a > b { a } else { b }
        }
        let spectra = max(self.spectra, other.spectra);
        let words = max(self.words + self.spectra, other.words + other.spectra) - spectra;
        Self { words, spectra, reach: max(self.reach, other.reach), fixed: max(self.fixed, other.fixed) }
    }

    pub const fn times(self, count: usize) -> Self {
        Self { words: self.words * count, spectra: self.spectra * count, ..self }
    }

    /// The same for a problem twice as long.
    pub const fn doubled(self) -> Self {
        Self { reach: self.reach * 2, ..self.times(2) }
    }

    /// In bytes, given the bytes per term of a spectrum that serves a demand. `usize::MAX` on overflow.
    #[inline(always)]
    pub fn bytes<W>(self, len: usize, term_bytes: impl FnOnce(usize) -> usize) -> usize {
        let unit = len.max(MIN_UNIT).next_power_of_two();
        let term_bytes = term_bytes(unit * self.reach).max(size_of::<W>());
        let per_unit = self.words * size_of::<W>() + self.spectra * term_bytes;
        per_unit.saturating_mul(unit).saturating_add(self.fixed * size_of::<W>() + SLACK)
    }
}

impl<W: Word> Ring<'_, W> {
    /// A size query's answer: `footprint` for a problem of length `len`, where every one of `lengths` is allowed.
    #[cfg_attr(not(zpx_small), inline(always))]
    pub(crate) fn bytes_for(&self, footprint: Footprint, lengths: &[usize], len: usize) -> usize {
        if lengths.iter().any(|&length| length > self.max_len) {
            return usize::MAX;
        }
        let term_bytes =
            |reach: usize| self.term_bytes[(reach.trailing_zeros() as usize).min(LEVELS - 1)].into();
        if FOR_SPEED && len <= MIN_UNIT {
            // The same answer, but nearly a constant.
            return footprint.bytes::<W>(0, term_bytes);
        }
        let bytes = footprint.bytes::<W>(len, term_bytes);
        if len >= SHARED_LEN && self.workers().is_some() { Self::with_sharing(bytes, len) } else { bytes }
    }

    #[inline(never)]
    fn with_sharing(bytes: usize, len: usize) -> usize {
        bytes.saturating_add(SHARING.bytes::<W>(len, |_| 0))
    }

    /// A query's answer for [`Self::enter`], which checks the lengths itself: short ones share the answer for zeros.
    #[inline(always)]
    pub(crate) fn needed(
        &self,
        query: fn(&Self, usize, usize) -> usize,
        first: usize,
        second: usize,
    ) -> usize {
        if FOR_SPEED && first.max(second) <= MIN_UNIT / 2 {
            query(self, 0, 0)
        } else {
            query(self, first, second)
        }
    }
}

/// log₂ of the unit N for a problem of this length.
pub(crate) const fn log2_ceil(len: usize) -> usize {
    if len <= MIN_UNIT { MIN_UNIT.ilog2() as usize } else { (len - 1).ilog2() as usize + 1 }
}

/// The least power of two whose square holds that unit.
pub(crate) const fn sqrt_ceil(len: usize) -> usize {
    1 << log2_ceil(len).div_ceil(2)
}
