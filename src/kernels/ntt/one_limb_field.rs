//! A prime below 2^50 in lanes with 52-bit products. Tight is [0, 2p) and loose is [0, 4p), which fits a limb.

use super::field::{Bound, Field, Products};
use super::prime::{Constants, Prime};
use super::ranges::{Ranges, ranges_methods};
use crate::base::word::Word;
use crate::simd::{LIMB_BITS, LimbLanes, Pattern};

#[derive(Clone, Copy)]
pub(crate) struct OneLimbField<L: LimbLanes> {
    ranges: Ranges<L, 2>,
    /// 1/p modulo 2^64.
    inverse: u64,
    /// ⌊2^84/p⌋
    reciprocal: u64,
}

/// A sum of block products fits a limb without this many low bits.
const EXCESS_BITS: u32 = 5;

impl<L: LimbLanes> OneLimbField<L> {
    inline_always! {
        pub fn new(lanes: L, prime: Prime<'_>) -> Self {
            let Constants { modulus, inverse, reciprocal, .. } = *prime.constants;
            Self { ranges: Ranges { lanes, modulus }, inverse, reciprocal }
        }

        /// a − quotient·p in the low limb. The bits above it are arbitrary.
        fn remainder(self, a: L::Vector, quotient: L::Vector) -> L::Vector {
            self.lanes().add_low_limb(a, quotient, self.lanes().splat(self.ranges.modulus.wrapping_neg()))
        }

        /// From table entries, which have only Shoup's quotients, to twiddles. Since w·2^52 − quotient·p is in (0, p), w is
        /// the high limb of quotient·p, plus one.
        fn expand(self, entries: L::Vector) -> (L::Vector, L::Vector) {
            let lanes = self.lanes();
            // Pinned, so that the load itself does a broadcast.
            let quotient = lanes.shift_right(lanes.pin(entries), 64 - LIMB_BITS);
            (lanes.add_high_limb(lanes.splat(1), quotient, self.ranges.p()), quotient)
        }
    }
}

impl<L: LimbLanes> Field for OneLimbField<L> {
    type Lanes = L;
    type Products = Self;
    /// w and Shoup's ⌊w·2^52/p⌋.
    type Twiddle = (L::Vector, L::Vector);
    const LOOSE_OPERANDS: bool = true;
    /// Blocks of 4 would need one more layer, with shuffles, which costs more than the longer block products do.
    const BLOCK: usize = 8;

    ranges_methods!();

    inline_always! {
        fn products(self) -> Self { self }
        fn mask(self, a: L::Vector) -> L::Vector { self.lanes().low_limb(a) }
        fn operand(self, a: L::Vector) -> L::Vector { a }
        fn twiddle(self, entry: &u64) -> Self::Twiddle { self.expand(self.lanes().splat(*entry)) }

        fn twiddles(self, entries: &[u64], sources: &Pattern) -> Self::Twiddle {
            self.expand(self.lanes().permute([self.load(entries); 2], sources))
        }

        fn twist(self, a: L::Vector, factor: Self::Twiddle) -> [L::Vector; 2] {
            let product = self.unmasked_mul(a, factor);
            [product, self.sub(self.lanes().zero(), product)]
        }

        fn mul(self, a: L::Vector, factor: Self::Twiddle) -> L::Vector {
            self.mask(self.unmasked_mul(a, factor))
        }

        fn unmasked_mul(self, a: L::Vector, (factor, quotient): Self::Twiddle) -> L::Vector {
            let (lanes, zero) = (self.lanes(), self.lanes().zero());
            self.remainder(lanes.add_low_limb(zero, a, factor), lanes.add_high_limb(zero, a, quotient))
        }

        /// `entry` is ⌊2^64/p⌋. For each built-in prime that is less than 0.95 below 2^64/p, so the estimated quotient is
        /// less than 2 too small, and the result is below 2p.
        fn reduce_words<W: Word>(self, from: &[W], entry: &u64) -> L::Vector {
            let (lanes, words) = (self.lanes(), self.lanes().load_words(from));
            let quotient = lanes.add_high_limb(lanes.zero(), lanes.shift_right(words, 64 - LIMB_BITS), lanes.splat(*entry));
            lanes.sub(words, lanes.mul_low(quotient, self.ranges.p()))
        }
    }
}

/// Operands are the low limbs of their lanes, and below 4p. So a product over 2^52 is below 4p.
impl<L: LimbLanes> Products for OneLimbField<L> {
    /// The sum of the low limbs, and p plus that of the high ones.
    type Sum = (L::Vector, L::Vector);
    const LONG_SUMS: bool = true;

    inline_always! {
        fn empty_sum(self) -> Self::Sum {
            (self.lanes().zero(), self.ranges.p())
        }

        fn accumulate(self, (low, high): Self::Sum, [a, _]: [L::Vector; 2], factor: L::Vector) -> Self::Sum {
            (self.lanes().add_low_limb(low, a, factor), self.lanes().add_high_limb(high, a, factor))
        }

        /// Montgomery's reduction leaves a rest below 66p. The estimate of its quotient by p is less than 0.52 too small
        /// before rounding down, and so less than 2 after it: the result is below 2p.
        fn finish(self, (low, high): Self::Sum, _: bool) -> L::Vector {
            let (lanes, zero) = (self.lanes(), self.lanes().zero());
            let high = lanes.add(high, lanes.shift_right(low, LIMB_BITS));
            let quotient = lanes.add_low_limb(zero, low, lanes.splat(self.inverse));
            let rest = lanes.sub(high, lanes.add_high_limb(zero, quotient, self.ranges.p()));
            debug_assert!(lanes.all_at_most(rest, 66 * self.ranges.modulus - 1));
            let ratio = lanes.splat(self.reciprocal >> (84 - LIMB_BITS - EXCESS_BITS));
            self.mask(self.remainder(rest, lanes.add_high_limb(zero, lanes.shift_right(rest, EXCESS_BITS), ratio)))
        }
    }
}
