//! A prime below 2^50 in lanes with 52-bit products. Tight is [0, 2p) and loose is [0, 4p), which fits a limb.

use super::field::{Field, Products};
use super::int_field::IntField;
use super::prime::Prime;
use crate::base::word::Word;
use crate::simd::{Ifma, IntLanes, LIMB_BITS, Lanes};

type Vector = <Ifma as Lanes>::Vector;

#[derive(Clone, Copy)]
pub(crate) struct OneLimbField {
    ranges: IntField<Ifma, 2>,
    modulus: u64,
    /// 1/p modulo 2^64.
    inverse: u64,
}

impl OneLimbField {
    inline_always! {
        pub fn new(lanes: Ifma, prime: Prime<'_>) -> Self {
            let constants = prime.constants;
            Self { ranges: IntField::new(lanes, prime), modulus: constants.modulus, inverse: constants.inverse }
        }

        fn p(self) -> Vector {
            self.lanes().splat(self.modulus)
        }

        /// Montgomery's reduction, for a high part that includes p once more.
        fn reduce(self, (low, high): (Vector, Vector)) -> Vector {
            let (lanes, zero) = (self.lanes(), self.lanes().zero());
            let quotient = lanes.add_low_limb(zero, low, lanes.splat(self.inverse));
            lanes.sub(high, lanes.add_high_limb(zero, quotient, self.p()))
        }
    }
}

impl Field for OneLimbField {
    type Lanes = Ifma;
    type Products = Self;
    /// w and Shoup's ⌊w·2^52/p⌋.
    type Twiddle = (Vector, Vector);

    inline_always! {
        fn lanes(self) -> Ifma { self.ranges.lanes() }
        fn products(self) -> Self { self }
        fn operand(self, a: Vector) -> Vector { self.tighten(a) }
        fn tighten(self, a: Vector) -> Vector { self.ranges.tighten(a) }
        fn canonical(self, a: Vector) -> Vector { self.ranges.canonical(a) }
        fn add(self, a: Vector, b: Vector) -> Vector { self.ranges.add(a, b) }
        fn sub(self, a: Vector, b: Vector) -> Vector { self.ranges.sub(a, b) }

        fn twist(self, a: Vector, factor: Self::Twiddle, negate: bool) -> Vector {
            let product = self.mul(a, factor);
            if negate { self.sub(self.lanes().zero(), product) } else { product }
        }

        /// w·2^52 − quotient·p is in (0, p), so w is the high limb of quotient·p, plus one.
        fn twiddle(self, entry: &u64) -> Self::Twiddle {
            let lanes = self.lanes();
            // Pinned, so that the load itself does the broadcast.
            let quotient = lanes.shift_right(lanes.pin(lanes.splat(*entry)), 64 - LIMB_BITS);
            (lanes.add_high_limb(lanes.splat(1), quotient, self.p()), quotient)
        }

        fn mul(self, a: Vector, (factor, quotient): Self::Twiddle) -> Vector {
            let (lanes, zero) = (self.lanes(), self.lanes().zero());
            let (product, quotient) = (lanes.add_low_limb(zero, a, factor), lanes.add_high_limb(zero, a, quotient));
            lanes.low_limb(lanes.add_low_limb(product, quotient, lanes.splat(self.modulus.wrapping_neg())))
        }

        /// `entry` is ⌊2^64/p⌋, which drops less than 0.95 for each built-in prime. So the quotient is less than 2 short.
        fn reduce_words<W: Word>(self, from: &[W], entry: &u64) -> Vector {
            let (lanes, words) = (self.lanes(), self.lanes().load_words(from));
            let quotient = lanes.add_high_limb(lanes.zero(), lanes.shift_right(words, 64 - LIMB_BITS), lanes.splat(*entry));
            lanes.sub(words, lanes.mul_low(quotient, self.p()))
        }
    }
}

/// Operands are at most 2p, so a product over 2^52 is below p.
impl Products for OneLimbField {
    /// The sum of the low limbs, and p plus that of the high ones.
    type Sum = (Vector, Vector);
    const TERMS: usize = 4;

    inline_always! {
        fn empty_sum(self) -> Self::Sum {
            (self.lanes().zero(), self.p())
        }

        fn accumulate(self, (low, high): Self::Sum, window: &[u64], splat: Vector) -> Self::Sum {
            let (lanes, a) = (self.lanes(), self.load(window));
            (lanes.add_low_limb(low, a, splat), lanes.add_high_limb(high, a, splat))
        }

        fn finish(self, (low, high): Self::Sum) -> Vector {
            let high = self.lanes().add(high, self.lanes().shift_right(low, LIMB_BITS));
            self.tighten(self.tighten(self.reduce((low, high))))
        }

        fn product(self, a: Vector, b: Vector) -> Vector {
            let (lanes, (low, high)) = (self.lanes(), self.empty_sum());
            self.reduce((lanes.add_low_limb(low, a, b), lanes.add_high_limb(high, a, b)))
        }
    }
}
