//! Quadratic algorithms on a few points, with the points or the coefficients across the lanes.

use super::residues::{Element, Residues, Vector};
use super::{Kernels, with_residues};
use crate::simd::{Lanes, MAX_LANES};
use crate::word::Word;

/// The most points that `expand_roots` and `power_sums` take.
pub(crate) const MAX_LEAF: usize = 32;
/// Independent vectors in flight, to hide the latency of a product.
const CHAINS: usize = 4;

#[inline(always)]
fn load_chains<R: Residues, W: Word>(residues: R, words: &[W]) -> [Vector<R>; CHAINS] {
    let mut vectors = [residues.lanes().zero(); CHAINS];
    for (chain, vector) in vectors.iter_mut().enumerate() {
        *vector = residues.lanes().load_some(words.get(chain * R::LANES..).unwrap_or_default());
    }
    vectors
}

#[inline(always)]
fn load_factors<R: Residues, W: Word>(residues: R, words: &[W]) -> [R::Factor; CHAINS] {
    let [a, b, c, d] = load_chains(residues, words);
    [residues.factor(a), residues.factor(b), residues.factor(c), residues.factor(d)]
}

#[inline(always)]
fn store_chains<R: Residues, W: Word>(residues: R, words: &mut [W], vectors: [Vector<R>; CHAINS]) {
    for (slot, vector) in words.chunks_mut(R::LANES).zip(vectors) {
        residues.lanes().store_some(slot, vector);
    }
}

impl Kernels {
    /// Horner's rule at each point.
    pub fn horner<W: Word>(&self, values: &mut [W], f: &[W], points: &[W]) {
        with_residues!(W, self, |residues| horner(residues, values, f, points));
    }

    /// Reduces f modulo x^len − c, where `len` is the return value and `power(len)` gives c.
    pub fn fold_at<W: Word>(
        &self,
        out: &mut [W; CHAINS * MAX_LANES],
        f: &[W],
        power: impl Fn(usize) -> W,
    ) -> usize {
        with_residues!(W, self, |residues| fold_at(residues, out, f, power))
    }

    /// The product of all x − point. `out` has one entry more than `points`.
    pub fn expand_roots<W: Word>(&self, out: &mut [W], points: &[W]) {
        with_residues!(W, self, |residues| expand_roots(residues, out, points));
    }

    /// Replaces `data` by the sums of data[i]·points[i]^j, with j descending to 0.
    pub fn power_sums<W: Word>(&self, data: &mut [W], points: &[W]) {
        let modulus = self.wide.modulus;
        with_residues!(W, self, |residues| {
            let mut sums = [residues.lanes().zero(); MAX_LEAF];
            power_sums(residues, &mut sums[..points.len()], data, points);
            for (slot, &sum) in data.iter_mut().rev().zip(&sums) {
                let mut words = [0u64; MAX_LANES];
                residues.lanes().store_words(&mut words, sum);
                let total: u128 = words.into_iter().map(u128::from).sum();
                *slot = W::truncate(modulus.divide((total >> 64) as u64, total as u64).1);
            }
        });
    }
}

#[inline(always)]
fn horner<R: Residues, W: Word>(residues: R, values: &mut [W], f: &[W], points: &[W]) {
    for (values, points) in values.chunks_mut(CHAINS * R::LANES).zip(points.chunks(CHAINS * R::LANES)) {
        let points = load_factors(residues, points);
        let mut sums = [residues.lanes().zero(); CHAINS];
        for &coefficient in f.iter().rev() {
            let coefficient = residues.lanes().splat_word(coefficient);
            for (sum, &point) in sums.iter_mut().zip(&points) {
                *sum = residues.add(residues.scale(*sum, point), coefficient);
            }
        }
        store_chains(residues, values, sums);
    }
}

#[inline(always)]
fn fold_at<R: Residues, W: Word>(residues: R, out: &mut [W], f: &[W], power: impl Fn(usize) -> W) -> usize {
    let len = CHAINS * R::LANES;
    let factor = residues.factor(residues.lanes().splat_word(power(len)));
    let mut sums = [residues.lanes().zero(); CHAINS];
    for row in f.chunks(len).rev() {
        for (sum, &vector) in sums.iter_mut().zip(&load_chains(residues, row)) {
            *sum = residues.add(residues.scale(*sum, factor), vector);
        }
    }
    store_chains(residues, out, sums);
    len
}

/// Works with the highest coefficient first, so that the terms stay in place.
#[inline(always)]
fn expand_roots<R: Residues, W: Word>(residues: R, out: &mut [W], points: &[W]) {
    let lanes = residues.lanes();
    let mut product = [Element::<R>::default(); 1 + MAX_LEAF];
    product[0] = R::Lanes::element(1);
    for (degree, &point) in points.iter().enumerate() {
        let point = residues.factor(lanes.splat_word(point));
        for index in (0..=degree / R::LANES).rev() {
            let window = &mut product[index * R::LANES..][..R::LANES + 1];
            let next = residues.sub(lanes.load(&window[1..]), residues.scale(lanes.load(window), point));
            lanes.store(&mut window[1..], next);
        }
    }
    out[0] = W::ONE;
    for (slot, from) in out[1..].chunks_mut(R::LANES).zip(product[1..].chunks_exact(R::LANES)) {
        lanes.store_some(slot, lanes.load(from));
    }
    out.reverse();
}

/// The lanes of entry j add up to the j-th power sum.
#[inline(always)]
fn power_sums<R: Residues, W: Word>(residues: R, sums: &mut [Vector<R>], weights: &[W], points: &[W]) {
    for (weights, points) in weights.chunks(CHAINS * R::LANES).zip(points.chunks(CHAINS * R::LANES)) {
        let (mut terms, points) = (load_chains(residues, weights), load_factors(residues, points));
        for sum in sums.iter_mut() {
            for (term, &point) in terms.iter_mut().zip(&points) {
                *sum = residues.add(*sum, *term);
                *term = residues.scale(*term, point);
            }
        }
    }
}
