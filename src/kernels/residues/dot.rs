//! Scalar sums of products, in as few 64-bit limbs as hold them, with one reduction each.

use super::arithmetic::Residues;
use super::wide::Wide;
use super::{Arithmetic, Kernels};
#[cfg(zpx_vector)]
use super::{narrow::Narrow, recurrence};
use crate::base::shape::FOR_SPEED;
use crate::base::slices::coefficient;
use crate::base::word::{Unsigned, Word};
use crate::kernels::Mode;
use crate::modular::sum::Sum;
#[cfg(zpx_vector)]
use crate::simd::Lanes;

/// What sums need to know of a modulus.
#[derive(Clone, Copy)]
pub(super) struct Limbs {
    /// The weights of 1, 2^64 and 2^128.
    weights: [u64; 3],
    /// How many products one limb holds, and two, beside the modulus itself.
    pub room: [u32; 2],
}

impl Limbs {
    pub fn new(wide: Wide) -> Self {
        let (modulus, radix) = (u128::from(wide.modulus.value), wide.modulus.divide(1, 0).1);
        let room =
            |largest: u128| u32::try_from((largest - modulus) / (modulus - 1).pow(2)).unwrap_or(u32::MAX);
        Self {
            weights: [1, radix, wide.mul(radix, radix)].map(|power| wide.weight(power)),
            room: [room(u64::MAX.into()), room(u128::MAX)],
        }
    }
}

/// Takes a sum to its residue times a constant.
#[derive(Clone, Copy)]
pub(super) struct Reducer<const LIMBS: usize> {
    pub wide: Wide,
    weights: [u64; LIMBS],
}

impl<const LIMBS: usize> Reducer<LIMBS> {
    inline_always! {
        pub fn new(kernels: &Kernels) -> Self {
            Self { wide: kernels.wide, weights: core::array::from_fn(|limb| kernels.limbs.weights[limb]) }
        }

        pub fn negated(mut self) -> Self {
            for weight in &mut self.weights {
                *weight = self.wide.negated_weight(*weight);
            }
            self
        }

        /// [`Self::reduce`] of a sum of two products, times a constant unit. That saves the products by the weights.
        pub fn reduce_up_to_unit(self, sum: Sum<LIMBS>) -> u64 {
            match sum.limbs()[..] {
                [low] if self.wide.is_odd() => self.wide.finish(low.into()),
                [low, high] if self.wide.is_odd() && self.wide.modulus.shift > 0 => {
                    self.wide.finish(u64::join(high, low))
                }
                _ => self.reduce(sum),
            }
        }

        pub fn times(mut self, factor: u64) -> Self {
            if factor == self.wide.modulus.value - 1 {
                return self.negated();
            }
            if factor != 1 {
                for weight in &mut self.weights {
                    *weight = self.wide.weight(self.wide.scale(factor, *weight));
                }
            }
            self
        }

        pub fn reduce(self, sum: Sum<LIMBS>) -> u64 {
            self.wide.weighted_sum(sum.limbs(), self.weights, false)
        }
    }
}

/// Runs `body` as a kernel, with a `reducer` for sums of up to `terms` products.
macro_rules! with_reducer {
    ($word:ty, $kernels:expr, $terms:expr, |$reducer:ident| $body:expr) => {{
        let (kernels, terms): (&Kernels, usize) = ($kernels, $terms);
        // Small processors have no room for a second copy.
        if const { usize::BITS == 64 } && terms <= kernels.limbs.room[0] as usize {
            with_reducer!(@run 1, kernels, $reducer, $body)
        } else if const { size_of::<$word>() == 4 } || terms <= kernels.limbs.room[1] as usize {
            with_reducer!(@run 2, kernels, $reducer, $body)
        } else {
            with_reducer!(@run 3, kernels, $reducer, $body)
        }
    }};
    (@run $limbs:literal, $kernels:ident, $reducer:ident, $body:expr) => {
        $crate::simd::Lanes::run($crate::simd::Scalar::<u64>::default(), #[inline(always)] move || {
            let $reducer = $crate::kernels::residues::dot::Reducer::<$limbs>::new($kernels);
            $crate::kernels::residues::wide::by_parity!($reducer.wide, $body)
        })
    };
}
pub(super) use with_reducer;

impl Kernels {
    /// Σ a[i]·b[len − 1 − i], for slices of one length.
    pub fn reversed_dot<W: Word>(&self, a: &[W], b: &[W]) -> W {
        let mut sum = [W::ZERO];
        self.convolve_words(&mut sum, Mode::Set, a, b, a.len().saturating_sub(1));
        sum[0]
    }

    /// [`Self::convolve`] without vectors.
    pub(super) fn convolve_words<W: Word>(&self, out: &mut [W], mode: Mode, a: &[W], b: &[W], start: usize) {
        with_reducer!(W, self, a.len().min(b.len()), |reducer| {
            if FOR_SPEED && mode == Mode::Set && a.len().min(b.len()) <= 8 {
                for (slot, end) in out.iter_mut().zip(start + 1..) {
                    let (to, mut sum) = (b.len().min(end), Sum::new(0));
                    sum.add_short_dot(a.get(end - to..).unwrap_or_default(), &b[..to]);
                    *slot = W::truncate(reducer.reduce(sum));
                }
                return;
            }
            for (slot, end) in out.iter_mut().zip(start + 1..) {
                let (from, to, mut sum) = (end.saturating_sub(b.len()), a.len().min(end), Sum::new(0));
                if from < to {
                    sum.add_reversed_dot(&a[from..to], &b[end - to..]);
                }
                let old = if mode.reads() { slot.widen() } else { 0 };
                *slot = W::truncate(reducer.wide.merge(mode, old, reducer.reduce(sum)));
            }
        });
    }

    /// How many terms [`Self::recur`] should take at once, if vector products can bring in the earlier ones.
    pub fn recurrence_block(&self) -> Option<usize> {
        match self.arithmetic() {
            Arithmetic::Portable | Arithmetic::Wide => None,
            #[cfg(zpx_vector)]
            Arithmetic::Small => Some(recurrence::MAX_TERMS),
            _ => Some(16),
        }
    }

    /// In rising order, data[k] ← scales[k]·(Σ b[j]·data[k − j] − data[k]), summed over j ≥ 1.
    /// With no scales each is `factor`, which is otherwise 1. `b` is not empty.
    pub fn recur<W: Word>(&self, data: &mut [W], b: &[W], factor: W, scales: &[W]) {
        #[cfg(zpx_vector)]
        if let (Arithmetic::Small, Some(native), Some(modulus)) =
            (self.arithmetic(), self.native, self.narrow)
            && (5..=recurrence::MAX_TERMS).contains(&data.len())
        {
            let moduli = (Narrow { lanes: native.u32(), modulus }, self.wide.modulus);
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
