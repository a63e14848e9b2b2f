//! The pass over an operand that finds what its coefficients really use.

use crate::algorithms::integer::IntRing;
use crate::base::error::{Error, Result, ensure};
use crate::base::long::{LIMB, LongPoly, is_below, sign_limb};
use crate::base::scratch::Scratch;
use crate::base::slices::trim;

/// The coefficients between two polls.
const RUN: usize = 1 << 10;

/// Coefficients of `stride` limbs in two's complement.
pub(crate) fn signed<'a>(
    ring: &IntRing<'_>,
    limbs: &'a [u64],
    stride: usize,
    scratch: &mut Scratch<'_>,
) -> Result<LongPoly<'a>> {
    survey(ring, limbs, stride, |coefficient| Ok(sign_limb(coefficient)), scratch)
}

/// Coefficients as long as `modulus`, which must be below it.
pub(crate) fn residues<'a>(
    ring: &IntRing<'_>,
    limbs: &'a [u64],
    modulus: &[u64],
    scratch: &mut Scratch<'_>,
) -> Result<LongPoly<'a>> {
    let sign_of = |coefficient: &[u64]| ensure(is_below(coefficient, modulus), Error::Unreduced).map(|()| 0);
    survey(ring, limbs, modulus.len(), sign_of, scratch)
}

/// The polynomial without its high zero terms. `sign_of` checks a coefficient, and gives the limb that continues it.
#[inline(always)]
fn survey<'a>(
    ring: &IntRing<'_>,
    limbs: &'a [u64],
    stride: usize,
    sign_of: impl Fn(&[u64]) -> Result<u64>,
    scratch: &mut Scratch<'_>,
) -> Result<LongPoly<'a>> {
    let limbs = &limbs[..trim(limbs).len().next_multiple_of(stride)];
    // The highest limb in which some coefficient differs from its sign, and the bits there in which any does.
    let (mut top, mut top_bits) = (0, 0);
    let mut signs = 0;
    for run in limbs.chunks(RUN.saturating_mul(stride)) {
        for coefficient in run.chunks_exact(stride) {
            let sign = sign_of(coefficient)?;
            if let Some(higher) = coefficient[top + 1..].iter().rposition(|&limb| limb != sign) {
                (top, top_bits) = (top + 1 + higher, 0);
            }
            top_bits |= coefficient[top] ^ sign;
            signs |= sign;
        }
        ring.host.poll(run.len(), scratch)?;
    }
    let bits = (top + 1) * LIMB - top_bits.leading_zeros() as usize;
    Ok(LongPoly { limbs, stride, bits, is_signed: signs != 0 })
}
