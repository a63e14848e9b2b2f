//! Arithmetic on single residues, and on the integers behind them. Start with [`Modulus`] here.

pub(crate) mod float;
mod inverse;
pub(crate) mod long_divisor;
pub(crate) mod montgomery;
pub(crate) mod primes;
pub(crate) mod roots;
pub(crate) mod sum;

use core::hint::select_unpredictable;

pub(crate) use self::inverse::word_inverse;
use self::montgomery::Montgomery;
use crate::base::FOR_SPEED;
use crate::base::error::cold;
use crate::base::word::Word;

/// From here on, a power repays setting up Montgomery's shorter products.
const LONG_EXPONENT: u64 = 1 << 12;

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

impl<W: Word> Modulus<W> {
    pub fn new(value: W) -> Self {
        debug_assert!(value > W::ONE);
        let shift = value.widen().leading_zeros() + W::BITS - 64;
        let largest = u128::MAX >> (u128::BITS - 2 * W::BITS);
        let reciprocal = W::truncate(long_quotient(largest, (value << shift).widen()) as u64);
        Self { value, shift, reciprocal }
    }

    inline_always! {
        pub fn add(self, a: W, b: W) -> W {
            self.sub(a, self.value - b)
        }

        /// `b` may also be the modulus itself.
        pub fn sub(self, a: W, b: W) -> W {
            debug_assert!(a < self.value && b <= self.value);
            let difference = a.wrapping_sub(b);
            select_unpredictable(a < b, difference.wrapping_add(self.value), difference)
        }

        pub fn neg(self, a: W) -> W {
            self.sub(W::ZERO, a)
        }

    }

    /// `b` may be any word.
    #[cfg_attr(not(zpx_small), inline(always))]
    #[cfg_attr(zpx_small, inline(never))]
    pub fn mul(self, a: W, b: W) -> W {
        debug_assert!(a < self.value);
        if usize::BITS < W::BITS && (self.value | b).widen() >> u32::BITS == 0 {
            // Setting up a ring uses 64-bit words even for a small modulus. On a 32-bit processor this is several times faster.
            return W::from(self.narrowed::<u32>().mul(a.widen() as u32, b.widen() as u32));
        }
        self.divide_shifted((a << self.shift).mul_double(b)).1
    }

    /// The quotient and remainder of `high`·β + `low`, for `high` below the modulus.
    #[cfg_attr(not(zpx_small), inline(always))]
    #[cfg_attr(zpx_small, inline(never))]
    pub fn divide(self, high: W, low: W) -> (W, W) {
        debug_assert!(high < self.value);
        let spilled = (low >> 1) >> (W::BITS - 1 - self.shift);
        self.divide_shifted(W::join(high << self.shift | spilled, low << self.shift))
    }

    /// `divide` of a dividend that is already shifted left by `shift`.
    /// Small processors have little room for code, and gain little from inlining it.
    #[cfg_attr(target_pointer_width = "64", inline(always))]
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    pub fn divide_shifted(self, shifted: W::Double) -> (W, W) {
        let divisor = self.value << self.shift;
        debug_assert!(W::high(shifted) < divisor);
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

    /// The same modulus in another word type, which it must fit. The shorter reciprocal is the high bits of the longer one.
    pub fn narrowed<V: Word>(self) -> Modulus<V> {
        let dropped = W::BITS - V::BITS;
        let reciprocal = V::truncate(self.reciprocal.widen() >> dropped);
        Modulus { value: V::truncate(self.value.widen()), shift: self.shift - dropped, reciprocal }
    }

    /// Any 64-bit integer as a residue.
    pub fn reduce(self, value: u64) -> W {
        W::truncate(value % self.value.widen())
    }

    pub fn pow(self, base: W, exponent: u64) -> W {
        if !FOR_SPEED || exponent < LONG_EXPONENT {
            return power(base, exponent, |a, b| self.mul(a, b));
        }
        // An even power starts from a plain 1, and its products with squares that are times the radix stay plain.
        let montgomery = Montgomery::new(self);
        let even = power(montgomery.times_radix(base), exponent & !1, |a, b| montgomery.mul(a, b));
        if exponent & 1 == 1 { self.mul(even, base) } else { even }
    }

    /// a/2, for an odd modulus.
    pub fn halve(self, a: W) -> W {
        debug_assert!(a < self.value);
        (a >> 1) + select_unpredictable(a.widen() & 1 == 0, W::ZERO, (self.value >> 1) + W::ONE)
    }
}

/// By repeated squaring, with any product.
#[inline(always)]
pub(crate) fn power<W: Word>(base: W, exponent: u64, mul: impl Fn(W, W) -> W) -> W {
    let mut power = if exponent & 1 == 1 { base } else { W::ONE };
    let mut square = base;
    let mut bits = exponent >> 1;
    while bits != 0 {
        square = mul(square, square);
        if bits & 1 == 1 {
            power = mul(power, square);
        }
        bits >>= 1;
    }
    power
}

/// ⌊`dividend`/`divisor`⌋. For a 32-bit processor the compiler would inline a long, slow loop at each 128-bit division,
/// so they all share this one.
#[cfg_attr(not(target_pointer_width = "64"), inline(never))]
pub(crate) fn long_quotient(dividend: u128, divisor: u64) -> u128 {
    if usize::BITS == 64 {
        return dividend / u128::from(divisor);
    }
    let zeros = divisor.trailing_zeros();
    let divisor = divisor >> zeros;
    // `digits` shifts left: the dividend's digits leave at the top, and the quotient's enter at the bottom. A digit is
    // 32 bits if the divisor fits that many, and else one bit.
    let mut digits = dividend >> zeros;
    let mut rest = 0u64;
    if divisor >> u32::BITS == 0 {
        for _ in 0..u128::BITS / u32::BITS {
            let part = rest << u32::BITS | (digits >> (u128::BITS - u32::BITS)) as u64;
            digits = digits << u32::BITS | u128::from(part / divisor);
            rest = part % divisor;
        }
        return digits;
    }
    for _ in 0..u128::BITS {
        let part = u128::from(rest) << 1 | digits >> (u128::BITS - 1);
        let fits = part >= divisor.into();
        digits = digits << 1 | u128::from(fits);
        rest = (part as u64).wrapping_sub(if fits { divisor } else { 0 });
    }
    digits
}
