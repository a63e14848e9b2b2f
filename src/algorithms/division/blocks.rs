//! How a long quotient is cut into blocks, and how each block is found: the second half of `choose`.

use crate::algorithms::series::inverse::small_excess;
use crate::base::scratch::with_padding;
use crate::base::shape::Terms;
use crate::base::word::Word;
use crate::ring::Ring;
use crate::ring::footprint::longest;

/// The longest block of schoolbook division. It is not tuned: the fixed part of `PREPARE` holds four such arrays.
pub(super) const SCHOOLBOOK_BLOCK: usize = 32;
/// The blocks in the least scratch.
const LEAST_BLOCK: usize = 8;
/// Each block moves the whole running remainder, so sparse blocks must be at least this fraction of it.
const SPARSE_SHARE: usize = 16;
/// A quotient this many times shorter than the divisor is one block.
const ONE_BLOCK_RATIO: usize = 3;
/// Where spectra cannot be kept, a block is this fraction of the scratch, and its products take the rest.
const BLOCK_SHARE: usize = 8;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Blocks {
    pub len: usize,
    pub step: Step,
}

/// How a block of the quotient, and its product with the divisor, are found.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Step {
    /// The divisor has these few terms, and none within a block of its leading one.
    Sparse(Terms),
    Schoolbook,
    /// Against the kept spectra of the reciprocal, and of the divisor modulo x^size − 1.
    Spectra,
    /// By `window`, where those do not fit.
    Windows,
}

impl Blocks {
    /// For one quotient of `len` terms.
    #[inline(never)]
    pub(super) fn for_one_quotient<W: Word>(
        ring: &Ring<'_, W>,
        len: usize,
        divisor: &[W],
        spare_words: usize,
    ) -> Self {
        let degree = divisor.len() - 1;
        let best = if let Some(sparse) = Self::sparse(divisor) {
            sparse
        } else if ring.prefers_schoolbook(len, degree, 3 * len + degree) {
            // The reciprocal costs a block's square, so a short quotient takes about four.
            Self { len: len.min(SCHOOLBOOK_BLOCK).min(len / 4 + 4), step: Step::Schoolbook }
        } else {
            // Two blocks halve the reciprocal. A quarter of the dividend's power of two bounds the memory.
            let longest = degree.next_power_of_two().min((len + degree).next_power_of_two() / 4);
            let len = len - small_excess(len);
            let count = if ONE_BLOCK_RATIO * len <= degree { 1 } else { len.div_ceil(longest).max(2) };
            Self { len: len.div_ceil(count), step: Step::Spectra }
        };
        let kept = best.len.saturating_add(best.spectra_words(ring, degree));
        best.within(ring, kept.saturating_add(best.working_words(ring, degree)), spare_words)
    }

    /// What a divider should prepare for many quotients, if it may keep spectra of this many words.
    pub(super) fn for_many_quotients<W: Word>(ring: &Ring<'_, W>, divisor: &[W], spare_words: usize) -> Self {
        let degree = divisor.len() - 1;
        let whole = Self { len: degree, step: Step::Spectra };
        if let Some(sparse) = Self::sparse(divisor) {
            sparse
        } else if ring.prefers_schoolbook(degree, degree, 3 * degree) {
            Self { len: divisor.len().clamp(LEAST_BLOCK, SCHOOLBOOK_BLOCK), step: Step::Schoolbook }
        } else if whole.spectra_words(ring, degree).saturating_add(whole.working_words(ring, degree))
            <= spare_words
        {
            whole
        } else {
            Self { step: Step::Windows, ..whole }
        }
    }

    /// These prepared blocks, as far as one call's scratch allows.
    pub(super) fn for_prepared_quotient<W: Word>(
        self,
        ring: &Ring<'_, W>,
        degree: usize,
        spare_words: usize,
    ) -> Self {
        self.within(ring, self.working_words(ring, degree), spare_words)
    }

    pub(super) fn reciprocal_len(self) -> usize {
        if let Step::Sparse(_) = self.step { 0 } else { self.len }
    }

    /// The step for a top block of only `count` terms, which may not repay the transforms.
    pub(super) fn step_for<W: Word>(self, ring: &Ring<'_, W>, count: usize, degree: usize) -> Step {
        match self.step {
            Step::Spectra if count <= SCHOOLBOOK_BLOCK && ring.prefers_schoolbook(count, degree, degree) => {
                Step::Schoolbook
            }
            step => step,
        }
    }

    fn sparse<W: Word>(divisor: &[W]) -> Option<Self> {
        let degree = divisor.len() - 1;
        let terms = (degree >= SCHOOLBOOK_BLOCK).then(|| Terms::of(divisor))??;
        let gap = degree - terms.iter().nth_back(1).unwrap_or(0);
        (gap >= (degree / SPARSE_SHARE).max(SCHOOLBOOK_BLOCK / 2))
            .then_some(Self { len: gap, step: Step::Sparse(terms) })
    }

    /// The words of the two kept spectra.
    fn spectra_words<W: Word>(self, ring: &Ring<'_, W>, degree: usize) -> usize {
        let Step::Spectra = self.step else { return 0 };
        ring.spectra_bytes(1, 2 * self.len - 1).saturating_add(ring.spectra_bytes(1, degree)) / size_of::<W>()
    }

    /// The words that a step takes: its digits, and a copy of them or a spectrum.
    fn working_words<W: Word>(self, ring: &Ring<'_, W>, degree: usize) -> usize {
        match self.step {
            Step::Spectra => self.len + ring.spectra_bytes(1, degree.max(2 * self.len - 1)) / size_of::<W>(),
            Step::Windows => BLOCK_SHARE * self.len,
            Step::Sparse(_) | Step::Schoolbook => 2 * self.len,
        }
    }

    /// These blocks if the `words` that they take fit, and else shorter ones with no spectra.
    fn within<W: Word>(self, ring: &Ring<'_, W>, words: usize, spare_words: usize) -> Self {
        if with_padding(words) <= spare_words {
            return self;
        }
        let term_words = |len: usize| (ring.term_bytes(len) / size_of::<W>()).max(1);
        let fits = |len: usize| BLOCK_SHARE * len * term_words(len) <= spare_words;
        let len = longest(ring.limit.max_size.max(SCHOOLBOOK_BLOCK), fits).max(LEAST_BLOCK).min(self.len);
        Self { len, step: if let Step::Spectra = self.step { Step::Windows } else { self.step } }
    }
}
