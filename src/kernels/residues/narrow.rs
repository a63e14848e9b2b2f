//! A modulus below 2^32, in 32-bit lanes.

use super::arithmetic::Residues;
#[cfg(zpx_vector)]
use super::staged::Sums;
use crate::modular::Modulus;
use crate::simd::WideLanes;

#[derive(Clone, Copy)]
#[cfg_attr(not(zpx_vector), expect(dead_code, reason = "only vector backends have long sums"))]
pub(super) struct NarrowModulus {
    scalar: Modulus<u32>,
    /// ⌊(2^64 − 1)/m⌋
    ratio: u64,
    /// The largest multiple of m below 2^32, which is 2^32 − c with c ≤ m. Subtracting it times a sum's
    /// high word leaves at most (2^32 − 1)(1 + c).
    multiple: u32,
    /// The products that fit beside a folded sum. At least 1, since c ≤ 2^32 − m leaves 2^32·(m − 1) free.
    pub room: u32,
}

impl NarrowModulus {
    pub fn new(value: u32) -> Self {
        let multiple = u32::MAX / value * value;
        let free = u64::MAX - u64::from(u32::MAX) * (1 + u64::from(multiple.wrapping_neg()));
        let room = (free / u64::from(value - 1).pow(2)).min(u32::MAX.into()) as u32;
        Self { scalar: Modulus::new(value), ratio: u64::MAX / u64::from(value), multiple, room }
    }
}

#[derive(Clone, Copy)]
pub(super) struct Narrow<L> {
    pub lanes: L,
    pub modulus: NarrowModulus,
}

impl<L: WideLanes<Element = u32>> Narrow<L> {
    inline_always! {
        fn m(self) -> L::Vector {
            self.lanes.splat(self.modulus.scalar.value)
        }

        /// Whether twice the modulus fits a lane.
        fn has_spare_bit(self) -> bool {
            self.modulus.scalar.shift > 0
        }

        /// The remainder of `Modulus::divide_shifted` in each lane.
        fn reduce_shifted(self, shifted: L::Wide) -> L::Vector {
            let (lanes, Modulus { value, shift, reciprocal }) = (self.lanes, self.modulus.scalar);
            let divisor = lanes.splat(value << shift);
            let estimate = lanes.add_wide(lanes.mul_high_halves(shifted, lanes.splat(reciprocal)), shifted);
            let quotient = lanes.add(lanes.high(estimate), lanes.splat(1));
            let rest = lanes.sub(lanes.low(shifted), lanes.mul_low(quotient, divisor));
            let rest = lanes.add(rest, lanes.where_less(lanes.low(estimate), rest, divisor));
            lanes.shift_right(lanes.reduce_once(rest, divisor), shift)
        }

        /// For a value below 2^32·m.
        fn reduce(self, value: L::Wide) -> L::Vector {
            self.reduce_shifted(self.lanes.shift_left_wide(value, self.modulus.scalar.shift))
        }
    }
}

impl<L: WideLanes<Element = u32>> Residues for Narrow<L> {
    type Lanes = L;
    /// w, and Shoup's w·2^32/m. With a spare bit that is less than 1.5 short, so a product's quotient is less than 2 short.
    type Factor = (L::Vector, L::Vector);

