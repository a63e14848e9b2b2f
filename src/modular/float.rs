//! The bits of `f64` values, found with integer arithmetic. Outside a kernel the caller may have floating-point traps
//! enabled, and the compiler is free to move a conversion there.

/// Primes and moduli below 2^50 fit `f64` lanes.
pub(crate) const FLOAT_BITS: u32 = 50;

/// The bits of a non-zero `value` below 2^53.
#[inline(always)]
pub(crate) fn float_bits(value: u64) -> u64 {
    debug_assert!(value != 0 && value >> f64::MANTISSA_DIGITS == 0);
    let zeros = value.leading_zeros();
    (u64::from(1085 - zeros) << 52) + (value.wrapping_shl(zeros) >> 11)
}

/// The bits of the `f64` nearest to 1/`value`.
pub(crate) fn float_reciprocal(value: u64) -> u64 {
    let bits = (value - 1).ilog2() + 1;
    let mantissa = ((1u128 << (53 + bits)) / u128::from(value)).div_ceil(2) as u64;
    (u64::from(1022 - bits) << 52) + mantissa
}
