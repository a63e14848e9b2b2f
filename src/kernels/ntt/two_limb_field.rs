//! A prime above 2^50 in lanes with 52-bit products. The ranges are those of [`IntField`].
//!
//! A product by a constant is Shoup's, with w/p to 84 bits and the quotient to 20 bits after the point. That
//! estimate is low by less than 8 of its last bit, so the result is below p·(1 + 2^−17).

use super::field::{Field, Products};
use super::int_field::IntField;
use super::prime::Prime;
use crate::base::word::{Unsigned, Word};
use crate::simd::{Ifma, IntLanes, Lanes, LimbModulus, LimbSum};

type Vector = <Ifma as Lanes>::Vector;

/// Shifted by this, half of a word fills a limb.
const FRACTION_BITS: u32 = 20;

#[derive(Clone, Copy)]
pub(crate) struct TwoLimbField<L: IntLanes, const SPARE: u32> {
    ranges: IntField<L, SPARE>,
    limbs: LimbModulus,
    /// ⌊2^84/p⌋
    reciprocal: u64,
}

#[derive(Clone, Copy)]
pub(crate) struct Twiddle {
    factor: Vector,
    /// The first 52 bits of w/p; its first 32; and the 52 after those.
    ratio: Vector,
    coarse: Vector,
    fine: Vector,
}

impl<const SPARE: u32> TwoLimbField<Ifma, SPARE> {
    #[inline(always)]
    pub fn new(lanes: Ifma, prime: Prime<'_>) -> Self {
        let constants = prime.constants;
        Self {
            ranges: IntField::new(lanes, prime),
            limbs: LimbModulus { lanes, modulus: constants.modulus, inverse: constants.inverse },
            reciprocal: constants.reciprocal,
        }
    }
}

impl<const SPARE: u32> Field for TwoLimbField<Ifma, SPARE> {
    type Lanes = Ifma;
    type Products = Self;
    type Twiddle = Twiddle;
    const LOOSE_OPERANDS: bool = true;

    inline_always! {
        fn lanes(self) -> Ifma { self.limbs.lanes }
        fn products(self) -> Self { self }
        fn operand(self, a: Vector) -> Vector { a }
        fn tighten(self, a: Vector) -> Vector { self.ranges.tighten(a) }
        fn canonical(self, a: Vector) -> Vector { self.ranges.canonical(a) }
        fn add(self, a: Vector, b: Vector) -> Vector { self.ranges.add(a, b) }
        fn sub(self, a: Vector, b: Vector) -> Vector { self.ranges.sub(a, b) }

        fn twist(self, a: Vector, factor: Twiddle, negate: bool) -> Vector {
            let (lanes, product) = (self.lanes(), self.mul(a, factor));
            if negate { lanes.sub(lanes.splat(self.limbs.modulus << SPARE.min(1)), product) } else { product }
        }

        /// With q = ⌊w·2^64/p⌋, the remainder w·2^64 − q·p is in (0, p). It gives w, and 20 more bits of q.
        fn twiddle(self, entry: &u64) -> Twiddle {
            let (lanes, p) = (self.lanes(), self.limbs.modulus);
            // Pinned, so that the load itself does the broadcast.
            let quotient = lanes.pin(lanes.splat(*entry));
            let remainder = lanes.shift_right(lanes.mul_low(quotient, lanes.splat(p.wrapping_neg())), 12);
            Twiddle {
                factor: lanes.splat(u64::high(entry.mul_double(p)) + 1),
                ratio: lanes.shift_right(quotient, 12),
                coarse: lanes.shift_right(quotient, 32),
                fine: lanes.add_high_limb(lanes.shift_left(quotient, FRACTION_BITS), remainder, lanes.splat(self.reciprocal)),
            }
        }

        fn mul(self, a: Vector, twiddle: Twiddle) -> Vector {
            let (lanes, p) = (self.lanes(), self.lanes().splat(self.limbs.modulus));
            let high = lanes.shift_right(a, 32);
            // With no spare bit the estimate errs upwards instead, and the result is in (−p/2^17, p).
            let mut estimate = lanes.splat(if SPARE == 0 { 8 } else { 0 });
            estimate = lanes.add_high_limb(estimate, lanes.shift_left(a, FRACTION_BITS), twiddle.ratio);
            estimate = lanes.add_high_limb(estimate, lanes.shift_left(high, FRACTION_BITS), twiddle.fine);
            let quotient = lanes.add(lanes.mul_low(high, twiddle.coarse), lanes.shift_right(estimate, FRACTION_BITS));
            let product = lanes.mul_low_difference(a, twiddle.factor, quotient, p);
            match SPARE {
                // Where the fraction is below a half, so is the result over p: then its top bit is its sign.
                0 => lanes.add_where_negative(product, p, estimate, lanes.splat(1 << (FRACTION_BITS - 1))),
                1 => lanes.reduce_once(product, p),
                _ => product,
            }
        }

        fn reduce_words<W: Word>(self, from: &[W], entry: &u64) -> Vector {
            self.mul(self.lanes().load_words(from), self.twiddle(entry))
        }
    }
}

/// Operands are any words.
impl<const SPARE: u32> Products for TwoLimbField<Ifma, SPARE> {
    type Sum = LimbSum;
    const TERMS: usize = Self::BLOCK;

    inline_always! {
        fn empty_sum(self) -> LimbSum { [self.lanes().zero(); _] }
        fn finish(self, sum: LimbSum) -> Vector { self.limbs.reduce(sum) }
        fn product(self, a: Vector, b: Vector) -> Vector { self.limbs.product(a, b) }

        fn accumulate(self, sum: LimbSum, window: &[u64], splat: Vector) -> LimbSum {
            self.limbs.accumulate(sum, self.load(window), splat, false)
        }
    }
}
