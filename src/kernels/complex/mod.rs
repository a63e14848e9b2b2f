//! Products modulo a small number by a complex transform in `f64`, which does the work of two primes at the cost of one.
//! Start with the bound here, then `layers` and `blocks`.
//!
//! Real butterflies split x^n − 1 into x^m + 1 for m = n/2, n/4, ..., 32, and x^32 − 1. A real polynomial modulo x^m + 1 is a
//! complex one modulo x^(m/2) − i, with its low half as the real parts. That is transformed down to leaves of 4 terms. So a
//! spectrum of n words holds x^32 − 1 first, and then each x^m + 1 from word m on. A negacyclic spectrum is the one
//! part x^n + 1. It has as many layers as a cyclic one, so the same bound holds.
//!
//! # The results are exact
//!
//! The argument is Percival's (Math. Comp. 72, 2003). With u = 2^−53, these are the relative errors of the steps:
//!
//! - A sum or a difference errs by u. The forward real butterflies are exact.
//! - A complex product with fused multiply-adds errs by 2u (Jeannerod, Kornerup, Louvet and Muller, Math. Comp. 86, 2017), and
//!   a twiddle by u: a test checks every one. So a radix-4 pass, with one product and two sums on each path, errs by 5u for
//!   two layers. The radix-2 pass errs by 4u, and a transform has at most one.
//! - With L = log₂(n/8) layers, real ones included, a transform therefore errs by (2.5L + 1.5)u. Each layer is √2 times a
//!   unitary map, so a forward transform has that error in its 2-norm. The inverse has it on each path from a leaf to a term.
//! - Each part of a leaf's product is a chain of 8 roundings, after a product by a twiddle: (8√2 + 3)u of the product of the two
//!   leaves' norms. The chain of 32 for x^32 − 1 takes the place of that and of two layers in each transform.
//! - Adding up k products of spectra errs by ku, and k ≤ 18 below.
//!
//! By Cauchy and Schwarz's inequality, the mean over the leaves of the products of their norms is at most ‖a‖·‖b‖. So each term
//! of a sum of products errs by at most (7.5L + 37)u·Σ‖a‖·‖b‖ to first order, and by less than (7.5L + 38)u·Σ‖a‖·‖b‖ in all.
//! [`max_summands`] keeps that within 1/2, so rounding gives the integer. No value is near overflow, and an underflow errs by
//! far less than the spare u.

mod blocks;
mod layers;
mod number;
mod twiddles;

use self::twiddles::Entry;
use crate::base::error::Result;
use crate::base::scratch::{Scratch, array_bytes};
use crate::base::word::Word;
use crate::kernels::{Mode, Wrap};
use crate::simd::Native;

/// Four leaves, or x^32 − 1, take this many words of a spectrum.
const BLOCK: usize = 32;
/// The shortest plan. The lower half of its spectrum must be a transform too.
const LEAST_SIZE: usize = 4 * BLOCK;
/// The longest plan. A test checks the twiddles up to this size.
pub(crate) const LARGEST_SIZE: usize = 1 << 20;
/// Limits a sum to 16 products that each count as a quarter of the size, or to two of any length. That is the k ≤ 18 above.
const MOST_SUMMANDS_PER_SIZE: usize = 4;

/// The most products that a coefficient may sum in a transform of `size`, where residues are at most `largest`.
///
/// Centred residues are at most H in magnitude. So a product whose shorter operand has t terms has ‖a‖·‖b‖ ≤ H²·√(size·t).
/// For two products with t terms together, the sum of those is at most H²·√(2·size·t). For more, each of which a plan counts
/// as at least size/4 terms, it is at most H²·2t.
pub(crate) fn max_summands(largest: u64, size: usize) -> usize {
    if !(LEAST_SIZE..=LARGEST_SIZE).contains(&size) {
        return 0;
    }
    let magnitude = largest.div_ceil(2);
    let weight = (1 << f64::MANTISSA_DIGITS) / doubled_error(size) / magnitude / magnitude;
    let summands = (weight / 2).min(weight.saturating_mul(weight) / (2 * size as u64));
    summands.min((MOST_SUMMANDS_PER_SIZE * size) as u64) as usize
}

/// Twice the bound on the relative error, in units of u.
pub(crate) fn doubled_error(size: usize) -> u64 {
    15 * u64::from(size.ilog2() - 3) + 76
}

/// One ring's twiddles, with the proof that the processor has `f64` lanes. A spectrum's length is a power of two, up to
/// [`Self::size`].
#[derive(Clone, Copy)]
pub(crate) struct Complex<'a> {
    native: Native,
    twiddles: &'a [Entry],
}

impl<'a> Complex<'a> {
    pub const fn bytes(size: usize) -> usize {
        array_bytes::<Entry>(size / BLOCK)
    }

    pub fn new(native: Native, size: usize, memory: &mut Scratch<'a>) -> Result<Self> {
        let words = memory.take::<u64>(size / BLOCK * size_of::<Entry>() / size_of::<u64>())?;
        let twiddles = words.as_chunks_mut().0;
        twiddles::fill(twiddles);
        Ok(Self { native, twiddles })
    }

    /// The longest transform.
    pub fn size(&self) -> usize {
        self.twiddles.len() * BLOCK
    }

    /// `poly` is no longer than `data`.
    pub fn forward<W: Word>(&self, data: &mut [u64], poly: &[W], modulus: u64, wrap: Wrap) {
        debug_assert!(data.len().is_power_of_two() && (LEAST_SIZE / 2..=self.size()).contains(&data.len()));
        debug_assert!(poly.len() <= data.len() && poly.iter().all(|term| term.widen() < modulus));
        layers::load(self.native.f64(), data, poly, modulus, wrap);
        layers::forward(self.native.f64(), self.twiddles, data, wrap);
    }

    /// From a spectrum to the coefficients, each multiplied by an eighth of the size.
    pub fn inverse(&self, data: &mut [u64], wrap: Wrap) {
        layers::inverse(self.native.f64(), self.twiddles, data, wrap);
    }

    /// Merges the coefficients that `inverse` gave for this `size` into `out`.
    pub fn write<W: Word>(&self, out: &mut [W], mode: Mode, data: &[u64], size: usize, modulus: u64) {
        layers::write(self.native.f64(), out, mode, data, size, modulus);
    }

    /// Sets `out` to the product of two spectra, or adds that to it. An absent operand is `out` itself.
    pub fn multiply(&self, out: &mut [u64], operands: [Option<&[u64]>; 2], accumulate: bool, wrap: Wrap) {
        blocks::multiply(self.native.f64(), self.twiddles, out, operands, accumulate, wrap);
    }

    /// Replaces `pair` by a 2 × 2 matrix times it.
    pub fn multiply_matrix(&self, pair: [&mut [u64]; 2], entries: [&[u64]; 4]) {
        blocks::multiply_matrix(self.native.f64(), self.twiddles, pair, entries);
    }
}
