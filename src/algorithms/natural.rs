//! Natural numbers as limbs, the least significant first, for the orders of large fields. The methods are quadratic, which is
//! little beside the powers that take these numbers as exponents.

use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::slices::{coefficient, trim, zero_past};
use crate::base::word::Word;
use crate::ring::Ring;

/// A limb's step in a chain of carries takes about as long as this many products of words in a kernel.
const LIMB_WORK: usize = 8;

/// q^`exponent` − 1 for a ring of q elements, trimmed. It takes no more bytes than `exponent` words, rounded up to a limb.
pub(crate) fn size_power_less_one<'s, W: Word>(
    ring: &Ring<'_, W>,
    exponent: usize,
    scratch: &mut Scratch<'s>,
) -> Result<&'s [u64]> {
    let size = u128::from(ring.units()) + 1;
    // Each pass appends as many digits q − 1, in base q, as a limb holds.
    let digits_per_limb = (1u128 << u64::BITS).ilog(size) as usize;
    let limbs = scratch.take(exponent.div_ceil(digits_per_limb))?;
    for (len, done) in (0..exponent).step_by(digits_per_limb).enumerate() {
        let factor = size.pow(digits_per_limb.min(exponent - done) as u32);
        let mut carry = factor - 1;
        for limb in &mut limbs[..len] {
            carry += u128::from(*limb) * factor;
            *limb = carry as u64;
            carry >>= u64::BITS;
        }
        limbs[len] = carry as u64;
        ring.poll(len.saturating_mul(LIMB_WORK), scratch)?;
    }
    Ok(trim(limbs))
}

/// Writes the quotient, which is as long as the dividend, and says whether the division is exact. `divisor` is trimmed and not
/// zero. It takes one limb more than the dividend has.
pub(crate) fn divide<W: Word>(
    ring: &Ring<'_, W>,
    quotient: &mut [u64],
    dividend: &[u64],
    divisor: &[u64],
    scratch: &mut Scratch<'_>,
) -> Result<bool> {
    let scratch = &mut scratch.nested();
    let rest = scratch.padded(dividend, dividend.len() + 1)?;
    let digits = zero_past(quotient, rest.len().saturating_sub(divisor.len()));
    let shift = divisor[divisor.len() - 1].leading_zeros();
    // Rounding the divisor up keeps each estimate from being too large. It is short by at most 3.
    let leading_bound = u128::from(shifted_limb(divisor, divisor.len() - 1, shift)) + 1;
    for (place, digit) in digits.iter_mut().enumerate().rev() {
        let window = &mut rest[place..=place + divisor.len()];
        let [high, low] = [divisor.len(), divisor.len() - 1].map(|index| shifted_limb(window, index, shift));
        *digit = ((u128::from(high) << u64::BITS | u128::from(low)) / leading_bound) as u64;
        subtract_multiple(window, divisor, *digit);
        while !is_below(window, divisor) {
            subtract_multiple(window, divisor, 1);
            *digit += 1;
        }
        ring.poll(divisor.len().saturating_mul(LIMB_WORK), scratch)?;
    }
    Ok(trim(rest).is_empty())
}

/// A limb of `number`·2^`shift`, where the shift is less than a limb.
fn shifted_limb(number: &[u64], index: usize, shift: u32) -> u64 {
    let lower = index.checked_sub(1).map_or(0, |below| number[below]);
    ((u128::from(number[index]) << u64::BITS | u128::from(lower)) >> (u64::BITS - shift)) as u64
}

/// `data` ← `data` − `factor`·`number`, which is not negative.
fn subtract_multiple(data: &mut [u64], number: &[u64], factor: u64) {
    let mut owed = 0;
    for (index, limb) in data.iter_mut().enumerate() {
        owed += u128::from(coefficient(number, index)) * u128::from(factor);
        let (difference, borrows) = limb.overflowing_sub(owed as u64);
        *limb = difference;
        owed = (owed >> u64::BITS) + u128::from(borrows);
    }
    debug_assert_eq!(owed, 0);
}

/// `b` is trimmed.
fn is_below(a: &[u64], b: &[u64]) -> bool {
    let a = trim(a);
    a.len().cmp(&b.len()).then_with(|| a.iter().rev().cmp(b.iter().rev())).is_lt()
}
