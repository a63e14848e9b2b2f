//! Any modulus, one 64-bit word at a time: by Montgomery's reduction if it is odd, else by division.

use super::arithmetic::Residues;
use crate::base::word::Unsigned;
use crate::modular::{Modulus, word_inverse};
use crate::simd::{IntLanes, Scalar};

/// A *weight* is a factor prepared for [`Self::finish`]: times 2^64 modulo an odd m, or shifted as an even m is.
#[derive(Clone, Copy)]
pub(super) struct Wide {
    pub modulus: Modulus<u64>,
    /// For an odd modulus: 1/m modulo β = 2^64, and β² modulo m.
    pub inverse: u64,
    radix_square: u64,
}

impl Wide {
    pub fn new(value: u64) -> Self {
        let modulus = Modulus::new(value);
        Self {
            modulus,
            inverse: word_inverse(value),
            radix_square: modulus.divide(modulus.divide(1, 0).1, 0).1,
        }
    }

    inline_always! {
        pub fn is_odd(self) -> bool {
            self.modulus.value % 2 == 1
        }

        pub fn negated_weight(self, weight: u64) -> u64 {
            if weight == 0 { 0 } else { self.weight_bound() - weight }
        }

        /// The weight of a product, from those of its factors.
        pub fn scale_weight(self, weight: u64, factor: u64) -> u64 {
            if self.is_odd() { self.scale(weight, factor) } else { self.weight(self.scale(weight >> self.modulus.shift, factor)) }
        }

        /// Every weight is below this: m if it is odd, else m shifted up to the top bit.
        fn weight_bound(self) -> u64 {
            if self.is_odd() { self.modulus.value } else { self.modulus.value << self.modulus.shift }
        }
    }

    /// The residue of a sum of words times weights, whose high word is below `weight_bound`.
    #[cfg_attr(target_pointer_width = "64", inline(always))]
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    pub fn finish(self, sum: u128) -> u64 {
        debug_assert!(u64::high(sum) < self.weight_bound());
        if !self.is_odd() {
            return self.modulus.divide_shifted(sum).1;
        }
        let multiple = u64::high(u64::low(sum).wrapping_mul(self.inverse).mul_double(self.modulus.value));
        self.sub(u64::high(sum), multiple)
    }
}

/// Compiles `body` once for an odd modulus and once for an even one, so that its loops need not test which it is.
macro_rules! by_parity {
    ($wide:expr, $body:expr) => {
        if const { usize::BITS == 64 } && $wide.is_odd() { $body } else { $body }
    };
}
pub(super) use by_parity;

impl Residues for Wide {
    type Lanes = Scalar<u64>;
    /// A weight.
    type Scale = u64;
    type Weight = u64;

    inline_always! {
        fn lanes(self) -> Scalar<u64> { Scalar::default() }
        fn small_bits(self) -> u32 { 62 }
        fn add(self, a: u64, b: u64) -> u64 { self.modulus.add(a, b) }
        fn sub(self, a: u64, b: u64) -> u64 { self.modulus.sub(a, b) }
        fn mul(self, a: u64, b: u64) -> u64 { self.modulus.mul(a, b) }
        fn factor(self, a: u64) -> u64 { self.weight(a) }
        fn scale(self, a: u64, factor: u64) -> u64 { self.finish(a.mul_double(factor)) }

        fn raw_weight(self, value: u64) -> u64 {
            if self.is_odd() { value } else { value << self.modulus.shift }
        }

        fn weight(self, value: u64) -> u64 {
            if self.is_odd() { self.scale(value, self.radix_square) } else { self.raw_weight(value) }
        }

        /// Values that are not small may be any words.
        fn weighted_sum<const N: usize>(self, values: [u64; N], weights: [u64; N], small: bool) -> u64 {
            let lanes = self.lanes();
            let bound = self.weight_bound();
            let mut sum = values[0].mul_double(weights[0]);
            for index in 1..N {
                // A product's high word is at most `bound` − 2, so it is still below `bound` after the carry from the low words.
                let next = values[index].mul_double(weights[index]) + u128::from(u64::low(sum));
                let (high, more) = (u64::high(sum), u64::high(next));
                sum = u64::join(if small { high + more } else { lanes.sub_mod(more, bound - high, bound) }, u64::low(next));
            }
            self.finish(sum)
        }
    }
}
