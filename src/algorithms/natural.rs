//! Natural numbers as limbs, the least significant first, for the orders of large fields. The methods are quadratic, which is
//! little beside the powers that take these numbers as exponents.

use crate::base::error::Result;
use crate::base::long::mul_add_limb;
use crate::base::scratch::Scratch;
use crate::base::slices::{clip, trim};
use crate::base::word::Word;
use crate::modular::long_divisor::LongDivisor;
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
        limbs[len] = mul_add_limb(&mut limbs[..len], factor, (factor - 1) as u64);
        ring.poll(len.saturating_mul(LIMB_WORK), scratch)?;
    }
    Ok(trim(limbs))
}

/// Writes the quotient, which is as long as the dividend, and says whether the division is exact. `divisor` is trimmed and not
/// zero. It takes as many limbs as the dividend has.
pub(crate) fn divide<W: Word>(
    ring: &Ring<'_, W>,
    quotient: &mut [u64],
    dividend: &[u64],
    divisor: &[u64],
    scratch: &mut Scratch<'_>,
) -> Result<bool> {
    let scratch = &mut scratch.nested();
    let rest = scratch.copy(dividend)?;
    quotient.fill(0);
    LongDivisor::new(divisor).divide(rest, |place, digit| {
        quotient[place] = digit;
        ring.poll(divisor.len().saturating_mul(LIMB_WORK), scratch)
    })?;
    Ok(trim(clip(rest, 0, divisor.len())).is_empty())
}
