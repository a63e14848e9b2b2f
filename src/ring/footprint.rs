//! Adding up the memory that an algorithm takes.

use crate::base::FOR_SPEED;
use crate::base::pool::MAX_TASKS;
use crate::base::scratch::{CALL_BYTES, LINE, Scratch};
use crate::base::word::Word;
use crate::kernels::ntt::MIN_SIZE;
use crate::ring::{LEVELS, MAX_LEN, Ring};

/// Sixteen words are a whole number of lines, so rounding arrays up to lines costs nothing extra.
const MIN_UNIT: usize = 16;
/// For the call's state, for aligning the memory, and for one array of at most 64 words whatever the lengths.
const SLACK: usize = CALL_BYTES + LINE + 512;

/// A ring with a pool splits trees of at least this many points into tasks. Not tuned: a smaller tree takes about as
/// long as a few calls to an ordinary pool.
pub(crate) const SHARED_LEN: usize = 4096;
/// What that adds to any footprint: the subtrees' products, and the fixed part of each task's walk.
const SHARING: Footprint = Footprint::words(3).and(Footprint::fixed(MAX_TASKS * 512));

/// The memory in which an algorithm is fastest, in multiples of N, the least power of two that holds a problem's length.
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
        let unit = unit(len);
        let term_bytes = term_bytes(unit * self.reach).max(size_of::<W>());
        let per_unit = self.words * size_of::<W>() + self.spectra * term_bytes;
        per_unit.saturating_mul(unit).saturating_add(self.fixed * size_of::<W>() + SLACK)
    }
}

impl<W: Word> Ring<'_, W> {
    /// The bytes of `footprint` for a problem of length `len`.
    #[cfg_attr(not(zpx_small), inline(always))]
    pub(crate) fn bytes_for(&self, footprint: Footprint, len: usize) -> usize {
        if FOR_SPEED && len <= MIN_UNIT {
            // The same answer, but nearly a constant.
            return footprint.bytes::<W>(0, |reach| self.term_bytes(reach));
        }
        let bytes = footprint.bytes::<W>(len, |reach| self.term_bytes(reach));
        if len >= SHARED_LEN && self.workers().is_some() { Self::with_sharing(bytes, len) } else { bytes }
    }

    #[inline(never)]
    fn with_sharing(bytes: usize, len: usize) -> usize {
        bytes.saturating_add(SHARING.bytes::<W>(len, |_| 0))
    }

    /// Of a spectrum that serves a size and a sum of `reach`, a power of two.
    #[inline(always)]
    pub(crate) fn term_bytes(&self, reach: usize) -> usize {
        self.term_bytes[(reach.trailing_zeros() as usize).min(LEVELS - 1)].into()
    }

    /// Of `count` spectra that hold `len` terms, or `usize::MAX` if the tables end before that.
    pub(crate) fn spectra_bytes(&self, count: usize, len: usize) -> usize {
        let size = len.max(MIN_SIZE).next_power_of_two();
        if size > self.limit.max_size {
            usize::MAX
        } else {
            (count * self.term_bytes(size)).saturating_mul(size)
        }
    }

    /// Whether the scratch and the tables allow a method with this footprint.
    #[inline]
    pub(crate) fn affords(&self, footprint: Footprint, len: usize, scratch: &Scratch<'_>) -> bool {
        !scratch.is_tight() || self.fits(footprint, len, scratch.room::<u8>())
    }

    #[inline(never)]
    pub(crate) fn fits(&self, footprint: Footprint, len: usize, bytes: usize) -> bool {
        let size = (unit(len) * footprint.reach).max(MIN_SIZE);
        size <= self.limit.max_size && self.bytes_for(footprint, len) <= bytes
    }

    /// The longest transform of which `count` spectra fit, or 0. Ample scratch has room for any that is asked for.
    #[inline]
    pub(crate) fn longest_transform(&self, count: usize, scratch: &Scratch<'_>) -> usize {
        if !scratch.is_tight() {
            return usize::MAX;
        }
        longest(self.limit.max_size, |size| {
            size >= MIN_SIZE && self.spectra_bytes(count, size) <= scratch.room::<u8>()
        })
    }

    /// The longest problem, up to `len`, on which a call with this footprint has ample scratch. A prepared object keeps
    /// spectra only that far.
    pub(crate) fn longest_ample(&self, footprint: Footprint, len: usize) -> usize {
        let is_ample = |len: usize| self.bytes_for(footprint, len) < self.limit.ample_below;
        if is_ample(len) {
            return len;
        }
        // Bit by bit from the top, since a pool makes footprints step between two powers of two.
        let bits = (0..usize::BITS - len.leading_zeros()).rev().map(|level| 1 << level);
        bits.fold(0, |found, bit| if is_ample(found | bit) { found | bit } else { found })
    }
}

/// The largest power of two up to `bound` that `fits`, or 0.
pub(crate) fn longest(bound: usize, fits: impl Fn(usize) -> bool) -> usize {
    let levels = bound.checked_ilog2().map_or(0, |level| level + 1);
    (0..levels).rev().map(|level| 1 << level).find(|&len| fits(len)).unwrap_or(0)
}

/// N for a problem of this length. No ring has a longer problem than the bound here.
#[inline(always)]
fn unit(len: usize) -> usize {
    len.clamp(MIN_UNIT, 4 * MAX_LEN).next_power_of_two()
}

/// log₂ of the unit N for a problem of this length.
pub(crate) const fn log2_ceil(len: usize) -> usize {
    if len <= MIN_UNIT { MIN_UNIT.ilog2() as usize } else { (len - 1).ilog2() as usize + 1 }
}

/// The least power of two whose square holds that unit.
pub(crate) const fn sqrt_ceil(len: usize) -> usize {
    1 << log2_ceil(len).div_ceil(2)
}
