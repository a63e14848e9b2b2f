//! An odd modulus above 2^32, in lanes with 52-bit products. It has `LIMBS` limbs: one if it is below 2^50.

use super::arithmetic::{FULL_VALUES, Residues};
use super::staged::{LaneSums, Neighbours, Sums};
use super::wide::Wide;
use crate::simd::{LIMB_BITS, LimbFactor, LimbLanes, LimbModulus, LimbSum, Limbs8};

/// What [`Limbed`] needs of the modulus, for lanes of any width.
#[derive(Clone, Copy)]
pub(super) struct LimbedModulus {
    pub lanes: Limbs8,
    constants: Constants,
}

#[derive(Clone, Copy)]
struct Constants {
    /// 2^52 to the powers 2 and 3.
    radix_powers: [u64; 2],
    /// The high and the low limb of 2^167 over the modulus, once that is shifted to have its top bit set.
    reciprocal: [u64; 2],
}

impl LimbedModulus {
    pub fn new(lanes: Limbs8, Wide { modulus, .. }: Wide) -> Self {
        let square = modulus.pow(2, (2 * LIMB_BITS).into());
        let (high, rest) = modulus.divide(1 << (51 - modulus.shift), 0);
        let (low, _) = modulus.divide(rest >> (64 - LIMB_BITS), rest << LIMB_BITS);
        let radix_powers = [square, modulus.mul(square, 1 << LIMB_BITS)];
        Self { lanes, constants: Constants { radix_powers, reciprocal: [high, low] } }
    }

    #[inline(always)]
    pub fn residues<L, const LIMBS: u32>(self, lanes: L, wide: Wide) -> Limbed<L, LIMBS> {
        let limbs = LimbModulus { lanes, modulus: wide.modulus.value, inverse: wide.inverse };
        Limbed { limbs, shift: wide.modulus.shift, constants: self.constants }
    }
}

#[derive(Clone, Copy)]
pub(super) struct Limbed<L, const LIMBS: u32> {
    limbs: LimbModulus<L>,
    shift: u32,
    constants: Constants,
}

impl<L: LimbLanes, const LIMBS: u32> Limbed<L, LIMBS> {
    /// A residue with its ratio to m, for Shoup's products. With one limb, products are Montgomery's and read only the
    /// value, so the compiler drops the rest.
    #[inline(always)]
    fn prepared(self, value: L::Vector) -> LimbFactor<L::Vector> {
        let (lanes, zero) = (self.lanes(), self.lanes().zero());
        debug_assert!(lanes.all_at_most(value, self.limbs.modulus - 1));
        let shifted = lanes.shift_left(value, self.shift);
        let [high, low] = self.constants.reciprocal;
        let top = lanes.shift_right(shifted, 12);
        let bottom = lanes.shift_left(shifted, 40);
        let high = lanes.splat(high);
        // `first` is the first 51 bits of value/m, and `rest` has the next 52. Together they are less than 5 units too small.
        let rest = lanes.add_high_limb(
            lanes.add_high_limb(lanes.add_low_limb(zero, top, high), top, lanes.splat(low)),
            bottom,
            high,
        );
        let first = lanes.add_high_limb(lanes.shift_right(rest, LIMB_BITS), top, high);
        let fine = lanes.add(lanes.shift_left(first, 33), lanes.shift_right(lanes.low_limb(rest), 19));
        LimbFactor { value, ratio: lanes.shift_left(first, 1), coarse: lanes.shift_right(first, 19), fine }
    }
}

impl<L: LimbLanes, const LIMBS: u32> Residues for Limbed<L, LIMBS> {
    type Lanes = L;
    /// With one limb, the value is times 2^52.
    type Scale = LimbFactor<L::Vector>;
    type Weight = Self::Scale;

    inline_always! {
        fn lanes(self) -> L { self.limbs.lanes }
        fn small_bits(self) -> u32 { if LIMBS == 1 { 50 } else { 64 } }
        fn add(self, a: L::Vector, b: L::Vector) -> L::Vector { self.sub(a, self.lanes().sub(self.lanes().splat(self.limbs.modulus), b)) }
        fn mul(self, a: L::Vector, b: L::Vector) -> L::Vector { self.scale(a, self.factor(b)) }
        fn scale(self, a: L::Vector, factor: Self::Scale) -> L::Vector { self.weighted_sum([a], [factor], FULL_VALUES) }
        fn scale_two(self, pair: [L::Vector; 2], factors: [Self::Scale; 2]) -> L::Vector { self.weighted_sum(pair, factors, FULL_VALUES) }
        fn weight(self, value: u64) -> Self::Weight { self.factor(self.lanes().splat(value)) }
        fn raw_weight(self, value: u64) -> Self::Weight { self.prepared(self.lanes().splat(value)) }

        /// `b` may also be the modulus itself.
        fn sub(self, a: L::Vector, b: L::Vector) -> L::Vector {
            let (lanes, modulus) = (self.lanes(), self.limbs.modulus);
            debug_assert!(lanes.all_at_most(a, modulus - 1) & lanes.all_at_most(b, modulus));
            lanes.sub_mod(a, b, lanes.splat(modulus))
        }

        fn factor(self, a: L::Vector) -> Self::Scale {
            self.prepared(if LIMBS == 1 { self.scale(a, self.raw_weight(self.constants.radix_powers[0])) } else { a })
        }

        fn weighted_sum<const N: usize>(self, values: [L::Vector; N], weights: [Self::Weight; N], _: bool) -> L::Vector {
            if LIMBS == 2 {
                return self.limbs.factored_sum(values, weights);
            }
            let mut sum = self.empty_sum();
            for (value, weight) in values.into_iter().zip(weights) {
                sum = self.limbs.accumulate::<1>(sum, value, weight.value);
            }
            self.limbs.reduce_small(sum)
        }
    }
}

impl<L: LimbLanes, const LIMBS: u32> Sums for Limbed<L, LIMBS> {
    type Sum = LimbSum<L>;

    inline_always! {
        fn empty_sum(self) -> Self::Sum { [self.lanes().zero(); _] }
        fn room(self) -> usize { LimbModulus::<L>::ROOM - 1 }
        fn fold(self, sum: Self::Sum) -> Self::Sum { self.accumulate(self.empty_sum(), [self.finish(sum); 2], self.lanes().splat(1)) }

        /// Even with one limb, a long sum is too large for one of Montgomery's steps. So it takes two, and a product undoes them.
        fn finish(self, sum: Self::Sum) -> L::Vector {
            self.times_radix(self.over_radix(sum))
        }

        fn accumulate(self, sum: Self::Sum, [a, _]: [L::Vector; 2], splat: L::Vector) -> Self::Sum {
            self.limbs.accumulate::<LIMBS>(sum, a, splat)
        }
    }
}

/// R is 2^104.
impl<L: LimbLanes, const LIMBS: u32> LaneSums for Limbed<L, LIMBS> {
    inline_always! {
        fn add_product(self, sum: Self::Sum, a: L::Vector, b: L::Vector, _: Neighbours) -> Self::Sum { self.accumulate(sum, [a; 2], b) }
        fn over_radix(self, sum: Self::Sum) -> L::Vector { self.limbs.reduce(sum) }

        fn times_radix(self, a: L::Vector) -> L::Vector {
            self.scale(a, self.raw_weight(self.constants.radix_powers[2 - LIMBS as usize]))
        }
    }
}
