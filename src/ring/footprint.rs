//! The memory that an algorithm takes: the least that it can run in, and the best, in which it is fastest.
//!
//! Each algorithm states its [`Footprint`] once, composed from its callees'. The size queries are made from it, and so is
//! every question to a `Room`.

use crate::base::FOR_SPEED;
use crate::base::pool::MAX_TASKS;
use crate::base::scratch::{CALL_BYTES, LINE, Supply};
use crate::base::word::Word;
use crate::ring::{LEVELS, MAX_LEN, Ring};

/// Every call has this many bytes beside the least of its footprint, for the arrays of a few words that it takes.
pub(super) const LEAST_BYTES: usize = 1024;

/// Sixteen words are a whole number of lines, so rounding arrays up to lines costs nothing extra.
const MIN_UNIT: usize = 16;
/// For the call's state, for aligning the memory, and for one array of at most 64 words whatever the lengths.
const SLACK: usize = CALL_BYTES + LINE + 512;

/// A ring with a pool splits trees of at least this many points into tasks. Not tuned: a smaller tree takes about as
/// long as a few calls to an ordinary pool.
pub(crate) const SHARED_LEN: usize = 4096;
/// What that adds to any footprint: the subtrees' products, and the fixed part of each task's walk.
const SHARING: Footprint = Footprint::words(3).and(Footprint::fixed(MAX_TASKS * 512));

const fn max(a: usize, b: usize) -> usize {
    if a > b { a } else { b }
}

/// Memory in proportion to a problem's length. The best is counted in multiples of N, the least power of two that holds
/// that length.
#[derive(Clone, Copy)]
pub(crate) struct Footprint {
    /// The words for each term that the algorithm cannot do without.
    least: usize,
    /// Arrays of N words.
    words: usize,
    /// Spectra of size N. Each could hold N words instead.
    spectra: usize,
    /// No plan's size or number of summands exceeds this times N.
    reach: usize,
    /// Words whatever the length, for rounding many short arrays up to lines.
    fixed: usize,
}

impl Footprint {
    pub const NOTHING: Self = Self { least: 0, words: 0, spectra: 0, reach: 1, fixed: 0 };

    /// Arrays of the problem's length, which the algorithm takes without asking.
    pub const fn words(words: usize) -> Self {
        Self { least: words, words, ..Self::NOTHING }
    }

    /// Spectra are never part of the least, since every product can be found without them.
    pub const fn spectra(spectra: usize) -> Self {
        Self { spectra, ..Self::NOTHING }
    }

    pub const fn fixed(fixed: usize) -> Self {
        Self { fixed, ..Self::NOTHING }
    }

    /// Both at once.
    pub const fn and(self, other: Self) -> Self {
        Self {
            least: self.least + other.least,
            words: self.words + other.words,
            spectra: self.spectra + other.spectra,
            reach: max(self.reach, other.reach),
            fixed: self.fixed + other.fixed,
        }
    }

    /// One after the other.
    pub const fn or(self, other: Self) -> Self {
        let spectra = max(self.spectra, other.spectra);
        Self {
            least: max(self.least, other.least),
            words: max(self.words + self.spectra, other.words + other.spectra) - spectra,
            spectra,
            reach: max(self.reach, other.reach),
            fixed: max(self.fixed, other.fixed),
        }
    }

    /// For an algorithm that makes do with the `fallback`'s memory where this is not at hand.
    pub const fn if_scarce(self, fallback: Self) -> Self {
        Self { least: fallback.least, ..self }
    }

    /// For an algorithm that is given only its least, and so runs in scarce scratch.
    pub const fn only_least(self) -> Self {
        // The fixed part is in words, so it is counted in the narrowest.
        Self::words(self.least).and(Self::fixed(LEAST_BYTES / size_of::<u32>()))
    }

    /// For memory that an algorithm takes only if it fits.
    pub const fn optional(self) -> Self {
        self.if_scarce(Self::NOTHING)
    }

    pub const fn times(self, count: usize) -> Self {
        Self { least: self.least * count, words: self.words * count, spectra: self.spectra * count, ..self }
    }

    /// The same for a problem twice as long.
    pub const fn doubled(self) -> Self {
        Self { reach: self.reach * 2, ..self.times(2) }
    }

    /// For plans whose coefficients sum this many times as many products, a power of two.
    pub const fn summing(self, count: usize) -> Self {
        Self { reach: self.reach * count, ..self }
    }

    /// The longest transform of a problem of this length.
    pub(super) fn longest_transform(self, len: usize) -> usize {
        unit(len) * self.reach
    }

