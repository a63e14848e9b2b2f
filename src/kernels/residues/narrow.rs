//! A modulus below 2^32, in 32-bit lanes.

use super::arithmetic::{Range, Residues};
#[cfg(zpx_vector)]
use super::staged::Sums;
#[cfg(zpx_vector = "avx2")]
use super::staged::{LaneSums, Neighbours};
use crate::modular::{Modulus, word_inverse};
use crate::simd::DoubleLanes;

#[derive(Clone, Copy)]
#[cfg_attr(not(zpx_vector), expect(dead_code, reason = "only vector backends have long sums"))]
pub(super) struct NarrowModulus {
    pub scalar: Modulus<u32>,
    /// 1/m modulo 2^32, if m is odd.
    inverse: u32,
    /// ⌊(2^64 − 1)/m⌋
    ratio: u64,
    /// The largest multiple of m below 2^32, which is 2^32 − c with c ≤ m. Subtracting it times a sum's
    /// high word leaves at most (2^32 − 1)(1 + c).
    multiple: u32,
    /// How many products can be added to a folded sum without overflow. It is at least 1: c ≤ 2^32 − m, so a folded sum
    /// is at least 2^32·(m − 1) below 2^64.
    pub room: u32,
}

impl NarrowModulus {
    pub fn new(value: u32) -> Self {
        let multiple = u32::MAX / value * value;
        let free = u64::MAX - u64::from(u32::MAX) * (1 + u64::from(multiple.wrapping_neg()));
        let room = (free / u64::from(value - 1).pow(2)).min(u32::MAX.into()) as u32;
        debug_assert!(room >= 1);
        let inverse = word_inverse(value.into()) as u32;
        Self { scalar: Modulus::new(value), inverse, ratio: u64::MAX / u64::from(value), multiple, room }
    }
}

/// What the caller of a Montgomery reduction knows. Each fact saves an instruction or two.
#[derive(Clone, Copy)]
struct Known {
    /// The sum's high word is below m. Otherwise it is below 2m.
    small: bool,
    /// Twice the modulus fits a lane.
    spare_bit: bool,
}

#[derive(Clone, Copy)]
pub(super) struct Narrow<L> {
    pub lanes: L,
    pub modulus: NarrowModulus,
}

impl<L: DoubleLanes<Element = u32>> Narrow<L> {
    inline_always! {
        fn m(self) -> L::Vector {
            self.lanes.splat(self.modulus.scalar.value)
        }

        /// For assertions: whether every lane is below this multiple of m.
        fn is_below(self, a: L::Vector, multiple: u32) -> bool {
            self.lanes.all_at_most(a, self.modulus.scalar.value.wrapping_mul(multiple).wrapping_sub(1))
        }

        fn is_odd(self) -> bool {
            self.modulus.scalar.value % 2 == 1
        }

        /// Shoup's product without its final correction, so in [0, 2m). The modulus has a spare bit.
        fn shoup(self, a: L::Vector, (factor, quotient): (L::Vector, L::Vector)) -> L::Vector {
            let product = self.lanes.mul_low_difference(a, factor, self.lanes.high(self.lanes.mul_double(a, quotient)), self.m());
            debug_assert!(self.is_below(product, 2));
            product
        }

        /// Whether twice the modulus fits a lane.
        fn has_spare_bit(self) -> bool {
            self.modulus.scalar.shift > 0
        }

        /// The remainder of `Modulus::divide_shifted` in each lane.
        fn reduce_shifted(self, shifted: L::Double) -> L::Vector {
            let lanes = self.lanes;
            let Modulus { value, shift, reciprocal } = self.modulus.scalar;
            let divisor = lanes.splat(value << shift);
            debug_assert!(value.is_power_of_two() || lanes.all_at_most(lanes.high(shifted), (value << shift) - 1));
            let estimate = lanes.add_double(lanes.mul_high_halves(shifted, lanes.splat(reciprocal)), shifted);
            let quotient = lanes.add(lanes.high(estimate), lanes.splat(1));
            let rest = lanes.sub(lanes.low(shifted), lanes.mul_low(quotient, divisor));
            let rest = lanes.add(rest, lanes.where_less(lanes.low(estimate), rest, divisor));
            lanes.shift_right(lanes.reduce_once(rest, divisor), shift)
        }

        /// The residue of sum/2^32, for an odd m.
        fn montgomery(self, sum: L::Double, Known { small, spare_bit }: Known) -> L::Vector {
            let lanes = self.lanes;
            let m = self.m();
            let multiple = lanes.mul_low_halves(lanes.mul_low_halves(sum, lanes.splat(self.modulus.inverse)), m);
            let high = if small { lanes.high(sum) } else { lanes.reduce_once(lanes.high(sum), m) };
            debug_assert!(self.is_below(high, 1));
            if !spare_bit {
                return self.sub(high, lanes.high(multiple));
            }
            let difference = if small { lanes.high(lanes.sub_double(sum, multiple)) } else { lanes.sub(high, lanes.high(multiple)) };
            lanes.reduce_once(lanes.add(difference, m), m)
        }

        /// For a value below 2^32·m.
        fn reduce(self, value: L::Double) -> L::Vector {
            self.reduce_shifted(self.lanes.shift_left_double(value, self.modulus.scalar.shift))
        }
    }
}

