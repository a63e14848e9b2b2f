//! Vector arithmetic for any modulus: in 32-bit lanes, in `f64` lanes, or one 64-bit word at a time.

use super::Mode;
use crate::modular::{Modulus, Sum};
#[cfg(zpx_vector)]
use crate::simd::{FloatLanes, FloatModulus};
use crate::simd::{Lanes, Scalar, WideLanes};

pub(super) type Element<R> = <<R as Residues>::Lanes as Lanes>::Element;
pub(super) type Vector<R> = <<R as Residues>::Lanes as Lanes>::Vector;

pub(super) trait Residues: Copy {
    type Lanes: Lanes;
    /// A vector prepared to multiply many others.
    type Factor: Copy;
    /// A sum of products, not yet reduced.
    type Sum: Copy;
    const LANES: usize = Self::Lanes::LANES;
    /// Whether a sum ever runs out of room.
    const FOLDS: bool = true;

    fn lanes(self) -> Self::Lanes;
    fn add(self, a: Vector<Self>, b: Vector<Self>) -> Vector<Self>;
    fn sub(self, a: Vector<Self>, b: Vector<Self>) -> Vector<Self>;
    fn mul(self, a: Vector<Self>, b: Vector<Self>) -> Vector<Self>;
    fn factor(self, a: Vector<Self>) -> Self::Factor;
    fn scale(self, a: Vector<Self>, factor: Self::Factor) -> Vector<Self>;
    fn empty_sum(self) -> Self::Sum;
    fn accumulate(self, sum: Self::Sum, a: Vector<Self>, splat: Vector<Self>) -> Self::Sum;
    /// How many products an empty or folded sum has room for.
    fn room(self) -> usize;
    fn fold(self, sum: Self::Sum) -> Self::Sum;
    fn finish(self, sum: Self::Sum) -> Vector<Self>;

    /// A residue in the form that `weighted_sum` takes.
    fn weight(self, value: u64) -> Vector<Self>;
    /// Of at most four digits, each below a quarter of what a lane holds.
    fn weighted_sum<const N: usize>(
        self,
        digits: [Vector<Self>; N],
        weights: [Vector<Self>; N],
    ) -> Vector<Self>;

    /// `old` is zero in the modes that do not read it.
    #[inline(always)]
    fn merge(self, mode: Mode, old: Vector<Self>, value: Vector<Self>) -> Vector<Self> {
        match mode {
            Mode::Set => value,
            Mode::Add => self.add(old, value),
            Mode::Negate | Mode::Subtract => self.sub(old, value),
        }
    }
}

#[derive(Clone, Copy)]
pub(super) struct NarrowModulus {
    scalar: Modulus<u32>,
    /// The largest multiple of m below 2^32, which is 2^32 − c with c ≤ m. Subtracting it times a sum's
    /// high word leaves at most (2^32 − 1)(1 + c).
    multiple: u32,
    /// At least 1, since c ≤ 2^32 − m leaves 2^32·(m − 1) free.
    room: u32,
}

impl NarrowModulus {
    pub fn new(value: u32) -> Self {
        let multiple = u32::MAX / value * value;
        let free = u64::MAX - u64::from(u32::MAX) * (1 + u64::from(multiple.wrapping_neg()));
        let room = (free / u64::from(value - 1).pow(2)).min(u32::MAX.into()) as u32;
        Self { scalar: Modulus::new(value), multiple, room }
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

        /// `Modulus::divide` in each lane, for a dividend below 2^32·m.
        fn divide(self, dividend: L::Wide) -> (L::Vector, L::Vector) {
            self.divide_shifted(self.lanes.shift_left_wide(dividend, self.modulus.scalar.shift))
        }

        fn divide_shifted(self, shifted: L::Wide) -> (L::Vector, L::Vector) {
            let (lanes, Modulus { value, shift, reciprocal }) = (self.lanes, self.modulus.scalar);
            let divisor = lanes.splat(value << shift);
            let estimate = lanes.add_wide(lanes.mul_high_halves(shifted, lanes.splat(reciprocal)), shifted);
            let quotient = lanes.add(lanes.high(estimate), lanes.splat(1));
            let rest = lanes.sub(lanes.low(shifted), lanes.mul_low(quotient, divisor));
            let quotient = lanes.sub(quotient, lanes.where_less(lanes.low(estimate), rest, lanes.splat(1)));
            let rest = lanes.add(rest, lanes.where_less(lanes.low(estimate), rest, divisor));
            let short = lanes.sub(lanes.splat(1), lanes.where_less(rest, divisor, lanes.splat(1)));
            (lanes.add(quotient, short), lanes.shift_right(lanes.reduce_once(rest, divisor), shift))
        }
    }
}

