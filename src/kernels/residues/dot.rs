//! Scalar sums of products, in as few 64-bit limbs as hold them, with one reduction each.

use super::arithmetic::{FULL_VALUES, Residues};
use super::wide::Wide;
use super::{Arithmetic, Kernels};
#[cfg(zpx_vector)]
use super::{narrow::Narrow, recurrence};
use crate::base::FOR_SPEED;
use crate::base::slices::{clip, coefficient};
use crate::base::word::{Unsigned, Word};
use crate::kernels::Mode;
use crate::modular::long_quotient;
use crate::modular::sum::Sum;
#[cfg(zpx_vector)]
use crate::simd::Lanes;
use crate::simd::{IntLanes, Scalar};

/// Up to this many products, starting an unrolled loop costs more than it saves.
const FEW_SUMMED: usize = 8;
/// [`Kernels::tiny_len`], for a [`Reducer`] of 0, 1 and 2 limbs. The first with room for that many products applies.
const TINY_LENS: [u32; 3] = [18, 18, 16];
/// [`Kernels::tiny_len`] where none of them has room.
const LEAST_TINY_LEN: u8 = 10;
/// The terms of a recurrence between two vector products, where the terms themselves are found one by one.
const SCALAR_BLOCK: usize = 16;

/// What sums need to know of a modulus.
#[derive(Clone, Copy)]
pub(super) struct Limbs {
    /// The weights of 1, 2^64 and 2^128.
    weights: [u64; 3],
    /// The high and the low word of ⌊2^128/m⌋.
    pub reciprocal: [u64; 2],
    /// How many products a [`Reducer`] of 0, 1 and 2 limbs takes, in a sum that starts at no more than the modulus.
    pub room: [u32; 3],
    /// See [`Kernels::tiny_len`].
    pub tiny_len: u8,
}

impl Limbs {
    pub fn new(wide: Wide) -> Self {
        let modulus = wide.modulus.value;
        let (high, radix) = wide.modulus.divide(1, 0);
        let room = [((u64::MAX >> 1) / modulus).into(), (u64::MAX << 32).into(), u128::MAX]
            .map(|largest| products_within(largest, modulus));
        Self {
            weights: [1, radix, wide.mul(radix, radix)].map(|power| wide.weight(power)),
            reciprocal: [high, wide.modulus.divide(radix, 0).0],
            room,
            tiny_len: room
                .iter()
                .zip(TINY_LENS)
                .find(|&(&room, len)| room >= len)
                .map_or(LEAST_TINY_LEN, |(_, len)| len as u8),
        }
    }
}

/// How many products of residues can be added to the modulus before the sum passes `largest`.
#[cfg_attr(zpx_small, inline(never))]
fn products_within(largest: u128, modulus: u64) -> u32 {
    let over_one = long_quotient(largest.saturating_sub(modulus.into()), modulus - 1);
    u32::try_from(long_quotient(over_one, modulus - 1)).unwrap_or(u32::MAX)
}

/// Shoup's quotient w·2^64/m for a residue w. It is too small by less than 1 + w/2^64.
#[inline(always)]
pub(super) fn ratio([high, low]: [u64; 2], w: u64) -> u64 {
    w * high + u64::high(w.mul_double(low))
}

/// Takes a sum s to its residue times a constant w.
///
/// | `LIMBS` | s | method |
/// | --- | --- | --- |
/// | 0 | below 2^63/m | m times the fractional part of s·w/m, which is estimated too large by at most 2s/2^64 < 1/m |
/// | 1 | at most 2^64 − 2^32 | Shoup's, whose quotient is less than 2 too small |
/// | 2, 3 | any that fits | each limb times its weight, then one reduction |
#[derive(Clone, Copy)]
pub(super) struct Reducer<const LIMBS: usize> {
    pub wide: Wide,
    weights: [u64; LIMBS],
    reciprocal: [u64; 2],
    /// w < 2^32, and its [`ratio`].
    shoup: (u64, u64),
}

