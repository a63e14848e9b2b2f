//! A prime below 2^50 in `f64` lanes, with signed values and twiddles of magnitude below p/2.
//!
//! In magnitude, tight is below p, unsettled is at most 2p, and loose is at most 2.2p. By
//! [`FloatModulus::signed_product`], a twiddle takes K·p to at most (1/2 + K/8)·p, for K ≤ 4.
//!
//! A forward radix-4 butterfly tightens one input of four. Its largest factor is 2.2p + 0.78p, and its
//! outputs are at most 0.51p + 0.78p + 0.88p < 2.2p. An inverse one takes inputs up to 2p: its first
//! layer multiplies at most 4p and tightens its sums, so the second may leave its sums, below 2p.

use super::field::{Bound, Field, Products};
use super::prime::Prime;
use crate::base::word::Word;
use crate::modular::float::float_bits;
use crate::simd::{FloatLanes, FloatModulus, Pattern};

/// 1.5·2^102. Sums of magnitude below 2^101 that start from it are rounded to multiples of 2^50.
const SUM_OFFSET: f64 = (3u128 << 101) as f64;

#[derive(Clone, Copy)]
pub(crate) struct FloatField<L>(FloatModulus<L>);

impl<L: FloatLanes> FloatField<L> {
    #[inline(always)]
    pub fn new(lanes: L, prime: Prime<'_>) -> Self {
        Self(FloatModulus {
            lanes,
            modulus: float_bits(prime.constants.modulus),
            reciprocal: prime.constants.inverse,
        })
    }
}

impl<L: FloatLanes> Field for FloatField<L> {
    type Lanes = L;
    type Products = Self;
    type Twiddle = L::Vector;

    inline_always! {
        fn lanes(self) -> L { self.0.lanes }

        fn is_within(self, a: L::Vector, bound: Bound) -> bool {
            self.0.is_within(a, match bound { Bound::Tight => 1.0, Bound::Unsettled => 2.0, Bound::Loose => 2.2 })
        }

        fn products(self) -> Self::Products {
            self
        }

        fn operand(self, a: L::Vector) -> L::Vector {
            self.tighten(a)
        }

        fn twist(self, a: L::Vector, factor: L::Vector) -> [L::Vector; 2] {
            let a = self.operand(a);
            let images = [self.mul(a, factor), self.mul(a, self.sub(self.lanes().zero(), factor))];
            // The other image is its negative, and `a` is smaller.
            debug_assert!(self.0.is_within(images[0], 0.57));
            images
        }

        fn twiddles(self, entries: &[u64], sources: &Pattern) -> L::Vector {
            self.lanes().permute([self.load(entries); 2], sources)
        }

        fn twiddle(self, entry: &u64) -> L::Vector { self.lanes().splat(*entry) }
        fn tighten(self, a: L::Vector) -> L::Vector { self.0.reduce(a) }
        fn tighten_lazily(self, a: L::Vector) -> L::Vector { a }
        fn settle(self, a: L::Vector) -> L::Vector { self.0.reduce(a) }
        fn canonical(self, a: L::Vector) -> L::Vector { self.0.lift(a) }
        fn add(self, a: L::Vector, b: L::Vector) -> L::Vector { self.lanes().add(a, b) }
        fn sub(self, a: L::Vector, b: L::Vector) -> L::Vector { self.lanes().sub(a, b) }

        fn mul(self, a: L::Vector, factor: L::Vector) -> L::Vector {
            debug_assert!(self.0.is_within(a, 4.0));
            self.0.signed_product(a, factor)
        }

        /// A word's high half times 2^32 is exact as an `f64`, and reduces to about p/2 at most. The low half is below 2^32.
        fn reduce_words<W: Word>(self, from: &[W], entry: &u64) -> L::Vector {
            let (high, low) = self.lanes().load_halves(from);
            let high = self.lanes().mul(high, self.twiddle(entry));
            self.add(self.0.subtract_multiple(high, high), low)
        }
    }
}

/// Operands are at most 0.57p, so four products stay below 1.3·2^100. Each is split exactly into a multiple
/// of 2^50 and a rest of at most 2^49. `finish` then errs by less than 3·2^−53 of a quotient below 1.3·2^50,
/// so its result is below p.
impl<L: FloatLanes> Products for FloatField<L> {
    /// The offset sum of the multiples, and the sum of the rests.
    type Sum = (L::Vector, L::Vector);
    const LONG_SUMS: bool = false;

    inline_always! {
        fn empty_sum(self) -> Self::Sum {
            (self.lanes().splat(SUM_OFFSET.to_bits()), self.lanes().splat((-0f64).to_bits()))
        }

        fn accumulate(self, (coarse, fine): Self::Sum, [a, _]: [L::Vector; 2], splat: L::Vector) -> Self::Sum {
            let lanes = self.lanes();
            let grown = lanes.mul_add(a, splat, coarse);
            (grown, lanes.add(fine, lanes.mul_add(a, splat, lanes.sub(coarse, grown))))
        }

        fn finish(self, (coarse, fine): Self::Sum, _: bool) -> L::Vector {
            let coarse = self.sub(coarse, self.empty_sum().0);
            self.add(self.0.subtract_multiple(coarse, self.add(coarse, fine)), fine)
        }
    }
}
