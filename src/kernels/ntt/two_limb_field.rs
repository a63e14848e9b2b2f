//! A prime above 2^50 in lanes with 52-bit products. The ranges are those of [`Ranges`].
//!
//! A product by a constant is Shoup's, with w/p to 84 bits and the quotient to 20 bits after the point. That
//! estimate is low by less than 8 of its last bit, so the result is below p·(1 + 2^−17).
//!
//! With two spare bits a rougher quotient will do: three of the four products of the limbs of a and of ⌊w·2^64/p⌋.
//! Two roundings, the fourth product and the rest of w/p each lose less than 1, so the result is below 4p.

use super::field::{Field, Products};
use super::prime::Prime;
use super::ranges::{Ranges, ranges_methods};
use crate::base::word::{Unsigned, Word};
use crate::simd::{LIMB_BITS, LimbLanes, LimbModulus, LimbSum, Pattern};

/// Shifted by this, half of a word fills a limb.
const FRACTION_BITS: u32 = 20;

#[derive(Clone, Copy)]
pub(crate) struct TwoLimbField<L: LimbLanes, const SPARE: u32> {
    ranges: Ranges<L, SPARE>,
    limbs: LimbModulus<L>,
    /// ⌊2^84/p⌋
    reciprocal: u64,
}

#[derive(Clone, Copy)]
pub(crate) struct Twiddle<V> {
    factor: V,
    /// The first 52 bits of w/p; its first 32; and the 52 after those, or with two spare bits the 12 after the first 52.
    ratio: V,
    coarse: V,
    fine: V,
}

impl<L: LimbLanes, const SPARE: u32> TwoLimbField<L, SPARE> {
    inline_always! {
        pub fn new(lanes: L, prime: Prime<'_>) -> Self {
            let (modulus, inverse) = (prime.constants.modulus, prime.constants.inverse);
            let (ranges, limbs) = (Ranges { lanes, modulus }, LimbModulus { lanes, modulus, inverse });
            Self { ranges, limbs, reciprocal: prime.constants.reciprocal }
        }

        /// With q = ⌊w·2^64/p⌋, the remainder w·2^64 − q·p is in (0, p). So q gives w.
        fn factor(self, quotient: u64) -> u64 {
            u64::high(quotient.mul_double(self.limbs.modulus)) + 1
        }

        /// That remainder also gives 20 more bits of q.
        fn expand(self, factor: L::Vector, quotient: L::Vector) -> Twiddle<L::Vector> {
            // Pinned, so that the load itself does a broadcast.
            let (lanes, quotient) = (self.lanes(), self.lanes().pin(quotient));
            let remainder = lanes.shift_right(lanes.mul_low(quotient, lanes.splat(self.limbs.modulus.wrapping_neg())), 12);
            let fine = match SPARE {
                2 => lanes.shift_left(quotient, LIMB_BITS - 12),
                _ => lanes.add_high_limb(lanes.shift_left(quotient, FRACTION_BITS), remainder, lanes.splat(self.reciprocal)),
            };
            Twiddle { factor, ratio: lanes.shift_right(quotient, 12), coarse: lanes.shift_right(quotient, 32), fine }
        }
    }
}

impl<L: LimbLanes, const SPARE: u32> Field for TwoLimbField<L, SPARE> {
    type Lanes = L;
    type Products = Self;
    type Twiddle = Twiddle<L::Vector>;
    const LOOSE_OPERANDS: bool = true;

    ranges_methods!();

    inline_always! {
        fn products(self) -> Self { self }
        fn operand(self, a: L::Vector) -> L::Vector { a }

        fn twist(self, a: L::Vector, factor: Self::Twiddle) -> [L::Vector; 2] {
            let (lanes, product) = (self.lanes(), self.mul(a, factor));
            [product, lanes.sub(lanes.splat(self.limbs.modulus << SPARE.min(1)), product)]
        }

        fn twiddle(self, entry: &u64) -> Self::Twiddle {
            self.expand(self.lanes().splat(self.factor(*entry)), self.lanes().splat(*entry))
        }

        fn twiddles(self, entries: &[u64], sources: &Pattern) -> Self::Twiddle {
            let factors = self.lanes().gather(|lane| self.factor(entries[sources[lane] as usize]));
            self.expand(factors, self.lanes().permute([self.load(entries); 2], sources))
        }

        fn mul(self, a: L::Vector, twiddle: Self::Twiddle) -> L::Vector {
            let (lanes, p) = (self.lanes(), self.lanes().splat(self.limbs.modulus));
            if SPARE == 2 {
                let top = lanes.shift_right(a, LIMB_BITS);
                let quotient = lanes.add_high_limb(lanes.add_high_limb(lanes.mul_low(top, twiddle.ratio), a, twiddle.ratio), top, twiddle.fine);
                return self.tighten(lanes.mul_low_difference(a, twiddle.factor, quotient, p));
            }
            let high = lanes.shift_right(a, 32);
            // With no spare bit the estimate errs upwards instead, and the result is in (−p/2^17, p).
            let mut estimate = lanes.splat(if SPARE == 0 { 8 } else { 0 });
            estimate = lanes.add_high_limb(estimate, lanes.shift_left(a, FRACTION_BITS), twiddle.ratio);
            estimate = lanes.add_high_limb(estimate, lanes.shift_left(high, FRACTION_BITS), twiddle.fine);
            let quotient = lanes.add(lanes.mul_low(high, twiddle.coarse), lanes.shift_right(estimate, FRACTION_BITS));
            let product = lanes.mul_low_difference(a, twiddle.factor, quotient, p);
            if SPARE == 1 {
                return lanes.reduce_once(product, p);
            }
            // Where the fraction is below a half, so is the result over p: then its top bit is its sign.
            lanes.add_where_negative(product, p, estimate, lanes.splat(1 << (FRACTION_BITS - 1)))
        }

        fn reduce_words<W: Word>(self, from: &[W], entry: &u64) -> L::Vector {
            self.mul(self.lanes().load_words(from), self.twiddle(entry))
        }
    }
}

/// Operands are any words.
impl<L: LimbLanes, const SPARE: u32> Products for TwoLimbField<L, SPARE> {
    type Sum = LimbSum<L>;

    inline_always! {
        fn empty_sum(self) -> Self::Sum { [self.lanes().zero(); _] }
        fn finish(self, sum: Self::Sum) -> L::Vector { self.limbs.reduce(sum) }

        fn accumulate(self, sum: Self::Sum, [a, _]: [L::Vector; 2], factor: L::Vector) -> Self::Sum {
            self.limbs.accumulate(sum, a, factor, 2)
        }
    }
}