impl<const LIMBS: usize> Reducer<LIMBS> {
    inline_always! {
        /// For the constant 1.
        pub fn new(kernels: &Kernels) -> Self {
            let Limbs { weights, reciprocal, .. } = kernels.limbs;
            Self { wide: kernels.wide, weights: core::array::from_fn(|limb| weights[limb]), reciprocal, shoup: (1, reciprocal[0]) }
        }

        /// Changes the constant from 1 to `factor`.
        pub fn times(mut self, factor: u64) -> Self {
            if LIMBS <= 1 {
                self.shoup = (factor, ratio(self.reciprocal, factor));
            } else if factor == self.wide.modulus.value - 1 {
                for weight in &mut self.weights {
                    *weight = self.wide.negated_weight(*weight);
                }
            } else if factor != 1 {
                let factor = self.wide.weight(factor);
                for weight in &mut self.weights {
                    *weight = self.wide.scale_weight(*weight, factor);
                }
            }
            self
        }

        /// [`Self::reduce`] of a sum of two products, times a constant unit. That saves the products by the weights.
        pub fn reduce_up_to_unit(self, sum: Sum<LIMBS>) -> u64 {
            debug_assert!(is_reducible(sum, self.wide.modulus.value));
            match sum.limbs()[..] {
                [low, high] if self.wide.is_odd() && self.wide.modulus.shift > 0 => {
                    self.wide.finish(u64::join(high, low))
                }
                _ => self.reduce(sum),
            }
        }

        fn merge<W: Word>(self, slot: &mut W, mode: Mode, sum: Sum<LIMBS>) {
            let old = if mode.reads() { slot.widen() } else { 0 };
            *slot = W::truncate(self.wide.merge(mode, old, self.reduce(sum)));
        }

        pub fn reduce(self, sum: Sum<LIMBS>) -> u64 {
            debug_assert!(is_reducible(sum, self.wide.modulus.value));
            let lanes = Scalar::default();
            let modulus = self.wide.modulus.value;
            let (factor, ratio) = self.shoup;
            let low = sum.low();
            match LIMBS {
                0 => u64::high(low.wrapping_mul(ratio + 2).mul_double(modulus)),
                1 => lanes.reduce_once(lanes.mul_low_difference(low, factor, u64::high(low.mul_double(ratio)), modulus), modulus),
                _ => self.wide.weighted_sum(sum.limbs(), self.weights, FULL_VALUES),
            }
        }
    }
}

/// For assertions: whether a sum is in the range that the table at [`Reducer`] gives.
#[inline(never)]
fn is_reducible<const LIMBS: usize>(sum: Sum<LIMBS>, modulus: u64) -> bool {
    sum.fits()
        && match LIMBS {
            0 => sum.low().mul_double(modulus) >> 63 == 0,
            1 => sum.low() <= u64::MAX << 32,
            _ => true,
        }
}

/// Runs `body` as a kernel, with a `reducer` for sums of up to `terms` products.
macro_rules! with_reducer {
    ($word:ty, $kernels:expr, $terms:expr, |$reducer:ident| $body:expr) => {{
        let (kernels, terms): (&Kernels, usize) = ($kernels, $terms);
        if terms <= kernels.limbs.room[1] as usize {
            // The reducer of no limbs is one more copy of `body`, which a 32-bit processor's memory for code cannot spare.
            if const { usize::BITS == 64 } && terms <= kernels.limbs.room[0] as usize {
                with_reducer!(@run 0, kernels, $reducer, $body)
            } else {
                with_reducer!(@run 1, kernels, $reducer, $body)
            }
        } else if const { size_of::<$word>() == 4 } || terms <= kernels.limbs.room[2] as usize {
            with_reducer!(@run 2, kernels, $reducer, $body)
        } else {
            with_reducer!(@run 3, kernels, $reducer, $body)
        }
    }};
    (@run $limbs:literal, $kernels:ident, $reducer:ident, $body:expr) => {
        $crate::simd::Lanes::run($crate::simd::Scalar::<u64>::default(), #[inline(always)] move || {
            let $reducer = $crate::kernels::residues::dot::Reducer::<$limbs>::new($kernels);
            if const { $limbs > 1 } { $crate::kernels::residues::wide::by_parity!($reducer.wide, $body) } else { $body }
        })
    };
}
pub(super) use with_reducer;

impl Kernels {
    /// Σ a[i]·b[len − 1 − i], for slices of one length.
    pub fn reversed_dot<W: Word>(&self, a: &[W], b: &[W]) -> W {
        debug_assert!(a.len() == b.len() && self.are_residues(a) && self.are_residues(b));
        let mut sum = [W::ZERO];
        self.convolve_words(&mut sum, Mode::Set, a, b, a.len().saturating_sub(1));
        sum[0]
    }

