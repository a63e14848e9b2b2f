//! Schoolbook products.

use super::Kernels;
#[cfg(zpx_vector)]
use super::dispatch::{try_512_bit_lanes, with_residues};
#[cfg(zpx_vector)]
use super::staged::{self, SPAN, TILE};
use crate::base::slices::clip;
use crate::base::word::Word;
use crate::kernels::Mode;
#[cfg(zpx_vector)]
use crate::simd::Lanes;

/// A product is scalar below this many multiplications. It is not tuned: staging the operands costs about as many
/// instructions on every vector backend.
#[cfg(zpx_vector)]
const FEW_PRODUCTS: usize = 32;

impl Kernels {
    /// Merges the coefficients of a·b from degree `start` into `out`. `b` is not empty, and best the shorter.
    #[inline]
    pub fn schoolbook<W: Word>(&self, out: &mut [W], mode: Mode, a: &[W], b: &[W], start: usize) {
        debug_assert!(self.are_residues(clip(a, start.saturating_sub(b.len()), start + out.len())));
        debug_assert!(self.are_residues(clip(b, (start + 1).saturating_sub(a.len()), start + out.len())));
        // One or two terms would leave most lanes idle.
        #[cfg(zpx_vector)]
        if out.len() > 2 && out.len() * b.len().min(a.len()) >= FEW_PRODUCTS && self.has_vectors() {
            return if a.len() <= SPAN + TILE && b.len() <= SPAN {
                self.convolve_once(out, mode, a, b, start)
            } else {
                self.convolve_by_tiles(out, mode, a, b, start)
            };
        }
        self.convolve_words(out, mode, a, b, start);
    }

    #[cfg(zpx_vector)]
    #[inline(never)]
    fn convolve_once<W: Word>(&self, out: &mut [W], mode: Mode, a: &[W], b: &[W], start: usize) {
        // Up to 40 terms, 16 lanes are faster than 8 only if the last vector is more than half full.
        let _fills_lanes =
            out.len() > 40 || out.len() > 8 && (self.narrow.is_none() || (out.len() - 1) % 16 >= 8);
        try_512_bit_lanes!(self, if out.len() * b.len() >= 256 && _fills_lanes, narrow: true, limbed: W::BITS == 64, |residues| {
            staged::schoolbook(residues, out, mode, a, b, start)
        });
        with_residues!(
            W,
            self,
            |residues| staged::schoolbook(residues, out, mode, a, b, start),
            else self.convolve_words(out, mode, a, b, start)
        );
    }

    #[cfg(zpx_vector)]
    #[inline(never)]
    fn convolve_by_tiles<W: Word>(&self, out: &mut [W], mode: Mode, a: &[W], b: &[W], start: usize) {
        for (out, degree) in out.chunks_mut(TILE).zip((start..).step_by(TILE)) {
            let first = (degree + 1).saturating_sub(a.len()).min(b.len() - 1);
            let end = degree + out.len();
            let mut mode = mode;
            for (b, lowest) in clip(b, first, end.max(first + 1)).chunks(SPAN).zip((first..).step_by(SPAN)) {
                // Terms of b past the tile's first degree reach only its later part.
                let (early, skipped) =
                    (lowest.saturating_sub(degree), (degree + 1).saturating_sub(lowest + b.len()));
                let a = clip(a, skipped, end - lowest);
                self.convolve_once(&mut out[early..], mode, a, b, degree + early - lowest - skipped);
                mode = mode.continued();
            }
        }
    }
}