    inline_always! {
        fn lanes(self) -> L { self.lanes }
        fn small_bits(self) -> u32 { 30 }
        fn sub(self, a: L::Vector, b: L::Vector) -> L::Vector { self.lanes.sub_mod(a, b, self.m()) }
        fn weight(self, value: u64) -> L::Vector { self.lanes.splat((value as u32) << self.modulus.scalar.shift) }

        fn add(self, a: L::Vector, b: L::Vector) -> L::Vector {
            if !self.has_spare_bit() {
                return self.sub(a, self.lanes.sub(self.m(), b));
            }
            self.lanes.reduce_once(self.lanes.add(a, b), self.m())
        }

        fn mul(self, a: L::Vector, b: L::Vector) -> L::Vector {
            self.scale(a, self.factor(b))
        }

        fn factor(self, a: L::Vector) -> Self::Factor {
            let (lanes, ratio) = (self.lanes, self.modulus.ratio);
            (a, lanes.add(lanes.mul_low(a, lanes.splat((ratio >> 32) as u32)), lanes.mul_high(a, [lanes.splat(ratio as u32); 2])))
        }

        fn scale(self, a: L::Vector, (factor, quotient): Self::Factor) -> L::Vector {
            if !self.has_spare_bit() {
                return self.reduce(self.lanes.mul_wide(a, factor));
            }
            self.lanes.reduce_once(self.scale_lazily(a, (factor, quotient)), self.m())
        }

        /// With two spare bits, [0, 3m). The quotient is then less than 1.25·3/4 + 1 short.
        fn has_lazy_range(self) -> bool {
            L::LANES > 1 && self.modulus.scalar.shift >= 2
        }

        fn scale_lazily(self, a: L::Vector, (factor, quotient): Self::Factor) -> L::Vector {
            let lanes = self.lanes;
            lanes.mul_low_difference(a, factor, lanes.high(lanes.mul_wide(a, quotient)), self.m())
        }

        /// Residues are below 2^30, so one quotient for both is less than 2·1.25/4 + 1 short.
        fn scale_two_lazily(self, [a, b]: [L::Vector; 2], [first, second]: [Self::Factor; 2]) -> L::Vector {
            let lanes = self.lanes;
            let quotient = lanes.high(lanes.add_wide(lanes.mul_wide_splat(a, first.1), lanes.mul_wide_splat(b, second.1)));
            lanes.add(lanes.mul_low(a, first.0), lanes.mul_low_difference(b, second.0, quotient, self.m()))
        }

        fn add_lazily(self, a: L::Vector, b: L::Vector) -> L::Vector {
            self.lanes.add(a, b)
        }

        fn settle(self, a: L::Vector) -> L::Vector {
            self.lanes.reduce_once(self.lanes.reduce_once(a, self.lanes.add(self.m(), self.m())), self.m())
        }

        fn weighted_sum<const N: usize>(self, values: [L::Vector; N], weights: [L::Vector; N], small: bool) -> L::Vector {
            let (lanes, Modulus { value, shift, .. }) = (self.lanes, self.modulus.scalar);
            if small {
                return self.reduce_shifted(wide_sum(lanes, values, weights, None));
            }
            // As in `Sums::finish`, with the shifted modulus as the multiple.
            let divisor = lanes.splat(value << shift);
            let sum = wide_sum(lanes, values, weights, Some(divisor));
            self.reduce_shifted(lanes.sub_wide(sum, lanes.mul_high_halves(sum, divisor)))
        }
    }
}

#[cfg(zpx_vector)]
impl<L: WideLanes<Element = u32>> Sums for Narrow<L> {
    type Sum = L::Wide;

    inline_always! {
        fn empty_sum(self) -> L::Wide { self.lanes.zero_wide() }
        fn room(self) -> usize { self.modulus.room as usize }

        fn accumulate(self, sum: L::Wide, windows: [L::Vector; 2], splat: L::Vector) -> L::Wide {
            self.lanes.add_wide(sum, self.lanes.mul_wide_window(windows, splat))
        }

        fn fold(self, sum: L::Wide) -> L::Wide {
            self.lanes.sub_wide(sum, self.lanes.mul_high_halves(sum, self.lanes.splat(self.modulus.multiple)))
        }

        /// A folded sum is below 2^32·m, unless m divides 2^32: then any quotient leaves the right remainder.
        fn finish(self, sum: L::Wide) -> L::Vector {
            self.reduce(self.fold(sum))
        }
    }
}

/// Σ values[i]·weights[i], for weights below the shifted modulus. With small values the high word stays below
/// that too. Other values need it as `divisor`, to subtract from the high word on overflow.
#[inline(always)]
fn wide_sum<L: WideLanes, const N: usize>(
    lanes: L,
    values: [L::Vector; N],
    weights: [L::Vector; N],
    divisor: Option<L::Vector>,
) -> L::Wide {
    let mut sum = lanes.mul_wide_splat(values[0], weights[0]);
    for (value, weight) in values.into_iter().zip(weights).skip(1) {
        let product = lanes.mul_wide_splat(value, weight);
        sum = if let Some(divisor) = divisor {
            lanes.add_wide_folding(sum, product, divisor)
        } else {
            lanes.add_wide(sum, product)
        };
    }
    sum
}