impl<L: WideLanes<Element = u32>> Residues for Narrow<L> {
    type Lanes = L;
    /// w and Shoup's ⌊w·2^32/m⌋.
    type Factor = (L::Vector, L::Vector);
    type Sum = L::Wide;

    inline_always! {
        fn lanes(self) -> L { self.lanes }
        fn sub(self, a: L::Vector, b: L::Vector) -> L::Vector { self.lanes.sub_mod(a, b, self.m()) }
        fn mul(self, a: L::Vector, b: L::Vector) -> L::Vector { self.divide(self.lanes.mul_wide(a, b)).1 }
        fn empty_sum(self) -> L::Wide { self.lanes.zero_wide() }
        fn room(self) -> usize { self.modulus.room as usize }

        /// A folded sum is below 2^32·m, unless m divides 2^32: then any quotient leaves the right remainder.
        fn finish(self, sum: L::Wide) -> L::Vector { self.divide(self.fold(sum)).1 }

        fn add(self, a: L::Vector, b: L::Vector) -> L::Vector {
            let lanes = self.lanes;
            if self.has_spare_bit() { lanes.reduce_once(lanes.add(a, b), self.m()) } else { self.sub(a, lanes.sub(self.m(), b)) }
        }

        fn factor(self, a: L::Vector) -> Self::Factor {
            let lanes = self.lanes;
            (a, self.divide(lanes.shift_left_wide(lanes.mul_wide_splat(a, lanes.splat(1)), 32)).0)
        }

        fn scale(self, a: L::Vector, (factor, quotient): Self::Factor) -> L::Vector {
            let lanes = self.lanes;
            if !self.has_spare_bit() {
                return self.mul(a, factor);
            }
            let quotient = lanes.high(lanes.mul_wide(a, quotient));
            lanes.reduce_once(lanes.mul_low_difference(a, factor, quotient, self.m()), self.m())
        }

        fn accumulate(self, sum: L::Wide, a: L::Vector, splat: L::Vector) -> L::Wide {
            self.lanes.add_wide(sum, self.lanes.mul_wide_splat(a, splat))
        }

        fn weight(self, value: u64) -> L::Vector {
            self.lanes.splat((value as u32) << self.modulus.scalar.shift)
        }

        fn weighted_sum<const N: usize>(self, digits: [L::Vector; N], weights: [L::Vector; N]) -> L::Vector {
            let mut sum = self.empty_sum();
            for (digit, weight) in digits.into_iter().zip(weights) {
                sum = self.accumulate(sum, digit, weight);
            }
            self.divide_shifted(sum).1
        }

        fn fold(self, sum: L::Wide) -> L::Wide {
            let lanes = self.lanes;
            lanes.sub_wide(sum, lanes.mul_high_halves(sum, lanes.splat(self.modulus.multiple)))
        }
    }
}

impl Residues for Modulus<u64> {
    type Lanes = Scalar<u64>;
    /// w and Shoup's ⌊w·2^64/m⌋.
    type Factor = (u64, u64);
    type Sum = Sum<u64>;
    const FOLDS: bool = false;