impl<L: DoubleLanes<Element = u32>> Residues for Narrow<L> {
    type Lanes = L;
    /// w, and an estimate of Shoup's w·2^32/m. With a spare bit the estimate is less than 1.5 too small, so the quotient
    /// of a product is less than 2 too small.
    type Scale = (L::Vector, L::Vector);
    type Weight = L::Vector;

    inline_always! {
        fn lanes(self) -> L { self.lanes }
        fn small_bits(self) -> u32 { 30 }

        /// `b` may also be the modulus itself.
        fn sub(self, a: L::Vector, b: L::Vector) -> L::Vector {
            debug_assert!(self.is_below(a, 1) & self.lanes.all_at_most(b, self.modulus.scalar.value));
            self.lanes.sub_mod(a, b, self.m())
        }

        fn add(self, a: L::Vector, b: L::Vector) -> L::Vector {
            if !self.has_spare_bit() {
                return self.sub(a, self.lanes.sub(self.m(), b));
            }
            debug_assert!(self.is_below(a, 1) & self.is_below(b, 1));
            self.lanes.reduce_once(self.lanes.add(a, b), self.m())
        }

        fn mul(self, a: L::Vector, b: L::Vector) -> L::Vector {
            self.scale(a, self.factor(b))
        }

        fn factor(self, a: L::Vector) -> Self::Scale {
            let lanes = self.lanes;
            let ratio = self.modulus.ratio;
            (a, lanes.add(lanes.mul_low(a, lanes.splat((ratio >> 32) as u32)), lanes.mul_high(a, [lanes.splat(ratio as u32); 2])))
        }

        fn scale(self, a: L::Vector, (factor, quotient): Self::Scale) -> L::Vector {
            if !self.has_spare_bit() {
                return self.reduce(self.lanes.mul_double(a, factor));
            }
            self.lanes.reduce_once(self.shoup(a, (factor, quotient)), self.m())
        }

        fn weight(self, value: u64) -> L::Vector {
            let NarrowModulus { scalar, .. } = self.modulus;
            self.raw_weight(if self.is_odd() { scalar.divide(value as u32, 0).1.into() } else { value })
        }

        fn raw_weight(self, value: u64) -> L::Vector {
            self.lanes.splat((value as u32) << if self.is_odd() { 0 } else { self.modulus.scalar.shift })
        }

        fn has_step_sum(self) -> bool {
            self.is_odd() && self.has_spare_bit()
        }

        fn step_sum(self, [row, below, level]: [L::Vector; 3], [keep, high, low]: [L::Vector; 3], small: bool) -> L::Vector {
            let lanes = self.lanes;
            let sum = sum_of_products(self.lanes, [row, level], [keep, low], None);
            self.montgomery(lanes.add_double(sum, lanes.mul_double_window([below, level], high)), Known { small, spare_bit: true })
        }

        fn weighted_sum<const N: usize>(self, values: [L::Vector; N], weights: [L::Vector; N], small: bool) -> L::Vector {
            let lanes = self.lanes;
            let Modulus { value, shift, .. } = self.modulus.scalar;
            let divisor = lanes.splat(value << shift);
            // Four products of residues with a spare bit cannot overflow.
            let fits = small || self.is_odd() && self.has_spare_bit();
            let sum = if fits { sum_of_products(lanes, values, weights, None) } else { sum_of_products(lanes, values, weights, Some(divisor)) };
            if self.is_odd() {
                return self.montgomery(sum, Known { small, spare_bit: false });
            }
            // As in `Sums::finish`, with the shifted modulus as the multiple.
            self.reduce_shifted(if small { sum } else { lanes.sub_double(sum, lanes.mul_high_halves(sum, divisor)) })
        }
    }
}

