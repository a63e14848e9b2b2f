//! The one way to ask what fits in the scratch.
//!
//! Ample scratch holds the operation's whole footprint, so there the answer is yes and nothing is measured, unless the need is
//! [`Need::Uncounted`]. In scarce scratch a `choose` asks whether its route fits, and falls back on one that needs less. An
//! algorithm that keeps something optional first sets aside the least of what will follow, with [`Room::after`].

use super::Ring;
use super::footprint::{Footprint, longest};
use super::plan::Lone;
use crate::base::SMALLEST;
use crate::base::scratch::{LINE, Scratch, Supply};
use crate::base::word::Word;
use crate::kernels::ntt::MIN_SIZE;

/// Beside its least, an algorithm may take this many words whatever its lengths: the shortest blocks of a division, or rows that
/// are rounded up to a vector.
const FEW_WORDS: usize = 64;

/// An amount of memory.
#[derive(Clone, Copy)]
pub(crate) enum Need {
    /// Arrays with this many words in all.
    Words(usize),
    /// Spectra that each hold `len` terms. They never fit if the ring's tables end before that.
    Spectra {
        count: usize,
        len: usize,
    },
    /// What a lone product by transforms takes, and the tables for it.
    Lone(Lone),
    /// The best of a footprint for a length, and the tables for its transforms.
    Best(Footprint, usize),
    /// The least of a footprint for a length.
    Least(Footprint, usize),
    Bytes(usize),
    /// Bytes that no footprint counts, so that even ample scratch may lack them.
    Uncounted(usize),
}

/// What is left of a scratch, or would be.
#[derive(Clone, Copy)]
pub(crate) struct Room<'r, W: Word> {
    pub ring: &'r Ring<'r, W>,
    bytes: usize,
    supply: Supply,
}

impl<W: Word> Ring<'_, W> {
    #[inline(always)]
    pub(crate) fn room(&self, scratch: &Scratch<'_>) -> Room<'_, W> {
        Room { ring: self, bytes: scratch.bytes_left(), supply: scratch.supply() }
    }

    #[inline(never)]
    fn spectra_bytes(&self, count: usize, len: usize) -> usize {
        let size = len.max(MIN_SIZE).next_power_of_two();
        if size > self.limit.max_size {
            usize::MAX
        } else {
            (count * self.term_bytes(size)).saturating_mul(size)
        }
    }

    #[inline(never)]
    pub(crate) fn lone_bytes(&self, lone: Lone) -> usize {
        let size = lone.size();
        let may_be_complex = self.complex.is_some_and(|table| size <= table.size());
        lone.bytes(self.term_bytes(size), self.workers().is_none() && !self.is_extension() && !may_be_complex)
    }

    #[inline(never)]
    fn best_bytes_with_tables(&self, footprint: Footprint, len: usize) -> usize {
        let size = footprint.longest_transform(len).max(MIN_SIZE);
        if size > self.limit.max_size { usize::MAX } else { self.best_bytes(footprint, len) }
    }
}

impl<W: Word> Room<'_, W> {
    /// Whether all that a footprint counts is sure to fit.
    #[inline(always)]
    pub fn is_ample(self) -> bool {
        !SMALLEST && self.supply == Supply::Ample
    }

    #[inline(always)]
    pub fn fits(self, need: Need) -> bool {
        !SMALLEST && (self.is_sure_of(need) || self.measure(need) <= self.bytes)
    }

    /// What is left beside `need`: nothing, if that does not fit.
    #[inline(always)]
    pub fn after(self, need: Need) -> Self {
        if self.is_sure_of(need) {
            self
        } else {
            Self { bytes: self.bytes.saturating_sub(self.measure(need)), ..self }
        }
    }

    /// How many times `need` fits. `need` must be more than zero bytes.
    #[inline(always)]
    pub fn count(self, need: Need) -> usize {
        if self.is_sure_of(need) { usize::MAX } else { self.bytes / self.measure(need) }
    }

    /// Whether any product can go by a transform. Without one, the methods that gain only by fast products are slower than the
    /// quadratic ones.
    #[inline(always)]
    pub fn has_transforms(self) -> bool {
        self.fits(Need::Spectra { count: 2, len: MIN_SIZE })
    }

    /// The longest transform of which `count` spectra fit, or 0.
    #[inline(always)]
    pub fn longest_transform(self, count: usize) -> usize {
        if self.is_ample() {
            return usize::MAX;
        }
        longest(self.ring.limit.max_size, |len| len >= MIN_SIZE && self.fits(Need::Spectra { count, len }))
    }

    #[inline(always)]
    fn is_sure_of(self, need: Need) -> bool {
        self.is_ample() && !matches!(need, Need::Uncounted(_))
    }

    /// Words count as whole lines, so that a spectrum can follow them.
    #[inline(always)]
    fn measure(self, need: Need) -> usize {
        match need {
            Need::Words(len) => len.saturating_mul(size_of::<W>()).saturating_add(LINE - 1) & !(LINE - 1),
            Need::Spectra { count, len } => self.ring.spectra_bytes(count, len),
            Need::Lone(lone) if lone.size() > self.ring.limit.max_size => usize::MAX,
            Need::Lone(lone) => self.ring.lone_bytes(lone),
            Need::Best(footprint, len) => self.ring.best_bytes_with_tables(footprint, len),
            Need::Least(footprint, len) => {
                footprint.least_bytes::<W>(len).saturating_add(FEW_WORDS * size_of::<W>())
            }
            Need::Bytes(bytes) | Need::Uncounted(bytes) => bytes,
        }
    }
}
