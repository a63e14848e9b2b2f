//! How a long quotient is cut into blocks, and how each block is found: the second half of `choose`.

use crate::algorithms::binary;
use crate::algorithms::series::inverse::small_excess;
use crate::base::shape::Support;
use crate::base::word::Word;
use crate::ring::Ring;
use crate::ring::footprint::longest;
use crate::ring::room::{Need, Room};

/// The longest block of schoolbook division. It is not tuned: the fixed part of `DIVIDE` holds four such arrays.
pub(super) const SCHOOLBOOK_BLOCK: usize = 32;
/// The shortest blocks that are worth a reciprocal.
const LEAST_BLOCK: usize = 8;
/// What those take: the reciprocal, the digits, and a copy of each.
pub(super) const LEAST_BLOCKS: Need = Need::Words(4 * LEAST_BLOCK);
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
    Sparse(Support),
    Schoolbook,
    /// Against the kept spectra of the reciprocal, and of the divisor modulo x^size − 1.
    Spectra,
    /// The same two products without spectra, where those do not fit or products are packed.
    Windows,
}

impl Blocks {
    /// For one quotient of `len` terms.
    #[inline(never)]
    pub(super) fn for_one_quotient<W: Word>(room: Room<'_, W>, len: usize, divisor: &[W]) -> Self {
        let ring = room.ring;
        let degree = divisor.len() - 1;
        // The terms of the products for the quotient, for the remainder, and for a reciprocal as long as a block.
        let transformed = 2 * len + degree + len.min(degree);
        let best = if let Some(sparse) = Self::sparse(divisor) {
            sparse
        } else if ring.prefers_schoolbook(len, degree, transformed) || !room.has_transforms() {
            // A reciprocal of k terms costs k² products, so a short quotient is cut into about four blocks.
            Self { len: len.min(SCHOOLBOOK_BLOCK).min(len / 4 + 4), step: Step::Schoolbook }
        } else {
            // With two blocks the reciprocal is half as long. A block has at most a quarter of the dividend's length, rounded
            // up to a power of two, so that its spectra fit `DIVREM`.
            let longest = degree.next_power_of_two().min((len + degree).next_power_of_two() / 4);
            let len = len - small_excess(len);
            let count = if ONE_BLOCK_RATIO * len <= degree { 1 } else { len.div_ceil(longest).max(2) };
            Self {
                len: len.div_ceil(count),
                step: if ring.has_plans() { Step::Spectra } else { Step::Windows },
            }
        };
        if best.step_fits(best.after_preparing(room, degree), degree) { best } else { best.shortened(room) }
    }

    /// What a divider should prepare for many quotients. Its reciprocal is not yet taken from `room`.
    pub(super) fn for_many_quotients<W: Word>(room: Room<'_, W>, divisor: &[W]) -> Self {
        let degree = divisor.len() - 1;
        let whole = Self { len: degree, step: Step::Spectra };
        if let Some(sparse) = Self::sparse(divisor) {
            sparse
        } else if room.ring.prefers_schoolbook(degree, degree, 3 * degree) {
            Self { len: divisor.len().clamp(LEAST_BLOCK, SCHOOLBOOK_BLOCK), step: Step::Schoolbook }
        } else if room.ring.has_plans()
            && !binary::suits(room.ring, divisor.len())
            && whole.step_fits(whole.after_preparing(room, degree), degree)
        {
            whole
        } else {
            Self { step: Step::Windows, ..whole }
        }
    }

    /// These prepared blocks, as far as one call's scratch allows.
    pub(super) fn for_prepared_quotient<W: Word>(self, room: Room<'_, W>, degree: usize) -> Self {
        if self.step_fits(room, degree) { self } else { self.shortened(room) }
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
        let support = (degree >= SCHOOLBOOK_BLOCK).then(|| Support::of(divisor))??;
        let gap = degree - support.iter().nth_back(1).unwrap_or(0);
        (gap >= (degree / SPARSE_SHARE).max(SCHOOLBOOK_BLOCK / 2))
            .then_some(Self { len: gap, step: Step::Sparse(support) })
    }

    /// What the reciprocal and the two kept spectra leave.
    fn after_preparing<W: Word>(self, room: Room<'_, W>, degree: usize) -> Room<'_, W> {
        let room = room.after(Need::Words(self.len));
        let Step::Spectra = self.step else { return room };
        room.after(Need::Spectra { count: 1, len: 2 * self.len - 1 })
            .after(Need::Spectra { count: 1, len: degree })
    }

    /// A step takes its digits, and a copy of them or a spectrum.
    fn step_fits<W: Word>(self, room: Room<'_, W>, degree: usize) -> bool {
        match self.step {
            Step::Spectra => room
                .after(Need::Words(self.len))
                .fits(Need::Spectra { count: 1, len: degree.max(2 * self.len - 1) }),
            Step::Windows => room.fits(Need::Words(BLOCK_SHARE * self.len)),
            Step::Sparse(_) | Step::Schoolbook => room.fits(Need::Words(2 * self.len)),
        }
    }

    /// The longest blocks that fit, with no spectra kept.
    fn shortened<W: Word>(self, room: Room<'_, W>) -> Self {
        let by_schoolbook = longest(SCHOOLBOOK_BLOCK, |len| room.fits(Need::Words(BLOCK_SHARE * len)));
        let len = room.longest_transform(BLOCK_SHARE).max(by_schoolbook).max(LEAST_BLOCK).min(self.len);
        Self { len, step: if let Step::Spectra = self.step { Step::Windows } else { self.step } }
    }
}
