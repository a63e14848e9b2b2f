//! An odd modulus above 2^50, in lanes with 52-bit products.

use super::arithmetic::Residues;
use super::staged::Sums;
use super::wide::Wide;
use crate::simd::{IntLanes, LIMB_BITS, Lanes, LimbModulus, LimbSum, Limbs4};

type Vector = <Limbs4 as Lanes>::Vector;

#[derive(Clone, Copy)]
pub(super) struct Limbed {
    limbs: LimbModulus<Limbs4>,
    /// The square of what a reduction divides by.
    radix_square: u64,
}

impl Limbed {
    pub fn new(lanes: Limbs4, wide: Wide) -> Self {
        Self {
            limbs: LimbModulus { lanes, modulus: wide.modulus.value, inverse: wide.inverse },
            radix_square: wide.modulus.pow(2, (4 * LIMB_BITS).into()),
        }
    }
}

impl Residues for Limbed {
    type Lanes = Limbs4;
    /// Times the radix.
    type Factor = Vector;

    inline_always! {
        fn lanes(self) -> Limbs4 { self.limbs.lanes }
        fn small_bits(self) -> u32 { 52 }
        fn add(self, a: Vector, b: Vector) -> Vector { self.sub(a, self.lanes().sub(self.lanes().splat(self.limbs.modulus), b)) }
        fn sub(self, a: Vector, b: Vector) -> Vector { self.lanes().sub_mod(a, b, self.lanes().splat(self.limbs.modulus)) }
        fn mul(self, a: Vector, b: Vector) -> Vector { self.scale(a, self.factor(b)) }
        fn factor(self, a: Vector) -> Vector { self.scale(a, self.lanes().splat(self.radix_square)) }
        fn scale(self, a: Vector, factor: Vector) -> Vector { self.limbs.product(a, factor) }
        fn weight(self, value: u64) -> Vector { self.factor(self.lanes().splat(value)) }

        fn weighted_sum<const N: usize>(self, values: [Vector; N], weights: [Vector; N], small: bool) -> Vector {
            let mut sum = self.empty_sum();
            for (value, weight) in values.into_iter().zip(weights) {
                sum = self.limbs.accumulate(sum, value, weight, small);
            }
            self.limbs.reduce(sum)
        }
    }
}

impl Sums for Limbed {
    type Sum = LimbSum<Limbs4>;

    inline_always! {
        fn empty_sum(self) -> Self::Sum { [self.lanes().zero(); _] }
        fn room(self) -> usize { LimbModulus::<Limbs4>::ROOM - 1 }
        fn finish(self, sum: Self::Sum) -> Vector { self.factor(self.limbs.reduce(sum)) }
        fn fold(self, sum: Self::Sum) -> Self::Sum { self.accumulate(self.empty_sum(), [self.finish(sum); 2], self.lanes().splat(1)) }

        fn accumulate(self, sum: Self::Sum, [a, _]: [Vector; 2], splat: Vector) -> Self::Sum {
            self.limbs.accumulate(sum, a, splat, false)
        }
    }
}