    /// The best, given the bytes of a term of a spectrum of each size. `usize::MAX` on overflow.
    #[inline(always)]
    pub fn best_bytes<W>(self, len: usize, term_bytes: impl FnOnce(usize) -> usize) -> usize {
        let term_bytes = term_bytes(self.longest_transform(len)).max(size_of::<W>());
        let per_unit = self.words * size_of::<W>() + self.spectra * term_bytes;
        per_unit.saturating_mul(unit(len)).saturating_add(self.fixed * size_of::<W>() + SLACK)
    }

    /// The part of the least that grows with the length.
    #[inline(always)]
    pub(super) fn least_bytes<W>(self, len: usize) -> usize {
        len.saturating_mul(self.least * size_of::<W>())
    }
}

/// The memory of a prepared object, beside its header.
pub(crate) struct ObjectFootprint {
    /// With all its spectra, for a length.
    pub whole: fn(usize) -> Footprint,
    /// With none.
    pub plain: Footprint,
    /// The scratch of its calls. Where that is scarce, they could not use the spectra.
    pub calls: Footprint,
}

/// A footprint in bytes, for one ring and one length. An operation with several lengths adds these up.
#[derive(Clone, Copy)]
pub(crate) struct Size {
    pub best: usize,
    /// Without the `LEAST_BYTES` that every call has.
    pub least: usize,
}

impl Size {
    /// Of arrays that take `bytes` in all, for an algorithm that can do without them.
    pub fn optional(bytes: usize) -> Self {
        Self { best: bytes.saturating_add(SLACK), least: 0 }
    }

    /// Both at once.
    #[inline(always)]
    pub fn and(self, other: Self) -> Self {
        Self { best: self.best.saturating_add(other.best), least: self.least.saturating_add(other.least) }
    }

    /// One after the other.
    pub fn or(self, other: Self) -> Self {
        Self { best: self.best.max(other.best), least: self.least.max(other.least) }
    }
}

impl<W: Word> Ring<'_, W> {
    #[cfg_attr(not(zpx_small), inline(always))]
    pub(crate) fn size(&self, footprint: Footprint, len: usize) -> Size {
        Size { best: self.best_bytes(footprint, len), least: footprint.least_bytes::<W>(len) }
    }

    /// For a problem of one term more than `len`. The bytes that every call has hold that term's share of the least.
    pub(crate) fn size_with_one_more(&self, footprint: Footprint, len: usize) -> Size {
        Size {
            best: self.best_bytes(footprint, len.saturating_add(1)),
            least: footprint.least_bytes::<W>(len),
        }
    }

    #[cfg_attr(not(zpx_small), inline(always))]
    pub(super) fn best_bytes(&self, footprint: Footprint, len: usize) -> usize {
        if FOR_SPEED && len <= MIN_UNIT {
            // The same answer, but nearly a constant.
            return footprint.best_bytes::<W>(0, |reach| self.term_bytes(reach));
        }
        let bytes = footprint.best_bytes::<W>(len, |reach| self.term_bytes(reach));
        if len >= SHARED_LEN && self.workers().is_some() { Self::with_sharing(bytes, len) } else { bytes }
    }

    #[inline(never)]
    fn with_sharing(bytes: usize, len: usize) -> usize {
        bytes.saturating_add(SHARING.best_bytes::<W>(len, |_| 0))
    }

    /// Of a spectrum that serves a size and a sum of `reach`, a power of two.
    #[inline(always)]
    pub(super) fn term_bytes(&self, reach: usize) -> usize {
        self.term_bytes[(reach.trailing_zeros() as usize).min(LEVELS - 1)].into()
    }

    /// The longest problem, up to `len`, on which a call with this footprint has ample scratch. A prepared object keeps
    /// spectra only that far.
    #[cfg_attr(not(zpx_small), inline(always))]
    pub(crate) fn longest_ample(&self, footprint: Footprint, len: usize) -> usize {
        let is_ample = |len: usize| self.limit.supply(self.best_bytes(footprint, len)) == Supply::Ample;
        if is_ample(len) {
            return len;
        }
        // Bit by bit from the top, since a pool makes footprints step between two powers of two.
        let bits = (0..usize::BITS - len.leading_zeros()).rev().map(|level| 1 << level);
        bits.fold(0, |found, bit| if is_ample(found | bit) { found | bit } else { found })
    }
}

/// The largest power of two up to `bound` that `fits`, or 0.
#[inline]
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
