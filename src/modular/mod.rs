//! Arithmetic on single residues.

pub(crate) mod primes;
pub(crate) mod roots;

use core::hint::select_unpredictable;

use crate::error::{Error, Result};
use crate::word::Word;

/// A modulus of at least 2, with the reciprocal that turns division into two products
/// (Möller and Granlund's two-by-one division). Arguments and results are below the modulus.
#[derive(Clone, Copy)]
pub(crate) struct Modulus<W> {
    pub value: W,
    /// `value << shift` has its top bit set.
    pub shift: u32,
    /// ⌊(β² − 1) / (`value << shift`)⌋ − β, where β = 2^BITS.
    pub reciprocal: W,
}

/// A sum of products, not yet reduced.
#[derive(Clone, Copy)]
pub(crate) struct Sum<W: Word> {
    low: W::Double,
    carries: W,
}

impl<W: Word> Sum<W> {
    inline_always! {
        pub fn zero() -> Self {
            Self { low: W::join(W::ZERO, W::ZERO), carries: W::ZERO }
        }

        pub fn add_product(self, a: W, b: W) -> Self {
            let (low, carry) = W::add_double(self.low, a.mul_double(b));
            Self { low, carries: self.carries + W::from(carry as u32) }
        }
    }
}

/// Marks a branch as rare.
#[cold]
#[inline(always)]
fn cold() {}

impl<W: Word> Modulus<W> {
    pub fn new(value: W) -> Self {
        let shift = value.widen().leading_zeros() + W::BITS - 64;
        let reciprocal = W::low(W::join(W::MAX, W::MAX) / W::join(W::ZERO, value << shift));
        Self { value, shift, reciprocal }
    }

    inline_always! {
        pub fn add(self, a: W, b: W) -> W {
            self.sub(a, self.value - b)
        }

        pub fn sub(self, a: W, b: W) -> W {
            let difference = a.wrapping_sub(b);
            select_unpredictable(a < b, difference.wrapping_add(self.value), difference)
        }

        pub fn neg(self, a: W) -> W {
            self.sub(W::ZERO, a)
        }

        /// `b` may be any word.
        pub fn mul(self, a: W, b: W) -> W {
            self.divide_shifted((a << self.shift).mul_double(b)).1
        }

        /// The quotient and remainder of `high`·β + `low`, for `high` below the modulus.
        pub fn divide(self, high: W, low: W) -> (W, W) {
            let spilled = (low >> 1) >> (W::BITS - 1 - self.shift);
            self.divide_shifted(W::join(high << self.shift | spilled, low << self.shift))
        }

        /// `divide` of a dividend that is already shifted left by `shift`.
        pub fn divide_shifted(self, shifted: W::Double) -> (W, W) {
            let divisor = self.value << self.shift;
            let (estimate, _) = W::add_double(W::high(shifted).mul_double(self.reciprocal), shifted);
            let quotient = W::high(estimate).wrapping_add(W::ONE);
            let rest = W::low(shifted).wrapping_sub(quotient.wrapping_mul(divisor));
            let overshot = rest > W::low(estimate);
            let mut quotient = quotient.wrapping_sub(W::from(overshot as u32));
            let mut rest = select_unpredictable(overshot, rest.wrapping_add(divisor), rest);
            if rest >= divisor {
                cold();
                quotient = quotient + W::ONE;
                rest = rest - divisor;
            }
            (quotient, rest >> self.shift)
        }

        /// The sum must be of fewer than β products, each with one factor below the modulus.
        pub fn reduce_sum(self, sum: Sum<W>) -> W {
            let mut high = W::high(sum.low);
            if sum.carries != W::ZERO || high >= self.value {
                high = self.divide(sum.carries, high).1;
            }
            self.divide(high, W::low(sum.low)).1
        }
    }

    /// Any 64-bit integer as a residue.
    pub fn reduce(self, value: u64) -> W {
        W::truncate(value % self.value.widen())
    }

    /// Σ a[i]·b[len − 1 − i], for slices of one length.
    #[inline]
    pub fn reversed_dot(self, a: &[W], b: &[W]) -> W {
        self.reduce_sum(a.iter().zip(b.iter().rev()).fold(Sum::zero(), |sum, (&x, &y)| sum.add_product(x, y)))
    }

    pub fn pow(self, base: W, exponent: u64) -> W {
        let (mut power, mut square, mut bits) =
            (if exponent & 1 == 1 { base } else { W::ONE }, base, exponent >> 1);
        while bits != 0 {
            square = self.mul(square, square);
            if bits & 1 == 1 {
                power = self.mul(power, square);
            }
            bits >>= 1;
        }
        power
    }

    pub fn inverse(self, a: W) -> Result<W> {
        // Euclid's cofactors alternate in sign, so only their magnitudes are kept.
        let (mut previous, mut current) = ((self.value, W::ZERO), (a, W::ONE));
        let mut negative = false;
        while current.0 > W::ONE {
            let quotient = previous.0 / current.0;
            let next = (previous.0 % current.0, previous.1 + quotient.wrapping_mul(current.1));
            (previous, current, negative) = (current, next, !negative);
        }
        if current.0 == W::ZERO {
            return Err(Error::NotInvertible);
        }
        Ok(if negative { self.value - current.1 } else { current.1 })
    }

    /// a/2, for an odd modulus.
    pub fn halve(self, a: W) -> W {
        if a.widen() & 1 == 0 { a >> 1 } else { (a >> 1) + (self.value >> 1) + W::ONE }
    }
}