    /// [`Self::schoolbook`] without vectors.
    pub(super) fn convolve_words<W: Word>(&self, out: &mut [W], mode: Mode, a: &[W], b: &[W], start: usize) {
        let terms = a.len().min(b.len());
        with_reducer!(W, self, terms, |reducer| {
            if FOR_SPEED && mode == Mode::Set && terms <= FEW_SUMMED {
                for (slot, end) in out.iter_mut().zip(start + 1..) {
                    let to = b.len().min(end);
                    let mut sum = Sum::new(0);
                    sum.add_short_dot(a.get(end - to..).unwrap_or_default(), &b[..to]);
                    *slot = W::truncate(reducer.reduce(sum));
                }
                return;
            }
            // Two terms at once share their loads, and the compiler puts that loop in SSE2's vectors.
            let in_pairs = FOR_SPEED
                && cfg!(zpx_vector = "avx2")
                && W::BITS == 32
                && (FEW_SUMMED + 1..1 << 31).contains(&terms);
            let (pairs, rest) = if in_pairs { out.as_chunks_mut::<2>() } else { (&mut [][..], out) };
            for (pair, degree) in pairs.iter_mut().zip((start..).step_by(2)) {
                for (slot, sum) in pair.iter_mut().zip(Sum::neighbours(a, b, degree)) {
                    reducer.merge(slot, mode, sum);
                }
            }
            for (slot, end) in rest.iter_mut().zip(start + 2 * pairs.len() + 1..) {
                let from = end.saturating_sub(b.len());
                let to = a.len().min(end);
                let mut sum = Sum::new(0);
                if from < to {
                    sum.add_reversed_dot(&a[from..to], &b[end - to..]);
                }
                reducer.merge(slot, mode, sum);
            }
        });
    }

    /// How many terms [`Self::recur`] should take at once, if there are vector products to bring in the earlier ones.
    pub fn recurrence_block(&self) -> Option<usize> {
        match self.arithmetic() {
            Arithmetic::Portable | Arithmetic::Wide => None,
            #[cfg(zpx_vector)]
            Arithmetic::Small => Some(recurrence::MAX_TERMS),
            _ => Some(SCALAR_BLOCK),
        }
    }

    /// In rising order, data[k] ← scales[k]·(Σ b[j]·data[k − j] − data[k]), summed over j ≥ 1. If `scales` is empty, every
    /// scale is `factor`. If it is not, `factor` must be 1. `b` is not empty.
    pub fn recur<W: Word>(&self, data: &mut [W], b: &[W], factor: W, scales: &[W]) {
        debug_assert!(self.are_residues(data) && self.are_residues(clip(b, 1, data.len())));
        debug_assert!(scales.is_empty() || factor == W::ONE && scales.len() >= data.len());
        #[cfg(zpx_vector)]
        if let (Arithmetic::Small, Some(native), Some(modulus)) =
            (self.arithmetic(), self.native, self.narrow)
            && (recurrence::MIN_TERMS..=recurrence::MAX_TERMS).contains(&data.len())
        {
            let residues = Narrow { lanes: native.u32(), modulus };
            let moduli = recurrence::Moduli { residues, modulus: self.wide.modulus };
            return kernel!(native.u32(), recurrence::recur(moduli, data, b, factor.widen(), scales));
        }
        with_reducer!(W, self, data.len().min(b.len()), |reducer| {
            let (reducer, wide, b) = (reducer.times(factor.widen()), reducer.wide, &b[1..]);
            for degree in 0..data.len() {
                let mut sum = Sum::new(wide.modulus.value - data[degree].widen());
                sum.add_reversed_dot(&data[degree - degree.min(b.len())..degree], b);
                let value = reducer.reduce(sum);
                data[degree] =
                    W::truncate(scales.get(degree).map_or(value, |scale| wide.mul(scale.widen(), value)));
            }
        });
    }

    /// Extends `root`, whose first term is set, to a series whose square is `a`. `factor` is −1 over that term.
    pub fn recur_root<W: Word>(&self, root: &mut [W], a: &[W], factor: W) {
        with_reducer!(W, self, root.len() / 2 + 1, |reducer| {
            let (reducer, modulus) = (reducer.times(factor.widen()), reducer.wide.modulus);
            for degree in 1..root.len() {
                // Each product of two different terms occurs twice in the square.
                let mut sum = Sum::new(modulus.value - modulus.halve(coefficient(a, degree).widen()));
                if degree % 2 == 0 {
                    sum.add(root[degree / 2].widen(), modulus.halve(root[degree / 2].widen()));
                }
                sum.add_reversed_dot(&root[degree / 2 + 1..degree], &root[1..]);
                root[degree] = W::truncate(reducer.reduce(sum));
            }
        });
    }
}
