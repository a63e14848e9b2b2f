//! Quadratic algorithms on a few points, with the points or the coefficients across the lanes.

use super::ROW_LANES;
use super::arithmetic::{Element, Range, Reduced, Residues, Vector};
use super::dispatch::try_512_bit_lanes;
use super::{Arithmetic, Kernels, with_residues};
use crate::base::word::Word;
use crate::base::{FOR_SPEED, SMALLEST};
use crate::simd::Lanes;

/// The most points that `expand_roots` and `power_sums` take.
pub(crate) const MAX_LEAF: usize = 32;
/// The most terms that `shift_variable` takes.
const MAX_SHIFTED: usize = if FOR_SPEED { 512 } else { 2 * MAX_LEAF };
/// Up to this many terms, a scalar shift takes less time than setting up the lanes.
const FEW_SHIFTED: usize = 12;
/// Independent vectors in flight, to hide the latency of a product. A small processor has registers for fewer.
const CHAINS: usize = if FOR_SPEED { 4 } else { 2 };

/// What a walk up a subtree finds.
#[cfg_attr(not(zpx_vector = "avx2"), expect(dead_code))]
pub(crate) enum Ascent<'a, W> {
    /// From the points to the product of all x − point, without its leading 1. The levels are kept in the second slice, if any.
    Product(&'a [W], Option<&'a mut [W]>),
    /// From the numerator over each x − point to the numerator of those fractions' sum. The slice has the kept levels.
    Fractions(&'a [W]),
}

/// Only 512-bit lanes take a subtree in one kernel.
#[cfg(not(zpx_vector = "avx2"))]
impl Kernels {
    pub fn subtree_words(&self, _points: usize) -> Option<usize> {
        None
    }

    pub fn ascend_subtree<W>(&self, _: &mut [W], _: Ascent<'_, W>) {
        unreachable!("only 512-bit lanes have subtrees")
    }

    pub fn descend_subtree<W>(&self, _: &mut [W], _: &[W]) {
        unreachable!("only 512-bit lanes have subtrees")
    }
}

#[inline(always)]
fn load_chains<R: Residues, W: Word>(residues: R, words: &[W]) -> [Vector<R>; CHAINS] {
    let mut vectors = [residues.lanes().zero(); CHAINS];
    for (chain, vector) in vectors.iter_mut().enumerate() {
        *vector = residues.lanes().load_some(words.get(chain * R::LANES..).unwrap_or_default());
    }
    vectors
}

#[inline(always)]
fn load_factors<R: Residues, W: Word>(residues: R, words: &[W]) -> [R::Scale; CHAINS] {
    let vectors = load_chains(residues, words);
    let mut factors = [residues.factor(vectors[0]); CHAINS];
    for (factor, &vector) in factors.iter_mut().zip(&vectors).skip(1) {
        *factor = residues.factor(vector);
    }
    factors
}

#[inline(always)]
fn store_chains<R: Residues, W: Word>(residues: R, words: &mut [W], vectors: [Vector<R>; CHAINS]) {
    for (slot, vector) in words.chunks_mut(R::LANES).zip(vectors) {
        residues.lanes().store_some(slot, vector);
    }
}

/// Calls a kernel whose first two arguments are the arithmetic and the laziest `Range` that the modulus allows. Without
/// vectors, the lazy range is taken only if the kernel is worth a second copy of its code.
macro_rules! with_range {
    ($word:ty, $kernels:expr, $points:expr, $is_worth_a_copy:expr, $kernel:ident($($argument:expr),*)) => {
        // Sixteen 32-bit lanes would be mostly idle, so only 64-bit lanes use 512 bits.
        try_512_bit_lanes!($kernels, if $points > 8, narrow: false, limbed: size_of::<$word>() == 8, |residues| {
            $kernel(residues, Reduced, $($argument),*)
        });
        match ($kernels.narrow, $kernels.native) {
            #[cfg(zpx_vector)]
            (Some(modulus), Some(native)) if modulus.scalar.shift >= 2 => {
                let lanes = native.u32();
                kernel!(lanes, $kernel(super::narrow::Narrow { lanes, modulus }, super::narrow::Lazy, $($argument),*))
            }
            #[cfg(zpx_vector)]
            (Some(mut modulus), Some(native)) if modulus.scalar.shift == 0 => kernel!(native.u32(), {
                // The shift is 0 already. Assigning it makes it a constant, which takes its tests and shifts out of the loops.
                modulus.scalar.shift = 0;
                $kernel(super::narrow::Narrow { lanes: native.u32(), modulus }, Reduced, $($argument),*)
            }),
            #[cfg(zpx_vector)]
            (Some(mut modulus), Some(native)) => kernel!(native.u32(), {
                modulus.scalar.shift = 1;
                $kernel(super::narrow::Narrow { lanes: native.u32(), modulus }, Reduced, $($argument),*)
            }),
            (Some(modulus), _) if $is_worth_a_copy && modulus.scalar.shift >= 2 => {
                let lanes = crate::simd::Scalar::default();
                kernel!(lanes, $kernel(super::narrow::Narrow { lanes, modulus }, super::narrow::Lazy, $($argument),*))
            }
            _ => with_residues!($word, $kernels, |residues| $kernel(residues, Reduced, $($argument),*)),
        }
    };
}

