//! Any modulus, one 64-bit word at a time.

use super::residues::{Residues, wide_sum};
use crate::modular::Modulus;
use crate::simd::{IntLanes, Scalar, WideLanes};
use crate::word::Unsigned;

impl Residues for Modulus<u64> {
    type Lanes = Scalar<u64>;
    /// w and Shoup's ⌊w·2^64/m⌋.
    type Factor = (u64, u64);

    inline_always! {
        fn lanes(self) -> Scalar<u64> { Scalar::default() }
        fn add(self, a: u64, b: u64) -> u64 { Modulus::add(self, a, b) }
        fn sub(self, a: u64, b: u64) -> u64 { Modulus::sub(self, a, b) }
        fn mul(self, a: u64, b: u64) -> u64 { Modulus::mul(self, a, b) }
        fn factor(self, a: u64) -> (u64, u64) { (a, self.divide(a, 0).0) }
        fn weight(self, value: u64) -> u64 { value << self.shift }

        fn scale(self, a: u64, (factor, quotient): (u64, u64)) -> u64 {
            let (lanes, m) = (self.lanes(), self.value);
            if self.shift == 0 {
                return self.divide_shifted(u128::from(factor) * u128::from(a)).1;
            }
            lanes.reduce_once(lanes.mul_low_difference(a, factor, lanes.mul_high(a, quotient), m), m)
        }

        fn weighted_sum<const N: usize>(self, values: [u64; N], weights: [u64; N], small: bool) -> u64 {
            let (lanes, divisor) = (self.lanes(), self.value << self.shift);
            if small {
                return self.divide_shifted(wide_sum(lanes, values, weights, None)).1;
            }
            let sum = wide_sum(lanes, values, weights, Some(divisor));
            self.divide_shifted(u64::join(lanes.reduce_once(lanes.high(sum), divisor), lanes.low(sum))).1
        }
    }
}
