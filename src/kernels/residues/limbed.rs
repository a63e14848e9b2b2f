//! An odd modulus above 2^32, in lanes with 52-bit products. It has `LIMBS` limbs: one if it is below 2^50.

use super::arithmetic::Residues;
use super::staged::Sums;
use super::wide::Wide;
use crate::simd::{LIMB_BITS, LimbLanes, LimbModulus, LimbSum, Limbs8};

/// What [`Limbed`] needs of the modulus, for lanes of any width.
#[derive(Clone, Copy)]
pub(super) struct LimbedModulus {
    pub lanes: Limbs8,
    /// 2^52 to the powers 2, 3 and 4.
    radix_powers: [u64; 3],
}

impl LimbedModulus {
    pub fn new(lanes: Limbs8, wide: Wide) -> Self {
        let square = wide.modulus.pow(2, (2 * LIMB_BITS).into());
        Self {
            lanes,
            radix_powers: [
                square,
                wide.modulus.mul(square, 1 << LIMB_BITS),
                wide.modulus.mul(square, square),
            ],
        }
    }

    #[inline(always)]
    pub fn residues<L, const LIMBS: u32>(self, lanes: L, wide: Wide) -> Limbed<L, LIMBS> {
        let limbs = LimbModulus { lanes, modulus: wide.modulus.value, inverse: wide.inverse };
        Limbed { limbs, radix_powers: self.radix_powers }
    }
}

#[derive(Clone, Copy)]
pub(super) struct Limbed<L, const LIMBS: u32> {
    limbs: LimbModulus<L>,
    radix_powers: [u64; 3],
}

impl<L: LimbLanes, const LIMBS: u32> Residues for Limbed<L, LIMBS> {
    type Lanes = L;
    /// Times the radix, 2^52 for each limb.
    type Factor = L::Vector;

    inline_always! {
        fn lanes(self) -> L { self.limbs.lanes }
        fn small_bits(self) -> u32 { if LIMBS == 1 { 50 } else { LIMB_BITS } }
        fn add(self, a: L::Vector, b: L::Vector) -> L::Vector { self.sub(a, self.lanes().sub(self.lanes().splat(self.limbs.modulus), b)) }
        fn sub(self, a: L::Vector, b: L::Vector) -> L::Vector { self.lanes().sub_mod(a, b, self.lanes().splat(self.limbs.modulus)) }
        fn mul(self, a: L::Vector, b: L::Vector) -> L::Vector { self.scale(a, self.factor(b)) }
        fn factor(self, a: L::Vector) -> L::Vector { self.scale(a, self.lanes().splat(self.radix_powers[2 * LIMBS as usize - 2])) }
        fn scale(self, a: L::Vector, factor: L::Vector) -> L::Vector { self.weighted_sum([a], [factor], false) }
        fn weight(self, value: u64) -> L::Vector { self.factor(self.lanes().splat(value)) }

        fn weighted_sum<const N: usize>(self, values: [L::Vector; N], weights: [L::Vector; N], small: bool) -> L::Vector {
            let mut sum = self.empty_sum();
            for (value, weight) in values.into_iter().zip(weights) {
                sum = self.limbs.accumulate(sum, value, weight, if LIMBS == 1 { 0 } else { 2 - u32::from(small) });
            }
            if LIMBS == 1 { self.limbs.reduce_small(sum) } else { self.limbs.reduce(sum) }
        }
    }
}

impl<L: LimbLanes, const LIMBS: u32> Sums for Limbed<L, LIMBS> {
    type Sum = LimbSum<L>;

    inline_always! {
        fn empty_sum(self) -> Self::Sum { [self.lanes().zero(); _] }
        fn room(self) -> usize { LimbModulus::<L>::ROOM - 1 }
        fn fold(self, sum: Self::Sum) -> Self::Sum { self.accumulate(self.empty_sum(), [self.finish(sum); 2], self.lanes().splat(1)) }

        /// A long sum takes two steps of reduction, whatever the modulus.
        fn finish(self, sum: Self::Sum) -> L::Vector {
            self.scale(self.limbs.reduce(sum), self.lanes().splat(self.radix_powers[LIMBS as usize]))
        }

        fn accumulate(self, sum: Self::Sum, [a, _]: [L::Vector; 2], splat: L::Vector) -> Self::Sum {
            self.limbs.accumulate(sum, a, splat, 2 * (LIMBS - 1))
        }
    }
}