impl Kernels {
    /// Horner's rule at each point, continued from `values`: each becomes value·point^len + f(point), for `len` terms.
    pub fn horner<W: Word>(&self, values: &mut [W], f: &[W], points: &[W]) {
        debug_assert!(self.are_residues(values) && self.are_residues(points) && self.are_residues(f));
        with_range!(W, self, points.len(), true, horner(values, f, points));
    }

    /// Reduces f modulo x^len − c, where `len` is the return value and `power(len)` gives c.
    pub fn fold_at<W: Word>(
        &self,
        out: &mut [W; CHAINS * ROW_LANES],
        f: &[W],
        power: impl Fn(usize) -> W,
    ) -> usize {
        with_residues!(W, self, |residues| fold_at(residues, out, f, power))
    }

    /// The product of all x − point. `out` has one entry more than `points`.
    pub fn expand_roots<W: Word>(&self, out: &mut [W], points: &[W]) {
        debug_assert!(points.len() <= MAX_LEAF && out.len() == points.len() + 1 && self.are_residues(points));
        with_range!(W, self, points.len(), !SMALLEST, expand_roots(out, points));
    }

    /// The length up to which a shift by ±1, which only adds, beats a product.
    pub fn unit_shift_len(&self) -> usize {
        match self.arithmetic() {
            Arithmetic::Limbed => MAX_SHIFTED,
            _ => MAX_SHIFTED / 2,
        }
    }

    /// From f(x) to f(x + `shift`).
    pub fn shift_variable<W: Word>(&self, data: &mut [W], shift: W) {
        debug_assert!(data.len() <= MAX_SHIFTED && self.are_residues(data));
        if data.len() <= FEW_SHIFTED {
            let modulus = self.wide.modulus.narrowed::<W>();
            for lowest in (1..data.len()).rev() {
                for degree in lowest..data.len() {
                    let product =
                        if shift == W::ONE { data[degree] } else { modulus.mul(shift, data[degree]) };
                    data[degree - 1] = modulus.add(data[degree - 1], product);
                }
            }
            return;
        }
        let sign = [1, self.wide.modulus.value - 1].into_iter().position(|unit| unit == shift.widen());
        with_residues!(W, self, |residues| shift_variable(residues, data, shift, sign));
    }

    /// Replaces `data` by the sums of data[i]·points[i]^j, with j descending to 0.
    pub fn power_sums<W: Word>(&self, data: &mut [W], points: &[W]) {
        debug_assert!(points.len() <= MAX_LEAF && data.len() == points.len());
        debug_assert!(self.are_residues(data) && self.are_residues(points));
        with_range!(W, self, points.len(), !SMALLEST, power_sums(data, points));
    }
}

