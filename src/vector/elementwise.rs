//! Operations on arrays entry by entry. An absent operand is the output itself, and a short one ends in zeros.

use super::residues::{Residues, Vector};
use super::{Kernels, Mode, map_words, with_residues};
use crate::ntt::prime::MAX_PRIMES;
use crate::simd::Lanes;
use crate::word::Word;

#[inline(always)]
fn operand<R: Residues, W: Word>(
    residues: R,
    words: Option<&[W]>,
    old: Vector<R>,
    offset: usize,
) -> Vector<R> {
    match words {
        Some(words) => residues.lanes().load_some(words.get(offset..).unwrap_or_default()),
        None => old,
    }
}

impl Kernels {
    /// Runs a plain loop where the compiler may vectorise it.
    #[inline(always)]
    pub fn vectorised<R>(&self, body: impl FnOnce() -> R) -> R {
        match self.native {
            Some(native) => native.run(body),
            None => body(),
        }
    }

    pub fn all_below<W: Word>(&self, words: &[W], bound: W) -> bool {
        self.vectorised(
            #[inline(always)]
            move || {
                words.iter().fold(W::ZERO, |any, &word| any | W::from(u32::from(word >= bound))) == W::ZERO
            },
        )
    }

    pub fn merge<W: Word>(&self, out: &mut [W], mode: Mode, a: Option<&[W]>) {
        with_residues!(W, self, |residues| {
            map_words(
                residues.lanes(),
                out,
                true,
                #[inline(always)]
                |old, offset| {
                    let kept = if mode.reads() { old } else { residues.lanes().zero() };
                    residues.merge(mode, kept, operand(residues, a, old, offset))
                },
            );
        });
    }

    pub fn scale<W: Word>(&self, data: &mut [W], factor: W) {
        with_residues!(W, self, |residues| {
            let factor = residues.factor(residues.lanes().splat_word(factor));
            map_words(
                residues.lanes(),
                data,
                true,
                #[inline(always)]
                |old, _| residues.scale(old, factor),
            );
        });
    }

    pub fn mul<W: Word>(&self, data: &mut [W], factors: Option<&[W]>) {
        with_residues!(W, self, |residues| {
            map_words(
                residues.lanes(),
                data,
                true,
                #[inline(always)]
                |old, offset| residues.mul(old, operand(residues, factors, old, offset)),
            );
        });
    }

    /// Merges Σ digits[i]·weights[i] into `out`. Digits in `u32` are below 2^30, and those in `u64` below 2^50.
    pub fn combine<W: Word, D: Word>(
        &self,
        out: &mut [W],
        mode: Mode,
        digits: &[&[D]],
        weights: &[u64; MAX_PRIMES],
    ) {
        if D::BITS == 32 {
            with_residues!(W, self, |residues| combine(residues, out, mode, digits, weights));
        } else {
            with_residues!(wide self, |residues| combine(residues, out, mode, digits, weights));
        }
    }
}

/// Four products of a digit and a residue fit any `Sum`.
#[inline(always)]
fn combine<R: Residues, W: Word, D: Word>(
    residues: R,
    out: &mut [W],
    mode: Mode,
    digits: &[&[D]],
    weights: &[u64; MAX_PRIMES],
) {
    let lanes = residues.lanes();
    let mut splats = [lanes.zero(); MAX_PRIMES];
    for (splat, &weight) in splats.iter_mut().zip(weights) {
        *splat = lanes.splat_word(weight);
    }
    map_words(
        lanes,
        out,
        mode.reads(),
        #[inline(always)]
        |old, offset| {
            let mut sum = residues.empty_sum();
            for (digits, &weight) in digits.iter().zip(&splats) {
                sum = residues.accumulate(sum, lanes.load_some(&digits[offset..]), weight);
            }
            residues.merge(mode, old, residues.finish(sum))
        },
    );
}