/// For a modulus with two spare bits. Products stay in [0, 2m), and a product plus a residue in [0, 3m).
///
/// A factor's estimate is then less than 1.25 too small, and 3m is below 3/4 of 2^32. So the quotient of the next product
/// is less than 1.25·3/4 + 1 < 2 too small.
#[derive(Clone, Copy)]
pub(super) struct Lazy;

impl<L: DoubleLanes<Element = u32>> Range<Narrow<L>> for Lazy {
    inline_always! {
        fn scale(self, residues: Narrow<L>, a: L::Vector, factor: (L::Vector, L::Vector)) -> L::Vector {
            debug_assert!(residues.is_below(a, 3));
            residues.shoup(a, factor)
        }

        /// Residues are below 1/4 of 2^32, so one quotient for both products is less than 2·1.25/4 + 1 < 2 too small.
        fn scale_two(self, residues: Narrow<L>, [a, b]: [L::Vector; 2], [first, second]: [(L::Vector, L::Vector); 2]) -> L::Vector {
            let lanes = residues.lanes;
            let quotient = lanes.high(lanes.add_double(lanes.mul_double_splat(a, first.1), lanes.mul_double_splat(b, second.1)));
            let sum = lanes.add(lanes.mul_low(a, first.0), lanes.mul_low_difference(b, second.0, quotient, residues.m()));
            debug_assert!(residues.is_below(sum, 2));
            sum
        }

        fn add(self, residues: Narrow<L>, a: L::Vector, b: L::Vector) -> L::Vector {
            residues.lanes.add(a, b)
        }

        fn settle(self, residues: Narrow<L>, a: L::Vector) -> L::Vector {
            let lanes = residues.lanes;
            let m = residues.m();
            debug_assert!(residues.is_below(a, 4));
            lanes.reduce_once(lanes.reduce_once(a, lanes.add(m, m)), m)
        }
    }
}

#[cfg(zpx_vector)]
impl<L: DoubleLanes<Element = u32>> Sums for Narrow<L> {
    type Sum = L::Double;

    inline_always! {
        fn empty_sum(self) -> L::Double { self.lanes.zero_double() }
        fn room(self) -> usize { self.modulus.room as usize }

        fn accumulate(self, sum: L::Double, windows: [L::Vector; 2], splat: L::Vector) -> L::Double {
            self.lanes.add_double(sum, self.lanes.mul_double_window(windows, splat))
        }

        fn fold(self, sum: L::Double) -> L::Double {
            self.lanes.sub_double(sum, self.lanes.mul_high_halves(sum, self.lanes.splat(self.modulus.multiple)))
        }

        /// A folded sum is below 2^32·m, as `reduce` needs, unless m is a power of two. Then a wrong quotient does no
        /// harm, since the shifted modulus is 2^31 and the remainder is just the low bits.
        fn finish(self, sum: L::Double) -> L::Vector {
            self.reduce(self.fold(sum))
        }
    }
}

/// R is 2^32, or 1 for an even modulus.
#[cfg(zpx_vector = "avx2")]
impl<L: DoubleLanes<Element = u32>> LaneSums for Narrow<L> {
    inline_always! {
        fn add_product(self, sum: L::Double, a: L::Vector, b: L::Vector, neighbours: Neighbours) -> L::Double {
            self.lanes.add_double(sum, if matches!(neighbours, Neighbours::Equal) { self.lanes.mul_double_splat(a, b) } else { self.lanes.mul_double(a, b) })
        }

        fn over_radix(self, sum: L::Double) -> L::Vector {
            if self.is_odd() { self.montgomery(self.fold(sum), Known { small: true, spare_bit: false }) } else { self.finish(sum) }
        }

        fn times_radix(self, a: L::Vector) -> L::Vector {
            if self.is_odd() { self.mul(a, self.lanes.splat(self.modulus.multiple.wrapping_neg())) } else { a }
        }
    }
}

/// Σ values[i]·weights[i], for weights below the shifted modulus. With small values, the sum's high word stays below the
/// shifted modulus too. Larger values could overflow: then pass that modulus as `divisor`, and it is subtracted from the
/// high word at each overflow.
#[inline(always)]
fn sum_of_products<L: DoubleLanes, const N: usize>(
    lanes: L,
    values: [L::Vector; N],
    weights: [L::Vector; N],
    divisor: Option<L::Vector>,
) -> L::Double {
    let mut sum = lanes.mul_double_splat(values[0], weights[0]);
    unrolled!(INDEX < N in [1 2 3] {
        let product = lanes.mul_double_splat(values[INDEX], weights[INDEX]);
        sum = if let Some(divisor) = divisor { lanes.add_double_folding(sum, product, divisor) } else { lanes.add_double(sum, product) };
    });
    sum
}
