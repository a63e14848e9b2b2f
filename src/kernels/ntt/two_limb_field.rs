//! A prime above 2^50 in lanes with 52-bit products. The ranges are those of [`Ranges`].
//!
//! A product by a constant is [`LimbModulus::factored_sum`]. With a spare bit its first estimate will do, which leaves
//! less than p·(1 + 2^−17).
//!
//! With two spare bits a rougher quotient will do: three of the four products of the limbs of a and of ⌊w·2^64/p⌋.
//! Two roundings, the fourth product and the rest of w/p each lose less than 1, so the result is below 4p.

use super::field::{Bound, Field, Products};
use super::prime::Prime;
use super::ranges::{Ranges, ranges_methods};
use crate::base::word::Unsigned;
use crate::simd::{FRACTION_BITS, LIMB_BITS, LimbFactor, LimbLanes, LimbModulus, LimbSum, Pattern};

#[derive(Clone, Copy)]
pub(crate) struct TwoLimbField<L: LimbLanes, const SPARE: u32> {
    ranges: Ranges<L, SPARE>,
    limbs: LimbModulus<L>,
    /// ⌊2^84/p⌋
    reciprocal: u64,
}

impl<L: LimbLanes, const SPARE: u32> TwoLimbField<L, SPARE> {
    inline_always! {
        pub fn new(lanes: L, prime: Prime<'_>) -> Self {
            let (modulus, inverse) = (prime.constants.modulus, prime.constants.inverse);
            let ranges = Ranges { lanes, modulus };
            let limbs = LimbModulus { lanes, modulus, inverse };
            Self { ranges, limbs, reciprocal: prime.constants.reciprocal }
        }

        /// With q = ⌊w·2^64/p⌋, the remainder w·2^64 − q·p is in (0, p). So q gives w.
        fn factor(self, quotient: u64) -> u64 {
            u64::high(quotient.mul_double(self.limbs.modulus)) + 1
        }

        /// The twiddle for w and its q. That same remainder gives the 20 bits of w/p that follow q, to complete `fine`.
        /// With two spare bits those are not needed, and `fine` is just the 12 bits of q that `ratio` leaves out.
        fn expand(self, factor: L::Vector, quotient: L::Vector) -> LimbFactor<L::Vector> {
            // Pinned, so that the load itself does a broadcast.
            let (lanes, quotient) = (self.lanes(), self.lanes().pin(quotient));
            let remainder = lanes.shift_right(lanes.mul_low(quotient, lanes.splat(self.limbs.modulus.wrapping_neg())), 12);
            let fine = match SPARE {
                2 => lanes.shift_left(quotient, LIMB_BITS - 12),
                _ => lanes.add_high_limb(lanes.shift_left(quotient, FRACTION_BITS), remainder, lanes.splat(self.reciprocal)),
            };
            LimbFactor { value: factor, ratio: lanes.shift_right(quotient, 12), coarse: lanes.shift_right(quotient, 32), fine }
        }
    }
}

impl<L: LimbLanes, const SPARE: u32> Field for TwoLimbField<L, SPARE> {
    type Lanes = L;
    type Products = Self;
    type Twiddle = LimbFactor<L::Vector>;
    const BUILT_IN: bool = false;
    const LOOSE_OPERANDS: bool = true;

    ranges_methods!();

    inline_always! {
        fn products(self) -> Self { self }
        fn operand(self, a: L::Vector) -> L::Vector { a }

        fn twist(self, a: L::Vector, factor: Self::Twiddle) -> [L::Vector; 2] {
            let lanes = self.lanes();
            let product = self.mul(a, factor);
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
                return self.tighten(lanes.mul_low_difference(a, twiddle.value, quotient, p));
            }
            if SPARE == 1 {
                return lanes.reduce_once(self.limbs.estimated_sum([a], [twiddle], 0)[0], p);
            }
            self.limbs.factored_sum([a], [twiddle])
        }
    }
}

/// Operands are loose. A sum has at most eight products, far fewer than [`LimbModulus::ROOM`].
impl<L: LimbLanes, const SPARE: u32> Products for TwoLimbField<L, SPARE> {
    type Sum = LimbSum<L>;
    const LONG_SUMS: bool = true;

    inline_always! {
        fn empty_sum(self) -> Self::Sum { [self.lanes().zero(); _] }
        fn finish(self, sum: Self::Sum, _: bool) -> L::Vector { self.limbs.reduce(sum) }

        fn accumulate(self, sum: Self::Sum, [a, _]: [L::Vector; 2], factor: L::Vector) -> Self::Sum {
            self.limbs.accumulate::<2>(sum, a, factor)
        }
    }
}
