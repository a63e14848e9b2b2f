//! Exact sums of products of digits, in each kind of lanes.

use super::{DIGIT_BITS, DIGIT_MASK};
#[cfg(zpx_vector)]
use crate::simd::FloatLanes;
#[cfg(zpx_vector = "avx2")]
use crate::simd::{LIMB_BITS, LimbLanes};
use crate::simd::{Lanes, Scalar};

type Vector<S> = <<S as DigitSums>::Lanes as Lanes>::Vector;

pub(super) trait DigitSums: Copy {
    type Lanes: Lanes<Element = u64>;
    type Sum: Copy;

    fn lanes(self) -> Self::Lanes;
    /// A sum that is about to get exactly `count` products, which is at most 2^9.
    fn start(self, count: usize) -> Self::Sum;
    fn add(self, sum: Self::Sum, a: Vector<Self>, b: Vector<Self>) -> Self::Sum;
    /// The bits of two integers, of which the sum is low + high·2^`DIGIT_BITS`. Both are below 2^61 in magnitude, and high is
    /// below 2^59. Only low can be negative, and it is less than 2^53 for each product.
    fn parts(self, sum: Self::Sum) -> [Vector<Self>; 2];
}

#[derive(Clone, Copy)]
pub(super) struct Words;

impl DigitSums for Words {
    type Lanes = Scalar<u64>;
    type Sum = u128;

    inline_always! {
        fn lanes(self) -> Scalar<u64> { Scalar::default() }
        fn start(self, _: usize) -> u128 { 0 }
        fn add(self, sum: u128, a: u64, b: u64) -> u128 { sum + u128::from(a) * u128::from(b) }
        fn parts(self, sum: u128) -> [u64; 2] { [sum as u64 & DIGIT_MASK, (sum >> DIGIT_BITS) as u64] }
    }
}

#[cfg(zpx_vector = "avx2")]
#[derive(Clone, Copy)]
pub(super) struct Limbs<L>(pub L);

#[cfg(zpx_vector = "avx2")]
impl<L: LimbLanes> DigitSums for Limbs<L> {
    type Lanes = L;
    type Sum = [L::Vector; 2];

    inline_always! {
        fn lanes(self) -> L { self.0 }
        fn start(self, _: usize) -> Self::Sum { [self.0.zero(); 2] }

        fn add(self, [low, high]: Self::Sum, a: L::Vector, b: L::Vector) -> Self::Sum {
            [self.0.add_low_limb(low, a, b), self.0.add_high_limb(high, a, b)]
        }

        fn parts(self, [low, high]: Self::Sum) -> Self::Sum {
            [low, self.0.shift_left(high, LIMB_BITS - DIGIT_BITS as u32)]
        }
    }
}

/// Emmart, Zheng and Weems's method: two fused products give the two halves of a product, each as the mantissa of a number with a
/// fixed exponent. So their bits can be summed as integers, and the exponents taken off once.
#[cfg(zpx_vector)]
#[derive(Clone, Copy)]
pub(super) struct Floats<L>(pub L);

/// Adding it rounds a product to a multiple of 2^`DIGIT_BITS`.
#[cfg(zpx_vector)]
const HIGH_OFFSET: f64 = (1u128 << (DIGIT_BITS + 52)) as f64;
/// Adding it to the rest, of either sign, leaves a last place of 1.
#[cfg(zpx_vector)]
const LOW_OFFSET: f64 = (3u64 << 51) as f64;

#[cfg(zpx_vector)]
impl<L: FloatLanes> DigitSums for Floats<L> {
    type Lanes = L;
    type Sum = [L::Vector; 2];

    inline_always! {
        fn lanes(self) -> L { self.0 }
        fn parts(self, sum: Self::Sum) -> Self::Sum { sum }

        fn start(self, count: usize) -> Self::Sum {
            let times = (count as u64).wrapping_neg();
            [self.0.splat(LOW_OFFSET.to_bits().wrapping_mul(times)), self.0.splat(HIGH_OFFSET.to_bits().wrapping_mul(times))]
        }

        fn add(self, [low, high]: Self::Sum, a: L::Vector, b: L::Vector) -> Self::Sum {
            let lanes = self.0;
            let rounded = lanes.mul_add(a, b, lanes.splat(HIGH_OFFSET.to_bits()));
            let both_offsets = lanes.splat(const { (HIGH_OFFSET + LOW_OFFSET).to_bits() });
            let rest = lanes.mul_add(a, b, lanes.sub(both_offsets, rounded));
            // Pinned, since the compiler would start all the products at once, and run out of registers.
            [lanes.pin(lanes.add_bits(low, rest)), lanes.pin(lanes.add_bits(high, rounded))]
        }
    }
}
