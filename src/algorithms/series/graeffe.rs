//! The levels of Kinoshita and Li's algorithm, which composition and reversion share.
//!
//! Both work on 1/Q with Q = 1 − y·b(x). Graeffe's step, Q(x)·Q(−x), halves the precision in x and doubles
//! the degree in y, so each of the log n levels has about n terms. A level holds R = (Q − 1)/y.

use crate::algorithms::product::{mul, window};
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::slices::clip;
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::ring::Ring;
use crate::ring::footprint::Footprint;

/// For the precision: the two halves of one level. They have 2N words, which can be four for each term.
pub(super) const LEVEL: Footprint = Footprint::words(2).if_scarce(Footprint::words(4));

/// The shape of a level: a row for each power of y, each a series in x of `width` terms.
#[derive(Clone, Copy)]
pub(super) struct Level {
    pub rows: usize,
    pub width: usize,
}

impl Level {
    /// The distance between rows of a half, which leaves room for the product of two.
    pub fn stride(self) -> usize {
        2 * self.next().width
    }

    /// The length of a half: at most the least power of two that holds the precision.
    pub fn len(self) -> usize {
        self.rows * self.stride()
    }

    pub fn next(self) -> Self {
        Self { rows: 2 * self.rows, width: self.width.div_ceil(2) }
    }

    /// Sets `halves` to the terms of even and of odd degree in x of `source`, whose rows are `stride` apart.
    pub fn split<W: Word>(self, halves: &mut [W], source: &[W], stride: usize) {
        halves[..2 * self.len()].fill(W::ZERO);
        for (parity, half) in halves.chunks_exact_mut(self.len()).take(2).enumerate() {
            for (row, source) in half.chunks_exact_mut(self.stride()).zip(source.chunks(stride)) {
                for (slot, &term) in row.iter_mut().zip(clip(source, parity, self.width).iter().step_by(2)) {
                    *slot = term;
                }
            }
        }
    }

    /// The even half and the odd half, without the padding of their last rows.
    pub fn halves<W>(self, halves: &[W]) -> [&[W]; 2] {
        let used = self.len() - self.stride() / 2;
        [&halves[..used], &halves[self.len()..][..used]]
    }

    /// The terms of the given parity in x of P(x)·Q(−x), as the next level's rows at this level's stride.
    pub fn multiply<W: Word>(
        self,
        ring: &Ring<'_, W>,
        out: &mut [W],
        p: &[W],
        parity: usize,
        r: &[W],
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        let p = self.halves(p);
        let [even, odd] = self.halves(r);
        let out = &mut out[..2 * self.len()];
        out[..self.stride()].fill(W::ZERO);
        mul(ring, &mut out[self.stride()..], p[parity], even, scratch)?;
        window(ring, &mut out[self.stride() + 1 - parity..], Mode::Subtract, p[1 - parity], odd, 0, scratch)?;
        ring.rows().merge(&mut out[..even.len()], Mode::Add, p[parity])
    }

    /// The next level's R, at this level's stride.
    pub fn graeffe<W: Word>(
        self,
        ring: &Ring<'_, W>,
        out: &mut [W],
        r: &[W],
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        self.multiply(ring, out, r, 0, r, scratch)?;
        let [even, _] = self.halves(r);
        ring.rows().merge(&mut out[..even.len()], Mode::Add, even)
    }
}
