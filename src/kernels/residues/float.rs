//! A modulus below 2^50, in `f64` lanes.

use super::Kernels;
use super::arithmetic::Residues;
use super::staged::Sums;
use crate::modular::float::float_bits;
use crate::simd::{FloatLanes, FloatModulus};

#[inline(always)]
pub(super) fn residues<L: FloatLanes>(lanes: L, kernels: &Kernels) -> FloatModulus<L> {
    let modulus = float_bits(kernels.wide.modulus.value);
    FloatModulus { lanes, modulus, reciprocal: kernels.reciprocal.unwrap_or_default() }
}

/// The signed product of a residue and anything below 2^50 is below 3m/4 in magnitude. So one `lift` makes it a residue,
/// and eight of them beside a folded sum stay within the 8m that `reduce` takes.
impl<L: FloatLanes> Residues for FloatModulus<L> {
    type Lanes = L;
    type Scale = L::Vector;
    type Weight = L::Vector;

    inline_always! {
        fn lanes(self) -> L { self.lanes }
        fn small_bits(self) -> u32 { 50 }
        fn sub(self, a: L::Vector, b: L::Vector) -> L::Vector { self.lift(self.lanes.sub(a, b)) }
        fn mul(self, a: L::Vector, b: L::Vector) -> L::Vector { self.lift(self.signed_product(a, b)) }
        fn factor(self, a: L::Vector) -> L::Vector { a }
        fn scale(self, a: L::Vector, factor: L::Vector) -> L::Vector { self.mul(a, factor) }
        fn weight(self, value: u64) -> L::Vector { self.lanes.splat_word(value) }
        fn raw_weight(self, value: u64) -> L::Vector { self.weight(value) }

        fn add(self, a: L::Vector, b: L::Vector) -> L::Vector {
            self.sub(self.lanes.add(a, b), self.lanes.splat(self.modulus))
        }

        fn weighted_sum<const N: usize>(self, values: [L::Vector; N], weights: [L::Vector; N], _: bool) -> L::Vector {
            let mut sum = self.empty_sum();
            for (value, weight) in values.into_iter().zip(weights) {
                sum = self.accumulate(sum, [value; 2], weight);
            }
            self.finish(sum)
        }
    }
}

impl<L: FloatLanes> Sums for FloatModulus<L> {
    type Sum = L::Vector;

    inline_always! {
        fn empty_sum(self) -> L::Vector { self.lanes.zero() }
        fn room(self) -> usize { 8 }
        fn fold(self, sum: L::Vector) -> L::Vector { self.reduce(sum) }

        fn finish(self, sum: L::Vector) -> L::Vector {
            self.lift(self.reduce(sum))
        }

        fn accumulate(self, sum: L::Vector, [a, _]: [L::Vector; 2], splat: L::Vector) -> L::Vector {
            self.lanes.add(sum, self.signed_product(a, splat))
        }
    }
}