#[inline(always)]
fn horner<R: Residues, W: Word>(residues: R, range: impl Range<R>, values: &mut [W], f: &[W], points: &[W]) {
    for (values, points) in values.chunks_mut(CHAINS * R::LANES).zip(points.chunks(CHAINS * R::LANES)) {
        let points = load_factors(residues, points);
        let mut sums = load_chains(residues, values);
        for &coefficient in f.iter().rev() {
            let coefficient = residues.lanes().splat_word(coefficient);
            unrolled!(CHAIN < CHAINS in [0 1 2 3] {
                let product = range.scale(residues, sums[CHAIN], points[CHAIN]);
                sums[CHAIN] = residues.lanes().unpacked(range.add(residues, product, coefficient));
            });
        }
        for sum in &mut sums {
            *sum = range.settle(residues, *sum);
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

/// Works on the terms below the leading 1, highest first, so that they stay in place. It multiplies by
/// x² + sum·x + product for two points at once, which halves the chain of dependent products.
#[inline(always)]
fn expand_roots<R: Residues, W: Word>(residues: R, range: impl Range<R>, out: &mut [W], points: &[W]) {
    let (lanes, zero) = (residues.lanes(), residues.lanes().zero());
    let (mut sums, mut products) = ([W::ZERO; MAX_LEAF / 2], [W::ZERO; MAX_LEAF / 2]);
    // If the number of points is odd, the one left over is paired with 0. That only adds a last term, which is not stored.
    let (first, second) = points.split_at(points.len().div_ceil(2));
    for start in (0..first.len()).step_by(R::LANES) {
        let (u, v) = (lanes.load_some(&first[start..]), lanes.load_some(&second[start..]));
        lanes.store_words(&mut sums[start..], residues.sub(zero, residues.add(u, v)));
        lanes.store_words(&mut products[start..], residues.mul(u, v));
    }
    let mut terms = [Element::<R>::default(); MAX_LEAF];
    let one = lanes.splat_word(W::ONE);
    for (pair, (&sum, &product)) in sums.iter().zip(&products).take(first.len()).enumerate() {
        let (sum, product) =
            (residues.factor(lanes.splat_word(sum)), residues.factor(lanes.splat_word(product)));
        let mut before = [one, zero];
        for slot in terms.chunks_exact_mut(R::LANES).take((2 * pair + 1) / R::LANES + 1) {
            let old = lanes.load(slot);
            let once = lanes.slide(before[0], old);
            let twice = lanes.slide(before[1], once);
            let terms = range.scale_two(residues, [once, twice], [sum, product]);
            lanes.store(slot, range.settle(residues, range.add(residues, terms, old)));
            before = [old, once];
        }
    }
    out[0] = W::ONE;
    for (slot, from) in out[1..].chunks_mut(R::LANES).zip(terms.chunks_exact(R::LANES)) {
        lanes.store_some(slot, lanes.load(from));
    }
    out.reverse();
}

/// Horner's rule at x + `shift`. `sign` is 0 for a shift by 1 and 1 for a shift by −1, which take no products.
#[inline(always)]
fn shift_variable<R: Residues, W: Word>(residues: R, data: &mut [W], shift: W, sign: Option<usize>) {
    let lanes = residues.lanes();
    let (mut short, mut long);
    let terms: &mut [Element<R>] = if data.len() <= 2 * MAX_LEAF {
        short = [Element::<R>::default(); 2 * MAX_LEAF];
        &mut short
    } else {
        long = [Element::<R>::default(); MAX_SHIFTED];
        &mut long
    };
    let factor = residues.factor(lanes.splat_word(shift));
    for (degree, &term) in data.iter().rev().enumerate() {
        let mut before = lanes.splat_word(term);
        for slot in terms[..(degree / R::LANES + 1) * R::LANES].chunks_exact_mut(R::LANES) {
            let old = lanes.load(slot);
            let raised = lanes.slide(before, old);
            let new = match sign {
                Some(0) => residues.add(raised, old),
                Some(_) => residues.sub(raised, old),
                None => residues.add(raised, residues.scale(old, factor)),
            };
            lanes.store(slot, new);
            before = old;
        }
    }
    for (slot, from) in data.chunks_mut(R::LANES).zip(terms.chunks_exact(R::LANES)) {
        lanes.store_some(slot, lanes.load(from));
    }
}

#[inline(always)]
fn power_sums<R: Residues, W: Word>(residues: R, range: impl Range<R>, data: &mut [W], points: &[W]) {
    let lanes = residues.lanes();
    // The lanes of row j add up to the j-th power sum.
    let mut rows = [lanes.zero(); MAX_LEAF];
    for (weights, run) in data.chunks(CHAINS * R::LANES).zip(points.chunks(CHAINS * R::LANES)) {
        let mut terms = load_chains(residues, weights);
        let factors = load_factors(residues, run);
        for row in &mut rows[..points.len()] {
            for &[first, second] in terms.as_chunks().0 {
                *row = residues.add(*row, range.settle(residues, range.add(residues, first, second)));
            }
            unrolled!(CHAIN < CHAINS in [0 1 2 3] {
                terms[CHAIN] = range.scale(residues, terms[CHAIN], factors[CHAIN]);
            });
        }
    }
    for (slot, rows) in data.chunks_mut(R::LANES).zip(rows.chunks_exact(R::LANES)) {
        if R::LANES == 1 {
            lanes.store_words(slot, rows[0]);
            continue;
        }
        let [mut square, mut columns] = [[Element::<R>::default(); ROW_LANES * ROW_LANES]; 2];
        for (index, &row) in rows.iter().enumerate() {
            lanes.store(&mut square[index * R::LANES..], row);
        }
        lanes.transpose(&mut columns, &square, R::LANES, R::LANES);
        let mut sum = lanes.load(&columns);
        for column in 1..R::LANES {
            sum = residues.add(sum, lanes.load(&columns[column * R::LANES..]));
        }
        lanes.store_some(slot, sum);
    }
    data.reverse();
}