    inline_always! {
        fn lanes(self) -> Scalar<u64> { Scalar::default() }
        fn add(self, a: u64, b: u64) -> u64 { Modulus::add(self, a, b) }
        fn sub(self, a: u64, b: u64) -> u64 { Modulus::sub(self, a, b) }
        fn mul(self, a: u64, b: u64) -> u64 { Modulus::mul(self, a, b) }
        fn factor(self, a: u64) -> (u64, u64) { (a, self.divide(a, 0).0) }
        fn empty_sum(self) -> Sum<u64> { Sum::zero() }
        fn accumulate(self, sum: Sum<u64>, a: u64, splat: u64) -> Sum<u64> { sum.add_product(a, splat) }
        fn room(self) -> usize { usize::MAX }
        fn fold(self, sum: Sum<u64>) -> Sum<u64> { sum }
        fn finish(self, sum: Sum<u64>) -> u64 { self.reduce_sum(sum) }
        fn weight(self, value: u64) -> u64 { value << self.shift }

        fn weighted_sum<const N: usize>(self, digits: [u64; N], weights: [u64; N]) -> u64 {
            self.divide_shifted((0..N).map(|index| u128::from(digits[index]) * u128::from(weights[index])).sum()).1
        }

        fn scale(self, a: u64, (factor, quotient): (u64, u64)) -> u64 {
            use crate::simd::IntLanes;
            let lanes = self.lanes();
            if self.shift == 0 {
                return Modulus::mul(self, factor, a);
            }
            lanes.reduce_once(lanes.mul_low_difference(a, factor, lanes.mul_high(a, quotient), self.value), self.value)
        }
    }
}

#[cfg(zpx_vector)]
#[inline(always)]
pub(super) fn float<L: FloatLanes>(lanes: L, kernels: &super::Kernels) -> FloatModulus<L> {
    FloatModulus {
        lanes,
        modulus: crate::ntt::prime::float_bits(kernels.wide.value),
        reciprocal: kernels.reciprocal.unwrap_or_default(),
    }
}

/// A residue times anything below 2^50 comes out below 3m/4 in magnitude.
#[cfg(zpx_vector)]
impl<L: FloatLanes> Residues for FloatModulus<L> {
    type Lanes = L;
    type Factor = L::Vector;
    type Sum = L::Vector;

    inline_always! {
        fn lanes(self) -> L { self.lanes }
        fn add(self, a: L::Vector, b: L::Vector) -> L::Vector { self.sub(self.lanes.add(a, b), self.lanes.splat(self.modulus)) }
        fn sub(self, a: L::Vector, b: L::Vector) -> L::Vector { self.lift(self.lanes.sub(a, b)) }
        fn mul(self, a: L::Vector, b: L::Vector) -> L::Vector { self.lift(self.signed_product(a, b)) }
        fn factor(self, a: L::Vector) -> L::Vector { a }
        fn scale(self, a: L::Vector, factor: L::Vector) -> L::Vector { Residues::mul(self, a, factor) }
        fn empty_sum(self) -> L::Vector { self.lanes.zero() }
        fn room(self) -> usize { 8 }
        fn fold(self, sum: L::Vector) -> L::Vector { self.reduce(sum) }
        fn finish(self, sum: L::Vector) -> L::Vector { self.lift(self.reduce(sum)) }
        fn weight(self, value: u64) -> L::Vector { self.lanes.splat_word(value) }

        /// Digits are below 2^50.
        fn weighted_sum<const N: usize>(self, digits: [L::Vector; N], weights: [L::Vector; N]) -> L::Vector {
            let mut sum = self.empty_sum();
            for (digit, weight) in digits.into_iter().zip(weights) {
                sum = self.accumulate(sum, digit, weight);
            }
            self.finish(sum)
        }

        fn accumulate(self, sum: L::Vector, a: L::Vector, splat: L::Vector) -> L::Vector {
            self.lanes.add(sum, self.signed_product(a, splat))
        }
    }
}
